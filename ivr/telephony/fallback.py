"""When anything fails, the caller is put through to a person. Nothing here needs the database."""

from contextlib import suppress

from twilio.twiml.voice_response import VoiceResponse

from ivr.call.hearing import by_speech
from ivr.call.turn import Speech
from ivr.telephony import news
from ivr.telephony.twiml import HANG_UP, LEAVE
from ivr.telephony.webhook import Webhook
from ivr.triage.outcome import EMERGENCY, URGENT


def fall_back(webhook: Webhook) -> str:
    """Dial a person, and leave word of it, so that the call is not taken for one that went well."""
    if _has_talked(webhook):
        kind = news.TALKED
    else:
        kind = news.FELL_BACK_IN_EMERGENCY if _is_emergency(webhook) else news.FELL_BACK
    with suppress(ValueError):
        news.save_later(webhook.service, news.News(kind, webhook.sid, webhook.caller))
    return dial_a_person(webhook)


def dial_a_person(webhook: Webhook) -> str:
    """Each dispatcher, then the backup. The place in the list is kept in the URL."""
    if _has_talked(webhook):
        return HANG_UP
    twiml, phones = webhook.twiml, webhook.service.settings.roster.fallback_phones()
    tried = webhook.number("tried")
    language = _language(webhook)
    response = VoiceResponse()

    def say(*prompts: str) -> None:
        for prompt in prompts:
            spoken = twiml.profile.language_for(prompt, language)
            twiml.speak(response, [Speech(prompt, spoken, twiml.profile.wording[spoken].text(prompt))])

    if tried >= len(phones):
        say("nobody_answered")
        response.hangup()
        return str(response)
    sid = ""
    with suppress(ValueError):
        sid = webhook.sid
    urgency = EMERGENCY if _is_emergency(webhook) else URGENT
    say("still_trying" if tried else "to_person_trouble", "emergency_instruction")
    action = twiml.url("/voice/fallback", tried=tried + 1, urgency=urgency, lang=language)
    twiml.dial(response, phones[tried], sid, action, urgency)
    return str(response)


def keep_the_caller(webhook: Webhook) -> str:
    """In the hold queue nothing may be dialled. Leaving it leads to a webhook that can."""
    return LEAVE if webhook.query.get("held") else fall_back(webhook)


def _has_talked(webhook: Webhook) -> bool:
    return webhook.bridged or webhook.form.get("QueueResult") == "bridged"


def _language(webhook: Webhook) -> str:
    return webhook.twiml.profile.offered(webhook.query.get("lang", ""))


def _is_emergency(webhook: Webhook) -> bool:
    ask = webhook.query.get("ask", "complaint")
    # Understanding may be the very thing that failed.
    with suppress(Exception):
        given = webhook.given
        if given.words and by_speech(webhook.twiml.profile, _language(webhook), ask, given).emergency:
            return True
        asked = set(webhook.query.get("facts", ask).split(","))
        if given.keys in ("1", "3") and asked <= {
            "life_threat",
            *webhook.twiml.profile.facts.having("emergency"),
        }:
            return True
    return webhook.query.get("urgency") == EMERGENCY
