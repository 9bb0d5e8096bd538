"""Time every reply of a real server while its database is locked, frozen, slow or full.

In each fault 100 callers send a webhook within 5 s: half are new, and half are answering a question. Staff
then answer each phone that is dialled. It exits 1 if anyone waits over 5 s.

python scripts/bench_outage.py [--quick] [--database sqlite] [--checkout ../before]
"""

import secrets
import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager, suppress
from functools import partial
from statistics import median
from threading import Event, Thread
from typing import NamedTuple
from urllib.parse import urldefrag, urlencode
from xml.etree import ElementTree

import psycopg
from rig.deployment import Deployment, Process, deploy
from rig.figures import against, checkout, option_parser, read_options
from rig.trouble import Relay, locked

from ivr.simulator.twilio.transport import NoReply, Request, over_http
from ivr.simulator.twilio.webhooks import sign

TARGET_SECONDS, ARRIVING_SECONDS, GIVE_UP_SECONDS = 5, 5, 15


class Answer(NamedTuple):
    seconds: float
    status: int
    text: str

    def find(self, verb: str) -> ElementTree.Element | None:
        return ElementTree.fromstring(self.text).find(f".//{verb}") if self.status == 200 else None


class Line(NamedTuple):
    deployment: Deployment
    server: Process
    relay: Relay | None

    def send(self, method: str, target: str, headers: dict[str, str], body: bytes = b"") -> Answer:
        began, status, text = time.perf_counter(), 0, b""
        with suppress(NoReply):
            request = Request(method, target, headers, body, read_timeout=GIVE_UP_SECONDS)
            status, _, text, _ = over_http(self.server.url)(request)
        return Answer(time.perf_counter() - began, status, text.decode())

    def get(self, target: str) -> Answer:
        token = self.deployment.settings["IVR_API_TOKEN"]
        return self.send("GET", target, {"Authorization": f"Bearer {token}"})

    def post(self, url: str, sid: str, **fields: str) -> Answer:
        settings = self.deployment.settings
        target = urldefrag(url).url.removeprefix(public := settings["IVR_PUBLIC_URL"])
        fields |= {"CallSid": sid, "From": "anonymous", "CallStatus": "in-progress"}
        headers = {
            "Content-Type": "application/x-www-form-urlencoded",
            "X-Twilio-Signature": sign(settings["TWILIO_AUTH_TOKEN"], public + target, fields),
        }
        return self.send("POST", target, headers, urlencode(fields).encode())


def lock(statement: str, line: Line) -> AbstractContextManager[None]:
    return locked(line.deployment.settings["DATABASE_URL"], statement)


@contextmanager
def frozen(line: Line) -> Iterator[None]:
    with ExitStack() as stack:
        for process in line.deployment.with_database():
            process.suspend()
            stack.callback(process.resume)
        yield


@contextmanager
def slow(seconds: float, line: Line) -> Iterator[None]:
    line.relay.delay = seconds
    yield
    line.relay.delay = 0


@contextmanager
def no_connections(line: Line) -> Iterator[None]:
    """Another program takes them all, the line's own too."""
    with ExitStack() as stack:
        connect = partial(psycopg.connect, line.deployment.postgres.url, autocommit=True)
        first = stack.enter_context(connect(application_name="greedy"))
        for _ in range(3):
            with suppress(psycopg.OperationalError):
                while True:
                    stack.enter_context(connect(application_name="greedy"))
            others = "application_name != 'greedy' AND backend_type = 'client backend'"
            first.execute(f"SELECT pg_terminate_backend(pid, 1000) FROM pg_stat_activity WHERE {others}")
        yield


@contextmanager
def full_disk(line: Line) -> Iterator[None]:
    disk, processes, over = line.deployment.disk, line.deployment.with_database(line.server), Event()
    print(f"  ({disk.about})")

    def keep_full() -> None:
        while not over.wait(0.05):
            disk.fill(processes)

    disk.fill(processes)
    (filling := Thread(target=keep_full)).start()
    try:
        yield
    finally:
        over.set()
        filling.join()
        disk.empty(processes)
    # It stops when it cannot write its log of changes, and its host starts it again.
    if postgres := line.deployment.postgres:
        postgres.stop(crash=True)
        postgres.start()


