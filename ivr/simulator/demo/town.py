"""The demo's simulated callers, and the colleagues who answer them."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from random import Random
from threading import Event, Thread

from ivr.call.questions import ON_HOLD
from ivr.cases import casework
from ivr.console import roles
from ivr.service import Change
from ivr.simulator.crowd.callers import KEYS, TEXT, Caller
from ivr.simulator.line import BACKUP, CLINICIAN, DISPATCHERS, TELEHEALTH, LocalLine
from ivr.simulator.moves import Move, make_move
from ivr.simulator.twilio import Clock, Leg
from ivr.store import accounts, audit, calls, duty, phones
from ivr.store.accounts import User
from ivr.store.duty import Duty

log = logging.getLogger(__name__)

SETTINGS = {
    # Plain http, so that the console's cookie is not one for https only.
    "IVR_PUBLIC_URL": "http://line.example",
    # Time for a newcomer to find a waiting caller and take the call.
    "IVR_HOLD_EMERGENCY_SECONDS": "60",
    "IVR_HOLD_URGENT_SECONDS": "180",
}
VISITORS_DESK = "+13175550113"
COLLEAGUES = {
    DISPATCHERS[0]: ("desk.one", roles.DISPATCHER),
    DISPATCHERS[1]: ("desk.two", roles.DISPATCHER),
    CLINICIAN: ("clinical.desk", roles.CLINICIAN),
}
# No password has this hash, so nobody can sign in to these accounts with one.
NO_PASSWORD = "!"
STREETS = ("Example Street", "Sample Avenue", "Fictional Road", "Placeholder Lane", "Specimen Drive")
OPENING_CALLERS = 12
HANG_UP_SHARE = 0.1
PILE_UP = 3


class RealClock(Clock):
    """The time of day. Unlike a simulated clock, it does not jump ahead when a caller waits."""

    def __call__(self) -> float:
        return time.time()


def _is_patient(leg: Leg) -> bool:
    """A patient who is called back is dialled from a staff phone's call."""
    return leg.parent is not None and leg.parent.direction != "inbound"


class Town:
    def __init__(self, line: LocalLine, calls_a_minute: float) -> None:
        self.line, self.rate = line, calls_a_minute / 60
        self.random = Random(0)
        self._callers: dict[Leg, Caller] = {}
        self._next_move: dict[tuple[Leg, str], float] = {}
        self._count = self._backlog = 0
        self._stopping = Event()
        # The visitor may go on duty with any number, and any caller may be rung back.
        line.twilio.other_phones = "by-hand"
        with line.service.engine.begin() as db:
            for role in roles.ROLES:
                accounts.add(db, User(f"demo.{role}", role, NO_PASSWORD, VISITORS_DESK))
            for phone, (name, role) in COLLEAGUES.items():
                accounts.add(db, User(name, role, NO_PASSWORD, phone))
                duty.go_on(db, Duty(name, role, phone, line.clock()))

    def _new_caller(self) -> Caller:
        self._count += 1
        return Caller(0, self._count % 10_000, (TEXT, TEXT, KEYS), self.line.service.profile)

    @contextmanager
    def running(self) -> Iterator[None]:
        worker = self.line.worker
        assert worker, "the demo's line has a worker"
        self._fill_the_board()
        worker.start()
        thread = Thread(target=self._run, daemon=True)
        thread.start()
        try:
            yield
        finally:
            self._stopping.set()
            thread.join()
            worker.stop()

    def _fill_the_board(self) -> None:
        # The first callers are part of the way through, so that the board is alive at once.
        for ahead in range(OPENING_CALLERS if self.rate else 0):
            leg = self._dial()
            for _ in range(ahead * 2):
                if leg.ask not in (None, ON_HOLD) and not str(leg.ask).startswith("offer_"):
                    self._answer(leg)

    def _run(self) -> None:
        while not self._stopping.wait(0.1):
            try:
                self.step(0.1)
            except Exception:
                log.exception("a simulated call failed")

    def _dial(self) -> Leg:
        caller = self._new_caller()
        leg = self.line.call(caller.phone)
        self._callers[leg] = caller
        return leg

    def step(self, seconds: float) -> None:
        """Everyone does what they would have done in the last so many seconds."""
        twilio = self.line.twilio
        if self.random.random() < self.rate * seconds:
            self._dial()
        twilio.settle()
        with twilio.lock:
            live = list(twilio.live)
        self._backlog = sum(leg.ask == ON_HOLD for leg in live)
        for leg in live:
            if leg.direction != "inbound":
                self._be_rung(leg)
            elif leg.ask == ON_HOLD and leg.waiting.due <= self.line.clock():
                self._hold(leg)
            elif leg in self._callers and leg.ask not in (None, ON_HOLD) and self._after(leg, 3, 7):
                self._answer(leg)
        self._callers = {leg: caller for leg, caller in self._callers.items() if not leg.over}
        self._next_move = {key: due for key, due in self._next_move.items() if not key[0].over}

    def _after(self, leg: Leg, least: float, most: float) -> bool:
        """True once the leg has been as it is for a while."""
        key, now = (leg, leg.state), self.line.clock()
        if now < self._next_move.setdefault(key, now + self.random.uniform(least, most)):
            return False
        del self._next_move[key]
        return True

    def _answer(self, leg: Leg) -> None:
        move = self._callers[leg].respond(str(leg.ask), leg)
        if leg.ask == "location" and move.kind == "say":
            move = Move("say", f"{self.random.randint(2, 480)} {self.random.choice(STREETS)}")
        make_move(leg, move)

    def _hold(self, leg: Leg) -> None:
        """Some who are told that they may hang up and keep their place do so."""
        if leg in self._callers and self.random.random() < HANG_UP_SHARE and self._may_hang_up(leg):
            leg.hang_up()
        else:
            leg.wait()

    def _may_hang_up(self, leg: Leg) -> bool:
        with self.line.service.engine.connect() as db:
            loaded = calls.load(db, leg.sid)
        return bool(loaded and loaded.call.transfer and loaded.call.transfer.may_hang_up)

    def _be_rung(self, leg: Leg) -> None:
        """Answers any phone that the line rings: a colleague's, the visitor's desk, or a patient's."""
        # Colleagues are slow, so that a visitor can take a call, until callers begin to pile up.
        pace = 1 if self._backlog <= PILE_UP else 0.4
        if leg.state == "ringing" and self._after(leg, 8 * pace, 13 * pace):
            leg.pick_up()
            leg.press("1")
            leg.wait()
        elif leg.state == "listening" and leg.waiting.due <= self.line.clock():
            leg.wait()
        elif leg.partner and not _is_patient(leg) and self._after(leg, 25 * pace, 50 * pace):
            with self.line.service.engine.connect() as db:
                phone = phones.everyone(db).get(leg.to)
            leg.hang_up()
            if phone and phone.call_sid and leg.to in (*COLLEAGUES, TELEHEALTH, BACKUP):
                self._close(phone.call_sid, COLLEAGUES.get(leg.to, COLLEAGUES[DISPATCHERS[0]])[0])

    def _close(self, sid: str, name: str) -> None:
        def close(change: Change) -> None:
            if (call := change.call).case:
                casework.sign(change, name, call.revision)
                sent = call.outcome and call.outcome.disposition == "ambulance"
                casework.close(change, name, casework.CLOSURES[0 if sent else 1])
                audit.record(change.db, change.now, name, "closed the case", sid)

        with suppress(casework.Refused):
            self.line.service.change(sid, close)
