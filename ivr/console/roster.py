"""The phones that callers are put through to, who is at each, and what it is doing."""

import hashlib
from typing import NamedTuple

from sqlalchemy import Connection

from ivr.call.line import BACKUP
from ivr.queueing import on_duty
from ivr.service import Service
from ivr.store import duty, phones
from ivr.store.duty import Duty
from ivr.store.phones import BUSY, REFUSED, Phone
from ivr.triage.outcome import CLINICIAN, DISPATCHER, TELEHEALTH

AWAY = "away"


class Post(NamedTuple):
    role: str
    phone: str
    state: str
    conversation: str
    """Which one the phone is in, so that a click on a stale page cannot free it from a later one."""
    call_sid: str | None
    shift: Duty | None
    """None for a phone from the settings."""

    @property
    def needs_attention(self) -> bool:
        return self.state in (AWAY, REFUSED)


class Posts(list[Post]):
    def of(self, name: str) -> Post | None:
        return next((post for post in self if post.shift and post.shift.name == name), None)

    def at(self, phone: str) -> Post | None:
        return next((post for post in self if post.phone == phone), None)

    def tag(self, name: str) -> str:
        """Changes when this person's own part of a page does."""
        post = self.of(name)
        return hashlib.sha1(repr(post).encode(), usedforsecurity=False).hexdigest()[:12] if post else "off"

    @property
    def refused(self) -> list[str]:
        return list(dict.fromkeys(post.phone for post in self if post.state == REFUSED))

    @property
    def no_dispatcher(self) -> bool:
        states = [post.state for post in self if post.role == DISPATCHER]
        return bool(states) and set(states) == {AWAY}


def read(service: Service, db: Connection) -> Posts:
    """Those on duty first, then the settings' phones that are serving."""
    shifts, known, now = duty.everyone(db), phones.everyone(db), service.clock()
    roster = on_duty(service.settings.roster, shifts, known, now)

    def post(role: str, phone: str, shift: Duty | None = None) -> Post:
        found = known.get(phone) or Phone(phone)
        state = _state(found, now)
        if state != BUSY:
            return Post(role, phone, state, "", None, shift)
        return Post(role, phone, state, f"{found.ring}/{found.call_sid}", found.call_sid, shift)

    serving = {
        DISPATCHER: roster.dispatchers,
        CLINICIAN: roster.clinicians,
        TELEHEALTH: roster.telehealth,
        BACKUP: roster.backup,
    }
    staffed = {(shift.role, shift.phone) for shift in shifts}
    return Posts(
        [post(shift.role, shift.phone, shift) for shift in shifts]
        + [post(role, each) for role, some in serving.items() for each in some if (role, each) not in staffed]
    )


def _state(phone: Phone, now: float) -> str:
    state = phone.state_at(now)
    # A refusal stays in view until the phone is next tried.
    if phone.state == REFUSED:
        return REFUSED
    return AWAY if phone.is_away and state != BUSY else state
