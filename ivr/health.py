"""What /healthz and the metrics say of this server. Finding out never hangs."""

import shutil
from concurrent.futures import wait
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from sqlalchemy.exc import SQLAlchemyError

from ivr.background import in_background
from ivr.service import Service
from ivr.store import status

# Less than SQLite's write-ahead log may need.
LOW_DISK_BYTES = 5_000_000
DISK_SECONDS = 0.5


class Health(NamedTuple):
    ok: bool
    """Calls can be screened."""
    worker_up: bool | None
    """This and the next are in the database, and so unknown when it is down."""
    hold_queue_up: bool | None
    disk_ok: bool


def health(service: Service) -> Health:
    disk_ok = free_bytes(service) >= LOW_DISK_BYTES
    with suppress(SQLAlchemyError):
        if service.breaker.can_write():
            return Health(True, *service.breaker.guard(_background_work, service), disk_ok)
    return Health(False, None, None, disk_ok)


def _background_work(service: Service) -> tuple[bool, bool]:
    with service.engine.connect() as db:
        return status.worker_is_up(status.read(db), service.clock()), service.can_hold(db)


def free_bytes(service: Service) -> int:
    """On the fuller of the disks that hold unsaved news and SQLite's file; 0 if one does not answer."""
    folders = [service.unsaved.folder.parent]
    if service.engine.name == "sqlite":
        folders.append(Path(str(service.engine.url.database)).parent)
    asking = in_background(lambda: min(shutil.disk_usage(folder).free for folder in folders))
    wait([asking], DISK_SECONDS)
    return asking.result() if asking.done() and not asking.exception() else 0
