"""Words to telephone sound."""

from functools import lru_cache

from ivr.files import InputError
from ivr.files.errors import unknown
from ivr.speech import espeak, piper
from ivr.speech.clip import TELEPHONE_RATE, Clip, silence

ESPEAK = "espeak"
VOICES = (ESPEAK, *piper.MODELS)
# Twilio's own limit for one <Say>.
MAX_CHARACTERS = 4000
# Leaves room for line noise, and for the overshoot of resampling.
PEAK = 0.7


def check_voice(voice: str) -> None:
    if voice not in VOICES:
        raise InputError(unknown("voice", voice, VOICES))


@lru_cache(maxsize=512)
def render(text: str, language: str, voice: str = ESPEAK, pace: float = 1.0) -> Clip:
    """Safe from any thread or process. A Piper voice has one language, so eSpeak speaks the others."""
    check_voice(voice)
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"too much to say at once: the limit is {MAX_CHARACTERS:,} characters")
    text = "".join(character if character.isprintable() else " " for character in text)
    if not any(character.isalnum() for character in text):
        return silence(0)
    if voice == ESPEAK or not piper.speaks(voice, language):
        clip = espeak.speak(text, language, pace)
    else:
        clip = piper.speak(text, voice, pace)
    return clip.at(TELEPHONE_RATE).scaled_to(PEAK)


@lru_cache(maxsize=4096)
def spoken_seconds(text: str, language: str) -> float:
    """How long pyttsx3 takes to say something."""
    return round(render(text, language).seconds, 1)
