"""Calls with no new patient."""

import pytest

from ivr.language import load_phrases, understand

WAITING = {"purpose": "ambulance", "cancelling": "no"}
CANCEL = {"purpose": "ambulance", "cancelling": "yes"}
OFFICE = {"purpose": "office"}


def hear(ask, text, confidence=None):
    return understand(load_phrases("en"), ask, text, confidence)


@pytest.mark.parametrize(
    ("text", "facts"),
    [
        ("where is my ambulance", WAITING),
        ("I called an hour ago and nobody has come", WAITING),
        ("don't cancel the ambulance", WAITING),
        ("where's the ambulance, he's got worse", {**WAITING, "got_worse": "yes"}),
        ("la ambulancia no llega y está peor", {**WAITING, "got_worse": "yes"}),
        ("cancel the ambulance now", CANCEL),
        ("we don't need it any more", CANCEL),
        ("quiero cancelar la ambulancia", CANCEL),
        ("I need to book an ambulance for Tuesday", OFFICE),
        ("I have a question about my ambulance bill", OFFICE),
        ("I left my wallet in the ambulance", OFFICE),
        ("I want to make a complaint", OFFICE),
        ("my neighbor's dog is barking", OFFICE),
        ("wrong number", {**OFFICE, "wrong_number": "yes"}),
        ("me equivoqué de número", {**OFFICE, "wrong_number": "yes"}),
        ("can I take ibuprofen with my other pills", {"purpose": "health"}),
        ("tengo una pregunta sobre mi medicina", {"purpose": "health"}),
        ("where can I get a covid test", {"purpose": "information"}),
        ("how long should I quarantine", {"purpose": "information"}),
        ("I just have a question", {}),
    ],
)
def test_a_purpose_is_a_question_and_no_emergency(text, facts):
    for ask, answer, complaint in (
        ("complaint", "question", {}),
        ("life_threat", None, {"complaint": "question"}),
    ):
        meaning = hear(ask, text)
        assert (meaning.answer, meaning.intent, meaning.emergency) == (answer, None, None)
        assert {fact: value for fact, value in meaning.facts.items() if fact != "caller"} == facts | complaint


@pytest.mark.parametrize(
    ("ask", "text"),
    [
        ("complaint", "I need an ambulance"),
        ("purpose", "send an ambulance"),
        ("complaint", "I called for an ambulance and nobody answered"),
        ("complaint", "I don't need an ambulance, I have a cough"),
        ("complaint", "my neighbor's dog bit me"),
        ("complaint", "the dog is barking and someone is breaking in"),
        ("complaint", "the dog is barking and the mail has piled up outside all week"),
        ("complaint", "I was calling about my bill but grandpa's barely rousable"),
        ("complaint", "I have a bill and chest pain"),
        ("complaint", "I have a fever, can I take ibuprofen"),
        ("complaint", "this is Bill, I have a cough"),
        ("purpose", "something else, I cut my hand"),
        ("chest_pain", "like a truck's parked there"),
        ("asthma_copd", "I don't need it any more"),
        ("callback_number", "wrong number"),
        ("confirm_age", "wrong number"),
        ("hospital_request", "I need to book transport"),
    ],
)
def test_what_states_no_purpose(ask, text):
    meaning = hear(ask, text)
    assert "purpose" not in meaning.facts and meaning.answer not in ("question", "ambulance", "office")


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("where is the ambulance, she's turned blue", "blue"),
        ("where is the ambulance, please hurry", "ambulance"),
        ("cancel the ambulance, he's stopped breathing", "not_breathing"),
        ("I was calling about my bill but my wife is choking", "choking"),
    ],
)
def test_an_emergency_beside_a_purpose_is_heard(text, kind):
    meaning = hear("complaint", text)
    assert meaning.emergency == kind and meaning.answer != "question"
    assert meaning.facts.get("purpose") != "office" and meaning.facts.get("cancelling") != "yes"


@pytest.mark.parametrize(
    ("ask", "text", "answer"),
    [
        ("purpose", "an ambulance", "ambulance"),
        ("purpose", "COVID", "information"),
        ("purpose", "masks", "information"),
        ("offer_message", "leave a message", "yes"),
        ("offer_message", "I'll hold", "no"),
        ("purpose", "a medicine", "health"),
        ("purpose", "something else", "office"),
        ("purpose", "my ambulance bill", "office"),
        ("cancelling", "please do", "yes"),
        ("cancelling", "we don't need it", "yes"),
        ("cancelling", "I don't want to cancel", "no"),
        ("cancelling", "no, I need the ambulance", "no"),
        ("got_worse", "he's weaker", "yes"),
        ("got_worse", "not getting worse", "no"),
        ("got_worse", "about the same", "no"),
        ("anyone_ill", "my son is hurt", "yes"),
        ("anyone_ill", "nobody is hurt", "no"),
        ("life_threat", "no, it's about my bill", "no"),
        ("complaint", "where is the ambulance, I have chest pain", "chest_pain"),
    ],
)
def test_answers(ask, text, answer):
    meaning = hear(ask, text)
    assert (meaning.answer, meaning.emergency) == (answer, None)


def test_doubtful_words_send_nobody_to_the_office_and_cancel_nothing():
    assert hear("complaint", "wrong number", 0.3).facts == {}
    assert hear("complaint", "cancel the ambulance", 0.3).facts == {"purpose": "ambulance"}
