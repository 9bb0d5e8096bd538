"""The background work: deadlines, ringing staff, and the outbox. Any number of workers may run at once."""

import logging
from collections.abc import Callable
from contextlib import suppress
from threading import Event, Thread

from sqlalchemy.exc import SQLAlchemyError

from ivr.call import deadlines
from ivr.service import Service
from ivr.store import calls, duty, outbox, phones, retention, status
from ivr.store.outbox import StoredJob
from ivr.telephony import news
from ivr.telephony.jobs import JobRunner
from ivr.telephony.rest import Unavailable
from ivr.telephony.ringing import POLL_SECONDS, ring_free_phones
from ivr.triage.outcome import DISPATCHER

log = logging.getLogger(__name__)

HEARTBEAT_SECONDS = 2
JOBS_IN_A_ROW = 20
LONGEST_BACK_OFF = 60
ERASE_SECONDS = 60
CONFIRM_SECONDS = 60
ROLL_CALL_SECONDS = 60

# A lane gives True when it did something, and may have more to do.
Lane = Callable[[JobRunner], bool]


class Worker:
    """Each lane has its own thread, so that slow dispatch software or texts never delay a ring."""

    def __init__(self, service: Service, *, only_news: bool = False) -> None:
        """A web process has its own unsaved news and its own fallback, so it always runs their lanes."""
        self.service = service
        self._stopping = Event()
        self._threads: list[Thread] = []
        self._last_beat = self._next_erasing = self._next_confirming = self._next_roll_call = 0.0
        self._next_reminder = 0.0
        others = () if only_news else (self._phones, self._hand_offs, self._chores, self._duty, self._erase)
        self._lanes: dict[Lane, JobRunner] = {
            lane: JobRunner(service) for lane in (self._news, self._fallback_phones, *others)
        }

    def run_once(self) -> None:
        """Do all that is due now."""
        for lane, runner in self._lanes.items():
            while lane(runner):
                pass

    def start(self) -> None:
        # Before the first call can arrive, so that it finds a worker. With the database down, start anyway.
        if self._phones in self._lanes:
            with suppress(SQLAlchemyError):
                self._doubt_conversations()
                self._beat()
        self._threads = [Thread(target=self._run, args=(lane,), daemon=True) for lane in self._lanes]
        for thread in self._threads:
            thread.start()

    def _doubt_conversations(self) -> None:
        """While no server ran, some may have ended unreported. Only the REST API could tell."""
        now = self.service.clock()
        with self.service.engine.begin() as db:
            if not self.service.settings.account_sid and not status.worker_is_up(status.read(db), now):
                phones.doubt_conversations(db, now + CONFIRM_SECONDS)

    def stop(self) -> None:
        self._stopping.set()
        self.service.work_waiting.set()
        for thread in self._threads:
            thread.join(10)

    def _run(self, lane: Lane) -> None:
        wake = self.service.work_waiting if lane == self._phones else self._stopping
        while not self._stopping.is_set():
            try:
                if lane(self._lanes[lane]):
                    continue
            except Exception:
                log.exception("background work failed")
                self._stopping.wait(1)
            if wake.wait(POLL_SECONDS) and wake is not self._stopping:
                wake.clear()
                # In a surge every turn wakes this lane; a pause lets one look serve many.
                self._stopping.wait(0.05)

    def _news(self, _: JobRunner) -> bool:
        news.catch_up(self.service)
        return False

    def _fallback_phones(self, _: JobRunner) -> bool:
        service = self.service
        if (now := service.clock()) >= self._next_reminder:
            self._next_reminder = now + HEARTBEAT_SECONDS
            with suppress(SQLAlchemyError), service.engine.connect() as db:
                theirs = [shift.phone for shift in duty.everyone(db) if shift.role == DISPATCHER]
                service.fallback_phones = list(
                    dict.fromkeys(theirs + service.settings.roster.fallback_phones())
                )
        return False

    def _phones(self, runner: JobRunner) -> bool:
        self._beat()
        with self.service.engine.connect() as db:
            due = calls.due_a_look(db, self.service.clock())
        for sid in due:
            self._tick(sid)
        if self.service.settings.account_sid:
            ring_free_phones(self.service)
        return self._work(runner, "ring", "redirect", "call_back", in_order=False) or len(due) > 50

    def _hand_offs(self, runner: JobRunner) -> bool:
        return bool(self.service.settings.dispatch_url) and self._work(runner, "hand_off", in_order=True)

    def _chores(self, runner: JobRunner) -> bool:
        if not self.service.settings.account_sid:
            return False
        with self.service.engine.connect() as db:
            failed = status.read(db).get(status.REST_FAILED)
        if failed:
            runner.probe(failed)
        else:
            self._confirm_conversations(runner)
        return self._work(runner, "cancel_ring", "text", "delete_queue", in_order=False)

    def _confirm_conversations(self, runner: JobRunner) -> None:
        now = self.service.clock()
        if now < self._next_confirming:
            return
        self._next_confirming = now + CONFIRM_SECONDS / 2
        with self.service.engine.connect() as db:
            known = phones.everyone(db).values()
        for phone in known:
            believed_since = phone.until - phones.BUSY_SECONDS
            if phone.state_at(now) == phones.BUSY and phone.leg and now - believed_since >= CONFIRM_SECONDS:
                runner.confirm_conversation(phone)

    def _duty(self, _: JobRunner) -> bool:
        if (now := self.service.clock()) >= self._next_roll_call:
            self._next_roll_call = now + ROLL_CALL_SECONDS
            with self.service.engine.begin() as db:
                duty.end_for_those_gone(db, now)
        return False

    def _erase(self, _: JobRunner) -> bool:
        days, now = self.service.settings.retention_days, self.service.clock()
        if not days or now < self._next_erasing:
            return False
        self._next_erasing = now + ERASE_SECONDS
        with self.service.engine.begin() as db:
            erased = retention.erase_some(db, days, now)
        # Even if nothing was erased now: a worker may have been killed before it got this far.
        if not retention.empty_log(self.service.engine):
            self._next_erasing = now + 1
        if erased == retention.BATCH:
            # The next batch waits for the next poll, which leaves the database to the callers in between.
            self._next_erasing = now
        return False

    def _beat(self) -> None:
        now = self.service.clock()
        if abs(now - self._last_beat) >= HEARTBEAT_SECONDS:
            with self.service.engine.begin() as db:
                status.write(db, status.WORKER_SEEN, now)
            self._last_beat = now

    def _tick(self, sid: str) -> None:
        try:
            self.service.change(sid, deadlines.tick)
        except Exception as error:
            if news.may_pass(error):
                raise
            # One unreadable call must not keep the rest waiting.
            log.exception("a call's deadlines could not be applied", extra={"call": sid})
            with self.service.engine.begin() as db:
                calls.look_later(db, sid, self.service.clock() + 60)

    def _work(self, runner: JobRunner, *kinds: str, in_order: bool) -> bool:
        for done in range(JOBS_IN_A_ROW):
            # Chosen afresh each time, since an emergency may have come during the last.
            with self.service.engine.connect() as db:
                job = outbox.next_due(db, kinds, self.service.clock(), in_order=in_order)
            if not job:
                return done > 0
            with self.service.engine.begin() as db:
                ours = not self._stopping.is_set() and outbox.lease(db, job, self.service.clock())
            if not ours:
                # Another worker is going down the same list, and to follow it would only cost writes.
                return False
            self._do(runner, job)
        return True

    def _do(self, runner: JobRunner, job: StoredJob) -> None:
        try:
            getattr(runner, job.kind)(job)
        except Exception as error:
            about = {"job": job.kind, "call": job.call_sid, "attempts": job.attempts + 1}
            log.warning("a job will be tried again", exc_info=not isinstance(error, Unavailable), extra=about)
            with self.service.engine.begin() as db:
                outbox.put_off(
                    db, job, self.service.clock() + min(2 ** min(job.attempts, 10), LONGEST_BACK_OFF)
                )
        else:
            with self.service.engine.begin() as db:
                outbox.finish(db, job)
