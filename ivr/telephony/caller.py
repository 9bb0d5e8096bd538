"""The webhooks of the caller's own call."""

from functools import partial

from flask import Blueprint
from sqlalchemy import Connection
from twilio.twiml.voice_response import VoiceResponse

from ivr.call import events
from ivr.call.deadlines import LONGEST_CONVERSATION
from ivr.call.events import Happening
from ivr.call.model import AGENCY, HOSPITAL, PUBLIC, Call
from ivr.call.phases import transfer
from ivr.call.step import step
from ivr.call.turn import Job
from ivr.service import Change, Service
from ivr.store import calls
from ivr.telephony import news, texts
from ivr.telephony.fallback import (
    began,
    dial_a_person,
    fall_back,
    go_round_again,
    is_emergency,
    keep_the_caller,
)
from ivr.telephony.twiml import HANG_UP, LEAVE, NOTHING
from ivr.telephony.webhook import Webhook, signed

routes = Blueprint("caller", __name__, url_prefix="/voice")
_QUEUE_RESULTS = {
    "bridged": events.TALKED,
    "redirected-from-bridged": events.TALKED,
    "hangup": events.HUNG_UP,
}


def _nothing(_: Webhook) -> str:
    return NOTHING


def _reply(webhook: Webhook, change: Change, happened: Happening) -> str:
    """Take one step, and give its TwiML, which is kept in case the same webhook comes again."""
    was_over, in_queue = change.call.ended is not None, bool(webhook.query.get("held"))
    reply = step(change, happened, in_queue=in_queue)
    if webhook.call_is_over:
        step(change, events.HUNG_UP)
        return HANG_UP
    if not in_queue:
        if (was_over and change.call.ended) or not reply:
            # By our records this cannot happen, so our records are wrong, and somebody is on the line.
            return dial_a_person(webhook)
        transfer.expect_redirect(change)
    change.request, change.reply = webhook.digest(), webhook.twiml.translate(reply, slow=change.call.slow)
    return change.reply


def _take_turn(webhook: Webhook, happened: Happening, if_stale: Happening) -> str:
    """Act on what happened once, and only if this is the turn that the call is waiting for."""

    def act(change: Change) -> str:
        call = change.call
        if call.turn == webhook.number("turn") and not call.ended:
            call.updated = change.now
            return _reply(webhook, change, happened)
        return calls.reply_to(change.db, call.sid, webhook.digest()) or _reply(webhook, change, if_stale)

    return webhook.service.change(webhook.sid, act)


@routes.post("", strict_slashes=False)
@signed(fall_back)
def incoming(webhook: Webhook) -> str:
    service, line = webhook.service, webhook.query.get("line", PUBLIC).lower()

    def create(db: Connection) -> Call:
        return service.new_call(
            db, webhook.sid, webhook.caller, line if line in (AGENCY, HOSPITAL) else PUBLIC
        )

    def act(change: Change) -> str:
        if not change.version:
            return _reply(webhook, change, _started(service, change))
        stored = calls.reply_to(change.db, change.call.sid, webhook.digest())
        return stored or _reply(webhook, change, events.NOTHING)

    return service.change(webhook.sid, act, create)


def _started(service: Service, change: Change) -> events.Started:
    call = change.call
    lately = change.now - service.profile.file.settings.repeat_caller_hours * 3600
    # A call that ended lately may have begun well before.
    earlier = calls.from_number(change.db, call.number, lately - LONGEST_CONVERSATION) if call.number else []
    latest = calls.load(change.db, earlier[0][0]) if earlier else None
    advised_lately = any(sent_home and sent_home >= lately for _, sent_home in earlier)
    return events.Started(advised_lately, latest.call if latest else None)


@routes.post("/answer")
@signed(keep_the_caller)
def answer(webhook: Webhook) -> str:
    overheard = events.Overheard(webhook.given, webhook.query.get("ask", "complaint"))
    # Once the caller has gone, no reply can be heard: they must not be recorded as advised.
    return _take_turn(webhook, overheard if webhook.call_is_over else overheard.given, overheard)


