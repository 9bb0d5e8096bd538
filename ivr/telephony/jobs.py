"""Each kind of job in the outbox. One that returns is done; one that raises is tried again later."""

import hashlib
import hmac
import logging
from contextlib import suppress
from functools import cached_property, partial
from typing import Any

import requests
from sqlalchemy.exc import SQLAlchemyError

from ivr.service import Service
from ivr.store import calls, phones, status
from ivr.store.outbox import StoredJob
from ivr.store.phones import Phone
from ivr.telephony import call_back, rest, ringing, texts
from ivr.telephony.outgoing import session_for
from ivr.telephony.rest import Refused, Unavailable, sorting_failures
from ivr.telephony.twiml import RING_SECONDS, Twiml, address
from ivr.telephony.webhook import FINAL_STATUSES

log = logging.getLogger(__name__)

# After this, a ring or a redirect could cut into whatever the call has moved on to.
PROMPT_SECONDS = 5
TEXT_SECONDS = 3600
DISPATCH_SECONDS = 5
# A text that timed out may have gone, so repeating it is kept to this.
TEXT_TRIES = 3
PROBE_SECONDS = 10


def signature(secret: str, timestamp: str, body: bytes) -> str:
    return "sha256=" + hmac.new(secret.encode(), timestamp.encode() + b"." + body, hashlib.sha256).hexdigest()


