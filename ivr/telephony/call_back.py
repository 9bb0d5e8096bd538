"""A callback that staff start by a click: their phone is rung first, and the patient's once they press 1."""

from flask import Blueprint
from twilio.twiml.voice_response import VoiceResponse

from ivr.call import callbacks
from ivr.service import Change, Service
from ivr.store import calls, phones
from ivr.telephony import news
from ivr.telephony.twiml import HANG_UP, NOTHING, PATIENT_RING_SECONDS
from ivr.telephony.webhook import Webhook, signed

routes = Blueprint("call_back", __name__, url_prefix="/voice/call-back")

BY_HAND = "Dial the number by hand."
_RESULTS = {"busy": "The patient's line was busy.", "no-answer": "The patient did not answer."}


def note(service: Service, sid: str, text: str) -> None:
    service.change(sid, lambda change: change.note("call_back", text))


def why_not_reached(webhook: Webhook) -> str:
    return _RESULTS.get(webhook.form.get("DialCallStatus", ""), "The patient was not reached.")


def _note_once(webhook: Webhook, change: Change, text: str) -> None:
    """Twilio may send the webhook again."""
    if not calls.reply_to(change.db, change.call.sid, webhook.digest()):
        change.request, change.reply = webhook.digest(), NOTHING
        change.note("call_back", text)


def _tell(webhook: Webhook, text: str) -> None:
    webhook.service.change(webhook.sid, lambda change: _note_once(webhook, change, text))


def _fault(webhook: Webhook) -> str:
    return webhook.twiml.farewell(f"The line has a fault. {BY_HAND}")


@routes.post("")
@signed(_fault)
def answered(webhook: Webhook) -> str:
    """The patient must not be joined to a dispatcher's voicemail."""
    twiml, response = webhook.twiml, VoiceResponse()
    action = twiml.url("/voice/call-back/dial", call=webhook.sid, ring=webhook.query.get("ring"))
    gather = response.gather(input="dtmf", action=action, num_digits=1, timeout=8)
    twiml.tell_staff(gather, "Your callback. Press 1 to ring the patient.")
    response.hangup()
    return str(response)


@routes.post("/dial")
@signed(_fault)
def dial(webhook: Webhook) -> str:
    if webhook.form.get("Digits") != "1":
        return HANG_UP

    def act(change: Change) -> str | None:
        _note_once(webhook, change, "Ringing the patient")
        callbacks.leave_to_staff(change)
        if phone := phones.by_ring(change.db, webhook.query.get("ring", "")):
            phones.replace(change.db, phone, phone.talking(change.call.sid, change.now))
        return change.call.callback_number

    if not (number := webhook.service.change(webhook.sid, act)):
        return webhook.twiml.farewell("That case has no number to call.")
    response = VoiceResponse()
    response.dial(
        action=webhook.twiml.url(
            "/voice/call-back/dialled", call=webhook.sid, ring=webhook.query.get("ring")
        ),
        timeout=PATIENT_RING_SECONDS,
        caller_id=webhook.service.settings.phone_number,
    ).number(number)
    return str(response)


@routes.post("/dialled")
@signed(lambda _: HANG_UP)
def dialled(webhook: Webhook) -> str:
    if webhook.bridged:
        _tell(webhook, "The callback was answered, perhaps by voicemail, and has ended.")
        return HANG_UP
    result = why_not_reached(webhook)
    _tell(webhook, result)
    return webhook.twiml.farewell(result)


@routes.post("/status")
@signed(lambda _: NOTHING)
def staff_phone_ended(webhook: Webhook) -> str:
    if webhook.call_is_over:
        news.save_now(webhook.service, news.News(news.PHONE_FREE, webhook.query.get("ring", "")))
    if webhook.call_is_over and webhook.form.get("CallStatus") != "completed":
        _tell(webhook, "The staff phone did not answer, so the patient was not rung.")
    return NOTHING
