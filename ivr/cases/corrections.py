"""Staff changing what a call is judged to need. Unlike a caller's words, this may lower the outcome."""

from dataclasses import replace

from ivr.call import callbacks, screening, transfer
from ivr.call.assessment import expect, open_case, screen_so_far, settle
from ivr.call.hearing import Input, hear
from ivr.call.learning import is_emergency, learn, set_fact
from ivr.call.model import ASSIST, PUBLIC, Call, Override
from ivr.call.turn import Turn
from ivr.cases.casework import Refused, is_closed, with_staff
from ivr.dialog import Profile
from ivr.language import Meaning
from ivr.triage.catalogue import shipped_facts
from ivr.triage.facts import YES, Value
from ivr.triage.outcome import (
    CLINICIAN,
    DISPATCHER,
    EMERGENCY,
    ROUTES,
    ROUTINE,
    SELF_CARE,
    TELEHEALTH,
    URGENCIES,
    Outcome,
    more_urgent,
)

_DISPOSITIONS = {
    DISPATCHER: "normal_protocol",
    CLINICIAN: "clinical_review",
    TELEHEALTH: "telehealth",
    SELF_CARE: "home_care",
}


class NotUnderstood(Exception):
    pass


def can_be_assessed(call: Call, profile: Profile) -> bool:
    """The lines for professionals have no facts, and an old call may be from another profile."""
    return call.line in (PUBLIC, ASSIST) and call.profile == profile.name and call.level in profile.levels


def correct(turn: Turn, by: str, fact: str, value: Value | None) -> None:
    """None makes the fact unknown again."""
    _check_assessable(turn)
    call = turn.call
    was = call.facts.get(fact)
    if value is not None and shipped_facts().with_implied({**call.facts, fact: value})[fact] != value:
        raise Refused(
            f"That follows from the {'age' if fact == 'newborn' else 'complaint'}. Change that first."
        )
    set_fact(turn, fact, value)
    earlier = "" if was is None else f" (was {_in_words(was)})"
    turn.note("staff", f"Set {shipped_facts().label(fact)} to {_in_words(value)}{earlier}", by)
    _follow_the_facts(turn, by, [fact])


def take_typed(turn: Turn, by: str, ask: str, typed: str) -> None:
    """What staff typed is understood as the caller's keys or speech would be."""
    _check_assessable(turn)
    given = Input.cleaned("", typed)
    if ask == "age" and given.words == "0":
        # On the phone this asks for a person.
        meaning = Meaning(answer=0)
    else:
        meaning = hear(turn, Input(keys=given.words) if given.words.isdecimal() else given, ask)
    changed = learn(turn, ask, Input() if given.words.isdecimal() else given, meaning)
    if not changed:
        raise NotUnderstood
    turn.note("staff", f'Typed for {shipped_facts().label(ask)}: "{given.words}"', by)
    _follow_the_facts(turn, by, list(changed))


def override(turn: Turn, by: str, route: str, urgency: str, reason: str) -> Override:
    """Put a supervisor's decision in force, and keep the line's recommendation beside it."""
    check_open(turn.call)
    call = turn.call
    known = call.outcome or _unassessed(turn)
    earlier = override_in_force(call)
    decided = Outcome(route, urgency, _DISPOSITIONS[route])
    if urgency == EMERGENCY:
        # Top priority means whatever the profile sends to a threat to life.
        level = call.level if call.level in turn.profile.levels else turn.profile.levels[0]
        decided = turn.profile.rules.decide({"life_threat": YES}, level)
    reasons = (f"Decided by a supervisor: {reason}",)
    turn.note(
        "staff", f"Changed {known.urgency}, {_in_words(known.route)}, to {urgency}, {_in_words(route)}", by
    )
    made = Override(by, reason, route, urgency, earlier.recommended if earlier else known)
    open_case(turn, route, urgency).override = made
    _put_in_force(turn, replace(decided, screen=known.screen, reasons=reasons, findings=known.findings))
    return made


