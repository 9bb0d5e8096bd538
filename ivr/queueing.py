"""Who gets which phone."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ivr.call.line import Roster
from ivr.store.duty import Duty
from ivr.store.phones import Phone
from ivr.triage.outcome import CLINICIAN, DISPATCHER, TELEHEALTH


def on_duty(settings: Roster, shifts: Sequence[Duty], known: Mapping[str, Phone]) -> Roster:
    """The settings' phones serve a role for which nobody is on duty, or everybody is away."""

    def serving(role: str, otherwise: tuple[str, ...]) -> tuple[str, ...]:
        theirs = tuple(shift.phone for shift in shifts if shift.role == role)
        is_staffed = any(phone not in known or not known[phone].is_away for phone in theirs)
        return theirs if is_staffed else tuple(dict.fromkeys([*otherwise, *theirs]))

    return replace(
        settings,
        dispatchers=serving(DISPATCHER, settings.dispatchers),
        clinicians=serving(CLINICIAN, settings.clinicians),
        telehealth=serving(TELEHEALTH, settings.telehealth),
    )
