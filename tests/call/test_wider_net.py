"""What no caller may be sent home with, and the last question, which catches the rest."""

import pytest

from ivr.dialog import shipped_profiles
from ivr.simulator.line import DISPATCHERS, TELEHEALTH
from tests.calling import ADDRESS, AFTER_ADVICE, ELDERLY, MILD, call_and_talk, reply, talk

FEVER = {"complaint": "I have a fever and a cough", "age": "42", "location": ADDRESS}


@pytest.mark.parametrize("profile", ["indiana", "east-of-england"])
@pytest.mark.parametrize(
    ("words", "route", "urgency"),
    [
        ("I had a baby last week", "dispatcher", "urgent"),
        ("I had surgery on Monday", "dispatcher", "urgent"),
        ("I missed dialysis", "telehealth", "routine"),
        ("just back from Nigeria", "dispatcher", "urgent"),
        ("my sugar is 450", "telehealth", "routine"),
        ("no wet nappy for 10 hours", "dispatcher", "urgent"),
        ("my pulse ox says 80", "dispatcher", "emergency"),
        ("my oxygen is 91", "dispatcher", "emergency"),
        ("my oxygen is 94", "dispatcher", "urgent"),
        ("my oxygen is 97", "self_care", "routine"),
        ("the whole house has it since the furnace broke", "dispatcher", "emergency"),
    ],
)
def test_what_is_said_beside_a_fever_counts(new_line, profile, words, route, urgency):
    line = new_line(profile)
    outcome = line.outcome(call_and_talk(line, {**MILD, "complaint": f"I have a fever, {words}"}))
    assert (outcome["route"], outcome["urgency"]) == (route, urgency)


def test_a_better_reading_does_not_undo_a_worse_one(new_line):
    line = new_line()
    answers = {
        **FEVER,
        "complaint": "I have a fever and my oxygen is 94",
        "neuro_signs": "no, my oxygen is 98",
    }
    assert line.outcome(call_and_talk(line, answers))["facts"]["oxygen"] == 94


@pytest.mark.parametrize("profile", shipped_profiles())
@pytest.mark.parametrize("answer", ["1", "yes"])
def test_a_yes_about_self_harm_is_transferred_at_once_with_the_crisis_line(new_line, profile, answer):
    line = new_line(profile)
    call = call_and_talk(line, MILD, "self_harm")
    reply(call, answer)
    assert call.partner.to == DISPATCHERS[0] and "self-harm" in call.partner.heard
    assert "at any hour" in call.prompt and line.outcome(call)["urgency"] == "emergency"


def test_a_toddler_who_swallowed_something_hears_no_crisis_line(new_line):
    call = call_and_talk(new_line(), {**MILD, "caller": "2", "age": "3#", "poisoning": "1"})
    assert call.partner.heard.startswith("Emergency") and "crisis" not in call.heard


def test_a_caller_who_goes_silent_at_a_sorting_question_keeps_what_the_rules_gave(new_line):
    line = new_line()
    call = call_and_talk(line, {**FEVER, "age": "71"}, "neuro_signs")
    assert line.outcome(call)["route"] == "dispatcher"
    for _ in range(3):
        call.wait()
    assert (line.outcome(call)["disposition"], line.outcome(call)["urgency"]) == ("ambulance", "urgent")


def test_chest_pain_that_is_first_mentioned_on_hold_is_sorted(new_line):
    line = new_line(rest=True)
    line.settle()
    call = call_and_talk(line, ELDERLY)
    call.say(f"{ADDRESS}, and I have chest pain")
    assert call.ask == "cardiac_signs"
    call.press("1")
    assert line.outcome(call)["urgency"] == "emergency"


@pytest.mark.parametrize(
    ("first", "complaint", "said_back"),
    [
        ([], "I have a fever", "I've noted a fever. Is anything else wrong"),
        ([], "I have a cough, a fever and a sore throat", "I've noted a fever, a cough and a sore throat."),
        (["9"], "tengo tos y fiebre", "Anoté fiebre y tos."),
    ],
)
def test_the_last_question_says_back_the_symptoms(new_line, first, complaint, said_back):
    call = new_line().call()
    for answer in first:
        reply(call, answer)
    talk(call, {**MILD, "complaint": complaint}, "other_problem")
    assert said_back in call.prompt
    call.press("*")
    assert call.ask == "other_problem" and said_back in call.prompt


