"""A profile's own facts and lists, on the phone."""

import itertools
from pathlib import Path

import pytest

from tests.calling import ELDERLY, MILD, call_and_talk, post, talk

COUNTY = Path(__file__).with_name("county.yaml")
WELL = {**MILD, "days_ill": "2#", "pain": "1"}
RISKS = ["takes_thinner", "recent_fall", "on_dialysis"]


@pytest.fixture
def line(new_line):
    return new_line(str(COUNTY))


def items(call):
    return call.gather.query.get("facts", "").split(",")


@pytest.mark.parametrize(
    ("answers", "route"),
    [
        ({}, "self_care"),
        ({"days_ill": "5#"}, "self_care"),
        ({"days_ill": "6#"}, "telehealth"),
        ({"days_ill": "8"}, "telehealth"),
        ({"days_ill": "a week"}, "telehealth"),
        ({"days_ill": "a couple of days"}, "self_care"),
        ({"days_ill": "since yesterday"}, "self_care"),
        ({"days_ill": "more than a week"}, "telehealth"),
        ({"days_ill": "I don't know"}, "telehealth"),
        ({"days_ill": "five or six days"}, "dispatcher"),
        ({"days_ill": "61#"}, "dispatcher"),
        ({"days_ill": "0"}, "dispatcher"),
        ({"pain": "3"}, "telehealth"),
        ({"pain": "it's mild"}, "self_care"),
        ({"pain": "mild, thanks"}, "self_care"),
        *(
            ({"pain": words}, "dispatcher")
            for words in ("not severe", "worse than mild", "more than mild", "it was mild, now it's awful")
        ),
        ({"days_ill": "two days but on and off for ages"}, "dispatcher"),
        ({"complaint": "a fever, and I'm on warfarin"}, "telehealth"),
        ({"complaint": "a fever, and I'm not on blood thinners"}, "self_care"),
        ({"complaint": "a fever, and I was on warfarin years ago"}, "self_care"),
        ({"complaint": "a fever, and I'm in agony"}, "telehealth"),
        ({"complaint": "a fever, I've been ill 9 days"}, "telehealth"),
    ],
)
def test_an_own_fact_decides_by_key_by_word_and_in_passing(line, answers, route):
    assert line.outcome(call_and_talk(line, {**WELL, **answers}))["route"] == route


def test_a_reassuring_number_said_in_passing_is_still_asked(line):
    assert "days_ill" in talk(line.call(), {**WELL, "complaint": "a fever, I've been ill 2 days"})


def test_an_own_fact_can_be_the_complaint(line):
    call = call_and_talk(line, {"complaint": "it was a rattlesnake"})
    assert (line.outcome(call)["urgency"], "bitten by a snake" in call.partner.heard.lower()) == (
        "emergency",
        True,
    )


def test_a_choice_missed_is_asked_again_with_its_keys(line):
    call = call_and_talk(line, WELL, "pain")
    call.say("purple")
    assert call.prompt.endswith("For none, press 1. For mild, press 2. For severe, press 3.")


@pytest.mark.parametrize(("key", "noted"), [("1", True), ("3", True), ("2", False)])
def test_a_note_asks_its_question_only_of_those_whom_staff_will_see(line, key, noted):
    assert "has_dog" not in talk(line.call("+13175550160"), WELL)
    notes = line.outcome(call_and_talk(line, {**ELDERLY, "has_dog": key}))["notes"]
    assert any("dog" in note["text"] for note in notes) == noted


def test_a_list_plays_to_its_end_and_a_no_denies_each_item(line):
    call = call_and_talk(line, WELL, "county_risks")
    assert items(call) == RISKS and call.prompt.startswith("Do you take a blood thinner, have dialysis")
    twiml = call.webhooks[-1].text
    assert twiml.index("blood thinner, have") < twiml.index("<Gather")
    assert not set(RISKS) & set(talk(call, WELL))
    assert [line.outcome(call)["facts"][fact] for fact in RISKS] == ["no"] * 3


def test_naming_an_item_makes_it_yes_and_leaves_the_rest_open(line):
    call = call_and_talk(line, {**WELL, "county_risks": "yes, warfarin"})
    assert [line.outcome(call)["facts"].get(fact) for fact in RISKS] == ["yes", None, None]


@pytest.mark.parametrize("answer", ["1", "3", "", "purple", "no I didn't fall", "no thinner"])
def test_a_bare_yes_an_unsure_or_a_miss_leads_to_the_items_as_far_as_they_matter(line, answer):
    asked = talk(line.call(), {**WELL, "county_risks": answer, "recent_fall": "1"})
    assert [ask for ask in asked if ask in ("county_risks", *RISKS)] == ["county_risks", *RISKS[:2]]


def test_a_no_that_goes_on_to_tell_of_a_fall_gets_a_clinician(line):
    call = call_and_talk(line, {**WELL, "county_risks": "no, I fell this morning"})
    assert line.outcome(call)["route"] == "telehealth"


@pytest.mark.parametrize(("answer", "other", "route"), [("1", "yes", "telehealth"), ("3", "no", "self_care")])
def test_a_bare_yes_and_then_no_to_every_item_is_another_problem(line, answer, other, route):
    outcome = line.outcome(call_and_talk(line, {**WELL, "county_risks": answer}))
    assert (outcome["facts"].get("other_problem"), outcome["route"]) == (other, route)


def test_a_yes_to_a_list_of_emergencies_transfers_at_once(line):
    call = call_and_talk(line, WELL, "outdoors")
    assert call.prompt == "Do you have any of these? A snake bite. A lightning strike."
    call.press("1")
    assert (call.state, line.outcome(call)["urgency"]) == ("joined", "emergency")


