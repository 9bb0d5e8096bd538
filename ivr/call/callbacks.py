"""Nobody who needed a person is forgotten: each such call leaves a callback, which waits in the same line."""

from dataclasses import replace

import phonenumbers

from ivr.call.hastening import hasten
from ivr.call.model import ASSIST, Call, Callback, Transfer
from ivr.call.outcome import open_case
from ivr.call.turn import Turn
from ivr.triage.outcome import DISPATCHER, EMERGENCY, ROUTINE, TELEHEALTH, URGENT, more_urgent

TRIES = 3
# Time to ring again, or to get to the phone, before the line rings.
PAUSE_SECONDS, SHORT_PAUSE_SECONDS = 120, 30
# A telehealth callback was promised for later in the day, and joins the line this long before it is due.
TELEHEALTH_LEAD_SECONDS = 3600
CLOSED_SECONDS = 600
BY_HAND_SECONDS = 60
STALE_SECONDS = 3600


def book(turn: Turn, reason: str, seconds: float, role: str = DISPATCHER, urgency: str | None = None) -> bool:
    """An open callback is only ever brought forward. False when there was one."""
    call, due = turn.call, turn.now + seconds
    if not (known := call.callback if call.callback_due else None):
        call.callback = Callback(reason, due, role)
    elif due < known.due:
        known.reason, known.due, known.role, known.overdue = reason, due, role, False
    else:
        return False
    case = open_case(turn, call.outcome.route if call.outcome else role, urgency or call.urgency)
    case.closed = case.closed_as = None
    turn.note("callback", f"Callback due: {reason}")
    return not known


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
        is_new = book(turn, reason, times.seconds(urgency), urgency=urgency)
    else:
        is_new = book(turn, f"{reason}, with no sign of risk so far", times.seconds(ROUTINE), urgency=ROUTINE)
    if (place := _of(call).place) and not place.offered:
        hasten(turn, place)
        if call.urgency == EMERGENCY and (_of(call).paused_until or 0) <= turn.now + PAUSE_SECONDS:
            pause(turn, 0 if not _of(call).tries else SHORT_PAUSE_SECONDS)
    elif is_new or (place and not place.claimed_by):
        _line_up(turn, *_place_for_lost_caller(turn))


def _place_for_lost_caller(turn: Turn) -> tuple[Transfer, float]:
    """With the pause before it joins the line."""
    call, waited = turn.call, turn.call.transfer
    if not (waited and call.wanted_a_person and not call.joined):
        seconds = 0 if call.urgency == EMERGENCY else PAUSE_SECONDS
        # The backup is not woken for a call that was routine.
        place = Transfer(DISPATCHER, turn.now + seconds, _of(call).due, offered=call.urgency == ROUTINE)
        return place, seconds
    place = replace(
        waited, claimed_by=None, queue=None, target=None, tried=[], earlier_roles=[*waited.earlier_roles]
    )
    hasten(turn, place)
    # Unless told that they keep their place, they may be ringing again. After a dial that was accepted,
    # news that they did talk may be on its way.
    is_sure = (waited.may_hang_up or call.urgency == EMERGENCY) and not (waited.dials and waited.claimed_by)
    return place, 0 if is_sure else SHORT_PAUSE_SECONDS


def book_telehealth(turn: Turn) -> str:
    """Gives the prompt that tells the caller when."""
    next_day = turn.call.outcome is not None and turn.call.outcome.disposition == "see_in_3_days"
    times = turn.profile.file.callbacks
    seconds = (times.see_in_3_days_hours if next_day else times.see_today_hours) * 3600
    if book(turn, "telehealth was not connected", seconds, TELEHEALTH):
        wait = max(seconds - TELEHEALTH_LEAD_SECONDS, PAUSE_SECONDS)
        _line_up(turn, Transfer(TELEHEALTH, turn.now + wait, turn.now + seconds, offered=True), wait)
    return "callback_tomorrow" if next_day else "callback_today"


def _line_up(turn: Turn, place: Transfer, seconds: float) -> None:
    call = turn.call
    # An earlier call's more urgent callback will ring this number.
    is_covered = call.owed and more_urgent(call.owed.urgency, call.urgency) != call.urgency
    if can_be_rung(turn) and not is_covered:
        _of(call).place = place
        pause(turn, seconds)


def can_be_rung(turn: Turn) -> bool:
    """Otherwise a person must judge. A silent caller may be hiding, and a costly number may be a fraud."""
    call, terms = turn.call, turn.line.terms
    number = call.callback_number
    if not (terms.can_reach_out and number) or call.line == ASSIST or "silent" in call.flags:
        return False
    if number == terms.own_number or not number.startswith("+"):
        return False
    try:
        parsed, home = phonenumbers.parse(number), turn.profile.file.agency.country
    except phonenumbers.NumberParseException:
        return False
    is_at_home = parsed.country_code == phonenumbers.country_code_for_region(home) and (
        phonenumbers.region_code_for_number(parsed) in (home, None)
    )
    is_premium = phonenumbers.number_type(parsed) == phonenumbers.PhoneNumberType.PREMIUM_RATE
    return not is_premium and (is_at_home or number == call.number)


def goes_stale(call: Call) -> float | None:
    """When it is left to staff, so that phones do not ring all night in an empty room."""
    callback = call.callback
    if not (callback and call.ended and (place := call.place)) or place.claimed_by:
        return None
    return max(callback.due, place.since) + STALE_SECONDS


def pause(turn: Turn, seconds: float) -> None:
    if (callback := turn.call.callback) and callback.place:
        callback.paused_until = turn.now + seconds if seconds else None


def end_pause(turn: Turn) -> None:
    callback = _of(turn.call)
    is_closed = callback.role == TELEHEALTH and not turn.profile.telehealth_is_open(turn.now)
    pause(turn, CLOSED_SECONDS if is_closed else 0)
    if is_closed and callback.place:
        callback.place.since = turn.now + CLOSED_SECONDS


def not_reached(turn: Turn, tries: int, why: str) -> None:
    """`tries` is how many had failed when this one began, so the same news counts once."""
    callback = turn.call.callback
    if not (callback and callback.place and callback.tries == tries):
        return
    callback.tries, callback.place.claimed_by = tries + 1, None
    again = turn.now + (SHORT_PAUSE_SECONDS if turn.call.urgency == EMERGENCY else PAUSE_SECONDS)
    # The line was busy, perhaps, because they are ringing us.
    callback.paused_until = max(callback.paused_until or 0, again)
    # Staff did answer, so the wait for them starts again.
    callback.place.deadline = again + turn.line.terms.hold_seconds[turn.call.urgency]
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


def leave_to_staff(turn: Turn) -> None:
    if callback := turn.call.callback:
        callback.place = callback.paused_until = None


def cancel(turn: Turn, why: str) -> None:
    if turn.call.callback and turn.call.callback_due:
        turn.call.callback.done = turn.now
        leave_to_staff(turn)
        turn.note("callback", f"Callback no longer due: {why}")


def _of(call: Call) -> Callback:
    assert call.callback
    return call.callback
