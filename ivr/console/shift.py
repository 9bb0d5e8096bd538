"""The shift check. Staff see their own; supervisors see everyone's."""

from flask import flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from wtforms import BooleanField, Form, ValidationError

from ivr.console import forms, guard, roles
from ivr.current import service
from ivr.store import audit, supervision
from ivr.store.supervision import ShiftCheck
from ivr.triage.supervisor import is_body_temperature, shift_concerns

routes = guard.pages("shift")


class StartForm(Form):  # type: ignore[misc]
    temperature = forms.number("Temperature", 30, 113, needed=True, hint="°F or °C")
    oxygen = forms.number("Oxygen saturation", 50, 100, needed=True, hint="Percent")
    room_cleaned = BooleanField("The room has been cleaned")
    symptoms = forms.text("Symptoms", 300, hint="Leave empty if you have none")

    def validate_temperature(self, field: Form) -> None:
        if not field.errors and not is_body_temperature(field.data):
            raise ValidationError("Give 30 to 45 in Celsius, or 86 to 113 in Fahrenheit.")

    def check(self, now: float, name: str) -> ShiftCheck:
        degrees, oxygen, symptoms = self.temperature.data, int(self.oxygen.data), self.symptoms.data
        concerns = shift_concerns(
            degrees, oxygen, room_cleaned=self.room_cleaned.data, symptoms=bool(symptoms)
        )
        return ShiftCheck(now, name, degrees, oxygen, symptoms, ", ".join(concerns))


class SymptomsForm(Form):  # type: ignore[misc]
    symptoms = forms.text("What you have noticed", 300, needed=True)

    def check(self, now: float, name: str) -> ShiftCheck:
        return ShiftCheck(now, name, None, None, self.symptoms.data, "symptoms")


@routes.route("/shift", methods=["GET", "POST"])
def page() -> ResponseReturnValue:
    staff, now, posted = guard.staff(), service().clock(), request.form.get("act", "")
    both = {
        name: kind(request.form if name == posted else None, prefix=name)
        for name, kind in (("start", StartForm), ("report", SymptomsForm))
    }
    with service().engine.begin() as db:
        if posted in both and both[posted].validate():
            check = both[posted].check(now, staff.name)
            supervision.add_shift_check(db, check)
            audit.record(db, now, staff.name, "recorded a shift check")
            flash(
                f"Recorded. The supervisor is alerted: {check.concerns}." if check.concerns else "Recorded."
            )
            return redirect(url_for("shift.page"), 303)
        checks = supervision.latest_shift_checks(db, None if staff.role in roles.SUPERVISING else staff.name)
    return render_template("shift.html", forms=both, checks=checks), 422 if posted else 200


@routes.post("/shift/<int(max=2000000000):check>/seen")
def seen(check: int) -> ResponseReturnValue:
    guard.require(roles.SUPERVISING)
    name = guard.staff().name
    with service().engine.begin() as db:
        if supervision.see_shift_check(db, check, name):
            audit.record(db, service().clock(), name, "saw a shift alert")
        else:
            flash("Someone else has seen that alert already.")
    return redirect(url_for("shift.page"), 303)
