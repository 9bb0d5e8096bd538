"""One telephone's side of a call, and what the person holding it can do.

A leg's TwiML runs as a generator, which yields whenever it needs a person or another leg. All legs share the
account's lock, and let go of it only during a webhook. A leg that is mid-webhook gets its signals
afterwards, so no two legs can deadlock.
"""

from __future__ import annotations

import re
import secrets
import threading
from collections import deque
from collections.abc import Callable, Generator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple
from urllib.parse import parse_qs, urlsplit

from ivr.simulator.twilio.options import Behaviour
from ivr.simulator.twilio.twiml import TwilioError
from ivr.simulator.twilio.webhooks import Webhook

State = Literal["queued", "ringing", "listening", "dialing", "holding", "joined", "ended"]
Kind = Literal["say", "play", "pause", "speech", "keys", "silence", "ring", "hold", "join", "error", "end"]


def new_sid(prefix: str) -> str:
    return prefix + secrets.token_hex(16)


class Event(NamedTuple):
    kind: Kind
    text: str = ""
    seconds: float = 0
    language: str = "en-US"
    audio: bytes = b""


class Gather(NamedTuple):
    action: str
    attributes: dict[str, str]

    @property
    def query(self) -> dict[str, str]:
        return {name: values[0] for name, values in parse_qs(urlsplit(self.action).query).items()}

    @property
    def takes_speech(self) -> bool:
        return "speech" in self.attributes.get("input", "dtmf")

    @property
    def takes_keys(self) -> bool:
        return "dtmf" in self.attributes.get("input", "dtmf")

    @property
    def language(self) -> str:
        return self.attributes.get("language", "en-US")

    @property
    def timeout(self) -> int:
        return int(self.attributes.get("timeout", 5))


class Wait(NamedTuple):
    """What a leg is waiting in, and the time at which the wait runs out."""

    state: State
    due: float = float("inf")
    gather: Gather | None = None


class Signal(NamedTuple):
    """What ends a leg's wait. `wake` only says that another leg has changed."""

    kind: Literal["speech", "keys", "timeout", "answer", "wake", "hang-up", "redirect"]
    text: str = ""
    confidence: float | None = None
    method: str = "POST"
    only_if_queued: bool = False
    over_prompt: bool = False


class StatusCallback(NamedTuple):
    url: str
    method: str = "POST"
    events: tuple[str, ...] = ("completed",)


Steps = Generator[Wait, Signal, None]


class Shared(NamedTuple):
    """What all of an account's legs have in common."""

    lock: threading.Condition
    move_clock_to: Callable[[float], None]
    listeners: list[Callable[[Leg, Event], None]]
    errors: list[TwilioError]


@dataclass(eq=False)
class Queue:
    name: str
    max_size: int
    created: float
    sid: str = field(default_factory=lambda: new_sid("QU"))
    # Who waits, and since when.
    members: dict[Leg, float] = field(default_factory=dict)
    # The legs that are dialling this queue.
    takers: list[Leg] = field(default_factory=list)
    # Callers being taken out: the leg that took each, and the URL and method of the TwiML to play first.
    taken: dict[Leg, tuple[Leg, str, str]] = field(default_factory=dict)

    def average_wait(self, now: float) -> int:
        return int(sum(now - since for since in self.members.values()) / max(len(self.members), 1))


