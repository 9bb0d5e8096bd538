"""Logs as JSON, one object a line, with nothing that a caller said and no caller's number or address."""

import json
import logging
import os
import traceback
from contextlib import suppress
from datetime import UTC, datetime
from queue import SimpleQueue
from threading import Event, Thread

FIELDS = ("call", "events", "route", "job", "attempts", "status")
MOST_WAITING = 5000
FLUSH_SECONDS = 1


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry = {
            "at": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": record.getMessage(),
            **{name: record.__dict__[name] for name in FIELDS if name in record.__dict__},
        }
        if record.exc_info and (error := record.exc_info[1]):
            # An exception's own message may quote its input, so only its type and place are given.
            entry["error"] = type(error).__name__
            frames = traceback.walk_tb(error.__traceback__)
            entry["stack"] = [f"{frame.f_code.co_filename}:{line}" for frame, line in frames]
        return json.dumps(entry)


class JsonHandler(logging.Handler):
    """Writes from a thread of its own, so that a full disk or a pipe that nobody reads holds up no caller."""

    def __init__(self, descriptor: int = 2) -> None:
        super().__init__()
        self.setFormatter(JsonFormatter())
        self._descriptor = descriptor
        self._process = self._dropped = 0
        self._waiting: SimpleQueue[str | Event] = SimpleQueue()

    def emit(self, record: logging.LogRecord) -> None:
        # A fork has none of its parent's threads.
        if self._process != os.getpid():
            self._process, self._waiting = os.getpid(), SimpleQueue()
            Thread(target=self._write, daemon=True).start()
        if self._waiting.qsize() >= MOST_WAITING:
            self._dropped += 1
            return
        if self._dropped:
            lost = f"{self._dropped} lines of the log were dropped, because it was not being read"
            self._waiting.put(self.format(logging.LogRecord(__name__, logging.ERROR, "", 0, lost, (), None)))
            self._dropped = 0
        try:
            self._waiting.put(self.format(record))
        except Exception:
            self.handleError(record)

    def flush(self) -> None:
        """`logging` calls this as the process exits."""
        if self._process == os.getpid():
            self._waiting.put(written := Event())
            written.wait(FLUSH_SECONDS)

    def _write(self) -> None:
        while True:
            if isinstance(line := self._waiting.get(), Event):
                line.set()
                continue
            rest = f"{line}\n".encode()
            # Not through sys.stderr, whose lock a stuck write would keep.
            with suppress(OSError):
                while rest:
                    rest = rest[os.write(self._descriptor, rest) :]


def log_as_json() -> None:
    # Libraries say more at lower levels, and some of it is requests.
    logging.basicConfig(level=logging.WARNING, handlers=[JsonHandler()], force=True)
    logging.getLogger("ivr").setLevel(logging.INFO)
