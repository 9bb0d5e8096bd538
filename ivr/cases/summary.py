"""A call as other programs and the console see it."""

from dataclasses import replace
from datetime import UTC, datetime
from typing import Any

from ivr.call.model import CONNECTED, ENDED, Call
from ivr.call.purposes import awaits_an_ambulance
from ivr.call.questions import CONTACT_QUESTIONS
from ivr.call.turn import scene
from ivr.cases import remarks
from ivr.cases.briefing import reason
from ivr.dialog import Profile
from ivr.triage.conditions import has_no_patient
from ivr.triage.outcome import PUBLIC_FIELDS, UNKNOWN, Outcome

SCREENING, WAITING = "screening", "waiting"


def stage(call: Call) -> str:
    """One of screening, waiting, connected and ended."""
    return call.state if call.state in (CONNECTED, ENDED) else WAITING if call.transfer else SCREENING


def timestamp(seconds: float | None) -> str | None:
    return None if seconds is None else datetime.fromtimestamp(seconds, UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


def _text_values(call: Call, profile: Profile, outcome: Outcome) -> dict[str, str]:
    address = call.details.get("location")
    if address and "doubtful_address" in call.flags:
        address += " (doubtful)"
    values = profile.text_values(call.facts, outcome, call.level, address)
    values["nature"] = ", ".join(
        [remarks.nature(call, profile) or values["nature"], *remarks.already_called(call)]
    )
    if outcome.screen is None and has_no_patient(call.facts):
        values["screen"] = ""
        if not (address or awaits_an_ambulance(call.facts)):
            values["address"] = ""
    return values


def summary(call: Call, profile: Profile) -> dict[str, Any]:
    facts, case, callback = profile.facts.with_implied(call.facts), call.case, call.callback
    outcome = replace(call.outcome or Outcome(), screen=remarks.screen_of(call, profile))
    values = _text_values(call, profile, outcome)
    setting = {**scene(call, profile), "screen": outcome.screen}
    decided = outcome.public() if call.outcome else dict.fromkeys(PUBLIC_FIELDS)
    if not call.outcome and outcome.screen != UNKNOWN:
        decided["screen"] = outcome.screen
    return {
        "call_sid": call.sid,
        "line": call.line,
        "profile": call.profile,
        "profile_hash": call.profile_hash,
        "level": call.level,
        "language": call.language,
        "stage": stage(call),
        **decided,
        "at_least": {"route": case.route, "urgency": case.urgency} if case else None,
        "reason": reason(call, profile),
        "flags": list(call.flags),
        "facts": facts,
        "quotes": dict(call.quotes),
        "own_question": call.own_question or None,
        "language_wanted": call.language_wanted,
        "earlier_case": call.earlier_case,
        "message_left": remarks.left_a_message(call),
        "location": call.details.get("location"),
        "callback_number": call.callback_number,
        "caller_id": call.caller_id,
        "details": {name: text for name, text in call.details.items() if name not in CONTACT_QUESTIONS},
        "radio_line": profile.radio_line(setting, values),
        "notes": [{"to": note.to, "text": note.text} for note in profile.notes_for(setting, values)],
        "connected": call.joined is not None,
        "callback_due": call.callback_due,
        "callback_due_at": timestamp(callback.due) if callback and call.callback_due else None,
        "overdue": bool(
            (callback and call.callback_due and callback.overdue)
            or (case and case.vehicle_overdue and not case.closed)
        ),
        "past_deadline": bool(call.place and call.place.overdue),
        "text": call.text_status,
        "closed_as": case.closed_as if case else None,
        "started_at": timestamp(call.started),
    }
