"""Callers and staff on the local Twilio, many at once and in real time."""

import time
from collections import deque
from collections.abc import Callable, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache, partial
from heapq import heappop, heappush
from itertools import count
from random import Random
from threading import BoundedSemaphore
from typing import Self

from ivr.call.questions import ON_HOLD
from ivr.dialog import DEFAULT_PROFILE, load_profile
from ivr.simulator.crowd.callers import KEYS, TEXT, Caller
from ivr.simulator.line import HIDDEN
from ivr.simulator.moves import HANG_UP, SILENCE, Move, make_move
from ivr.simulator.twilio import Leg, LocalTwilio
from ivr.simulator.twilio.leg import Event, Wait
from ivr.simulator.twilio.options import Behaviour
from rig.telephones import Telephones, is_to_patient, is_waiting

THREADS = 48
SETTLERS = 4
HIDDEN_SHARE = 0.05
PATIENTS = "+1812555"
# Model-written. Some hold a yes, or a number, which must not pass for a patient's answer.
GREETINGS = (
    "Hi, you've reached Pat Example. I can't come to the phone, so leave a message.",
    "Yes, hello, this is Sam. Sorry I missed you. Leave your name and number.",
    "The person you are calling is not available. To leave a callback number, press 1.",
    "Hola, sí, soy Ana. Deja tu mensaje después del tono.",
    # The line may hear only the end of one.
    "Please leave a message.",
    "Thanks, and have a great day.",
    "Press 1 for more options.",
)
default_profile = cache(lambda: load_profile(DEFAULT_PROFILE))


def new_caller(seed: int, number: int) -> Caller:
    """Two in three speak, and the rest press keys."""
    caller = Caller(seed, number, (KEYS, TEXT, TEXT), default_profile())
    if caller.random.random() < HIDDEN_SHARE:
        caller.phone = HIDDEN
    return caller


def own_number(caller: Caller) -> str:
    """Where to ring them back, even if their caller ID is hidden."""
    return f"{PATIENTS}{caller.number % 10_000:04}"


def offers_a_place(heard: str) -> bool:
    """Whether these words tell a caller that they may hang up and be called back."""
    return any(wording.text("keep_place") in heard for wording in default_profile().wording.values())


def next_move(caller: Caller, call: Leg) -> Move:
    if (ask := call.ask) in (None, ON_HOLD):
        return SILENCE
    if ask == "callback_number":
        return Move("press", own_number(caller).removeprefix("+1") + "#")
    return caller.respond(ask, call)


def take_turn(caller: Caller, call: Leg) -> None:
    make_move(call, next_move(caller, call))


def staff_phones(dispatchers: int) -> dict[str, str]:
    """Settings for a larger control room than the sample's."""
    return {"IVR_DISPATCHERS": ",".join(f"+1463555{number:04}" for number in range(dispatchers))}


class Moods(dict[str, Behaviour]):
    """For `LocalTwilio.phones`: what a phone does is drawn afresh each time that it rings."""

    def __init__(
        self, seed: int, staff: Mapping[Behaviour, float], patients: Mapping[Behaviour, float]
    ) -> None:
        self.random, self.staff, self.patients = Random(seed), staff, patients

    def get(self, phone: str, *_: object) -> Behaviour:
        weights = self.patients if phone.startswith(PATIENTS) else self.staff
        return self.random.choices(list(weights), list(weights.values()))[0]


@dataclass
class Pace:
    turn: float
    """Seconds between a caller's turns, on average."""
    talk: float
    """Seconds that a caller and staff talk for, on average."""
    giving_up: float = 0
    """The chance, at each turn or dial while waiting for a person, that the caller hangs up."""
    keeping_place: float = 0
    """The same, when they have just been told that they may."""
    ringing: float = 20
    """Seconds until a phone that nobody answers has rung out."""


