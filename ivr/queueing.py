"""Who gets which phone. However they wait, all are in one line: most urgent, then longest waiting."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from sqlalchemy import Connection

from ivr.call.line import ADVICE, BACKUP, Line, Roster, Terms
from ivr.call.model import DIALLING, Call
from ivr.dialog import Profile
from ivr.store import duty, phones, status, waiting
from ivr.store.duty import Duty
from ivr.store.phones import BUSY, FREE, MISSED, REFUSED, RINGING, RINGING_SECONDS, Phone
from ivr.store.waiting import CALLBACK, DIALS, HELD, Waiting
from ivr.triage.outcome import CLINICIAN, DISPATCHER, EMERGENCY, TELEHEALTH

# An emergency, or a caller past a deadline, cannot wait for one phone to ring out before the next is tried.
NEXT_PHONE_SECONDS = 6
MOST_PHONES_AT_ONCE = 3
# A phone that missed a ring goes to the back of the list for this long.
MISSED_SECONDS = 120
# Someone who is away may be back without saying so. Their phone is still rung, but less often.
AWAY_SECONDS = {HELD: 30, DIALS: 30, DIALLING: 30, CALLBACK: 120}


def is_sip(phone: str) -> bool:
    return phone.lower().startswith("sip")


def on_duty(settings: Roster, shifts: Sequence[Duty], known: Mapping[str, Phone], now: float) -> Roster:
    """The settings' phones serve a role for which nobody is on duty, or nobody on duty is answering."""

    def is_answering(phone: Phone) -> bool:
        return phone.state_at(now) != REFUSED and not _missed_lately(phone, now)

    def serving(role: str, otherwise: tuple[str, ...]) -> tuple[str, ...]:
        theirs = tuple(shift.phone for shift in shifts if shift.role == role)
        is_staffed = any(phone not in known or is_answering(known[phone]) for phone in theirs)
        return theirs if is_staffed else tuple(dict.fromkeys([*theirs, *otherwise]))

    return replace(
        settings,
        dispatchers=serving(DISPATCHER, settings.dispatchers),
        clinicians=serving(CLINICIAN, settings.clinicians),
        telehealth=serving(TELEHEALTH, settings.telehealth),
    )


