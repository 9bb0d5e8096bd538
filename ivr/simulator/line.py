"""A throwaway line with a local Twilio attached."""

import json
import secrets
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from ivr.dialog import DEFAULT_PROFILE, Profile, load_profile
from ivr.dialog.documents import find_profile
from ivr.files import DIALOGS
from ivr.simulator.twilio import Clock, Leg, LocalTwilio, Quirks, over_wsgi
from ivr.simulator.twilio.account import ACCOUNT_SID, CALLER, NUMBER
from ivr.simulator.twilio.transport import NoReply, Request
from ivr.triage import facts

if TYPE_CHECKING:
    from flask import Flask

    from ivr.service import Service
    from ivr.simulator.twilio.rest import RestApi
    from ivr.telephony.worker import Worker

PUBLIC_URL = "https://line.example"
DISPATCHERS = ("+13175550111", "+13175550112")
CLINICIAN = "+13175550121"
TELEHEALTH = "+13175550131"
ADVICE = "+13175550151"
BACKUP = "+13175550199"
HIDDEN = "anonymous"
PHONES = {
    "dispatcher": DISPATCHERS[0],
    "dispatcher2": DISPATCHERS[1],
    "clinician": CLINICIAN,
    "telehealth": TELEHEALTH,
    "advice": ADVICE,
    "backup": BACKUP,
}
# No hold or ringing outlasts this, unless the line has lost the caller.
LONGEST_WAIT = 3600
MAX_ROUNDS = 500


@dataclass
class SimulatedLine:
    """A line as a tester reaches it: by phone, and through its JSON API."""

    twilio: LocalTwilio
    api_token: str
    # The staff's numbers, by the names that testers know them by.
    phones: Mapping[str, str] = field(default_factory=lambda: PHONES, kw_only=True)

    def name_of(self, leg: Leg) -> str:
        address = leg.to.partition("?")[0]
        return next((name for name, number in self.phones.items() if number == address), address)

    def language_of(self, locale: str) -> str:
        return locale.partition("-")[0]

    def heard_as(self, ask: str) -> str:
        """The name by which the recogniser knows a question's likely answers."""
        return ask

    def call(self, caller: str = CALLER, line: str | None = None) -> Leg:
        return self.twilio.call(caller, f"/voice?line={line}" if line else "/voice")

    def outcome(self, call: Leg) -> dict[str, Any] | None:
        """`GET /api/calls/<CallSid>`, or None if that is refused."""
        request = Request("GET", f"/api/calls/{call.sid}", {"Authorization": f"Bearer {self.api_token}"})
        try:
            reply = self.twilio.sender.transport(request)
        except NoReply:
            return None
        return json.loads(reply.body) if reply.status == 200 else None

    def settle(self) -> None:
        """Do everything that is due without anyone speaking or any time passing."""
        self.twilio.settle()

    def hear_out(self, call: Leg) -> None:
        """Let the prompt play to its end, on a simulated clock. On hold, staff would answer meanwhile."""
        if call.gather and not call.queue:
            self.twilio.reach(call.waiting.due - call.gather.timeout)
            self.settle()

    def wait(self, call: Leg) -> None:
        """Stay silent through one question or one round of the hold message, while staff are rung."""
        call.wait()
        self.settle()

    def wait_out(self, call: Leg) -> None:
        """Wait through any ringing and hold music, until the caller is asked something, joined or gone."""
        self.settle()
        give_up = call.seconds + LONGEST_WAIT
        while call.state in ("holding", "dialing") and call.seconds < give_up:
            self.wait(call)


