"""Compare the line's waits with the Erlang C formula: one urgency, exponential service, and nobody leaves.

python scripts/measure_waits.py [--quick]

The formula's service is all the time that a call takes of a phone: ringing, the briefing and the talk. So
each talk is an exponential draw less the ringing and briefing, as timed on a trial call. The formula's wait
runs from joining the queue until the phone that takes the caller begins to ring.
"""

import argparse
import logging
from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import exp, factorial
from statistics import fmean, stdev
from typing import NamedTuple

from ivr.simulator.line import open_line
from ivr.simulator.moves import SILENCE, Move
from ivr.simulator.surge.engine import lengthen_hold_music, run_surge, staff_settings
from ivr.simulator.surge.no_line import without_the_line
from ivr.simulator.surge.plan import Arrival, Plan
from ivr.simulator.surge.records import Surge
from ivr.simulator.twilio import Leg

PLAN = Plan(dispatchers=3, calls_a_minute=0.7, talk_seconds=180)
# The line rings at most one phone a second, so a wait that is this short counts as none.
AT_ONCE_SECONDS = 3


class Waits(NamedTuple):
    mean: float
    share_waiting: float
    share_waiting_long: float
    """For longer than the mean service. Unlike the other two, it depends on the order of the queue."""


@dataclass
class SilentCaller:
    """The line makes them urgent and asks them nothing on hold, so every briefing takes the same time."""

    phone: str

    def respond(self, question: str, call: Leg) -> Move:
        return SILENCE


def erlang_c(plan: Plan) -> Waits:
    staff, load = plan.dispatchers, plan.load
    all_busy = load**staff / factorial(staff) * staff / (staff - load)
    waits = all_busy / (all_busy + sum(load**busy / factorial(busy) for busy in range(staff)))
    drain = (staff - load) / plan.talk_seconds
    return Waits(
        waits / drain, waits * exp(-drain * AT_ONCE_SECONDS), waits * exp(-drain * plan.talk_seconds)
    )


def measured(waits: Sequence[float], plan: Plan) -> Waits:
    shares = (fmean(wait > seconds for wait in waits) for seconds in (AT_ONCE_SECONDS, plan.talk_seconds))
    return Waits(fmean(waits), *shares)


def patient_callers(plan: Plan, calls: int, seed: int) -> list[Arrival]:
    callers = (SilentCaller(f"+1812555{number:04}") for number in range(calls))
    return [
        replace(each, patience=float("inf"), takes_callback=False) for each in plan.arrivals(callers, seed)
    ]


def in_a_plain_queue(arrivals: Sequence[Arrival], dispatchers: int) -> list[float]:
    return _waits(without_the_line(arrivals, dispatchers, pick_up=0))


def on_the_line(arrivals: Sequence[Arrival], dispatchers: int) -> list[float]:
    [trial] = _run([replace(arrivals[0], talk=0)], dispatchers).rings
    connecting = trial.ended - trial.began
    surge = _run([replace(each, talk=max(each.talk - connecting, 0)) for each in arrivals], dispatchers)
    return _waits(surge)


def _run(arrivals: Sequence[Arrival], dispatchers: int) -> Surge:
    with open_line(rest=True, settings=staff_settings(dispatchers)) as line:
        lengthen_hold_music(line, 60)
        return run_surge(line, arrivals)


def _waits(surge: Surge) -> list[float]:
    """A caller who was never put through is an error."""
    rung = {ring.visit: ring.began for ring in surge.rings}
    return [rung[visit] - visit.queued for visit in surge.visits]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--quick", action="store_true", help="200 calls in place of 5,000")
    calls = 200 if parser.parse_args().quick else 5000
    logging.disable(logging.WARNING)
    arrivals = patient_callers(PLAN, calls, seed=1)
    line, plain = on_the_line(arrivals, PLAN.dispatchers), in_a_plain_queue(arrivals, PLAN.dispatchers)
    others = [
        measured(in_a_plain_queue(patient_callers(PLAN, calls, seed), PLAN.dispatchers), PLAN)
        for seed in range(2, 102)
    ]
    rows = {
        "Erlang C": erlang_c(PLAN),
        "The line": measured(line, PLAN),
        "A plain queue, with the same callers": measured(plain, PLAN),
        "Standard deviation over 100 seeds": Waits(*map(stdev, zip(*others, strict=True))),
    }
    print(f"{calls:,} calls; {PLAN.dispatchers} dispatchers, {PLAN.load / PLAN.dispatchers:.0%} busy")
    print(f"{'':38}{'Mean wait':>10}{f'Over {AT_ONCE_SECONDS} s':>12}{f'Over {PLAN.talk_seconds} s':>12}")
    for name, waits in rows.items():
        print(f"{name:38}{waits.mean:8.1f} s{waits.share_waiting:12.1%}{waits.share_waiting_long:12.1%}")
    largest = max(abs(one - other) for one, other in zip(line, plain, strict=True))
    print(f"For any one caller, the line and the plain queue differ by at most {largest:.1f} s.")


if __name__ == "__main__":
    main()
