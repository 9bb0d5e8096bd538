"""What every verb needs: requesting documents, making sound, and waiting."""

from collections.abc import Collection, Generator, Iterator
from contextlib import contextmanager
from email.utils import formatdate
from typing import NamedTuple
from urllib.parse import urljoin
from xml.etree.ElementTree import Element

from ivr.simulator.twilio import twiml
from ivr.simulator.twilio.account import Account
from ivr.simulator.twilio.leg import Event, Gather, Leg, Signal, State, Wait
from ivr.simulator.twilio.twiml import TwilioError
from ivr.simulator.twilio.webhooks import Webhook

# Twilio documents no limit, but a loop of redirects must not hang a test.
MAX_DOCUMENTS_IN_A_ROW = 60
_AUDIO_TYPES = ("mpeg", "wav", "wave", "x-wav", "aiff", "x-aiff", "x-aifc", "gsm", "x-gsm", "ulaw")


class Document(NamedTuple):
    url: str
    verbs: list[Element]
    allowed: Collection[str]

    def resolve(self, url: str) -> str:
        if not (self.url or "://" in url):
            raise TwilioError(11100, f"'{url}' must be absolute in TwiML that was sent through the REST API")
        return urljoin(self.url, url)


class Interruption(Exception):
    """Ends the verbs that are running."""


class HungUp(Interruption):
    """The person put the phone down, or the REST API ended the call."""


class Redirected(Interruption):
    def __init__(self, signal: Signal) -> None:
        self.signal = signal


class Dequeued(Interruption):
    """Another leg has dialled this one's queue."""


class Session:
    """One leg, as its TwiML runs."""

    def __init__(self, account: Account, leg: Leg) -> None:
        self.leg = leg
        self.account = account
        self.quirks = account.quirks
        self.url = ""
        self.documents_in_a_row = 0
        # Sound takes no time as it is played. Its seconds are counted here, and added to the next wait.
        self.sound_seconds = 0.0
        self.statuses_sent = 0

    @property
    def is_spinning(self) -> bool:
        return self.documents_in_a_row > MAX_DOCUMENTS_IN_A_ROW

    def webhook(self, url: str, method: str, params: dict[str, str]) -> Webhook:
        leg = self.leg
        standard = {
            "AccountSid": self.account.account_sid,
            "ApiVersion": "2010-04-01",
            "CallSid": leg.sid,
            "CallStatus": leg.status,
            "Direction": leg.direction,
            "From": leg.caller,
            "Caller": leg.caller,
            "To": leg.to,
            "Called": leg.to,
        }
        if leg.parent:
            standard["ParentCallSid"] = leg.parent.sid
        leg.webhooks.append(webhook := Webhook(url, standard | leg.extra | params, method))
        return webhook

    def fetch(self, url: str, method: str, allowed: Collection[str], **params: str) -> Document:
        self.url = url
        self.documents_in_a_row += 1
        if self.is_spinning:
            raise TwilioError(11215, f"{MAX_DOCUMENTS_IN_A_ROW} documents in a row never waited for anyone")
        reply = self.account.deliver(self.webhook(url, method, params))
        verbs = [] if reply.status == 204 else twiml.parse(reply.body, reply.content_type, allowed)
        return Document(url, verbs, allowed)

    def follow_action(self, verb: Element, document: Document, **params: str) -> Document | None:
        """Request a verb's action, if it has one, and give the TwiML to run next."""
        if "action" not in verb.attrib:
            return None
        url = document.resolve(verb.attrib["action"])
        return self.fetch(url, verb.get("method", "POST"), document.allowed, **params)

    def notify_action(self, verb: Element, document: Document, **params: str) -> None:
        """Request a verb's action and ignore the reply, as Twilio does after a hang-up or a redirect."""
        if "action" in verb.attrib:
            with self.noting_errors():
                url = document.resolve(verb.attrib["action"])
                self.account.deliver(self.webhook(url, verb.get("method", "POST"), params))

    @contextmanager
    def noting_errors(self) -> Iterator[None]:
        try:
            yield
        except TwilioError as error:
            self.leg.note_error(error)

    def send_status(self, event: str) -> None:
        """Request the status callback, if it asked for this event."""
        callback = self.leg.status_callback
        if not (callback and event in callback.events):
            return
        params = {
            "CallbackSource": "call-progress-events",
            "SequenceNumber": str(self.statuses_sent),
            "Timestamp": formatdate(self.account.clock()).replace("-0000", "+0000"),
        }
        if event == "completed":
            params["CallDuration"] = str(round(self.leg.seconds) if self.leg.status == "completed" else 0)
        self.statuses_sent += 1
        with self.noting_errors():
            self.account.deliver_status(self.webhook(callback.url, callback.method, params))

    def wait(
        self, state: State, seconds: float = float("inf"), gather: Gather | None = None
    ) -> Generator[Wait, Signal, Signal]:
        due = self.account.clock() + self.sound_seconds + seconds
        self.sound_seconds, self.documents_in_a_row = 0, 0
        queue = self.leg.queue
        signal = yield Wait(state, due, gather)
        while signal.kind == "wake" and state in ("ringing", "listening", "holding"):
            if queue and self.leg in queue.taken:
                raise Dequeued
            signal = yield Wait(state, due, gather)
        if signal.kind == "hang-up":
            raise self.hung_up()
        if signal.kind == "redirect":
            raise Redirected(signal)
        return signal

    def hung_up(self) -> HungUp:
        if self.leg.status == "in-progress":
            self.leg.status = "completed"
        return HungUp()

    def sound(self, verb: Element, document: Document) -> None:
        """Run a Say, Play or Pause."""
        text = twiml.text_of(verb)
        if verb.tag == "Say":
            language = verb.get("language", "en-US")
            event = Event("say", text, self.account.speaking_time(text, language), language)
        elif verb.tag == "Play" and text:
            event = self._recording(document.resolve(text))
        else:
            event = Event("pause", seconds=int(verb.get("length", 1)))
        event = event._replace(seconds=event.seconds * (int(verb.get("loop", 1)) or 1000))
        self.sound_seconds += event.seconds
        self.leg.note(event)
        if self._hangs_up_now():
            raise self.hung_up()

    def _hangs_up_now(self) -> bool:
        if self.leg.behaviour == "hang-up-in-briefing":
            return any(event.kind == "keys" for event in self.leg.events)
        return self.leg.behaviour == "hang-up"

    def _recording(self, url: str) -> Event:
        if url not in self.account.recordings:
            reply = self.account.deliver(Webhook(url, {}, "GET"))
            if reply.content_type.removeprefix("audio/") not in _AUDIO_TYPES:
                raise TwilioError(12300, f"<Play> cannot play '{reply.content_type}' from {url}")
            self.account.recordings[url] = reply.body
        audio = self.account.recordings[url]
        bytes_a_second = int.from_bytes(audio[28:32], "little") if audio[12:16] == b"fmt " else 0
        return Event("play", url, len(audio) / (bytes_a_second or 8000), audio=audio)
