"""The part of Twilio's REST API that the line uses, on loopback, for the real `twilio` client.

A request is only accepted here. The phone rings, or the text is delivered, at the account's next `settle()`.
"""

import re
import socket
import threading
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from email.utils import formatdate
from typing import Literal, Self

from flask import Flask, Response, request
from flask.typing import ResponseReturnValue
from werkzeug.serving import WSGIRequestHandler, make_server

from ivr.files import InputError
from ivr.simulator.twilio import lifecycle
from ivr.simulator.twilio.account import Account
from ivr.simulator.twilio.dial import is_callable, is_number
from ivr.simulator.twilio.leg import Leg, Queue, Signal, StatusCallback, new_sid
from ivr.simulator.twilio.session import Session
from ivr.simulator.twilio.twiml import TwilioError
from ivr.simulator.twilio.webhooks import SHARED_KEY_ID, Webhook

# A time-out either loses the request, or does the work and loses only the reply. A trickle does the
# work, and its reply comes a byte at a time and never ends.
Fault = Literal[429, 500, 503, "timeout", "lost-reply", "trickle"]
Json = dict[str, object]

_STATUS_OF = {20003: 401, 20404: 404, 20429: 429, 20500: 500, 20503: 503}
_ACCOUNT = "/2010-04-01/Accounts/<account>"


@dataclass
class TextMessage:
    sid: str
    caller: str
    to: str
    body: str
    status: str = "queued"
    error_code: int | None = None


class QuietHandler(WSGIRequestHandler):
    def log(self, *_: object) -> None:
        """Requests are kept in `RestApi.requests`, not printed."""


