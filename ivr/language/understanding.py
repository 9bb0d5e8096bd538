"""From what was heard to what was meant."""

from dataclasses import replace

from ivr.files.errors import InputError, unknown
from ivr.language import manners, requests
from ivr.language.context import Standing
from ivr.language.emergencies import Alarm, alarms, second_opinion
from ivr.language.meaning import EMERGENCIES, INTENTS, Meaning
from ivr.language.names import AND, DIGITS, FREE_TEXT, OTHER_QUESTIONS, PROPOSALS
from ivr.language.phrases import Phrases
from ivr.language.places import Whereabouts
from ivr.language.plain import plain_meaning
from ivr.language.statements import mentions
from ivr.language.utterance import MAX_QUOTED_WORDS, Utterance
from ivr.language.words import tidy
from ivr.triage.catalogue import Catalogue
from ivr.triage.facts import NO, NUMBER, UNSURE, YES, Value

# Below this, a recogniser's word is not enough to rule anything out.
MIN_CONFIDENCE = 0.5

# Where an address is asked for, or would be mistaken for the answer.
MIND_PLACES = ("location", "offer_update", "callback_number")
_LOWERING = (NO, "question", "negative")


def understand(phrases: Phrases, ask: str, text: str, confidence: float | None = None) -> Meaning:
    """Raises InputError for an unknown question, and for nothing that a caller can say."""
    facts = phrases.own.facts
    check_question(ask, facts)
    text = tidy(text)
    readings = _readings(phrases, text)
    said = _spoken(readings)
    where = _whereabouts(readings[0], said) if ask in MIND_PLACES else None
    rest = Utterance(said.lexicon, where.other_words()) if where and where.sure else None
    meaning, weighed = manners.read(said, ask)
    if rest:
        meaning, beside = _beside_address(rest, ask)
    if meaning.intent == "language" and not meaning.language and len(phrases.offered) == 2:
        meaning = replace(meaning, language=phrases.offered[1])
    if said.is_partly_understood:
        meaning = _understood_in_part(meaning, readings, ask)
    elif not meaning.language and meaning.intent != "language" and not rest:
        meaning = replace(meaning, language=_language_spoken(readings, said, ask))
    if confidence is not None and not confidence >= MIN_CONFIDENCE:
        meaning = _without_reassurance(meaning, ask, facts)
    for reading in readings:
        if reading is not said:
            reading.leave_to(said)
    heard = [alarm for reading in readings for alarm in alarms(reading, ask)] or second_opinion(weighed, ask)
    if rest and not heard:
        # An address must not drown a cry for help, nor pass it off as part of a street's name.
        heard = list(alarms(rest, ask)) or second_opinion(beside, ask)
    meaning = _with_emergency(meaning, ask, heard, said)
    if where and where.sure:
        meaning = replace(meaning, place=where.words())
    return _with_location(meaning, where, said) if ask == "location" else meaning


def place_in(phrases: Phrases, text: str) -> str | None:
    """The caller's words if they plainly give an address, whatever was asked."""
    readings = _readings(phrases, tidy(text))
    where = _whereabouts(readings[0], _spoken(readings))
    return where.words() if where and where.sure else None


def names_other_complaint(phrases: Phrases, text: str) -> bool:
    """Whether the words plainly state a complaint that is none of those which the rules ask about."""
    said = _spoken(_readings(phrases, tidy(text)))
    # "None of those" and "other than" name a complaint only when complaints were listed.
    plain = said.places("answers:") | said.within("exception")
    return Standing.STATED in mentions(said, "complaint:other", leaving=plain)


def speaks_of_worsening(phrases: Phrases, text: str) -> bool:
    """A yes on hold may be to something else that was said. These words cannot be."""
    said = _spoken(_readings(phrases, tidy(text)))
    return bool(said.spans("means_yes:offer_update") or said.spans("answers:it_is_bad"))


def check_question(ask: str, facts: Catalogue) -> None:
    if AND in ask:
        for item in ask.split(AND):
            if not facts.is_yes_no(item) or facts[item].reassuring:
                listable = (name for name in facts.yes_no if not facts[name].reassuring)
                raise InputError(unknown("item of a list", item, listable))
    elif ask not in facts and ask not in OTHER_QUESTIONS and not ask.startswith(PROPOSALS):
        raise InputError(unknown("question", ask, (*facts, *OTHER_QUESTIONS)))


def _readings(phrases: Phrases, text: str) -> list[Utterance]:
    """The words in the call's language, and in each other that has a word which that one lacks."""
    own = Utterance(phrases.own, text)
    strange = [word.text for word in own.words if not own.knows(word.text)]
    return [own, *(Utterance(other, text) for other in phrases.others if any(map(other.knows, strange)))]


def _spoken(readings: list[Utterance]) -> Utterance:
    if not readings[1:] or readings[0].is_partly_understood:
        return readings[0]
    return max((each for each in readings if not each.is_partly_understood), key=_fluency)


