"""Who is on duty, and on which phone."""

from typing import NamedTuple

from sqlalchemy import Connection, delete, insert

from ivr.store import direct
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


def go_on(db: Connection, shift: Duty) -> None:
    """Raises IntegrityError when somebody else is on duty with that phone."""
    go_off(db, shift.name)
    db.execute(insert(duty).values(shift._asdict()))


def go_off(db: Connection, name: str) -> bool:
    return bool(db.execute(delete(duty).where(duty.c.name == name)).rowcount)