class RestApi:
    def __init__(self, twilio: Account, port: int = 0) -> None:
        self.twilio = twilio
        self.texts: list[TextMessage] = []
        self.requests: list[tuple[str, str]] = []
        # The error code for each refused phone number. From 30000 up, a text is accepted and fails later.
        self.refused: dict[str, int] = {}
        self.fault: Callable[[str, str], Fault | None] = lambda method, path: None
        # How long a time-out keeps the client waiting before the connection drops.
        self.stall = 0.0
        self._planned: list[tuple[Fault, str]] = []
        self._closing = threading.Event()
        try:
            listener = socket.create_server(("127.0.0.1", port), backlog=128)
        except OSError as error:
            raise InputError(f"the local Twilio cannot listen on port {port}: {error.strerror}") from error
        with listener:
            self._server = make_server(
                "127.0.0.1",
                port,
                self._app(),
                threaded=True,
                request_handler=QuietHandler,
                fd=listener.fileno(),
            )
        self.url = f"http://127.0.0.1:{self._server.port}"
        self._thread = threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True)
        self._thread.start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._closing.set()
        self._server.shutdown()
        self._thread.join()

    def fail(self, fault: Fault, times: int = 1, only: str = "") -> None:
        """Fail the next requests whose path holds `only`, such as "Messages"."""
        with self.twilio.lock:
            self._planned += [(fault, only)] * times

    def _app(self) -> Flask:
        app = Flask(__name__)
        routes: list[tuple[str, str, Callable[..., Json | None]]] = [
            ("GET", "", self._account),
            ("POST", "/Calls", self._create_call),
            ("GET", "/Calls/<sid>", lambda sid: self._describe(self._leg(sid))),
            ("POST", "/Calls/<sid>", self._update_call),
            ("POST", "/Messages", self._create_text),
            ("GET", "/Queues", self._list_queues),
            ("DELETE", "/Queues/<sid>", self._delete_queue),
            ("POST", "/Queues/<queue_sid>/Members/<sid>", self._dequeue),
        ]
        for method, path, handler in routes:
            app.add_url_rule(f"{_ACCOUNT}{path}.json", method + path, self._view(handler), methods=[method])
        shared_keys = self._view(self._list_shared_keys)
        app.add_url_rule("/v1/Webhooks/SharedKeys", "keys", lambda: shared_keys(self.twilio.account_sid))
        app.register_error_handler(TwilioError, _refusal)
        app.register_error_handler(404, lambda _: _refusal(TwilioError(20404, "no such resource")))
        return app

    def _view(self, handler: Callable[..., Json | None]) -> Callable[..., ResponseReturnValue]:
        def view(account: str, **arguments: str) -> ResponseReturnValue:
            with self.twilio.lock:
                self._admit(account)
                fault = self._next_fault()
                if isinstance(fault, int):
                    raise TwilioError(20000 + fault, "the request was not processed; try again")
                body = None if fault == "timeout" else handler(**arguments)
            if fault == "trickle":
                return Response(self._trickle(), mimetype="application/json")
            if fault:
                self._closing.wait(self.stall)
                request.environ["werkzeug.socket"].shutdown(socket.SHUT_RDWR)
            if body is None:
                return "", 204
            return body, 201 if request.method == "POST" and not arguments else 200

        return view

    def _trickle(self) -> Iterator[bytes]:
        while not self._closing.wait(0.1):
            yield b" "

    def _admit(self, account: str) -> None:
        self.requests.append((request.method, request.path))
        given = request.authorization
        expected = (self.twilio.account_sid, self.twilio.account_sid, self.twilio.sender.auth_token)
        if not given or (account, given.username, given.password) != expected:
            raise TwilioError(20003, "the account SID or the auth token is wrong")

    def _next_fault(self) -> Fault | None:
        for planned in self._planned:
            if planned[1] in request.path:
                self._planned.remove(planned)
                return planned[0]
        return self.fault(request.method, request.path)

    def _account(self) -> Json:
        return {
            "sid": self.twilio.account_sid,
            "friendly_name": "Local Twilio",
            "status": "active",
            "type": "Full",
        }

    def _list_shared_keys(self) -> Json:
        return {
            "items": [{"id": SHARED_KEY_ID}] if self.twilio.sender.shared_key else [],
            "meta": {"key": "items"},
        }

    def _parties(self, reachable: Callable[[str], bool]) -> tuple[str, str]:
        caller, to = request.form.get("From", ""), request.form.get("To", "")
        if not is_number(caller):
            raise TwilioError(21212, "the From number is not valid")
        if not reachable(to):
            raise TwilioError(21211, "the To number is not valid")
        if self.refused.get(to, 30000) < 30000:
            raise TwilioError(self.refused[to], "the To number is refused")
        return caller, to

    def _create_call(self) -> Json:
        form = request.form
        caller, to = self._parties(is_callable)
        instructions, timeout = _instructions(), form.get("Timeout", 60, int)
        if not 0 < timeout <= 600:
            raise TwilioError(20001, "Timeout must be from 1 to 600")
        if error := self.twilio.over_the_limit():
            raise error
        leg = self.twilio.new_leg(caller, to, "outbound-api")
        leg.fallback_url = form.get("FallbackUrl")
        if url := form.get("StatusCallback"):
            events = tuple(" ".join(form.getlist("StatusCallbackEvent")).split()) or ("completed",)
            leg.status_callback = StatusCallback(url, form.get("StatusCallbackMethod", "POST"), events)
        now, start = self.twilio.clock(), self.twilio.start_time()
        steps = lifecycle.outgoing(Session(self.twilio, leg), instructions, timeout, start)
        self.twilio.pending.append(lambda: leg.start(steps))
        return self._describe(leg) | {"queue_time": str(round((start - now) * 1000))}

    def _update_call(self, sid: str) -> Json:
        leg, status = self._leg(sid), request.form.get("Status")
        answered = leg.status == "in-progress"
        if status not in (None, "canceled", "completed") or (
            "Url" in request.form and "Twiml" in request.form
        ):
            raise TwilioError(20001, "give Url, Twiml, or a Status of canceled or completed")
        if leg.over or not (status or answered):
            raise TwilioError(21220, "the call is not in progress")
        if not status:
            instructions = _instructions()
            self.twilio.pending.append(lambda: leg.send(instructions))
        elif status == "completed" or not answered:
            leg.status = "completed" if answered else "canceled"
            self.twilio.pending.append(lambda: leg.send(Signal("hang-up")))
        return self._describe(leg)

    def _leg(self, sid: str) -> Leg:
        if sid not in self.twilio.calls:
            raise TwilioError(20404, "no such call")
        return self.twilio.calls[sid]

    def _describe(self, leg: Leg) -> Json:
        return {
            "sid": leg.sid,
            "from": leg.caller,
            "to": leg.to,
            "status": leg.status,
            "direction": leg.direction,
        }

    def _create_text(self) -> Json:
        text = TextMessage(new_sid("SM"), *self._parties(is_number), request.form.get("Body", ""))
        if not 0 < len(text.body) <= 1600:
            raise TwilioError(21617 if text.body else 21602, "the Body must have from 1 to 1,600 characters")
        self.texts.append(text)
        callback = request.form.get("StatusCallback")
        self.twilio.pending.append(lambda: self._deliver(text, callback))
        return {"sid": text.sid, "from": text.caller, "to": text.to, "body": text.body, "status": text.status}

    def _deliver(self, text: TextMessage, callback: str | None) -> None:
        text.error_code = self.refused.get(text.to)
        for status in ("sent", "undelivered" if text.error_code else "delivered"):
            text.status = status
            params = {"AccountSid": self.twilio.account_sid, "From": text.caller, "To": text.to}
            params |= {"MessageSid": text.sid, "SmsSid": text.sid}
            params |= {"MessageStatus": text.status, "SmsStatus": text.status}
            if text.status == "undelivered":
                params["ErrorCode"] = str(text.error_code)
            try:
                if callback:
                    self.twilio.deliver_status(Webhook(callback, params))
            except TwilioError as error:
                self.twilio.errors.append(error)

    def _list_queues(self) -> Json:
        return {
            "queues": [self._describe_queue(queue) for queue in self.twilio.queues.values()],
            "next_page_uri": None,
        }

    def _describe_queue(self, queue: Queue) -> Json:
        return {
            "sid": queue.sid,
            "friendly_name": queue.name,
            "current_size": len(queue.members),
            "max_size": queue.max_size,
            "average_wait_time": queue.average_wait(self.twilio.clock()),
            "date_created": formatdate(queue.created, usegmt=True),
            "date_updated": formatdate(queue.created, usegmt=True),
        }

    def _dequeue(self, queue_sid: str, sid: str) -> Json:
        leg, instructions = self._leg(sid), _instructions()
        if not (queue := leg.queue) or queue.sid != queue_sid or leg not in queue.members:
            raise TwilioError(20404, "no such member of the queue")
        self.twilio.pending.append(lambda: leg.send(instructions._replace(only_if_queued=True)))
        return {"call_sid": sid, "queue_sid": queue_sid}

    def _delete_queue(self, sid: str) -> None:
        queue = next((queue for queue in self.twilio.queues.values() if queue.sid == sid), None)
        if not queue:
            raise TwilioError(20404, "no such queue")
        if queue.members:
            raise TwilioError(20001, "a queue with callers in it cannot be deleted")
        del self.twilio.queues[queue.name]


def _instructions() -> Signal:
    url, inline = request.form.get("Url", ""), request.form.get("Twiml", "")
    if len(inline) > 4000:
        raise TwilioError(32018, "Twiml is longer than 4,000 characters")
    if not (re.match(r"https?://\S+$", url) or (not url and inline.lstrip().startswith("<"))):
        raise TwilioError(21205, "give an absolute Url, or Twiml")
    return Signal("redirect", url or inline, method=request.form.get("Method", "POST"))


def _refusal(error: TwilioError) -> ResponseReturnValue:
    status = _STATUS_OF.get(error.code, 400)
    more = f"https://www.twilio.com/docs/errors/{error.code}"
    return {"code": error.code, "message": error.message, "more_info": more, "status": status}, status
