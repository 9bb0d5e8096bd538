"""Requests to other servers, each with one deadline for the whole of it.

The time-out of `requests` is for each read, so a reply that trickles never meets it. Nor does DNS.
"""

import socket
from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from threading import Lock, local
from typing import Any

from requests import PreparedRequest, Response, Session, Timeout
from requests.adapters import HTTPAdapter

from ivr.background import in_background

_this_thread = local()


def session_for(url: str, seconds: float) -> Session:
    """Reads the environment's proxy and certificate settings once, which costs as much as a request."""
    session = _Session(seconds)
    found = session.merge_environment_settings(url, {}, None, None, None)
    session.proxies, session.verify, session.trust_env = dict(found["proxies"]), found["verify"], False
    return session


class _Session(Session):
    def __init__(self, seconds: float) -> None:
        super().__init__()
        self.seconds = seconds
        for scheme in ("http://", "https://"):
            self.mount(scheme, _Adapter())

    def send(self, request: PreparedRequest, **options: Any) -> Response:
        attempt = _Attempt()
        # A redirect would turn a POST into a GET, whose success would mean nothing.
        options |= {"timeout": self.seconds, "allow_redirects": False}
        sending = in_background(partial(attempt.make, partial(super().send, request, **options)))
        try:
            return sending.result(self.seconds)
        except TimeoutError:
            attempt.give_up()
            raise Timeout(f"there was no whole reply in {self.seconds} s") from None


class _Attempt:
    """Once it is given up, its thread stops reading, and sends nothing more: a late ring would be a stray."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._socket: socket.socket | None = None
        self._given_up = False

    def make(self, send: Callable[[], Response]) -> Response:
        _this_thread.attempt = self
        return send()

    def send_on(self, connected: socket.socket) -> None:
        with self._lock:
            if self._given_up:
                raise TimeoutError
            self._socket = connected

    def give_up(self) -> None:
        with self._lock, suppress(OSError):
            self._given_up = True
            # TLS inside a proxy's TLS wraps the socket once more.
            if connected := getattr(self._socket, "socket", self._socket):
                connected.shutdown(socket.SHUT_RDWR)


class _Adapter(HTTPAdapter):
    def get_connection_with_tls_context(self, *arguments: Any, **options: Any) -> Any:
        pool: Any = super().get_connection_with_tls_context(*arguments, **options)
        pool.ConnectionCls = _stoppable(type(pool).ConnectionCls)
        return pool


@cache
def _stoppable(usual: Any) -> type:
    class Connection(usual):  # type: ignore[misc]
        def send(self, data: Any) -> None:
            if self.sock is None:
                self.connect()
            _this_thread.attempt.send_on(self.sock)
            super().send(data)

    return Connection
