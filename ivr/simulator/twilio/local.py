"""What a tester does with the local Twilio: place a call, let its work happen, and repeat a webhook."""

from contextlib import suppress

from ivr.simulator.twilio import lifecycle
from ivr.simulator.twilio.account import CALLER, Account, address
from ivr.simulator.twilio.leg import Leg, Signal, StatusCallback
from ivr.simulator.twilio.session import Session
from ivr.simulator.twilio.twiml import TwilioError
from ivr.simulator.twilio.webhooks import Webhook


class LocalTwilio(Account):
    def call(self, caller: str = CALLER, path: str = "/voice", **params: str) -> Leg:
        """Ring the number, and run its TwiML until the caller is needed."""
        base = self.sender.public_url
        with self.lock:
            error = self.over_the_limit()
            leg = self.new_leg(caller, self.number, "inbound")
            leg.extra = params
            leg.status_callback = StatusCallback(base + self.status_path) if self.status_path else None
            leg.fallback_url = base + self.fallback_path if self.fallback_path else None
            session = Session(self, leg)
            leg.start(
                lifecycle.rejected(session, error) if error else lifecycle.incoming(session, base + path)
            )
        return leg

    def rung(self, number: str | None = None) -> list[Leg]:
        """The calls placed to a phone, or to any, oldest first."""
        with self.lock:
            placed = [leg for leg in self.calls.values() if leg.direction != "inbound"]
        return [leg for leg in placed if number in (None, address(leg.to))]

    def settle(self) -> bool:
        """Do what the REST API has accepted, and end ringing that has run out. True if anything happened."""
        happened = False
        with self.lock:
            while self.pending or self._find_timeouts():
                self.pending.popleft()()
                happened = True
        return happened

    def replay(self, webhook: Webhook) -> Webhook:
        """Send a webhook again, or a delayed one at last. Its reply is recorded and not run."""
        again = Webhook(webhook.url, webhook.params, webhook.method, webhook.token)
        with suppress(TwilioError):
            self.sender.deliver(again)
        return again

    def _find_timeouts(self) -> bool:
        now = self.clock()
        due = [
            leg
            for leg in self.live
            if leg.idle and leg.direction != "inbound" and leg.state in ("queued", "ringing", "dialing")
            if leg.waiting.due <= now
        ]
        if due:
            first = min(due, key=lambda leg: leg.waiting.due)
            self.pending.append(lambda: first.send(Signal("timeout")))
        return bool(due)
