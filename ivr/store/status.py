"""The few numbers that every server shares."""

from sqlalchemy import Connection

from ivr.store import direct

WORKER_SEEN, REST_FAILED = "worker_seen", "rest_failed"
RINGS_REFUSED, NEXT_RING, BUSY_SIGNAL = "rings_refused", "next_ring", "busy_signal"
# Only a ring can show that rings are taken again, so after this long the next caller's is tried.
REFUSED_SECONDS = 60
# A worker unseen for this long is taken to be down.
WORKER_SECONDS = 10

_WRITE = (
    "INSERT INTO status (name, value) VALUES (:name, :value) ON CONFLICT (name) DO UPDATE SET value = :value"
)


def level_name(profile: str) -> str:
    """Each profile's level is kept apart, because profiles number their levels differently."""
    return f"level:{profile}"


def read(db: Connection) -> dict[str, float]:
    return dict(direct.rows(db, "SELECT name, value FROM status"))


def worker_is_up(known: dict[str, float], now: float) -> bool:
    return now - known.get(WORKER_SEEN, 0) < WORKER_SECONDS


def rings_are_refused(known: dict[str, float], now: float) -> bool:
    return RINGS_REFUSED in known and now - known[RINGS_REFUSED] < REFUSED_SECONDS


def can_ring(known: dict[str, float], now: float) -> bool:
    return worker_is_up(known, now) and not known.get(REST_FAILED) and not rings_are_refused(known, now)


def write(db: Connection, name: str, value: float) -> None:
    direct.run(db, _WRITE, {"name": name, "value": value})


def swap(db: Connection, name: str, was: float | None, value: float) -> bool:
    """Write it only if it is still as it `was`; None means never written."""
    values = {"name": name, "value": value, "was": was}
    return bool(direct.run(db, f"{_WRITE} WHERE status.value = :was", values).rowcount)
