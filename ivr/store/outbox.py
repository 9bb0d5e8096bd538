"""Background jobs. Each is saved in the same transaction as its cause, and any worker may do it."""

import json
from collections.abc import Mapping
from typing import NamedTuple

from sqlalchemy import Connection, update

from ivr.store import direct
from ivr.store.tables import outbox

# If a worker dies during a job, another may take the job after this long.
LEASE_SECONDS = 30

_ADD = (
    "INSERT INTO outbox (kind, call_sid, details, created, due, attempts)"
    " VALUES (:kind, :call_sid, :details, :now, :now, 0)"
)
_LEASE = "UPDATE outbox SET attempts = attempts + 1, due = :until WHERE id = :id AND attempts = :attempts"
_DUE = (
    "SELECT id, kind, call_sid, details, created, attempts FROM outbox"
    " WHERE kind IN ({kinds}) AND due <= :now{in_order} ORDER BY due, id LIMIT 20"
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


def due(db: Connection, kinds: tuple[str, ...], now: float, *, in_order: bool) -> list[StoredJob]:
    """With `in_order`, a job waits until the call's earlier jobs of its kind are done."""
    marks = ", ".join(f":{kind}" for kind in kinds)
    sql = _DUE.format(kinds=marks, in_order=_IN_ORDER if in_order else "")
    found = direct.rows(db, sql, now=now, **{kind: kind for kind in kinds})
    return [
        StoredJob(number, kind, sid, json.loads(details), *rest)
        for number, kind, sid, details, *rest in found
    ]


def lease(db: Connection, job: StoredJob, now: float) -> bool:
    """Take a job; False when another worker has it. Like `finish`, it needs a transaction to itself."""
    values = {"id": job.id, "attempts": job.attempts, "until": now + LEASE_SECONDS}
    return bool(direct.run(db, _LEASE, values, last=True).rowcount)


def finish(db: Connection, job: StoredJob) -> None:
    direct.run(db, "DELETE FROM outbox WHERE id = :id", {"id": job.id}, last=True)


def put_off(db: Connection, job: StoredJob, until: float) -> None:
    db.execute(update(outbox).where(outbox.c.id == job.id).values(due=until))
