"""What a caller has told us is not lost by whatever they do next."""

import pytest

from tests.calling import ADDRESS, AFTER_ADVICE, ELDERLY, MILD, call_and_talk, hold_until_answered, talk

QUESTION = {**MILD, "complaint": "6"}


def on_hold(line, answers):
    line.settle()
    call = call_and_talk(line, answers)
    assert call.queue and call.ask == "location"
    return call


@pytest.mark.parametrize("ask", ["no_help", AFTER_ADVICE])
def test_going_back_does_not_restore_a_denial_that_was_taken_back(new_line, ask):
    line = new_line()
    call = call_and_talk(line, until=ask)
    call.say("no, but actually I do have chest pain")
    call.press("8")
    talk(call)
    assert (line.outcome(call)["facts"]["chest_pain"], line.outcome(call)["route"]) == ("yes", "dispatcher")


def test_a_danger_stated_with_a_request_for_a_person_changes_the_outcome(new_line):
    line = new_line()
    call = call_and_talk(line, until=AFTER_ADVICE)
    call.say("I have chest pain, let me talk to a person")
    assert call.partner.heard.startswith("Urgent") and "home care" not in call.partner.heard
    assert line.outcome(call)["disposition"] == "ambulance"


@pytest.mark.parametrize("words", ["actually I have chest pain", "no, but I have a fever and I'm on chemo"])
def test_a_symptom_stated_during_the_information_is_screened(new_line, words):
    line = new_line()
    call = call_and_talk(line, QUESTION, AFTER_ADVICE)
    call.say(words)
    talk(call)
    assert call.state == "joined" and line.outcome(call)["route"] == "dispatcher"


def test_getting_worse_during_the_advice_reaches_a_person(new_line):
    call = call_and_talk(new_line(), until=AFTER_ADVICE)
    call.say("no, but I'm getting worse")
    assert call.partner.heard.startswith("Urgent")
    assert "Getting worse, was advised home care" in call.partner.heard


@pytest.mark.parametrize("words", ["no thank you", "no I got it", "no, I'll call back if it gets worse"])
def test_declining_an_offer_is_not_getting_worse(new_line, words):
    call = call_and_talk(new_line(), until=AFTER_ADVICE)
    call.say(words)
    assert call.state == "ended" and "Goodbye" in call.prompt


@pytest.mark.parametrize(("key", "complaint"), [("3", "chest_pain"), ("5", "other")])
def test_carrying_on_keeps_the_first_calls_complaint(new_line, key, complaint):
    line = new_line()
    call_and_talk(line, {"complaint": key}, "caller").hang_up()
    second = call_and_talk(line, {**MILD, "life_threat": "no, I have a fever", "offer_resume": "1"})
    assert second.state == "joined" and line.outcome(second)["facts"]["complaint"] == complaint


def test_carrying_on_keeps_the_urgency_of_a_caller_who_got_worse(new_line):
    line = new_line(rest=True)
    first = on_hold(line, ELDERLY)
    first.say(ADDRESS)
    first.press("1")
    first.hang_up()
    second = call_and_talk(line, {"offer_resume": "1"})
    hold_until_answered(line, second)
    assert second.partner.heard.startswith("Emergency") and "Getting worse" in second.partner.heard


def test_an_emergency_named_on_hold_is_briefed_and_the_address_still_asked(new_line):
    line = new_line(rest=True)
    call = on_hold(line, {"life_threat": "yes"})
    call.say("he took an overdose")
    assert call.ask == "location"
    hold_until_answered(line, call)
    assert "overdose" in call.partner.heard


def test_nothing_said_later_stops_the_call_for_chest_compressions(new_line):
    call = on_hold(new_line(rest=True), {"life_threat": "he's not breathing"})
    call.say("he tried to kill himself")
    assert "chest compressions" in call.prompt


@pytest.mark.parametrize(("words", "urgency"), [("it's getting worse", "emergency"), ("yes", "urgent")])
def test_getting_worse_is_heard_at_a_question_on_hold(new_line, words, urgency):
    line = new_line(rest=True)
    call = on_hold(line, ELDERLY)
    call.say(words)
    assert line.outcome(call)["urgency"] == urgency


@pytest.mark.parametrize("rest", [False, True])
def test_a_symptom_is_not_taken_for_the_address(new_line, rest):
    line = new_line(rest=rest)
    call = on_hold(line, ELDERLY) if rest else call_and_talk(line, ELDERLY, "location")
    call.say("I have chest pain too")
    talk(call, until="location")
    outcome = line.outcome(call)
    assert (call.ask, outcome["location"], outcome["facts"]["chest_pain"]) == ("location", None, "yes")


@pytest.mark.parametrize("more", ["he has stopped breathing", "and I have chest pain"])
def test_an_address_given_with_a_danger_is_kept(new_line, more):
    line = new_line("east-of-england")
    call = call_and_talk(line, {**ELDERLY, "location": f"{ADDRESS}, {more}"})
    assert ADDRESS in line.outcome(call)["location"] and call.heard.count("What is the address") == 1


def test_a_wordy_address_keeps_its_number_in_the_briefing(new_line):
    words = f"I am staying at my daughter's house at the moment which is {ADDRESS} apartment 4"
    call = call_and_talk(new_line(), {**ELDERLY, "location": words})
    assert f"{ADDRESS} apartment 4." in call.partner.heard


def test_a_bare_yes_is_not_quoted(new_line):
    call = call_and_talk(new_line(), {"life_threat": "yes"})
    assert call.partner.heard.endswith("accept. Possible threat to life. Screen unknown.")


def test_another_problem_is_briefed_in_the_callers_words(new_line):
    call = call_and_talk(new_line(), {**MILD, "complaint": "I think I have a urine infection"})
    assert "urine infection" in call.partner.heard and ADDRESS in call.partner.heard


def test_a_second_age_reopens_who_the_patient_is(new_line):
    call = call_and_talk(new_line(), until="no_help")
    call.say("actually it's for my son, he's 4 years old")
    assert talk(call, {"caller": "2"}, "age") == ["caller"] and "How old are they?" in call.prompt
