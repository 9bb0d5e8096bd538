"""What happened in a surge. Every time is in seconds from its start."""

from dataclasses import dataclass, field
from typing import Any, Literal

from ivr.simulator.crowd.calls import Exchange
from ivr.simulator.surge.plan import Arrival

# How the caller's own call ended. A callback may follow any of the last three.
Ending = Literal["advised", "put_through", "left_for_callback", "abandoned", "cut_off"]


@dataclass(eq=False)
class Visit:
    """One caller, from dialling to their conversation with a person."""

    arrival: Arrival
    ending: Ending | None = None
    ended: float | None = None
    """When their own call was joined to a person, or else ended."""
    queued: float | None = None
    reached: float | None = None
    """When they began to talk with a person, on their own call or on a callback."""
    exchanges: list[Exchange] = field(default_factory=list)
    result: dict[str, Any] = field(default_factory=dict)
    """The API's record as their own call ended."""
    had_errors: bool = False
    is_for_later: bool = False
    """They have had their advice, and a telehealth callback is booked for hours later."""

    @property
    def wait(self) -> float | None:
        return None if self.reached is None or self.is_for_later else self.reached - self.arrival.at

    @property
    def is_served(self) -> bool:
        return self.ending == "advised" or self.is_for_later or self.reached is not None


@dataclass(eq=False)
class Ring:
    """One call to a staff phone."""

    phone: str
    began: float
    while_busy: bool = False
    ended: float | None = None
    visit: Visit | None = None
    """Whom it was joined to."""


@dataclass
class Surge:
    visits: list[Visit]
    rings: list[Ring] = field(default_factory=list)
