"""What staff's own acts do to a callback that is in the line."""

from functools import partial

import pytest

from ivr.cases import casework, corrections
from tests.calling import MILD, call_and_talk
from tests.telephony.staffing import (
    EMERGENCY,
    FIRST,
    being_rung_back,
    called_back,
    entries,
    hang_up_when_offered,
    keep_busy,
    pass_time,
    ring_up,
)


@pytest.mark.parametrize(
    "act", [partial(casework.close, closure="Advice given"), partial(casework.call_back, phone=None)]
)
def test_the_line_does_not_ring_a_patient_whom_staff_have_dealt_with(line, act):
    (talking,) = keep_busy(line)
    call = hang_up_when_offered(line)
    line.service.change(call.sid, partial(act, by="dana"))
    talking.hang_up()
    pass_time(line, 200)
    assert len(line.twilio.rung()) == 1


def test_a_click_is_refused_while_the_line_is_ringing_the_patient(line):
    call = being_rung_back(line)
    with pytest.raises(casework.Refused, match="being called back now"):
        line.service.change(call.sid, partial(casework.call_back, by="dana", phone=FIRST))


def test_a_phone_on_a_callback_that_was_clicked_is_not_rung(line):
    call = call_and_talk(line, until="too_weak")
    call.hang_up()
    line.twilio.sender.repeat = lambda webhook: True
    line.service.change(call.sid, partial(casework.call_back, by="dana", phone=FIRST))
    assert pass_time(line, 5, lambda: called_back(line, call))
    waiting = ring_up(line)
    pass_time(line, 400)
    assert len(line.twilio.rung(FIRST)) == 1 and waiting.state == "listening"
    called_back(line, call)[0].hang_up()
    assert pass_time(line, 5, lambda: waiting.partner)
    assert entries(line, call, "call_back") == [
        "Ringing the patient",
        "The callback was answered, perhaps by voicemail, and has ended.",
    ]


def make_an_emergency(line, call):
    line.service.change(call.sid, partial(corrections.correct, by="dana", fact="life_threat", value="yes"))


@pytest.mark.parametrize(
    ("profile", "answers"), [("new-orleans", MILD), ("texas-am", MILD | {"fever_3_days": "1"})]
)
def test_a_callback_that_staff_make_an_emergency_goes_to_a_dispatcher_at_once(new_line, profile, answers):
    line = new_line(profile, rest=True)
    line.twilio.other_phones, line.twilio.phones[FIRST] = "no-answer", "accept"
    call = ring_up(line, answers)
    call.hang_up()
    make_an_emergency(line, call)
    assert pass_time(line, 3, lambda: line.twilio.rung(call.caller)) and line.twilio.rung(FIRST)


def test_raising_the_outcome_during_a_callback_does_not_start_a_second(new_line):
    line = new_line(rest=True)
    call = call_and_talk(line, until="too_weak")
    line.twilio.phones[call.caller] = "by-hand"
    call.hang_up()
    assert pass_time(line, 130, lambda: line.twilio.rung(call.caller))
    make_an_emergency(line, call)
    pass_time(line, 10)
    assert len(line.twilio.rung(call.caller)) == 1


def test_a_click_while_the_line_is_ringing_the_same_phone_takes_its_place(line):
    line.twilio.phones[FIRST], line.twilio.second_call = "by-hand", "busy"
    call = ring_up(line, EMERGENCY)
    call.hang_up()
    line.twilio.phones[FIRST] = "accept"
    line.service.change(call.sid, partial(casework.call_back, by="dana", phone=FIRST))
    assert pass_time(line, 5, lambda: called_back(line, call))
    waiting = ring_up(line)
    pass_time(line, 400)
    assert waiting.state == "listening" and not line.twilio.rung_while_talking
