"""Staff changing what a call is judged to need. Unlike a caller's words, this may lower the outcome."""

from ivr.call import callbacks
from ivr.call.hearing import Input, hear
from ivr.call.learning import learn, set_fact
from ivr.call.machine import fire
from ivr.call.model import ASSIST, PUBLIC, Call, Override
from ivr.call.outcome import facts_to_decide, forewarn, open_case, reassess, recommended
from ivr.call.phases import transfer
from ivr.call.turn import Turn
from ivr.cases.casework import Refused, is_closed, with_staff
from ivr.dialog import Profile
from ivr.language import Meaning
from ivr.triage.facts import NUMBER, Value
from ivr.triage.outcome import EMERGENCY, ROUTINE, SELF_CARE, Outcome, handled_by, is_raised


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
    if value is not None and turn.profile.facts.with_implied({**call.facts, fact: value})[fact] != value:
        raise Refused(
            f"That follows from the {'age' if fact == 'newborn' else 'complaint'}. Change that first."
        )
    set_fact(turn, fact, value)
    earlier = "" if was is None else f" (was {_in_words(was)})"
    turn.note("staff", f"Set {turn.profile.facts.label(fact)} to {_in_words(value)}{earlier}", by)
    _follow_the_facts(turn, by, [fact])


def take_typed(turn: Turn, by: str, ask: str, typed: str) -> None:
    """What staff typed is understood as the caller's keys or speech would be."""
    _check_assessable(turn)
    given = Input.cleaned("", typed)
    if turn.profile.facts[ask].kind == NUMBER and given.words == "0":
        # On the phone this asks for a person.
        meaning = Meaning(answer=turn.profile.facts[ask].number(0))
    else:
        meaning = hear(turn, Input(keys=given.words) if given.words.isdecimal() else given, ask)
    changed = learn(turn, ask, Input() if given.words.isdecimal() else given, meaning)
    if not changed:
        raise NotUnderstood
    turn.note("staff", f'Typed for {turn.profile.facts.label(ask)}: "{given.words}"', by)
    _follow_the_facts(turn, by, list(changed))


def override(turn: Turn, by: str, route: str, urgency: str, reason: str) -> Override:
    """Put a supervisor's decision in force, and keep the line's recommendation beside it."""
    check_open(turn.call)
    call = turn.call
    known = call.outcome or recommended(call, turn.profile)
    earlier = override_in_force(call)
    turn.note(
        "staff",
        f"Changed {known.urgency}, {_in_words(handled_by(known))}, to {urgency}, {_in_words(route)}",
        by,
    )
    # The supervisor has weighed whatever the caller has said so far.
    call.worsening = None
    shown = earlier.recommended if earlier else known
    made = Override(by, reason, route, urgency, shown, baseline=recommended(call, turn.profile))
    open_case(turn, route, urgency).override = made
    _put_in_force(turn)
    return made


def override_in_force(call: Call) -> Override | None:
    """None once something worse has been learnt, which raises the outcome above it."""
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
    emergency = turn.progress().urgency == EMERGENCY
    if not emergency:
        call.emergency, call.emergency_words = None, ""
    if call.outcome or call.ended or call.joined:
        call.assessed = emergency or turn.profile.rules.is_settled(
            facts_to_decide(call, turn.profile), call.level
        )
        _put_in_force(turn)
        if made := override_in_force(call):
            made.recommended = made.baseline = recommended(call, turn.profile)
    elif emergency:
        call.turn += 1
        fire(turn, "emergency_heard")
        transfer.redirect(turn)
    else:
        forewarn(turn, turn.progress().route, turn.progress().urgency)


def _put_in_force(turn: Turn) -> None:
    call = turn.call
    before = call.outcome
    outcome = reassess(turn, by_staff=True)
    unchanged = before and (before.route, before.urgency) == (outcome.route, outcome.urgency)
    if unchanged or (call.joined and with_staff(call)):
        return
    if call.ended or call.joined:
        if is_raised(before or Outcome(SELF_CARE, ROUTINE), outcome):
            callbacks.book_for_lost_caller(turn, "staff raised the outcome")
    elif call.transfer and (with_staff(call) or not call.transfer.offered):
        transfer.hasten(turn)
    else:
        call.turn += 1
        fire(turn, "overruled")
        transfer.redirect(turn)
