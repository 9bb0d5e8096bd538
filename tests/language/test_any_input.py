"""Whatever arrives is understood or asked again, and how it is written changes nothing."""

import unicodedata
from dataclasses import replace

from hypothesis import given, settings
from hypothesis import strategies as st

from ivr.language import load_phrases, understand
from ivr.language.names import OTHER_QUESTIONS
from ivr.triage.catalogue import shipped_facts

QUESTIONS = (*shipped_facts(), *OTHER_QUESTIONS)
MILD = shipped_facts().having("mild")
quick = settings(max_examples=150, derandomize=True, deadline=None, database=None)
asks = st.sampled_from([*QUESTIONS, "offer_text"])
languages = st.sampled_from(["en", "es"])
WORDS = (
    "no not yes but and or if sorry he she's I my can't is have had a cough fever chest pain breathing blue "
    "gasping weeks old hundred oh point half two 0 38.5 99999999999999999999 -1 degrees since , . "
    "sí tiene ni y"
)
talk = st.lists(st.sampled_from(WORDS.split()), max_size=12).map(" ".join)
SAID = [
    ("cough", "no I don't"),
    ("cough", "I don't know"),
    ("complaint", "my mum's 81 and she's got a temperature"),
    ("fever", "he isn't breathing"),
    ("age", "tiene veintidós años"),
    ("fever", "sí, y no puede respirar"),
    ("short_of_breath", "he isn't short of breath"),
]
MEASURED = ("newborn", "fever_over_105", "fever_3_days", "nasal_10_days", "cough_3_weeks")


@settings(quick, max_examples=300)
@given(languages, asks, talk | st.text(max_size=40), st.none() | st.floats())
def test_any_text_gives_facts_that_triage_accepts_and_clears_no_danger(language, ask, text, confidence):
    meaning = understand(load_phrases(language), ask, text, confidence)
    facts = {**meaning.facts, ask: meaning.answer} if ask in shipped_facts() else meaning.facts
    assert shipped_facts().clean(facts) == {fact: value for fact, value in facts.items() if value is not None}
    assert meaning.quotes.keys() == meaning.facts.keys()
    assert {fact for fact, value in meaning.facts.items() if value == "no"} <= {*MILD, *MEASURED}
    assert bool(meaning.emergency) == (0 < len(meaning.emergency_words.split()) <= 8)


@quick
@given(languages, asks, talk)
def test_no_earlier_talk_hides_an_emergency(language, ask, text):
    assert understand(load_phrases(language), ask, f"{text}. He's not breathing.").emergency


@quick
@given(asks, talk, st.floats(0, 0.49))
def test_low_confidence_is_never_no(ask, text, confidence):
    meaning = understand(load_phrases("en"), ask, text, confidence)
    assert "no" not in (meaning.answer, *meaning.facts.values())


@quick
@given(st.text("bcdfgjkmpqvwxz", min_size=2, max_size=4), st.booleans())
def test_a_word_that_contains_no_is_not_no(letters, before):
    assert (
        understand(load_phrases("en"), "cough", letters + "no" if before else "no" + letters).answer is None
    )


def without_accents(text):
    return unicodedata.normalize("NFD", text).encode("ascii", "ignore").decode()


CHANGES = [
    str.upper,
    str.title,
    without_accents,
    lambda text: unicodedata.normalize("NFD", text),
    lambda text: text.replace("'", "’"),
    lambda text: text.replace("'", ""),
    lambda text: text.replace(" ", " um ", 2),
    lambda text: text.replace(" ", "\t\x00 "),
    lambda text: f"\ufeff¡Um, {text}!!\r\n",
]


@quick
@given(st.sampled_from(SAID), st.sampled_from(CHANGES), languages)
def test_the_way_it_is_written_changes_nothing(said, change, language):
    def meaning(text):
        return replace(understand(load_phrases(language), said[0], text), quotes={}, emergency_words="")

    assert meaning(change(said[1])) == meaning(said[1])


def test_silence_means_nothing():
    for ask in QUESTIONS:
        meaning = understand(load_phrases("en"), ask, " … ")
        assert (meaning.answer, meaning.intent, meaning.emergency, meaning.facts) == (None, None, None, {})
