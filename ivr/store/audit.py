"""Who viewed or changed what. Entries are only ever added."""

from typing import NamedTuple

from sqlalchemy import Connection, insert, select

from ivr.store.tables import audit

VIEWED = "viewed the case"
# An open page redraws often, and that is still one viewing.
VIEWING_SECONDS = 600
# Pages name a case by the end of its sid.
SHORT_ID = 6


class AuditEntry(NamedTuple):
    id: int
    at: float
    name: str
    action: str
    call_sid: str | None
    detail: str


def record(
    db: Connection, now: float, name: str, action: str, call_sid: str | None = None, detail: str = ""
) -> None:
    """`detail` must say nothing about a patient."""
    row = {"at": now, "name": name, "action": action, "call_sid": call_sid, "detail": detail}
    db.execute(insert(audit), row)


def record_viewing(db: Connection, now: float, name: str, action: str, call_sid: str | None = None) -> None:
    # Only their latest entries are searched, so a long history costs nothing.
    lately = entries(db, name=name, limit=20)
    if not any(
        (entry.action, entry.call_sid) == (action, call_sid) and entry.at > now - VIEWING_SECONDS
        for entry in lately
    ):
        record(db, now, name, action, call_sid)


def entries(
    db: Connection, *, name: str = "", call_sid: str = "", action: str = "", before: int = 0, limit: int = 100
) -> list[AuditEntry]:
    """The newest first."""
    found = select(*(audit.c[field] for field in AuditEntry._fields)).order_by(audit.c.id.desc()).limit(limit)
    for column, wanted in (("name", name), ("action", action)):
        if wanted:
            found = found.where(audit.c[column] == wanted)
    if len(call_sid) > SHORT_ID:
        found = found.where(audit.c.call_sid == call_sid)
    elif call_sid:
        found = found.where(audit.c.call_sid.endswith(call_sid, autoescape=True))
    return [AuditEntry(*row) for row in db.execute(found.where(audit.c.id < before) if before else found)]
