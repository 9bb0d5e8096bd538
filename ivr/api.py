"""The JSON API and the health check."""

import hmac
from typing import Any

from flask import Blueprint, request
from flask.typing import ResponseReturnValue
from sqlalchemy.exc import SQLAlchemyError

from ivr.call.turn import SPEAKERS, Event
from ivr.cases.summary import summary, timestamp
from ivr.current import service
from ivr.health import health
from ivr.store import calls

routes = Blueprint("api", __name__)
_DOWN = {"error": "the database cannot be reached"}


@routes.before_request
def require_token() -> ResponseReturnValue | None:
    if request.endpoint == "api.healthz":
        return None
    token = service().settings.api_token
    scheme, _, given = request.headers.get("Authorization", "").partition(" ")
    if token and scheme.lower() == "bearer" and hmac.compare_digest(given.encode(), token.encode()):
        return None
    return (
        {"error": "send the header 'Authorization: Bearer <IVR_API_TOKEN>'"},
        401,
        {"WWW-Authenticate": "Bearer"},
    )


@routes.errorhandler(SQLAlchemyError)
def database_is_down(_: SQLAlchemyError) -> ResponseReturnValue:
    return _DOWN, 503


@routes.get("/healthz")
def healthz() -> ResponseReturnValue:
    found = health(service())
    return found._asdict() if found.ok else (found._asdict() | _DOWN, 503)


@routes.get("/api/calls/<sid>")
def call(sid: str) -> ResponseReturnValue:
    # A program that polls must not take the callers' threads while the database is slow.
    return service().breaker.guard(_call, sid)


def _call(sid: str) -> ResponseReturnValue:
    with service().engine.connect() as db:
        if not sid.isprintable() or not (loaded := calls.load(db, sid)):
            return {"error": "no call has that CallSid"}, 404
        transcript = [_entry(at, event) for at, event in calls.events(db, sid)]
    return (
        {**summary(loaded.call, service().profile), "transcript": transcript},
        200,
        {"Cache-Control": "no-store"},
    )


def _entry(at: float, event: Event) -> dict[str, Any]:
    who = SPEAKERS.get(event.kind, "system")
    return {
        "at": timestamp(at),
        "who": who,
        "kind": event.kind,
        "text": event.text,
        "about": event.about or None,
    }
