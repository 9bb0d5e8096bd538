"""One Twilio account with one number: its calls, its queues and the phones that it can ring.

Its methods are for the running calls, which hold the lock. A tester's methods are in `local.py`.
"""

import threading
import time
from collections import deque
from collections.abc import Callable
from typing import Literal

from ivr.simulator.twilio.leg import Event, Leg, Queue, Shared
from ivr.simulator.twilio.options import Behaviour, Clock, Quirks
from ivr.simulator.twilio.transport import Reply, Transport
from ivr.simulator.twilio.twiml import TwilioError
from ivr.simulator.twilio.webhooks import Sender, Webhook

ACCOUNT_SID = "AC" + "5" * 32
NUMBER = "+13175550100"
CALLER = "+13175550142"
WORDS_A_SECOND = 2.7


def estimated_speaking_time(text: str, language: str) -> float:
    return len(text.split()) / WORDS_A_SECOND


class Account:
    def __init__(
        self,
        transport: Transport,
        public_url: str,
        auth_token: str,
        *,
        clock: Callable[[], float] = time.time,
        quirks: Quirks | None = None,
        account_sid: str = ACCOUNT_SID,
        number: str = NUMBER,
    ) -> None:
        self.quirks = quirks or Quirks()
        self.sender = Sender(transport, public_url.rstrip("/"), auth_token, self.quirks)
        self.clock, self.account_sid, self.number = clock, account_sid, number
        self.status_path: str | None = "/voice/status"
        self.fallback_path: str | None = "/voice/fallback"
        self.phones: dict[str, Behaviour] = {}
        self.other_phones: Behaviour = "accept"
        # What a phone that is ringing or in a call does with another: "busy", or "no-answer" for call
        # waiting. None treats it like the first, as a switchboard would.
        self.second_call: Behaviour | None = None
        # The calls that were placed to a phone while it was in another.
        self.rung_while_talking: list[Leg] = []
        # Calls placed through the REST API beyond this rate wait their turn. None is no limit.
        self.calls_a_second: float | None = 1
        self._next_start = 0.0
        # Inbound and outbound together. A new account has 2.
        self.calls_at_once: int | None = None
        self.queue_size = 1000
        self.speaking_time: Callable[[str, str], float] = estimated_speaking_time
        # Listeners run under the lock, so they must not act on a call.
        self.listeners: list[Callable[[Leg, Event], None]] = []
        self.delay_status: Callable[[Webhook], bool] = lambda _: False
        self.delayed: list[Webhook] = []
        self.calls: dict[str, Leg] = {}
        self.live: set[Leg] = set()
        self.queues: dict[str, Queue] = {}
        self.errors: list[TwilioError] = []
        self.recordings: dict[str, bytes] = {}
        # What the REST API has accepted and not yet done.
        self.pending: deque[Callable[[], None]] = deque()
        self.lock = threading.Condition(threading.Lock())

    def new_leg(
        self, caller: str, to: str, direction: Literal["inbound", "outbound-api", "outbound-dial"]
    ) -> Leg:
        behaviour = "by-hand" if direction == "inbound" else self.phones.get(address(to), self.other_phones)
        leg = Leg(
            Shared(self.lock, self.reach, self.listeners, self.errors), caller, to, direction, behaviour
        )
        self.calls[leg.sid] = leg
        self.live.add(leg)
        return leg

    def start_time(self) -> float:
        """Take the next turn to place a call through the REST API."""
        start = max(self.clock(), self._next_start)
        self._next_start = start + 1 / self.calls_a_second if self.calls_a_second else 0
        return start

    def over_the_limit(self) -> TwilioError | None:
        """The error that one more call would get."""
        if self.calls_at_once is None or sum(not leg.over for leg in self.live) < self.calls_at_once:
            return None
        return TwilioError(10004, f"the account allows {self.calls_at_once} calls at once")

    def arrive(self, leg: Leg) -> None:
        """A call reaches its phone, which may be in use."""
        phone = address(leg.to)
        in_use = {
            other.status
            for other in self.live
            if other is not leg
            and phone == address(other.caller if other.direction == "inbound" else other.to)
        }
        if "in-progress" in in_use:
            self.rung_while_talking.append(leg)
        if self.second_call and in_use & {"ringing", "in-progress"}:
            leg.behaviour = self.second_call

    def reach(self, moment: float) -> None:
        """Move a simulated clock on to this moment. A real clock is left alone."""
        if isinstance(self.clock, Clock) and moment < float("inf"):
            self.clock.reach(moment)

    def deliver(self, webhook: Webhook) -> Reply:
        """The lock is let go meanwhile, because the application may use the REST API before it replies."""
        self.lock.release()
        try:
            return self.sender.deliver(webhook)
        finally:
            self.lock.acquire()

    def deliver_status(self, webhook: Webhook) -> None:
        if self.delay_status(webhook):
            self.delayed.append(webhook)
        else:
            self.deliver(webhook)


def address(target: str) -> str:
    """A SIP URI without its headers."""
    return target.partition("?")[0]
