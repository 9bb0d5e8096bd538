"""Where a call belongs on the board, and its row there."""

from functools import cached_property

from flask import get_template_attribute
from markupsafe import Markup

from ivr.call.callbacks import TRIES
from ivr.call.line import ADVICE
from ivr.call.model import Call
from ivr.call.turn import scene
from ivr.cases import casework, remarks
from ivr.cases.briefing import reason
from ivr.console.display import is_being_called_back, known_urgency
from ivr.dialog import Profile
from ivr.triage.outcome import EMERGENCY, ROUTINE, URGENCIES, may_end_alone

SECTIONS = ("waiting", "screening", "callbacks", "supervisor", "with_staff")
WAITING, SCREENING, CALLBACKS, SUPERVISOR, WITH_STAFF = SECTIONS


class Row:
    def __init__(self, call: Call, section: str, profile: Profile) -> None:
        self.call, self.section, self.profile = call, section, profile
        self.sid, self.urgency = call.sid, known_urgency(call)
        self.emergency = self.urgency == EMERGENCY and not is_being_called_back(call)
        self.since = call.transfer.since if call.transfer and section == WAITING else call.started
        self.is_message = remarks.left_a_message(call)
        self.due: float | None = None
        self.overdue = self.by_hand = self.not_reached = False
        if call.transfer and section == WAITING:
            self.overdue = call.transfer.overdue
        elif call.callback and section == CALLBACKS:
            self.due, self.overdue = call.callback.due, call.callback.overdue
            self.by_hand = not call.callback.place
            # The alarm ends once somebody has the case.
            self.not_reached = call.callback.tries >= TRIES and not (call.case and call.case.taken_by)
        elif call.case and section == SUPERVISOR:
            self.due, self.overdue = call.case.vehicle_due, call.case.vehicle_overdue
        rank = 1 if section == SCREENING and call.advised else -URGENCIES.index(self.urgency or ROUTINE)
        # Nobody waits in the panel of cases that are with staff, so there the newest comes first.
        moment = -self.since if section == WITH_STAFF else self.due or self.since
        if section == CALLBACKS and call.place:
            moment = call.place.since
        # A callback that needs a click must not be buried under those that the line makes by itself.
        self.order = rank, not self.by_hand, moment, call.sid

    @cached_property
    def html(self) -> Markup:
        call, profile = self.call, self.profile
        screen = remarks.screen_of(call, profile)
        setting = {**scene(call, profile), "screen": screen}
        flagged = [note.text for note in profile.notes if note.to == "flag" and note.when.holds(setting)]
        return Markup(
            get_template_attribute("row.html", "draw")(self, reason(call, profile), screen, flagged)
        )


def row_for(call: Call, profile: Profile) -> Row | None:
    return Row(call, section, profile) if (section := _section(call)) else None


def _section(call: Call) -> str | None:
    if casework.on_the_line(call):
        return WAITING if call.transfer and call.transfer.role != ADVICE else SCREENING
    if call.callback_due:
        return CALLBACKS
    if casework.is_closed(call):
        return None
    if casework.awaits_vehicle(call) or "held" in call.flags:
        return SUPERVISOR
    finished_alone = call.advised and call.outcome and may_end_alone(call.outcome)
    return WITH_STAFF if casework.with_staff(call) or (call.case and not finished_alone) else None
