"""How long a thread will wait for the database.

A request has one allowance for all its statements. Work that has none, such as a migration or an export,
takes as long as it needs.
"""

import logging
from collections.abc import Callable
from threading import local
from typing import Self

from sqlalchemy import PoolProxiedConnection, QueuePool, exc

# Two in a row, as when a caller leaves the hold queue, still leave time to dial within five seconds.
REQUEST_SECONDS = 2.0
# With the time spent waiting for one of the server's threads.
SINCE_ARRIVAL_SECONDS = 3.75
# A request that is late only because the processor is busy must not be taken for a slow database.
LEAST_SECONDS = 0.25
# For work with no allowance: the wait for a lock, or for a connection.
LOCK_SECONDS = 3

# SQLAlchemy logs a pool's every move under the name of its class.
logging.getLogger(f"{__name__}.Pool").setLevel(logging.WARNING)


class TooSlow(exc.TimeoutError):
    """The database was not asked, because it has been too slow."""


class Allowance:
    """Inside `with`, this thread waits for the database only so long. Its own work does not count."""

    def __init__(self, worth_asking: Callable[[], bool] = lambda: True) -> None:
        self.worth_asking = worth_asking
        self.seconds = min(REQUEST_SECONDS, max(SINCE_ARRIVAL_SECONDS - this_thread.queued, LEAST_SECONDS))

    def __enter__(self) -> Self:
        self._outer, this_thread.allowance = this_thread.allowance, self
        return self

    def __exit__(self, *_: object) -> None:
        this_thread.allowance = self._outer

    @property
    def ran_out(self) -> bool:
        return self.seconds <= 0


class _Thread(local):
    allowance: Allowance | None = None
    queued = 0.0
    """How long the request in hand waited for this thread, while the process had nothing to compute."""


this_thread = _Thread()


class Pool(QueuePool):
    """Gives no connection to a request that would only wait on it."""

    def connect(self) -> PoolProxiedConnection:
        if (allowance := this_thread.allowance) and (allowance.ran_out or not allowance.worth_asking()):
            raise TooSlow("the database is too slow")
        return super().connect()
