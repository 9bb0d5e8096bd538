"""The things that go wrong in a fault run. Each part fails on its own thread, so they overlap."""

import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import partial
from itertools import cycle
from random import Random
from threading import Event

import psutil
from sqlalchemy.exc import OperationalError

from ivr.simulator.line import PHONES
from ivr.simulator.twilio.rest import Fault, RestApi
from ivr.simulator.twilio.transport import NoReply, Reply, Request, over_http
from rig.deployment import START_SECONDS, Deployment, Process
from rig.disk import Tmpfs
from rig.people import People
from rig.trouble import locked

REPEATED, DELAYED = 0.05, 0.4
# What is counted, and so must have happened at least once.
WEB, SERVER, WORKERS = "web processes killed", "whole servers killed", "worker processes killed"
RESTARTS, LOCKS, FULL = "PostgreSQL restarts", "database locks", "full disks"
WHILE_LOCKED, WHILE_FULL = "webhooks sent during a lock", "webhooks sent while the disk was full"
SEEN_LOCKED, SEEN_FULL = "locks that /healthz reported", "full disks that /healthz reported"
REST, REFUSED, TRICKLED = "REST requests failed", "rings refused", "REST replies trickled"
SPELLS = "spells of long conversations"
AT_ONCE, LATER, LATE = "webhooks sent twice running", "old webhooks sent again", "status callbacks sent late"
KINDS = (WEB, SERVER, WORKERS, RESTARTS, LOCKS, WHILE_LOCKED, SEEN_LOCKED, FULL, WHILE_FULL, SEEN_FULL)
KINDS += (REST, REFUSED, TRICKLED, SPELLS, AT_ONCE, LATER, LATE)
# Twilio's code for a number that the account may not call.
NOT_PERMITTED = 21215


class Proxy:
    """Passes a request to a server that takes the connection, and answers 502 if that one dies on it."""

    def __init__(self) -> None:
        self.servers: list[Process] = []
        self.sent = self.cut_short = 0
        self._random = Random(1)

    def __call__(self, request: Request) -> Reply:
        self.sent += 1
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
    def __init__(
        self, deployment: Deployment, people: People, rest: RestApi, seed: int, gap: int, spell: float
    ) -> None:
        """`gap` is the usual number of calls between two faults of a kind, however slow the machine.

        `spell` is the seconds for which, now and then, no conversation ends.
        """
        self.deployment, self.people, self.rest = deployment, people, rest
        self.seed, self.gap, self.spell = seed, gap, spell
        self.twilio = people.twilio
        self.servers = [each for each in deployment.processes if each.port]
        self.workers = [each for each in deployment.processes if not each.port]
        self.kinds = [kind for kind in KINDS if kind != RESTARTS or deployment.postgres]
        if not isinstance(deployment.disk, Tmpfs):
            # The disk itself still has room.
            self.kinds.remove(SEEN_FULL)
        self.servers_that_stopped = 0
        self.counts: Counter[str] = Counter()
        self._random = Random(seed)
        self._over = Event()
        self._rest_trouble: str | None = None
        self._limits: list[int] = []

    @contextmanager
    def happening(self) -> Iterator[None]:
        self.twilio.sender.repeat = lambda _: self._draw(REPEATED, AT_ONCE)
        self.twilio.delay_status = lambda _: self._draw(DELAYED, LATE)
        self.rest.fault = self._rest_fault
        storage = [self._lock_database, self._fill_disk]
        storage += [self._restart_database] if self.deployment.postgres else []
        # Each thread's faults, which it takes in turn, and the calls between them as a multiple of `gap`.
        threads = [
            ([self._kill_web_process], 0.12),
            ([self._kill_server], 1),
            ([self._kill_workers], 1),
            (storage, 1.3),
            ([partial(self._trouble_rest, kind) for kind in (REST, REFUSED, TRICKLED)], 1.5),
            ([self._keep_staff_talking], 4),
        ]
        with ThreadPoolExecutor(len(threads)) as pool:
            running = [pool.submit(self._keep_doing, number, *each) for number, each in enumerate(threads)]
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

    def _rest_fault(self, method: str, path: str) -> Fault | None:
        trouble, is_ring = self._rest_trouble, method == "POST" and path.endswith("/Calls.json")
        if not trouble or (trouble == REFUSED and not is_ring):
            return None
        self.counts[trouble] += 1
        if trouble == REST:
            return self._random.choice((429, 500, 503, "timeout", "lost-reply"))
        return "trickle" if trouble == TRICKLED else None

    def _keep_doing(self, number: int, faults: list[Callable[[Random], None]], gaps: float) -> None:
        random = Random(f"{self.seed}/{number}")
        random.shuffle(faults)
        for done, fault in enumerate(cycle(faults)):
            # The first round comes early, so that a short run has one of each.
            calls = min(gaps, 1) / (len(faults) + 1) if done < len(faults) else gaps
            self._wait_for_calls(random.uniform(0.5, 1.5) * calls * self.gap)
            if self._over.is_set():
                return
            fault(random)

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
        self.servers_that_stopped += not server.is_running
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
            self.counts[RESTARTS] += 1
            time.sleep(random.uniform(0.2, 3))
            self.deployment.postgres.start()

    def _lock_database(self, random: Random) -> None:
        """As a migration or a careless query would. SQLite and a share lock still let the line read."""
        url = self.deployment.settings["DATABASE_URL"]
        lock = f"LOCK TABLE calls IN {random.choice(('SHARE', 'ACCESS EXCLUSIVE'))} MODE"
        # If the lock cannot be had, it is not counted.
        with suppress(OperationalError), locked(url, lock), self._outage(LOCKS, WHILE_LOCKED, SEEN_LOCKED):
            time.sleep(random.uniform(4, 7))

    def _fill_disk(self, random: Random) -> None:
        deployment, postgres = self.deployment, self.deployment.postgres
        try:
            with self._outage(FULL, WHILE_FULL, SEEN_FULL):
                until = time.monotonic() + random.uniform(3, 6)
                while time.monotonic() < until:
                    deployment.disk.fill(deployment.with_database(*deployment.processes))
                    time.sleep(0.05)
        finally:
            deployment.disk.empty(deployment.with_database(*deployment.processes))
        # It stops when it cannot write its log of changes, and its host starts it again.
        if postgres and not postgres.comes_up():
            postgres.start()

    @contextmanager
    def _outage(self, kind: str, meanwhile: str, reported: str) -> Iterator[None]:
        proxy = self.twilio.sender.transport
        before = proxy.sent
        with self._recovering(calls=20):
            yield
            with suppress(NoReply):
                self.counts[reported] += proxy(Request("GET", "/healthz", {}, read_timeout=5)).status == 503
        self.counts[kind] += 1
        self.counts[meanwhile] += proxy.sent - before

    def _trouble_rest(self, kind: str, random: Random) -> None:
        """From now until a little after it has first hit a request."""
        if kind == REFUSED:
            self.rest.refused = dict.fromkeys(self._staff_phones(), NOT_PERMITTED)
        before, self._rest_trouble = self.counts[kind], kind
        while self.counts[kind] == before and not self._over.wait(0.05):
            pass
        self._over.wait(random.uniform(0, 3))
        self._rest_trouble, self.rest.refused = None, {}

    def _staff_phones(self) -> list[str]:
        return [*self.deployment.settings["IVR_DISPATCHERS"].split(","), *PHONES.values()]

    def _keep_staff_talking(self, _: Random) -> None:
        self.people.engrossed = True
        self.counts[SPELLS] += not self._over.wait(self.spell)
        self.people.engrossed = False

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
