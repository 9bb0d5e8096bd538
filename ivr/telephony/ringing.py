"""Ringing free staff for callers on hold, and for callbacks.

A phone is rung because somebody is waiting, and on pressing 1 it gets whoever is then first in line.
"""

import secrets
from functools import partial

from sqlalchemy import Connection

from ivr.call import deadlines
from ivr.call.model import Call
from ivr.call.phases import waiting
from ivr.queueing import SharedLine
from ivr.service import Change, Service
from ivr.store import outbox, phones, status
from ivr.store.phones import BUSY, FREE, REFUSED, RINGING, RINGING_SECONDS, Phone
from ivr.store.waiting import CALLBACK, HELD, Waiting

# How often the worker looks. Where several rings a second are allowed, one look may place its share.
POLL_SECONDS = 0.25


class _PhoneChanged(Exception):
    pass


def ring_free_phones(service: Service) -> None:
    """No faster than Twilio places calls. It would queue the rest, and an emergency's ring behind them."""
    with service.engine.connect() as db:
        line = service.line(db)
        unwanted = [each for each in line.phones.values() if _is_unwanted(line, each)]
        matches = line.matches(line.waiting) if line.waiting and line.can_hold() else ()
        wanted = [(who.sid, phone) for who, phone in matches if who.kind in (HELD, CALLBACK)]
        turn = line.status.get(status.NEXT_RING) if wanted else None
    if any(each.state_at(line.now) == REFUSED for each in line.phones.values()):
        _help_the_stranded(service)
    for phone in unwanted:
        with service.engine.begin() as db:
            if phones.replace(db, phone, phone._replace(call_sid=None)):
                outbox.add(db, "cancel_ring", str(phone.call_sid), {"leg": str(phone.leg)}, line.now)
    if not wanted or (turn or 0) > line.now:
        return
    with service.engine.begin() as db:
        for sid, number in wanted[: _take_turns(service, db, turn, len(wanted))]:
            ring = secrets.token_hex(8)
            if phones.reserve(db, Phone(number, RINGING, line.now + RINGING_SECONDS, ring, sid), line.now):
                outbox.add(db, "ring", sid, {"phone": number, "ring": ring}, line.now)


def reserve_for_click(service: Service, number: str) -> tuple[str, str | None]:
    """Staff asked for this ring, so it does not wait its turn. Gives it, and any ring of ours to cancel."""
    ring, now = secrets.token_hex(8), service.clock()
    with service.engine.begin() as db:
        _take_turns(service, db, status.read(db).get(status.NEXT_RING), 1)
        was = phones.everyone(db).get(number, Phone(number))
        if was.state_at(now) != BUSY:
            phones.take_over(db, Phone(number, RINGING, now + RINGING_SECONDS, ring))
    return ring, was.leg if was.state_at(now) == RINGING and not was.is_dialled else None


def _take_turns(service: Service, db: Connection, turn: float | None, wanted: int) -> int:
    """How many calls may be placed now. None may, if another worker has moved NEXT_RING on from `turn`."""
    now, gap = service.clock(), 1 / service.settings.rings_a_second
    first = max(turn or 0, now - max(POLL_SECONDS - gap, 0))
    count = min(wanted, 1 + max(int((now - first) / gap), 0))
    return count if status.swap(db, status.NEXT_RING, turn, first + count * gap) else 0


def _is_unwanted(line: SharedLine, phone: Phone) -> bool:
    is_ringing = phone.state_at(line.now) == RINGING and phone.leg and phone.call_sid and not phone.is_dialled
    return bool(is_ringing) and not any(line.serves(phone, each) for each in line.waiting)


def callers_for(service: Service, phone: Phone) -> list[Waiting]:
    with service.engine.connect() as db:
        line = service.line(db)
        return [each for each in line.waiting if line.serves(phone, each)]


def by_ring(service: Service, ring: str) -> Phone | None:
    with service.engine.connect() as db:
        return phones.by_ring(db, ring)


def claim_a_caller(service: Service, ring: str) -> Call | None:
    """The caller whom this ringing of a phone has claimed, claiming the first in line if it has none yet."""
    if not (phone := by_ring(service, ring)):
        return None
    sids = (
        [str(phone.call_sid)] if phone.state == BUSY else [each.sid for each in callers_for(service, phone)]
    )
    try:
        return next(filter(None, (service.change(sid, partial(_claim, phone=phone)) for sid in sids)), None)
    except _PhoneChanged:
        # The same webhook came twice, and its twin has claimed somebody.
        return claim_a_caller(service, ring)


def _claim(change: Change, phone: Phone) -> Call | None:
    if not waiting.claim(change, phone.phone):
        return None
    if not phones.replace(change.db, phone, phone.talking(change.call.sid, change.now)):
        raise _PhoneChanged
    return change.call


def hung_up(service: Service, ring: str, *, busy: bool = False) -> None:
    """A staff phone's call is over. `busy` says that it gave a busy signal."""
    if not (phone := by_ring(service, ring)):
        return
    now, release = service.clock(), partial(waiting.release, phone=phone.phone)
    if phone.state == BUSY:
        left_them = service.change(str(phone.call_sid), release)
        after = phone.unanswered(now, missed=True) if left_them else phone.after_talking(now)
    elif phone.call_sid and callers_for(service, phone):
        after = phone.unanswered(now, missed=not busy)
    else:
        # Somebody else took the caller, so this was no miss. Other phones are still tried before it.
        after = phone.unanswered(now, missed=False)._replace(until=now)
    with service.engine.begin() as db:
        phones.replace(db, phone, after)
        if busy:
            status.write(db, status.BUSY_SIGNAL, now)
    service.work_waiting.set()


def not_placed(service: Service, ring: str) -> None:
    with service.engine.begin() as db:
        if (phone := phones.by_ring(db, ring)) and phone.state == RINGING:
            phones.replace(db, phone, phone.put_down(FREE, service.clock()))


def refused(service: Service, ring: str) -> None:
    """It used none of the account's calls a second, so the next phone is rung at once."""
    with service.engine.begin() as db:
        if phone := phones.by_ring(db, ring):
            phones.replace(db, phone, phone.put_down(REFUSED, service.clock() + status.REFUSED_SECONDS))
        status.write(db, status.NEXT_RING, service.clock())
    _help_the_stranded(service)


def _help_the_stranded(service: Service) -> None:
    """Callers whose every phone is refused get more phones. When the dispatchers' are, everyone dials."""
    with service.engine.connect() as db:
        line = service.line(db)
        refused = {number for number, phone in line.phones.items() if phone.state_at(line.now) == REFUSED}
        rung_for = [each for each in line.waiting if each.kind in (HELD, CALLBACK)] if refused else []
        stranded = [each.sid for each in rung_for if refused.issuperset(line.pool(each))]
        if not stranded or not line.can_hold():
            return
        last_resort = line.roster().dispatchers or line.roster().backup
    if refused.issuperset(last_resort):
        with service.engine.begin() as db:
            status.write(db, status.RINGS_REFUSED, line.now)
        send_on_to_dial(service)
        return
    for sid in stranded:
        service.change(sid, waiting.cannot_be_rung_for)
    service.work_waiting.set()


def send_on_to_dial(service: Service) -> None:
    """Rings have just failed. Those who can have a phone now need not hear out the hold message."""
    with service.engine.connect() as db:
        line = service.line(db)
        phones_in_all = len(line.roster().everyone())
        first = [each.sid for each in line.waiting if each.kind == HELD][:phones_in_all]
    for sid in first:
        service.change(sid, deadlines.tick)
