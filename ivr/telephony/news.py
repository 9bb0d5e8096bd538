"""What Twilio tells us only once. It is saved when the database is back, if it cannot be now.

Each kind may be saved late, twice, or out of order.
"""

import json
import logging
from collections.abc import Mapping
from concurrent.futures import wait
from functools import partial
from typing import NamedTuple

from sqlalchemy.exc import DataError, SQLAlchemyError

from ivr.background import in_background
from ivr.call import events
from ivr.call.step import step
from ivr.service import Change, Service
from ivr.store.calls import Conflict
from ivr.telephony import ringing
from ivr.telephony.webhook import Webhook

log = logging.getLogger(__name__)

SOON_SECONDS = 0.25
HUNG_UP, JOINED, TALKED = "hung_up", "joined", "talked"
ACCEPTED, PATIENT_PRESSED = "accepted", "patient_pressed"
PHONE_FREE, PHONE_BUSY = "phone_free", "phone_busy"
FELL_BACK, FELL_BACK_IN_EMERGENCY = "fell_back", "fell_back_in_emergency"
_HAPPENED: Mapping[str, events.Happening] = {
    HUNG_UP: events.HUNG_UP,
    JOINED: events.JOINED,
    TALKED: events.TALKED,
    PATIENT_PRESSED: events.PATIENT_PRESSED,
}


class News(NamedTuple):
    kind: str
    sid: str
    """The call, or for a phone's news the ring."""
    caller: str | None = None
    at: float = 0
    phone: str | None = None


def about(webhook: Webhook, kind: str) -> News:
    return News(kind, webhook.sid, webhook.caller, webhook.service.clock())


def save_now(service: Service, news: News) -> None:
    try:
        _save(service, news)
    except Exception:
        save_later(service, news)
        raise


def save_soon(service: Service, news: News) -> None:
    """Never raises or hangs. It is saved by the time that this returns, unless the database is slow."""
    wait([in_background(partial(service.breaker.guard, save_now, service, news))], SOON_SECONDS)


def save_later(service: Service, news: News) -> None:
    service.unsaved.add(news._asdict())


def may_pass(error: Exception) -> bool:
    """The fault is the database's, and not the call's."""
    return isinstance(error, SQLAlchemyError | Conflict) and not isinstance(error, DataError)


def catch_up(service: Service) -> None:
    for written in service.unsaved.take():
        try:
            _save(service, News(**json.loads(written)))
        except Exception as error:
            if may_pass(error):
                raise
            # Trying again would not help, and would hold up all the rest.
            log.exception("news of a call could not be saved")


def _happened(news: News) -> events.Happening:
    if news.kind == ACCEPTED:
        return events.Accepted(news.phone, news.at)
    if news.kind in (FELL_BACK, FELL_BACK_IN_EMERGENCY):
        return events.FellBack(news.kind == FELL_BACK_IN_EMERGENCY, news.at)
    return _HAPPENED[news.kind]


def _save(service: Service, news: News) -> None:
    if news.kind in (PHONE_FREE, PHONE_BUSY):
        ringing.hung_up(service, news.sid, busy=news.kind == PHONE_BUSY)
        return

    def act(change: Change) -> None:
        # The call may have begun while the database was down.
        if not change.version:
            change.flag("unrecorded")
            change.call.started = change.call.updated = news.at or change.now
        step(change, _happened(news))

    service.change(news.sid, act, lambda db: service.new_call(db, news.sid, news.caller))