def _whereabouts(own: Utterance, said: Utterance) -> Whereabouts | None:
    if not (own.lexicon.tells_places and said.lexicon.tells_places):
        return None
    where, lead = Whereabouts(said), requests.markers(said) - requests.markers(own)
    if said is own or where.sure or lead >= requests.ENOUGH_MARKERS:
        return where
    # One name can make an address look like another language: "222 Quince Street".
    in_own = Whereabouts(own)
    return in_own if in_own.sure or (in_own.possible and lead <= 0) else where


def _beside_address(rest: Utterance, ask: str) -> manners.Reading:
    """What the other words mean: "8 Fever Court" is no fever."""
    # What is left of "it is 12 Sample Street" is not a yes.
    rest.found.pop("answers:echo_yes", None)
    meaning, weighed = manners.read(rest, ask)
    if meaning.intent not in INTENTS:
        meaning = replace(meaning, intent=None, about=None)
    # A flat's number and a postal code can add up to a telephone number, so it is asked for again.
    return manners.Reading(replace(meaning, answer=None) if ask in DIGITS else meaning, weighed)


def _with_location(meaning: Meaning, where: Whereabouts | None, said: Utterance) -> Meaning:
    if where:
        return replace(meaning, answer=where.words() if where.sure or not meaning.intent else None)
    # With no words for places, talk of symptoms is all that can be told from an address.
    is_news = said.facts.symptoms(meaning.facts) and not any(c.isdigit() for c in said.text)
    return replace(meaning, answer=None) if is_news else meaning


def _fluency(said: Utterance) -> tuple[int, int]:
    return requests.markers(said), said.known_words()


def _language_spoken(readings: list[Utterance], said: Utterance, ask: str) -> str | None:
    # A name or an address can come from any language.
    if ask in FREE_TEXT or ask in DIGITS:
        return None
    if requests.is_foreign(readings):
        return "other"
    lead = requests.markers(said) - requests.markers(readings[0])
    return said.language if lead >= requests.ENOUGH_MARKERS else None


def _understood_in_part(meaning: Meaning, readings: list[Utterance], ask: str) -> Meaning:
    """With few phrases, an unknown word may be anything, so it keeps the rest from ruling something out."""
    said, *others = readings
    # Someone who reached this language by mistake must be able to leave it.
    for other in () if meaning.intent or meaning.answer is not None else others:
        if (asked := plain_meaning(other, ask)).intent in ("person", "language"):
            return replace(asked, answer=None, hedged=False, facts={}, quotes={})
    words = (word for at, word in enumerate(said.words) if not said.is_pause(at))
    if ask in (*FREE_TEXT, *DIGITS) or all(word.digits or said.knows(word.text) for word in words):
        return meaning
    return _without_reassurance(meaning, ask, said.facts)


def _without_reassurance(meaning: Meaning, ask: str, catalogue: Catalogue) -> Meaning:
    """Leave out whatever could lower the urgency, so that it is asked for again."""

    def could_lower(question: str, value: Value | None) -> bool:
        good_news = question in catalogue.having("reassuring") or question.startswith("confirm_")
        # Only the rules know which end of a number, or which of a profile's own choices, is the mild one.
        # A number that is never asked for changes nothing when it is missing, so it cannot lower anything.
        is_open = question in catalogue.having("asked") and catalogue[question].kind == NUMBER
        is_open |= question in catalogue.own and not catalogue.is_yes_no(question)
        if question in catalogue.having("business"):
            return value != "ambulance"
        return value in _LOWERING or (is_open and value != UNSURE) or (good_news and value == YES)

    facts = {fact: value for fact, value in meaning.facts.items() if not could_lower(fact, value)}
    quotes = {fact: meaning.quotes[fact] for fact in facts}
    value = None if could_lower(ask, meaning.answer) else meaning.answer
    return replace(meaning, answer=value, facts=facts, quotes=quotes)


def _with_emergency(meaning: Meaning, ask: str, heard: list[Alarm], said: Utterance) -> Meaning:
    text, items = said.text, ask.split(AND)
    value, facts, quotes = meaning.answer, dict(meaning.facts), dict(meaning.quotes)
    for alarm in heard:
        for fact in alarm.facts:
            if fact in items:
                value = YES
            if fact != ask:
                facts[fact], quotes[fact] = YES, alarm.words
    opening_words = " ".join(text.split()[:MAX_QUOTED_WORDS])
    if heard and ask == "life_threat" and value != UNSURE:
        value = YES
    elif heard and ask in FREE_TEXT and not any(c.isdigit() for c in text):
        value = None
    elif not heard and ask == "life_threat" and value in (YES, UNSURE):
        heard = [Alarm("other", opening_words)]
    elif not heard and value == YES:
        signs = said.facts.having("emergency")
        named = [item for item in items if facts.get(item) == YES or item == ask]
        heard = [Alarm(str(signs[item].emergency), opening_words) for item in named if item in signs]
        if not named and all(item in signs for item in items):
            heard = [Alarm("other", opening_words)]
    if not heard:
        return meaning
    kind, words, _ = min(heard, key=lambda alarm: EMERGENCIES.index(alarm.kind))
    meaning = replace(
        meaning, answer=value, emergency=kind, emergency_words=words, facts=facts, quotes=quotes
    )
    return manners.in_emergency(meaning, ask)
