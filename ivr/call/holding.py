"""A caller on hold gives the address, finishes the screen, and can say that things are worse."""

from ivr.call import transfer
from ivr.call.assessment import move_up, reassess
from ivr.call.hearing import Input, says_worse
from ivr.call.learning import learn, set_fact
from ivr.call.model import HOLDING, PUBLIC, Answered, Call
from ivr.call.questions import CONTACT, ON_HOLD
from ivr.call.turn import Turn, scene
from ivr.language import Meaning
from ivr.triage.catalogue import shipped_facts
from ivr.triage.facts import YES
from ivr.triage.outcome import EMERGENCY, POSITIVE

ROUNDS_BETWEEN_INSTRUCTIONS = 3


def missing_contact(call: Call) -> str | None:
    wanted = CONTACT if call.number is None else CONTACT[:1]
    return next((each for each in wanted if each not in call.details and each not in call.passed), None)


def carry_on(turn: Turn, *, instruct: bool = False) -> None:
    """Ask the next question, or play the next round of waiting."""
    call, waiting = turn.call, transfer.current(turn)
    transfer.keep_to_deadline(turn)
    if not call.on_hold:
        return
    instructions = turn.profile.waiting_script(scene(call, turn.profile))
    if question := _question(turn):
        first = instruct or (not waiting.rounds and call.state == HOLDING and not call.history)
        turn.ask(
            question,
            *(() if not first else instructions if call.urgency == EMERGENCY else ["while_you_wait"]),
        )
        return
    due = instruct or call.state != HOLDING or waiting.rounds % ROUNDS_BETWEEN_INSTRUCTIONS == 0
    turn.say(*(instructions if due or call.urgency == EMERGENCY else ()))
    waiting.rounds += 1
    turn.fire("hold")


def _question(turn: Turn) -> str | None:
    call = turn.call
    # Someone giving chest compressions, or who cannot answer, is left in peace.
    if call.line != PUBLIC or {"silent", "interpreter"} & set(call.flags):
        return None
    if contact := missing_contact(call):
        return contact
    if call.emergency in ("not_breathing", "suicide") or not call.outcome or call.outcome.screen == POSITIVE:
        return None
    # Without knowing who the patient is, the screen cannot say "you" or "they".
    facts = shipped_facts().with_implied(call.facts)
    screen = turn.profile.rules.screen.facts
    open_facts = [fact for fact in screen if fact not in facts and fact not in call.passed]
    if open_facts and "caller" not in facts and "caller" not in call.passed:
        return "caller"
    return open_facts[0] if open_facts else None


def answer(turn: Turn, ask: str, given: Input, meaning: Meaning) -> None:
    call = turn.call
    was = call.urgency, call.emergency
    before = learn(turn, ask, given, meaning)
    if ask in CONTACT and meaning.answer is not None:
        call.details[ask] = str(meaning.answer)
    if before:
        reassess(turn)
    worse = meaning.answer == YES if ask == ON_HOLD else meaning.answer is None and says_worse(turn, given)
    if worse and call.urgency == was[0]:
        move_up(turn)
    if call.urgency != was[0]:
        turn.say("moved_up")
    transfer.hasten(turn)
    news = (call.urgency, call.emergency) != was
    # A caller who told us something else has not failed to give the address.
    still_open = ask in CONTACT and meaning.answer is None and (news or before)
    if meaning.intent == "back" and call.history:
        _go_back(turn)
    elif ask != ON_HOLD and meaning.intent in (None, "person") and not still_open:
        # One miss moves on: nothing here is worth pressing a frightened caller for.
        call.passed.append(ask)
        call.history.append(Answered(ask, {}))
    carry_on(turn, instruct=news or (ask == ON_HOLD and not given.silent))


def _go_back(turn: Turn) -> None:
    call = turn.call
    question = call.history.pop().question
    call.passed.remove(question)
    call.details.pop(question, None)
    if call.facts.get(question) not in (None, YES) and question not in call.entered:
        set_fact(turn, question, None)
        reassess(turn)
    turn.say("going_back")
