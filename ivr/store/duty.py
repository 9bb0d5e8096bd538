"""Who is on duty, and on which phone."""

from typing import NamedTuple

from sqlalchemy import Connection, delete, insert

from ivr.store import accounts, audit, direct, phones
from ivr.store.tables import duty


class Duty(NamedTuple):
    name: str
    role: str
    """The calls that they take: dispatcher, clinician or telehealth."""
    phone: str
    since: float


def everyone(db: Connection) -> list[Duty]:
    """The longest on duty first."""
    rows = direct.rows(db, "SELECT name, role, phone, since FROM duty ORDER BY since, name")
    return [Duty(*row) for row in rows]


def find(db: Connection, name: str) -> Duty | None:
    return next((shift for shift in everyone(db) if shift.name == name), None)


def go_on(db: Connection, shift: Duty) -> None:
    """Raises IntegrityError when somebody else is on duty with that phone."""
    go_off(db, shift.name)
    db.execute(insert(duty).values(shift._asdict()))


def go_off(db: Connection, name: str) -> bool:
    return bool(db.execute(delete(duty).where(duty.c.name == name)).rowcount)


def end(db: Connection, name: str, now: float, *, by: str = "", why: str = "") -> bool:
    """Go off duty, with an entry in the audit trail. False when they were not on duty."""
    if not go_off(db, name):
        return False
    if by in ("", name):
        audit.record(db, now, name, "went off duty")
    else:
        audit.record(db, now, by, "took someone off duty", detail=f"{name}, {why}" if why else name)
    return True


def end_for_those_gone(db: Connection, now: float) -> None:
    """Someone who neither answers nor is signed in has gone home, and their phone must not ring all night."""
    away = {phone.phone for phone in phones.everyone(db).values() if phone.is_away}
    if missing := {shift.name for shift in everyone(db) if shift.phone in away}:
        for name in sorted(missing - accounts.names_signed_in(db, now)):
            end(db, name, now, by="(the line)", why="away, and no longer signed in")
