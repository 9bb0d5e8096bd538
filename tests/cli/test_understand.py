import json

import pytest
from click.testing import CliRunner

from ivr.cli import main
from tests.dialog.fixtures import county, with_third_language


def run(*lines):
    text = "\n".join(line if isinstance(line, str) else json.dumps(line) for line in lines)
    result = CliRunner().invoke(main, ["understand"], input=text)
    assert result.exit_code == 0, result.output
    return [json.loads(line) for line in result.stdout.splitlines()]


def test_words_to_meaning():
    assert run({"ask": "fever", "text": "yeah, and a cough"}) == [
        {
            "answer": "yes",
            "intent": None,
            "emergency": False,
            "facts": {"cough": "yes"},
            "heard": "yeah, and a cough",
            "emergency_kind": None,
            "emergency_words": None,
            "quotes": {"cough": "and a cough"},
            "language": None,
            "asked_if_robot": False,
        }
    ]


def test_an_emergency_in_spanish():
    [meaning] = run({"ask": "age", "text": "no respira", "language": "es-US"})
    assert (meaning["emergency"], meaning["emergency_kind"]) == (True, "not_breathing")


def test_numbers_empty_text_confidence_and_extra_keys():
    lines = run(
        {"ask": "Age", "text": 81, "label": "mine"},
        {"ask": "age", "text": ""},
        {"ask": "cough", "text": "no", "confidence": "0.1"},
    )
    assert [line["answer"] for line in lines] == [81, None, None]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("{", "not JSON"),
        ({"text": "yes"}, '"ask" is missing'),
        ({"ask": "fevre", "text": "yes"}, "did you mean 'fever'"),
        ({"ask": 3, "text": "yes"}, '"ask" must be text'),
        ({"ask": "fever+age", "text": "yes"}, "unknown item of a list 'age'"),
        ({"ask": "fever+", "text": "yes"}, "unknown item of a list ''"),
        ({"ask": "fever", "text": "yes", "profile": "indianna"}, "did you mean 'indiana'"),
        ({"ask": "fever", "text": "yes", "profile": 3}, '"profile" must be text'),
        ({"ask": "fever"}, 'give "text"'),
        ({"ask": "fever", "text": ["yes"]}, 'give "text"'),
        ({"ask": "fever", "text": "yes", "audio": "a.wav"}, "either"),
        ({"ask": "fever", "text": "yes", "language": "fr"}, "unknown language"),
        ({"ask": "fever", "text": "yes", "langauge": "es"}, "did you mean 'language'"),
        ({"ask": "fever", "text": "yes", "confidence": 80}, "from 0 to 1"),
        ({"ask": "fever", "text": "a " * 60_000}, "too long"),
        ({"ask": "fever", "audio": "missing.wav"}, "missing.wav"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_line_names_its_cause_and_the_rest_go_on(line, cause):
    bad, good = run(line, {"ask": "fever", "text": "no"})
    assert cause in bad["error"]
    assert good["answer"] == "no"


def test_a_list_is_answered_as_a_whole_and_its_items_by_name():
    denied, named = run({"ask": "fever+cough", "text": "no"}, {"ask": "Fever + cough", "text": "a cough"})
    assert (denied["answer"], denied["facts"]) == ("no", {})
    assert (named["answer"], named["facts"]) == ("yes", {"cough": "yes"})


@pytest.mark.parametrize(
    ("ask", "text", "answer", "facts"),
    [
        ("fever", "yes, and I take warfarin", "yes", {"takes_thinner": "yes"}),
        ("days_ill", "six", 6, {}),
        ("pain", "it's agony", "severe", {}),
        ("county_risks", "I'm on warfarin", "yes", {"takes_thinner": "yes"}),
        ("takes_thinner+recent_fall", "no", "no", {}),
    ],
)
def test_a_profiles_own_questions(tmp_path, ask, text, answer, facts):
    [meaning] = run({"profile": str(county(tmp_path / "Ours")), "ask": ask, "text": text})
    assert (meaning["answer"], meaning["facts"]) == (answer, facts)


def test_a_profiles_own_languages(tmp_path):
    line = {"profile": str(with_third_language(tmp_path, phrases="yes: oui")), "ask": "fever", "text": "oui"}
    french, spanish = run({**line, "language": "fr-CA"}, {**line, "language": "es"})
    assert french["answer"] == "yes"
    assert "unknown language 'es'; use one of: en, fr" in spanish["error"]
