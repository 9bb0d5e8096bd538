"""When anything fails, the caller is put through to a person. Nothing here needs the database.

What it must remember is kept in the URL: the phones tried, the urgency and language, when it began, and
when staff were last known to be there.
"""

from contextlib import suppress

from twilio.twiml.voice_response import VoiceResponse

from ivr.call.hearing import by_speech, is_emergency_number
from ivr.call.line import PATIENCE_WITH_BUSY_SIGNALS
from ivr.call.questions import DISCHARGE, ON_HOLD
from ivr.dialog import Profile
from ivr.language.names import AND
from ivr.telephony import news
from ivr.telephony.twiml import HANG_UP, LEAVE
from ivr.telephony.webhook import Webhook
from ivr.triage.facts import UNSURE, YES, Facts
from ivr.triage.outcome import EMERGENCY, URGENT

PAUSE_SECONDS = 5
_ALARMING_KEYS = {"1": YES, "3": UNSURE}


def fall_back(webhook: Webhook) -> str:
    """Dial a person, and leave word of it, so that the call is not taken for one that went well."""
    _leave_word(webhook)
    return dial_a_person(webhook)


def _leave_word(webhook: Webhook) -> None:
    if _has_talked(webhook):
        kind = news.TALKED
    else:
        kind = news.FELL_BACK_IN_EMERGENCY if is_emergency(webhook) else news.FELL_BACK
    with suppress(ValueError):
        news.save_later(webhook.service, news.about(webhook, kind))


def dial_a_person(webhook: Webhook) -> str:
    """Each dispatcher, then the backup. After that the caller joins the line, if it works again."""
    if _has_talked(webhook) or webhook.call_is_over:
        return HANG_UP
    twiml, phones = webhook.twiml, webhook.service.fallback_phones
    tried, urgency, response = webhook.number("tried"), _urgency(webhook), VoiceResponse()
    if tried >= len(phones):
        response.redirect(_onward(webhook, "/voice/rejoin", urgency))
        return str(response)
    sid = ""
    with suppress(ValueError):
        sid = webhook.sid
    first = "still_trying" if tried or webhook.number("since") else "to_person_trouble"
    twiml.say(response, webhook.language, first, "emergency_instruction")
    action = _onward(webhook, "/voice/fallback", urgency, tried=tried + 1)
    twiml.dial(response, phones[tried], sid, action, urgency, fallback=tried + 1)
    return str(response)


def go_round_again(webhook: Webhook) -> str:
    """The line still does not work. It gives up only when no staff have shown themselves for long."""
    twiml, service, response = webhook.twiml, webhook.service, VoiceResponse()
    if service.clock() - _staff_seen(webhook) >= service.settings.give_up_seconds:
        twiml.say(response, webhook.language, "nobody_answered")
        response.hangup()
        return str(response)
    urgency, locale = _urgency(webhook), twiml.profile.wording[webhook.language].locale
    action = _onward(webhook, "/voice/fallback", urgency, ask=ON_HOLD)
    gather = response.gather(
        input="dtmf speech", action=action, num_digits=1, timeout=PAUSE_SECONDS, language=locale
    )
    prompts = ("dial_if_you_can", "wait_emergency") if urgency == EMERGENCY else ("wait",)
    twiml.say(gather, webhook.language, *prompts)
    response.redirect(action)
    return str(response)


def began(webhook: Webhook) -> int:
    return webhook.number("since") or int(webhook.service.clock())


def _staff_seen(webhook: Webhook) -> int:
    now, since = int(webhook.service.clock()), began(webhook)
    patience = webhook.service.settings.give_up_seconds * (PATIENCE_WITH_BUSY_SIGNALS - 1)
    is_busy = webhook.form.get("DialCallStatus") == "busy" and now - since < patience
    return now if is_busy else max(since, webhook.number("seen"), int(webhook.service.staff_seen))


def _onward(webhook: Webhook, path: str, urgency: str, **more: object) -> str:
    known = {"urgency": urgency, "lang": webhook.language, "since": began(webhook)}
    return webhook.twiml.url(path, **more, **known, seen=_staff_seen(webhook))


def keep_the_caller(webhook: Webhook) -> str:
    """In the hold queue nothing may be dialled. Leaving it leads to a webhook that can."""
    if not webhook.query.get("held"):
        return fall_back(webhook)
    # The next webhook will not carry these words.
    if is_emergency(webhook) and webhook.query.get("urgency") != EMERGENCY:
        _leave_word(webhook)
    return LEAVE


def _has_talked(webhook: Webhook) -> bool:
    return webhook.bridged or webhook.form.get("QueueResult") == "bridged"


def _urgency(webhook: Webhook) -> str:
    return EMERGENCY if is_emergency(webhook) else URGENT


def is_emergency(webhook: Webhook) -> bool:
    if webhook.query.get("urgency") == EMERGENCY:
        return True
    profile, ask = webhook.twiml.profile, webhook.query.get("ask", "complaint")
    # Understanding may be the very thing that failed.
    with suppress(Exception):
        given, asked = webhook.given, webhook.query.get("facts", ask).split(",")
        if is_emergency_number(profile, ask, given.keys) and ask not in DISCHARGE:
            return True
        meaning = by_speech(profile, webhook.language, AND.join(asked), given) if given.words else None
        answer = meaning.answer if meaning else _ALARMING_KEYS.get(given.keys)
        if meaning and (meaning.emergency or _by_the_rules(profile, meaning.facts)):
            return True
        if ask == ON_HOLD:
            # Worse than urgent is an emergency.
            return answer == YES and webhook.query.get("urgency") == URGENT
        return answer in (YES, UNSURE) and all(_makes_an_emergency(profile, each, answer) for each in asked)
    return False


def _makes_an_emergency(profile: Profile, fact: str, answer: str) -> bool:
    if not profile.facts.is_yes_no(fact):
        return False
    # The signs of a symptom are asked only of a patient who has it, at an age at which they matter.
    symptom = profile.facts[fact].implies
    earlier = {symptom: YES, "complaint": "sick", "age": UNSURE} if symptom else {}
    return fact in profile.facts.having("emergency") or _by_the_rules(profile, {**earlier, fact: answer})


def _by_the_rules(profile: Profile, facts: Facts) -> bool:
    """The level and the earlier answers are in the database, so any level counts."""
    return any(profile.rules.progress(facts, level).urgency == EMERGENCY for level in profile.levels)
