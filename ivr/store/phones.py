"""Which staff phones are ringing or in a call. Each state expires, in case Twilio's callback is lost."""

from typing import NamedTuple

from sqlalchemy import Connection

from ivr.store import direct

FREE, RINGING, BUSY, MISSED, REFUSED = "free", "ringing", "busy", "missed", "refused"
# The longest that each state is believed without news from Twilio.
RINGING_SECONDS, BUSY_SECONDS = 40, 1800
# After a ring that was not answered.
REST_SECONDS = 10
MISSES_TO_BE_AWAY = 3

_ALL = "SELECT phone, state, until, ring, call_sid, leg, misses, seen FROM phones"
_CHANGE = "SET state = :state, until = :until, ring = :ring, call_sid = :call_sid, leg = :leg"
_PUT = (
    "INSERT INTO phones (phone, state, until, ring, call_sid, leg, misses, seen)"
    " VALUES (:phone, :state, :until, :ring, :call_sid, :leg, :misses, :seen)"
    f" ON CONFLICT (phone) DO UPDATE {_CHANGE}"
)
_REPLACE = (
    f"UPDATE phones {_CHANGE}, misses = :misses, seen = :seen"
    " WHERE ring = :was_ring AND state = :was_state AND coalesce(call_sid, '') = :was_call_sid"
)


class Phone(NamedTuple):
    phone: str
    state: str = FREE
    until: float = 0
    """The phone is not rung again before this time."""
    ring: str | None = None
    """An id for this ring of the phone, so that a late callback about an earlier ring is ignored."""
    call_sid: str | None = None
    leg: str | None = None
    """Twilio's id for a call that lasts as long as the phone is in use."""
    misses: int = 0
    """Rings in a row that led to no conversation."""
    seen: float = 0
    """When its last conversation ended. To accept a caller and never be joined does not count."""

    @property
    def is_away(self) -> bool:
        return self.misses >= MISSES_TO_BE_AWAY and self.state != BUSY

    @property
    def is_dialled(self) -> bool:
        """A caller's own call is ringing it, so it can get no other caller. The call's id is the ring's."""
        return self.ring is not None and self.ring == self.call_sid

    def state_at(self, now: float) -> str:
        return self.state if self.until > now else FREE

    def talking(self, sid: str | None, now: float) -> "Phone":
        return self._replace(state=BUSY, until=now + BUSY_SECONDS, call_sid=sid)

    def put_down(self, state: str, until: float) -> "Phone":
        return self._replace(state=state, until=until, ring=None, call_sid=None, leg=None)

    def after_talking(self, now: float) -> "Phone":
        return self.put_down(FREE, now)._replace(seen=now, misses=0)

    def unanswered(self, now: float, *, missed: bool) -> "Phone":
        """A busy signal is no miss: somebody is there."""
        return self.put_down(MISSED, now + REST_SECONDS)._replace(misses=self.misses + missed)


def everyone(db: Connection) -> dict[str, Phone]:
    return {row[0]: Phone(*row) for row in direct.rows(db, _ALL)}


def by_ring(db: Connection, ring: str) -> Phone | None:
    row = direct.first(db, f"{_ALL} WHERE ring = :ring", ring=ring)
    return Phone(*row) if row else None


def reserve(db: Connection, ringing: Phone, now: float) -> bool:
    """False when the phone is ringing or in a call after all."""
    # A conversation that is no longer believed may have lasted until now.
    seen = f"seen = CASE WHEN phones.state = '{BUSY}' THEN phones.until ELSE phones.seen END"
    sql = f"{_PUT}, {seen} WHERE phones.until <= :now OR phones.ring IS NULL"
    return bool(direct.run(db, sql, {**ringing._asdict(), "now": now}).rowcount)


def put(db: Connection, phone: Phone) -> None:
    """Whatever was believed of it before."""
    direct.run(db, f"{_PUT}, misses = :misses, seen = :seen", phone._asdict())


def take_over(db: Connection, phone: Phone) -> None:
    """Whatever it was believed to be doing. Its record of answering is kept."""
    direct.run(db, _PUT, phone._asdict())


def replace(db: Connection, old: Phone, new: Phone) -> bool:
    """False when the phone has changed since it was read."""
    was = {"was_ring": old.ring, "was_state": old.state, "was_call_sid": old.call_sid or ""}
    return bool(direct.run(db, _REPLACE, was | new._asdict()).rowcount)


def note_leg(db: Connection, ring: str, leg: str) -> None:
    direct.run(db, "UPDATE phones SET leg = :leg WHERE ring = :ring", {"ring": ring, "leg": leg})


def come_back(db: Connection, phone: str, now: float) -> None:
    """Its user says that they are there and free. A ring that is under way goes on."""
    known = everyone(db).get(phone, Phone(phone))
    put(db, (known if known.state_at(now) == RINGING else known.after_talking(now))._replace(misses=0))


def doubt_conversations(db: Connection, until: float) -> None:
    sql = "UPDATE phones SET until = :until WHERE state = :busy AND until > :until"
    direct.run(db, sql, {"until": until, "busy": BUSY})
