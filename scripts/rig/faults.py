"""The things that go wrong in a fault run. Each kind has its own thread, so they overlap."""

import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import partial
from random import Random
from threading import Event

import psutil

from ivr.simulator.twilio.rest import Fault, RestApi
from ivr.simulator.twilio.transport import NoReply, Reply, Request, over_http
from rig.deployment import START_SECONDS, Deployment, Process
from rig.people import People

REPEATED, DELAYED = 0.05, 0.4
# What is counted, and so must have happened at least once.
WEB, SERVER, WORKERS = "web processes killed", "whole servers killed", "worker processes killed"
DATABASE, REST = "PostgreSQL restarts", "REST requests failed"
AT_ONCE, LATER, LATE = "webhooks sent twice running", "old webhooks sent again", "status callbacks sent late"


class Proxy:
    """Passes a request to a server that takes the connection, and answers 502 if that one dies on it."""

    def __init__(self) -> None:
        self.servers: list[Process] = []
        self.cut_short = 0
        self._random = Random(1)

    def __call__(self, request: Request) -> Reply:
        for server in self._random.sample(self.servers, len(self.servers)):
            try:
                return over_http(server.url)(request)
            except NoReply as error:
                if error.stage == "rt":
                    raise
                if error.stage != "ct":
                    break
        self.cut_short += 1
        return Reply(502, "text/plain", b"")


class Faults:
    def __init__(self, deployment: Deployment, people: People, rest: RestApi, seed: int, gap: int) -> None:
        """`gap` is the usual number of calls between two faults of a kind, however slow the machine."""
        self.deployment, self.people, self.rest, self.seed, self.gap = deployment, people, rest, seed, gap
        self.twilio = people.twilio
        self.servers = [each for each in deployment.processes if each.port]
        self.workers = [each for each in deployment.processes if not each.port]
        self.kinds = [
            WEB,
            SERVER,
            WORKERS,
            *[DATABASE] * bool(deployment.postgres),
            REST,
            AT_ONCE,
            LATER,
            LATE,
        ]
        self.counts: Counter[str] = Counter()
        self._random = Random(seed)
        self._over = Event()
        self._rest_is_down = False
        self._limits: list[int] = []

    @contextmanager
    def happening(self) -> Iterator[None]:
        self.twilio.sender.repeat = lambda _: self._draw(REPEATED, AT_ONCE)
        self.twilio.delay_status = lambda _: self._draw(DELAYED, LATE)
        self.rest.fault = self._rest_fault
        kinds = [self._kill_web_process, self._kill_server, self._kill_workers, self._rest_outage]
        kinds += [self._restart_database] if self.deployment.postgres else []
        with ThreadPoolExecutor(len(kinds)) as pool:
            running = [pool.submit(self._keep_doing, kind) for kind in kinds]
            try:
                yield
            finally:
                self._over.set()
        for kind in running:
            kind.result()
        self.twilio.delay_status = lambda _: False

    def disorder_webhooks(self) -> None:
        """Now and then, send a delayed status callback, or an old webhook over again, in no order."""
        random, delayed = self._random, self.twilio.delayed
        if delayed and (random.random() < len(delayed) / 150 or self._over.is_set()):
            with self.twilio.lock:
                webhook = delayed.pop(random.randrange(len(delayed)))
            self.people.meanwhile(partial(self.twilio.replay, webhook))
        if random.random() < 0.1 and not self._over.is_set():
            with self.twilio.lock:
                sent = [leg.webhooks for leg in list(self.twilio.calls.values())[-60:] if leg.webhooks]
            if sent:
                self.counts[LATER] += 1
                self.people.meanwhile(partial(self.twilio.replay, random.choice(random.choice(sent))))

    def _draw(self, chance: float, kind: str) -> bool:
        if happens := self._random.random() < chance and not self._over.is_set():
            self.counts[kind] += 1
        return happens

    def _rest_fault(self, _method: str, _path: str) -> Fault | None:
        if not (self._rest_is_down and self._draw(1, REST)):
            return None
        return self._random.choice((429, 500, 503, "timeout", "lost-reply"))

    def _keep_doing(self, fault: Callable[[Random], None]) -> None:
        random = Random(f"{self.seed}/{fault.__name__}")
        gap = self.gap * {
            self._kill_web_process: 0.12,
            self._rest_outage: 1.5,
            self._restart_database: 1.5,
        }.get(fault, 1)
        self._wait_for_calls(random.uniform(0.2, 0.8) * gap)
        while not self._over.is_set():
            fault(random)
            self._wait_for_calls(random.uniform(0.5, 1.5) * gap)

    def _wait_for_calls(self, calls: float) -> None:
        until = self.people.placed + calls
        while self.people.placed < until and not self._over.wait(0.05):
            pass

    def _kill_web_process(self, random: Random) -> None:
        if forks := [fork for server in self.servers for fork in server.family()[1:]]:
            with suppress(psutil.NoSuchProcess):
                random.choice(forks).kill()
                self.counts[WEB] += 1

    def _kill_server(self, random: Random) -> None:
        """One at a time: with none left, only Twilio's static fallback could answer."""
        server = random.choice(self.servers)
        if not server.is_running:
            raise RuntimeError("a server stopped by itself")
        server.kill()
        self.counts[SERVER] += 1
        self._start_again(server)

    def _kill_workers(self, random: Random) -> None:
        victims = random.sample(self.workers, random.randint(1, len(self.workers)))
        for worker in victims:
            worker.kill()
            self.counts[WORKERS] += 1
        self._wait_for_calls(random.uniform(0, 0.7) * self.gap)
        for worker in victims:
            self._start_again(worker)

    def _start_again(self, process: Process) -> None:
        deadline = time.monotonic() + 2 * START_SECONDS
        with self._recovering(calls=30):
            while not process.is_ready():
                if time.monotonic() > deadline:
                    raise RuntimeError(f"`{' '.join(process.arguments)}` would not start again")
                # It will not start while its database is down, so its host tries again.
                if not process.is_running:
                    process.start()
                time.sleep(0.2)

    def _restart_database(self, random: Random) -> None:
        with self._recovering(calls=8):
            self.deployment.postgres.stop(crash=random.random() < 0.7)
            self.counts[DATABASE] += 1
            time.sleep(random.uniform(0.2, 3))
            self.deployment.postgres.start()

    def _rest_outage(self, random: Random) -> None:
        failed, self._rest_is_down = self.counts[REST], True
        while self.counts[REST] == failed and not self._over.wait(0.05):
            pass
        self._over.wait(random.uniform(0, 3))
        self._rest_is_down = False

    @contextmanager
    def _recovering(self, calls: int) -> Iterator[None]:
        """Limit new calls during a recovery, so that on a slow machine one fault cannot use up the run."""
        self._limits.append(limit := self.people.placed + calls)
        try:
            yield
        finally:
            self._limits.remove(limit)

    def lets_a_call_in(self) -> bool:
        return all(self.people.placed < limit for limit in self._limits.copy())
