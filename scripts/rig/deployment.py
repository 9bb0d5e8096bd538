"""A throwaway deployment: a database, and real `ivr` processes."""

import os
import signal
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import psutil
from postgres import cluster, free_port

from ivr.settings import NAMES
from ivr.simulator.line import sample_settings
from ivr.simulator.twilio import LocalTwilio
from ivr.simulator.twilio.rest import RestApi
from ivr.simulator.twilio.transport import NoReply, Request, Transport, over_http
from rig.disk import small_disk
from rig.dispatch import Taken, dispatch_software

DATABASES = ("sqlite", "postgresql")
IVR = ("-m", "ivr")
SCRIPTS = Path(__file__).resolve().parents[1]
START_SECONDS = 90


class Process:
    """A Python command and its children, which can be killed and started again."""

    def __init__(self, deployment: "Deployment", arguments: Sequence[str], port: int | None = None) -> None:
        self.deployment, self.arguments, self.port = deployment, list(arguments), port
        self.url = f"http://127.0.0.1:{port}"
        self.start()

    def start(self) -> None:
        with self.deployment.log.open("ab") as log:
            self._leader = subprocess.Popen(
                [sys.executable, *self.arguments],
                cwd=self.deployment.folder,
                env=self.deployment.environment(),
                stdout=log,
                stderr=log,
                start_new_session=True,
            )

    def kill(self) -> None:
        if self._leader.returncode is None:
            with suppress(ProcessLookupError):
                os.killpg(self._leader.pid, signal.SIGKILL)
            self._leader.wait()

    def stop(self) -> int:
        """As a host would, with time to finish. Gives the exit status."""
        self._leader.terminate()
        return self._leader.wait(30)

    @property
    def is_running(self) -> bool:
        return self._leader.poll() is None

    def family(self) -> list[psutil.Process]:
        """The process itself, then its children."""
        return _family(self._leader.pid) if self.is_running else []

    def is_ready(self) -> bool:
        if not self.port:
            # A worker's threads start last.
            return self.is_running and psutil.Process(self._leader.pid).num_threads() > 1
        try:
            return over_http(self.url)(Request("GET", "/healthz", {}, read_timeout=5)).status in (200, 503)
        except NoReply:
            return False

    def wait_until_ready(self) -> None:
        deadline = time.monotonic() + START_SECONDS
        while not self.is_ready():
            if not self.is_running or time.monotonic() > deadline:
                raise RuntimeError(f"the server did not start:\n{self.deployment.log.read_text()[-2000:]}")
            time.sleep(0.1)


class Surroundings(NamedTuple):
    twilio: LocalTwilio
    rest: RestApi
    hand_offs: Taken


class Deployment:
    def __init__(self, stack: ExitStack, database: str, settings: Mapping[str, str], own_disk: bool) -> None:
        self._stack = stack
        self.disk = stack.enter_context(small_disk()) if own_disk else None
        inside = self.disk.folder if self.disk else None
        self.folder = Path(stack.enter_context(TemporaryDirectory(prefix="ivr-", dir=inside)))
        self.postgres = stack.enter_context(cluster(inside)) if database == "postgresql" else None
        # Not on the disk that fills, or it would lose what happened then.
        self.log = Path(stack.enter_context(TemporaryDirectory(prefix="ivr-log-")), "log")
        self.settings = sample_settings("indiana", 1, self.folder) | dict(settings)
        if self.postgres:
            self.settings["DATABASE_URL"] = self.postgres.url
        self.processes: list[Process] = []
        # The checkout whose code the processes run.
        self.checkout = SCRIPTS.parent

    def environment(self) -> dict[str, str]:
        """Without the user's own settings, which could name a real database or Twilio account."""
        ours = (*NAMES, "PORT", "WEB_CONCURRENCY")
        inherited = {name: value for name, value in os.environ.items() if name not in ours}
        path = os.pathsep.join(map(str, [self.checkout, self.checkout / "scripts"]))
        return inherited | self.settings | {"TMPDIR": str(self.folder), "PYTHONPATH": path}

    def surround(self, transport: Transport, failing: float = 0) -> Surroundings:
        """Give the processes started after this a local Twilio with its REST API, and dispatch software."""
        settings = self.settings
        twilio = LocalTwilio(transport, settings["IVR_PUBLIC_URL"], settings["TWILIO_AUTH_TOKEN"])
        twilio.calls_a_second = float(settings.get("IVR_RINGS_A_SECOND", 1))
        rest = self._stack.enter_context(RestApi(twilio))
        dispatch_url, taken = self._stack.enter_context(dispatch_software(failing))
        settings |= {"TWILIO_ACCOUNT_SID": twilio.account_sid, "TWILIO_API_URL": rest.url}
        settings |= {"IVR_DISPATCH_URL": dispatch_url, "IVR_DISPATCH_SECRET": settings["IVR_SECRET_KEY"]}
        return Surroundings(twilio, rest, taken)

    def run(self, code: str) -> bytes:
        """Run Python in the deployment's checkout, and give what it printed."""
        return subprocess.check_output([sys.executable, "-c", code], cwd=self.folder, env=self.environment())

    def serve(self, *options: str, program: Sequence[str] = IVR) -> Process:
        port = free_port()
        self.processes.append(
            server := Process(self, [*program, "serve", "--port", str(port), *options], port)
        )
        server.wait_until_ready()
        return server

    def work(self, program: Sequence[str] = IVR) -> Process:
        self.processes.append(Process(self, [*program, "worker"]))
        return self.processes[-1]

    def kill_all(self) -> None:
        while self.processes:
            self.processes.pop().kill()

    def with_database(self, *processes: Process) -> list[psutil.Process]:
        """These and the database's server, each with its children."""
        pid = self.postgres and self.postgres.pid
        return [each for process in processes for each in process.family()] + (_family(pid) if pid else [])

    def cpu_seconds(self, server: Process) -> float:
        """Used so far by a server and the database."""
        total = 0.0
        for process in self.with_database(server):
            with suppress(psutil.NoSuchProcess):
                total += sum(process.cpu_times()[:4])
        return total


def _family(pid: int) -> list[psutil.Process]:
    try:
        return [leader := psutil.Process(pid), *leader.children()]
    except psutil.NoSuchProcess:
        return []


def megabytes(server: Process) -> float:
    """The resident memory of its largest process, shared pages included."""
    return max(process.memory_info().rss for process in server.family()) / 1e6


@contextmanager
def deploy(database: str, *, own_disk: bool = False, **settings: str) -> Iterator[Deployment]:
    """With `own_disk`, the database and the temporary files are on a disk that can be filled."""
    with ExitStack() as stack:
        # So that nothing is left running when the script is told to stop.
        stack.callback(signal.signal, signal.SIGTERM, signal.signal(signal.SIGTERM, lambda *_: sys.exit(143)))
        deployment = Deployment(stack, database, settings, own_disk)
        stack.callback(deployment.kill_all)
        yield deployment
