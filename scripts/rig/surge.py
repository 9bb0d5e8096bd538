"""A served line with many callers on it, each webhook timed on Twilio's side."""

import gc
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from random import Random
from typing import NamedTuple

from ivr.simulator.twilio.transport import Reply, Request, over_http
from rig.deployment import Deployment, Process, deploy
from rig.people import Pace, People, staff_phones

P99_MILLISECONDS = 100
# Staff are quick and many, so that nearly all the calls are taking turns, and few are merely talking.
PACE, DISPATCHERS = Pace(turn=6, talk=2), 40
# At Twilio's usual one ring a second these callers would pile up on hold, which is another load altogether.
RINGS_A_SECOND = 100
# A checkout stores its own old calls, because its tables may differ.
STORE = "import os, rig.history; rig.history.store_old_calls(os.environ['DATABASE_URL'], {count})"
# The calls are spread over their course from the start, as they would be some minutes into a surge.
HEAD_START = 10
BUILD_UP_SECONDS = 120


class TimedLine(NamedTuple):
    deployment: Deployment
    server: Process
    people: People
    turns: list[float]
    """How long each webhook took, in seconds."""

    def errors(self) -> int:
        # The line logs each webhook that it answered with the fallback.
        return len(self.people.twilio.errors) + self.deployment.log.read_text().count('"level": "error"')


@contextmanager
def timed_line(database: str, stored: int, checkout: Path | None = None) -> Iterator[TimedLine]:
    """`stored` is the number of old calls in the database. `checkout` is where the server is from."""
    turns: list[float] = []
    # This process's own pauses would be counted against the line.
    gc.collect()
    gc.disable()
    sys.setswitchinterval(0.001)

    def timed(request: Request) -> Reply:
        began = time.perf_counter()
        reply = over_http(server.url)(request)
        turns.append(time.perf_counter() - began)
        return reply

    with deploy(database, IVR_RINGS_A_SECOND=str(RINGS_A_SECOND), **staff_phones(DISPATCHERS)) as deployment:
        deployment.checkout = checkout or deployment.checkout
        deployment.run(STORE.format(count=stored))
        twilio = deployment.surround(timed).twilio
        server = deployment.serve()
        with People(twilio, 1, PACE) as people:
            yield TimedLine(deployment, server, people, turns)


def keep_up(people: People, calls: int, seconds: float) -> None:
    until = time.monotonic() + seconds
    while time.monotonic() < until:
        if people.on_the_line() < calls:
            people.place_call()
        people.step()


def build_up(people: People, calls: int) -> None:
    random, until = Random(1), time.monotonic() + BUILD_UP_SECONDS
    # Hurry only the first calls. They end sooner, so hurrying all would double the load.
    hurried = people.placed + calls - people.on_the_line()
    while people.on_the_line() < calls:
        if time.monotonic() > until:
            sys.exit(
                f"MISSED: the line kept up with only {people.on_the_line():,} calls. Is the machine busy?"
            )
        while people.busy < 16 and people.on_the_line() < calls:
            people.place_call(hurry=random.randint(1, HEAD_START) if people.placed < hurried else 0)
        people.step()
    keep_up(people, calls, 1.5 * PACE.turn)
