"""What the console reads about many calls at once."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from sqlalchemy import BigInteger, Column, ColumnElement, Connection, bindparam, case, cast, func, select

from ivr.call.model import ASSIST, Call
from ivr.store.call_json import from_json
from ivr.store.calls import NO_PATIENT
from ivr.store.tables import calls, decisions
from ivr.triage.outcome import DISPATCHER, INFORMATION, POSITIVE, ROUTES, ROUTINE, SELF_CARE

HOUR = 3600
BATCH = 500

_ON_BOARD = select(calls.c.sid, calls.c.version).where(calls.c.board_until > bindparam("now"))
_STATES = select(calls.c.sid, calls.c.version, calls.c.state).where(
    calls.c.sid.in_(bindparam("sids", expanding=True))
)
_ROW_STATE = select(calls.c.version, calls.c.erased).where(calls.c.sid == bindparam("sid"))
# As triage.outcome.handled_by.
_HANDLED_BY = case(
    ((calls.c.route == SELF_CARE) & (calls.c.urgency != ROUTINE), DISPATCHER), else_=calls.c.route
)
# Release 1 showed it only by the disposition.
_NO_PATIENT = (func.coalesce(calls.c.screen, "") == NO_PATIENT) | (
    func.coalesce(calls.c.disposition, "") == INFORMATION
)


class RowState(NamedTuple):
    version: int
    erased: bool


def on_board(db: Connection, now: float) -> dict[str, int]:
    """The version of each call that staff should see."""
    return {sid: version for sid, version in db.execute(_ON_BOARD, {"now": now}).all()}  # noqa: C416


def load_many(db: Connection, sids: Sequence[str]) -> Iterator[tuple[str, int, str]]:
    """Each call's sid, version and state."""
    for first in range(0, len(sids), BATCH):
        yield from db.execute(_STATES, {"sids": sids[first : first + BATCH]}).all()


def row_state(db: Connection, sid: str) -> RowState | None:
    row = db.execute(_ROW_STATE, {"sid": sid}).first()
    return RowState(*row) if row else None


def latest(db: Connection, before: float, number: str | None, limit: int) -> list[tuple[Call, bool]]:
    """The newest first, each with whether it was erased."""
    found = select(calls.c.state, calls.c.erased).where(calls.c.started < before)
    if number:
        found = found.where(calls.c.number == number)
    rows = db.execute(found.order_by(calls.c.started.desc()).limit(limit))
    return [(from_json(state), erased) for state, erased in rows]


def since(db: Connection, moment: float, profile: str) -> Iterator[Call]:
    found = select(calls.c.state).where(
        calls.c.started >= moment, calls.c.profile == profile, ~calls.c.erased
    )
    for state in db.scalars(found.execution_options(yield_per=BATCH)):
        yield from_json(state)


def _count(condition: ColumnElement[bool]) -> ColumnElement[int]:
    return func.sum(case((condition, 1), else_=0))


def _hour(db: Connection, time: Column[float], start: float) -> ColumnElement[int]:
    hours = (time - start) / HOUR
    # SQLite's cast cuts off the fraction, and PostgreSQL's rounds it.
    return cast(hours if db.dialect.name == "sqlite" else func.floor(hours), BigInteger).label("hour")


def hourly(db: Connection, start: float) -> Iterator[tuple[float, dict[str, Any]]]:
    """Counts for the hours from `start` on. An hour may come twice: with its calls, and its overrides."""
    of_calls = select(
        _hour(db, calls.c.started, start),
        func.count().label("calls"),
        _count(calls.c.line == ASSIST).label("assisted"),
        _count(calls.c.screen == POSITIVE).label("positive_screens"),
        *(_count(_HANDLED_BY.in_([route]) & ~_NO_PATIENT).label(route) for route in ROUTES),
        _count(calls.c.route.is_(None) & ~_NO_PATIENT).label("undecided"),
        _count(_NO_PATIENT).label("no_patient"),
        _count(calls.c.abandoned).label("abandoned"),
        func.count(calls.c.waited).label("answered"),
        func.coalesce(func.sum(calls.c.waited), 0).label("total_wait"),
        func.coalesce(func.max(calls.c.waited), 0).label("longest_wait"),
    ).where(calls.c.started >= start)
    of_overrides = select(_hour(db, decisions.c.at, start), func.count().label("overrides")).where(
        decisions.c.at >= start, decisions.c.advised != decisions.c.decided
    )
    for counted in (of_calls, of_overrides):
        for row in db.execute(counted.group_by("hour")).mappings().all():
            counts = dict(row)
            yield start + counts.pop("hour") * HOUR, counts
