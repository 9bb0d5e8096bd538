"""The line of those who wait for staff, which is drawn from the calls."""

from functools import cache
from typing import Any, NamedTuple

from sqlalchemy import Connection

from ivr.call.model import DIALLING, Call
from ivr.store import direct
from ivr.triage.outcome import URGENCIES

# How each waits: in a queue of Twilio's while staff are rung, to dial a free phone, or having hung up.
# A caller whose dial is ringing is in the line too, as DIALLING.
HELD, DIALS, CALLBACK = "held", "dials", "callback"
COLUMNS = ("hold_kind", "hold_role", "hold_urgency", "hold_since")
_NOT_WAITING = dict.fromkeys(COLUMNS)
_RANK = {urgency: -rank for rank, urgency in enumerate(URGENCIES)}
_ALL = f"SELECT sid, {', '.join(COLUMNS)} FROM calls WHERE hold_role IS NOT NULL"


class Waiting(NamedTuple):
    sid: str
    kind: str
    roles: tuple[str, ...]
    urgency: str
    since: float
    tried: tuple[str, ...] = ()
    """Known only in the caller's own turn."""


def columns(call: Call) -> dict[str, Any]:
    place = call.place
    if not place or place.claimed_by or (place.offered and not call.ended):
        return _NOT_WAITING
    kind = CALLBACK if call.ended else DIALLING if call.state == DIALLING else DIALS if place.dials else HELD
    return dict(zip(COLUMNS, (kind, ",".join(place.roles), call.urgency, place.since), strict=True))


def order(each: Waiting) -> tuple[int, float, str]:
    return _RANK[each.urgency], each.since, each.sid


def in_order(db: Connection) -> list[Waiting]:
    """Those whom nobody has accepted: the most urgent first, then the longest waiting."""
    rows = direct.rows(db, _ALL)
    return sorted((Waiting(sid, kind, _roles(roles), *rest) for sid, kind, roles, *rest in rows), key=order)


@cache
def _roles(written: str) -> tuple[str, ...]:
    return tuple(written.split(","))
