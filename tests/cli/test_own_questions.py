"""`ivr call`, `ivr test`, `ivr simulate` and the demo, with a profile's own questions and languages."""

import json
import re
from pathlib import Path
from random import Random

import pytest
from click.testing import CliRunner

from ivr.cli import main, simulate
from ivr.dialog import load_profile
from ivr.simulator.crowd import callers
from ivr.simulator.crowd.calls import place_call
from ivr.simulator.demo.past import invent_call
from tests.county import county

CONVERSATION = """\
format: 2
profile: county.yaml
turns:
  - life_threat: 9
  - choose_language: 3
  - complaint: 1
  - age: 40#
  - fever: 1
  - county_risks: 2
  - days_ill: 2#
  - pain: 1
otherwise: 2
outcome:
  route: self_care
  language: vi
  facts: {takes_thinner: no, days_ill: 2, pain: none}
"""


@pytest.fixture(autouse=True)
def profile(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return county(tmp_path)


def ivr(*arguments, typed=""):
    result = CliRunner().invoke(main, arguments, input=typed, catch_exceptions=False)
    return result.exit_code, " ".join(result.output.replace("│", "").split())


def play(text):
    Path("call.yaml").write_text(text)
    return ivr("test", "call.yaml")


def test_a_file_answers_a_menu_of_languages_a_list_a_number_and_a_choice():
    assert play(CONVERSATION) == (0, "ok call.yaml 1 passed, 0 failed")


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("county_risks", "county_risk", 9, "did you mean 'county_risks'"),
        ("days_ill: 2,", "days: 2,", 16, "unknown fact 'days'"),
        ("days_ill: 2,", "days_ill: 99,", 16, "from 0 to 60"),
        ("pain: none", "pain: dull", 16, "one of none, mild, severe"),
        ("language: vi", "language: ko", 15, "unknown language 'ko'"),
        ("county.yaml", "indiana", 9, "unknown question 'county_risks'"),
        ("county.yaml", "nowhere.yaml", 2, "nowhere.yaml"),
        ("county_risks: 2", "takes_thinner: 2", 9, "expected the question takes_thinner"),
    ],
)
def test_a_fault_names_its_line(old, new, line, message):
    code, output = play(CONVERSATION.replace(old, new))
    assert code == 1
    assert re.search(rf"call.yaml(:|, line ){line}\b", output)
    assert message in output


def test_a_choice_called_none_is_not_met_by_a_fact_that_was_never_asked():
    text = "format: 2\nprofile: county.yaml\nturns: []\notherwise: 1\noutcome: {facts: {pain: none}}"
    assert "expected pain: none but got pain: not known" in play(text)[1]


def test_the_manuals_example_of_a_list_passes():
    manual = (Path(__file__).parents[2] / "docs" / "testing.md").read_text("utf-8")
    example = re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL)[1]
    assert play(example.replace("my-county", "county")) == (0, "ok call.yaml 1 passed, 0 failed")


def test_a_call_in_a_third_language_shows_its_list_and_can_be_saved(profile, new_line):
    answers = {"complaint": "1", "age": "40#", "fever": "1", "days_ill": "9#"}
    typed, call = ["9", "3"], new_line(profile).call()
    for keys in typed:
        call.press(keys)
    while call.state == "listening":
        typed.append(answers.get(call.ask, "2"))
        call.press(typed[-1])
    code, output = ivr("call", "--profile", profile, "--save", "saved.yaml", typed="\n".join(typed))
    assert code == 0
    for shown in (
        "3 [choose_language]",
        "2 [county_risks: takes_thinner, recent_fall]",
        "Route telehealth",
        "days_ill=9",
    ):
        assert shown in output
    assert "language: vi" in Path("saved.yaml").read_text()
    assert ivr("test", "saved.yaml")[0] == 0


def test_a_calls_summary_says_that_urgent_self_care_goes_to_a_dispatcher():
    _, output = ivr("call", typed="no\nmy son has a fever\n3#\nno, but he has chest pain\n" + "2\n" * 30)
    assert "Route dispatcher (self_care by the rules, but urgent)" in output


@pytest.mark.parametrize("manner", ["keys", "text"])
def test_simulated_callers_answer_every_kind_of_question(profile, new_line, monkeypatch, manner):
    monkeypatch.setattr(callers, "OTHER_LANGUAGE", 0.4)
    line = new_line(profile)
    own = line.service.profile
    crowd = [callers.Caller(1, number, (manner,), own) for number in range(40)]
    for caller in crowd[::3]:
        caller.facts["recent_fall"] = "yes"
    judged = [place_call(line, own, 1, caller, None) for caller in crowd]
    assert not {"under_triaged", "lost"} & {call.verdict for call in judged}
    right = [call for call in judged if call.verdict == "right"]
    assert len(right) >= 34
    assert {call.result["language"] for call in right} == {"en", "es", "vi"}
    asked = {exchange.question for call in right for exchange in call.exchanges}
    assert asked >= {"choose_language", "county_risks", *own.facts.own}
    for call in right:
        recorded = {fact: value for fact, value in call.result["facts"].items() if fact in own.facts.own}
        # A caller who hedges a no twice is recorded as unsure.
        hedged = {(fact, "unsure") for fact, value in call.caller.facts.items() if value == "no"}
        assert recorded.items() <= call.caller.facts.items() | hedged


def test_simulate_takes_a_profile_with_no_set_up(profile, monkeypatch):
    monkeypatch.setattr(simulate, "_time_speech", lambda line: "counting words")
    summary = json.loads(ivr("simulate", "--profile", profile, "--calls", "10", "--json")[1])
    assert (summary["profile"], summary["under_triaged"], summary["lost"]) == ("county", 0, 0)


def test_the_demos_past_calls_hold_the_profiles_own_facts(profile):
    own, random = load_profile(profile), Random(1)
    assert {fact for _ in range(30) for fact in invent_call(own, 1, random, 0).facts} >= set(own.facts.own)


def test_the_recogniser_expects_a_yes_or_a_number_at_own_questions_too(profile, new_line):
    heard_as = new_line(profile).heard_as
    asks = ("county_risks", "has_dog", "days_ill", "complaint")
    assert [heard_as(ask) for ask in asks] == ["yes_no", "yes_no", "age", "complaint"]
