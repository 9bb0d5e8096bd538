"""The example in docs/profiles.md runs as it stands."""

import html
import json
import re
from pathlib import Path

import pytest
from click.testing import CliRunner

from ivr.cli import main
from tests.calling import MILD, talk
from tests.profiles import patient

MANUAL = Path(__file__).parents[1] / "docs" / "profiles.md"
NOTE = "Possible measles. Wear an N95 mask, and warn the hospital before you arrive."
WELL = {"measles_rash": "no", "measles_travel": "no", "has_oximeter": "no"}


def block_under(heading):
    return re.search(r"```yaml\n(.*?)```", MANUAL.read_text("utf-8").partition(heading)[2], re.DOTALL)[1]


@pytest.fixture(autouse=True)
def pasted(tmp_path, monkeypatch):
    (tmp_path / "lake.yaml").write_text(block_under("## A worked example"), "utf-8")
    monkeypatch.chdir(tmp_path)


def ivr(*words, typed=None):
    result = CliRunner().invoke(main, words, input=typed, catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.stdout


def test_it_is_proved_with_its_four_facts():
    def facts_at_level_1(output):
        return int(re.search(r"^ +1 +(\d+) ", output, re.MULTILINE)[1])

    output = ivr("check", "lake.yaml")
    assert "Proved" in output and output.count("Warning") == 3 == len(re.findall("Warning.*sample", output))
    assert "Own facts: measles_rash, measles_travel, has_oximeter, oximeter_reading." in output
    assert facts_at_level_1(output) == facts_at_level_1(ivr("check", "indiana")) + 4


@pytest.mark.parametrize(
    ("answers", "disposition", "reason"),
    [
        ({}, "home_care", "can be cared for at home"),
        ({"measles_rash": "yes"}, "home_care", "can be cared for at home"),
        ({"measles_rash": "yes", "measles_travel": "yes"}, "normal_protocol", "Possible measles"),
        ({"has_oximeter": "yes", "oximeter_reading": 92}, "home_care", "can be cared for at home"),
        ({"has_oximeter": "yes", "oximeter_reading": 91}, "ambulance", "oximeter reading: 91"),
        ({"has_oximeter": "yes", "oximeter_reading": "unsure"}, "ambulance", "oximeter reading: unsure"),
    ],
)
def test_decide(answers, disposition, reason):
    line = {"profile": "lake.yaml", "facts": patient("fever") | WELL | answers}
    outcome = json.loads(ivr("decide", typed=json.dumps(line)))
    assert outcome["disposition"] == disposition and reason in str(outcome["reasons"])


@pytest.mark.parametrize(("language", "text"), [("en", "I have red spots"), ("es", "tengo manchas rojas")])
def test_its_trigger_words_give_the_complaint_and_the_fact(language, text):
    line = {"ask": "complaint", "text": text, "language": language}
    meaning = json.loads(ivr("understand", "--profile", "lake.yaml", typed=json.dumps(line)))
    assert (meaning["answer"], meaning["facts"]["measles_rash"]) == ("sick", "yes")


def test_the_review_document():
    ivr("profile", "review", "lake.yaml")
    page = html.unescape(Path("lake-review.html").read_text("utf-8"))
    sections = dict(re.findall(r'<section id="([\w-]+)">(.*?)</section>', page, re.DOTALL))
    assert "passes its checks" in page
    for words in ("a whole number from 50 to 100", "rash, red spots", "¿Qué nivel de oxígeno marca?"):
        assert words in sections["questions"]
    assert "has an oximeter; oximeter reading under 92" in sections["changes"]
    assert "fever and spreading rash and abroad in the last 3 weeks" in sections["flow"]
    assert "then asks about “oximeter reading”" in sections["calls"]
    assert NOTE in sections["told"]


def call(new_line, answers, first=()):
    line = new_line("lake.yaml")
    leg = line.call()
    for key in first:
        leg.press(key)
    return talk(leg, MILD | answers), leg.heard, line.outcome(leg)


def test_a_call_with_possible_measles_warns_the_crew(new_line):
    asked, heard, outcome = call(new_line, {"measles_rash": "1", "measles_travel": "1"})
    assert "Do you have a rash that is spreading?" in heard
    assert "measles_travel" in asked and "oximeter_reading" not in asked
    assert outcome["route"] == "dispatcher" and {"to": "crew", "text": NOTE} in outcome["notes"]


def test_a_call_in_spanish_with_a_low_reading_gets_an_ambulance(new_line):
    _, heard, outcome = call(new_line, {"has_oximeter": "1", "oximeter_reading": "88#"}, first=["9"])
    assert "¿Qué nivel de oxígeno marca?" in heard and outcome["facts"]["oximeter_reading"] == 88
    assert outcome["disposition"] == "ambulance" and NOTE not in str(outcome["notes"])


def test_a_caller_who_opens_with_a_rash_is_asked_what_the_note_needs(new_line):
    asked, _, outcome = call(new_line, {"complaint": "I have a rash", "measles_travel": "1"})
    assert "measles_travel" in asked and {"to": "crew", "text": NOTE} in outcome["notes"]


def test_the_example_of_a_new_complaint_is_proved_once_it_has_wording():
    start = "format: 2\nextends: indiana\nlanguages: {es: none}\n"
    wording = "wording: {en: {toothache: Is it a toothache., injury: Which injury is it.}}"
    Path("teeth.yaml").write_text(start + block_under("### A new complaint") + wording)
    assert "Proved" in ivr("check", "teeth.yaml")
