"""What every Twilio webhook has in common: its signature, its fields, and an answer whatever goes wrong."""

import hashlib
import hmac
import logging
import re
import time
from collections.abc import Callable
from functools import wraps
from urllib.parse import parse_qsl

from flask import Response, current_app, request
from twilio.request_validator import RequestValidator
from werkzeug.datastructures import MultiDict

from ivr.call.hearing import Input
from ivr.current import service
from ivr.telephony.twiml import OVERRIDES, Twiml

log = logging.getLogger(__name__)

LONGEST_CALLER_ID = 255
SHARED_KEY_HEADER = "X-Twilio-Webhooks-Signature-Settings"
FINAL_STATUSES = ("completed", "busy", "failed", "no-answer", "canceled")


class _OneOfEach(dict[str, str]):
    """What the signature needs of a form in which no field is repeated. It is much quicker to make."""

    def getall(self, name: str) -> tuple[str]:
        return (self[name],)


class Webhook:
    """A request whose signature has been checked."""

    def __init__(self) -> None:
        self.service = service()
        self.twiml: Twiml = current_app.extensions["twiml"]
        # Twilio sends only URL-encoded fields, so Werkzeug's slower parser of any form is not needed.
        query = request.query_string.decode("latin-1")
        self._fields = parse_qsl(request.get_data(as_text=True), keep_blank_values=True)
        self.form, self.query = dict(self._fields), dict(parse_qsl(query))
        self.path = f"{request.path}?{query}".removesuffix("?")

    def is_signed(self) -> bool:
        # Twilio signs the address that it called, which a proxy changes and Flask's `request.url` decodes.
        url = self.service.settings.public_url + self.path
        signature = request.headers.get("X-Twilio-Signature", "")
        validator = RequestValidator(self.service.settings.auth_token)
        form = _OneOfEach(self.form) if len(self.form) == len(self._fields) else MultiDict(self._fields)
        # `validate` signs the form twice, with the port and without. Once is nearly always enough.
        if hmac.compare_digest(validator.compute_signature(url, form).encode(), signature.encode()):
            return True
        # Twilio says that it leaves the overrides unsigned. If it does sign them, the call must not be cut.
        return any(validator.validate(each, form, signature) for each in (url, url + OVERRIDES))

    @property
    def sid(self) -> str:
        """The caller's call, also when the request is about a staff phone."""
        sid = self.query.get("call") or self.form.get("CallSid", "")
        if not re.fullmatch(r"[\w-]{1,64}", sid, re.ASCII):
            raise ValueError("the request names no call")
        return sid

    @property
    def caller(self) -> str | None:
        """The caller ID as it was sent, which need not be a number."""
        return "".join(filter(str.isprintable, self.form.get("From", "")[:LONGEST_CALLER_ID])).strip() or None

    @property
    def language(self) -> str:
        return self.twiml.profile.offered(self.query.get("lang", ""))

    def read_error_url(self) -> None:
        """Twilio's fallback URL is fixed. What our own URLs carry comes in the address that failed."""
        failed = self.form.get("ErrorUrl", "").partition("#")[0].partition("?")[2]
        self.query = dict(parse_qsl(failed)) | self.query

    @property
    def given(self) -> Input:
        confidence = None
        if written := self.form.get("Confidence"):
            # A recogniser sends 0 for "not set". A value that makes no sense is not trusted at all.
            confidence = (float(written) or None) if re.fullmatch(r"[01](\.[0-9]*)?", written) else 0.0
        return Input.cleaned(self.form.get("Digits", ""), self.form.get("SpeechResult", ""), confidence)

    @property
    def call_is_over(self) -> bool:
        return self.form.get("CallStatus") in FINAL_STATUSES

    @property
    def bridged(self) -> bool:
        """A dial's status is `completed` even for voicemail and a declined whisper; only this says joined."""
        return self.form.get("DialBridged", "").lower() == "true"

    def number(self, name: str) -> int:
        written = self.query.get(name, "")
        return int(written) if re.fullmatch(r"[0-9]{1,10}", written) else 0

    def digest(self) -> str:
        """The same for a webhook and its repeats."""
        fields = ("Digits", "SpeechResult", "DialBridged", "QueueResult")
        content = "\n".join([self.path, *(self.form.get(field, "") for field in fields)])
        return hashlib.blake2b(content.encode(errors="replace"), digest_size=12).hexdigest()


View = Callable[[Webhook], str]


def signed(on_failure: View) -> Callable[[View], Callable[[], Response]]:
    """Make a route of a function that gives TwiML. `on_failure` must work without the database."""

    def decorate(view: View) -> Callable[[], Response]:
        @wraps(view)
        def route() -> Response:
            started, webhook = time.perf_counter(), Webhook()
            result, response = _respond(webhook, view, on_failure)
            webhook.service.count_webhook(request.path, result, time.perf_counter() - started)
            return response

        return route

    return decorate


def _respond(webhook: Webhook, view: View, on_failure: View) -> tuple[str, Response]:
    if not webhook.is_signed():
        if SHARED_KEY_HEADER in request.headers:
            log.warning("refused: it is signed with a shared key; have Twilio sign with the auth token")
        else:
            log.warning("refused: the signature does not match IVR_PUBLIC_URL and TWILIO_AUTH_TOKEN")
        return "refused", Response("The Twilio signature is missing or wrong.\n", 403, mimetype="text/plain")
    try:
        result, reply = "ok", webhook.service.breaker.guard(view, webhook)
    except Exception:
        log.exception("webhook failed", extra={"route": request.path, "call": webhook.form.get("CallSid")})
        result, reply = "failed", on_failure(webhook)
    return result, Response(reply, content_type="text/xml; charset=utf-8")
