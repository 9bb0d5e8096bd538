"""The supervisor's pages: get advice, then record a decision, with or without a case."""

from typing import Any

from flask import Response, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import Connection
from wtforms import Form, HiddenField

from ivr.call.model import AGENCY, HOSPITAL, Call
from ivr.cases import casework
from ivr.cases.briefing import reason
from ivr.cases.summary import timestamp
from ivr.console import cases, export, forms, guard, roles
from ivr.console.acts import OVERRIDES
from ivr.console.tool_forms import DECISIONS, TOOLS, Commercial, Tool, carry_out
from ivr.current import service
from ivr.service import Change
from ivr.store import audit, supervision
from ivr.store.supervision import Decision
from ivr.triage.supervisor import Advice

routes = guard.pages("tools", roles.SUPERVISING)

LOG_COLUMNS = [name.capitalize() for name in Commercial.logged]
MOST_EXPORTED = 50_000


class Decide(Form):  # type: ignore[misc]
    advised = HiddenField()
    decision = forms.choice("Your decision")
    reason = forms.text("Reason", 500, hint="Needed when you decide otherwise")
    reference = forms.text("Incident", 60, hint="Its number in your dispatch software")


@routes.context_processor
def names() -> dict[str, Any]:
    return {"TOOLS": TOOLS, "DECISIONS": DECISIONS | OVERRIDES, "LOG_COLUMNS": LOG_COLUMNS}


@routes.get("/supervisor")
def index() -> str:
    with service().engine.begin() as db:
        audit.record_viewing(db, service().clock(), guard.staff().name, "viewed the supervisor's logs")
        return render_template(
            "supervisor.html",
            decisions=supervision.latest_decisions(db, 50),
            transports=supervision.latest_decisions(db, 50, decided="commercial"),
        )


@routes.get("/supervisor/commercial.csv")
def commercial_log() -> Response:
    with service().engine.connect() as db:
        log = supervision.latest_decisions(db, MOST_EXPORTED, decided="commercial")
    return export.download(
        "commercial-transport",
        ["at", "by", "call_sid", "incident", *Commercial.logged],
        (
            [
                timestamp(each.at),
                each.name,
                each.call_sid,
                each.reference,
                *map(each.details.get, LOG_COLUMNS),
            ]
            for each in log
        ),
    )


@routes.route("/supervisor/<name>", methods=["GET", "POST"])
def tool(name: str) -> ResponseReturnValue:
    if name not in TOOLS:
        abort(404, "There is no such tool.")
    call = cases.load(sid)[0] if (sid := request.args.get("case")) else None
    form = TOOLS[name](request.form or None, data=_known_from(call) if call else None)
    decide = Decide(request.form)
    decide.decision.choices = {each: DECISIONS[each] for each in form.decisions}

    def page(status: int, advice: Advice | None = None, problem: str = "") -> tuple[str, int]:
        shown = cases.load(call.sid)[0] if call else None
        about = reason(shown, service().profile) if shown else ""
        return render_template(
            "tool.html",
            name=name,
            form=form,
            decide=decide,
            advice=advice,
            call=shown,
            about=about,
            problem=problem,
        ), status

    if request.method != "POST":
        return page(200)
    if not form.validate():
        return page(422)
    advice = form.advice()
    recording = "record" in request.form
    if decide.advised.data != advice.decision:
        decide.advised.data = decide.decision.data = advice.decision
        changed = "Not recorded. The advice changed with what you entered. Check it, then record it."
        return page(409, advice, changed) if recording else page(200, advice)
    if not recording:
        return page(200, advice)
    if not _is_complete(form, decide, on_a_case=bool(call)):
        return page(422, advice)
    try:
        _record(name, form, decide, advice, call)
    except casework.Refused as refusal:
        return page(409, advice, f"Not recorded. {refusal}")
    flash(f"Recorded: {DECISIONS[decide.decision.data].lower()}.")
    return redirect(url_for("cases.page", sid=call.sid) if call else url_for("tools.index"), 303)


def _known_from(call: Call) -> dict[str, Any]:
    age = call.facts.get("age")
    return {
        "fire_or_police": call.line == AGENCY,
        "from_facility": call.line == HOSPITAL,
        "age": int(age) if isinstance(age, int | float) else None,
        "location": call.details.get("location") or call.details.get("hospital"),
        "complaint": call.details.get("diagnosis") or reason(call, service().profile),
    }


def _is_complete(form: Tool, decide: Decide, *, on_a_case: bool) -> bool:
    decide.validate()
    if decide.decision.data != decide.advised.data and not decide.reason.data:
        decide.reason.errors.append("Say why you are deciding otherwise.")
    if not on_a_case and not decide.reference.data:
        decide.reference.errors.append(forms.NEEDED)
    return form.complete_for(decide.decision.data) and not decide.errors


def _record(name: str, form: Tool, decide: Decide, advice: Advice, call: Call | None) -> None:
    by, decided, why = guard.staff().name, decide.decision.data, decide.reason.data
    sid = call.sid if call else None
    decision = Decision(
        service().clock(), by, name, advice.decision, decided, sid, decide.reference.data, form.details(), why
    )

    def log(db: Connection) -> None:
        supervision.add_decision(db, decision)
        action = "overrode the advice" if decision.overridden else "followed the advice"
        audit.record(db, decision.at, by, action, sid, form.title)

    def on_the_case(change: Change) -> None:
        against = f" The advice was: {DECISIONS[advice.decision].lower()}." if decision.overridden else ""
        change.note("note", f"{DECISIONS[decided]}.{against}{f' Reason: {why}' if why else ''}", by)
        carry_out(change, by, decided, why or advice.reasons[0])
        log(change.db)

    if sid:
        cases.change_case(sid, on_the_case)
    else:
        with service().engine.begin() as db:
            log(db)
