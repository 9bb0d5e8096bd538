"""SQLite connections that wait for their turn to write.

SQLite's own retries slow to one every tenth of a second, so under load new writers keep getting the lock
ahead of one that has waited. Retrying at a steady pace nearly halves the time of the slowest turns.
"""

import sqlite3
import time
from collections.abc import Callable
from typing import Any, TypeVar

from ivr.store.patience import this_thread

Result = TypeVar("Result")
PAUSE_SECONDS = 0.001
_WORTH_WAITING = (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_BUSY_RECOVERY)


def patient_connection(patience: float) -> type[sqlite3.Connection]:
    """A `factory` for `sqlite3.connect`, whose statements wait this many seconds for a lock.

    A request waits for what is left of its allowance instead.
    """

    def patiently(run: Callable[[str, Any], Result], sql: str, parameters: Any) -> Result:
        allowance = this_thread.allowance
        give_up = time.monotonic() + (allowance.seconds if allowance else patience)
        while True:
            try:
                return run(sql, parameters)
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode not in _WORTH_WAITING or time.monotonic() > give_up:
                    raise
            finally:
                if allowance:
                    allowance.seconds = give_up - time.monotonic()
            time.sleep(PAUSE_SECONDS)

    class Cursor(sqlite3.Cursor):
        def execute(self, sql: str, parameters: Any = (), /) -> Any:
            return patiently(super().execute, sql, parameters)

        def executemany(self, sql: str, rows: Any, /) -> Any:
            return patiently(super().executemany, sql, rows)

    class Connection(sqlite3.Connection):
        def cursor(self, factory: Any = Cursor) -> Any:
            return super().cursor(factory)

    return Connection
