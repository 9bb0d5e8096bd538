"""Counts for monitoring. Each query uses an index, so old calls do not slow it."""

from typing import NamedTuple

from sqlalchemy import Connection, func, select

from ivr.call.model import ENDED
from ivr.store.calls import FOR_EVER
from ivr.store.tables import calls, outbox

_OPEN = calls.c.board_until >= FOR_EVER


class Backlog(NamedTuple):
    jobs: int
    oldest: float


def live_by_stage(db: Connection) -> dict[str, int]:
    live = select(calls.c.stage, func.count()).where(_OPEN, calls.c.stage != ENDED).group_by(calls.c.stage)
    return {stage: count for stage, count in db.execute(live)}  # noqa: C416


def follow_ups(db: Connection, now: float) -> tuple[int, int]:
    """How many ended calls still need a callback or a discharge vehicle, and how many of those are late."""
    # `next_look` is the due time, and is empty once the overdue alarm has been raised.
    late = func.count().filter(func.coalesce(calls.c.next_look, 0) <= now)
    due, overdue = db.execute(select(func.count(), late).where(_OPEN, calls.c.stage == ENDED)).one()
    return due, overdue


def by_route(db: Connection, since: float) -> dict[str | None, int]:
    recent = select(calls.c.route, func.count()).where(calls.c.started >= since).group_by(calls.c.route)
    return {route: count for route, count in db.execute(recent)}  # noqa: C416


def backlog(db: Connection) -> dict[str, Backlog]:
    jobs = select(outbox.c.kind, func.count(), func.min(outbox.c.created)).group_by(outbox.c.kind)
    return {kind: Backlog(count, oldest) for kind, count, oldest in db.execute(jobs)}
