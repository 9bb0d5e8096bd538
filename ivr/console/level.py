"""Changing the level, after seeing what it would have done to the last day's calls."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from flask import flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from wtforms import Form, HiddenField

from ivr.call.model import Call
from ivr.call.outcome import facts_to_decide
from ivr.cases.corrections import can_be_assessed
from ivr.console import forms, guard, roles
from ivr.console.display import response
from ivr.current import service
from ivr.dialog import Profile
from ivr.store import audit, status, views
from ivr.triage.conditions import has_no_patient
from ivr.triage.outcome import DISPATCHER, EMERGENCY, Outcome, handled_by

routes = guard.pages("level", roles.DIRECTING)

DAY = 24 * 3600
CHANGED = "changed the level"


@dataclass
class Preview:
    """Each pair of counts is of the same calls: as they went, and as they would go."""

    routes_were: Counter[str] = field(default_factory=Counter)
    routes: Counter[str] = field(default_factory=Counter)
    responses_were: Counter[str] = field(default_factory=Counter)
    responses: Counter[str] = field(default_factory=Counter)
    lacking: Counter[str] = field(default_factory=Counter)
    """Calls that lack an answer which the level needs, by the first such answer."""
    lacking_were: Counter[str] = field(default_factory=Counter)


def preview(calls: Iterable[Call], profile: Profile, level: int) -> Preview:
    counts, rules = Preview(), profile.rules
    for call in (call for call in calls if can_be_assessed(call, profile) and (call.outcome or call.ended)):
        if has_no_patient(facts := facts_to_decide(call, profile)):
            continue
        was = call.case.override.recommended if call.case and call.case.override else call.outcome
        progress = rules.progress(facts, level)
        decided = progress.urgency == EMERGENCY or rules.is_settled(facts, level)
        if not was or not (decided or progress.route == DISPATCHER):
            counts.lacking[
                profile.facts.label(progress.question)
                if progress.question
                else "none: the call was cut short"
            ] += 1
            counts.lacking_were[handled_by(was) if was else "undecided"] += 1
            continue
        outcome = rules.decide(facts, level) if decided else Outcome()
        counts.routes_were[handled_by(was)] += 1
        counts.routes[handled_by(outcome)] += 1
        if was.units and outcome.units:
            counts.responses_were[response(was)] += 1
            counts.responses[response(outcome)] += 1
    return counts


class LevelForm(Form):  # type: ignore[misc]
    was = HiddenField()
    reason = forms.text("Reason", 500, needed=True, hint="Kept in the audit trail")


@routes.route("/level", methods=["GET", "POST"])
def page() -> ResponseReturnValue:
    line = service()
    profile, now = line.profile, line.clock()
    wanted = request.args.get("to", type=int)
    form, problem = LevelForm(request.form), ""
    if wanted in profile.levels and request.method == "POST" and form.validate():
        if _change(form.was.data, wanted, form.reason.data):
            flash(f"New calls are now taken at level {wanted}, on every server.")
            return redirect(url_for("level.page"), 303)
        problem = "Not saved. The level was changed after your page was drawn. Check it, then try again."
    with line.engine.connect() as db:
        form.was.data = current = line.level(db)
        history = audit.entries(db, action=CHANGED, limit=10)
        counts = None
        if wanted in profile.levels and wanted != current:
            counts = preview(views.since(db, now - DAY, profile.name), profile, wanted)
    return render_template(
        "level.html",
        profile=profile,
        current=current,
        wanted=wanted,
        preview=counts,
        form=form,
        history=history,
        problem=problem,
    ), (409 if problem else 422 if form.errors else 200)


def _change(was: str, level: int, reason: str) -> bool:
    """False when the level is no longer the one that the director saw."""
    line = service()
    with line.engine.begin() as db:
        stored = status.read(db).get(name := status.level_name(line.profile.name))
        if str(line.level(db)) != was or not status.swap(db, name, stored, level):
            return False
        detail = f"From {was} to {level}: {reason}"
        audit.record(db, line.clock(), guard.staff().name, CHANGED, detail=detail)
    return True
