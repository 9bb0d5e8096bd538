"""Once the database has kept one request waiting too long, the rest do not wait for it.

A thread of its own then tries to write until it can, so no caller is used to find that out.
"""

import logging
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from threading import Event, Lock
from typing import TypeVar

from sqlalchemy import Engine

from ivr.background import in_background
from ivr.store import direct
from ivr.store.patience import REQUEST_SECONDS, Allowance

log = logging.getLogger(__name__)
Result = TypeVar("Result")

PAUSE_SECONDS = 0.1
# Now and then requests give the trial a moment. One locked row then costs only its own caller, and on a
# simulated clock, where no real time passes, the breaker still closes.
MOMENT_SECONDS, BETWEEN_MOMENTS = 0.2, 2
CHECK_SECONDS = 1
# A small write may fit on a disk where a call does not, so a call that did not fit is remembered.
FULL_SECONDS = 5

# Each needs the lock that a turn needs on that table, and changes nothing.
_TOUCHES = [f"DELETE FROM {table} WHERE 1 = 0" for table in ("calls", "turns", "outbox", "phones")]
_WRITE = (
    "INSERT INTO status (name, value) VALUES ('trial', :now) ON CONFLICT (name) DO UPDATE SET value = :now"
)


class Breaker:
    """One for each process. While it is open, a request that asks for a connection gets `TooSlow`."""

    def __init__(self, engine: Callable[[], Engine], clock: Callable[[], float]) -> None:
        self._engine, self._clock = engine, clock
        self._lock, self._closed, self._stopping = Lock(), Event(), Event()
        self._closed.set()
        self._trial: Future[bool] | None = None
        self._trial_began = self._moment_ends = 0.0
        self._last_moment = self._last_full = float("-inf")

    def guard(self, request: Callable[..., Result], *arguments: object) -> Result:
        """Run a request within its allowance."""
        allowance = Allowance(self._is_closed)
        try:
            with allowance:
                return request(*arguments)
        finally:
            if allowance.ran_out:
                self._open()
                self._start_trial()

    def can_write(self) -> bool:
        """Whether a turn could be saved now. It answers within CHECK_SECONDS, whatever the database does."""
        if not self._is_closed() or abs(self._clock() - self._last_full) < FULL_SECONDS:
            return False
        trial = self._start_trial()
        wait([trial], self._trial_began + CHECK_SECONDS - time.monotonic())
        return trial.done() and trial.result()

    def note_full_disk(self) -> None:
        self._last_full = self._clock()

    def stop(self) -> None:
        self._stopping.set()
        if trial := self._trial:
            wait([trial], REQUEST_SECONDS + 1)

    def _is_closed(self) -> bool:
        if self._closed.is_set():
            return True
        if abs(self._clock() - self._last_moment) >= BETWEEN_MOMENTS:
            self._begin_moment()
        return self._closed.wait(self._moment_ends - time.monotonic())

    def _begin_moment(self) -> None:
        self._last_moment, self._moment_ends = self._clock(), time.monotonic() + MOMENT_SECONDS

    def _open(self) -> None:
        with self._lock:
            if self._closed.is_set():
                log.error("the database is too slow; callers are put through to a person until it recovers")
                self._begin_moment()
                self._closed.clear()

    def _start_trial(self) -> Future[bool]:
        with self._lock:
            if not self._trial:
                self._trial_began, self._trial = time.monotonic(), in_background(self._keep_trying)
            return self._trial

    def _keep_trying(self) -> bool:
        while True:
            written = self._try_to_write()
            with self._lock:
                if written and not self._closed.is_set():
                    log.info("the database has recovered")
                    self._closed.set()
                if self._closed.is_set() or self._stopping.is_set():
                    self._trial = None
                    return written
            self._stopping.wait(PAUSE_SECONDS)

    def _try_to_write(self) -> bool:
        with Allowance() as allowance:
            try:
                with self._engine().begin() as db:
                    # On PostgreSQL each commits alone, so one server's trial never holds up another's.
                    for sql in (*_TOUCHES, _WRITE):
                        direct.run(db, sql, {"now": time.time()}, last=True)
            except Exception:
                if allowance.ran_out:
                    self._open()
                return False
        return True
