"""Calls with no new patient: an ambulance that was called already, a question, a bill, a wrong number."""

import pytest

from ivr.dialog import shipped_profiles
from ivr.simulator.line import DISPATCHERS, HIDDEN, TELEHEALTH
from tests.calling import ADDRESS, AFTER_ADVICE, MILD, call_and_talk, hold_until_answered, talk

WAITING = {"complaint": "6", "purpose": "1", "location": ADDRESS}


def result(line, call):
    return tuple(line.outcome(call)[field] for field in ("route", "urgency", "disposition"))


@pytest.mark.parametrize("profile", shipped_profiles())
@pytest.mark.parametrize("level", [0, 1])
@pytest.mark.parametrize(
    ("words", "asks", "outcome"),
    [
        (
            "where is my ambulance",
            {"got_worse", "offer_message"},
            ("dispatcher", "routine", "status_request"),
        ),
        (
            "can I take Nyquil with my blood pressure pills",
            {"anyone_ill", "offer_telehealth"},
            ("telehealth", "routine", "see_today"),
        ),
        ("cancel the ambulance", set(), ("dispatcher", "routine", "cancel_request")),
        ("I need to book an ambulance for Tuesday", {"anyone_ill"}, ("self_care", "routine", "information")),
        ("a question about my ambulance bill", {"anyone_ill"}, ("self_care", "routine", "information")),
        ("my neighbor's dog is barking", {"anyone_ill"}, ("self_care", "routine", "information")),
    ],
)
def test_words_that_state_a_purpose_go_straight_to_its_questions(
    new_line, profile, level, words, asks, outcome
):
    line = new_line(profile, level)
    call = line.call()
    asked = talk(call, {"complaint": words, "location": ADDRESS})
    assert set(asked[2:]) - {"cancelling", "location", "offer_repeat"} == asks
    assert result(line, call) == outcome and line.outcome(call)["callback_due"] == (
        outcome[0] == "telehealth"
    )
    assert ("call our office" in call.heard) == (outcome[0] == "self_care") and "wash" not in call.heard


def test_a_wrong_number_gets_only_a_goodbye(new_line):
    line = new_line()
    call = line.call()
    assert talk(call, {"complaint": "sorry, wrong number"}) == ["life_threat", "complaint", "anyone_ill"]
    assert "Goodbye" in call.prompt and "8 0 0" not in call.prompt and not line.outcome(call)["callback_due"]


def test_a_format_1_profile_does_not_give_out_the_sample_office_number(new_line, tmp_path):
    (tmp_path / "old.yaml").write_text("format: 1\nextends: indiana\n")
    call = call_and_talk(new_line(str(tmp_path / "old.yaml")), {"complaint": "6", "purpose": "4"})
    assert "contact our office" in call.heard and "0 1 0 1" not in call.heard


@pytest.mark.parametrize("level", [0, 1])
def test_a_medicine_question_is_offered_a_clinician_at_any_level(new_line, level):
    line = new_line(level=level)
    call = call_and_talk(line, {"complaint": "6", "purpose": "3", "offer_telehealth": "1"})
    assert call.partner.to == TELEHEALTH and result(line, call) == ("telehealth", "routine", "see_today")
    assert "stay home" not in call.heard


@pytest.mark.parametrize("purpose", "234")
@pytest.mark.parametrize("ill", "13")
def test_with_anyone_ill_the_call_goes_on_as_a_patients(new_line, purpose, ill):
    line = new_line()
    call = call_and_talk(
        line, {**MILD, "complaint": "6", "purpose": purpose, "anyone_ill": ill, "age": "70#"}
    )
    assert result(line, call) == ("dispatcher", "urgent", "ambulance")


def test_a_symptom_given_for_a_purpose_is_screened(new_line):
    call = call_and_talk(new_line(), {"complaint": "6", "purpose": "I have a fever"}, "age")
    assert call.ask == "age"


@pytest.mark.parametrize("complaint", ["I have a fever", "I broke my ankle"])
def test_a_bill_does_not_end_a_patients_call(new_line, complaint):
    line = new_line()
    call = call_and_talk(line, {"complaint": complaint}, "age")
    call.say("will I get a bill for the ambulance")
    assert call.ask == "age" and "purpose" not in line.outcome(call)["facts"]


@pytest.mark.parametrize("ask", ["life_threat", "age", "danger_signs", AFTER_ADVICE])
def test_an_ambulance_that_was_called_counts_at_any_time(new_line, ask):
    line = new_line()
    call = call_and_talk(line, until=ask)
    call.say("I already called an ambulance, where is it")
    talk(call)
    assert call.partner.to == DISPATCHERS[0] and line.outcome(call)["disposition"] == "status_request"
    assert line.outcome(call)["facts"]["life_threat"] == "no"


