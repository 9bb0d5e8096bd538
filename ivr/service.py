"""What a running line has in hand, and the one way in which a call is changed."""

import logging
from collections.abc import Callable
from functools import partial
from threading import Event
from typing import TypeVar

from sqlalchemy import Connection, Engine
from sqlalchemy.exc import DBAPIError

from ivr.call import resuming
from ivr.call.caller_id import number_in
from ivr.call.line import Line, Roster, Terms
from ivr.call.model import PUBLIC, Call
from ivr.call.turn import SPEAKERS, Turn
from ivr.cases.hand_off import hand_off
from ivr.dialog import Profile
from ivr.queueing import SharedLine
from ivr.settings import Settings
from ivr.store import calls, linking, outbox, status
from ivr.store.breaker import Breaker
from ivr.store.call_json import to_json
from ivr.store.database import is_full
from ivr.store.dials import dialled, follow_dial
from ivr.store.unsaved import Unsaved

log = logging.getLogger(__name__)
Result = TypeVar("Result")

ATTEMPTS = 20


class UnknownCall(LookupError):
    pass


class Change(Turn):
    """A turn inside its transaction. Whatever else is written to `db` is saved with it or not at all."""

    def __init__(self, call: Call, line: Line, now: float, db: Connection, version: int) -> None:
        super().__init__(call, line, now)
        self.db = db
        self.version = version
        self.request: str | None = None
        self.reply: str | None = None


class Service:
    def __init__(
        self, settings: Settings, profile: Profile, engine: Engine, clock: Callable[[], float]
    ) -> None:
        self.settings = settings
        self.profile = profile
        self.engine = engine
        self.clock = clock
        self.first_level = profile.level(settings.level)
        self.terms = Terms(
            settings.roster,
            settings.hold_seconds,
            settings.give_up_seconds,
            bool(settings.account_sid),
            settings.phone_number,
        )
        # Whom the fallback rings. The worker adds those who were on duty when it last looked.
        self.fallback_phones = settings.roster.fallback_phones()
        # When this process last saw staff accept or end a call, for the fallback, which can ask nobody.
        self.staff_seen = 0.0
        # Set when this process leaves work for a worker, which would otherwise find it a moment later.
        self.work_waiting = Event()
        self.unsaved = Unsaved(settings.database_url, settings.auth_token)
        self.breaker = Breaker(lambda: self.engine, clock)
        # Given each webhook's route, result and seconds, when there are metrics to keep.
        self.count_webhook: Callable[[str, str, float], None] = lambda *_: None

    def close(self) -> None:
        self.breaker.stop()
        self.engine.dispose()

    def level(self, db: Connection) -> int:
        """For new calls."""
        level = status.read(db).get(status.level_name(self.profile.name))
        if level is None:
            return self.first_level
        # An edited profile may have lost the level; the lowest turns the fewest away.
        return int(level) if level in self.profile.levels else self.profile.levels[0]

    def line(self, db: Connection) -> SharedLine:
        return SharedLine(self.profile, self.terms, db, self.clock())

    def can_hold(self, db: Connection) -> bool:
        return self.line(db).can_hold()

    def roster(self, db: Connection) -> Roster:
        return self.line(db).roster()

    def new_call(self, db: Connection, sid: str, caller_id: str | None, line: str = PUBLIC) -> Call:
        now = self.clock()
        number = number_in(caller_id or "", self.profile.file.agency.country)
        return Call(
            sid, self.profile.name, self.profile.hash, self.level(db), now, now, line, number, caller_id
        )

    def change(
        self, sid: str, act: Callable[[Change], Result], create: Callable[[Connection], Call] | None = None
    ) -> Result:
        """Load a call, act on it and save it, in one transaction.

        `act` is run again on the newer call if another request gets there first, so it must have no
        effect outside the `Change`. Without `create`, a call that is not stored raises UnknownCall.
        """
        reconnected = False
        for _ in range(ATTEMPTS):
            try:
                with self.engine.begin() as db:
                    change, result = self._apply(db, sid, act, create, outermost=True)
            except calls.Conflict:
                continue
            except DBAPIError as error:
                if is_full(error):
                    self.breaker.note_full_disk()
                # After a database restart every pooled connection is dead, and a new one may well work.
                if reconnected or not error.connection_invalidated:
                    raise
                reconnected = True
                continue
            self._after(change)
            return result
        raise calls.Conflict

    def _apply(
        self,
        db: Connection,
        sid: str,
        act: Callable[[Change], Result],
        create: Callable[[Connection], Call] | None,
        *,
        outermost: bool = False,
    ) -> tuple[Change, Result]:
        loaded = calls.load(db, sid)
        if loaded:
            call = loaded.call
        elif create:
            call = create(db)
        else:
            raise UnknownCall
        line, was_dialling = self.line(db), dialled(call)
        change = Change(call, line, line.now, db, loaded.version if loaded else 0)
        was_about_an_ambulance = linking.is_about_an_ambulance(call)
        result = act(change)
        linking.link(db, call, was_about_an_ambulance)
        follow_dial(db, call, was_dialling, change.now, missed=change.missed)
        if self.settings.dispatch_url:
            hand_off(change)
        state, events = to_json(call), change.record()
        if not loaded or state != loaded.state or events:
            entry = calls.Entry(change.now, events, change.request, change.reply)
            calls.save(db, call, state, loaded, entry, last=outermost and not change.jobs)
        for job in change.jobs:
            if job.kind == "resumed":
                self._apply(db, job.details["earlier"], partial(resuming.mark_resumed, to=sid), None)
            elif job.kind == "gave_back":
                self._apply(db, job.details["earlier"], resuming.take_back, None)
            elif job.kind == "rang_again":
                self._apply(db, job.details["earlier"], partial(resuming.follow_later_call, to=call), None)
            else:
                outbox.add(db, job.kind, sid, job.details, change.now)
        return change, result

    def _after(self, change: Change) -> None:
        # Only the kinds: an event's text may hold the caller's words or a number.
        kinds = [event.kind for event in change.events if event.kind not in SPEAKERS]
        # Another round of waiting is no news for whoever rings the phones, and nor is a hand-off.
        if (kinds and change.call.place) or any(each.kind != "hand_off" for each in change.jobs):
            self.work_waiting.set()
        if kinds:
            severity = logging.WARNING if "alarm" in kinds else logging.INFO
            log.log(severity, "call changed", extra={"call": change.call.sid, "events": kinds})
