"""What a caller's own dial does to the state of the staff phone that it rings."""

from sqlalchemy import Connection

from ivr.call.line import ADVICE
from ivr.call.model import DIALLING, Call
from ivr.store import phones, status
from ivr.store.phones import BUSY, FREE, RINGING, RINGING_SECONDS, Phone


def dialled(call: Call) -> tuple[str, bool] | None:
    """The staff phone that a caller's own call is using, and whether it has accepted."""
    transfer = call.transfer
    if call.state != DIALLING or not transfer or not transfer.target or transfer.role == ADVICE:
        return None
    return transfer.target, transfer.claimed_by is not None


def follow_dial(
    db: Connection, call: Call, was: tuple[str, bool] | None, now: float, *, missed: bool | None
) -> None:
    """Keep the phones' states in step with a call. `missed` is set when its dial has just failed."""
    if (using := dialled(call)) == was and missed is None:
        return
    if was and (old := phones.by_ring(db, call.sid)):
        # Only when the ring was this call's. Otherwise the signal may have come from another of ours.
        if missed is False:
            status.write(db, status.BUSY_SIGNAL, now)
        if missed is not None:
            phones.replace(db, old, old.unanswered(now, missed=missed))
        else:
            phones.replace(db, old, old.after_talking(now) if old.state == BUSY else old.put_down(FREE, now))
    if using:
        new = Phone(using[0], RINGING, now + RINGING_SECONDS, call.sid, call.sid, call.sid)
        if using[1]:
            phones.take_over(db, new.talking(call.sid, now))
        else:
            phones.reserve(db, new, now)
