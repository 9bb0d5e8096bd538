"""The production server: gunicorn, with a background worker in each of its processes."""

import gc
import logging
import os
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from flask import Flask
from gunicorn.app.base import BaseApplication
from gunicorn.glogging import Logger
from gunicorn.workers.gthread import ThreadWorker

from ivr.app import open_service
from ivr.dialog import load_profile
from ivr.dialog.checks import quick_faults
from ivr.files import InputError
from ivr.language import understand
from ivr.logs import log_as_json
from ivr.service import Service
from ivr.settings import Settings, checked_level
from ivr.store.patience import this_thread
from ivr.telephony.worker import Worker

log = logging.getLogger(__name__)
THREADS = 8
IN_MEMORY = "/dev/shm"


def default_processes() -> int:
    return min(os.cpu_count() or 1, 4)


def start_service() -> Service:
    """Read the settings, and check all that can be checked before the first call."""
    settings = Settings.read()
    log_as_json()
    profile = load_profile(settings.profile)
    checked_level(settings.level, profile)
    service = open_service(settings, profile=profile)
    if faults := quick_faults(service.profile, settings.audio):
        service.close()
        raise InputError("\n".join(["the profile has faults; `ivr check` says more:", *map(str, faults)]))
    if problem := service.profile.signing_problem():
        log.warning(problem)
    if not settings.roster.backup:
        log.warning("IVR_BACKUP_NUMBER is not set, so a call that no dispatcher answers has nowhere to go.")
    # Fill the caches before the fork, so that the processes share them and no caller waits.
    for language in service.profile.wording:
        understand(profile.phrases[language], "complaint", "hello")
    for level in service.profile.levels:
        service.profile.rules.decide({}, level)
    return service


class _NoAccessLog(Logger):  # type: ignore[misc]
    def access(self, *_: object) -> None:
        """Do nothing. gunicorn would format a log line for every request, even one that is not logged."""


class Threads(ThreadPoolExecutor):
    """Tells each request how long it waited for a thread, which comes out of its wait for the database."""

    def __init__(self, threads: int) -> None:
        super().__init__(threads)
        self._threads_in_all = threads
        self._in_hand: set[object] = set()

    def submit(self, work: Callable[..., Any], /, *arguments: Any, **options: Any) -> Future[Any]:
        # The clock is slow to read, and most requests find a thread free.
        arrived = _idle_seconds() if len(self._in_hand) >= self._threads_in_all else None

        def run() -> Any:
            this_thread.queued = 0 if arrived is None else _idle_seconds() - arrived
            try:
                return work(*arguments, **options)
            finally:
                self._in_hand.remove(run)

        self._in_hand.add(run)
        return super().submit(run)


def _idle_seconds() -> float:
    """A clock that stops while this process computes: a queue that a surge causes is not the database's."""
    return time.monotonic() - time.process_time()


class _WebProcess(ThreadWorker):  # type: ignore[misc]
    def get_thread_pool(self) -> Threads:
        return Threads(self.cfg.threads)


class Server(BaseApplication):  # type: ignore[misc]
    def __init__(
        self, app: Flask, bind: str, processes: int, service: Service, *, worker: bool = True
    ) -> None:
        self.app = app
        background = Worker(service, only_news=not worker)
        self.options = {
            "bind": bind,
            "workers": processes,
            "worker_class": _WebProcess,
            "threads": THREADS,
            # Longer than a proxy's idle time, so that it never sends on a connection that we are closing.
            # Heroku's is 90 s.
            "keepalive": 120,
            # gunicorn touches a file here as each process's heartbeat, which must not depend on the disk.
            "worker_tmp_dir": IN_MEMORY if os.access(IN_MEMORY, os.W_OK) else None,
            "worker_connections": 2000,
            "graceful_timeout": 15,
            "control_socket_disable": True,
            "logger_class": _NoAccessLog,
            "logconfig_dict": {
                "root": {"level": "WARNING", "handlers": ["json"]},
                "loggers": {"gunicorn.error": {"level": "INFO", "propagate": True}},
                "handlers": {"json": {"()": "ivr.logs.JsonHandler"}},
            },
            "post_worker_init": lambda _: background.start(),
            "worker_exit": lambda _arbiter, _process: background.stop(),
        }
        # A database connection must not be shared across a fork.
        service.engine.dispose()
        # The garbage collector would otherwise touch, and so copy, the memory that the processes share.
        gc.freeze()
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            # Older releases of gunicorn have no control socket to turn off.
            if name in self.cfg.settings:
                self.cfg.set(name, value)

    def load(self) -> Flask:
        return self.app
