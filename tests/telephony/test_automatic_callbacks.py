"""A caller who hangs up keeps their place, and the line rings them back."""

import pytest

from ivr.simulator.line import BACKUP, HIDDEN, TELEHEALTH
from tests.calling import ELDERLY, MILD, call_and_talk, reply, talk
from tests.telephony.staffing import (
    ALONE,
    EMERGENCY,
    FIRST,
    OFFER,
    called_back,
    entries,
    hang_up_when_offered,
    keep_busy,
    pass_time,
    ring_up,
)


@pytest.mark.parametrize("twice", [False, True])
def test_a_caller_who_hangs_up_is_rung_when_their_turn_comes(new_line, database_url, twice):
    line = new_line(rest=True, settings=ALONE | {"DATABASE_URL": database_url})
    line.twilio.sender.repeat = lambda webhook: twice
    (talking,) = keep_busy(line)
    ahead, call, behind = ring_up(line), hang_up_when_offered(line), ring_up(line)
    talking.hang_up()
    assert pass_time(line, 5, lambda: ahead.partner) and not line.twilio.rung(call.caller)
    ahead.hang_up()
    assert pass_time(line, 5, lambda: called_back(line, call))
    (patient,) = line.twilio.rung(call.caller)
    assert patient.partner.heard.startswith("Urgent callback. Press 1") and "Age 70" in patient.partner.heard
    pass_time(line, 400)
    outcome = line.outcome(call)
    assert (outcome["connected"], outcome["callback_due"], behind.joined) == (True, False, [])
    patient.hang_up()
    assert pass_time(line, 5, lambda: behind.partner) and not line.twilio.rung_while_talking


def test_only_those_who_can_be_rung_are_told_that_they_may_hang_up(line, new_line):
    keep_busy(line)
    emergency, hidden, abroad, gave_one = (
        ring_up(line, EMERGENCY),
        *(ring_up(line, caller=HIDDEN) for _ in range(3)),
    )
    abroad.press("011447700900123#")
    gave_one.press("3175550177#")
    pass_time(line, 120)
    assert [OFFER in call.heard for call in (emergency, hidden, abroad, gave_one)] == [
        False,
        False,
        False,
        True,
    ]
    without_rest = new_line(settings=ALONE)
    keep_busy(without_rest)
    call = ring_up(without_rest)
    pass_time(without_rest, 120)
    assert "next in line" in call.heard and OFFER not in call.heard


def test_an_emergency_that_hangs_up_is_rung_first(line):
    (talking,) = keep_busy(line)
    urgent, emergency = ring_up(line), ring_up(line, EMERGENCY)
    emergency.hang_up()
    talking.hang_up()
    assert pass_time(line, 5, lambda: called_back(line, emergency)) and not urgent.joined


def test_a_caller_who_hangs_up_during_the_briefing_is_rung_by_the_same_dispatcher(line):
    line.twilio.phones[FIRST] = "by-hand"
    call = ring_up(line, EMERGENCY)
    (phone,) = line.twilio.rung(FIRST)
    phone.pick_up()
    phone.press("1")
    call.hang_up()
    assert (
        pass_time(line, 30, lambda: called_back(line, call)) and called_back(line, call)[0].partner is phone
    )


def test_a_caller_who_rings_again_and_carries_on_has_their_old_place(line):
    (talking,) = keep_busy(line)
    call, behind = hang_up_when_offered(line), ring_up(line)
    again = ring_up(line, ELDERLY | {"offer_resume": "1"}, caller=call.caller)
    talking.hang_up()
    assert pass_time(line, 5, lambda: again.partner) and not behind.joined
    assert not line.twilio.rung(call.caller)


def test_a_hang_up_in_screening_is_rung_back_after_time_to_ring_again(line):
    call = call_and_talk(line, until="too_weak")
    call.hang_up()
    pass_time(line, 100)
    assert not line.twilio.rung()
    assert pass_time(line, 30, lambda: called_back(line, call))