@dataclass(eq=False, repr=False)
class Leg:
    shared: Shared
    caller: str
    to: str
    direction: Literal["inbound", "outbound-api", "outbound-dial"]
    behaviour: Behaviour = "by-hand"
    parent: Leg | None = None
    status_callback: StatusCallback | None = None
    fallback_url: str | None = None
    extra: dict[str, str] = field(default_factory=dict)
    sid: str = field(default_factory=lambda: new_sid("CA"))
    status: str = "queued"
    waiting: Wait = field(default_factory=lambda: Wait("queued"))
    queue: Queue | None = None
    partner: Leg | None = None
    joined: list[Leg] = field(default_factory=list)
    events: list[Event] = field(default_factory=list)
    webhooks: list[Webhook] = field(default_factory=list)
    errors: list[TwilioError] = field(default_factory=list)
    _steps: Steps | None = None
    _signals: deque[Signal] = field(default_factory=deque)
    _running: bool = False

    def __repr__(self) -> str:
        return f"<call from {self.caller} to {self.to}: {self.state}, last heard {self.prompt!r}>"

    @property
    def state(self) -> State:
        return self.waiting.state

    @property
    def gather(self) -> Gather | None:
        return self.waiting.gather

    @property
    def ask(self) -> str | None:
        """The `ask` in the query of the Gather that is listening."""
        return gather.query.get("ask") if (gather := self.gather) else None

    @property
    def heard(self) -> str:
        return " ".join(event.text for event in self.events if event.kind == "say")

    @property
    def prompt(self) -> str:
        """What was said since this person last answered or stayed silent."""
        said: list[str] = []
        for event in reversed(self.events):
            if event.kind in ("speech", "keys", "silence"):
                break
            if event.kind == "say":
                said.insert(0, event.text)
        return " ".join(said)

    @property
    def seconds(self) -> float:
        return sum(event.seconds for event in self.events)

    def say(self, words: str, confidence: float | None = 0.9) -> bool:
        """Like the acts below, it returns False when the call's state does not allow it."""
        return self._act(Signal("speech", words, confidence), "listening")

    def talk_over(self, words: str) -> bool:
        """Speak while the Gather's prompt, or its music, is still playing."""
        return self._act(Signal("speech", words, 0.9, over_prompt=True), "listening")

    def press(self, keys: str) -> bool:
        if not re.fullmatch("[0-9*#]+", keys):
            raise ValueError(f"a keypad has 0 to 9, * and #, not {keys!r}")
        return self._act(Signal("keys", keys), "listening")

    def wait(self) -> bool:
        """Stay silent until the question, the ringing or this round of the hold message runs out."""
        return self._act(Signal("timeout"), "listening", "ringing", "dialing", "holding")

    def pick_up(self) -> bool:
        return self._act(Signal("answer"), "ringing")

    def hang_up(self) -> bool:
        return self._act(Signal("hang-up"), "listening", "ringing", "dialing", "holding", "joined")

    def _act(self, signal: Signal, *states: State) -> bool:
        with self.shared.lock:
            self.shared.lock.wait_for(lambda: not self._running)
            if self.state not in states:
                return False
            if signal.kind == "timeout":
                self.shared.move_clock_to(self.waiting.due)
            self.send(signal)
            return True

    # The rest is for the local Twilio itself, which holds the lock.

    def note(self, event: Event) -> None:
        self.events.append(event)
        for listener in self.shared.listeners:
            listener(self, event)

    def note_error(self, error: TwilioError) -> None:
        self.errors.append(error)
        self.shared.errors.append(error)
        self.note(Event("error", str(error)))

    def start(self, steps: Steps) -> None:
        self._steps = steps
        next(steps)
        self.send(Signal("wake"))

    def send(self, signal: Signal) -> None:
        self._signals.append(signal)
        if self._running or not self._steps:
            return
        self._running = True
        try:
            while self._signals:
                signal = self._signals.popleft()
                if self.queue or not signal.only_if_queued:
                    self.waiting = self._steps.send(signal)
        except StopIteration:
            self.waiting, self._steps = Wait("ended"), None
        finally:
            self._running = False
            self.shared.lock.notify_all()

    @property
    def idle(self) -> bool:
        return not self._running

    @property
    def over(self) -> bool:
        return self.status not in ("queued", "initiated", "ringing", "in-progress")

    def join(self, other: Leg) -> None:
        for one, two in ((self, other), (other, self)):
            one.partner = two
            one.joined.append(two)
            one.note(Event("join", two.caller if two.direction == "inbound" else two.to))

    def part(self) -> None:
        if other := self.partner:
            self.partner = other.partner = None
            other.send(Signal("wake"))
