"""After the advice there is one offer, and the caller can still ask for the others."""

import pytest

from ivr.simulator.line import ADVICE, TELEHEALTH
from tests.calling import AFTER_ADVICE, MILD, call_and_talk, reply, talk
from tests.profiles import own_profile


def offers(asked):
    return [ask for ask in asked if ask.startswith("offer_")]


@pytest.mark.parametrize(
    ("options", "answers", "offer"),
    [
        ({"rest": True}, {}, "offer_text"),
        ({}, {}, "offer_advice_line"),
        ({"settings": {"IVR_ADVICE_NUMBER": ""}}, {}, "offer_repeat"),
        ({"rest": True}, {"high_risk_condition": "1"}, "offer_telehealth"),
    ],
)
def test_one_offer_is_made(new_line, options, answers, offer):
    line = new_line(**options)
    line.settle()
    call = line.call()
    assert offers(talk(call, MILD | answers)) == [offer] and call.state == "ended"


def test_a_yes_to_the_offer_to_repeat_repeats(new_line):
    call = call_and_talk(new_line(settings={"IVR_ADVICE_NUMBER": ""}), until=AFTER_ADVICE)
    call.press("1")
    assert "at home" in call.prompt


@pytest.mark.parametrize("answer", ["4", "the advice line, please"])
def test_the_advice_line_can_be_had_at_the_offer_of_a_text(new_line, answer):
    line = new_line(rest=True)
    line.settle()
    call = call_and_talk(line, until="offer_text")
    assert "advice line, press 4" in call.prompt
    reply(call, answer)
    assert call.partner.to == ADVICE


@pytest.mark.parametrize(("rest", "said"), [(True, "I'll send that now"), (False, "can't send a text")])
def test_a_text_can_be_asked_for_and_the_offer_of_a_clinician_still_stands(new_line, rest, said):
    line = new_line(rest=rest)
    line.settle()
    call = call_and_talk(line, {**MILD, "high_risk_condition": "1"}, "offer_telehealth")
    call.say("can you text me that")
    assert said in call.prompt and call.ask == "offer_telehealth"


@pytest.mark.parametrize(("answer", "route"), [("1", "telehealth"), ("2", "self_care")])
def test_for_advice_that_it_lacks_the_line_says_so_and_offers_a_clinician(new_line, answer, route):
    line = new_line()
    call = call_and_talk(line, until=AFTER_ADVICE)
    call.say("can I take ibuprofen?")
    assert call.ask == "offer_telehealth" and "can't answer" in call.prompt and "at home" not in call.prompt
    call.press(answer)
    assert (line.outcome(call)["route"], line.outcome(call)["callback_due"]) == (route, False)
    assert call.state == "ended" if answer == "2" else "ibuprofen" in call.partner.heard


def test_a_question_that_is_asked_early_is_answered_by_the_offer_of_a_clinician(new_line):
    call = call_and_talk(new_line(), until="danger_signs")
    call.say("can I take ibuprofen?")
    assert call.ask == "danger_signs" and "Sorry" not in call.prompt
    assert offers(talk(call)) == ["offer_telehealth"]


@pytest.mark.parametrize("is_closed", [True, False])
def test_a_clinician_who_cannot_be_had_for_a_question_calls_back(new_line, tmp_path, is_closed):
    nights = "agency:\n  telehealth_hours: [{opens: 22:00, closes: 06:00}]\n"
    line = new_line(str(own_profile(tmp_path, nights * is_closed)))
    line.twilio.phones[TELEHEALTH] = "voicemail"
    call = call_and_talk(line, until=AFTER_ADVICE)
    call.say("can I take ibuprofen?")
    call.say("yes")
    assert "call you back" in call.prompt and line.outcome(call)["callback_due"] is True
