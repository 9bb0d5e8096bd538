"""Puts callers through a line, and judges each call against the rules' answer for the true facts."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from ivr.dialog import Profile
from ivr.simulator.crowd.callers import Caller
from ivr.simulator.handset import NOBODY, Handset, handler_of
from ivr.simulator.line import SimulatedLine
from ivr.simulator.moves import HANG_UP
from ivr.triage.facts import Value
from ivr.triage.outcome import DISPATCHER, ROUTES, SELF_CARE, URGENCIES, Outcome, handled_by

if TYPE_CHECKING:
    from ivr.simulator.sound import SoundLine

# A call is stuck once it has had this many turns for each fact that its profile knows.
MOST_TURNS_A_FACT = 4
_GAVE_UP = {"silent", "not_understood", "asked_for_person", "interpreter"}

Verdict = Literal["right", "over_triaged", "under_triaged", "urgency_not_learnt", "hung_up", "lost"]


@dataclass(frozen=True)
class Exchange:
    question: str
    said: str
    heard: str | None


@dataclass(frozen=True)
class Judged:
    caller: Caller
    truth: Outcome
    result: Mapping[str, Any]
    verdict: Verdict
    exchanges: list[Exchange]
    seconds: float


def place_call(
    line: SimulatedLine, profile: Profile, level: int, caller: Caller, sound: "SoundLine | None"
) -> Judged:
    handset = Handset(line, caller.phone, sound=sound)
    exchanges: list[Exchange] = []
    while (question := handset.question) and len(exchanges) < MOST_TURNS_A_FACT * len(profile.facts):
        move = caller.respond(question, handset.call)
        received = handset.make(move)
        exchanges.append(
            Exchange(question, str(move), received.digits or received.speech if received else None)
        )
    is_stuck = handset.call.state not in ("joined", "ended")
    handset.hang_up()
    is_lost = is_stuck or any(leg.errors for leg in (handset.call, *handset.call.joined))
    return judged(caller, level, handset.result(), exchanges, handset.call.seconds, is_lost=is_lost)


def judged(
    caller: Caller,
    level: int,
    result: Mapping[str, Any],
    exchanges: list[Exchange],
    seconds: float,
    *,
    is_lost: bool,
) -> Judged:
    truth = caller.profile.rules.decide(caller.known_facts(level), level)
    hung_up = bool(exchanges) and exchanges[-1].said == str(HANG_UP)
    verdict: Verdict = "lost" if is_lost else judge(truth, result, caller, hung_up)
    return Judged(caller, truth, result, verdict, exchanges, seconds)


def judge(truth: Outcome, result: Mapping[str, Any], caller: Caller, hung_up: bool) -> Verdict:
    route, urgency = handler_of(result), result.get("urgency")
    has_help = result["joined"] != NOBODY or result.get("callback_due")
    # Someone who hangs up after hearing "stay home" has been triaged all the same.
    if hung_up and route in (None, DISPATCHER):
        return "hung_up" if has_help or not route else "lost"
    if not (route and urgency) or not (route == SELF_CARE or has_help):
        return "lost"
    more_cautious = ROUTES.index(route) - ROUTES.index(handled_by(truth))
    more_urgent = URGENCIES.index(urgency) - URGENCIES.index(truth.urgency)
    if more_cautious < 0:
        return "under_triaged"
    if more_urgent < 0:
        return "urgency_not_learnt" if _handed_over_early(result, caller) else "under_triaged"
    return "over_triaged" if more_cautious or more_urgent else "right"


def _handed_over_early(result: Mapping[str, Any], caller: Caller) -> bool:
    """The line gave up and fetched a dispatcher, having recorded rightly all that it was told."""
    recorded, true = result.get("facts") or {}, caller.facts | caller.said_of_lists()
    return (
        handler_of(result) == DISPATCHER
        and not _GAVE_UP.isdisjoint(result.get("flags") or ())
        and caller.stated <= recorded.keys()
        and all(_agree(fact, value, true.get(fact)) for fact, value in recorded.items())
    )


def _agree(fact: str, recorded: Value, true: Value | None) -> bool:
    if fact != "age" or isinstance(recorded, str) or not isinstance(true, int | float):
        return recorded == true
    # A baby's age is keyed as 1.
    return max(int(recorded), 1) == max(int(true), 1)
