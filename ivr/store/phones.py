"""Which staff phones are ringing or in a call. Each state expires, in case Twilio's callback is lost."""

from typing import NamedTuple

from sqlalchemy import Connection

from ivr.store import direct

FREE, RINGING, BUSY, MISSED = "free", "ringing", "busy", "missed"
_ALL = "SELECT phone, state, until, ring, call_sid FROM phones"
_CHANGE = "SET state = :state, until = :until, ring = :ring, call_sid = :call_sid"
_RESERVE = (
    "INSERT INTO phones (phone, state, until, ring, call_sid)"
    " VALUES (:phone, :state, :until, :ring, :call_sid)"
    f" ON CONFLICT (phone) DO UPDATE {_CHANGE} WHERE phones.until <= :now"
)
_MOVE = (
    f"UPDATE phones {_CHANGE}"
    " WHERE ring = :was_ring AND state = :was_state AND coalesce(call_sid, '') = :was_call_sid"
)


class Phone(NamedTuple):
    phone: str
    state: str
    until: float
    """The phone is not rung again before this time."""
    ring: str | None
    """An id for this ring of the phone, so that a late callback about an earlier ring is ignored."""
    call_sid: str | None


def everyone(db: Connection) -> dict[str, Phone]:
    return {row[0]: Phone(*row) for row in direct.rows(db, _ALL)}


def by_ring(db: Connection, ring: str) -> Phone | None:
    row = direct.first(db, f"{_ALL} WHERE ring = :ring", ring=ring)
    return Phone(*row) if row else None


def reserve(db: Connection, ringing: Phone, now: float) -> bool:
    """False when the phone is not free after all."""
    return bool(direct.run(db, _RESERVE, {**ringing._asdict(), "now": now}).rowcount)


def move(db: Connection, phone: Phone, state: str, until: float, call_sid: str | None = None) -> bool:
    """False when the phone has changed since it was read."""
    was = {"was_ring": phone.ring, "was_state": phone.state, "was_call_sid": phone.call_sid or ""}
    ring = phone.ring if state in (RINGING, BUSY) else None
    values = {"state": state, "until": until, "ring": ring, "call_sid": call_sid}
    return bool(direct.run(db, _MOVE, was | values).rowcount)
