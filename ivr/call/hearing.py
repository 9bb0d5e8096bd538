"""From what the phone sent to what the caller meant."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

import phonenumbers

from ivr.call.model import PUBLIC
from ivr.call.questions import ADVICE_LINE_KEY, CHOOSE_LANGUAGE, ON_HOLD, question_for
from ivr.call.turn import Turn, language_of
from ivr.dialog import Profile
from ivr.language import Meaning, speaks_of_worsening, understand
from ivr.language.names import AND, OTHER_QUESTIONS, PROPOSALS
from ivr.language.understanding import MIN_CONFIDENCE
from ivr.triage.facts import NO, NUMBER, UNSURE, YES

# Twilio listens for a minute, which is about a quarter of this. Past it, the two ends are kept.
MAX_SPEECH = 4000
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_COMMAND_KEYS = {"8": Meaning(intent="back"), "9": Meaning(intent="language")}
# A frightened caller keys the one that they grew up with.
_EMERGENCY_NUMBERS = ("911", "999", "112")
# A hospital names the illness that was treated, which is not happening now. Only these kinds count.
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


def hear(turn: Turn, given: Input, ask: str) -> Meaning:
    """What the input means as an answer to `ask`."""
    call, profile = turn.call, turn.profile
    meaning = _by_key(turn, ask, given.keys) if given.keys else Meaning()
    items = call.items if ask == call.question else []
    if given.words:
        spoken = by_speech(profile, language_of(call, profile), AND.join(items) or ask, given)
        # Twilio sends keys or words. Should both come, the words still count when they are an emergency.
        meaning = spoken if spoken.emergency or not given.keys else meaning
    if ask == CHOOSE_LANGUAGE:
        chosen = str(meaning.answer) if given.keys and meaning.answer else meaning.language
        # The menu is offered twice. Someone who still picks none of them may speak none of them.
        asked = replace(
            meaning, intent="language", language=chosen or ("other" if call.choosing_language > 1 else None)
        )
        return replace(meaning if meaning.intent or meaning.emergency else asked, answer=None)
    if ask == "confirm_age" and "age" in meaning.facts:
        # Saying the age again either agrees with what was read back or corrects it.
        return replace(meaning, answer=YES if meaning.facts["age"] == call.facts.get("age") else NO)
    # "Not sure" is an answer only where the rules can allow for it, and the opening questions have a keypad.
    if meaning.answer == UNSURE and not (
        items or ask in (*profile.facts.yes_no, *profile.facts.own, "confirm_age", "offer_resume")
    ):
        return replace(meaning, answer=None)
    if ask == "diagnosis" and meaning.emergency not in _EMERGENCIES_AT_DIAGNOSIS and given.words:
        return Meaning(answer=given.words) if meaning.emergency else meaning
    country = profile.file.agency.country
    if ask == "callback_number" and meaning.answer:
        return replace(meaning, answer=phone_number(str(meaning.answer), country))
    if ask == "health_number" and country == "GB" and not is_nhs_number(str(meaning.answer)):
        return replace(meaning, answer=None)
    return meaning


def says_worse(turn: Turn, given: Input) -> bool:
    """Whether words said at some other question report getting worse, which a lone "yes" does not."""
    return " " in given.words and hear(turn, given, ON_HOLD).answer == YES


def names_worsening(turn: Turn, given: Input) -> bool:
    return speaks_of_worsening(turn.phrases, given.words)


def by_speech(profile: Profile, language: str, ask: str, given: Input) -> Meaning:
    is_known = all(each in profile.facts for each in ask.split(AND))
    if not (is_known or ask in OTHER_QUESTIONS or ask.startswith(PROPOSALS)):
        # The question may be one that the profile has since dropped. An emergency must still be heard.
        return replace(by_speech(profile, language, "offer_anything", given), answer=None)
    sure = given.confidence is None or given.confidence >= MIN_CONFIDENCE
    if sure and given.words.count(" ") < 2 and question_for(ask, profile).answers:
        return _plain_answer(profile, language, ask, given.words)
    return understand(profile.phrases[language], ask, given.words, given.confidence)


@lru_cache(4096)
def _plain_answer(profile: Profile, language: str, ask: str, words: str) -> Meaning:
    """Most answers are a word or two, and the same from every caller."""
    return understand(profile.phrases[language], ask, words)


def is_emergency_number(profile: Profile, ask: str, pressed: str) -> bool:
    """Unless it answers the question, as 112 may be an age."""
    keys, fact = pressed.strip("#"), profile.facts.get(ask)
    is_answer = fact is not None and fact.kind == NUMBER and fact.number(keys) is not None
    return keys in (profile.file.agency.emergency_number, *_EMERGENCY_NUMBERS) and not is_answer


def _by_key(turn: Turn, ask: str, pressed: str) -> Meaning:
    keys, question = pressed.strip("#"), question_for(ask, turn.profile)
    if keys and not keys.strip("0"):
        return Meaning(intent="person")
    if "*" in keys:
        return Meaning(intent="repeat")
    if is_emergency_number(turn.profile, ask, keys) and turn.call.line == PUBLIC:
        return Meaning(emergency="other", emergency_words=keys)
    if question.digits and ask in turn.profile.facts:
        return Meaning(answer=turn.profile.facts[ask].number(keys))
    if keys == ADVICE_LINE_KEY and ask == "offer_text":
        return Meaning(wants="advice_line")
    if keys == "9" and len(turn.profile.wording) == 2:
        first, second = turn.profile.wording
        # Without phrases a caller may be unable to ask for the first language back, so the key does it.
        is_stuck = turn.call.language == second and turn.profile.phrases[second].own.lacks
        return Meaning(intent="language", language=first if is_stuck else second)
    if question.digits:
        # No phone number, health number or date is one key long.
        return _COMMAND_KEYS.get(keys) or Meaning(answer=keys if keys.isdecimal() and len(keys) > 3 else None)
    answers = {str(key): answer for key, answer in enumerate(question.answers, 1)}
    return _COMMAND_KEYS.get(keys) or Meaning(answer=answers.get(keys))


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
