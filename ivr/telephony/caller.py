"""The webhooks of the caller's own call."""

from collections.abc import Callable
from functools import partial

from flask import Blueprint
from sqlalchemy import Connection
from twilio.twiml.voice_response import VoiceResponse

from ivr.call import steps
from ivr.call.deadlines import LONGEST_CONVERSATION
from ivr.call.model import AGENCY, CONNECTED, HOSPITAL, PUBLIC, Call
from ivr.call.turn import Job
from ivr.service import Change, Service
from ivr.store import calls
from ivr.telephony import news
from ivr.telephony.fallback import dial_a_person, fall_back, keep_the_caller
from ivr.telephony.twiml import HANG_UP, LEAVE, NOTHING
from ivr.telephony.webhook import Webhook, signed

routes = Blueprint("caller", __name__, url_prefix="/voice")
Step = Callable[[Change], None]


def _nothing(_: Webhook) -> str:
    return NOTHING


def _reply(webhook: Webhook, change: Change, *, was_over: bool) -> str:
    """The TwiML for the call as it now stands, kept in case the same webhook comes again."""
    call = change.call
    if webhook.call_is_over:
        steps.hang_up(change)
        return HANG_UP
    if webhook.query.get("held"):
        reply = webhook.twiml.for_hold(call)
    elif was_over or call.state == CONNECTED:
        # By our records this cannot happen, so our records are wrong, and somebody is on the line.
        return dial_a_person(webhook)
    else:
        steps.catch_up(change)
        reply = webhook.twiml.for_caller(call)
    change.request, change.reply = webhook.digest(), reply
    return reply


def _take_turn(webhook: Webhook, step: Step, if_stale: Step) -> str:
    """Apply `step` once, and only if this is the turn that the call is waiting for."""

    def act(change: Change) -> str:
        call = change.call
        was_over = call.ended is not None
        if call.turn == webhook.number("turn") and not was_over:
            call.updated = change.now
            step(change)
        elif stored := calls.reply_to(change.db, call.sid, webhook.digest()):
            return stored
        else:
            if_stale(change)
        return _reply(webhook, change, was_over=was_over)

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
            _start(service, change)
        elif stored := calls.reply_to(change.db, change.call.sid, webhook.digest()):
            return stored
        return _reply(webhook, change, was_over=change.call.ended is not None)

    return service.change(webhook.sid, act, create)


def _start(service: Service, change: Change) -> None:
    call = change.call
    lately = change.now - service.profile.file.settings.repeat_caller_hours * 3600
    # A call that ended lately may have begun well before.
    earlier = calls.from_number(change.db, call.number, lately - LONGEST_CONVERSATION) if call.number else []
    latest = calls.load(change.db, earlier[0][0]) if earlier else None
    advised_lately = any(sent_home and sent_home >= lately for _, sent_home in earlier)
    steps.start(change, advised_lately=advised_lately, earlier=latest.call if latest else None)


@routes.post("/answer")
@signed(keep_the_caller)
def answer(webhook: Webhook) -> str:
    given = webhook.given
    overhear = partial(steps.overhear, given=given, ask=webhook.query.get("ask", "complaint"))
    # Once the caller has gone, no reply can be heard: they must not be recorded as advised.
    return _take_turn(
        webhook, overhear if webhook.call_is_over else partial(steps.answer, given=given), overhear
    )


@routes.post("/dialled")
@signed(fall_back)
def dialled(webhook: Webhook) -> str:
    def only_a_bridge(change: Change) -> None:
        if webhook.bridged:
            steps.dial_ended(change, bridged=True)

    step = only_a_bridge if webhook.call_is_over else partial(steps.dial_ended, bridged=webhook.bridged)
    return _take_turn(webhook, step, only_a_bridge)


@routes.post("/hold")
@signed(lambda _: LEAVE)
def hold(webhook: Webhook) -> str:
    def act(change: Change) -> str:
        if change.call.on_hold:
            change.call.updated = change.now
            steps.wait(change, webhook.form.get("QueueSid"))
        return webhook.twiml.for_hold(change.call)

    return webhook.service.change(webhook.sid, act)


@routes.post("/left")
@signed(fall_back)
def left_the_queue(webhook: Webhook) -> str:
    result = webhook.form.get("QueueResult", "error")

    def act(change: Change) -> str:
        if stored := calls.reply_to(change.db, change.call.sid, webhook.digest()):
            return stored
        was_over = change.call.ended is not None
        steps.queue_ended(change, result)
        if queue := webhook.form.get("QueueSid"):
            change.jobs.append(Job("delete_queue", {"queue": queue}))
        if result != "redirected":
            return _reply(webhook, change, was_over=was_over)
        # Our own redirect is already taking the call on; this must not start a second transfer.
        response = VoiceResponse()
        response.redirect(webhook.twiml.url("/voice/resume"))
        return str(response)

    return webhook.service.change(webhook.sid, act)


@routes.post("/joined")
@signed(_nothing)
def joined(webhook: Webhook) -> str:
    """Twilio asks for this as it takes a caller out of the queue to staff."""
    news.save_now(webhook.service, news.News(news.JOINED, webhook.sid, webhook.caller))
    return NOTHING


@routes.post("/resume")
@signed(fall_back)
def resume(webhook: Webhook) -> str:
    """Where a call is redirected after a change from outside it."""

    def act(change: Change) -> str:
        change.call.unheard = False
        return _reply(webhook, change, was_over=change.call.ended is not None)

    return webhook.service.change(webhook.sid, act)


@routes.post("/fallback")
@signed(fall_back)
def fallback(webhook: Webhook) -> str:
    if not webhook.bridged:
        return fall_back(webhook)
    # The conversation is over, so nobody waits on the database here.
    news.save_now(webhook.service, news.News(news.TALKED, webhook.sid, webhook.caller))
    return HANG_UP


@routes.post("/status")
@signed(_nothing)
def call_status(webhook: Webhook) -> str:
    if webhook.call_is_over and webhook.form.get("Direction", "inbound") == "inbound":
        news.save_now(webhook.service, news.News(news.HUNG_UP, webhook.sid, webhook.caller))
    return NOTHING


@routes.post("/text")
@signed(_nothing)
def text_status(webhook: Webhook) -> str:
    status = webhook.form.get("MessageStatus", "")
    if status in ("delivered", "undelivered", "failed"):
        code = webhook.form.get("ErrorCode", "")
        webhook.service.change(webhook.sid, partial(steps.text_ended, status=status, code=code))
    return NOTHING
