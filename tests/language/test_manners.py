"""Waiting, explaining, hedging, greeting, and asking for advice or a language."""

import shutil

import pytest

from ivr.files import DIALOGS
from ivr.language import load_phrases, understand


def hear(ask, text, language="en"):
    return understand(load_phrases(language), ask, text)


@pytest.mark.parametrize(
    ("ask", "text"),
    [
        ("fever", "hold on, let me check"),
        ("fever", "let me take her temperature"),
        ("fever", "yeah, let me check"),
        ("fever", "no, hold on, let me ask her"),
        ("fever", "sorry, one second"),
        ("cough", "un momento"),
        ("age", "give me two minutes"),
        ("location", "let me find the address"),
        ("life_threat", "hold on, let me check"),
        ("offer_text", "ok hang on"),
    ],
)
def test_a_wait_is_no_answer(ask, text):
    meaning = hear(ask, text)
    assert (meaning.intent, meaning.answer, meaning.emergency, meaning.facts) == ("wait", None, None, {})


@pytest.mark.parametrize(
    ("ask", "text", "answer", "intent"),
    [
        ("fever", "hold on... no, she doesn't", "no", None),
        ("fever", "yes, hang on, no", "no", None),
        ("fever", "yes she has a fever, hang on", "yes", None),
        ("age", "one second, forty", 40, None),
        ("asthma_copd", "what is COPD? no I don't", "no", None),
        ("asthma_copd", "I have asthma, what's COPD", "yes", None),
        ("cough", "so, for example, the radio helps", None, None),
        ("cough", "just a bit", "yes", None),
        ("cough", "I'd have to ask him", "unsure", None),
        ("cough", "I can't hang on much longer", None, None),
        ("cough", "No, wait", None, None),
        ("cough", "wait, go back", None, "back"),
        ("cough", "what?", None, "repeat"),
        ("cough", "hold on, can I talk to a person", None, "person"),
        ("complaint", "no manden a nadie, que es un simple resfriado", "sick", None),
    ],
)
def test_what_is_neither_a_wait_nor_a_request_to_explain(ask, text, answer, intent):
    meaning = hear(ask, text)
    assert (meaning.answer, meaning.intent) == (answer, intent)


@pytest.mark.parametrize(
    ("ask", "text", "about"),
    [
        ("asthma_copd", "sorry, what's C O P D?", "asthma_copd"),
        ("cough+lung_heart_disease", "I don't know what COPD is", "lung_heart_disease"),
        ("asthma_copd", "¿qué es EPOC?", "asthma_copd"),
        ("fever", "what counts as a fever?", "fever"),
        ("neuro_signs", "what is slurred speech", "neuro_signs"),
        ("life_threat", "what do you mean by struggling to breathe", "short_of_breath"),
        ("fever", "what do you mean?", None),
        ("fever", "I don't understand", None),
        ("tropical_travel", "which countries count?", None),
    ],
)
def test_asking_what_words_mean_states_nothing(ask, text, about):
    meaning = hear(ask, text)
    assert (meaning.intent, meaning.about) == ("explain", about)
    assert (meaning.answer, meaning.emergency, meaning.facts) == (None, None, {})


@pytest.mark.parametrize("ask", ["fever", "fever+cough", "neuro_signs", "other_problem"])
def test_only_a_softened_no_is_hedged(ask):
    for text in ("I don't think so", "not that I've noticed", "creo que no"):
        assert (hear(ask, text).answer, hear(ask, text).hedged) == ("unsure", True)
    for text in ("I don't know", "maybe", "no", "I don't think so, I don't know", "I think so"):
        assert not hear(ask, text).hedged


@pytest.mark.parametrize(
    ("text", "greeting"),
    [
        ("Yes hello", "yes"),
        ("Hello, yes, I'm calling about my mother", "yes"),
        ("hi yes this is Zelda Example", "yes"),
        ("yes hello I have a fever and a cough", "yes"),
        ("hi yes I have a question about my bill", "yes"),
        ("Sí, buenas tardes", "yes"),
        ("is this the ambulance?", "hello"),
        ("hello? can you hear me", "hello"),
    ],
)
def test_a_greeting_is_no_answer_to_the_first_question(text, greeting):
    meaning = hear("life_threat", text)
    assert (meaning.greeting, meaning.answer, meaning.emergency) == (greeting, None, None)


