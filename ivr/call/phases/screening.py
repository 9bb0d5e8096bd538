"""Asking questions until the rules have decided."""

from dataclasses import replace

from ivr.call import callbacks, choosing, resuming
from ivr.call.learning import remember
from ivr.call.model import PUBLIC, Answered
from ivr.call.outcome import forewarn, reassess, recommended
from ivr.call.phases import professional
from ivr.call.questions import ON_HOLD
from ivr.call.turn import SWITCH_LANGUAGE, Turn, language_of, symptoms_noted
from ivr.triage.facts import NO, YES
from ivr.triage.outcome import EMERGENCY, SELF_CARE, may_end_alone
from ivr.triage.variables import LAST_QUESTION, OPENING


def greet(turn: Turn) -> None:
    turn.call.turn += 1
    turn.lead_with("opening", *([SWITCH_LANGUAGE] if turn.call.line == PUBLIC else []))


def is_emergency(turn: Turn) -> bool:
    return EMERGENCY in (turn.progress().urgency, turn.call.urgency)


def _next(turn: Turn) -> choosing.Asking | None:
    call = turn.call
    if call.line != PUBLIC:
        return (question, []) if (question := professional.next_question(call)) else None
    if turn.progress().question != "life_threat" and (call.earlier or call.age_in_doubt):
        return "offer_resume" if call.earlier else "confirm_age", []
    # A caller who is known to be getting worse, from an earlier call, is asked no more.
    return None if call.worsening else choosing.next_question(turn)


def has_question(turn: Turn) -> bool:
    return _next(turn) is not None


def question_still_stands(turn: Turn) -> bool:
    return not is_emergency(turn) and _next(turn) == (turn.call.question, turn.call.items)


def ask_next(turn: Turn) -> None:
    question, items = _next(turn) or ("", [])
    call, progress = turn.call, turn.progress()
    call.early = choosing.next_in_order(turn)[1]
    if call.line == PUBLIC and question not in ("offer_resume", "confirm_age"):
        call.assessed = _is_bound_for_staff(turn)
        if call.assessed:
            reassess(turn)
        elif not call.outcome:
            forewarn(turn, progress.route, progress.urgency)
        turn.say(*choosing.cue(turn, (question, items)))
    if question == LAST_QUESTION and symptoms_noted(call, turn.profile, language_of(call, turn.profile)):
        turn.lead_with("understood")
    turn.ask(question, items)


def _is_bound_for_staff(turn: Turn) -> bool:
    """Such a call keeps its outcome, should it end at a sorting question or a note's."""
    facts, rules, progress = turn.call.facts, turn.profile.rules, turn.progress()
    if progress.question and (progress.question in OPENING or progress.route == SELF_CARE):
        return False
    return rules.is_settled(facts, turn.level) and not may_end_alone(rules.decide(facts, turn.level))


def take_answer(turn: Turn) -> None:
    """The facts in it are known already."""
    call, meaning = turn.call, turn.heard.meaning
    if call.question == "offer_resume":
        resuming.resume(turn, wanted=meaning.answer == YES)
    elif call.question == "confirm_age":
        call.age_in_doubt = call.age_in_doubt and "age" in turn.heard.before and meaning.answer != YES
        # The keypad cannot be misheard.
        call.by_keys = call.by_keys or "age" not in call.facts
    elif call.question != ON_HOLD:
        remember(turn)
    if call.items and meaning.answer != NO and YES not in map(meaning.facts.get, call.items):
        call.asked_singly.append(call.question)
        if meaning.answer == YES:
            call.said_yes_to[call.question] = call.items


def is_list(turn: Turn) -> bool:
    return bool(turn.call.items)


def split_list(turn: Turn) -> None:
    turn.call.asked_singly.append(turn.call.question)
    turn.say("not_heard" if turn.heard.silent else "not_understood")


def decide(turn: Turn) -> None:
    call = turn.call
    call.assessed = call.line != PUBLIC or not turn.progress().question
    reassess(turn)


def announce(turn: Turn) -> None:
    turn.lead_with(*(turn.script() if turn.call.line == PUBLIC else ()))


def announce_emergency(turn: Turn) -> None:
    turn.call.advised, turn.call.assessed = None, turn.progress().urgency == EMERGENCY or turn.call.assessed
    reassess(turn, news=True)
    turn.unsay()
    turn.say(*turn.script())


def outcome_is_outdated(turn: Turn) -> bool:
    """A statement after the decision, perhaps in the middle of the advice, may change it."""
    if not (turn.heard.before and (known := turn.call.outcome)):
        return False
    now = replace(recommended(turn.call, turn.profile), reasons=known.reasons, findings=known.findings)
    return now != known or has_question(turn)


def ask_more(turn: Turn) -> None:
    """The old outcome stays as the least that the call will get. Advice to stay home is withdrawn."""
    call = turn.call
    call.history.append(
        Answered(call.history[-1].question if call.history else "complaint", turn.heard.before)
    )
    if call.advised and call.outcome and call.outcome.route == SELF_CARE:
        call.outcome = None
    call.assessed, call.advised, call.passed, call.before_wider_net = False, None, [], False
    callbacks.cancel(turn, "the caller changed an answer")
