"""What the rules can decide."""

from dataclasses import dataclass
from operator import lt
from typing import Any, NamedTuple

# Each from the least cautious to the most.
ROUTES = SELF_CARE, TELEHEALTH, CLINICIAN, DISPATCHER = "self_care", "telehealth", "clinician", "dispatcher"
URGENCIES = ROUTINE, URGENT, EMERGENCY = "routine", "urgent", "emergency"
DISPOSITIONS = (
    "information",
    "home_care",
    "see_in_3_days",
    "telehealth",
    "see_today",
    "clinical_review",
    "cancel_request",
    "status_request",
    "got_worse",
    "safety_net",
    "normal_protocol",
    "emergency_department",
    "ambulance",
)
INFORMATION = DISPOSITIONS[0]
SCREENS = POSITIVE, NEGATIVE, UNKNOWN = "positive", "negative", "unknown"

PUBLIC_FIELDS = ("route", "urgency", "disposition", "code", "screen", "priority", "units", "fire", "reasons")


class Verdict(NamedTuple):
    """The part of an outcome that rows set. When no row fits, a dispatcher takes the call."""

    route: str = DISPATCHER
    urgency: str = URGENT
    disposition: str = "normal_protocol"
    code: str | None = None
    priority: int | None = None
    units: str | None = None
    fire: bool | None = None


@dataclass(frozen=True)
class Outcome:
    route: str = DISPATCHER
    urgency: str = URGENT
    disposition: str = "normal_protocol"
    code: str | None = None
    """The agency's label for the code."""
    priority: int | None = None
    units: str | None = None
    fire: bool | None = None
    screen: str | None = UNKNOWN
    reasons: tuple[str, ...] = ()
    findings: tuple[str, ...] = ()
    """What decided it, in a few words each, the weightiest first."""

    def public(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in PUBLIC_FIELDS}


def caution_of(verdict: Verdict | Outcome) -> tuple[int, int]:
    """The route and the urgency, by number: higher is more cautious."""
    return ROUTES.index(verdict.route), URGENCIES.index(verdict.urgency)


def more_urgent(one: str, other: str) -> str:
    return max(one, other, key=URGENCIES.index)


def may_end_alone(verdict: Verdict | Outcome) -> bool:
    """Whether the call can end without a person. Routine telehealth is an offer, which may be declined.

    Home care that is urgent, such as a toddler's with chest pain, is left to a dispatcher to give.
    """
    return verdict.route in (SELF_CARE, TELEHEALTH) and verdict.urgency == ROUTINE


def handled_by(outcome: Verdict | Outcome) -> str:
    """Who the caller gets, which is what staff are shown. Only routine self-care is left to the line."""
    return DISPATCHER if outcome.route == SELF_CARE and outcome.urgency != ROUTINE else outcome.route


def is_raised(before: Outcome, after: Outcome) -> bool:
    return any(
        map(lt, (*caution_of(before), before.priority or 0), (*caution_of(after), after.priority or 0))
    )
