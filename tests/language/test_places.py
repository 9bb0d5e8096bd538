"""An address is told from the other things that callers say."""

import shutil

import pytest

from ivr.files import DIALOGS, InputError
from ivr.language import load_phrases, place_in, understand


def hear(ask, text, language="en"):
    return understand(load_phrases(language), ask, text)


def place(text, language="en"):
    return place_in(load_phrases(language), text)


def cases(**by_language):
    return [(language, text) for language, texts in by_language.items() for text in texts.split(" | ")]


PLAIN = cases(
    en="12 Sample Street | one two three Sample Street | nine oh four north Zembla | 4518 Zembla | "
    "1521 159th Avenue | 7309 Live Oak Court | 16 King Street | 222 Quince Street | 220 Avenue B | "
    "corner of Zembla and Third | highway 31 at mile marker 12 | Zembla Elementary | Zembla Farm | "
    "the Walmart on Zembla | ZZ9 4QX | I don't know the number but it's Zembla Road | Calle Zembla 40",
    es="calle Zembla doce | avenida 5 de Mayo | Zembla número treinta | kilómetro dieciocho | "
    "Manzana 8, lote 14 | 12 Sample Street | escuela Zembla | calle Esperanza 12",
)
POSSIBLE = cases(
    en="Zembla | twelve Zembla | apartment 6B | behind the library | the Walmart | Zembla, please hurry | "
    "1 Day Street | the main road",
    es="Zembla | frente a la iglesia | apartamento doce | Hidalgo 45",
)
NEITHER = cases(
    en="please hurry | how do I do that | he's 72 and he's gone grey | okay I'm doing it | I don't know | "
    "hold on | at home | in the kitchen | thank you | Zembla open the door | one two three | 29 30 | "
    "1 2 3 4 5 6 7 8 9 10 | they're on the way | 102 degrees | 20 minutes | 317 555 0142 | 555 dash 0142 | "
    "it's a 20 minute drive | he had a triple bypass | por favor | he has a fever | "
    "no, no changes | 120 bpm | bluish green | Mhmm",
    es="por favor rápido | cómo lo hago | tiene 72 años | un momento | una ambulancia | en la cocina | "
    "uno dos tres cuatro | no sé | ya van en camino | 39 grados",
)


@pytest.mark.parametrize(("language", "text"), PLAIN)
def test_a_plain_address_is_the_answer_and_a_place(language, text):
    assert hear("location", text, language).answer == place(text, language) == text


@pytest.mark.parametrize(("language", "text"), POSSIBLE)
def test_what_may_be_an_address_is_kept_only_when_asked_for(language, text):
    assert (hear("location", text, language).answer, place(text, language)) == (text, None)


@pytest.mark.parametrize(("language", "text"), NEITHER)
def test_other_words_are_no_address(language, text):
    assert (hear("location", text, language).answer, place(text, language)) == (None, None)


@pytest.mark.parametrize("ask", ["location", "offer_update", "callback_number"])
@pytest.mark.parametrize(
    ("language", "text"),
    cases(
        en="please hurry we're at 12 Sample Street he can't breathe | he's choking Zembla Street | "
        "can barely breathe Zembla Road",
        es="calle Zembla doce, no respira",
    ),
)
def test_an_address_and_an_emergency_both_count(ask, language, text):
    meaning = hear(ask, text, language)
    assert meaning.emergency and place(text, language) == text
    assert ask != "location" or meaning.answer == text


def test_an_address_is_kept_beside_a_request_or_a_symptom():
    meaning = hear("location", "12 Sample Street, let me talk to a person")
    assert meaning.intent == "person" and meaning.answer.startswith("12 Sample Street")
    meaning = hear("location", "Zembla Road, and he has a fever")
    assert meaning.facts == {"fever": "yes"} and meaning.answer.startswith("Zembla Road")


def test_an_address_after_long_talk_is_not_cut_off():
    assert place("please hurry " * 40 + "it's 12 Sample Street").endswith("12 Sample Street")


@pytest.mark.parametrize(
    "text", ["8 Fever Court", "it's 12 Sample Street", "I am at 4 Cough Lane", "we are at 102 Blue Hill Road"]
)
def test_an_address_is_no_news_of_the_patient(text):
    meaning = hear("offer_update", text)
    assert (meaning.answer, meaning.facts, meaning.emergency) == (None, {}, None)


def test_news_beside_an_address_is_heard():
    meaning = hear("offer_update", "12 Sample Street and he's worse, he's vomiting")
    assert (meaning.answer, meaning.facts) == ("yes", {"vomiting": "yes"})


@pytest.mark.parametrize("text", ["4518 Sample Street apartment 204, 46299", "210 Zembla 46299"])
def test_an_address_is_no_telephone_number(text):
    assert hear("callback_number", text).answer is None


@pytest.fixture
def folder(tmp_path):
    shutil.copytree(DIALOGS / "phrases" / "en", tmp_path / "en")
    (tmp_path / "en" / "places.yaml").unlink()
    return tmp_path


def test_a_language_with_no_words_for_places_takes_any_words_but_symptoms(folder):
    phrases = load_phrases("en", folder)
    assert not phrases.own.lacks
    assert understand(phrases, "location", "the usual spot").answer == "the usual spot"
    assert understand(phrases, "location", "he has a fever").answer is None
    assert place_in(phrases, "12 Sample Street") is None


def test_places_in_another_file_are_refused(folder):
    (folder / "en" / "hints.yaml").write_text("format: 1\nplaces:\n  sure: here\n")
    with pytest.raises(InputError, match=r"hints\.yaml:2: 'places' goes in places\.yaml"):
        load_phrases("en", folder)