@routes.post("/dialled")
@signed(fall_back)
def dialled(webhook: Webhook) -> str:
    if webhook.bridged:
        return _take_turn(webhook, events.TALKED, events.TALKED)
    failed = events.DialFailed(busy=webhook.form.get("DialCallStatus") == "busy")
    return _take_turn(webhook, events.NOTHING if webhook.call_is_over else failed, events.NOTHING)


@routes.post("/hold")
@signed(lambda _: LEAVE)
def hold(webhook: Webhook) -> str:
    def act(change: Change) -> str:
        # A second step would leave out what is said only at first, such as an emergency's instructions.
        if stored := calls.reply_to(change.db, change.call.sid, webhook.digest()):
            return stored
        reply = step(change, events.Waiting(webhook.form.get("QueueSid")), in_queue=True)
        change.request, change.reply = webhook.digest(), webhook.twiml.translate(reply, slow=change.call.slow)
        return change.reply

    return webhook.service.change(webhook.sid, act)


@routes.post("/left")
@signed(fall_back)
def left_the_queue(webhook: Webhook) -> str:
    result = webhook.form.get("QueueResult", "error")

    def act(change: Change) -> str:
        if stored := calls.reply_to(change.db, change.call.sid, webhook.digest()):
            return stored
        if change.call.joined and result in ("hangup", "bridging-in-process"):
            step(change, events.BRIDGE_FAILED)
        if queue := webhook.form.get("QueueSid"):
            change.jobs.append(Job("delete_queue", {"queue": queue}))
        if result != "redirected":
            # Any other result means that the queue was full or broken, or a bridge fell through.
            return _reply(webhook, change, _QUEUE_RESULTS.get(result, events.QUEUE_FAILED))
        # Our own redirect is already taking the call on; this must not start a second transfer.
        response = VoiceResponse()
        response.redirect(webhook.twiml.url("/voice/resume"))
        return str(response)

    return webhook.service.change(webhook.sid, act)


@routes.post("/joined")
@signed(_nothing)
def joined(webhook: Webhook) -> str:
    """Twilio asks for this as it takes a caller out of the queue to staff."""
    news.save_now(webhook.service, news.about(webhook, news.JOINED))
    return NOTHING


@routes.post("/resume")
@signed(fall_back)
def resume(webhook: Webhook) -> str:
    """Where a call is redirected after a change from outside it."""

    def act(change: Change) -> str:
        change.call.unheard = False
        return _reply(webhook, change, events.NOTHING)

    return webhook.service.change(webhook.sid, act)


@routes.post("/fallback")
@signed(fall_back)
def fallback(webhook: Webhook) -> str:
    webhook.read_error_url()
    if not webhook.bridged:
        return fall_back(webhook)
    webhook.service.staff_seen = webhook.service.clock()
    # Before Twilio says that the call is over, which would otherwise book a callback.
    news.save_soon(webhook.service, news.about(webhook, news.TALKED))
    return HANG_UP


@routes.post("/rejoin")
@signed(go_round_again)
def rejoin(webhook: Webhook) -> str:
    """No phone answered the fallback, so the caller waits their turn like any other."""
    service = webhook.service

    def act(change: Change) -> str:
        if stored := calls.reply_to(change.db, change.call.sid, webhook.digest()):
            return stored
        if not change.version:
            change.flag("unrecorded")
        happened = events.Rejoined(is_emergency(webhook), began(webhook), webhook.language)
        if change.call.joined or change.call.resumed_by:
            return go_round_again(webhook)
        return _reply(webhook, change, happened)

    return service.change(webhook.sid, act, lambda db: service.new_call(db, webhook.sid, webhook.caller))


@routes.post("/status")
@signed(_nothing)
def call_status(webhook: Webhook) -> str:
    if webhook.call_is_over and webhook.form.get("Direction", "inbound") == "inbound":
        news.save_now(webhook.service, news.about(webhook, news.HUNG_UP))
    return NOTHING


@routes.post("/text")
@signed(_nothing)
def text_status(webhook: Webhook) -> str:
    status = webhook.form.get("MessageStatus", "")
    if status in ("delivered", "undelivered", "failed"):
        code = webhook.form.get("ErrorCode", "")
        webhook.service.change(webhook.sid, partial(texts.text_ended, status=status, code=code))
    return NOTHING
