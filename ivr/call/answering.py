"""What the line does with whatever a caller says or presses at a question."""

from dataclasses import replace

from ivr.call import advice, callbacks, holding, screening, transfer
from ivr.call.assessment import move_up, reassess, settle
from ivr.call.hearing import Input, asked, hear, says_worse
from ivr.call.learning import is_emergency, learn, set_fact, undo
from ivr.call.model import PUBLIC, Answered
from ivr.call.questions import ADVICE_OFFERS, CONTACT, ON_HOLD
from ivr.call.turn import SWITCH_LANGUAGE, TRIES, Job, Turn
from ivr.language import Meaning
from ivr.triage.catalogue import shipped_facts
from ivr.triage.facts import NO, UNSURE, YES, Value

# Far more than the longest call with a retry at every question.
MAX_TURNS = 120
OPENING = ("opening", SWITCH_LANGUAGE)


def answer(turn: Turn, given: Input) -> None:
    call = turn.call
    ask = asked(call.state)[0]
    meaning = hear(turn, given, ask)
    if not (ask == ON_HOLD and given.silent):
        note_input(turn, given, ask)
    if not given.silent:
        call.by_keys = bool(given.keys)
    call.turn += 1
    # "Not sure" is an answer only where the rules can allow for it.
    if meaning.answer == UNSURE and ask not in (*shipped_facts().yes_no, "confirm_age", "offer_resume"):
        meaning = replace(meaning, answer=None)
    _follow_the_caller(turn, meaning)
    if call.on_hold:
        holding.answer(turn, ask, given, meaning)
    else:
        _answer_question(turn, ask, given, meaning)


def note_input(turn: Turn, given: Input, ask: str) -> None:
    turn.note(
        "heard" if given.words else "pressed" if given.keys else "silence", given.words or given.keys, ask
    )


def _follow_the_caller(turn: Turn, meaning: Meaning) -> None:
    """Changes to how the line speaks, which hold whatever else the turn brings."""
    call = turn.call
    if meaning.language in turn.profile.wording:
        call.language = str(meaning.language)
    elif meaning.intent == "language" or (meaning.language and meaning.answer is None):
        turn.flag("interpreter")
    if meaning.intent == "slower":
        call.slow = True
        turn.say("slower")
    if meaning.asked_if_robot:
        turn.say("automated")


def _answer_question(turn: Turn, ask: str, given: Input, meaning: Meaning) -> None:
    call = turn.call
    if ask == "confirm_age" and "age" in meaning.facts:
        # Saying the age again either agrees with what was read back or corrects it.
        meaning = replace(meaning, answer=YES if meaning.facts["age"] == call.facts.get("age") else NO)
    if ask == "confirm_age" and meaning.answer in (NO, UNSURE):
        set_fact(turn, "age", None)
    before = learn(turn, ask, given, meaning) if call.line == PUBLIC or meaning.emergency else {}
    if ask in CONTACT and meaning.answer is not None:
        call.details[ask] = str(meaning.answer)
    if is_emergency(turn):
        screening.emergency(turn)
    elif flag := _needs_a_person(turn, meaning):
        if before and call.outcome:
            reassess(turn)
        transfer.to_person(turn, flag)
    elif before and call.outcome and _outcome_is_outdated(turn):
        # A riskier statement after the decision, perhaps in the middle of the advice.
        call.history.append(Answered(call.history[-1].question if call.history else "complaint", before))
        _reopen(turn)
        screening.carry_on(turn)
    elif ask in ADVICE_OFFERS and meaning.answer != YES and says_worse(turn, given):
        # The advice is to call back if it gets worse, and such a call would reach a person.
        move_up(turn)
        transfer.to_person(turn, "worse")
    elif meaning.intent == "back" and call.history:
        _go_back(turn)
    elif meaning.answer is not None:
        _take_answer(turn, ask, meaning.answer, before)
    elif meaning.intent or meaning.asked_if_robot:
        if not turn.fire("repeat"):
            transfer.to_person(turn, "not_understood")
    elif before and (not call.outcome or ask == "location"):
        _take_in_passing(turn, ask, before)
    else:
        _miss(turn, ask, given)