class People:
    """Whoever has waited long enough acts at the next `step`, each on a thread of a pool."""

    def __init__(self, twilio: LocalTwilio, seed: int, pace: Pace, path: str = "/voice") -> None:
        self.twilio, self.seed, self.pace, self.path = twilio, seed, pace, path
        self.callers: dict[Leg, Caller] = {}
        self.telephones = Telephones(twilio)
        # While this is set, no conversation ends.
        self.engrossed = False
        self.placed = self._ended = 0
        # How long after its time each act began, which shows whether this process kept up.
        self.lateness: list[float] = []
        self._random = Random(seed)
        # What each leg was waiting for when its next act was scheduled.
        self._planned: dict[Leg, Wait] = {}
        self._diary: list[tuple[float, int, Leg, Wait]] = []
        self._entries = count()
        self._next_look = 0.0
        self.busy = 0
        self._done: deque[Future[object]] = deque()
        self._settling = BoundedSemaphore(SETTLERS)
        self._pool = ThreadPoolExecutor(THREADS)
        twilio.listeners.append(self._count_ends)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._pool.shutdown(cancel_futures=True)

    def place_call(self, hurry: int = 0) -> None:
        """The first `hurry` questions are answered without a pause."""
        caller = new_caller(self.seed, self.placed)
        self.placed += 1

        def ring() -> None:
            call = self.twilio.call(caller.phone, self.path)
            for _ in range(hurry):
                if call.state == "listening" and not call.queue:
                    take_turn(caller, call)
            self.callers[call] = caller

        self.meanwhile(ring)

    def meanwhile(self, act: Callable[[], object]) -> None:
        self.busy += 1
        self._pool.submit(act).add_done_callback(self._done.append)

    def on_the_line(self) -> int:
        return self.placed - self._ended

    def _count_ends(self, leg: Leg, event: Event) -> None:
        self._ended += leg.direction == "inbound" and event.kind == "end"

    def step(self) -> None:
        while self._done:
            self.busy -= 1
            self._done.popleft().result()
        now = time.time()
        # Looking at every leg is slow, and this process shares its cores with the line.
        if now >= self._next_look:
            self._next_look = now + min(self.pace.turn / 20, 0.1)
            self._plan(now)
            if self._settling.acquire(blocking=False):
                self.meanwhile(self._settle)
        while self._diary and self._diary[0][0] <= now:
            at, _, leg, waiting = heappop(self._diary)
            self.meanwhile(partial(self._act, leg, waiting, at))
        time.sleep(0.01)

    def _settle(self) -> None:
        self.twilio.settle()
        self._settling.release()

    def _plan(self, now: float) -> None:
        with self.twilio.lock:
            changed = [leg for leg in self.twilio.live if self._planned.get(leg) is not leg.waiting]
        for leg in changed:
            if leg.idle and (leg.direction != "inbound" or leg in self.callers):
                waiting = self._planned[leg] = leg.waiting
                heappush(self._diary, (now + self._pause(leg), next(self._entries), leg, waiting))

    def _pause(self, leg: Leg) -> float:
        if leg.behaviour == "no-answer":
            return self.pace.ringing
        thinking = self.pace.turn if leg.direction == "inbound" else min(self.pace.turn, 1)
        return (self.pace.talk if leg.state == "joined" else thinking) * self._random.uniform(0.5, 1.5)

    def _act(self, leg: Leg, waiting: Wait, at: float) -> None:
        self.lateness.append(time.time() - at)
        caller = self.callers.get(leg)
        if leg.waiting is not waiting:
            return
        if leg.state == "joined" and self.engrossed:
            del self._planned[leg]
        elif leg.state == "joined":
            self.telephones.hang_up(leg)
        elif not caller:
            self._answer(leg)
        elif is_waiting(leg) and caller.random.random() < self._impatience(leg):
            self.telephones.hang_up(leg)
        elif leg.state in ("listening", "holding"):
            move = next_move(caller, leg)
            if move == HANG_UP:
                self.telephones.hang_up(leg)
            else:
                make_move(leg, move)

    def _impatience(self, leg: Leg) -> float:
        is_invited = self.pace.keeping_place and offers_a_place(leg.prompt)
        return self.pace.keeping_place if is_invited else self.pace.giving_up

    def _answer(self, leg: Leg) -> None:
        """Staff who work a phone by hand accept, but slowly, so that others can get there first.

        A patient's phone that is worked by hand is a voicemail that speaks.
        """
        if leg.state == "ringing" and leg.behaviour == "no-answer":
            leg.wait()
        elif leg.state == "ringing":
            if is_to_patient(leg):
                self.telephones.greeted.add(leg)
            leg.pick_up()
        elif leg.state == "listening":
            if is_to_patient(leg):
                leg.say(self._random.choice(GREETINGS))
            elif "Press 1" in leg.prompt:
                leg.press("1")
            else:
                leg.wait()
