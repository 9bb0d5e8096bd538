"""A call's outcome. It is computed here from the facts, the level, any worsening and any override."""

from dataclasses import replace

from ivr.call.model import AGENCY, FLAGS, HOSPITAL, Call, Case, Override, Worsening
from ivr.call.turn import Turn, level_of
from ivr.dialog import Profile
from ivr.triage.facts import YES, Facts
from ivr.triage.outcome import (
    CLINICIAN,
    DISPATCHER,
    EMERGENCY,
    POSITIVE,
    ROUTINE,
    SCREENS,
    SELF_CARE,
    TELEHEALTH,
    UNKNOWN,
    URGENCIES,
    Outcome,
    handled_by,
    is_raised,
    more_urgent,
)
from ivr.triage.raising import at_least

WORSE = "The caller reported getting worse while waiting"
DURING_A_FAULT = "An emergency was heard during a fault"
_DISPOSITIONS = {
    DISPATCHER: "normal_protocol",
    CLINICIAN: "clinical_review",
    TELEHEALTH: "telehealth",
    SELF_CARE: "home_care",
}
_CUT_SHORT = (
    "silent",
    "relay",
    "asked_for_person",
    "not_understood",
    "interpreter",
    "rules_changed",
    "taken",
)


def outcome_of(call: Call, profile: Profile, least: Outcome | None = None) -> Outcome:
    """With `least`, no part of the result is lower than that."""
    outcome = recommended(call, profile)
    if override := call.case and call.case.override:
        decided = _overridden(call, profile, override, outcome)
        outcome = (
            at_least(outcome, decided, profile.rules, prefer_least=True) if override.is_floor else decided
        )
    return at_least(outcome, least, profile.rules) if least else outcome


def recommended(call: Call, profile: Profile) -> Outcome:
    """What the line itself makes of the call."""
    outcome = _by_the_facts(call, profile)
    if (worse := call.worsening) and URGENCIES.index(worse.urgency) >= URGENCIES.index(outcome.urgency):
        raised = replace(outcome, urgency=worse.urgency, reasons=(*outcome.reasons, worse.reason))
        is_new = worse.urgency == EMERGENCY and outcome.urgency != EMERGENCY
        outcome = _as_emergency(call, profile, raised) if is_new else raised
    # An agency's rule may make an emergency of a code whose response is to send nothing.
    sends_nothing = outcome.urgency == EMERGENCY and outcome.priority == 0
    return _as_emergency(call, profile, outcome) if sends_nothing else outcome


def facts_to_decide(call: Call, profile: Profile) -> Facts:
    return {**profile.facts.as_in_format_1, **call.facts} if call.before_wider_net else call.facts


def _by_the_facts(call: Call, profile: Profile) -> Outcome:
    rules, level = profile.rules, level_of(call, profile)
    theirs, facts = _professional(call, profile), facts_to_decide(call, profile)
    if rules.progress(facts, level).urgency == EMERGENCY:
        outcome = rules.decide(facts, level)
        said = [f'The caller said "{call.emergency_words}"'] if call.emergency_words else []
        said = [f"The caller keyed {call.emergency_words}"] if call.keyed_for_help else said
        screen = POSITIVE if theirs and theirs.screen == POSITIVE else outcome.screen
        return replace(outcome, screen=screen, reasons=(*said, *outcome.reasons))
    if call.assessed and (theirs or call.profile == profile.name):
        return theirs or rules.decide(facts, level)
    why = next((FLAGS[flag] for flag in call.flags if flag in _CUT_SHORT), "questions remain")
    screen = rules.screen.result(profile.facts.with_implied(call.facts))
    return Outcome(screen=screen, reasons=(f"Not fully assessed: {why}",))


