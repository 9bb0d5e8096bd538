"""Signed requests, with Twilio's time limits, retries and redirects."""

import base64
import hmac
import time
import uuid
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from urllib.parse import parse_qsl, urldefrag, urlencode, urljoin

from ivr.simulator.twilio.options import Quirks
from ivr.simulator.twilio.transport import NoReply, Reply, Request, Transport
from ivr.simulator.twilio.twiml import TwilioError

MAX_REDIRECTS = 10
SHARED_KEY_ID = "webhooks_sharedkey_" + "5" * 26
# Connection overrides: the least, the most and the default.
_LIMITS = {
    "ct": (100, 10_000, 5000),
    "rt": (100, 15_000, 15_000),
    "tt": (100, 15_000, 15_000),
    "rc": (0, 5, 1),
}
_POLICIES = {"4xx", "5xx", "ct", "rt", "all"}


@dataclass
class Webhook:
    """One request, and what came of it."""

    url: str
    params: dict[str, str]
    method: str = "POST"
    token: str = field(default_factory=lambda: str(uuid.uuid4()))
    status: int | None = None
    text: str = ""
    attempts: int = 0


def sign(auth_token: str, url: str, params: Mapping[str, str], digest: str = "sha1") -> str:
    signed = url + "".join(name + params[name] for name in sorted(params))
    return base64.b64encode(hmac.digest(auth_token.encode(), signed.encode(), digest)).decode()


def _overrides(url: str) -> tuple[dict[str, int], set[str]]:
    written = dict(parse_qsl(urldefrag(url).fragment))
    policy = set(written.pop("rp", "ct").split(","))
    limits = {}
    for name, (least, most, default) in _LIMITS.items():
        value = written.pop(name, str(default))
        if not (value.isdecimal() and least <= int(value) <= most):
            raise TwilioError(11100, f"the override {name} must be from {least} to {most}")
        limits[name] = int(value)
    if strange := (policy - _POLICIES) | (written.keys() - {"sni", "e"}):
        raise TwilioError(11100, f"unknown connection override: {', '.join(sorted(strange))}")
    return limits, _POLICIES if "all" in policy else policy


@dataclass
class Sender:
    """Sends whatever is addressed to `public_url` through the transport, and nothing anywhere else."""

    transport: Transport
    public_url: str
    auth_token: str
    quirks: Quirks
    repeat: Callable[[Webhook], bool] = lambda _: False
    # An account can have webhooks signed with a key of its own, in place of the auth token.
    shared_key: str | None = None

    def deliver(self, webhook: Webhook) -> Reply:
        reply = self._follow(webhook)
        if self.repeat(webhook):
            reply = self._follow(webhook)
        webhook.status = reply.status
        if not reply.content_type.startswith("audio/"):
            webhook.text = reply.body.decode(errors="replace")
        if reply.status >= 300:
            raise TwilioError(11200, f"HTTP {reply.status} from {webhook.url}")
        return reply

    def _follow(self, webhook: Webhook) -> Reply:
        url, params = webhook.url, webhook.params
        for _ in range(MAX_REDIRECTS + 1):
            reply = self._retry(webhook, url, params)
            if not (300 <= reply.status < 400 and reply.location):
                return reply
            url = urljoin(url, reply.location)
            if not self.quirks.http_redirect_keeps_input:
                params = {name: params[name] for name in params.keys() - {"Digits", "SpeechResult"}}
        raise TwilioError(11215, f"more than {MAX_REDIRECTS} HTTP redirects from {webhook.url}")

    def _retry(self, webhook: Webhook, url: str, params: dict[str, str]) -> Reply:
        limits, policy = _overrides(url)
        request = self._request(webhook, urldefrag(url).url, params)
        deadline = time.monotonic() + limits["tt"] / 1000
        retries = limits["rc"]
        while True:
            left = max(deadline - time.monotonic(), 0.001)
            timed = request._replace(
                connect_timeout=min(limits["ct"] / 1000, left), read_timeout=min(limits["rt"] / 1000, left)
            )
            webhook.attempts += 1
            try:
                reply = self.transport(timed)
                if not (retries and f"{reply.status // 100}xx" in policy):
                    return reply
            except NoReply as error:
                if not (retries and error.stage in policy and time.monotonic() < deadline):
                    code = 11205 if error.stage == "ct" else 11200
                    raise TwilioError(code, f"no reply from {webhook.url}: {error}") from error
            retries -= 1
            if not self.quirks.retry_keeps_idempotency_token:
                request.headers["I-Twilio-Idempotency-Token"] = str(uuid.uuid4())

    def _request(self, webhook: Webhook, url: str, params: dict[str, str]) -> Request:
        if not url.startswith(self.public_url + "/"):
            raise TwilioError(11200, f"{url} is not under {self.public_url}, so it was not requested")
        if webhook.method == "GET" and params:
            url, params = f"{url}{'&' if '?' in url else '?'}{urlencode(params)}", {}
        headers = {
            "User-Agent": "TwilioProxy/1.1",
            "X-Twilio-Signature": sign(self.auth_token, url, params),
            "I-Twilio-Idempotency-Token": webhook.token,
        }
        if self.shared_key:
            headers["X-Twilio-Signature"] = sign(self.shared_key, url, params, "sha256")
            headers["X-Twilio-Webhooks-Signature-Settings"] = f"key={SHARED_KEY_ID},algorithm=HMAC_SHA256"
        if webhook.method == "POST":
            headers["Content-Type"] = "application/x-www-form-urlencoded; charset=UTF-8"
        return Request(webhook.method, url.removeprefix(self.public_url), headers, urlencode(params).encode())
