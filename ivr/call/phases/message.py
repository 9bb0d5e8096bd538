"""A caller who only wants to know where the ambulance is may leave that as a message, and need not hold."""

from ivr.call import callbacks
from ivr.call.learning import remember
from ivr.call.questions import OFFER_MESSAGE
from ivr.call.turn import Turn
from ivr.triage.facts import YES
from ivr.triage.outcome import ROUTINE


def _is_status_request(turn: Turn) -> bool:
    outcome = turn.call.outcome
    return outcome is not None and (outcome.disposition, outcome.urgency) == ("status_request", ROUTINE)


def can_be_offered(turn: Turn) -> bool:
    return _is_status_request(turn) and OFFER_MESSAGE not in turn.call.passed


def offer(turn: Turn) -> None:
    turn.call.leaves_message = False
    turn.ask(OFFER_MESSAGE)


def is_offer(turn: Turn) -> bool:
    return turn.call.question == OFFER_MESSAGE


def take_answer(turn: Turn) -> None:
    turn.call.passed.append(OFFER_MESSAGE)
    turn.call.leaves_message = turn.heard.meaning.answer == YES
    remember(turn)


def can_be_left(turn: Turn) -> bool:
    """A caller whom nobody could ring back is put through after all."""
    return _is_status_request(turn) and turn.call.leaves_message and bool(turn.call.callback_number)


def leave(turn: Turn) -> None:
    turn.call.advised = turn.now
    callbacks.book_for_lost_caller(turn, "the caller left a message, asking where the ambulance is")
    turn.say("message_left", "advice_line", "goodbye")
