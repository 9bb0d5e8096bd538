import pytest

from ivr.call.hearing import is_nhs_number
from ivr.cases import casework
from ivr.simulator.line import CLINICIAN, DISPATCHERS
from ivr.telephony.worker import Worker
from tests.calling import call_and_talk, talk

# 999 numbers are kept for tests, and are given to no patient.
DISCHARGE = {
    "hospital_request": "1",
    "hospital": "Sample General, ward 5",
    "destination": "12 Sample Street",
    "patient_name": "Test Patient",
    "date_of_birth": "01021950#",
    "health_number": "9990000018#",
    "diagnosis": "a stroke",
}


@pytest.mark.parametrize(("key", "screen"), [("1", "positive"), ("2", "negative"), ("3", "unknown")])
def test_another_agency_is_asked_only_for_its_own_screen(new_line, key, screen):
    line = new_line()
    call = line.call(line="agency")
    assert talk(call, {"agency_screen": key}) == ["agency_screen"]
    assert call.partner.to == DISPATCHERS[0] and "agency" in call.partner.heard
    assert line.outcome(call)["screen"] == screen


def test_a_hospitals_clinical_call_goes_to_the_clinician(new_line):
    assert call_and_talk(new_line(), {"hospital_request": "2"}, line="hospital").partner.to == CLINICIAN


def test_a_discharge_is_logged_as_routine_and_alarms_after_thirty_minutes(new_line):
    line = new_line("east-of-england")
    call = line.call(line="hospital")
    assert talk(call, DISCHARGE) == list(DISCHARGE)
    outcome = line.outcome(call)
    assert (call.state, outcome["urgency"], outcome["code"]) == ("ended", "routine", "cat-4")
    assert (
        outcome["details"]["diagnosis"] == "a stroke" and outcome["details"]["health_number"] == "9990000018"
    )
    for seconds, overdue in [(1799, False), (1, True)]:
        line.clock.advance(seconds)
        Worker(line.service).run_once()
        assert line.outcome(call)["overdue"] is overdue


def test_a_late_discharge_is_no_longer_overdue_once_it_is_closed(new_line):
    line = new_line("east-of-england")
    call = call_and_talk(line, DISCHARGE, line="hospital")
    line.clock.advance(1800)
    Worker(line.service).run_once()
    line.service.change(call.sid, lambda turn: casework.close(turn, "dana", casework.CANCELLED))
    assert line.outcome(call)["overdue"] is False


def test_a_wrong_check_digit_is_asked_again_only_where_numbers_have_one(new_line):
    for profile, next_ask in [("east-of-england", "health_number"), ("indiana", "diagnosis")]:
        call = call_and_talk(new_line(profile), DISCHARGE, "health_number", line="hospital")
        call.press("9990000017#")
        assert call.ask == next_ask


def test_a_hospital_that_cannot_give_an_answer_reaches_a_person(new_line):
    call = call_and_talk(new_line(), {**DISCHARGE, "destination": ""}, line="hospital")
    assert call.state == "joined"


def test_an_emergency_is_heard_on_a_professional_line(new_line):
    call = call_and_talk(new_line(), {**DISCHARGE, "diagnosis": "she has stopped breathing"}, line="hospital")
    assert call.partner.heard.startswith("Emergency")


def test_any_one_wrong_digit_fails_the_nhs_check():
    good = "9990000018"
    assert is_nhs_number(good) and not is_nhs_number(good[:-1])
    for place in range(10):
        for digit in set("0123456789") - {good[place]}:
            assert not is_nhs_number(good[:place] + digit + good[place + 1 :])
