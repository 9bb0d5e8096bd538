"""A small form for each of the supervisor's rules, and what each decision does to a case."""

from typing import ClassVar

from wtforms import BooleanField, Form

from ivr.cases import casework, corrections
from ivr.console import forms
from ivr.service import Change
from ivr.triage import supervisor
from ivr.triage.outcome import DISPATCHER, EMERGENCY, URGENCIES, handled_by
from ivr.triage.supervisor import Advice, Origin, Units

DECISIONS = {
    "full_response": "Full fire and EMS response, no police",
    "all_go": "Everyone goes",
    "clear_fire": "Clear fire",
    "clear_medic": "Clear the zone medic",
    "upgrade": "Upgrade to top priority and add a supervisor",
    "add_supervisor": "Add a supervisor",
    "downgrade": "Downgrade, and cancel the zone medic and fire",
    "no_change": "Leave it as it is",
    "hold": "Hold the call",
    "send_closest": "Send the closest unit",
    "no_hold": "Do not hold it",
    "commercial": "Give it to a commercial ambulance",
    "keep": "Keep it for our own units",
}


class Tool(Form):  # type: ignore[misc]
    title: ClassVar[str]
    purpose: ClassVar[str]
    decisions: ClassVar[tuple[str, ...]]

    def advice(self) -> Advice:
        raise NotImplementedError

    def complete_for(self, decision: str) -> bool:
        """Whether the log has all that it needs of this decision. If not, the fields say what is missing."""
        return True

    def details(self) -> dict[str, str]:
        """What was entered, by label, for the log."""
        entered = {field.label.text: field.data for field in self if field.data is not False}
        return {
            label: "yes" if value is True else f"{value:g}" if isinstance(value, float) else value
            for label, value in entered.items()
            if value not in (None, "")
        }


class WhoGoes(Tool):
    title = "Who should still go"
    purpose = "For a top-priority call that needs PPE: keep as few people exposed as the patient allows."
    decisions = ("full_response", "all_go", "clear_fire", "clear_medic")

    fire_minutes = forms.number("Fire unit", 0, 240, hint="Minutes to scene")
    ambulance_minutes = forms.number("Ambulance", 0, 240, hint="Empty if not sent")
    medic_minutes = forms.number("Zone medic", 0, 240, hint="Empty if not sent")
    cardiac_arrest = BooleanField("Cardiac arrest")
    full_ppe = BooleanField("Full PPE is needed")
    same_station = BooleanField("The ambulance and fire leave the same station")
    fire_is_als = BooleanField("The fire unit is ALS")
    ambulance_is_als = BooleanField("The ambulance is ALS")
    needs_hands = BooleanField("Fire is needed for hands")
    needs_als = BooleanField("The patient needs ALS")
    needs_more_als = BooleanField("More than one ALS unit is needed")

    def validate(self) -> bool:
        valid: bool = super().validate()
        if (
            valid
            and self.fire_minutes.data is None
            and not (self.cardiac_arrest.data or self.same_station.data)
        ):
            self.fire_minutes.errors.append(forms.NEEDED)
            return False
        return valid

    def advice(self) -> Advice:
        return supervisor.who_should_go(Units(**self.data))


class Upgrade(Tool):
    title = "Upgrade"
    purpose = "Whether a call needs top priority, or a supervisor on scene."
    decisions = ("upgrade", "add_supervisor", "no_change")

    severe = BooleanField("Severe injury or illness")
    missed_arrest = BooleanField("A cardiac arrest that was not dispatched as one")
    several_patients = BooleanField("Several patients")
    intubation = BooleanField("A rapid intubation is likely")
    trouble = BooleanField("Trouble with staff, patient or family")

    def advice(self) -> Advice:
        return supervisor.upgrade(**self.data)


class WithOrigin(Tool):
    fire_or_police = BooleanField("Fire or police raised the call")
    they_agree = BooleanField("Their supervisor, or a unit on scene, has agreed")

    def origin(self) -> Origin:
        return Origin(self.fire_or_police.data, self.they_agree.data)


class Downgrade(WithOrigin):
    title = "Downgrade"
    purpose = "The watch list: calls that may not need the zone medic and fire."
    decisions = ("downgrade", "no_change")

    problem = forms.choice("The problem", {**supervisor.WATCH_LIST, "other": "Something else"})

    def advice(self) -> Advice:
        return supervisor.downgrade(self.problem.data, self.origin())


class Hold(WithOrigin):
    title = "Hold"
    purpose = "Which calls may wait for more news, and which may never be held."
    decisions = ("hold", "send_closest", "no_hold")

    situation = forms.choice(
        "The call",
        {
            "alarm": "A medical alarm; contact not yet tried",
            "alarm_no_contact": "A medical alarm; tried, and no contact",
            "alarm_contact": "A medical alarm; contact made",
            "asleep": "Someone asleep in a car or by the road; police have not advised",
            "asleep_advised": "Someone asleep in a car or by the road; police have advised",
            "other": "Something else",
        },
    )

    def advice(self) -> Advice:
        return supervisor.hold(self.situation.data, self.origin())


class Commercial(WithOrigin):
    title = "Commercial transport"
    purpose = "Offer a medical facility's call to a commercial ambulance, and keep the log."
    decisions = ("commercial", "keep")
    logged = ("company", "age", "sex", "weight", "location", "complaint")

    from_facility = BooleanField("The call is from a medical facility")
    severe = BooleanField("The injury or illness is severe")
    company = forms.text("Company", 100)
    age = forms.number("Age", 0, 120)
    sex = forms.text("Sex", 20)
    weight = forms.text("Weight", 20, hint="With its unit")
    location = forms.text("Location", 300)
    complaint = forms.text("Complaint", 300)

    def advice(self) -> Advice:
        return supervisor.commercial_transport(
            self.origin(), from_facility=self.from_facility.data, severe=self.severe.data
        )

    def complete_for(self, decision: str) -> bool:
        missing = [name for name in self.logged if decision == "commercial" and self[name].data in (None, "")]
        for name in missing:
            self[name].errors.append("The company and the log need this.")
        return not missing


TOOLS: dict[str, type[Tool]] = {
    "who-goes": WhoGoes,
    "upgrade": Upgrade,
    "downgrade": Downgrade,
    "hold": Hold,
    "commercial": Commercial,
}


def carry_out(change: Change, by: str, decision: str, why: str) -> None:
    """Units are sent and cancelled in the dispatch software. This keeps the case in step with that."""
    call = change.call
    corrections.check_open(call)
    rank = URGENCIES.index(call.urgency)
    if decision == "upgrade" and call.urgency != EMERGENCY:
        corrections.override(change, by, DISPATCHER, EMERGENCY, why)
    elif decision == "downgrade" and rank:
        route = handled_by(call.outcome) if call.outcome else DISPATCHER
        corrections.override(change, by, route, URGENCIES[rank - 1], why)
    elif decision == "commercial" and casework.awaits_vehicle(call):
        casework.assign_vehicle(change, by)
    if decision in (*Hold.decisions, "upgrade", "commercial"):
        casework.set_hold(change, held=decision == "hold")
