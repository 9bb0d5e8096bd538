"""A case's page, and assist mode."""

import re
import secrets
from collections.abc import Callable
from typing import Any, TypeVar

from flask import Response, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import Connection

from ivr.call.model import ASSIST, Call
from ivr.cases import casework, corrections, remarks
from ivr.cases.summary import summary
from ivr.console import guard
from ivr.console.acts import ACTS, Act, Desk
from ivr.console.board import unchanged
from ivr.console.facts import advice_to_give, fact_rows, next_question
from ivr.console.tool_forms import TOOLS
from ivr.current import service
from ivr.service import Change
from ivr.store import audit, calls, duty, views
from ivr.triage.conditions import has_no_patient

routes = guard.pages("cases")
Result = TypeVar("Result")


def _row_state(db: Connection, sid: str) -> views.RowState:
    if not re.fullmatch(r"[\w-]{1,64}", sid, re.ASCII) or not (row_state := views.row_state(db, sid)):
        abort(404, "No call has that id.")
    return row_state


def load(sid: str) -> tuple[Call, views.RowState]:
    """Loads a case, and records in the audit trail who saw it."""
    with service().engine.begin() as db:
        row_state = _row_state(db, sid)
        loaded = calls.load(db, sid) or abort(404)
        audit.record_viewing(db, service().clock(), guard.staff().name, audit.VIEWED, sid)
    return loaded.call, row_state


def change_case(sid: str, act: Callable[[Change], Result]) -> Result:
    """Do what the posted form asks, unless someone else has changed the case. Raises casework.Refused."""

    def signed(change: Change) -> Result:
        if _row_state(change.db, sid).erased:
            raise casework.Refused("This call's details have been erased, so it cannot be changed.")
        casework.sign(change, guard.staff().name, request.form.get("revision", -1, int))
        return act(change)

    return service().change(sid, signed)


def _desk() -> Desk:
    with service().engine.connect() as db:
        shift = duty.find(db, guard.staff().name)
    return Desk(guard.staff(), service(), shift.phone if shift else None)


def _form(name: str, desk: Desk, call: Call, *, posted: bool = False) -> Act:
    form = ACTS[name](request.form if posted else None, prefix=name)
    form.prepare(desk, call)
    return form


def _shown(sid: str, posted: dict[str, Act]) -> dict[str, Any]:
    call, row_state = load(sid)
    profile, desk = service().profile, _desk()
    with service().engine.connect() as db:
        events = list(calls.events(db, sid))
        can_ring = service().can_hold(db)
    assessable = corrections.can_be_assessed(call, profile) and not row_state.erased
    return {
        "call": call,
        "version": row_state.version,
        "erased": row_state.erased,
        "summary": summary(call, profile),
        "profile": profile,
        "shown_code": profile.text_values(call.facts, call.outcome, call.level, None)["code"]
        if call.outcome
        else "",
        "own_words": remarks.own_words(call, profile),
        "no_patient": has_no_patient(call.facts),
        "events": events,
        "facts": fact_rows(call, profile, events),
        "assessable": assessable,
        "question": next_question(call, profile) if assessable else None,
        "advice": advice_to_give(call, profile),
        "override": corrections.override_in_force(call),
        "casework": casework,
        "TOOLS": TOOLS,
        "can_ring": can_ring,
        "posted": next(iter(posted), None),
        "forms": {name: posted.get(name) or _form(name, desk, call) for name in ACTS},
    }


@routes.get("/cases/<sid>")
def page(sid: str) -> str:
    return render_template("case.html", **_shown(sid, {}))


@routes.get("/cases/<sid>/live")
def live(sid: str) -> Response:
    with service().engine.connect() as db:
        if same := unchanged(str(_row_state(db, sid).version)):
            return same
    shown = _shown(sid, {})
    response = Response(render_template("case/all.html", **shown))
    response.set_etag(str(shown["version"]))
    return response


@routes.post("/cases/<sid>")
def act(sid: str) -> ResponseReturnValue:
    if (name := request.form.get("act", "")) not in ACTS:
        abort(400, "The form names no act.")
    guard.require(ACTS[name].allowed)
    form = _form(name, _desk(), load(sid)[0], posted=True)

    def apply(change: Change) -> str | None:
        message = form.apply(change)
        audit.record(change.db, change.now, form.by, form.action, sid, form.detail)
        return message

    try:
        if not form.validate():
            return render_template("case.html", **_shown(sid, {name: form})), 422
        if message := change_case(sid, apply):
            flash(message)
    except corrections.NotUnderstood:
        form.words.errors.append("That was not understood as an answer. Put it another way, or use a button.")
        return render_template("case.html", **_shown(sid, {name: form})), 422
    except casework.Refused as refusal:
        return render_template("case.html", **_shown(sid, {name: form}), problem=f"Not saved. {refusal}"), 409
    return redirect(url_for("cases.page", sid=sid), 303)


@routes.post("/assist")
def assist() -> ResponseReturnValue:
    sid, name = f"AS{secrets.token_hex(16)}", guard.staff().name

    def start(change: Change) -> None:
        casework.start_assist(change, name)
        audit.record(change.db, change.now, name, "opened a case in assist mode", sid)

    service().change(sid, start, lambda db: service().new_call(db, sid, None, ASSIST))
    return redirect(url_for("cases.page", sid=sid), 303)
