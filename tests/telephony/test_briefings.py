"""What staff hear and read of calls with no new patient, and of what the wider net catches."""

import pytest

from tests.calling import ADDRESS, AFTER_ADVICE, ELDERLY, MILD, call_and_talk, talk
from tests.telephony.staffing import called_back, pass_time
from tests.telephony.test_earlier_case import CANCEL, STATUS, WORSE

CALF = "my left calf has been <b>swollen</b> & hot since I got off the plane on Tuesday"
ACCEPTS = {"offer_telehealth": "1"}


def briefing(call):
    return call.partner.heard.partition("Press 1 to accept. ")[2]


@pytest.mark.parametrize("profile", ["indiana", "new-orleans"])
@pytest.mark.parametrize(
    ("answers", "reason"),
    [
        (CANCEL, "Wants to cancel the ambulance"),
        (STATUS, "Asks where the ambulance is"),
        (WORSE, "Worse while waiting for the ambulance"),
        (STATUS | {"got_worse": "3"}, "Unsure if worse while waiting for the ambulance"),
    ],
)
def test_a_call_about_an_ambulance_is_said_to_be_that_and_no_more(new_line, profile, answers, reason):
    line = new_line(profile)
    call = call_and_talk(line, answers)
    outcome = line.outcome(call)
    assert briefing(call) == f"{reason}. At {ADDRESS}."
    assert (outcome["reason"], outcome["radio_line"]) == (reason, f"{reason}, {ADDRESS}")


@pytest.mark.parametrize(
    ("answers", "heard"),
    [
        (
            STATUS | {"complaint": "where is my ambulance, he has a fever"},
            f"Asks where the ambulance is, fever. At {ADDRESS}. Positive screen.",
        ),
        (STATUS | {"cancelling": "0"}, "Asked for a person, About an ambulance already called. No address."),
        (WORSE | {"neuro_signs": "1"}, "Stroke signs, seizure or sudden headache, Ambulance already called."),
        (
            ACCEPTS | {"complaint": "I have a question about my medication"},
            'Health question. Caller asked "I have a question about my medication".',
        ),
        (
            MILD | {"complaint": "I have chest pain and I already called an ambulance"},
            f"Unsure if worse while waiting for the ambulance, chest pain. At {ADDRESS}.",
        ),
        (
            MILD | {"age": "70#", "complaint": "2", "neuro_signs": "no, I already called an ambulance"},
            "Breathing problems, ambulance already called",
        ),
        (
            MILD | ACCEPTS | {"other_problem": "yes"},
            "Person ill, another problem, fever. Age 40. No address. Positive screen.",
        ),
        (
            MILD | ACCEPTS | {"offer_advice_line": "can I take ibuprofen"},
            'Person ill, fever. Age 40. No address. Positive screen. Caller asked "can I take ibuprofen".',
        ),
        (
            {"complaint": "I have a fever and my oxygen is 91"},
            "Oxygen reading: 91, fever, Person ill. Positive screen.",
        ),
        (MILD | {"harm": "1"}, "Said yes to suicide or self-harm, or overdose or poisoning. Age 40."),
        (MILD | {"harm": "3", "self_harm": "3", "poisoning": "3"}, ": unsure"),
        (MILD | {"age": "911#"}, "Caller keyed 911, Person ill"),
        ({"life_threat": "Vietnamese please"}, "Needs a Vietnamese interpreter. Age unknown."),
        ({"life_threat": "Arabic please"}, "Needs an Arabic interpreter. Age unknown."),
        (
            {"life_threat": "this is a relay operator with a deaf caller"},
            "Relay call, for a caller who cannot",
        ),
    ],
)
def test_the_briefing(new_line, answers, heard):
    assert heard in briefing(call_and_talk(new_line(), answers))


def test_the_last_answer_reaches_the_clinician_whole_on_a_callback(new_line):
    line = new_line(rest=True)
    call = call_and_talk(line, MILD | {"other_problem": CALF})
    assert line.outcome(call)["quotes"]["other_problem"] == CALF
    line.clock.advance(3 * 3600)
    assert pass_time(line, 60, lambda: called_back(line, call))
    assert f'Caller added "{CALF}".' in line.twilio.rung()[0].heard


def test_a_long_last_answer_is_cut_only_where_it_is_spoken_or_on_one_line(new_line):
    line, said = new_line(), " ".join([CALF] * 6)
    call = call_and_talk(line, MILD | {"other_problem": said}, until=AFTER_ADVICE)
    talk(call, ACCEPTS)
    outcome = line.outcome(call)
    assert briefing(call).endswith('" and more.') and len(briefing(call).split()) < 50
    assert (outcome["quotes"]["other_problem"], outcome["reason"].endswith("…")) == (said, True)


def test_a_doubtful_address_is_said_to_be_so_and_is_not_the_reason(new_line):
    line = new_line()
    call = call_and_talk(line, ELDERLY, until="location")
    call.say(ADDRESS, confidence=0.3)
    outcome = line.outcome(call)
    assert briefing(call).startswith("Person ill") and f"Doubtful address: {ADDRESS}." in briefing(call)
    assert "address" not in outcome["reason"] and f"{ADDRESS} (doubtful)" in outcome["radio_line"]