class SharedLine(Line):
    """The staff and the other callers, as they were when first asked about."""

    def __init__(self, profile: Profile, terms: Terms, db: Connection, now: float) -> None:
        super().__init__(profile, terms)
        self.db, self.now = db, now
        self._pools: dict[tuple[tuple[str, ...], str, bool], list[str]] = {}

    @cached_property
    def phones(self) -> dict[str, Phone]:
        return phones.everyone(self.db)

    @cached_property
    def _roster(self) -> Roster:
        shifts = duty.everyone(self.db)
        return on_duty(self.terms.roster, shifts, self.phones, self.now) if shifts else self.terms.roster

    @cached_property
    def status(self) -> dict[str, float]:
        return status.read(self.db)

    @cached_property
    def waiting(self) -> list[Waiting]:
        """A callback that cannot be placed must not keep a phone from anyone."""
        return [each for each in waiting.in_order(self.db) if each.kind != CALLBACK or self.can_hold()]

    def roster(self) -> Roster:
        return self._roster

    def can_hold(self) -> bool:
        return self.terms.can_reach_out and status.can_ring(self.status, self.now)

    def last_busy_signal(self) -> float:
        return self.status.get(status.BUSY_SIGNAL, 0)

    def phone(self, number: str) -> Phone:
        return self.phones.get(number) or Phone(number)

    def pool(self, caller: Waiting, *, with_backup: bool = False) -> list[str]:
        """With `with_backup`, it is added for a caller whom a dispatcher could take."""
        if (key := (caller.roles, caller.kind, with_backup)) not in self._pools:
            roster, roles = self.roster(), caller.roles
            if with_backup and (
                DISPATCHER in roles or not set(roster.pool(roles)).isdisjoint(roster.dispatchers)
            ):
                roles = (*roles, BACKUP)
            if caller.kind == DIALS:
                # Dialling reaches one phone at a time, so the last resort stays last.
                roles = tuple(sorted(roles, key=lambda role: role == BACKUP))
            self._pools[key] = roster.pool(roles)
        return self._pools[key]

    def serves(self, phone: Phone, caller: Waiting) -> bool:
        """Whether this ring of the phone, once accepted, could get the caller."""
        # A SIP phone was sent a case's id as it rang, so it must get that case and no other.
        if phone.is_dialled or is_sip(phone.phone):
            return phone.call_sid == caller.sid
        return caller.kind in (HELD, CALLBACK) and phone.phone in self.pool(caller, with_backup=True)

    def matches(self, line: Sequence[Waiting]) -> Iterator[tuple[Waiting, str]]:
        """Each free phone that is wanted, with the caller who is first in line for it."""
        # A ring that is being cancelled is for no call.
        ringing = [
            each for each in self.phones.values() if each.state_at(self.now) == RINGING and each.call_sid
        ]
        everyone = self.roster().everyone()
        # That Twilio will not place a call to a phone does not stop a caller from dialling it.
        free = {each for each in everyone if self.phone(each).state_at(self.now) in (FREE, REFUSED)}
        # Once the backup is wanted for one caller, it goes first to any who are ahead.
        last_for_backup = max((at for at, each in enumerate(line) if BACKUP in each.roles), default=-1)
        for at, caller in enumerate(line):
            if not free:
                return
            for count in range(MOST_PHONES_AT_ONCE):
                if ring := next((each for each in ringing if self.serves(each, caller)), None):
                    ringing.remove(ring)
                    if not self._is_doubtful(ring, caller):
                        break
                    continue
                pool = self.pool(caller, with_backup=at <= last_for_backup)
                ready = [
                    each for each in map(self.phone, free.intersection(pool)) if self._is_ready(each, caller)
                ]
                if ready and (count or caller.kind != DIALLING):
                    chosen = min(
                        ready,
                        key=lambda each: (
                            each.phone in caller.tried,
                            _missed_lately(each, self.now),
                            pool.index(each.phone),
                        ),
                    )
                    free.remove(chosen.phone)
                    yield caller, chosen.phone
                break

    def _is_doubtful(self, ring: Phone, caller: Waiting) -> bool:
        """Whether the caller should have another phone as well."""
        is_pressing = caller.urgency == EMERGENCY or len(caller.roles) > 1
        age = self.now - (ring.until - RINGING_SECONDS)
        return ring.misses > 0 or (is_pressing and age >= NEXT_PHONE_SECONDS)

    def _is_ready(self, phone: Phone, caller: Waiting) -> bool:
        if phone.state_at(self.now) == REFUSED:
            return caller.kind == DIALS
        resting = phone.is_away and self.now < phone.until + AWAY_SECONDS[caller.kind]
        return caller.urgency == EMERGENCY or not resting

    def _with(self, call: Call) -> tuple[Waiting, list[Waiting]]:
        """The caller as they are in this turn, and the line with them in it."""
        assert call.transfer
        self._end_dial(call)
        own = Waiting(
            call.sid, DIALS, call.transfer.roles, call.urgency, call.transfer.since, (*call.transfer.tried,)
        )
        return own, sorted([own, *(each for each in self.waiting if each.sid != call.sid)], key=waiting.order)

    def _end_dial(self, call: Call) -> None:
        """A caller who needs a phone has done with the last one, which `follow_dial` has yet to record."""
        for phone in self.phones.values():
            if phone.is_dialled and phone.call_sid == call.sid:
                self.phones[phone.phone] = phone.unanswered(self.now, missed=False)

    def _ahead(self, own: Waiting, line: Sequence[Waiting]) -> list[Waiting]:
        pool = set(self.pool(own))
        ahead = line[: line.index(own)]
        return [each for each in ahead if each.kind != DIALLING and not pool.isdisjoint(self.pool(each))]

    def phone_for(self, call: Call) -> str | None:
        assert call.transfer
        if call.transfer.role == ADVICE:
            return super().phone_for(call)
        own, line = self._with(call)
        if all(self.phone(each).state_at(self.now) == BUSY for each in self.pool(own, with_backup=True)):
            return None
        if matched := next((phone for caller, phone in self.matches(line) if caller == own), None):
            # What was only offered is tried once.
            return None if call.transfer.offered and matched in own.tried else matched
        return self._long_shot(own, line, is_new=not call.transfer.rounds and not call.transfer.queue)

    def _long_shot(self, own: Waiting, line: Sequence[Waiting], *, is_new: bool) -> str | None:
        """With no phone free, whoever is first may try a resting one. At worst they get a busy signal.

        While nobody is talking, a new caller may also try one that is ringing, in case that ring is over.
        """
        if self._ahead(own, line):
            return None
        states = {each: self.phone(each).state_at(self.now) for each in self.pool(own)}
        may_overlap = is_new and BUSY not in states.values() and line[0].urgency == own.urgency
        wanted = (MISSED, RINGING) if may_overlap else (MISSED,)
        return next(
            (each for each, state in states.items() if state in wanted and each not in own.tried), None
        )

    def unheard_from(self, call: Call) -> list[str]:
        assert call.transfer
        self._end_dial(call)
        since, untried = call.transfer.since, super().unheard_from(call)

        def may_answer(phone: Phone) -> bool:
            state = phone.state_at(self.now)
            is_for_another = state == RINGING and phone.call_sid != call.sid and not phone.misses
            return (
                state == BUSY or is_for_another or (phone.phone in untried and _last_missed(phone) <= since)
            )

        return [each for each in self.roster().pool(call.transfer.roles) if may_answer(self.phone(each))]

    def place_of(self, call: Call) -> int:
        return len(self._ahead(*self._with(call))) + 1

    def last_answer(self) -> float:
        times = (
            min(each.until, self.now) if each.state == BUSY else each.seen for each in self.phones.values()
        )
        return max(times, default=0)


def _last_missed(phone: Phone) -> float:
    """0 for a phone that answered its latest ring."""
    return phone.until if phone.state == MISSED or (phone.misses and phone.state != BUSY) else 0


def _missed_lately(phone: Phone, now: float) -> float:
    missed = _last_missed(phone)
    return missed if phone.is_away or now - missed < MISSED_SECONDS else 0
