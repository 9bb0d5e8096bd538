"""PostgreSQL connections that keep to a request's allowance.

The time is kept here and not by the server, which cannot keep it when it is frozen or out of reach.
"""

import time
from collections.abc import Generator
from concurrent.futures import Future
from functools import partial
from typing import Any

import psycopg

from ivr.background import in_background
from ivr.store.patience import LOCK_SECONDS, this_thread

_NETWORK: dict[str, Any] = {
    "connect_timeout": LOCK_SECONDS,
    # Together these notice a server that has vanished, also in the middle of a long statement.
    "tcp_user_timeout": LOCK_SECONDS * 1000,
    "keepalives_idle": 10,
    "keepalives_interval": 1,
}
_TOO_SLOW = "the server did not answer in time"


class _Connection(psycopg.Connection[Any]):
    def wait(self, gen: Any, *args: Any, **options: Any) -> Any:
        """Every exchange with the server passes through here."""
        if not (allowance := this_thread.allowance):
            return super().wait(gen, *args, **options)
        try:
            wanted = next(gen)
        except StopIteration as done:
            # Most, such as a commit with nothing to commit, need no word from the server.
            return done.value
        give_up = time.monotonic() + allowance.seconds
        try:
            return super().wait(_until(give_up, gen, wanted), *args, **options)
        except TimeoutError:
            # Asking the server to cancel could hang too. Closing rolls back.
            self.close()
            raise psycopg.OperationalError(_TOO_SLOW) from None
        finally:
            allowance.seconds = give_up - time.monotonic()


def _until(give_up: float, exchange: Generator[Any, Any, Any], wanted: Any) -> Generator[Any, Any, Any]:
    """psycopg resumes an exchange ten times a second, even when nothing has arrived."""
    try:
        while time.monotonic() < give_up:
            wanted = exchange.send((yield wanted))
    except StopIteration as done:
        return done.value
    raise TimeoutError


def open_connection(_dialect: object, _record: object, args: list[Any], options: dict[str, Any]) -> Any:
    """For SQLAlchemy's `do_connect`. The driver's own limit is for each address, and leaves out DNS."""
    if not (allowance := this_thread.allowance):
        return _open(args, options)
    give_up = time.monotonic() + allowance.seconds
    opening = in_background(partial(_open, args, options))
    try:
        return opening.result(allowance.seconds)
    except TimeoutError:
        opening.add_done_callback(_discard)
        raise psycopg.OperationalError(_TOO_SLOW) from None
    finally:
        allowance.seconds = give_up - time.monotonic()


def _open(args: list[Any], options: dict[str, Any]) -> _Connection:
    connection = _Connection.connect(*args, **(_NETWORK | options), autocommit=True)
    try:
        # Otherwise the server goes on waiting for a client that has left, until it has no connections free.
        connection.execute(f"SET lock_timeout = '{LOCK_SECONDS}s'")
    except BaseException:
        connection.close()
        raise
    connection.autocommit = False
    return connection


def _discard(opening: Future[_Connection]) -> None:
    if not opening.exception():
        opening.result().close()