def override_in_force(call: Call) -> Override | None:
    """An override lapses when something worse is learnt."""
    made, outcome = call.case and call.case.override, call.outcome
    return (
        made if made and outcome and (made.route, made.urgency) == (outcome.route, outcome.urgency) else None
    )


def check_open(call: Call) -> None:
    if is_closed(call):
        raise Refused("This case is closed. Reopen it first.")


def _check_assessable(turn: Turn) -> None:
    check_open(turn.call)
    if not can_be_assessed(turn.call, turn.profile):
        raise Refused("The line's rules do not apply to this call.")


def _in_words(value: Value | None) -> str:
    return "not known" if value is None else str(value).replace("_", " ")


def _follow_the_facts(turn: Turn, by: str, changed: list[str]) -> None:
    call = turn.call
    call.entered.update(dict.fromkeys(changed, by))
    call.age_in_doubt = call.age_in_doubt and "age" not in changed
    # A caller who goes back must not undo what staff entered.
    for answered in call.history:
        answered.before = {fact: was for fact, was in answered.before.items() if fact not in changed}
    emergency = is_emergency(turn)
    if not emergency:
        call.emergency, call.emergency_words = None, ""
    if call.outcome or call.ended or call.joined:
        _put_in_force(turn, _respecting_others(call, _recommend(turn, emergency=emergency)))
    elif emergency:
        call.turn += 1
        screening.emergency(turn)
        transfer.redirect(turn)
    else:
        progress = turn.profile.rules.progress(call.facts, call.level)
        expect(turn, progress.route, progress.urgency)


def _recommend(turn: Turn, *, emergency: bool) -> Outcome:
    call, rules = turn.call, turn.profile.rules
    call.assessed = emergency or not rules.remaining(call.facts, call.level).branches
    return rules.decide(call.facts, call.level) if call.assessed else _unassessed(turn)


def _unassessed(turn: Turn) -> Outcome:
    return Outcome(screen=screen_so_far(turn), reasons=("Not fully assessed: questions remain",))


def _respecting_others(call: Call, recommended: Outcome) -> Outcome:
    """A correction undoes neither a supervisor's decision nor the caller's word that things are worse."""
    if not (known := call.outcome):
        return recommended
    if made := override_in_force(call):
        newly_worse = _is_raised(made.recommended, recommended) and _is_raised(known, recommended)
        made.recommended = recommended
        if not newly_worse:
            return replace(known, screen=recommended.screen)
    elif "worse" not in call.flags:
        return recommended
    urgency = more_urgent(known.urgency, recommended.urgency)
    route = max(known.route, recommended.route, key=ROUTES.index)
    if route != recommended.route:
        return replace(known, urgency=urgency, screen=recommended.screen)
    return replace(recommended, urgency=urgency)


def _is_raised(before: Outcome, after: Outcome) -> bool:
    by_route = ROUTES.index(after.route) > ROUTES.index(before.route)
    return by_route or URGENCIES.index(after.urgency) > URGENCIES.index(before.urgency)


def _put_in_force(turn: Turn, outcome: Outcome) -> None:
    """Whatever staff decide, the caller hears it from a person: the line never changes its advice."""
    call = turn.call
    before = call.outcome
    settle(turn, outcome)
    unchanged = before and (before.route, before.urgency) == (outcome.route, outcome.urgency)
    if unchanged or (call.joined and with_staff(call)):
        return
    if call.ended or call.joined:
        if _is_raised(before or Outcome(SELF_CARE, ROUTINE), outcome):
            callbacks.book_for_lost_caller(turn, "staff raised the outcome")
    elif call.transfer and (with_staff(call) or not call.transfer.offered):
        transfer.hasten(turn)
    else:
        call.turn += 1
        call.advised = None
        transfer.to_person(turn, "staff_changed")
        transfer.redirect(turn)