def _needs_a_person(turn: Turn, meaning: Meaning) -> str | None:
    call = turn.call
    if "interpreter" in call.flags:
        return "interpreter"
    if meaning.intent == "person":
        return "asked_for_person"
    if call.profile_hash != turn.profile.hash:
        return "rules_changed"
    return "not_understood" if call.turn > MAX_TURNS else None


def _outcome_is_outdated(turn: Turn) -> bool:
    call, rules = turn.call, turn.profile.rules
    if turn.progress().question:
        return True
    known, outcome = call.outcome, rules.decide(call.facts, call.level)
    return known is None or replace(outcome, reasons=known.reasons, findings=known.findings) != known


def _take_answer(turn: Turn, ask: str, answer: Value, before: dict[str, Value | None]) -> None:
    call = turn.call
    if ask in ADVICE_OFFERS:
        advice.answer(turn, ask, answer == YES)
        return
    if ask == "offer_resume":
        _resume(turn, wanted=answer == YES)
    elif ask == "confirm_age":
        call.age_in_doubt = call.age_in_doubt and "age" in before and answer != YES
        # The keypad cannot be misheard.
        call.by_keys = call.by_keys or "age" not in call.facts
    else:
        if ask not in shipped_facts():
            call.details[ask] = str(answer)
        call.history.append(Answered(ask, before))
    screening.carry_on(turn)


def _take_in_passing(turn: Turn, ask: str, before: dict[str, Value | None]) -> None:
    """The caller told us something else. That is no failure, but the question may still stand."""
    turn.call.history.append(Answered(ask, before))
    if screening.next_question(turn) == ask:
        turn.say("noted")
        turn.pose_again()
    else:
        screening.carry_on(turn)


def _miss(turn: Turn, ask: str, given: Input) -> None:
    call = turn.call
    # The address and number only help the person who is about to answer, so they never hold up the call.
    if ask in CONTACT and not (call.advised and call.misses < TRIES - 1):
        call.passed.append(ask)
        screening.carry_on(turn)
        return
    # A cough or a word cuts a prompt short, and the last one may have held the advice.
    cut_short = given.words and call.advised and set(call.lead) <= set(call.saying)
    turn.say("not_heard" if given.silent else "not_understood")
    if call.misses:
        turn.say("last_try")
    elif cut_short:
        turn.say(*call.lead)
    if not turn.fire("miss"):
        transfer.to_person(turn, "silent" if given.silent else "not_understood")


def _go_back(turn: Turn) -> None:
    call = turn.call
    if call.state == "confirm_age":
        set_fact(turn, "age", None)
        call.age_in_doubt = False
    else:
        answered = call.history.pop()
        undo(turn, answered)
        if answered.question not in CONTACT or call.advised:
            _reopen(turn)
    turn.say("going_back")
    screening.carry_on(turn)


def _reopen(turn: Turn) -> None:
    call = turn.call
    call.outcome, call.assessed, call.advised, call.passed = None, False, None, []
    callbacks.cancel(turn, "the caller changed an answer")


def _resume(turn: Turn, *, wanted: bool) -> None:
    call = turn.call
    earlier, call.earlier = call.earlier, None
    if not (earlier and wanted):
        return
    # Of two answers, a yes stands. An earlier emergency is still one.
    risks: dict[str, Value] = {fact: value for fact, value in earlier.facts.items() if value in (YES, UNSURE)}
    if earlier.facts.get("complaint") not in (None, "question", "sick"):
        risks["complaint"] = earlier.facts["complaint"]
    stated = {fact: value for fact, value in shipped_facts().with_implied(call.facts).items() if value == YES}
    call.facts = {**earlier.facts, **call.facts, **risks, **stated}
    call.quotes = {**earlier.quotes, **call.quotes}
    call.details = {**earlier.details, **call.details}
    call.emergency, call.emergency_words = earlier.emergency, earlier.emergency_words
    if earlier.moved_up:
        turn.flag("worse")
        settle(turn, earlier.moved_up)
    turn.jobs.append(Job("resumed", {"earlier": earlier.sid}))
    turn.note("resumed", f"Carried on from call {earlier.sid}")
    turn.say("resuming")
