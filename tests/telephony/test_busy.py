"""Busy is not absent: the same terms hold with the REST API and without it."""

import pytest

from ivr.simulator.line import BACKUP, CLINICIAN
from tests.calling import MILD
from tests.telephony.staffing import ALONE, EMERGENCY, FIRST, entries, keep_busy, pass_time, ring_up

GIVEN_UP = "nobody could answer"


def test_a_caller_keeps_their_place_for_as_long_as_staff_talk(open_line):
    line = open_line(**ALONE)
    (talking,) = keep_busy(line)
    call = ring_up(line)
    pass_time(line, 20 * 60)
    assert call.state == "listening" and len(line.twilio.rung()) == 1
    assert entries(line, call, "alarm") == ["The caller has waited past the deadline"]
    assert line.outcome(call)["past_deadline"] and not line.outcome(talking)["past_deadline"]
    talking.hang_up()
    assert pass_time(line, 25, lambda: call.partner)


def test_an_emergency_past_its_deadline_is_told_to_dial_and_stays_first(open_line):
    line = open_line(**ALONE)
    (talking,) = keep_busy(line)
    urgent, emergency = ring_up(line), ring_up(line, EMERGENCY)
    pass_time(line, 18)
    assert "If you can, dial 9 1 1" not in emergency.heard
    pass_time(line, 70)
    assert "If you can, dial 9 1 1" in emergency.heard and "If you can" not in urgent.heard
    talking.hang_up()
    assert pass_time(line, 30, lambda: emergency.partner) and not urgent.joined


def test_the_backup_goes_to_the_most_urgent_whoever_s_deadline_passed(open_line):
    line = open_line(IVR_HOLD_EMERGENCY_SECONDS="600")
    keep_busy(line, 2)
    urgent = ring_up(line)
    pass_time(line, 50)
    emergency = ring_up(line, EMERGENCY)
    assert not line.twilio.rung(BACKUP)
    assert pass_time(line, 45, lambda: emergency.partner) and emergency.partner.to == BACKUP
    assert not urgent.joined and not line.twilio.rung_while_talking


def test_a_deadline_adds_to_the_pool_and_takes_nobody_from_it(open_line):
    line = open_line("east-of-england", **ALONE)
    breathless = {**MILD, "complaint": "2"}
    with_clinician, _ = ring_up(line, breathless), ring_up(line, EMERGENCY)
    call = ring_up(line, breathless)
    pass_time(line, 200)
    with_clinician.hang_up()
    assert pass_time(line, 25, lambda: call.partner) and call.partner.to == CLINICIAN


def test_callers_are_taken_in_order_though_one_phone_is_never_answered(open_line):
    line = open_line(IVR_BACKUP_NUMBER="")
    line.twilio.phones[FIRST] = "no-answer"
    talking = ring_up(line)
    assert pass_time(line, 30, lambda: talking.partner)
    first, second, emergency = ring_up(line), ring_up(line), ring_up(line, EMERGENCY)
    for call in (emergency, first, second):
        pass_time(line, 47)
        talking.hang_up()
        assert pass_time(line, 60, lambda call=call: call.partner)
        talking = call


@pytest.mark.parametrize(
    ("behaviour", "seconds"),
    [("no-answer", 120), ("voicemail", 120), ("hang-up-in-briefing", 120), ("busy", 360)],
)
def test_the_line_gives_up_when_nobody_has_answered_for_the_set_time(open_line, behaviour, seconds):
    line = open_line(IVR_GIVE_UP_SECONDS="120")
    line.twilio.other_phones = behaviour
    began, call = line.clock(), ring_up(line)
    assert pass_time(line, seconds + 80, lambda: call.state == "ended") and line.clock() - began >= seconds
    assert GIVEN_UP in call.prompt and line.twilio.rung(BACKUP) and line.outcome(call)["callback_due"]


def test_the_time_to_give_up_runs_from_the_end_of_the_last_conversation(open_line):
    line = open_line(IVR_GIVE_UP_SECONDS="120", **ALONE)
    (talking,) = keep_busy(line)
    call = ring_up(line)
    pass_time(line, 200)
    line.twilio.phones[FIRST] = "no-answer"
    talking.hang_up()
    assert not pass_time(line, 115, lambda: call.state == "ended")
    assert pass_time(line, 90, lambda: call.state == "ended") and GIVEN_UP in call.prompt


def test_a_routine_caller_is_not_given_up_on_before_the_backup_is_tried(open_line):
    line = open_line("new-orleans", IVR_GIVE_UP_SECONDS="60")
    line.twilio.other_phones, line.twilio.phones[BACKUP] = "no-answer", "accept"
    call = ring_up(line, MILD)
    assert line.outcome(call)["urgency"] == "routine"
    assert pass_time(line, 200, lambda: call.partner) and call.partner.to == BACKUP
