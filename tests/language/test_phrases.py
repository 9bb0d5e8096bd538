import shutil

import pytest

from ivr.files import DIALOGS, InputError
from ivr.language import Meaning, hints, load_phrases, understand
from ivr.language.grammar import Grammar
from ivr.language.names import OTHER_QUESTIONS
from ivr.language.words import split
from ivr.triage.catalogue import shipped_facts

QUESTIONS = (*shipped_facts(), *OTHER_QUESTIONS)


def matches(pattern, text):
    grammar = Grammar()
    for name, words in {
        "opens": ".|and",
        "closes": ".",
        "soft": "really",
        "barrier": "not",
        "pet": "cat",
    }.items():
        grammar.add(f"<{name}>", words)
        grammar.classes.add(f"<{name}>")
    grammar.add("test:it", pattern)
    return "test:it" in grammar.find(split(text, {}))


@pytest.mark.parametrize(
    ("pattern", "match", "other"),
    [
        ("a (big|small)? <pet>", "a cat", "a red cat"),
        ("a big cat", "a really big cat", "a very big cat"),
        ("chok*", "choking", "artichoke"),
        ("a _ cat", "a red cat", "a cat"),
        ("lips .. blue", "lips are going very blue", "lips are not blue"),
        ("lips .. blue", "lips blue", "lips one two three four blue"),
        ("lips & blue", "blue all round his lips", "blue"),
        ("^ cat $", "dog and cat", "cat food"),
        ("^ cat", "cat", "dog cat"),
        ("cat !food", "cat", "cat food"),
        ("in <year>", "in 2014", "in 14"),
        ("años", "ANOS", "ano"),
    ],
)
def test_notation(pattern, match, other):
    assert matches(pattern, match)
    assert not matches(pattern, other)


@pytest.fixture
def folder(tmp_path):
    shutil.copytree(DIALOGS / "phrases" / "es", tmp_path / "es")
    return tmp_path


def test_a_phrase_added_to_a_file_is_heard(folder):
    with (folder / "es" / "hints.yaml").open("a") as file:
        file.write("facts:\n  cough: xyzzy\n")
    assert understand(load_phrases("es", folder), "cough", "xyzzy").answer == "yes"
    assert understand(load_phrases("es"), "cough", "xyzzy").answer is None


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("fact:\n  cough: a", "did you mean 'facts'"),
        ("facts:\n  couhg: a", "did you mean 'cough'"),
        ("facts:\n  cough: <relativ>", "did you mean '<relative>'"),
        ("facts:\n  cough: (a|b", "check the brackets"),
        ("facts:\n  cough: can't", "spell out contractions"),
        ("facts:\n  cough: a||b", "stray"),
        ("facts:\n  cough: .. a", "cannot begin"),
        ("facts:\n  cough:", "expected a phrase"),
        ("classes:\n  loop: a <loop>", "defined above its use"),
        ("classes:\n  relative: a", "already defined"),
        ("numbers:\n  many: a", "not a number"),
        ("days:\n  few: a", "range of days"),
        ("hints:\n  cough: yes, a bit", "no comma"),
    ],
)
def test_a_fault_is_reported_at_its_line(folder, lines, message):
    (folder / "es" / "words.yaml").write_text("format: 1\nclasses:\n  relative: tía\n", "utf-8")
    (folder / "es" / "context.yaml").write_text(f"format: 1\n{lines}\n")
    with pytest.raises(InputError, match=rf"context.yaml:[23]: .*{message}"):
        load_phrases("es", folder)


@pytest.mark.parametrize("language", ["en", "es"])
def test_a_shipped_language_is_understood_in_full(language):
    assert load_phrases(language).own.lacks == []


def test_a_language_that_misses_a_kind_of_emergency_is_understood_only_in_part(folder):
    path = folder / "es" / "emergencies.yaml"
    text = path.read_text("utf-8")
    path.write_text(text[: text.index("  ambulance:")], "utf-8")
    assert load_phrases("es", folder).own.lacks == ["emergencies:ambulance"]


def test_a_fault_in_an_agencys_weights_is_reported_at_its_line(folder):
    (folder / "es" / "weights.txt").write_text("# heading\nazul\tblue 12\nrojo\tpurple 3\n")
    with pytest.raises(InputError, match=r"weights.txt:3: expected a feature"):
        load_phrases("es", folder)


def test_an_unknown_language_is_named():
    with pytest.raises(InputError, match="unknown language 'fr'"):
        load_phrases("fr")


@pytest.mark.parametrize("language", ["en", "es"])
def test_every_hint_is_understood_at_its_question(language):
    phrases = load_phrases(language)
    for ask, words in phrases.own.hints.items():
        ask = ask if ask in QUESTIONS else "cough"
        assert [hint for hint in words if understand(phrases, ask, hint) == Meaning()] == []


@pytest.mark.parametrize("language", ["en", "es"])
def test_hints_fit_twilio_and_always_hold_the_requests(language):
    phrases = load_phrases(language)
    for ask in (*QUESTIONS, "offer_text"):
        assert set(phrases.own.hints["everywhere"]) <= set(hints(phrases, ask))
        assert len(hints(phrases, ask)) <= 60
    assert "no" in hints(phrases, "offer_text")
    assert "no" not in hints(phrases, "age")
