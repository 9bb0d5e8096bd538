"""The figures of a surge, beside those of the same callers with no line, as JSON."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from math import ceil
from typing import Any, get_args

from ivr.simulator.crowd.callers import Caller
from ivr.simulator.crowd.calls import judged
from ivr.simulator.crowd.summary import spread, summarise
from ivr.simulator.surge.no_line import without_the_line
from ivr.simulator.surge.plan import PICK_UP_SECONDS, Plan
from ivr.simulator.surge.records import Ending, Surge, Visit
from ivr.triage.outcome import URGENCIES

MOST_SAMPLES = 240


def summarise_surge(
    plan: Plan, callers: Sequence[Caller], surge: Surge, run: Mapping[str, Any]
) -> dict[str, Any]:
    calls = [
        judged(
            caller,
            run["level"],
            visit.result,
            visit.exchanges,
            (visit.ended or 0) - visit.arrival.at,
            # A callback does not make up for being cut off while staff were at work.
            is_lost=visit.had_errors or visit.ending == "cut_off",
        )
        for caller, visit in zip(callers, surge.visits, strict=True)
    ]
    arrivals = [visit.arrival for visit in surge.visits]
    sides = {"with_line": surge, "without_line": without_the_line(arrivals, plan.dispatchers)}
    last = max(_waiting(visit)[1] for side in sides.values() for visit in side.visits)
    step = 10 * max(ceil(last / MOST_SAMPLES / 10), 1)
    moments = range(0, ceil(last) + step, step)
    urgencies = [call.truth.urgency for call in calls]
    figures = {name: _side(side, urgencies, moments) for name, side in sides.items()}
    with_line, without = (side["dispatcher_minutes"]["total"] for side in figures.values())
    return summarise(calls, run) | {
        "surge": {
            **asdict(plan),
            "arrival_seconds": round(arrivals[-1].at),
            "dispatcher_minutes_saved": round(without - with_line, 1),
            **figures,
        }
    }


def _side(surge: Surge, urgencies: Sequence[str], moments: Sequence[int]) -> dict[str, Any]:
    visits = surge.visits
    endings = Counter(visit.ending for visit in visits)
    spells = [_waiting(visit) for visit in visits]
    return {
        **{ending: endings[ending] for ending in get_args(Ending)},
        "called_back": sum(visit.ending != "put_through" and visit.wait is not None for visit in visits),
        "booked_for_later": sum(visit.is_for_later for visit in visits),
        "never_reached": sum(not visit.is_served for visit in visits),
        "waits": {
            urgency: _waits([visit for visit, own in zip(visits, urgencies, strict=True) if own == urgency])
            for urgency in reversed(URGENCIES)
        },
        "dispatcher_minutes": _minutes(surge),
        "waiting": [
            {"at": moment, "callers": sum(since <= moment < until for since, until in spells)}
            for moment in moments
        ],
    }


def _waiting(visit: Visit) -> tuple[float, float]:
    """From when, and until when, a caller was on hold or waiting for a callback that came."""
    ended = visit.ended or 0
    since = ended if visit.queued is None else visit.queued
    return since, ended if visit.is_for_later else visit.reached or ended


def _waits(visits: Sequence[Visit]) -> dict[str, Any]:
    reached = [visit for visit in visits if visit.wait is not None]
    return {
        "callers": len(visits),
        "advised": sum(visit.ending == "advised" or visit.is_for_later for visit in visits),
        "reached": len(reached),
        "never_reached": sum(not visit.is_served for visit in visits),
        "seconds": spread(visit.wait or 0 for visit in reached) if reached else None,
        "seconds_queued": spread(until - since for since, until in map(_waiting, reached))
        if reached
        else None,
    }


def _minutes(surge: Surge) -> dict[str, float]:
    """Callers who were never reached count too, or a room that lost them would seem to have saved time."""
    rings = [ring for ring in surge.rings if not ring.while_busy]
    talking = sum(ring.visit.arrival.talk for ring in rings if ring.visit)
    owed = [visit for visit in surge.visits if visit.ending != "advised" and visit.reached is None]
    seconds = {
        "talking": talking,
        "connecting": sum((ring.ended or ring.began) - ring.began for ring in rings) - talking,
        "undone": sum(PICK_UP_SECONDS + visit.arrival.talk for visit in owed),
    }
    minutes = {name: round(value / 60, 1) for name, value in seconds.items()}
    return minutes | {"total": round(sum(minutes.values()), 1)}
