"""Nobody who needed a person is forgotten: each such call leaves a callback with a due time."""

from ivr.call.model import Callback
from ivr.call.outcome import open_case
from ivr.call.turn import Turn
from ivr.triage.outcome import DISPATCHER, ROUTINE, TELEHEALTH, URGENT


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


def book_telehealth(turn: Turn) -> str:
    """Gives the prompt that tells the caller when."""
    next_day = turn.call.outcome is not None and turn.call.outcome.disposition == "see_in_3_days"
    times = turn.profile.file.callbacks
    hours = times.see_in_3_days_hours if next_day else times.see_today_hours
    book(turn, "telehealth was not connected", hours * 3600, TELEHEALTH)
    return "callback_tomorrow" if next_day else "callback_today"


def cancel(turn: Turn, why: str) -> None:
    if turn.call.callback and turn.call.callback_due:
        turn.call.callback.done = turn.now
        turn.note("callback", f"Callback no longer due: {why}")
