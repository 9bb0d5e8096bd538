"""The forms on a case's page. Each does one act to the case, inside the change's transaction."""

from typing import ClassVar, NamedTuple

from wtforms import BooleanField, Form, HiddenField, SelectField, ValidationError

from ivr.call.hearing import phone_number
from ivr.call.model import Call
from ivr.cases import casework, corrections
from ivr.console import forms, roles
from ivr.console.display import ROUTE_NAMES
from ivr.console.duty_phone import known_phones
from ivr.files import InputError
from ivr.service import Change, Service
from ivr.store import accounts, supervision
from ivr.store.accounts import Staff
from ivr.store.supervision import Decision
from ivr.triage.facts import Value
from ivr.triage.outcome import (
    CLINICIAN,
    DISPATCHER,
    EMERGENCY,
    ROUTINE,
    SELF_CARE,
    TELEHEALTH,
    URGENT,
    handled_by,
)

OVERRIDES = {
    f"{route}/{urgency}": f"{urgency.capitalize()}, {ROUTE_NAMES[route].lower()}"
    for route, urgency in (
        (DISPATCHER, EMERGENCY),
        *((route, urgency) for urgency in (URGENT, ROUTINE) for route in (DISPATCHER, CLINICIAN, TELEHEALTH)),
        (SELF_CARE, ROUTINE),
    )
}


class Desk(NamedTuple):
    """Who is acting, on which line."""

    staff: Staff
    service: Service
    duty_phone: str | None

    def phones(self) -> list[str]:
        """The one that they are on duty with comes first, and then the one last used."""
        known = known_phones(self.staff, self.service.settings.roster)
        known.sort(key=lambda phone: phone != self.staff.desk)
        return list(dict.fromkeys(filter(None, (self.duty_phone, *known))))


class Act(Form):  # type: ignore[misc]
    action: ClassVar[str]
    """For the audit trail."""
    allowed: ClassVar[tuple[str, ...]] = roles.ROLES
    desk: Desk
    detail = ""
    """Also for the audit trail, so it must say nothing about the patient."""

    def prepare(self, desk: Desk, call: Call) -> None:
        self.desk, self.by = desk, desk.staff.name

    def apply(self, change: Change) -> str | None:
        """Gives what to tell the person, where the page will not show it."""
        raise NotImplementedError


class WithPhone(Act):
    phone = SelectField("On phone")

    def prepare(self, desk: Desk, call: Call) -> None:
        super().prepare(desk, call)
        self.phones = self.phone.choices = desk.phones()

    def remember_phone(self, change: Change) -> str:
        self.detail = str(self.phone.data)
        accounts.touch(change.db, self.desk.staff, change.now, desk=self.detail)
        return self.detail


class Take(WithPhone):
    action = "took the call"

    def apply(self, change: Change) -> str:
        casework.take(change, self.by, self.remember_phone(change))
        when = "now" if change.line.can_hold() else "when the caller's current question or ringing ends"
        return f"Your phone will ring {when}. Press 1 to accept."


class CallBack(WithPhone):
    action = "called back"

    def apply(self, change: Change) -> str:
        number = change.call.callback_number or ""
        if number.startswith("+") and change.line.can_hold():
            casework.call_back(change, self.by, self.remember_phone(change))
            return "Your phone will ring now. Press 1 to ring the patient."
        casework.call_back(change, self.by, None)
        return f"Dial {number} on your own phone. The callback is recorded."


class Note(Act):
    action = "added a note"
    text = forms.text("Note", 2000, needed=True, lines=True)

    def apply(self, change: Change) -> None:
        casework.add_note(change, self.by, self.text.data)


