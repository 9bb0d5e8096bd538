"""What to enter on a number's page in Twilio's console."""

from xml.dom import minidom

from twilio.twiml.voice_response import VoiceResponse

from ivr.dialog import Profile
from ivr.queueing import is_sip
from ivr.settings import Settings
from ivr.telephony.twiml import OVERRIDES, RING_SECONDS


def twilio_urls(settings: Settings) -> dict[str, str]:
    """By their names in Twilio's console."""
    paths = {
        "A call comes in": "/voice",
        "Primary handler fails": "/voice/fallback",
        "Call status changes": "/voice/status",
        "A call comes in (a number for agencies)": "/voice?line=agency",
        "A call comes in (a number for hospitals)": "/voice?line=hospital",
    }
    return {name: settings.public_url + path + OVERRIDES for name, path in paths.items()}


def static_fallback(settings: Settings, profile: Profile) -> str:
    """TwiML that reaches a person with no server at all, and so without asking staff to press 1."""
    response, wording = VoiceResponse(), profile.wording[profile.first_language]

    def say(*prompts: str) -> None:
        response.say(" ".join(map(wording.text, prompts)), voice=wording.voice, language=wording.locale)

    for tried, phone in enumerate(settings.roster.fallback_phones()):
        say("still_trying" if tried else "to_person_trouble", "emergency_instruction")
        dial = response.dial(timeout=RING_SECONDS, caller_id=settings.phone_number)
        (dial.sip if is_sip(phone) else dial.number)(phone)
    say("nobody_answered")
    return minidom.parseString(str(response)).toprettyxml("  ", encoding="UTF-8").decode()
