"""From what the phone sent to what the caller meant."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

import phonenumbers

from ivr.call.model import HOLDING
from ivr.call.questions import ON_HOLD, QUESTIONS, WAITING, Question
from ivr.call.turn import Turn, wording_for
from ivr.language import Meaning, load_phrases, understand
from ivr.language.understanding import MIN_CONFIDENCE
from ivr.triage.catalogue import shipped_facts
from ivr.triage.facts import MAX_AGE, YES

# Twilio listens for a minute, which is about a quarter of this. Past it, the two ends are kept.
MAX_SPEECH = 4000
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_COMMAND_KEYS = {"8": Meaning(intent="back"), "9": Meaning(intent="language", language="es")}
# A hospital names the illness that was treated, which is not happening now. These never are a diagnosis.
_EMERGENCIES_AT_DIAGNOSIS = ("not_breathing", "unresponsive", "choking")


@dataclass(frozen=True)
class Input:
    keys: str = ""
    words: str = ""
    confidence: float | None = None

    @staticmethod
    def cleaned(keys: str, words: str, confidence: float | None = None) -> "Input":
        if len(words) > MAX_SPEECH:
            words = f"{words[: MAX_SPEECH // 2]} ... {words[-MAX_SPEECH // 2 :]}"
        printable = " ".join(_UNPRINTABLE.sub(" ", words).split())
        return Input(re.sub(r"[^0-9*#]", "", keys[:40]), printable, confidence)

    @property
    def silent(self) -> bool:
        return not self.keys and not self.words


def asked(state: str) -> tuple[str, Question]:
    """The question that a call in this state is waiting on."""
    return (ON_HOLD, WAITING) if state == HOLDING else (state, QUESTIONS[state])


def hear(turn: Turn, given: Input, ask: str) -> Meaning:
    """What the input means as an answer to `ask`."""
    meaning = _by_key(QUESTIONS.get(ask, WAITING), ask, given.keys) if given.keys else Meaning()
    if given.words:
        spoken = _by_speech(wording_for(turn.call, turn.profile)[0], ask, given)
        # Twilio sends keys or words. Should both come, the words still count when they are an emergency.
        meaning = spoken if spoken.emergency or not given.keys else meaning
    if ask == "diagnosis" and meaning.emergency not in _EMERGENCIES_AT_DIAGNOSIS and given.words:
        return Meaning(answer=given.words) if meaning.emergency else meaning
    if ask == "location" and shipped_facts().symptoms(meaning.facts) and not re.search(r"\d", given.words):
        return replace(meaning, answer=None)
    country = turn.profile.file.agency.country
    if ask == "callback_number" and meaning.answer:
        return replace(meaning, answer=phone_number(str(meaning.answer), country))
    if ask == "health_number" and country == "GB" and not is_nhs_number(str(meaning.answer)):
        return replace(meaning, answer=None)
    return meaning


def says_worse(turn: Turn, given: Input) -> bool:
    """Whether words said at some other question report getting worse, which a lone "yes" does not."""
    return " " in given.words and hear(turn, given, ON_HOLD).answer == YES


def _by_speech(language: str, ask: str, given: Input) -> Meaning:
    sure = given.confidence is None or given.confidence >= MIN_CONFIDENCE
    if sure and given.words.count(" ") < 2 and QUESTIONS.get(ask, WAITING).keys:
        return _plain_answer(language, ask, given.words)
    return understand(load_phrases(language), ask, given.words, given.confidence)


@lru_cache(4096)
def _plain_answer(language: str, ask: str, words: str) -> Meaning:
    """Most answers are a word or two, and the same from every caller."""
    return understand(load_phrases(language), ask, words)


def _by_key(question: Question, ask: str, pressed: str) -> Meaning:
    keys = pressed.strip("#")
    if keys and not keys.strip("0"):
        return Meaning(intent="person")
    if "*" in keys:
        return Meaning(intent="repeat")
    if not question.digits:
        return _COMMAND_KEYS.get(keys) or Meaning(answer=question.keys.get(keys))
    if ask == "age":
        return Meaning(answer=int(keys) if keys.isdecimal() and int(keys) <= MAX_AGE else None)
    # No phone number, health number or date is one key long.
    return _COMMAND_KEYS.get(keys) or Meaning(answer=keys if keys.isdecimal() and len(keys) > 3 else None)


def phone_number(digits: str, country: str) -> str | None:
    """The number in the form that Twilio dials, or None if no phone could have it."""
    try:
        number = phonenumbers.parse(digits, country)
    except phonenumbers.NumberParseException:
        return None
    match phonenumbers.is_possible_number_with_reason(number):
        case phonenumbers.ValidationResult.IS_POSSIBLE:
            return phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.E164)
        case phonenumbers.ValidationResult.IS_POSSIBLE_LOCAL_ONLY:
            return digits
    return None


def is_nhs_number(digits: str) -> bool:
    """Ten digits, the last of which checks the rest (modulus 11)."""
    if not re.fullmatch(r"[0-9]{10}", digits):
        return False
    return sum(int(digit) * (10 - place) for place, digit in enumerate(digits)) % 11 == 0
