"""Counts that a server's processes share, and that outlast a killed one.

They are in memory and not in a mapped file, as prometheus_client would have them: writing to a mapped file
on a full disk kills the process with SIGBUS.
"""

import fcntl
import mmap
import os
from contextlib import suppress
from tempfile import TemporaryFile
from threading import Lock

# More processes than this would share the last row, and might lose a count now and then.
ROWS = 128


class Tally:
    """Make it before the fork. Each process adds to a row of its own, so none can hold up another."""

    def __init__(self, counts: int) -> None:
        self._width = counts
        self._cells = memoryview(mmap.mmap(-1, ROWS * counts * 8)).cast("d")
        # It stays empty. A lock on its nth byte claims the nth row, until that process dies.
        self._claims = TemporaryFile()  # noqa: SIM115
        self._lock = Lock()
        self._process = self._row = 0

    def add(self, *amounts: tuple[int, float]) -> None:
        """Each is the number of a count, and what to add to it."""
        with self._lock:
            if self._process != os.getpid():
                self._process, self._row = os.getpid(), self._claim_a_row()
            for count, amount in amounts:
                self._cells[self._row * self._width + count] += amount

    def total(self, count: int) -> float:
        return sum(self._cells[count :: self._width])

    def close(self) -> None:
        self._claims.close()

    def _claim_a_row(self) -> int:
        for row in range(ROWS - 1):
            with suppress(OSError):
                fcntl.lockf(self._claims, fcntl.LOCK_EX | fcntl.LOCK_NB, 1, row)
                return row
        return ROWS - 1