def test_going_back_returns_to_the_whole_list(line):
    call = call_and_talk(line, WELL, "county_risks")
    call.press("1")
    call.press("8")
    assert (call.ask, items(call)) == ("county_risks", RISKS)
    call.press("2")
    call.say("go back")
    assert (call.ask, items(call)) == ("county_risks", RISKS)


@pytest.mark.parametrize("turned_off", ["format: 2\nlists: none", "format: 1"])
def test_a_patient_gets_the_same_with_lists_as_without(new_line, line, tmp_path, turned_off):
    (tmp_path / "singly.yaml").write_text(f"{turned_off}\nextends: {COUNTY}\n")
    singly = new_line(str(tmp_path / "singly.yaml"))
    for number, keys in enumerate(itertools.product("12", repeat=3)):
        answers = {**WELL, **dict(zip(RISKS, keys, strict=True)), "county_risks": min(keys)}
        calls = [each.call(f"+1317555015{number}") for each in (line, singly)]
        assert ["county_risks" in talk(call, answers) for call in calls] == [True, False]
        assert line.outcome(calls[0])["route"] == singly.outcome(calls[1])["route"]


def test_an_emergency_in_a_late_answer_to_a_list_is_heard(line):
    call = call_and_talk(line, WELL, "county_risks")
    path = call.gather.action.removeprefix(line.service.settings.public_url)
    call.press("2")
    post(line, path, CallSid=call.sid, SpeechResult="he is not breathing")
    assert line.outcome(call)["urgency"] == "emergency"


@pytest.mark.parametrize(
    "words",
    [
        "nope",
        "no I don't",
        "no, none of those",
        "neither",
        "no to all",
        "no, nothing like that",
        "no I don't have any of those",
        "no thank you",
        "not at all",
        "no ma'am",
        "no I haven't",
    ],
)
def test_a_no_that_stands_by_itself_denies_the_whole_list(line, words):
    assert not set(RISKS) & set(talk(line.call(), {**WELL, "county_risks": words}))


def test_a_named_item_can_be_withdrawn(line):
    call = call_and_talk(line, {**WELL, "county_risks": "warfarin"}, "offer_telehealth")
    call.press("8")
    assert (call.ask, items(call)) == ("county_risks", RISKS)


def test_staff_are_told_of_a_bare_yes_that_nothing_explained(line):
    call = call_and_talk(line, {**WELL, "county_risks": "1", "recent_fall": "0"})
    assert "said yes to fell in the last day or on dialysis" in call.partner.heard


@pytest.mark.parametrize(("key", "route"), [("1", "self_care"), ("2", "telehealth")])
def test_a_bare_yes_is_followed_up_though_the_rules_need_no_more(new_line, tmp_path, key, route):
    both = "{rule: Both, when: {all: [{route: self_care}, headache, diarrhea]}, then: {route: clinician}}"
    (tmp_path / "own.yaml").write_text(
        f"format: 2\nextends: indiana\nlists: {{two: [headache, diarrhea]}}\nadjustments: [{both}]\n"
    )
    line = new_line(str(tmp_path / "own.yaml"))
    assert line.outcome(call_and_talk(line, {**MILD, "two": "1", "diarrhea": key}))["route"] == route


@pytest.mark.parametrize("answer", ["0", "", None])
def test_a_call_that_ends_at_a_notes_question_keeps_its_assessment(line, answer):
    call = call_and_talk(line, ELDERLY, "has_dog")
    call.hang_up() if answer is None else talk(call, {"has_dog": answer})
    assert line.outcome(call)["disposition"] == "ambulance"


@pytest.mark.parametrize("ask", ["life_threat", "outdoors"])
def test_a_key_that_means_an_emergency_counts_though_it_comes_with_the_hang_up(line, ask):
    call = call_and_talk(line, WELL, ask)
    path = call.gather.action.removeprefix(line.service.settings.public_url)
    post(line, path, CallSid=call.sid, Digits="1", CallStatus="completed")
    assert (line.outcome(call)["urgency"], line.outcome(call)["callback_due"]) == ("emergency", True)


@pytest.mark.parametrize(("too_weak", "urgency"), [("3", "emergency"), ("2", "urgent")])
def test_a_list_neither_hides_nor_adds_a_question_that_counts_when_stated(
    new_line, tmp_path, too_weak, urgency
):
    rules = """format: 2
extends: indiana
order: [too_weak, vomiting_repeated, immune_weak, ill_contact]
adjustments:
  - {rule: Contact, when: {stated: ill_contact}, then: {urgency: emergency}}
  - {rule: Ask, when: {all: [too_weak, ill_contact]}, then: {priority: 1}}
"""
    lists = (
        "lists: {course: none, risks: [vomiting_repeated, immune_weak]}\nwording: {en: {risks: Any risks}}"
    )
    answers = {**MILD, "risks": "I'm on chemo", "immune_weak": "1", "too_weak": too_weak, "ill_contact": "1"}
    for name, more in (("singly", "lists: none"), ("listed", lists)):
        (tmp_path / f"{name}.yaml").write_text(f"{rules}{more}\n")
        line = new_line(str(tmp_path / f"{name}.yaml"))
        assert line.outcome(call_and_talk(line, answers))["urgency"] == urgency


def test_staff_are_not_told_of_a_number_that_was_never_asked(line):
    call = call_and_talk(line, {**WELL, "county_risks": "warfarin"})
    assert line.outcome(call)["reasons"][-1] == "Some patients need a clinician (takes a blood thinner)"
