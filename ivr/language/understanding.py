"""From what was heard to what was meant."""

from dataclasses import replace

from ivr.files.errors import InputError, unknown
from ivr.language import requests
from ivr.language.answers import answer_in, answer_of_key, spoken_key
from ivr.language.emergencies import Alarm, alarms, second_opinion
from ivr.language.meaning import EMERGENCIES, Meaning
from ivr.language.names import DIGITS, FREE_TEXT, PROPOSALS, QUESTIONS, SIGNS
from ivr.language.phrases import Phrases
from ivr.language.statements import statements
from ivr.language.utterance import MAX_QUOTED_WORDS, Utterance
from ivr.language.words import tidy
from ivr.triage.facts import NO, REASSURING, UNSURE, YES, Value

# Below this, a recogniser's word is not enough to rule anything out.
MIN_CONFIDENCE = 0.5

_KEYS = {0: Meaning(intent="person"), 8: Meaning(intent="back"), 9: Meaning(intent="language", language="es")}
_OFFERED = {"offer_repeat": "repeat", "offer_telehealth": "person", "offer_advice_line": "person"}
_LOWERING = (NO, "question", "negative")


def understand(phrases: Phrases, ask: str, text: str, confidence: float | None = None) -> Meaning:
    """Raises InputError for an unknown question, and for nothing that a caller can say."""
    check_question(ask)
    text = tidy(text)
    readings = _readings(phrases, text)
    said = max(readings, key=_fluency) if readings[1:] else readings[0]
    meaning = _meaning(said, ask)
    if not meaning.language:
        meaning = replace(meaning, language=_language_spoken(readings, said, ask))
    if confidence is not None and not confidence >= MIN_CONFIDENCE:
        meaning = _without_reassurance(meaning, ask)
    for reading in readings:
        if reading is not said:
            reading.leave_to(said)
    heard = [alarm for reading in readings for alarm in alarms(reading, ask)]
    return _with_emergency(meaning, ask, heard or second_opinion(said, ask), text)


def check_question(ask: str) -> None:
    if ask not in QUESTIONS and not ask.startswith(PROPOSALS):
        raise InputError(unknown("question", ask, QUESTIONS))


def _readings(phrases: Phrases, text: str) -> list[Utterance]:
    """The words in the call's language, and in each other that has a word which that one lacks."""
    own = Utterance(phrases.own, text)
    strange = [word.text for word in own.words if not own.knows(word.text)]
    return [own, *(Utterance(other, text) for other in phrases.others if any(map(other.knows, strange)))]


def _fluency(said: Utterance) -> tuple[int, int]:
    return requests.markers(said), said.known_words()


def _meaning(said: Utterance, ask: str) -> Meaning:
    if (key := spoken_key(said, ask)) is not None:
        return _KEYS.get(key) or Meaning(answer_of_key(key, ask))
    intent = requests.intent(said, ask)
    # Names and addresses are full of words that look like symptoms.
    stated = {} if ask in FREE_TEXT and not said.cues("subject") else statements(said, ask)
    value = None if intent and ask in FREE_TEXT else answer_in(said, ask, stated)
    if ask == "confirm_age" and value is None and "age" in stated:
        value = NO
    # To "Shall I connect you?", "yes, connect me" asks for nothing more.
    if intent and intent == _OFFERED.get(ask) and (value == YES or (intent == "repeat" and value is None)):
        value, intent = YES, None
    stated.pop(ask, None)
    return Meaning(
        answer=value,
        intent=intent,
        language=requests.language_wanted(said) if said.spans("requests:language") and intent else None,
        asked_if_robot=bool(said.cues("robot")),
        facts={fact: each.value for fact, each in stated.items()},
        quotes={fact: said.quote(each.span) for fact, each in stated.items()},
    )


def _language_spoken(readings: list[Utterance], said: Utterance, ask: str) -> str | None:
    # A name or an address can come from any language.
    if ask in FREE_TEXT or ask in DIGITS:
        return None
    if requests.is_foreign(readings):
        return "other"
    lead = requests.markers(said) - requests.markers(readings[0])
    return said.language if lead >= requests.ENOUGH_MARKERS else None


def _without_reassurance(meaning: Meaning, ask: str) -> Meaning:
    """Leave out whatever could lower the urgency, so that it is asked for again."""

    def could_lower(question: str, value: Value | None) -> bool:
        good_news = question in REASSURING or question.startswith("confirm_")
        return value in _LOWERING or (question == "age" and value != UNSURE) or (good_news and value == YES)

    facts = {fact: value for fact, value in meaning.facts.items() if not could_lower(fact, value)}
    quotes = {fact: meaning.quotes[fact] for fact in facts}
    value = None if could_lower(ask, meaning.answer) else meaning.answer
    return replace(meaning, answer=value, facts=facts, quotes=quotes)


def _with_emergency(meaning: Meaning, ask: str, heard: list[Alarm], text: str) -> Meaning:
    value, facts, quotes = meaning.answer, dict(meaning.facts), dict(meaning.quotes)
    for alarm in heard:
        for fact in alarm.facts:
            if fact == ask:
                value = YES
            else:
                facts[fact], quotes[fact] = YES, alarm.words
    opening_words = " ".join(text.split()[:MAX_QUOTED_WORDS])
    if heard and ask == "life_threat" and value != UNSURE:
        value = YES
    elif heard and ask in FREE_TEXT and not any(c.isdigit() for c in text):
        value = None
    elif not heard and ask == "life_threat" and value in (YES, UNSURE):
        heard = [Alarm("other", opening_words)]
    elif not heard and ask in SIGNS and value == YES:
        heard = [Alarm(SIGNS[ask], opening_words)]
    if not heard:
        return meaning
    kind, words, _ = min(heard, key=lambda alarm: EMERGENCIES.index(alarm.kind))
    return replace(meaning, answer=value, emergency=kind, emergency_words=words, facts=facts, quotes=quotes)
