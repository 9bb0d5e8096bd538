"""Erasing personal details from old calls. The columns that reports count are kept."""

from dataclasses import replace

from pydantic import ValidationError
from sqlalchemy import Connection, Engine, bindparam, delete, func, select, update

from ivr.call.model import Call
from ivr.call.turn import Event
from ivr.store import supervision
from ivr.store.call_json import from_json, to_json
from ivr.store.calls import Entry, add_turn
from ivr.store.tables import calls, outbox, turns

DAY = 24 * 3600
# SQLite has one writer at a time, so a larger batch would keep callers' turns waiting.
BATCH = 25
# What is kept is listed, so that a field added later is erased unless somebody decides otherwise.
KEPT = (
    *("sid", "profile", "profile_hash", "level", "line", "language", "state", "turn", "flags", "resumed_by"),
    *("started", "updated", "advised", "joined", "ended", "assessed", "text_status", "callback"),
)
ERASED = Event("erased", "Personal details were erased at the end of the retention period")

_OLD = (
    select(calls.c.sid, calls.c.version, calls.c.state)
    .where(~calls.c.erased, calls.c.started < bindparam("before"))
    # A call that is live, or that staff still have to act on, is on the board.
    .where(func.coalesce(calls.c.board_until, 0) < bindparam("now"))
    .order_by(calls.c.started)
    .limit(BATCH)
)


def erase_some(db: Connection, days: float, now: float) -> int:
    """Erase a batch of the finished calls that began over `days` ago. Gives how many."""
    before = now - days * DAY
    supervision.erase(db, before)
    rows = db.execute(_OLD, {"before": before, "now": now}).all()
    return sum(_erase(db, sid, version, state, now) for sid, version, state in rows)


def empty_log(engine: Engine) -> bool:
    """SQLite's write-ahead log keeps old copies of what is erased. False if it is in use: try again soon."""
    if engine.name != "sqlite":
        return True
    with engine.connect() as db:
        # The first does the slow part, and keeps no writer waiting.
        db.exec_driver_sql("PRAGMA wal_checkpoint(PASSIVE)").all()
        return not db.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)").scalar()


def _erase(db: Connection, sid: str, version: int, state: str, now: float) -> bool:
    unchanged = update(calls).where(calls.c.sid == sid, calls.c.version == version)
    try:
        blank = to_json(_impersonal(from_json(state)))
    except ValidationError:
        # A call that cannot be read is emptied altogether, and the rest go on.
        blank = "{}"
    if not db.execute(unchanged.values(version=version + 1, state=blank, number=None, erased=True)).rowcount:
        return False
    db.execute(delete(turns).where(turns.c.call_sid == sid))
    db.execute(delete(outbox).where(outbox.c.call_sid == sid))
    add_turn(db, sid, version + 1, Entry(now, [ERASED]))
    return True


def _impersonal(call: Call) -> Call:
    blank = Call(**{name: getattr(call, name) for name in KEPT})
    # Reasons quote the caller, and findings are the patient's symptoms.
    blank.outcome = call.outcome and replace(call.outcome, reasons=(), findings=())
    blank.case = call.case and replace(call.case, handed_off="", override=None)
    return blank
