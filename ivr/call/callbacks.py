"""Nobody who needed a person is forgotten: each such call leaves a callback, which waits in the same line."""

from dataclasses import replace

import phonenumbers

from ivr.call.model import ASSIST, Call, Callback, Transfer
from ivr.call.outcome import open_case
from ivr.call.turn import Turn
from ivr.triage.outcome import DISPATCHER, EMERGENCY, ROUTINE, TELEHEALTH, URGENT

TRIES = 3
# Time to ring again, or to get to the phone, before the line rings.
PAUSE_SECONDS, SHORT_PAUSE_SECONDS = 120, 30
# A telehealth callback was promised for later in the day, and joins the line this long before it is due.
TELEHEALTH_LEAD_SECONDS = 3600
CLOSED_SECONDS = 600
BY_HAND_SECONDS = 60


def book(turn: Turn, reason: str, seconds: float, role: str = DISPATCHER, urgency: str | None = None) -> None:
    """An open callback is only ever brought forward."""
    call = turn.call
    if call.callback and call.callback_due and call.callback.due <= turn.now + seconds:
        return
    call.callback = Callback(reason, turn.now + seconds, role)
    case = open_case(turn, call.outcome.route if call.outcome else role, urgency or call.urgency)
    case.closed = case.closed_as = None
    turn.note("callback", f"Callback due: {reason}")


def book_for_lost_caller(turn: Turn, reason: str) -> None:
    call, times = turn.call, turn.profile.file.callbacks
    if (
        call.outcome
        or call.case
        or call.flags
        or turn.profile.facts.symptoms(call.facts)
        or "complaint" in call.facts
    ):
        # An open case's urgency is only the least that it could have been; the unassessed are urgent.
        urgency = call.outcome.urgency if call.outcome else URGENT
        book(turn, reason, times.seconds(urgency), urgency=urgency)
    else:
        book(turn, f"{reason}, with no sign of risk so far", times.seconds(ROUTINE), urgency=ROUTINE)
    if call.transfer and call.wanted_a_person and not call.joined:
        # They keep their place. Unless told so they may be ringing again, and after a dial that was
        # accepted, news that they did talk may be on its way.
        is_sure = call.transfer.may_hang_up or call.urgency == EMERGENCY
        pause = (
            0 if is_sure and not (call.transfer.dials and call.transfer.claimed_by) else SHORT_PAUSE_SECONDS
        )
        _line_up(turn, replace(call.transfer, claimed_by=None, queue=None, target=None, tried=[]), pause)
    else:
        pause = 0 if call.urgency == EMERGENCY else PAUSE_SECONDS
        _line_up(turn, Transfer(DISPATCHER, turn.now + pause, _of(call).due), pause)


def book_telehealth(turn: Turn) -> str:
    """Gives the prompt that tells the caller when."""
    next_day = turn.call.outcome is not None and turn.call.outcome.disposition == "see_in_3_days"
    times = turn.profile.file.callbacks
    seconds = (times.see_in_3_days_hours if next_day else times.see_today_hours) * 3600
    book(turn, "telehealth was not connected", seconds, TELEHEALTH)
    if _of(turn.call).role == TELEHEALTH:
        pause = max(seconds - TELEHEALTH_LEAD_SECONDS, PAUSE_SECONDS)
        _line_up(turn, Transfer(TELEHEALTH, turn.now + pause, turn.now + seconds, offered=True), pause)
    return "callback_tomorrow" if next_day else "callback_today"


def _line_up(turn: Turn, place: Transfer, pause: float) -> None:
    callback = _of(turn.call)
    if can_be_rung(turn) and not callback.place:
        callback.place, callback.paused_until = place, turn.now + pause if pause else None


def can_be_rung(turn: Turn) -> bool:
    """Otherwise a person must judge. A silent caller may be hiding, and a number abroad may be a fraud."""
    call = turn.call
    if not (turn.line.terms.can_reach_out and call.callback_number) or call.line == ASSIST:
        return False
    home = phonenumbers.country_code_for_region(turn.profile.file.agency.country)
    is_safe = call.callback_number == call.number or call.callback_number.startswith(f"+{home}")
    return is_safe and "silent" not in call.flags


def end_pause(turn: Turn) -> None:
    callback = _of(turn.call)
    is_closed = callback.role == TELEHEALTH and not turn.profile.telehealth_is_open(turn.now)
    callback.paused_until = turn.now + CLOSED_SECONDS if is_closed else None


def not_reached(turn: Turn, tries: int, why: str) -> None:
    """`tries` is how many had failed when this one began, so the same news counts once."""
    callback = turn.call.callback
    if not (callback and callback.place and callback.tries == tries):
        return
    callback.tries, callback.place.claimed_by = tries + 1, None
    pause = SHORT_PAUSE_SECONDS if turn.call.urgency == EMERGENCY else PAUSE_SECONDS
    callback.paused_until = turn.now + pause
    # Staff did answer, so the wait for them starts again.
    callback.place.deadline = callback.paused_until + turn.line.terms.hold_seconds[turn.call.urgency]
    turn.note("call_back", why)
    if callback.tries >= TRIES:
        leave_to_staff(turn)
        callback.overdue = True
        turn.note("alarm", f"The patient was not reached in {TRIES} tries. The line will not ring them again")


def reached(turn: Turn, *, by_key: bool) -> None:
    """Only a key proves a person. After a spoken yes, the callback stays due until staff close the case."""
    call = turn.call
    if not (call.callback and call.callback.place):
        return
    turn.note("joined", "The patient answered the callback")
    leave_to_staff(turn)
    if by_key:
        call.joined = turn.now
        cancel(turn, "the patient reached a person")


def leave_to_staff(turn: Turn, *, seconds: float | None = None) -> None:
    """The line does not ring this patient: for good, or for a while."""
    if callback := turn.call.callback:
        callback.place = callback.place if seconds else None
        callback.paused_until = turn.now + seconds if seconds and callback.place else None


def cancel(turn: Turn, why: str) -> None:
    if turn.call.callback and turn.call.callback_due:
        turn.call.callback.done = turn.now
        leave_to_staff(turn)
        turn.note("callback", f"Callback no longer due: {why}")


def _of(call: Call) -> Callback:
    assert call.callback
    return call.callback
