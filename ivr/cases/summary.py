"""A call as other programs and the console see it."""

from datetime import UTC, datetime
from typing import Any

from ivr.call.model import CONNECTED, ENDED, Call
from ivr.call.questions import CONTACT_QUESTIONS
from ivr.call.turn import scene
from ivr.cases.briefing import reason
from ivr.dialog import Profile
from ivr.triage.outcome import PUBLIC_FIELDS, UNKNOWN, Outcome

SCREENING, WAITING = "screening", "waiting"


def stage(call: Call) -> str:
    """One of screening, waiting, connected and ended."""
    return call.state if call.state in (CONNECTED, ENDED) else WAITING if call.transfer else SCREENING


def timestamp(seconds: float | None) -> str | None:
    return None if seconds is None else datetime.fromtimestamp(seconds, UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


def summary(call: Call, profile: Profile) -> dict[str, Any]:
    facts, case, callback = profile.facts.with_implied(call.facts), call.case, call.callback
    outcome = call.outcome or Outcome(screen=profile.rules.screen.result(facts))
    values = profile.text_values(facts, outcome, call.level, call.details.get("location"))
    setting = {**scene(call, profile), "screen": outcome.screen}
    decided = call.outcome.public() if call.outcome else dict.fromkeys(PUBLIC_FIELDS)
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
