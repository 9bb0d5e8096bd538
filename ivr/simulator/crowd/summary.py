"""The figures of a simulation, as the JSON that the table and the page are drawn from."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict
from math import ceil
from statistics import median
from typing import Any, get_args

from ivr.simulator.crowd.callers import MANNERS
from ivr.simulator.crowd.calls import Judged, Verdict
from ivr.simulator.handset import handler_of
from ivr.triage.outcome import DISPATCHER, EMERGENCY, ROUTES, handled_by

OUTCOMES = (*ROUTES, EMERGENCY)
FAILURES = ("under_triaged", "lost")
_WORST_FIRST = (*FAILURES, "urgency_not_learnt", "over_triaged")
BIN_SECONDS = 20
RETRIES_LISTED = 10

LABELS = {
    "right": "As the rules intend",
    "over_triaged": "Over-triaged",
    "under_triaged": "Under-triaged",
    "urgency_not_learnt": "To a dispatcher before the urgency was learnt",
    "hung_up": "Hung up first",
    "lost": "Lost by the line",
    "self_care": "Self-care",
    "telehealth": "Telehealth",
    "clinician": "Clinician",
    "dispatcher": "Dispatcher",
    "emergency": "Emergency",
}


def summarise(calls: Sequence[Judged], run: Mapping[str, object]) -> dict[str, Any]:
    decided = _decided(calls)
    by_outcome = {name: [call for call in decided if _given(call) == name] for name in OUTCOMES}
    by_manner = {manner: [call for call in calls if call.caller.manner == manner] for manner in MANNERS}
    pairs = Counter((_needed(call), _given(call)) for call in decided)
    bins = Counter(int(call.seconds // BIN_SECONDS) for call in decided)
    return {
        "format": 1,
        **run,
        **_counts(calls),
        "hung_up_with_callback": sum(
            c.verdict == "hung_up" and bool(c.result.get("callback_due")) for c in calls
        ),
        "by_manner": {manner: _counts(group) for manner, group in by_manner.items() if group},
        "outcomes": {name: _effort(group) for name, group in by_outcome.items() if group},
        "needed_and_given": {
            needed: {given: pairs[needed, given] for given in OUTCOMES} for needed in OUTCOMES
        },
        "lengths": [{"from": n * BIN_SECONDS, "calls": bins[n]} for n in range(max(bins, default=-1) + 1)],
        "retried": _retried(calls),
        "differing": [_story(call) for verdict in _WORST_FIRST for call in calls if call.verdict == verdict],
    }


def _decided(calls: Sequence[Judged]) -> list[Judged]:
    return [call for call in calls if call.verdict not in ("hung_up", "lost")]


def _needed(call: Judged) -> str:
    return EMERGENCY if call.truth.urgency == EMERGENCY else handled_by(call.truth)


def _given(call: Judged) -> str:
    return EMERGENCY if call.result["urgency"] == EMERGENCY else str(handler_of(call.result))


def _counts(calls: Sequence[Judged]) -> dict[str, int]:
    verdicts = Counter(call.verdict for call in calls)
    decided = _decided(calls)
    return {
        "calls": len(calls),
        **{verdict: verdicts[verdict] for verdict in get_args(Verdict)},
        "without_dispatcher": sum(handler_of(call.result) != DISPATCHER for call in decided),
        "could_be_without_dispatcher": sum(handled_by(call.truth) != DISPATCHER for call in decided),
    }


def _effort(calls: Sequence[Judged]) -> dict[str, Any]:
    questions = (sum(not name.startswith("offer_") for name in call.caller.asked) for call in calls)
    return {
        "calls": len(calls),
        "questions": spread(questions),
        "seconds": spread(c.seconds for c in calls),
    }


def spread(values: Iterable[float]) -> dict[str, int]:
    ordered = sorted(values)
    p90 = ordered[ceil(0.9 * len(ordered)) - 1]
    return {"median": round(median(ordered)), "p90": round(p90), "longest": round(ordered[-1])}


def _retried(calls: Sequence[Judged]) -> list[dict[str, Any]]:
    asked = Counter(question for call in calls for question in call.caller.asked)
    again = Counter(question for call in calls for question, times in call.caller.asked.items() if times > 1)
    return [
        {"question": question, "asked": asked[question], "retried": retried}
        for question, retried in again.most_common(RETRIES_LISTED)
    ]


def _story(call: Judged) -> dict[str, Any]:
    return {
        "caller": call.caller.number,
        "verdict": call.verdict,
        "manner": call.caller.manner,
        "needed": {
            "route": call.truth.route,
            "handled_by": handled_by(call.truth),
            "urgency": call.truth.urgency,
            "reasons": list(call.truth.reasons),
        },
        "given": {
            **{name: call.result.get(name) for name in ("route", "urgency", "reasons")},
            "handled_by": handler_of(call.result),
        },
        "turns": [asdict(exchange) for exchange in call.exchanges],
    }
