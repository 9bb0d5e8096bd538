import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ivr.language import load_phrases, understand

NOES = [
    "no",
    "nope, that's it",
    "nothing else",
    "that's all thanks",
    "no I'm fine otherwise",
    "No, I don't think so",
    "hold on, no",
    "two",
    "nada más",
    "no, estoy bien",
    "eso es todo, gracias",
    "no, solo la fiebre y la tos",
]


def hear(text):
    return understand(load_phrases("en"), "other_problem", text)


@pytest.mark.parametrize("text", NOES)
def test_a_clear_no(text):
    assert (hear(text).answer, hear(text).intent) == ("no", None)


def test_restated_symptoms_are_handed_on():
    meaning = hear("no, just the fever and the cough")
    assert (meaning.answer, meaning.facts) == ("no", {"fever": "yes", "cough": "yes"})


@pytest.mark.parametrize(
    "text",
    [
        "yes",
        "no, but my leg is swollen",
        "no, just this lump",
        "I can't keep my insulin down",
        "a headache",
        "not just the fever",
        "no fever",
        "nothing helps",
        "I'm not fine",
        "no, not really OK",
        "nothing is right",
        "no estoy bien",
        "no como nada",
        "no sé nada",
        "I don't know",
        "repeat that, my leg is swollen",
        "can I take ibuprofen",
    ],
)
def test_any_other_words_are_yes(text):
    assert (hear(text).answer, hear(text).intent) == ("yes", None)


@settings(max_examples=100, derandomize=True, deadline=None, database=None)
@given(st.sampled_from(NOES), st.text("bcdfgjkpqvwxz", min_size=4, max_size=6), st.integers(0, 6))
def test_one_unknown_word_anywhere_undoes_a_no(text, word, at):
    words = text.split()
    assert hear(" ".join([*words[:at], word, *words[at:]])).answer == "yes"


@pytest.mark.parametrize(
    ("text", "intent"),
    [
        ("yes, that's all", None),
        ("yes that's right", None),
        ("no, wait", None),
        ("can you repeat that please", "repeat"),
        ("hold on", "wait"),
        ("what do you mean", "explain"),
        ("go back", "back"),
        ("can I talk to a person", "person"),
    ],
)
def test_no_answer(text, intent):
    assert (hear(text).answer, hear(text).intent) == (None, intent)


def test_a_request_for_a_person_wins_and_the_problem_is_kept():
    meaning = hear("I want to talk to a nurse about my leg")
    assert (meaning.answer, meaning.intent) == ("yes", "person")
