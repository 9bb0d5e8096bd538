"""Who calls when, and what a surge assumes about people. None of it is measured from real calls."""

from collections.abc import Iterable
from dataclasses import dataclass
from random import Random
from typing import Protocol

from ivr.simulator.moves import Move
from ivr.simulator.twilio import Leg

# Seconds: for staff to pick up, for a caller to pick up a callback, and for anyone to react to a prompt.
PICK_UP_SECONDS = 4
CALLBACK_PICK_UP_SECONDS = 10
REACTION_SECONDS = 1
# The share of callers who hang up on hearing that they will keep their place.
TAKE_A_CALLBACK = 0.5
# Patience is spread evenly, from this share below its mean to this share above.
PATIENCE_SPREAD = 0.5


class Answerer(Protocol):
    phone: str

    def respond(self, question: str, call: Leg) -> Move: ...


@dataclass(frozen=True)
class Arrival:
    caller: Answerer
    at: float
    """Seconds into the surge."""
    talk: float
    """How long their conversation with a person lasts, whether or not they have been screened."""
    patience: float = float("inf")
    """How long they will wait for a person. Time spent being screened does not count."""
    takes_callback: bool = False


@dataclass(frozen=True)
class Plan:
    dispatchers: int = 5
    calls_a_minute: float = 2
    talk_seconds: float = 180
    patience_seconds: float = 300

    @property
    def load(self) -> float:
        """How many dispatchers would be talking, on average, if every caller got one."""
        return self.calls_a_minute * self.talk_seconds / 60

    def hours(self, calls: int) -> float:
        """Roughly how long it takes for the callers to arrive, or for the dispatchers to talk to them all."""
        return calls * max(60 / self.calls_a_minute, self.talk_seconds / self.dispatchers) / 3600

    def arrivals(self, callers: Iterable[Answerer], seed: int) -> list[Arrival]:
        """Poisson arrivals and exponential talks. Every plan makes the same draws from a seed."""
        random, at, arrivals = Random(f"{seed}/surge"), 0.0, []
        for caller in callers:
            talk = self.talk_seconds * random.expovariate(1)
            patience = self.patience_seconds * random.uniform(1 - PATIENCE_SPREAD, 1 + PATIENCE_SPREAD)
            arrivals.append(Arrival(caller, at, talk, patience, random.random() < TAKE_A_CALLBACK))
            at += 60 / self.calls_a_minute * random.expovariate(1)
        return arrivals
