"""A call as JSON, and reading what an earlier release stored."""

import json
from typing import Any

from pydantic import TypeAdapter

from ivr.call.model import (
    ADVISING,
    CONNECTED,
    CONTACT,
    DIALLING,
    ENDED,
    HOLDING,
    NEW,
    PUBLIC,
    SCREENING,
    Call,
    Worsening,
)
from ivr.call.outcome import DURING_A_FAULT, WORSE
from ivr.call.questions import ON_HOLD

FORMAT = 2
_JSON = TypeAdapter(Call)


def to_json(call: Call) -> str:
    call.format = FORMAT
    return _JSON.dump_json(call, exclude_defaults=True).decode()


def from_json(text: str) -> Call:
    call = _JSON.validate_json(text)
    if call.format == 1:
        _from_format_1(call, json.loads(text))
    return call


def _from_format_1(call: Call, stored: dict[str, Any]) -> None:
    """Its state was a question's id or a stage, and worsening and overrides showed only in the outcome."""
    outcome, case = call.outcome, call.case
    call.format, call.older_hash = FORMAT, not call.ended
    if call.state == "transferring":
        call.state = DIALLING
    elif call.state == HOLDING:
        call.question = ON_HOLD
    elif call.state not in (NEW, CONNECTED, ENDED):
        is_queued = stored.get("transfer", {}).get("queued")
        call.question = call.state
        call.state = HOLDING if is_queued else ADVISING if call.advised else CONTACT if outcome else SCREENING
    for answered in call.history if call.on_hold else ():
        if answered.question in call.facts and answered.question not in call.entered:
            answered.before = {answered.question: None}
    if not outcome:
        return
    call.before_wider_net = True
    if case and (override := case.override):
        override.is_floor = (override.route, override.urgency) != (outcome.route, outcome.urgency)
    is_overridden = bool(case and case.override and not case.override.is_floor)
    if not is_overridden and ("worse" in call.flags or DURING_A_FAULT in outcome.reasons):
        call.worsening = Worsening(outcome.urgency, WORSE if "worse" in call.flags else DURING_A_FAULT)
    if call.line != PUBLIC:
        beneath = case.override.recommended if case and case.override else outcome
        call.assessed = not any(reason.startswith("Not fully") for reason in beneath.reasons)
        if case and outcome.findings == ("hospital discharge",):
            case.upgraded = any("upgraded by" in reason for reason in beneath.reasons)
