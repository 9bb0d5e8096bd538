"""The line's own callback, once staff have accepted it: the patient's phone, which must prove a person."""

from contextlib import suppress
from functools import partial

from flask import Blueprint
from twilio.twiml.voice_response import VoiceResponse

from ivr.call import callbacks
from ivr.call.hearing import by_speech
from ivr.call.model import Call
from ivr.service import Change
from ivr.telephony import call_back, news
from ivr.telephony.twiml import HANG_UP, NOTHING, PATIENT_RING_SECONDS, Twiml
from ivr.telephony.webhook import Webhook, signed
from ivr.triage.facts import YES

routes = Blueprint("patient", __name__, url_prefix="/voice/patient")

# In words. A recorded greeting is longer.
LONGEST_ANSWER = 6
_NO_KEY = "Nobody at the patient's number pressed 1. It may be voicemail."


def dial(twiml: Twiml, response: VoiceResponse, call: Call) -> str:
    assert call.callback
    twiml.tell_staff(response, "Ringing the patient.")
    response.dial(
        action=twiml.url("/voice/patient/dialled", call=call.sid, tries=call.callback.tries),
        timeout=PATIENT_RING_SECONDS,
        caller_id=twiml.settings.phone_number,
    ).number(call.callback_number, url=twiml.url("/voice/patient", call=call.sid, lang=call.language))
    return str(response)


@routes.post("")
@signed(lambda _: HANG_UP)
def answered(webhook: Webhook) -> str:
    """Speech counts only the second time, so that neither "hello" nor a greeting cuts the first short."""
    twiml, response, language = webhook.twiml, VoiceResponse(), webhook.language
    action = twiml.url("/voice/patient/accept", call=webhook.sid, lang=language)
    keys = response.gather(input="dtmf", action=action, num_digits=1, timeout=3)
    twiml.say(keys, language, "calling_back", "calling_back")
    return _ask_again(webhook, response, action)


def _ask_again(webhook: Webhook, response: VoiceResponse, action: str) -> str:
    twiml, language = webhook.twiml, webhook.language
    locale = twiml.profile.wording[language].locale
    either = response.gather(
        input="dtmf speech", action=action, num_digits=1, timeout=5, speech_timeout=2, language=locale
    )
    twiml.say(either, language, "calling_back_again")
    response.hangup()
    return str(response)


def _is_a_person(webhook: Webhook) -> bool:
    """A greeting's "if this is an emergency" is understood as supposing one, and does not count."""
    given = webhook.given
    if given.keys or not given.words:
        return bool(given.keys)
    # An offer takes "please" for a yes, as in "please hold". A symptom takes only a plain one.
    meaning = by_speech(webhook.twiml.profile, webhook.language, "fever", given)
    return bool(meaning.emergency) or (meaning.answer == YES and len(given.words.split()) <= LONGEST_ANSWER)


def _accept_unsaved(webhook: Webhook) -> str:
    if webhook.given.keys:
        with suppress(ValueError):
            news.save_later(webhook.service, news.about(webhook, news.PATIENT_PRESSED))
    # Staff can tell voicemail for themselves.
    return NOTHING


@routes.post("/accept")
@signed(_accept_unsaved)
def accept(webhook: Webhook) -> str:
    if not _is_a_person(webhook):
        again = webhook.twiml.url("/voice/patient/accept", call=webhook.sid, lang=webhook.language, again=1)
        return HANG_UP if webhook.number("again") else _ask_again(webhook, VoiceResponse(), again)
    webhook.service.change(webhook.sid, partial(callbacks.reached, by_key=bool(webhook.given.keys)))
    return NOTHING


@routes.post("/dialled")
@signed(lambda _: HANG_UP)
def dialled(webhook: Webhook) -> str:
    if webhook.bridged:
        # This does nothing, unless the key could not be saved at the time.
        webhook.service.change(webhook.sid, partial(callbacks.reached, by_key=False))
        return HANG_UP
    was_picked_up = webhook.form.get("DialCallStatus") == "completed"
    result = _NO_KEY if was_picked_up else call_back.why_not_reached(webhook)

    def act(change: Change) -> bool:
        callbacks.not_reached(change, webhook.number("tries"), result)
        return bool(change.call.callback and change.call.callback.place)

    again = webhook.service.change(webhook.sid, act)
    return webhook.twiml.farewell(f"{result} {'The line will try again.' if again else 'See the board.'}")
