"""What time alone does to a call."""

from ivr.call import callbacks
from ivr.call.machine import fire
from ivr.call.model import CONNECTED, DIALLING, Call
from ivr.call.phases import transfer, waiting
from ivr.call.turn import Turn

# Longer than any prompt and its answer, so a call this quiet has ended without our being told.
QUIET_SECONDS = 180
LONGEST_CONVERSATION = 2 * 3600


def next_look(call: Call) -> float | None:
    """When time alone next changes the call."""
    times = [None if call.ended else _gone_by(call)]
    if call.transfer or call.callback:
        times += [waiting.claim_lapses(call), waiting.deadline(call)]
    elif not call.case:
        return times[0]
    if call.callback and call.callback_due:
        times += [None if call.callback.overdue else call.callback.due, call.callback.paused_until]
        times.append(callbacks.goes_stale(call))
    if call.case and call.case.vehicle_due and not call.case.vehicle_overdue and not call.case.closed:
        times.append(call.case.vehicle_due)
    return min((each for each in times if each is not None), default=None)


def _gone_by(call: Call) -> float:
    dialled = call.transfer if call.state == DIALLING else None
    talking = call.state == CONNECTED or (dialled and (dialled.claimed_by or dialled.offered))
    # Whole minutes, so that most turns leave this, and its index, alone.
    return (call.updated + (LONGEST_CONVERSATION if talking else QUIET_SECONDS)) // 60 * 60 + 60


def tick(turn: Turn) -> None:
    """Apply whatever has come due."""
    call, now = turn.call, turn.now
    if not call.ended and now >= _gone_by(call):
        turn.went_quiet = True
        fire(turn, "hung_up")
    if call.callback and call.callback.paused_until and now >= call.callback.paused_until:
        callbacks.end_pause(turn)
    if (stale := callbacks.goes_stale(call)) and now >= stale:
        callbacks.leave_to_staff(turn)
        turn.note("call_back", "Long overdue, so the line will no longer ring staff for it")
    was_on_hold = call.on_hold
    fire(turn, "time_passed")
    # A caller who has yet to reach the queue is sent on as they do.
    if was_on_hold and not call.on_hold and (queue := transfer.current(turn).queue):
        transfer.redirect(turn, queue)
    if call.callback and call.callback_due and not call.callback.overdue and now >= call.callback.due:
        call.callback.overdue = True
        turn.note("alarm", "The callback is overdue")
    case = call.case
    if case and case.vehicle_due and now >= case.vehicle_due and not (case.vehicle_overdue or case.closed):
        case.vehicle_overdue = True
        turn.note("alarm", "The discharge still has no vehicle")
