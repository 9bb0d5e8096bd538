"""Matching callers on hold with free staff.

A phone is rung because somebody is waiting, and on pressing 1 it gets whoever is then first in line.
"""

import secrets
from functools import partial

from ivr.call.model import Call
from ivr.call.phases import hold
from ivr.service import Change, Service
from ivr.store import calls, outbox, phones
from ivr.store.calls import Held
from ivr.store.phones import BUSY, FREE, RINGING, Phone
from ivr.telephony.twiml import is_sip
from ivr.triage.outcome import EMERGENCY

# The longest that each state is believed without news from Twilio.
RINGING_SECONDS = 40
REST_SECONDS = 10
# A phone that missed a call goes to the back of the list for this long.
MISSED_SECONDS = 120
# An emergency cannot wait for one phone to ring out before the next is tried.
SECOND_PHONE_SECONDS = 6


class _PhoneChanged(Exception):
    pass


def ring_free_phones(service: Service) -> None:
    now = service.clock()
    with service.engine.connect() as db:
        if not (waiting := calls.on_hold(db)) or not service.can_hold(db):
            return
        known, roster = phones.everyone(db), service.roster(db)
    # What is left of each as callers are matched, the first in line first.
    ringing = [phone for phone in known.values() if phone.state == RINGING and phone.until > now]
    taken = {phone.phone for phone in known.values() if phone.until > now}
    second = [
        held for held in waiting if held.urgency == EMERGENCY and now - held.since >= SECOND_PHONE_SECONDS
    ]
    emergencies = sum(held.urgency == EMERGENCY for held in waiting)
    for held in [*waiting[:emergencies], *second, *waiting[emergencies:]]:
        if covering := next((phone for phone in ringing if _serves(service, phone, held)), None):
            ringing.remove(covering)
        elif free := [phone for phone in roster.phones(held.role) if phone not in taken]:
            chosen = min(free, key=lambda phone: _missed_at(known.get(phone), now))
            taken.add(chosen)
            if not _ring(service, chosen, held.sid, now):
                # Another worker is matching the same callers.
                return


def _missed_at(phone: Phone | None, now: float) -> float:
    return phone.until if phone and phone.state != FREE and now - phone.until < MISSED_SECONDS else 0


def _ring(service: Service, phone: str, sid: str, now: float) -> bool:
    ring = secrets.token_hex(8)
    with service.engine.begin() as db:
        if reserved := phones.reserve(db, Phone(phone, RINGING, now + RINGING_SECONDS, ring, sid), now):
            outbox.add(db, "ring", sid, {"phone": phone, "ring": ring}, now)
    return reserved


def _serves(service: Service, phone: Phone, held: Held) -> bool:
    # A SIP phone was sent a case's id as it rang, so it must get that case and no other.
    if is_sip(phone.phone) and phone.call_sid != held.sid:
        return False
    with service.engine.connect() as db:
        return phone.phone in service.roster(db).phones(held.role)


def callers_for(service: Service, phone: Phone) -> list[Held]:
    with service.engine.connect() as db:
        return [held for held in calls.on_hold(db) if _serves(service, phone, held)]


def claim_a_caller(service: Service, ring: str) -> Call | None:
    """The caller whom this ringing of a phone has claimed, claiming the first in line if it has none yet."""
    with service.engine.connect() as db:
        phone = phones.by_ring(db, ring)
    if not phone:
        return None
    sids = (
        [str(phone.call_sid)] if phone.state == BUSY else [held.sid for held in callers_for(service, phone)]
    )
    try:
        return next(filter(None, (service.change(sid, partial(_claim, phone=phone)) for sid in sids)), None)
    except _PhoneChanged:
        # The same webhook came twice, and its twin has claimed somebody.
        return claim_a_caller(service, ring)


def _claim(change: Change, phone: Phone) -> Call | None:
    if not hold.claim(change, phone.phone):
        return None
    if not phones.replace(change.db, phone, phone.talking(change.call.sid, change.now)):
        raise _PhoneChanged
    return change.call


def hung_up(service: Service, ring: str, rest: float = REST_SECONDS) -> None:
    """A staff phone's call is over, or could not be placed."""
    with service.engine.connect() as db:
        phone = phones.by_ring(db, ring)
    if not phone:
        return
    release = partial(hold.release, phone=phone.phone)
    took_the_call = phone.state == BUSY and not service.change(str(phone.call_sid), release)
    with service.engine.begin() as db:
        if took_the_call:
            phones.replace(db, phone, phone.after_talking(service.clock()))
        else:
            phones.replace(
                db,
                phone,
                phone.unanswered(service.clock(), missed=True)._replace(until=service.clock() + rest),
            )
    service.work_waiting.set()
