"""The pages that only the demo has: the sign-in link, a change of role, and the phone."""

import hmac
from dataclasses import dataclass
from typing import Any

from flask import Blueprint, abort, current_app, redirect, request, url_for
from flask.typing import ResponseReturnValue

from ivr.call.model import AGENCY, HOSPITAL
from ivr.call.questions import ON_HOLD
from ivr.console import guard, roles
from ivr.files import InputError
from ivr.simulator.line import LocalLine
from ivr.simulator.moves import make_move, read_move
from ivr.simulator.twilio import Leg
from ivr.store import accounts, duty

door = guard.pages("demo_door", allowed=None)
routes = guard.pages("demo")
files = Blueprint("demo_files", __name__, "static", template_folder="templates", url_prefix="/console/demo")

_SPEAKERS = {"say": "line", "speech": "you", "keys": "you", "silence": "you"}


@dataclass
class Visit:
    line: LocalLine
    key: str
    call: Leg | None = None
    calls: int = 0


def add_to(line: LocalLine, key: str) -> None:
    line.app.extensions["demo"] = Visit(line, key)
    line.app.config["CONSOLE_EXTRAS"] = ["demo/phone.html"]
    for blueprint in (door, routes, files):
        line.app.register_blueprint(blueprint)


def _visit() -> Visit:
    visit: Visit = current_app.extensions["demo"]
    return visit


@door.get("/demo/<key>")
def enter(key: str) -> ResponseReturnValue:
    if not hmac.compare_digest(key.encode(), _visit().key.encode()):
        abort(404, "That link is from another run. Use the one that `ivr demo` printed.")
    guard.start_session(f"demo.{roles.DIRECTOR}")
    return redirect(url_for("board.page"), 303)


@routes.post("/demo/role")
def change_role() -> ResponseReturnValue:
    if (role := request.form.get("role")) not in roles.ROLES:
        abort(400, "There is no such role.")
    with _visit().line.service.engine.begin() as db:
        duty.end(db, guard.staff().name, _visit().line.clock())
        accounts.sign_out(db, guard.staff())
    guard.start_session(f"demo.{role}")
    return redirect(url_for("board.page"), 303)


@routes.post("/demo/phone/dial")
def dial() -> dict[str, Any]:
    visit, wanted = _visit(), request.form.get("line")
    if visit.call:
        visit.call.hang_up()
    # A new number each time, or every call after the first would be a repeat caller's.
    visit.calls += 1
    visit.call = visit.line.call(
        f"+146355501{visit.calls % 100:02}", wanted if wanted in (AGENCY, HOSPITAL) else None
    )
    return phone()


@routes.post("/demo/phone/move")
def move() -> dict[str, Any]:
    try:
        made = read_move(request.form.get("typed", ""))
    except InputError as error:
        return {**phone(), "status": str(error).capitalize()}
    if call := _visit().call:
        make_move(call, made)
    return phone()


@routes.get("/demo/phone/live")
def phone() -> dict[str, Any]:
    if not (call := _visit().call):
        return {"live": False, "status": "Call the line, and watch your call arrive.", "events": []}
    events = [
        {"who": _SPEAKERS[event.kind], "text": event.text or "(silence)", "language": event.language}
        for event in list(call.events)
        if event.kind in _SPEAKERS
    ]
    several_keys = bool(call.gather and "numDigits" not in call.gather.attributes)
    return {
        "live": not call.over,
        "sid": call.sid,
        "status": _status(call),
        "events": events,
        "severalKeys": several_keys,
    }


def _status(call: Leg) -> str:
    if call.over:
        return "The call is over."
    if call.partner:
        return f"Connected. They were told: {call.partner.heard or 'nothing'}"
    return "On hold." if call.ask == ON_HOLD else "Your turn." if call.gather else "Ringing."
