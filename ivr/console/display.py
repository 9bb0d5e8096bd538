"""How times, numbers and outcomes are written on the console's pages."""

from datetime import datetime
from functools import cache, lru_cache, partial
from zoneinfo import ZoneInfo

import phonenumbers
from flask import Flask

from ivr.call.model import AGENCY, ASSIST, HOSPITAL, Call, Transfer
from ivr.call.phases.transfer import role_in_words
from ivr.cases import casework
from ivr.dialog import Profile
from ivr.dialog.languages import WORDING
from ivr.files.yaml import read_yaml
from ivr.service import Service
from ivr.triage.catalogue import age_in_words
from ivr.triage.outcome import CLINICIAN, DISPATCHER, ROUTINE, SELF_CARE, TELEHEALTH, Outcome, handled_by

ROUTE_NAMES = {
    DISPATCHER: "Dispatcher",
    CLINICIAN: "Clinician",
    TELEHEALTH: "Telehealth",
    SELF_CARE: "Self-care",
}
LINE_NAMES = {AGENCY: "Agency line", HOSPITAL: "Hospital line", ASSIST: "Assist mode"}


def install(app: Flask) -> None:
    service: Service = app.extensions["ivr"]
    agency = service.profile.file.agency
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.globals.update(
        agency=agency,
        discharge=service.profile.file.discharge,
        speaks=partial(_speaks, service.profile),
        now=service.clock,
        ROUTE_NAMES=ROUTE_NAMES,
        LINE_NAMES=LINE_NAMES,
        standing=standing,
        known_urgency=known_urgency,
    )
    app.jinja_env.filters.update(
        when=partial(_when, ZoneInfo(agency.time_zone)),
        phone=partial(phone_in_words, agency.country),
        words=words,
        duration=duration,
        age_in_words=age_in_words,
        response=response,
        handled_by=handled_by,
    )


def words(name: object) -> str:
    """An id as a label. Unlike `capitalize`, it leaves "COPD" alone."""
    text = str(name).replace("_", " ")
    return text[:1].upper() + text[1:]


def duration(seconds: float | None) -> str:
    if seconds is None:
        return "–"
    minutes, left = divmod(round(seconds), 60)
    return f"{minutes}:{left:02}"


def response(outcome: Outcome) -> str:
    return f"Priority {outcome.priority}, {outcome.units}{' with fire' if outcome.fire else ''}"


def known_urgency(call: Call) -> str | None:
    """None while questions remain and nothing urgent is known, as "routine" would read as an all-clear."""
    if call.outcome or (call.case and (call.ended or call.urgency != ROUTINE)):
        return call.urgency
    return None


def standing(call: Call) -> str:
    """Where the call has got to, in a few words."""
    case, waiting = call.case, call.transfer
    if case and casework.is_closed(call):
        return f"Closed: {case.closed_as}"
    if casework.on_the_line(call):
        if taker := casework.being_taken_by(call):
            return f"Ringing {taker}"
        if waiting:
            return _waiting_for(call, waiting)
        return "Hearing advice" if call.advised else "Being screened"
    if not call.ended:
        taker = case.taken_by if case and waiting and waiting.target == case.taken_on else None
        return f"With {taker or 'the ' + role_in_words(waiting.role if waiting else DISPATCHER)}"
    if call.callback_due:
        return "Being called back" if is_being_called_back(call) else "To be called back"
    if casework.awaits_vehicle(call):
        return "Waiting for a vehicle"
    if call.line == ASSIST and case:
        return f"With {case.taken_by}"
    if case and call.joined and call.joined > call.ended:
        return "Reached by a callback, to be closed"
    return "Call over, to be closed" if case else "Call over"


def _waiting_for(call: Call, waiting: Transfer) -> str:
    *others, last = map(role_in_words, reversed(waiting.roles))
    wanted = f"{', '.join(others)} or {last}" if others else last
    return f"{'On hold for' if call.on_hold else 'Ringing'} the {wanted}"


def is_being_called_back(call: Call) -> bool:
    return bool(call.ended and call.place and call.place.claimed_by)


def _speaks(profile: Profile, call: Call) -> str:
    """Empty for the language that staff are briefed in."""
    if (code := call.language) == profile.first_language:
        return ""
    return f"Speaks {profile.wording[code].name if code in profile.wording else _dropped_language(code)}"


@cache
def _dropped_language(code: str) -> str:
    """A stored call may be in a language that the profile no longer has."""
    shipped = WORDING / f"{code}.yaml"
    return str(read_yaml(shipped)["name"]) if shipped.is_file() else f"the language '{code}'"


def _when(zone: ZoneInfo, moment: float, form: str = "%d %b %H:%M") -> str:
    return datetime.fromtimestamp(moment, zone).strftime(form)


@lru_cache(4096)
def phone_in_words(country: str, written: str) -> str:
    try:
        number = phonenumbers.parse(written)
    except phonenumbers.NumberParseException:
        return written
    if not written.startswith("+"):
        return written
    form, home_code = phonenumbers.PhoneNumberFormat, phonenumbers.country_code_for_region(country)
    return phonenumbers.format_number(
        number, form.NATIONAL if number.country_code == home_code else form.INTERNATIONAL
    )