@dataclass
class LocalLine(SimulatedLine):
    clock: Clock
    service: "Service"
    app: "Flask"
    rest: "RestApi | None"
    worker: "Worker | None"

    def language_of(self, locale: str) -> str:
        """A profile's code for a language need not be the start of its locale, as with zh and cmn-CN."""
        codes = (code for code, wording in self.service.profile.wording.items() if wording.locale == locale)
        return next(codes, super().language_of(locale))

    def heard_as(self, ask: str) -> str:
        profile = self.service.profile
        if ask in profile.lists or profile.facts.is_yes_no(ask):
            return "yes_no"
        return "age" if ask in profile.facts and profile.facts[ask].kind == facts.NUMBER else ask

    def settle(self) -> None:
        for _ in range(MAX_ROUNDS):
            requests = len(self.rest.requests) if self.rest else 0
            if self.worker:
                self.worker.run_once()
            if not self.twilio.settle() and requests == (len(self.rest.requests) if self.rest else 0):
                return
        raise RuntimeError("the worker keeps making requests although no time passes")

    def wait(self, call: Leg) -> None:
        waiting = call.waiting
        # A second at a time, so that one phone can ring out and the next be answered within the round.
        while call.queue and call.waiting == waiting and self.clock() + 1 < waiting.due:
            self.clock.advance(1)
            self.settle()
        if call.waiting == waiting:
            super().wait(call)


def sample_settings(profile: str, level: int, folder: Path) -> dict[str, str]:
    """A whole deployment's settings, with fictional numbers and fresh secrets."""
    return {
        "IVR_PROFILE": profile,
        "IVR_LEVEL": str(level),
        "DATABASE_URL": f"sqlite:///{folder / 'calls.db'}",
        "IVR_PUBLIC_URL": PUBLIC_URL,
        "TWILIO_AUTH_TOKEN": secrets.token_hex(16),
        "IVR_API_TOKEN": secrets.token_hex(16),
        "IVR_SECRET_KEY": secrets.token_hex(32),
        "IVR_PHONE_NUMBER": NUMBER,
        "IVR_DISPATCHERS": ",".join(DISPATCHERS),
        "IVR_CLINICIANS": CLINICIAN,
        "IVR_TELEHEALTH": TELEHEALTH,
        "IVR_ADVICE_NUMBER": ADVICE,
        "IVR_BACKUP_NUMBER": BACKUP,
    }


@contextmanager
def open_line(
    profile: str = DEFAULT_PROFILE,
    level: int = 1,
    *,
    rest: bool = False,
    console: bool = False,
    settings: Mapping[str, str] | None = None,
    quirks: Quirks | None = None,
    clock: Clock | None = None,
) -> Iterator[LocalLine]:
    """`rest` adds the REST API and a worker, and so the hold queue and texts. An empty setting is unset."""
    from ivr.app import create_app, open_service
    from ivr.settings import Settings

    clock = clock or Clock()
    with ExitStack() as stack:
        folder = Path(stack.enter_context(TemporaryDirectory(prefix="ivr-")))
        names = sample_settings(profile, level, folder) | dict(settings or {})
        # The settings need the REST API's address, so Twilio comes first and reaches the app by name.
        transport = over_wsgi(lambda environ, start: app(environ, start))
        twilio = LocalTwilio(
            transport, names["IVR_PUBLIC_URL"], names["TWILIO_AUTH_TOKEN"], clock=clock, quirks=quirks
        )
        # Simulated time stands still while things settle, so a ring that waited its turn would not be heard.
        twilio.calls_a_second = None
        api = _open_rest(stack, twilio) if rest else None
        if api:
            names |= {"TWILIO_ACCOUNT_SID": ACCOUNT_SID, "TWILIO_API_URL": api.url}
        read = Settings.read({name: value for name, value in names.items() if value})
        throwaway = "DATABASE_URL" not in (settings or {})
        service = open_service(
            read, clock, load_line_profile(find_profile(read.profile)), throwaway=throwaway
        )
        stack.callback(service.close)
        service.unsaved.folder = folder / "unsaved"
        app = create_app(service, console=console)
        line = LocalLine(
            twilio, names["IVR_API_TOKEN"], clock, service, app, api, _worker(service) if api else None
        )
        line.settle()
        yield line


def load_line_profile(path: Path) -> Profile:
    # An agency's own file may be edited between two lines; a shipped one is not.
    return _load_once(path) if path.is_relative_to(DIALOGS) else load_profile(path)


_load_once = cache(load_profile)


def _open_rest(stack: ExitStack, twilio: LocalTwilio) -> "RestApi":
    from ivr.simulator.twilio.rest import RestApi

    return stack.enter_context(RestApi(twilio))


def _worker(service: "Service") -> "Worker":
    from ivr.telephony.worker import Worker

    return Worker(service)