class Contact(Act):
    action = "changed the address or number"
    location = forms.text("Address", 300)
    callback_number = forms.text("Callback number", 30)
    confirmed = BooleanField("I have checked this address with the caller")
    location_was = HiddenField()
    callback_number_was = HiddenField()

    def prepare(self, desk: Desk, call: Call) -> None:
        super().prepare(desk, call)
        for name, known in (
            ("location", call.details.get("location")),
            ("callback_number", call.callback_number),
        ):
            if not self[name].raw_data:
                self[name].data = self[f"{name}_was"].data = known or ""

    def _number(self) -> str | None:
        return phone_number(self.callback_number.data, self.desk.service.profile.file.agency.country)

    def validate_callback_number(self, field: Form) -> None:
        if field.data and field.data != self.callback_number_was.data and not self._number():
            raise ValidationError("No phone has that number.")

    def apply(self, change: Change) -> None:
        entered = {"location": self.location.data, "callback_number": self._number() or ""}
        # A field that was left alone must not overwrite what the caller has said since.
        changes = {
            name: text for name, text in entered.items() if self[name].data != self[f"{name}_was"].data
        }
        if self.confirmed.data:
            changes["location"] = self.location.data
        casework.set_contact(change, self.by, changes)


class OnFact(Act):
    action = "set a fact"
    fact = HiddenField()

    def validate_fact(self, field: Form) -> None:
        if field.data not in self.desk.service.profile.facts:
            raise ValidationError("The profile has no such fact.")


class Fact(OnFact):
    """An answer that was clicked, or a number. An empty value makes the fact unknown."""

    value = forms.text("Answer", 500)

    def _value(self) -> Value | None:
        facts = self.desk.service.profile.facts
        return facts.clean_value(self.fact.data, self.value.data) if self.value.data else None

    def validate_value(self, _: Form) -> None:
        if self.fact.errors:
            return
        try:
            self._value()
        except InputError as error:
            label = self.desk.service.profile.facts.label(self.fact.data)
            raise ValidationError(f"The {error.message.replace(self.fact.data, label, 1)}.") from error

    def apply(self, change: Change) -> None:
        corrections.correct(change, self.by, self.fact.data, self._value())


class Answer(OnFact):
    """An answer that was typed: a key's number, or the caller's words."""

    words = forms.text("Typed answer", 500, needed=True)

    def apply(self, change: Change) -> None:
        corrections.take_typed(change, self.by, self.fact.data, self.words.data)


class Close(Act):
    action = "closed the case"
    closure = forms.choice("Disposition")
    note = forms.text("Closing note", 2000, hint="Optional")

    def prepare(self, desk: Desk, call: Call) -> None:
        super().prepare(desk, call)
        clinical = desk.service.profile.file.closures if desk.staff.role in roles.CLINICAL else []
        self.scripts = {closure.label: closure.script for closure in clinical}
        self.closure.choices = list(dict.fromkeys([*self.scripts, *casework.CLOSURES]))

    def apply(self, change: Change) -> None:
        casework.close(change, self.by, self.closure.data, self.note.data)


class Reopen(Act):
    action = "reopened the case"

    def apply(self, change: Change) -> None:
        casework.reopen(change, self.by)


class Override(Act):
    action = "overrode the recommendation"
    allowed = roles.SUPERVISING
    outcome = SelectField("Your decision", choices={"": "Choose…", **OVERRIDES})
    reason = forms.text("Reason", 500, needed=True)

    def validate_outcome(self, field: Form) -> None:
        if not field.data:
            raise ValidationError("Choose one.")

    def apply(self, change: Change) -> None:
        route, urgency = self.outcome.data.split("/")
        known = change.call.outcome
        if known and (handled_by(known), known.urgency) == (route, urgency):
            raise casework.Refused("That is the outcome already.")
        advised = corrections.override(change, self.by, route, urgency, self.reason.data).recommended
        both = f"{handled_by(advised)}/{advised.urgency}", self.outcome.data
        supervision.add_decision(
            change.db,
            Decision(change.now, self.by, "outcome", *both, change.call.sid, "", {}, self.reason.data),
        )


class UpgradeDischarge(Act):
    action = "upgraded the discharge"
    allowed = roles.SUPERVISING

    def apply(self, change: Change) -> None:
        casework.upgrade_discharge(change, self.by)


class Vehicle(Act):
    action = "assigned a vehicle"

    def apply(self, change: Change) -> None:
        casework.assign_vehicle(change, self.by)


ACTS: dict[str, type[Act]] = {
    "take": Take,
    "call_back": CallBack,
    "note": Note,
    "contact": Contact,
    "fact": Fact,
    "answer": Answer,
    "close": Close,
    "reopen": Reopen,
    "override": Override,
    "upgrade_discharge": UpgradeDischarge,
    "vehicle": Vehicle,
}
