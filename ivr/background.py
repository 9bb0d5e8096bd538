"""Work that may hang where nothing can interrupt it, such as a DNS look-up or a write to disk."""

import os
from collections.abc import Callable
from concurrent.futures import Future
from queue import SimpleQueue
from threading import Thread
from typing import Any, TypeVar

Result = TypeVar("Result")
Inbox = SimpleQueue[tuple[Callable[[], Any], Future[Any]]]

# Every request to another server comes here, so threads are used again.
MOST_IDLE = 4
_idle: list[Inbox] = []
# A fork has none of its parent's threads.
os.register_at_fork(after_in_child=_idle.clear)


def in_background(work: Callable[[], Result]) -> Future[Result]:
    """Whoever asks can stop waiting. Unlike an executor's thread, this one cannot keep the process alive."""
    future: Future[Result] = Future()
    try:
        inbox = _idle.pop()
    except IndexError:
        inbox = SimpleQueue()
        Thread(target=_serve, args=(inbox,), daemon=True).start()
    inbox.put((work, future))
    return future


def _serve(inbox: Inbox) -> None:
    while True:
        _do(*inbox.get())
        if len(_idle) >= MOST_IDLE:
            return
        _idle.append(inbox)


def _do(work: Callable[[], Result], future: Future[Result]) -> None:
    try:
        future.set_result(work())
    except BaseException as error:
        future.set_exception(error)
