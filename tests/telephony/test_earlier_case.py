"""A call about an ambulance is linked to the earlier case, and leaves that case as it was."""

import pytest

from ivr.store import calls
from tests.calling import ADDRESS, ELDERLY, MILD, call_and_talk, talk
from tests.telephony.staffing import ALONE, EMERGENCY, called_back, keep_busy, pass_time, ring_up

NUMBER, HOUR = "+13175550170", 3600
STATUS = {"complaint": "6", "purpose": "1", "location": ADDRESS}
CANCEL, WORSE, MESSAGE = ({**STATUS, key: "1"} for key in ("cancelling", "got_worse", "offer_message"))
OFFICE = {"complaint": "6", "purpose": "4"}
WHERE = "no, where is my ambulance"


def finish(line, answers, caller=NUMBER):
    line.clock.advance(60)
    call = call_and_talk(line, answers, caller=caller)
    if call.state != "ended":
        call.hang_up()
    return call


@pytest.mark.parametrize(
    "later", [STATUS, CANCEL, WORSE, MILD | {"complaint": "chest pain, and I already called an ambulance"}]
)
def test_the_latest_case_that_needed_staff_is_linked(new_line, later):
    line = new_line()
    finish(line, EMERGENCY)
    line.clock.advance(HOUR)
    wanted = finish(line, ELDERLY)
    for passed_over in (STATUS, CANCEL, OFFICE):
        finish(line, passed_over)
    line.call(NUMBER).hang_up()
    finish(line, ELDERLY, caller="+13175550171")
    call = call_and_talk(line, later, caller=NUMBER)
    assert line.outcome(call)["earlier_case"] == wanted.sid
    assert "Earlier case linked." in call.partner.heard


@pytest.mark.parametrize(
    ("earlier", "caller", "hours", "is_linked"),
    [
        (ELDERLY, NUMBER, 23, True),
        (WORSE, NUMBER, 0, True),
        (ELDERLY, NUMBER, 25, False),
        (MILD, NUMBER, 0, False),
        (ELDERLY, "anonymous", 0, False),
    ],
)
def test_only_a_days_cases_from_a_known_number_count(new_line, tmp_path, earlier, caller, hours, is_linked):
    profile = tmp_path / "county.yaml"
    profile.write_text("format: 2\nextends: indiana\nname: county\nsettings: {repeat_caller_hours: 1}\n")
    line = new_line(str(profile))
    first = finish(line, earlier, caller)
    line.clock.advance(hours * HOUR)
    assert line.outcome(finish(line, STATUS, caller))["earlier_case"] == (first.sid if is_linked else None)


@pytest.mark.parametrize(("answers", "looks"), [(ELDERLY, 1), (STATUS, 2)])
def test_only_such_a_call_looks_for_one_and_only_once(new_line, monkeypatch, answers, looks):
    line, seen, real = new_line(), [], calls.from_number
    monkeypatch.setattr(calls, "from_number", lambda *args: seen.append(args) or real(*args))
    finish(line, answers)
    assert len(seen) == looks


def test_going_back_on_the_purpose_drops_the_link(new_line):
    line = new_line()
    first = finish(line, ELDERLY)
    call = call_and_talk(line, STATUS, until="cancelling", caller=NUMBER)
    assert line.outcome(call)["earlier_case"] == first.sid
    call.press("8")
    assert line.outcome(call)["earlier_case"] is None


@pytest.mark.parametrize(
    "later",
    [
        STATUS,
        CANCEL,
        WORSE,
        MESSAGE,
        OFFICE,
        STATUS | {"life_threat": WHERE, "offer_resume": "1"},
        STATUS | {"offer_resume": "yes, where is my ambulance"},
    ],
)
@pytest.mark.parametrize("earlier", [ELDERLY, EMERGENCY])
def test_the_earlier_patient_is_still_rung_back(new_line, earlier, later):
    line = new_line(rest=True, settings=ALONE)
    (talking,) = keep_busy(line)
    first = ring_up(line, earlier, caller=NUMBER)
    first.hang_up()
    second = ring_up(line, later, caller=NUMBER)
    talking.hang_up()
    assert pass_time(line, 30, lambda: second.state in ("joined", "ended") or called_back(line, first))
    if second.state != "ended":
        second.hang_up()
    assert line.outcome(first)["closed_as"] is None
    assert pass_time(line, 300, lambda: line.outcome(first)["connected"])


def test_an_emergencys_callback_does_not_wait_behind_a_status_call_on_hold(new_line):
    line = new_line(rest=True, settings=ALONE)
    (talking,) = keep_busy(line)
    ring_up(line, EMERGENCY, caller=NUMBER).hang_up()
    ring_up(line, STATUS, caller=NUMBER)
    rung = len(line.twilio.rung())
    talking.hang_up()
    pass_time(line, 5)
    assert line.twilio.rung()[rung].heard.startswith("Emergency callback")


def test_a_case_that_was_carried_on_is_given_back_when_the_call_is_only_about_the_ambulance(new_line):
    line = new_line(rest=True)
    first = call_and_talk(line, until="age", caller=NUMBER)
    first.hang_up()
    second = call_and_talk(line, {"offer_resume": "1"}, until="age", caller=NUMBER)
    assert not line.outcome(first)["callback_due"]
    second.say("where is my ambulance")
    talk(second, STATUS)
    was, now = line.outcome(first), line.outcome(second)
    assert (was["callback_due"], was["closed_as"]) == (True, None)
    assert (now["disposition"], now["earlier_case"]) == ("status_request", first.sid)


def test_a_message_is_rung_back_with_its_briefing(new_line):
    line = new_line(rest=True)
    call = ring_up(line, MESSAGE, caller=NUMBER)
    assert (call.state, line.outcome(call)["message_left"]) == ("ended", True)
    assert pass_time(line, 180, lambda: called_back(line, call))
    briefing = f"Left a message, asking where the ambulance is. At {ADDRESS}."
    assert f"Routine callback. Press 1 to accept. {briefing}" in line.twilio.rung()[0].heard
    assert not line.outcome(call)["callback_due"]


@pytest.mark.parametrize("level", [0, 1])
@pytest.mark.parametrize("profile", ["indiana", "new-orleans", "texas-am", "east-of-england"])
def test_an_office_call_leaves_no_case_and_no_callback(new_line, profile, level):
    line = new_line(profile, level)
    call = call_and_talk(line, OFFICE, until="offer_repeat")
    call.hang_up()
    outcome = line.outcome(call)
    assert (outcome["disposition"], outcome["at_least"], outcome["callback_due"]) == (
        "information",
        None,
        False,
    )
