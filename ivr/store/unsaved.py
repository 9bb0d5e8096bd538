"""What could not be written to the database, kept on this machine's disk until it can be.

A killed process loses none of that, and any of the line's processes on the machine can save it later. What
the disk will not take stays in this process's memory.
"""

import hmac
import json
import logging
import os
import secrets
import tempfile
import time
from collections.abc import Iterator, Mapping
from concurrent.futures import Future, wait
from contextlib import suppress
from pathlib import Path
from threading import Lock

from ivr.background import in_background

log = logging.getLogger(__name__)

# A few megabytes.
MOST_IN_MEMORY = 20_000
DISK_SECONDS = 0.25


class Unsaved:
    def __init__(self, database_url: str, secret: str) -> None:
        name = hmac.digest(secret.encode(), database_url.encode(), "sha256").hex()[:24]
        self.folder = Path(tempfile.gettempdir(), f"ivr-unsaved-{name}")
        # By the name of the file that each would have, oldest first.
        self._in_memory: dict[str, str] = {}
        self._lock = Lock()
        self._writing: Future[None] | None = None
        self._writing_began = 0.0
        self._disk_failed = False

    def add(self, item: Mapping[str, str | None]) -> None:
        """Never raises or hangs: it is called when something has failed already, and a caller is waiting."""
        with self._lock:
            if len(self._in_memory) >= MOST_IN_MEMORY:
                del self._in_memory[next(iter(self._in_memory))]
                log.error("the oldest news of a call was dropped, for lack of room")
            self._in_memory[f"{time.time_ns()}-{secrets.token_hex(4)}.json"] = json.dumps(item)
        self._move_to_disk()

    def take(self) -> Iterator[str]:
        """Each item's JSON, oldest first. One is removed only when the next is asked for."""
        if self._in_memory:
            self._move_to_disk()
        with self._lock:
            in_memory = self._in_memory.copy()
        on_disk = [path.name for path in self.folder.glob("*.json")] if self._is_ours() else []
        for name in sorted({*in_memory, *on_disk}):
            # Another process may have taken the same file.
            with suppress(FileNotFoundError):
                yield in_memory.get(name) or (self.folder / name).read_text()
            with self._lock:
                was_in_memory = self._in_memory.pop(name, None)
            if not was_in_memory:
                (self.folder / name).unlink(missing_ok=True)

    def _move_to_disk(self) -> None:
        """Waits, so that a kill just after the reply loses nothing, but not for a disk that is stuck."""
        with self._lock:
            if not self._writing:
                self._writing_began, self._writing = time.monotonic(), in_background(self._write_all)
            writing = self._writing
        wait([writing], self._writing_began + DISK_SECONDS - time.monotonic())

    def _write_all(self) -> None:
        failed = False
        while True:
            with self._lock:
                if failed or not self._in_memory:
                    self._writing = None
                    return
                name, written = next(iter(self._in_memory.items()))
            try:
                self._write(self.folder / name, written)
            except OSError:
                if not self._disk_failed:
                    log.exception("news of calls cannot be kept on disk, and is kept in memory")
                failed = True
            else:
                with self._lock:
                    self._in_memory.pop(name, None)
            self._disk_failed = failed

    def _write(self, path: Path, written: str) -> None:
        self.folder.mkdir(mode=0o700, exist_ok=True)
        if not self._is_ours():
            raise PermissionError
        unfinished = path.with_suffix("")
        try:
            unfinished.write_text(written)
            unfinished.rename(path)
        finally:
            unfinished.unlink(missing_ok=True)

    def _is_ours(self) -> bool:
        # Anyone can write to the temporary folder.
        try:
            return not hasattr(os, "getuid") or self.folder.lstat().st_uid == os.getuid()
        except FileNotFoundError:
            return False