@pytest.mark.parametrize("profile", shipped_profiles())
@pytest.mark.parametrize(
    "answers",
    [
        {"complaint": "my husband has chest pain and I called an ambulance an hour ago, where is it"},
        {"complaint": "3", "caller": "I called an ambulance an hour ago, where is it"},
        {"complaint": "where is the ambulance, my baby is three weeks old with a fever"},
        {"danger_signs": "yes a stiff neck, I called the ambulance already"},
        {**WAITING, "got_worse": "no but now he has chest pain"},
        {**WAITING, "offer_message": "he's short of breath now"},
        {**WAITING, "cancelling": "1", "location": f"{ADDRESS}, and he has chest pain"},
    ],
)
def test_a_danger_never_becomes_a_routine_enquiry(new_line, profile, answers):
    line = new_line(profile)
    call = call_and_talk(line, {**MILD, "offer_message": "1", **answers})
    assert call.state == "joined" and result(line, call)[:2] == ("dispatcher", "urgent")


def test_a_danger_told_while_holding_for_news_moves_the_caller_up(new_line):
    line = new_line(rest=True)
    line.settle()
    call = call_and_talk(line, WAITING)
    call.say("he has a stiff neck and a rash now")
    assert line.outcome(call)["urgency"] == "urgent"


def test_a_patient_who_is_bound_for_staff_keeps_that_outcome(new_line):
    line = new_line()
    call = call_and_talk(line, {**MILD, "age": "70#"}, "location")
    call.say("I already called an ambulance")
    assert result(line, call) == ("dispatcher", "urgent", "ambulance")


@pytest.mark.parametrize(
    "words", ["and nearly called an ambulance", "I called an ambulance last week and they said it was flu"]
)
def test_an_ambulance_that_is_not_on_its_way_does_not_end_the_screening(new_line, words):
    assert "cancelling" not in talk(new_line().call(), {**MILD, "complaint": f"I have a fever, {words}"})


@pytest.mark.parametrize("words", ["cancel the ambulance she died", "cancel the ambulance, he's passed away"])
def test_a_death_is_no_routine_cancellation(new_line, words):
    assert call_and_talk(new_line(), {"complaint": words}).partner.heard.startswith("Emergency")


def test_an_injury_told_with_a_no_to_anyone_ill_reaches_a_person(new_line):
    answers = {**MILD, "complaint": "6", "purpose": "4", "anyone_ill": "no, just my leg is swollen and black"}
    assert call_and_talk(new_line(), {**answers, "fever": "2"}).state == "joined"


@pytest.mark.parametrize(
    ("answers", "urgency"),
    [({}, "urgent"), ({"gut_bleeding": "1"}, "emergency"), ({"neuro_signs": "3"}, "emergency")],
)
def test_a_patient_who_got_worse_is_sorted_and_not_screened(new_line, answers, urgency):
    line = new_line()
    call = call_and_talk(line, {**WAITING, "got_worse": "1", **answers})
    assert result(line, call)[:2] == ("dispatcher", urgency)
    assert "fever" not in line.outcome(call)["facts"] and "Have they had a drooping face" in call.heard


def test_unsure_about_cancelling_is_no(new_line):
    line = new_line()
    assert (
        line.outcome(call_and_talk(line, {**WAITING, "cancelling": "3"}))["disposition"] == "status_request"
    )


@pytest.mark.parametrize("rest", [False, True])
def test_a_status_request_can_be_left_as_a_message(new_line, rest):
    line = new_line(rest=rest)
    line.settle()
    call = call_and_talk(line, {**WAITING, "offer_message": "1"})
    outcome = line.outcome(call)
    assert call.state == "ended" and "9 1 1" in call.prompt and "can't say when" in call.heard
    assert (outcome["callback_due"], outcome["location"], outcome["urgency"]) == (True, ADDRESS, "routine")


@pytest.mark.parametrize("answers", [{"offer_message": ""}, {"offer_message": "1", "callback_number": ""}])
def test_a_message_that_is_not_agreed_or_cannot_be_returned_reaches_a_person(new_line, answers):
    assert call_and_talk(new_line(), WAITING | answers, caller=HIDDEN).partner.to == DISPATCHERS[0]


@pytest.mark.parametrize("ask", ["offer_message", "location"])
def test_getting_worse_is_never_left_as_a_message(new_line, ask):
    line = new_line()
    call = call_and_talk(line, {**WAITING, "offer_message": "1"}, ask)
    call.say("actually she is getting worse")
    talk(call, WAITING)
    assert call.state == "joined" and result(line, call) == ("dispatcher", "urgent", "got_worse")


def test_a_caller_who_holds_for_news_is_not_screened(new_line):
    line = new_line(rest=True)
    line.settle()
    call = call_and_talk(line, WAITING)
    call.say(ADDRESS)
    assert call.ask == "offer_update"
    hold_until_answered(line, call)
    assert call.state == "joined"
