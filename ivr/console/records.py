"""Looking back: past calls, and the audit trail."""

from flask import render_template, request
from flask.typing import ResponseReturnValue
from wtforms import Form

from ivr.call.hearing import phone_number
from ivr.cases.briefing import reason
from ivr.console import forms, guard, passwords, roles
from ivr.current import service
from ivr.store import audit, views
from ivr.store.calls import FOR_EVER

routes = guard.pages("records")
PAGE = 50


class FindCalls(Form):  # type: ignore[misc]
    number = forms.text("Caller's number", 30)


class FindEntries(Form):  # type: ignore[misc]
    user = forms.text("Name", 40)
    case = forms.text("Case id", 64)


def _before() -> float:
    """Where the last page stopped."""
    before = request.args.get("before", 0.0, float)
    return before if 0 < before < FOR_EVER else 0


@routes.route("/calls", methods=["GET", "POST"])
def calls() -> ResponseReturnValue:
    """A search is posted, which keeps the number out of proxies' logs."""
    line, form = service(), FindCalls(request.form)
    number = phone_number(form.number.data, line.profile.file.agency.country) if form.validate() else None
    if form.number.data and not number:
        form.number.errors.append("No phone has that number.")
    with line.engine.begin() as db:
        found = [] if form.errors else views.latest(db, _before() or FOR_EVER, number, PAGE)
        audit.record_viewing(
            db, line.clock(), guard.staff().name, "searched calls" if number else "listed calls"
        )
    rows = [(call, "Details erased" if erased else reason(call, line.profile)) for call, erased in found]
    more = len(rows) == PAGE and not number
    return render_template("calls.html", form=form, rows=rows, more=more), 422 if form.errors else 200


@routes.get("/audit")
def trail() -> ResponseReturnValue:
    guard.require(roles.SUPERVISING)
    form = FindEntries(request.args)
    form.validate()
    name = passwords.plain_name(form.user.data)
    with service().engine.begin() as db:
        audit.record_viewing(db, service().clock(), guard.staff().name, "viewed the audit trail")
        entries = audit.entries(db, name=name, call_sid=form.case.data, before=int(_before()), limit=PAGE)
    return render_template("audit.html", form=form, entries=entries, more=len(entries) == PAGE)
