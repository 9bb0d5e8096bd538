"""Run a command beside a throwaway PostgreSQL cluster on loopback.

The command finds the cluster's address in IVR_TEST_POSTGRES_URL. No other cluster is touched.

Example:
  python scripts/postgres.py -- pytest tests/store
"""

import os
import pwd
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import psycopg

START_SECONDS = 60


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        port: int = listener.getsockname()[1]
        return port


def _programs() -> Path:
    # Debian keeps the server's programs off the PATH.
    packaged = sorted(
        Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda path: float(path.parts[-3])
    )
    if not (initdb := shutil.which("initdb") or (packaged and packaged[-1])):
        sys.exit("PostgreSQL's initdb was not found. Install PostgreSQL, or put its programs on the PATH.")
    return Path(initdb).resolve().parent


class Cluster:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        password, self._port = secrets.token_hex(16), free_port()
        self.url = f"postgresql://ivr:{password}@127.0.0.1:{self._port}/postgres"
        self._server: subprocess.Popen[bytes] | None = None
        self._as_owner: dict[str, Any] = {"cwd": folder}
        (folder / "password").write_text(password)
        if os.geteuid() == 0:
            # PostgreSQL refuses to run as root.
            nobody = pwd.getpwnam("nobody")
            self._as_owner |= {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
            for path in (folder, folder / "password"):
                os.chown(path, nobody.pw_uid, nobody.pw_gid)
        options = [
            "-U",
            "ivr",
            "--pwfile=password",
            "-A",
            "password",
            "-E",
            "UTF8",
            "--no-locale",
            "--no-sync",
        ]
        initdb = [_programs() / "initdb", "-D", "data", *options]
        subprocess.run(initdb, check=True, stdout=subprocess.DEVNULL, **self._as_owner)

    def start(self) -> None:
        """Returns when it takes connections."""
        options = ["-h", "127.0.0.1", "-p", str(self._port), "-k", "", "-N", "200"]
        with (self.folder / "log").open("ab") as log:
            self._server = subprocess.Popen(
                [_programs() / "postgres", "-D", "data", *options], stdout=log, stderr=log, **self._as_owner
            )
        if not self.comes_up():
            raise RuntimeError(f"PostgreSQL did not start:\n{(self.folder / 'log').read_text()[-2000:]}")

    def comes_up(self) -> bool:
        """Wait until it takes connections, or has stopped."""
        deadline = time.monotonic() + START_SECONDS
        while self._server and self._server.poll() is None and time.monotonic() < deadline:
            try:
                psycopg.connect(self.url, connect_timeout=5).close()
                return True
            except psycopg.OperationalError:
                time.sleep(0.05)
        return False

    def stop(self, *, crash: bool = False) -> None:
        """With `crash` there is no checkpoint, so the next start recovers from the write-ahead log."""
        if self._server:
            self._server.send_signal(signal.SIGQUIT if crash else signal.SIGINT)
            self._server.wait()
            self._server = None

    @property
    def pid(self) -> int | None:
        return self._server.pid if self._server else None


@contextmanager
def cluster(inside: Path | None = None) -> Iterator[Cluster]:
    with tempfile.TemporaryDirectory(prefix="ivr-postgres-", dir=inside) as folder:
        made = Cluster(Path(folder))
        try:
            made.start()
            yield made
        finally:
            made.stop(crash=True)


def main() -> int:
    command = sys.argv[2:]
    if sys.argv[1:2] != ["--"] or not command:
        print(__doc__)
        return 0 if sys.argv[1:] in (["-h"], ["--help"]) else 2
    if not shutil.which(command[0]):
        sys.exit(f"{command[0]} was not found.")
    # So that the cluster is stopped on the way out.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))
    with cluster() as postgres:
        return subprocess.run(command, env={**os.environ, "IVR_TEST_POSTGRES_URL": postgres.url}).returncode


if __name__ == "__main__":
    sys.exit(main())
