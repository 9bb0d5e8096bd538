"""How a caller's own words steer the call."""

import pytest

from ivr.simulator.line import HIDDEN
from tests.calling import AFTER_ADVICE, MILD, call_and_talk, listed, talk


def test_several_facts_at_once_are_kept_with_their_words_and_not_asked_again(new_line):
    line = new_line()
    call = call_and_talk(line, until="complaint")
    call.say("My mum's 81, she's got a temperature and a cough")
    asked = talk(call)
    outcome = line.outcome(call)
    stated = {"caller": "other", "complaint": "sick", "age": 81, "fever": "yes", "cough": "yes"}
    assert stated.items() <= outcome["facts"].items() and not stated.keys() & set(asked)
    assert "temperature" in outcome["quotes"]["fever"]


@pytest.mark.parametrize("ask", ["life_threat", "age", "no_help", "other_problem", AFTER_ADVICE])
def test_an_emergency_at_any_question_is_transferred_at_once_and_quoted(new_line, ask):
    line = new_line()
    call = call_and_talk(line, until=ask)
    call.say("he has stopped breathing")
    assert call.state == "joined" and "stopped breathing" in call.partner.heard
    assert call.partner.heard.startswith("Emergency call")
    assert line.outcome(call)["route"] == "dispatcher"


@pytest.mark.parametrize(
    ("profile", "number"), [("new-orleans", "9 8 8"), ("east-of-england", "1 1 6, 1 2 3")]
)
def test_a_suicidal_caller_hears_the_crisis_line(new_line, profile, number):
    call = call_and_talk(new_line(profile), until="complaint")
    call.say("I want to kill myself")
    assert call.state == "joined" and number in call.prompt and "defibrillator" not in call.prompt


def test_a_later_riskier_statement_overrides_an_answer(new_line):
    line = new_line()
    call = call_and_talk(line, until="no_help")
    call.say("no, but I am short of breath")
    assert line.outcome(call)["facts"]["short_of_breath"] == "yes"
    assert line.outcome(call)["disposition"] == "ambulance"


def test_a_riskier_statement_during_the_advice_reopens_the_decision(new_line):
    line = new_line()
    call = call_and_talk(line, until=AFTER_ADVICE)
    call.say("no, but I'm on chemotherapy")
    talk(call)
    assert call.state == "joined" and line.outcome(call)["route"] == "dispatcher"


def test_a_danger_denied_in_passing_is_still_asked(new_line):
    call = call_and_talk(new_line(), until="complaint")
    call.say("I have a fever but no chest pain and I can breathe fine")
    talk(call, until="chest_pain")
    assert {"chest_pain", "short_of_breath"} <= set(listed(call))


def test_something_else_said_at_a_question_is_kept_and_the_question_stands(new_line):
    line = new_line()
    call = call_and_talk(line, until="short_of_breath")
    call.say("I have a sore throat")
    assert "short_of_breath" in listed(call) and "Sorry" not in call.prompt
    assert line.outcome(call)["facts"]["sore_throat"] == "yes"


@pytest.mark.parametrize(
    ("answer", "next_ask", "age"),
    [
        ("yes", "neuro_signs", 50),
        ("fifty", "neuro_signs", 50),
        ("no", "age", None),
        ("I'm not sure", "age", None),
        ("no, fifteen", "confirm_age", 15),
        ("no, fifty two", "neuro_signs", 52),
        ("go back", "age", None),
    ],
)
def test_an_age_that_could_be_misheard_is_read_back(new_line, answer, next_ask, age):
    line = new_line()
    call = call_and_talk(line, {**MILD, "age": "fifty"}, "confirm_age")
    assert "50" in call.prompt
    call.say(answer)
    assert (call.ask, line.outcome(call)["facts"].get("age")) == (next_ask, age)


@pytest.mark.parametrize(
    "answers", [{"age": "forty two"}, {"age": "50#"}, {"age": "fifty", "complaint": "5"}]
)
def test_an_age_is_not_read_back_when_no_mishearing_could_matter(new_line, answers):
    assert "confirm_age" not in talk(new_line().call(), {**MILD, **answers})


@pytest.mark.parametrize("age", ["tutu", "two hundred", "I don't know", "250#"])
def test_an_impossible_age_is_asked_again(new_line, age):
    call = call_and_talk(new_line(), until="age")
    call.press(age) if age.endswith("#") else call.say(age, None)
    assert call.ask == "age" and "Type the age" in call.prompt


def test_a_baby_is_asked_about_only_when_its_age_leaves_doubt(new_line):
    line = new_line()
    baby = {**MILD, "caller": "2"}
    assert "newborn" in talk(line.call(HIDDEN), {**baby, "age": "1#"})
    call = line.call(HIDDEN)
    assert "newborn" not in talk(call, {**baby, "age": "three weeks"})
    assert line.outcome(call)["disposition"] == "emergency_department" and "3 weeks old" in call.partner.heard


@pytest.mark.parametrize("request_", ["9", "en español por favor"])
def test_spanish_changes_the_voice_and_recogniser_but_not_the_briefing(new_line, request_):
    call = new_line().call()
    call.press(request_) if request_ == "9" else call.say(request_)
    assert (call.ask, call.gather.language) == ("life_threat", "es-US")
    assert "Polly.Lupe" in call.webhooks[-1].text and "unconscious" not in call.prompt
    call.say("sí, no respira")
    assert "Spanish" in call.partner.heard and "breathing" in call.partner.heard


@pytest.mark.parametrize(
    ("profile", "answer"), [("east-of-england", "9"), ("indiana", "do you speak Polish")]
)
def test_a_language_that_we_lack_reaches_a_person_flagged_for_an_interpreter(new_line, profile, answer):
    call = new_line(profile).call()
    call.press(answer) if answer == "9" else call.say(answer)
    assert call.partner.heard.lower().count("interpreter") == 1


def test_slower_lasts_for_the_call(new_line):
    call = new_line().call()
    call.say("please slow down")
    call.say("no")
    assert call.ask == "complaint" and 'rate="80%"' in call.webhooks[-1].text


def test_the_line_admits_to_being_automated(new_line):
    call = call_and_talk(new_line(), until="fever")
    call.say("is this a robot?")
    assert call.ask == "fever" and "not a person" in call.prompt


def test_a_callers_words_stay_text(new_line):
    line = new_line()
    words = '12 <Dial>Sample</Dial> & "{agency}" \x0b\x00 Street'
    call = call_and_talk(line, {**MILD, "age": "70#", "location": words})
    assert call.state == "joined" and "Sample County" not in call.partner.heard
    assert "Street" in line.outcome(call)["location"] and "\x00" not in str(line.outcome(call))