def test_a_greeting_hides_neither_the_patient_nor_a_no():
    assert hear("life_threat", "Hello, yes, I'm calling about my mother").facts == {"caller": "other"}
    meaning = hear("life_threat", "Hello, no, nothing like that")
    assert (meaning.answer, meaning.greeting) == ("no", None)


def test_a_lone_greeting_accepts_no_offer():
    meaning = hear("offer_repeat", "good morning")
    assert (meaning.answer, meaning.greeting) == (None, "hello")


@pytest.mark.parametrize(
    ("ask", "text"),
    [
        ("life_threat", "yes"),
        ("life_threat", "hello, yes, he is"),
        ("life_threat", "hi, yes, please hurry"),
        ("life_threat", "hello yes please"),
        ("life_threat", "hello yes this is urgent"),
        ("life_threat", "hello yes my husband collapsed"),
        ("life_threat", "yes, hold on"),
        ("life_threat", "I don't know, let me check"),
        ("life_threat", "what do you mean not breathing"),
        ("neuro_signs", "what's happening his face is drooping"),
        ("fever", "hold on, he's stopped breathing"),
        ("offer_repeat", "can I give her Tylenol, she's having a seizure"),
    ],
)
def test_an_emergency_inside_manners_is_heard(ask, text):
    meaning = hear(ask, text)
    assert meaning.emergency and meaning.intent not in ("wait", "explain") and not meaning.greeting


@pytest.mark.parametrize(
    ("ask", "text", "wants", "answer"),
    [
        ("offer_repeat", "can I take ibuprofen?", "advice", None),
        ("offer_text", "ok should she go to school?", "advice", None),
        ("offer_telehealth", "is it contagious?", "advice", None),
        ("offer_repeat", "no, but how much Tylenol?", "advice", "no"),
        ("offer_repeat", "¿puedo tomar ibuprofeno?", "advice", None),
        ("fever", "can I take ibuprofen?", "advice", None),
        ("fever", "it's 103, can I give her Tylenol", "advice", "yes"),
        ("offer_repeat", "can you text me that", "text", None),
        ("offer_text", "can you text me that", "text", "yes"),
        ("offer_text", "don't text me", None, "no"),
        ("offer_repeat", "connect me to the nurse line", "advice_line", None),
        ("offer_advice_line", "the advice line, please", "advice_line", "yes"),
    ],
)
def test_wants(ask, text, wants, answer):
    meaning = hear(ask, text)
    assert (meaning.wants, meaning.answer, meaning.intent, meaning.emergency) == (wants, answer, None, None)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Vietnamese please", "Vietnamese"),
        ("do you have Mandarin", "Mandarin"),
        ("hablo mixteco", "Mixtec"),
        ("tiếng việt", "Vietnamese"),
        ("polski", "Polish"),
        ("русский", "Russian"),
        ("I don't speak English, Haitian Creole", "Haitian Creole"),
        ("I need an interpreter", None),
    ],
)
def test_a_language_is_named_as_staff_call_it(text, name):
    meaning = hear("life_threat", text)
    assert (meaning.intent, meaning.language, meaning.language_name) == ("language", "other", name)


@pytest.mark.parametrize(
    "text",
    [
        "this is relay operator 4521 with a deaf caller",
        "Relay UK",
        "I'm a sign language interpreter calling for Al",
    ],
)
def test_a_relay_operator_gets_a_person(text):
    meaning = hear("life_threat", text)
    assert (meaning.relay, meaning.intent, meaning.emergency) == (True, "person", None)


def test_a_language_without_these_phrases_is_still_understood_in_full(tmp_path):
    shutil.copytree(
        DIALOGS / "phrases" / "es", tmp_path / "es", ignore=shutil.ignore_patterns("manners.*", "purposes.*")
    )
    phrases = load_phrases("es", tmp_path)
    assert phrases.own.lacks == []
    assert [understand(phrases, "other_problem", text).answer for text in ("no", "no, un bulto")] == [
        "no",
        "yes",
    ]
