"""Saving and finding calls. A save fails if the call has changed since it was loaded, so turns never mix."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from sqlalchemy import Connection, insert, select, update
from sqlalchemy.exc import IntegrityError

from ivr.call.deadlines import next_look
from ivr.call.model import Call
from ivr.call.turn import Event
from ivr.cases.summary import stage
from ivr.store import direct, waiting
from ivr.store.call_json import from_json
from ivr.store.tables import calls, turns
from ivr.triage.conditions import has_no_patient
from ivr.triage.outcome import INFORMATION, SELF_CARE, TELEHEALTH

FOR_EVER = 1e12
# In the column `screen`, so that reports can tell these calls from patients.
NO_PATIENT = "no_patient"
# A case that staff spoke to and did not close stays on the board this long.
BOARD_SECONDS = 3600

_LOAD = "SELECT version, state FROM calls WHERE sid = :sid"
_ADD = insert(calls)
_SAVE = "UPDATE calls SET version = :version, state = :state{} WHERE sid = :sid AND version = :version - 1"
_ADD_TURN = (
    "INSERT INTO turns (call_sid, version, at, request, reply, events)"
    " SELECT :sid, :version, :at, :request, :reply, :events"
)
_FROM_NUMBER = (
    "SELECT sid, sent_home FROM calls WHERE number = :number AND started >= :since"
    " ORDER BY started DESC LIMIT 100"
)
_REPLY = "SELECT reply FROM turns WHERE call_sid = :sid AND request = :request ORDER BY version DESC LIMIT 1"
_DUE = "SELECT sid FROM calls WHERE next_look <= :now ORDER BY next_look LIMIT 100"


class Conflict(Exception):
    """Another request changed the call first."""


class Loaded(NamedTuple):
    call: Call
    version: int
    state: str
    columns: dict[str, Any]


class Entry(NamedTuple):
    """What one change adds to a call's record."""

    at: float
    events: list[Event]
    request: str | None = None
    reply: str | None = None


def columns(call: Call) -> dict[str, Any]:
    """What is copied from a call into columns, for finding and counting calls."""
    outcome, transfer = call.outcome, call.transfer
    home = outcome and outcome.route in (SELF_CARE, TELEHEALTH) and outcome.disposition != INFORMATION
    return {
        "number": call.number,
        "stage": stage(call),
        "route": outcome and outcome.route,
        "urgency": outcome and outcome.urgency,
        "disposition": outcome and outcome.disposition,
        "screen": NO_PATIENT if has_no_patient(call.facts) else outcome and outcome.screen,
        "sent_home": (call.advised or call.started) if home else None,
        "waited": call.joined - transfer.since if call.joined and transfer else None,
        "abandoned": bool(
            call.ended and not call.joined and (call.wanted_a_person or (call.callback and not call.advised))
        ),
        **waiting.columns(call),
        "next_look": next_look(call),
        "board_until": _board_until(call),
    }


def _board_until(call: Call) -> float | None:
    case = call.case
    awaits_dispatch = case and not case.closed and (case.vehicle_due or "held" in call.flags)
    if not call.ended or call.callback_due or awaits_dispatch:
        return FOR_EVER
    return max(call.ended, call.joined or 0) + BOARD_SECONDS if case and not case.closed else None


def load(db: Connection, sid: str) -> Loaded | None:
    if (row := direct.first(db, _LOAD, sid=sid)) is None:
        return None
    version, state = row
    call = from_json(state)
    return Loaded(call, version, state, columns(call))


def save(
    db: Connection, call: Call, state: str, loaded: Loaded | None, entry: Entry, *, last: bool = False
) -> None:
    """Save the call and its turn. Raises Conflict unless the call is still as it was loaded.

    `last` is as in `direct.run`.
    """
    if loaded is None:
        _add(db, call, state)
        add_turn(db, call.sid, 1, entry)
        return
    # Only changed columns are written, so that the others' indexes need no update.
    changed = {name: value for name, value in columns(call).items() if value != loaded.columns[name]}
    if changed.keys() & waiting.COLUMNS:
        # Release 1 left them empty for a caller who was dialling.
        changed |= waiting.columns(call)
    sql = _SAVE.format("".join(f", {name} = :{name}" for name in changed))
    values = {**changed, **_turn(call.sid, loaded.version + 1, entry), "state": state}
    # PostgreSQL can save the call and add its turn in one trip to the server.
    together = db.dialect.name == "postgresql"
    if together:
        sql = f"WITH saved AS ({sql} RETURNING sid) {_ADD_TURN} FROM saved"
    if not direct.run(db, sql, values, last=last and together).rowcount:
        raise Conflict
    if not together:
        direct.run(db, _ADD_TURN, values)


def _add(db: Connection, call: Call, state: str) -> None:
    fixed = {name: getattr(call, name) for name in ("sid", "started", "line", "profile", "level")}
    try:
        db.execute(_ADD, {**fixed, **columns(call), "erased": False, "version": 1, "state": state})
    except IntegrityError as error:
        raise Conflict from error


def add_turn(db: Connection, sid: str, version: int, entry: Entry) -> None:
    direct.run(db, _ADD_TURN, _turn(sid, version, entry))


def _turn(sid: str, version: int, entry: Entry) -> dict[str, object]:
    return {**entry._asdict(), "sid": sid, "version": version, "events": json.dumps(entry.events)}


def reply_to(db: Connection, sid: str, request: str) -> str | None:
    """The reply that this same request got before, if any."""
    row = direct.first(db, _REPLY, sid=sid, request=request)
    return row[0] if row else None


def events(db: Connection, sid: str) -> Iterator[tuple[float, Event]]:
    rows = db.execute(
        select(turns.c.at, turns.c.events).where(turns.c.call_sid == sid).order_by(turns.c.version)
    )
    return ((at, Event(*event)) for at, written in rows for event in json.loads(written))


def from_number(db: Connection, number: str, since: float) -> list[tuple[str, float | None]]:
    """The latest calls from a number, newest first, each with when it was sent to home care or telehealth."""
    return list(direct.rows(db, _FROM_NUMBER, number=number, since=since))


def due_a_look(db: Connection, now: float) -> list[str]:
    """The calls with a deadline that has passed."""
    return [sid for (sid,) in direct.rows(db, _DUE, now=now)]


def look_later(db: Connection, sid: str, when: float) -> None:
    db.execute(update(calls).where(calls.c.sid == sid).values(next_look=when))