def test_a_silent_caller_is_left_to_a_persons_judgement(line):
    keep_busy(line)[0].hang_up()
    line.twilio.phones[FIRST] = "by-hand"
    call = line.call()
    talk(call, dict.fromkeys(["life_threat"], ""))
    call.hang_up()
    line.twilio.phones[FIRST] = "accept"
    pass_time(line, 300)
    assert line.outcome(call)["callback_due"] and not line.twilio.rung(call.caller)


def test_a_telehealth_callback_is_placed_before_it_is_due(new_line):
    line = new_line("texas-am", rest=True)
    call = call_and_talk(line, MILD | {"fever_3_days": "1"})
    assert "call you back within 4 hours" in call.heard
    for _ in range(4 * 6 - 1):
        line.clock.advance(600)
        line.settle()
    (patient,) = called_back(line, call)
    assert patient.joined[0].to == TELEHEALTH and not line.outcome(call)["overdue"]


@pytest.mark.parametrize(
    ("answer", "urgency"),
    [
        ("yes please", "urgent"),
        ("sure, call me back", "urgent"),
        ("yes, it's getting worse", "emergency"),
        ("1", "emergency"),
    ],
)
def test_a_yes_to_the_offer_is_no_report_of_getting_worse(line, answer, urgency):
    keep_busy(line)
    call = ring_up(line)
    assert pass_time(line, 60, lambda: OFFER in call.prompt)
    reply(call, answer)
    assert line.outcome(call)["urgency"] == urgency
    assert call.prompt.startswith("Are things getting worse?") == (urgency == "urgent")


@pytest.mark.parametrize("number", ["+13175550100", "+19005550123", "+18765550123"])
def test_our_own_number_and_costly_ones_are_left_to_staff(line, number):
    (talking,) = keep_busy(line)
    call = ring_up(line, caller=HIDDEN)
    call.press(f"{number[2:]}#")
    call.hang_up()
    talking.hang_up()
    pass_time(line, 60)
    assert line.outcome(call)["callback_number"] == number and len(line.twilio.rung()) == 1


def test_an_emergency_that_rings_again_is_in_the_line_once_and_in_its_old_place(line):
    (talking,) = keep_busy(line)
    call, later = ring_up(line, EMERGENCY), ring_up(line, EMERGENCY)
    call.hang_up()
    again = ring_up(line, EMERGENCY, caller=call.caller)
    talking.hang_up()
    assert pass_time(line, 5, lambda: again.partner) and not later.joined
    for each in (later, again):
        each.hang_up()
    assert pass_time(line, 5, lambda: called_back(line, later))
    called_back(line, later)[0].hang_up()
    pass_time(line, 300)
    assert not line.twilio.rung(call.caller) and line.outcome(call)["callback_due"]


def test_an_emergency_whose_second_call_drops_too_is_still_rung_as_one_and_once(line):
    (talking,) = keep_busy(line)
    call = ring_up(line, EMERGENCY)
    call.hang_up()
    line.call(call.caller).hang_up()
    talking.hang_up()
    assert pass_time(line, 35, lambda: called_back(line, call))
    (patient,) = called_back(line, call)
    assert patient.partner.heard.startswith("Emergency callback")
    patient.hang_up()
    pass_time(line, 300)
    assert len(line.twilio.rung(call.caller)) == 1


def test_a_routine_callback_does_not_ring_the_backup_nor_ring_all_night(new_line):
    line = new_line(rest=True)
    line.twilio.other_phones = "no-answer"
    call = line.call()
    call.hang_up()
    for _ in range(3 * 30):
        rung = len(line.twilio.rung())
        line.clock.advance(120)
        line.settle()
    assert rung == len(line.twilio.rung()) > 0 and not line.twilio.rung(BACKUP)
    assert "no longer ring" in entries(line, call, "call_back")[-1] and line.outcome(call)["overdue"]