@pytest.mark.parametrize("answer", ["2", "no", "no, that's all", "no, just the fever and the cough"])
def test_a_clear_no_at_the_last_question_gets_home_care(new_line, answer):
    line = new_line()
    assert line.outcome(call_and_talk(line, {**FEVER, "other_problem": answer}))["route"] == "self_care"


@pytest.mark.parametrize(
    "answer",
    [
        "1",
        "3",
        "yes",
        "I don't know",
        "no, but one calf is twice the size",
        "no, just a headache",
        "purple teapot",
    ],
)
def test_anything_else_at_the_last_question_gets_a_clinician(new_line, answer):
    line = new_line()
    call = call_and_talk(line, {**FEVER, "other_problem": answer, "offer_telehealth": "1"})
    assert call.partner.to == TELEHEALTH and "at home" not in call.heard
    assert answer.isdigit() or line.outcome(call)["quotes"]["other_problem"] == answer


@pytest.mark.parametrize(
    ("words", "urgency"), [("my neck has gone stiff", "urgent"), ("my face is drooping", "emergency")]
)
def test_words_at_the_last_question_can_raise_the_outcome_further(new_line, words, urgency):
    line = new_line()
    outcome = line.outcome(call_and_talk(line, {**FEVER, "other_problem": words}))
    assert (outcome["route"], outcome["urgency"]) == ("dispatcher", urgency)


def test_a_no_that_was_heard_badly_at_the_last_question_is_asked_again(new_line):
    call = call_and_talk(new_line(), FEVER, "other_problem")
    call.say("no", 0.2)
    assert call.ask == "other_problem"


def test_a_format_1_profile_asks_the_wider_net_singly_and_the_last_question(new_line, tmp_path):
    (tmp_path / "old.yaml").write_text("format: 1\nextends: indiana\n")
    call = new_line(str(tmp_path / "old.yaml")).call()
    asked = talk(call, FEVER, AFTER_ADVICE)
    newer = ["self_harm", "poisoning", "recent_hospital", "tropical_travel", "dehydrated"]
    newer += ["kidney_liver_disease", "lingering", "other_problem"]
    assert [ask for ask in asked if ask in newer] == newer and "From your answers" in call.prompt


@pytest.mark.parametrize("ask", ["danger_signs", "lately", AFTER_ADVICE])
@pytest.mark.parametrize("words", ["no but my calf is swollen", "no but it burns when I pee"])
def test_another_problem_told_at_any_other_question_is_not_dropped(new_line, ask, words):
    line = new_line()
    call = call_and_talk(line, FEVER, ask)
    call.say(words)
    talk(call)
    outcome = line.outcome(call)
    assert (outcome["route"], outcome["quotes"]["other_problem"]) == ("telehealth", words)


@pytest.mark.parametrize(
    "words", ["no, none of those", "no nothing like that", "no I haven't had any surgery"]
)
def test_a_wordy_no_is_no_other_problem(new_line, words):
    line = new_line()
    assert line.outcome(call_and_talk(line, {**FEVER, "lately": words}))["route"] == "self_care"


def test_carrying_on_remembers_a_yes_to_a_list(new_line):
    line = new_line()
    first = call_and_talk(line, FEVER, "lately")
    first.press("1")
    first.press("2")
    first.hang_up()
    assert line.outcome(call_and_talk(line, {"offer_resume": "1"}))["route"] == "telehealth"


@pytest.mark.parametrize("words", ["no, nada de eso", "no, thank goodness"])
def test_a_relieved_no_at_the_last_question_is_a_no(new_line, words):
    line = new_line()
    assert line.outcome(call_and_talk(line, {**FEVER, "other_problem": words}))["route"] == "self_care"


def test_going_back_keeps_another_problem_that_was_told_in_passing(new_line):
    line = new_line()
    call = call_and_talk(line, FEVER, "lately")
    call.say("no but my calf is swollen")
    call.press("8")
    talk(call)
    assert line.outcome(call)["route"] == "telehealth"