def _professional(call: Call, profile: Profile) -> Outcome | None:
    """The lines for other agencies and for hospitals ask no clinical questions."""
    if call.line == AGENCY and (screen := call.details.get("agency_screen")):
        return Outcome(
            screen=screen if screen in SCREENS else UNKNOWN,
            reasons=(f"Another agency's call; their own screen was {screen.replace('_', ' ')}",),
            findings=("another agency calling",),
        )
    if call.line != HOSPITAL or not (request := call.details.get("hospital_request")):
        return None
    if request != "discharge":
        reason = "A hospital's transfer or clinician's call about a confirmed case goes to the clinician"
        found = ("a hospital calling about a confirmed case",)
        return Outcome(
            CLINICIAN, disposition="clinical_review", screen=POSITIVE, reasons=(reason,), findings=found
        )
    codes, upgraded = profile.file.discharge, call.case and call.case.upgraded
    how = (
        ", upgraded by the supervisor"
        if upgraded
        else f"; for the supervisor to upgrade to {codes.upgraded_code}"
    )
    reasons = (f"A hospital discharge with no other safe transport{how}",)
    code = codes.upgraded_code if upgraded else codes.code
    return Outcome(DISPATCHER, ROUTINE, "ambulance", code, reasons=reasons, findings=("hospital discharge",))


def _overridden(call: Call, profile: Profile, override: Override, beneath: Outcome) -> Outcome:
    decided = Outcome(override.route, override.urgency, _DISPOSITIONS[override.route])
    if override.route == beneath.route and more_urgent(override.urgency, beneath.urgency) == override.urgency:
        # To make a call more urgent must not take away its code and its response.
        decided = replace(beneath, urgency=override.urgency)
    # A screen or a finding may be from rules that the line no longer runs.
    screen = POSITIVE if override.recommended.screen == POSITIVE else beneath.screen
    reasons = (f"Decided by a supervisor: {override.reason}",)
    decided = replace(
        decided, screen=screen, reasons=reasons, findings=beneath.findings or override.recommended.findings
    )
    is_new = override.urgency == EMERGENCY and beneath.urgency != EMERGENCY
    return _as_emergency(call, profile, decided) if is_new else decided


def _as_emergency(call: Call, profile: Profile, outcome: Outcome) -> Outcome:
    """It gets whatever the profile sends to a threat to life."""
    threat = profile.rules.decide({"life_threat": YES}, level_of(call, profile))
    return replace(threat, screen=outcome.screen, reasons=outcome.reasons, findings=outcome.findings)


def reassess(turn: Turn, *, news: bool = False, by_staff: bool = False) -> Outcome:
    """Bring the outcome up to date. Staff may lower it, and a caller cannot.

    An override stands until the recommendation rises, or the caller brings `news` of a danger that the
    supervisor cannot have known of. From then on it is only the least that the call gets.
    """
    call, known = turn.call, turn.call.outcome
    if (override := call.case and call.case.override) and not override.is_floor:
        now = recommended(call, turn.profile)
        override.is_floor = news or is_raised(override.baseline or override.recommended, now)
    outcome = call.outcome = outcome_of(call, turn.profile, None if by_staff else known)
    if not known or any(
        getattr(known, part) != getattr(outcome, part) for part in ("route", "urgency", "code")
    ):
        parts = (handled_by(outcome), outcome.urgency, outcome.disposition, outcome.code)
        turn.note("decided", ", ".join(filter(None, parts)).replace("_", " ").capitalize())
    forewarn(turn, outcome.route, outcome.urgency)
    return outcome


def worsen(turn: Turn) -> None:
    """The caller says that things are worse, which raises the urgency by one step."""
    turn.flag("worse")
    turn.call.worsening = Worsening(URGENCIES[min(URGENCIES.index(turn.call.urgency) + 1, 2)], WORSE)
    reassess(turn, news=True)


def forewarn(turn: Turn, route: str, urgency: str) -> None:
    """Open the case as soon as it is known to need staff, so dispatch need not wait for the questions."""
    if route in (DISPATCHER, CLINICIAN) or turn.call.case:
        open_case(turn, route, urgency)


def open_case(turn: Turn, route: str, urgency: str) -> Case:
    case = turn.call.case = turn.call.case or Case(turn.now, route, urgency)
    case.route, case.urgency = route, urgency
    return case