Fault = Callable[[Line], AbstractContextManager[None]]
FAULTS: dict[str, dict[str, Fault]] = {
    "sqlite": {"write lock": partial(lock, ""), "full disk": full_disk},
    "postgresql": {
        "share lock": partial(lock, "LOCK TABLE calls IN SHARE MODE"),
        "exclusive lock": partial(lock, "LOCK TABLE calls IN ACCESS EXCLUSIVE MODE"),
        "frozen": frozen,
        "slow, 1 s a statement": partial(slow, 1),
        "slow, 0.25 s a statement": partial(slow, 0.25),
        "no connections left": no_connections,
        "full disk": full_disk,
    },
}


def new_sid() -> str:
    return f"CA{secrets.token_hex(16)}"


def reaches_staff(line: Line, sid: str, reply: Answer) -> float:
    """The slower of the staff phone's two webhooks; for ever if they would not join it to the caller."""
    whisper = line.post(reply.find("Number").get("url"), sid)
    if (gather := whisper.find("Gather")) is None:
        return float("inf")
    briefing = line.post(gather.get("action"), sid, Digits="1")
    joins = briefing.status == 200 and briefing.find("Hangup") is None
    return max(whisper.seconds, briefing.seconds) if joins else float("inf")


def measure(line: Line, fault: Fault, callers: int) -> bool:
    sids = [new_sid() for _ in range(callers)]
    urls = [
        line.post("/voice", sid).find("Gather").get("action") if place % 2 else "/voice"
        for place, sid in enumerate(sids)
    ]
    processes = {each.pid for each in line.server.family()}

    def call(place: int) -> Answer:
        time.sleep(place * ARRIVING_SECONDS / callers)
        return line.post(urls[place], sids[place], Digits="2")

    with fault(line), ThreadPoolExecutor(callers) as pool:
        replies = list(pool.map(call, range(callers)))
        health, metrics = line.get("/healthz"), line.get("/metrics")
        dialled = [each for each in zip(sids, replies, strict=True) if each[1].find("Dial") is not None]
        staff = max(pool.map(lambda each: reaches_staff(line, *each), dialled), default=0)
    mended = time.perf_counter()
    while line.post("/voice", new_sid()).find("Gather") is None and time.perf_counter() - mended < 60:
        time.sleep(0.05)
    recovery = time.perf_counter() - mended
    screened = sum(each.find("Gather") is not None for each in replies)
    slowest = max(each.seconds for each in replies)
    met = len(dialled) + screened == callers and max(slowest, staff) < TARGET_SECONDS
    gauges = [each for each in metrics.text.splitlines() if each.startswith(("ivr_database_up", "ivr_disk"))]
    print(
        f"  {len(dialled)} dialled and {screened} still screened of {callers}:",
        f"median {median(each.seconds for each in replies):.2f} s, slowest {slowest:.2f} s,",
        f"staff's slowest {staff:.2f} s",
        against(f"all under {TARGET_SECONDS} s", met),
        f"\n  /healthz {health.status} in {health.seconds:.2f} s {health.text.strip()}",
        f"\n  {', '.join(gauges) or 'no metrics'};",
        f"{len(processes - {each.pid for each in line.server.family()})} processes died;",
        f"screening again after {recovery:.2f} s",
        flush=True,
    )
    return met


def main() -> None:
    parser = option_parser(__doc__)
    parser.add_argument("--checkout", type=checkout, help="run another copy of the project's server")
    parser.add_argument("--processes", default="1", help="web processes; the default, 1, is the hardest")
    parser.add_argument("--only", default="", help="only the faults with this in their name")
    options = read_options(parser)
    results = []
    for database in options.databases:
        for name, fault in FAULTS[database].items():
            if options.only not in name:
                continue
            print(f"{database}: {name}", flush=True)
            with deploy(database, own_disk=fault is full_disk) as deployment, ExitStack() as stack:
                deployment.checkout, relay = options.checkout or deployment.checkout, None
                if name.startswith("slow"):
                    relay = stack.enter_context(closing(Relay(deployment.settings["DATABASE_URL"])))
                    deployment.settings["DATABASE_URL"] = relay.url
                line = Line(deployment, deployment.serve("--processes", options.processes), relay)
                results.append(measure(line, fault, 20 if options.quick else 100))
    if not results:
        parser.error(f"no fault has {options.only!r} in its name")
    sys.exit(not all(results))


if __name__ == "__main__":
    main()
