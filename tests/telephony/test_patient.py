"""The phone of a patient who is called back: only a person is joined."""

import pytest

from tests.calling import MILD
from tests.telephony.staffing import (
    being_rung_back,
    called_back,
    hang_up_when_offered,
    keep_busy,
    pass_time,
    ring_up,
)
from tests.telephony.test_webhooks import database_down


@pytest.mark.parametrize("behaviour", ["voicemail", "no-answer", "busy"])
def test_a_patient_who_is_not_reached_is_tried_three_times_and_then_left_to_staff(line, behaviour):
    line.twilio.sender.repeat = lambda webhook: True
    (talking,) = keep_busy(line)
    call, behind = hang_up_when_offered(line, behaviour), ring_up(line)
    talking.hang_up()
    assert pass_time(line, 60, lambda: behind.partner)
    behind.hang_up()
    pass_time(line, 600)
    legs, outcome = line.twilio.rung(call.caller), line.outcome(call)
    assert len(legs) == 3 and not called_back(line, call)
    assert not any(word in leg.heard for leg in legs for word in ("fever", "Urgent", "70"))
    assert (outcome["connected"], outcome["callback_due"], outcome["overdue"]) == (False, True, True)


@pytest.mark.parametrize(
    ("words", "is_joined"),
    [
        ("yes", True),
        ("my husband has stopped breathing, please help us, he is on the floor", True),
        ("yes this is she", True),
        ("after the tone", False),
        ("please hold", False),
        ("to speak to an operator", False),
        ("please leave a message", False),
        ("please try again later", False),
        ("yes you have reached the Sample family, if this is an emergency hang up and dial 911", False),
    ],
)
def test_a_patient_may_speak_in_place_of_a_key_but_that_settles_nothing(line, words, is_joined):
    call = being_rung_back(line)
    (patient,) = line.twilio.rung(call.caller)
    patient.pick_up()
    patient.wait()
    patient.say(words)
    assert bool(patient.joined) is is_joined and line.outcome(call)["callback_due"] is True


def test_a_key_joins_the_patient_while_the_database_is_down(line, tmp_path):
    call = being_rung_back(line)
    (patient,) = line.twilio.rung(call.caller)
    with database_down(line, tmp_path):
        patient.pick_up()
        patient.press("1")
    pass_time(line, 400)
    assert (
        patient.partner and len(line.twilio.rung(call.caller)) == 1 and not line.outcome(call)["callback_due"]
    )


def test_a_patient_who_is_not_reached_is_no_sign_that_clinicians_are_absent(new_line):
    line = new_line("east-of-england", rest=True)
    breathless = MILD | {"complaint": "2"}
    talking, call = ring_up(line, breathless), ring_up(line, breathless)
    line.twilio.phones[call.caller] = "busy"
    call.hang_up()
    talking.hang_up()
    pass_time(line, 400)
    assert len(line.twilio.rung(call.caller)) == 3 and line.outcome(call)["flags"] == []


def test_a_patient_who_says_hello_is_asked_once_more(line):
    call = being_rung_back(line)
    (patient,) = line.twilio.rung(call.caller)
    patient.pick_up()
    patient.wait()
    patient.say("hello, who is this?")
    assert patient.prompt.startswith("Press 1") and patient.press("1") and patient.partner
