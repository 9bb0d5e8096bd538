"""A running server with a local Twilio attached."""

import time
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from urllib.parse import SplitResult, urlsplit

from ivr.files import InputError
from ivr.simulator.line import SimulatedLine
from ivr.simulator.twilio import Leg, LocalTwilio, over_http
from ivr.simulator.twilio.account import ACCOUNT_SID
from ivr.simulator.twilio.transport import NoReply, Request

_STAFF = {
    "dispatcher": "IVR_DISPATCHERS",
    "clinician": "IVR_CLINICIANS",
    "telehealth": "IVR_TELEHEALTH",
    "advice": "IVR_ADVICE_NUMBER",
    "backup": "IVR_BACKUP_NUMBER",
}


class RemoteLine(SimulatedLine):
    def wait(self, call: Leg) -> None:
        waiting = call.waiting
        # The server's worker and deadlines run in real time.
        while call.queue and call.waiting == waiting and time.time() < waiting.due:
            time.sleep(0.1)
            self.settle()
        if call.waiting == waiting:
            super().wait(call)


@contextmanager
def reach_line(url: str, settings: Mapping[str, str]) -> Iterator[RemoteLine]:
    """`settings` are the server's own: they give the tokens, the signed address and the staff's numbers."""
    if not ((server := _split(url)) and server.scheme in ("http", "https") and server.hostname):
        raise InputError(f"--url must be like http://127.0.0.1:8000, not '{url[:60]}'")
    url = url.rstrip("/").removesuffix("/voice")
    if not (token := settings.get("TWILIO_AUTH_TOKEN")):
        raise InputError("--url needs the server's TWILIO_AUTH_TOKEN, in the environment or in .env")
    account = settings.get("TWILIO_ACCOUNT_SID")
    api = _split(settings.get("TWILIO_API_URL", ""))
    rest_port = api.port if api and api.hostname in ("127.0.0.1", "localhost") else None
    if account and not rest_port:
        raise InputError(
            "with TWILIO_ACCOUNT_SID set, the server would ring real phones for a simulated caller; "
            "unset it, or give the server and this command TWILIO_API_URL=http://127.0.0.1:8001"
        )
    transport = over_http(url)
    try:
        transport(Request("GET", "/healthz", {}))
    except NoReply as error:
        raise InputError(f"nothing answers at {url} ({error}); is `ivr serve` running?") from error
    public_url = settings.get("IVR_PUBLIC_URL") or url
    twilio = LocalTwilio(transport, public_url, token, account_sid=account or ACCOUNT_SID)
    with ExitStack() as stack:
        if account and rest_port:
            from ivr.simulator.twilio.rest import RestApi

            stack.enter_context(RestApi(twilio, rest_port))
        yield RemoteLine(twilio, settings.get("IVR_API_TOKEN", ""), phones=_phones(settings))


def _split(url: str) -> SplitResult | None:
    try:
        parts = urlsplit(url)
        return parts if parts.port != 0 else None
    except ValueError:
        return None


def _phones(settings: Mapping[str, str]) -> dict[str, str]:
    return {
        f"{role}{place if place > 1 else ''}": number.strip()
        for role, name in _STAFF.items()
        for place, number in enumerate(settings.get(name, "").split(","), 1)
        if number.strip()
    }
