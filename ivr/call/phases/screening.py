"""Asking questions until the rules have decided."""

from dataclasses import replace

from ivr.call import callbacks, resuming
from ivr.call.learning import remember
from ivr.call.model import PUBLIC, Answered
from ivr.call.outcome import forewarn, reassess, recommended
from ivr.call.phases import professional
from ivr.call.questions import ON_HOLD
from ivr.call.turn import SWITCH_LANGUAGE, Turn
from ivr.dialog.wording import MAX_LIST_WORDS
from ivr.triage.facts import NO, YES
from ivr.triage.lists import list_for, next_fact
from ivr.triage.outcome import EMERGENCY, SELF_CARE, is_raised, may_end_alone


def greet(turn: Turn) -> None:
    turn.call.turn += 1
    turn.lead_with("opening", *([SWITCH_LANGUAGE] if turn.call.line == PUBLIC else []))


def is_emergency(turn: Turn) -> bool:
    return EMERGENCY in (turn.progress().urgency, turn.call.urgency)


def _next(turn: Turn) -> tuple[str, list[str]] | None:
    """A question's id, and for a list its facts."""
    call = turn.call
    question = _next_fact(turn)[0] if call.line == PUBLIC else professional.next_question(call)
    if question != "life_threat" and (call.earlier or call.age_in_doubt):
        return "offer_resume" if call.earlier else "confirm_age", []
    # A caller who is known to be getting worse, from an earlier call, is asked no more.
    if call.worsening:
        return None
    if call.line == PUBLIC and not question:
        question = _to_explain_a_yes(turn) or turn.profile.further_question(call.facts, turn.level)
    return (_as_list(turn, question) or (question, [])) if question else None


def _next_fact(turn: Turn) -> tuple[str | None, list[str]]:
    if not turn.call.early:
        return turn.progress().question, []
    return next_fact(turn.profile.rules, turn.call.facts, turn.call.early, turn.level)


def _to_explain_a_yes(turn: Turn) -> str | None:
    """After a bare yes, the last items still matter if a no to them all would change the outcome."""
    if not (items := next(filter(None, turn.call.unexplained), None)):
        return None
    rules, facts = turn.profile.rules, turn.call.facts
    as_it_is, with_problem = (
        rules.decide(each, turn.level) for each in (facts, {**facts, "other_problem": YES})
    )
    return items[0] if is_raised(as_it_is, with_problem) else None


def _as_list(turn: Turn, question: str) -> tuple[str, list[str]] | None:
    lists = {name: items for name, items in turn.profile.lists.items() if name not in turn.call.asked_singly}
    if not (
        found := list_for(question, lists, turn.profile.rules, turn.call.facts, turn.level, turn.call.early)
    ):
        return None
    name, items = found
    while len(items) > 1:
        prompts = turn.list_prompts(name, items)
        if set(prompts) <= turn.wording.templates.keys() and turn.wording.length(*prompts) <= MAX_LIST_WORDS:
            return name, items
        items.remove(next(item for item in reversed(items) if item != question))
    return None


def has_question(turn: Turn) -> bool:
    return _next(turn) is not None


def question_still_stands(turn: Turn) -> bool:
    return not is_emergency(turn) and _next(turn) == (turn.call.question, turn.call.items)


def ask_next(turn: Turn) -> None:
    question, items = _next(turn) or ("", [])
    call, progress = turn.call, turn.progress()
    call.early = _next_fact(turn)[1]
    if call.line == PUBLIC and question not in ("offer_resume", "confirm_age"):
        # A call that the rules have sent to staff keeps that outcome, should it end at a note's question.
        call.assessed = not progress.question and not may_end_alone(
            turn.profile.rules.decide(call.facts, turn.level)
        )
        if call.assessed:
            reassess(turn)
        elif not call.outcome:
            forewarn(turn, progress.route, progress.urgency)
    turn.ask(question, items)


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
    call.assessed, call.advised, call.passed = False, None, []
    callbacks.cancel(turn, "the caller changed an answer")
