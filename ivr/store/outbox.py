"""Background jobs. Each is saved in the same transaction as its cause, and any worker may do it."""

import json
from collections.abc import Mapping
from typing import NamedTuple

from sqlalchemy import Connection, update

from ivr.store import direct
from ivr.store.tables import outbox
from ivr.triage.outcome import EMERGENCY

# If a worker dies during a job, another may take the job after this long.
LEASE_SECONDS = 30

_ADD = (
    "INSERT INTO outbox (kind, call_sid, details, created, due, attempts)"
    " VALUES (:kind, :call_sid, :details, :now, :now, 0)"
)
_LEASE = "UPDATE outbox SET attempts = attempts + 1, due = :until WHERE id = :id AND attempts = :attempts"
# The urgency is the call's own, so a call that becomes an emergency brings its earlier jobs forward too.
_NEXT = (
    "SELECT id, kind, call_sid, details, created, attempts FROM outbox"
    " WHERE kind IN ({kinds}) AND due <= :now{in_order}"
    " ORDER BY CASE (SELECT urgency FROM calls WHERE sid = outbox.call_sid)"
    f" WHEN '{EMERGENCY}' THEN 0 ELSE 1 END, due, id LIMIT 1"
)
_IN_ORDER = (
    " AND NOT EXISTS (SELECT 1 FROM outbox AS earlier"
    " WHERE earlier.call_sid = outbox.call_sid AND earlier.kind = outbox.kind AND earlier.id < outbox.id)"
)


class StoredJob(NamedTuple):
    id: int
    kind: str
    call_sid: str
    details: dict[str, str]
    created: float
    attempts: int
    """How many times it has been tried already."""


def add(db: Connection, kind: str, call_sid: str, details: Mapping[str, str], now: float) -> None:
    direct.run(db, _ADD, {"kind": kind, "call_sid": call_sid, "details": json.dumps(details), "now": now})


def next_due(db: Connection, kinds: tuple[str, ...], now: float, *, in_order: bool) -> StoredJob | None:
    """Emergencies go first. With `in_order`, a job waits for the call's earlier jobs of its kind."""
    marks = ", ".join(f":{kind}" for kind in kinds)
    sql = _NEXT.format(kinds=marks, in_order=_IN_ORDER if in_order else "")
    if not (found := direct.first(db, sql, now=now, **{kind: kind for kind in kinds})):
        return None
    number, kind, sid, details, *rest = found
    return StoredJob(number, kind, sid, json.loads(details), *rest)


def lease(db: Connection, job: StoredJob, now: float) -> bool:
    """Take a job; False when another worker has it. Like `finish`, it needs a transaction to itself."""
    values = {"id": job.id, "attempts": job.attempts, "until": now + LEASE_SECONDS}
    return bool(direct.run(db, _LEASE, values, last=True).rowcount)


def finish(db: Connection, job: StoredJob) -> None:
    direct.run(db, "DELETE FROM outbox WHERE id = :id", {"id": job.id}, last=True)


def put_off(db: Connection, job: StoredJob, until: float) -> None:
    db.execute(update(outbox).where(outbox.c.id == job.id).values(due=until))
