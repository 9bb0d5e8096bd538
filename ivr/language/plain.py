"""What words mean when they are taken as an answer, a statement or a request, and nothing else."""

from ivr.language import requests
from ivr.language.answers import answer_in, answer_of_key, spoken_key
from ivr.language.meaning import Meaning
from ivr.language.names import AND, FREE_TEXT
from ivr.language.statements import statements
from ivr.language.utterance import Utterance
from ivr.language.yes_no import is_softened_no
from ivr.triage.facts import NO, UNSURE, YES

_KEYS = {0: Meaning(intent="person"), 8: Meaning(intent="back"), 9: Meaning(intent="language")}
_OFFERED = {"offer_repeat": "repeat", "offer_telehealth": "person", "offer_advice_line": "person"}


def plain_meaning(said: Utterance, ask: str, whole: Utterance | None = None) -> Meaning:
    """If some words were taken out, requests are heard in the `whole`: "sorry" alone would be one."""
    whole = whole or said
    if (key := spoken_key(said, ask)) is not None:
        return _KEYS.get(key) or Meaning(answer_of_key(said, key, ask))
    if whole.spans("manners:relay"):
        return Meaning(intent="person", relay=True)
    intent = requests.intent(whole, ask)
    # Names and addresses are full of words that look like symptoms.
    stated = {} if ask in FREE_TEXT and not said.cues("subject") else statements(said, ask)
    value = None if intent and ask in FREE_TEXT else answer_in(said, ask, stated)
    if ask == "confirm_age" and value is None and "age" in stated:
        value = NO
    # To "Shall I connect you?", "yes, connect me" asks for nothing more.
    if intent and intent == _OFFERED.get(ask) and (value == YES or (intent == "repeat" and value is None)):
        value, intent = YES, None
    hedged = value == UNSURE and is_softened_no(said, ask.split(AND), stated)
    language = requests.language_wanted(whole) if whole.spans("requests:language") and intent else None
    stated.pop(ask, None)
    return Meaning(
        answer=value,
        intent=intent,
        language=language,
        language_name=requests.language_name(whole) if language == "other" else None,
        asked_if_robot=bool(whole.cues("robot")),
        hedged=hedged,
        facts={fact: each.value for fact, each in stated.items()},
        quotes={fact: said.quote(each.span) for fact, each in stated.items()},
    )