class JobRunner:
    """A method for each kind. An instance belongs to one thread."""

    def __init__(self, service: Service) -> None:
        self.service = service
        self.settings = service.settings
        self.url = Twiml(service).url

    @cached_property
    def twilio(self) -> Any:
        return rest.client(self.settings)

    @cached_property
    def dispatch_software(self) -> requests.Session:
        return session_for(str(self.settings.dispatch_url), DISPATCH_SECONDS)

    def age(self, job: StoredJob) -> float:
        return self.service.clock() - job.created

    def ring(self, job: StoredJob) -> None:
        ring = job.details["ring"]
        with self.service.engine.connect() as db:
            too_late = self.age(job) > PROMPT_SECONDS or not self.service.can_hold(db)
        if too_late:
            ringing.not_placed(self.service, ring)
            return
        try:
            with sorting_failures():
                self._ring_staff(job, "/voice/ring", ring)
        except Refused as refusal:
            log.error("Twilio refused to ring a staff phone", extra={"status": refusal.code})
            ringing.refused(self.service, ring)
        except Unavailable as failure:
            if failure.throttled and job.attempts < 2:
                raise
            self._rest_failed()
            ringing.not_placed(self.service, ring)
            ringing.send_on_to_dial(self.service)

    def redirect(self, job: StoredJob) -> None:
        with self.service.engine.connect() as db:
            loaded = calls.load(db, job.call_sid)
        wanted = loaded and loaded.call.unheard and not loaded.call.ended and self.age(job) <= PROMPT_SECONDS
        if not wanted or not self.settings.account_sid:
            return
        try:
            # It is refused when the caller has hung up, or has left the queue.
            with suppress(Refused), sorting_failures():
                queue = job.details.get("queue")
                caller = self.twilio.queues(queue).members if queue else self.twilio.calls
                caller(job.call_sid).update(url=self.url("/voice/resume"), method="POST")
        except Unavailable as failure:
            if failure.throttled:
                raise
            self._rest_failed()

    def call_back(self, job: StoredJob) -> None:
        """Never tried again: a phone that rings minutes after the click would be a surprise."""
        if self.age(job) <= PROMPT_SECONDS:
            ring, ringing_leg = ringing.reserve_for_click(self.service, job.details["phone"])
            if ringing_leg:
                self._cancel(ringing_leg)
            with suppress(Refused, Unavailable), sorting_failures():
                self._ring_staff(job, "/voice/call-back", ring, call=job.call_sid)
                return
            ringing.not_placed(self.service, ring)
        call_back.note(self.service, job.call_sid, f"The callback could not be placed. {call_back.BY_HAND}")

    def _ring_staff(self, job: StoredJob, path: str, ring: str, **query: str) -> None:
        leg = self.twilio.calls.create(
            to=address(job.details["phone"], job.call_sid),
            from_=self.settings.phone_number,
            url=self.url(path, **query, ring=ring),
            status_callback=self.url(f"{path}/status", **query, ring=ring),
            timeout=RING_SECONDS,
        )
        # The phone is ringing, so to fail now and be tried again would ring it twice.
        with suppress(SQLAlchemyError), self.service.engine.begin() as db:
            phones.note_leg(db, ring, leg.sid)

    def cancel_ring(self, job: StoredJob) -> None:
        """It has no effect on a phone that was picked up. If it fails, the phone only rings on."""
        if self.age(job) <= RING_SECONDS:
            self._cancel(job.details["leg"])

    def _cancel(self, leg: str) -> None:
        with suppress(Refused, Unavailable), sorting_failures():
            self.twilio.calls(leg).update(status="canceled")

    def confirm_conversation(self, phone: Phone) -> None:
        """News that it ended may have been lost, and a long one must not be taken for that."""
        with suppress(Refused, Unavailable):
            with sorting_failures():
                state = self.twilio.calls(phone.leg).fetch().status
            if state in FINAL_STATUSES:
                ringing.hung_up(self.service, str(phone.ring))
                return
            with self.service.engine.begin() as db:
                phones.replace(db, phone, phone.talking(phone.call_sid, self.service.clock()))

    def _rest_failed(self) -> None:
        log.error("Twilio's REST API is failing; transfers are dialled until it recovers")
        with self.service.engine.begin() as db:
            status.write(db, status.REST_FAILED, self.service.clock())

    def probe(self, failed: float) -> None:
        """Put the hold queue back in use once the REST API answers again."""
        if self.service.clock() - failed < PROBE_SECONDS:
            return
        try:
            with suppress(Refused), sorting_failures():
                self.twilio.api.accounts(self.settings.account_sid).fetch()
            failed = 0
        except Unavailable:
            failed = self.service.clock()
        with self.service.engine.begin() as db:
            status.write(db, status.REST_FAILED, failed)

    def text(self, job: StoredJob) -> None:
        result, code = "failed", ""
        try:
            if self.age(job) < TEXT_SECONDS:
                with sorting_failures():
                    self.twilio.messages.create(
                        to=job.details["to"],
                        from_=self.settings.phone_number,
                        body=job.details["body"],
                        validity_period=TEXT_SECONDS,
                        status_callback=self.url("/voice/text", call=job.call_sid),
                    )
                result = "sent"
        except Refused as refusal:
            code = refusal.code
        except Unavailable as failure:
            if failure.throttled or job.attempts + 1 < TEXT_TRIES:
                raise
        self.service.change(job.call_sid, partial(texts.text_ended, status=result, code=code))

    def delete_queue(self, job: StoredJob) -> None:
        if self.settings.account_sid and self.age(job) < 24 * 3600:
            with suppress(Refused), sorting_failures():
                self.twilio.queues(job.details["queue"]).delete()

    def hand_off(self, job: StoredJob) -> None:
        if not (self.settings.dispatch_url and self.settings.dispatch_secret):
            return
        body, now = job.details["body"].encode(), str(int(self.service.clock()))
        headers = {
            "Content-Type": "application/json",
            "X-IVR-Id": job.details["id"],
            "X-IVR-Timestamp": now,
            "X-IVR-Signature": signature(self.settings.dispatch_secret, now, body),
        }
        try:
            # Only the status matters, so the reply's body is not waited for.
            with self.dispatch_software.post(
                self.settings.dispatch_url, body, headers=headers, stream=True
            ) as reply:
                taken = 200 <= reply.status_code < 300
        except requests.RequestException as error:
            raise Unavailable from error
        if not taken:
            raise Unavailable
