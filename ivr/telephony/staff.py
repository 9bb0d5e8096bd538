"""The webhooks of a staff phone: the whisper, the key that accepts, the briefing and the bridge."""

from contextlib import suppress

from flask import Blueprint
from twilio.twiml.voice_response import VoiceResponse

from ivr.call import events
from ivr.call.model import Call
from ivr.call.step import step
from ivr.cases.briefing import briefing
from ivr.service import Change
from ivr.store import calls
from ivr.store.waiting import CALLBACK
from ivr.telephony import news, patient, ringing
from ivr.telephony.twiml import HANG_UP, NOTHING, queue_name
from ivr.telephony.webhook import Webhook, signed
from ivr.triage.outcome import URGENCIES, URGENT

routes = Blueprint("staff", __name__, url_prefix="/voice")

ACCEPT, AGAIN = "1", "*"
# The caller may still be hearing the sentence that comes before the queue.
BRIDGE_TRIES = 6
NO_DETAILS = "Not screened, because the line had a fault. Treat the screen as positive."
GONE = "That caller is no longer waiting. Thank you."


def _urgency(webhook: Webhook) -> str:
    return urgency if (urgency := webhook.query.get("urgency", "")) in URGENCIES else URGENT


# A phone rung by <Dial>. Its document running out joins it to the caller.


@routes.post("/whisper")
@signed(lambda _: HANG_UP)
def whisper(webhook: Webhook) -> str:
    urgency, query = _urgency(webhook), webhook.query
    action = webhook.twiml.url(
        "/voice/accept", call=query.get("call"), urgency=urgency, fallback=query.get("fallback")
    )
    return webhook.twiml.whisper(f"{urgency} call", action)


def _brief(webhook: Webhook, text: str) -> str:
    again = webhook.twiml.url("/voice/accept", call=webhook.query.get("call"), accepted=1)
    return str(webhook.twiml.briefing(text, again))


def _in_fallback(webhook: Webhook) -> str | None:
    return dict(enumerate(webhook.service.fallback_phones, 1)).get(webhook.number("fallback"))


def _accept_unsaved(webhook: Webhook) -> str:
    """Once the database is back, the line must know that these two are talking."""
    with suppress(ValueError):
        # This leg's own caller ID is ours.
        word = news.about(webhook, news.ACCEPTED)._replace(caller=None, phone=_in_fallback(webhook))
        news.save_later(webhook.service, word)
    return _brief(webhook, NO_DETAILS)


@routes.post("/accept")
@signed(_accept_unsaved)
def accept(webhook: Webhook) -> str:
    key = webhook.form.get("Digits")
    if webhook.query.get("accepted"):
        if key != AGAIN:
            return NOTHING
    elif key == AGAIN:
        return webhook.twiml.whisper(f"{_urgency(webhook)} call", webhook.twiml.url(webhook.path))
    elif key != ACCEPT:
        return HANG_UP
    service = webhook.service
    service.staff_seen = service.clock()

    def act(change: Change) -> str:
        step(change, events.Accepted(_in_fallback(webhook)))
        return briefing(change.call, change.profile)

    return _brief(webhook, service.change(webhook.sid, act))


# A phone rung through the REST API, for callers on hold and callbacks.


def _fault(webhook: Webhook) -> str:
    return webhook.twiml.farewell("The line has a fault. The caller will be put through another way.")


@routes.post("/ring")
@signed(_fault)
def ring_answered(webhook: Webhook) -> str:
    phone = ringing.by_ring(webhook.service, webhook.query.get("ring", ""))
    if not phone or not (waiting := ringing.callers_for(webhook.service, phone)):
        return webhook.twiml.farewell(GONE)
    what = f"{waiting[0].urgency} {'callback' if waiting[0].kind == CALLBACK else 'call'}"
    return webhook.twiml.whisper(what, webhook.twiml.url("/voice/ring/accept", ring=phone.ring))


@routes.post("/ring/accept")
@signed(_fault)
def ring_accepted(webhook: Webhook) -> str:
    twiml, key, ring = webhook.twiml, webhook.form.get("Digits"), webhook.query.get("ring", "")
    accepted = webhook.query.get("accepted")
    if not accepted and key != ACCEPT:
        response = VoiceResponse()
        response.redirect(twiml.url("/voice/ring", ring=ring))
        return str(response) if key == AGAIN else HANG_UP
    if not (call := ringing.claim_a_caller(webhook.service, ring)):
        return twiml.farewell(GONE)
    if accepted and key != AGAIN:
        return _bridge(webhook, VoiceResponse(), call)
    again = twiml.url("/voice/ring/accept", ring=ring, accepted=1)
    return _bridge(webhook, twiml.briefing(briefing(call, twiml.profile), again), call)


def _bridge(webhook: Webhook, response: VoiceResponse, call: Call) -> str:
    twiml, sid = webhook.twiml, call.sid
    # They may have hung up during the briefing, and are then rung at once.
    if call.ended:
        return patient.dial(twiml, response, call)
    action = twiml.url(
        "/voice/ring/bridged", call=sid, ring=webhook.query["ring"], tries=webhook.number("tries") + 1
    )
    response.dial(action=action, timeout=5).queue(queue_name(sid), url=twiml.url("/voice/joined", call=sid))
    return str(response)


@routes.post("/ring/bridged")
@signed(lambda _: HANG_UP)
def ring_bridged(webhook: Webhook) -> str:
    with webhook.service.engine.connect() as db:
        loaded = calls.load(db, webhook.sid)
    if webhook.bridged or webhook.call_is_over or (loaded and loaded.call.joined):
        return HANG_UP
    has_tries = webhook.number("tries") < BRIDGE_TRIES
    if not (call := has_tries and ringing.claim_a_caller(webhook.service, webhook.query["ring"])):
        return webhook.twiml.farewell(GONE)
    response = VoiceResponse()
    response.pause(length=2)
    return _bridge(webhook, response, call)


@routes.post("/ring/status")
@signed(lambda _: NOTHING)
def ring_status(webhook: Webhook) -> str:
    if webhook.call_is_over:
        kind = news.PHONE_BUSY if webhook.form.get("CallStatus") == "busy" else news.PHONE_FREE
        news.save_now(webhook.service, news.News(kind, webhook.query.get("ring", "")))
    return NOTHING
