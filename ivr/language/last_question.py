"""The answer to "Is anything else wrong?". It catches what no rule foresaw, so every word counts."""

from dataclasses import replace

from ivr.language.answers import spoken_key
from ivr.language.meaning import Meaning
from ivr.language.utterance import Utterance
from ivr.triage.facts import NO, UNSURE, YES
from ivr.triage.variables import LAST_QUESTION


def to_last_question(meaning: Meaning, said: Utterance) -> Meaning:
    if spoken_key(said, LAST_QUESTION) is not None:
        return meaning
    meaning = replace(meaning, answer=None, hedged=False)
    polite = said.places("manners:polite") | said.places("manners:greeting")
    no = said.places("manners:nothing_else")
    if "manners:nothing_else" not in said.lexicon.labels:
        no = said.places("answers:no") | said.places("answers:echo_no")
    soft_no, agrees = said.places("manners:soft_no"), said.places("manners:agrees")
    # To deny a symptom is to correct what the line has just said back.
    symptoms = set() if NO in meaning.facts.values() else said.places("manners:plain_symptom")
    accounted = polite | no | soft_no | agrees | (symptoms if no or soft_no else set())
    accounted -= said.places("manners:telling")

    if meaning.intent or meaning.asked_if_robot:
        asked = said.places("requests:") | said.within("robot") | said.places("manners:asking")
        asked |= said.places("manners:wait") | said.places("manners:explain") | said.places("manners:relay")
        if not said.left(accounted | asked):
            return meaning
        intent = meaning.intent if meaning.intent in ("person", "language") else None
        return replace(meaning, answer=YES, intent=intent, about=None)
    if said.left(accounted | said.places("manners:wait") | said.places("manners:taken_back")):
        # "Yes, that's all" may agree with what was said back.
        is_yes_and_no = no and not said.left(accounted | said.places("manners:yes_word"))
        return meaning if is_yes_and_no else replace(meaning, answer=YES)
    if agrees - no or said.spans("manners:taken_back"):
        return meaning
    if no - soft_no:
        return replace(meaning, answer=NO)
    return replace(meaning, answer=UNSURE, hedged=True) if soft_no else meaning
