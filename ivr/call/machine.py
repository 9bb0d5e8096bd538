"""The conversation: its phases, and every move between them.

When an event happens, the first move that fits the phase, and whose guard holds, is made. Guards change
nothing. Actions change the call but fire no event: only `then` does. So this table is the whole flow.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from transitions import Machine

from ivr.call import learning, manners, repair
from ivr.call.model import ADVISING, CONNECTED, CONTACT, DIALLING, ENDED, HOLDING, NEW, SCREENING
from ivr.call.phases import advice, hold, message, professional, screening, transfer, waiting
from ivr.call.turn import Turn

ASKING = (SCREENING, CONTACT, ADVISING)
LISTENING = (*ASKING, HOLDING)
LIVE = (NEW, *LISTENING, DIALLING)
PHASES = (*LIVE, CONNECTED, ENDED)


class Move(NamedTuple):
    event: str
    phases: str | tuple[str, ...]
    when: Callable[[Turn], bool] | None = None
    do: Callable[[Turn], None] | None = None
    to: str | None = None
    then: str | None = None


def _deadlines(event: str, phases: str | tuple[str, ...]) -> Iterator[Move]:
    """These come first for anyone in the line, whether it is the caller's turn or only the clock's."""
    yield Move(event, phases, waiting.claim_has_lapsed, waiting.release_claim, then=event)
    yield Move(event, phases, waiting.is_past_deadline, waiting.raise_alarm, then=event)


MOVES = (
    Move("started", NEW, None, screening.greet, SCREENING, "ready"),
    # What the caller's keys or words came to.
    Move("heard", ASKING, screening.is_emergency, then="emergency_heard"),
    Move("heard", HOLDING, hold.is_worse, hold.move_up, then="ready"),
    Move("heard", ASKING, repair.needs_a_person, repair.get_a_person, then="person_needed"),
    Move("heard", (CONTACT, ADVISING), screening.outcome_is_outdated, screening.ask_more, SCREENING, "ready"),
    Move("heard", ADVISING, advice.says_it_is_worse, advice.report_worse, then="person_needed"),
    Move("heard", LISTENING, repair.wants_to_go_back, then="went_back"),
    Move("heard", ADVISING, advice.asks_for_more, then="wanted_more"),
    Move("heard", LISTENING, repair.is_answer, then="answered"),
    Move("heard", LISTENING, manners.calls_for_a_word, manners.note_interruption, then="interrupted"),
    Move("heard", LISTENING, repair.wants_it_again, then="asked_again"),
    Move("heard", LISTENING, repair.told_something_else, learning.remember, then="volunteered"),
    Move("heard", LISTENING, then="missed"),
    Move("answered", ADVISING, advice.wants_it_repeated, then="asked_again"),
    Move("answered", ADVISING, advice.accepts_a_clinician, advice.refer, then="referred"),
    Move("answered", ADVISING, advice.wants_connecting, advice.connect, then="phone_needed"),
    Move("answered", ADVISING, advice.is_offer, advice.take_answer, then="ready"),
    Move("answered", CONTACT, message.is_offer, message.take_answer, then="ready"),
    Move("answered", LISTENING, None, screening.take_answer, then="ready"),
    # What a caller asks for after the advice, beside the one offer.
    Move(
        "wanted_more", ADVISING, advice.wants_the_advice_line, advice.connect_advice_line, then="phone_needed"
    ),
    Move("wanted_more", ADVISING, None, advice.grant, then="granted"),
    Move("granted", ADVISING, advice.offer_stands, Turn.pose),
    Move("granted", ADVISING, then="ready"),
    Move("referred", ADVISING, advice.telehealth_is_closed, advice.say_closed, then="ready"),
    Move("referred", ADVISING, None, advice.connect, then="phone_needed"),
    # Manners.
    Move("interrupted", LISTENING, repair.has_no_repeats_left, then="gave_up"),
    Move("interrupted", SCREENING, manners.is_lost_in_a_list, manners.split_list, then="ready"),
    Move("interrupted", LISTENING, manners.asks_to_wait, manners.wait),
    Move("interrupted", LISTENING, None, manners.respond),
    # Repair, for every phase that listens.
    Move("went_back", HOLDING, None, repair.go_back, then="ready"),
    Move("went_back", CONTACT, repair.last_gave_contact, repair.go_back, then="ready"),
    Move("went_back", ASKING, None, repair.go_back_to_screening, SCREENING, "ready"),
    Move("volunteered", SCREENING, screening.question_still_stands, repair.ask_after_noting),
    Move("volunteered", LISTENING, then="ready"),
    Move("asked_again", LISTENING, repair.has_no_repeats_left, then="gave_up"),
    Move("asked_again", LISTENING, None, repair.repeat),
    Move("missed", SCREENING, screening.is_list, screening.split_list, then="ready"),
    Move("missed", LISTENING, repair.has_tries_left, repair.try_again),
    Move("missed", LISTENING, then="gave_up"),
    Move("gave_up", HOLDING, None, repair.pass_over, then="ready"),
    Move("gave_up", ASKING, repair.is_optional, repair.pass_over, then="ready"),
    Move("gave_up", ASKING, None, repair.apologise, then="person_needed"),
    # What each phase does next.
    Move("ready", SCREENING, screening.is_emergency, then="emergency_heard"),
    Move("ready", SCREENING, screening.has_question, screening.ask_next),
    Move("ready", SCREENING, professional.is_discharge, professional.log_discharge, ENDED),
    Move("ready", SCREENING, None, screening.decide, then="decided"),
    Move("decided", SCREENING, advice.can_end_alone, advice.advise, ADVISING, "ready"),
    Move("decided", SCREENING, None, screening.announce, CONTACT, "ready"),
    Move("ready", CONTACT, message.can_be_offered, message.offer),
    Move("ready", CONTACT, transfer.needs_contact, transfer.ask_contact),
    Move("ready", CONTACT, message.can_be_left, message.leave, ENDED),
    Move("ready", CONTACT, None, transfer.say_connecting, then="person_needed"),
    Move("ready", ADVISING, advice.can_book_callback, advice.book_callback, then="ready"),
    Move("ready", ADVISING, advice.can_ask_number, advice.ask_number),
    Move("ready", ADVISING, advice.needs_callback, advice.report_no_number, then="person_needed"),
    Move("ready", ADVISING, advice.has_offer, advice.make_offer),
    Move("ready", ADVISING, None, advice.say_goodbye, ENDED),
    *_deadlines("ready", HOLDING),
    Move("ready", HOLDING, waiting.must_leave_queue, waiting.leave_queue),
    Move("ready", HOLDING, hold.is_giving_contact, then="must_wait"),
    Move("ready", HOLDING, hold.dials, then="phone_needed"),
    Move("ready", HOLDING, then="must_wait"),
    Move("must_wait", HOLDING, hold.has_question, hold.ask_next),
    Move("must_wait", HOLDING, None, hold.keep_waiting),
    # Reaching a person.
    Move("emergency_heard", ASKING, None, screening.announce_emergency, then="person_needed"),
    Move("overruled", (*ASKING, DIALLING), None, transfer.withdraw_advice, then="person_needed"),
    Move("person_needed", (*ASKING, DIALLING), transfer.can_queue, transfer.enqueue, HOLDING),
    Move("person_needed", (*ASKING, DIALLING), None, transfer.begin, then="phone_needed"),
    Move("phone_needed", (*ASKING, DIALLING), transfer.has_untried_phone, transfer.dial_next, DIALLING),
    Move("phone_needed", HOLDING, transfer.has_untried_phone, transfer.dial_from_hold, DIALLING),
    Move("phone_needed", (ADVISING, DIALLING), transfer.was_offered, advice.not_connected, ADVISING, "ready"),
    Move("phone_needed", (HOLDING, DIALLING), waiting.can_queue_again, transfer.queue_again, HOLDING),
    Move("phone_needed", (*LISTENING, DIALLING), waiting.can_widen_early, waiting.widen, then="phone_needed"),
    Move("phone_needed", (*LISTENING, DIALLING), waiting.nobody_is_there, waiting.give_up, ENDED),
    Move("phone_needed", HOLDING, transfer.has_phone, transfer.dial_from_hold, DIALLING),
    Move("phone_needed", HOLDING, then="must_wait"),
    Move("phone_needed", (*ASKING, DIALLING), None, transfer.begin_waiting, HOLDING, "must_wait"),
    Move("dial_failed", DIALLING, transfer.was_redirected, transfer.forget_redirect),
    Move("dial_failed", DIALLING, None, transfer.note_no_answer, then="rang_out"),
    *_deadlines("rang_out", DIALLING),
    Move("rang_out", DIALLING, then="phone_needed"),
    Move("queue_failed", HOLDING, None, waiting.note_queue_failure, then="phone_needed"),
    *_deadlines("time_passed", (HOLDING, DIALLING, ENDED)),
    Move("time_passed", HOLDING, waiting.can_dial_at_once, transfer.dial_from_hold, DIALLING),
    Move("time_passed", (HOLDING, DIALLING, ENDED)),
    # The fallback, which runs without this machine, and staff's own acts.
    Move("fell_back", HOLDING, None, transfer.dial_fallback, DIALLING),
    Move("accepted_in_fallback", (*LIVE, ENDED), transfer.is_not_over, transfer.accept_in_fallback, DIALLING),
    Move("rejoined", (*LIVE, ENDED), None, transfer.leave_fallback, DIALLING, "person_needed"),
    Move("taken", LIVE, None, transfer.dial_taker, DIALLING),
    Move("joined", LIVE, to=CONNECTED),
    Move("hung_up", (*LIVE, CONNECTED), None, transfer.follow_up, ENDED),
    Move("finished", (*LIVE, CONNECTED), to=ENDED),
)


def fire(turn: Turn, event: str) -> bool:
    """False when the event means nothing in this phase, as when news comes late."""
    moves = MACHINE.events[event]
    return turn.state in moves.transitions and bool(moves.trigger(turn, turn))


def _follow_with(event: str, turn: Turn) -> None:
    # Raising sends the caller to a person, by the fallback. To go on would leave them with no reply.
    if not fire(turn, event):
        raise RuntimeError(f"no move for {event} while {turn.state}")


# One machine serves every call. It holds none itself: each event is fired on a turn.
MACHINE = Machine(model=None, states=list(PHASES), initial=NEW, auto_transitions=False)
MACHINE.get_state(ENDED).add_callback("enter", transfer.end)
for _move in MOVES:
    MACHINE.add_transition(
        _move.event,
        [_move.phases] if isinstance(_move.phases, str) else list(_move.phases),
        _move.to,
        conditions=_move.when,
        before=_move.do,
        after=_move.then and partial(_follow_with, _move.then),
    )
