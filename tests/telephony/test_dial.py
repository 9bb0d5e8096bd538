"""The warm transfer, one number at a time."""

import pytest

from ivr.simulator.line import BACKUP, CLINICIAN, DISPATCHERS
from ivr.simulator.twilio import Quirks
from tests.calling import ADDRESS, ELDERLY, MILD, call_and_talk, hold_until_answered, post

FIRST, SECOND = DISPATCHERS
EMERGENCY = {"life_threat": "1"}


def rung(line):
    return [leg.to for leg in line.twilio.rung()]


def test_the_briefing_comes_only_after_1_and_star_repeats_it(new_line):
    line = new_line()
    line.twilio.phones[FIRST] = "by-hand"
    call = call_and_talk(line, {**ELDERLY, "short_of_breath": "3"})
    (phone,) = line.twilio.rung()
    phone.pick_up()
    phone.press("*")
    assert phone.heard == " ".join(["Urgent call. Press 1 to accept."] * 2)
    phone.press("1")
    said = phone.prompt
    for part in ("short of breath: unsure", "Age 70", ADDRESS, "Positive screen"):
        assert part in said
    phone.press("*")
    assert phone.prompt == said and call.state != "joined"
    phone.wait()
    assert call.partner is phone


def test_each_number_rings_for_fifteen_seconds_from_our_own_caller_id(new_line):
    line = new_line()
    call = call_and_talk(line, EMERGENCY, caller="anonymous")
    assert 'timeout="15"' in call.webhooks[-1].text
    assert call.partner.caller == line.service.settings.phone_number


@pytest.mark.parametrize("behaviour", ["voicemail", "decline", "hang-up", "busy", "no-answer", "failed"])
def test_a_phone_that_does_not_accept_hears_no_health_detail_and_the_next_rings(new_line, behaviour):
    line = new_line()
    line.twilio.phones[FIRST] = behaviour
    call = call_and_talk(line, {"complaint": "my wife is choking"})
    assert call.partner.to == SECOND
    assert line.twilio.rung(FIRST)[0].heard in ("", "Emergency call. Press 1 to accept.")
    assert call.prompt.count("dial 9 1 1") == 2


def test_hanging_up_in_the_briefing_is_not_a_connection(new_line):
    line = new_line()
    line.twilio.phones[FIRST] = "hang-up-in-briefing"
    assert call_and_talk(line, EMERGENCY).partner.to == SECOND


def test_when_nobody_answers_the_caller_is_told_to_dial_and_a_callback_is_due(new_line):
    line = new_line("east-of-england")
    line.twilio.other_phones = "voicemail"
    call = call_and_talk(line, {**MILD, "complaint": "2"})
    assert rung(line) == [CLINICIAN, *DISPATCHERS, BACKUP]
    assert 300 <= hold_until_answered(line, call) < 360 and set(rung(line)[4:]) == set(rung(line)[:4])
    assert call.state == "ended" and "hang up and dial 9 9 9" in call.prompt
    outcome = line.outcome(call)
    assert (outcome["route"], outcome["callback_due"], outcome["connected"]) == ("clinician", True, False)
    assert any("no clinician answered" in note["text"] for note in outcome["notes"])


def test_an_urgent_caller_waits_no_more_than_a_minute_for_clinicians(new_line):
    clinicians = [f"+1317555012{number}" for number in range(8)]
    line = new_line("east-of-england", settings={"IVR_CLINICIANS": ",".join(clinicians)})
    line.twilio.phones.update(dict.fromkeys(clinicians, "no-answer"))
    call = call_and_talk(line, {**MILD, "complaint": "2"})
    assert call.partner.to == FIRST and 3 <= len(rung(line)) - 1 <= 4


@pytest.mark.parametrize(
    ("unset", "answers", "phone"),
    [("IVR_DISPATCHERS", EMERGENCY, BACKUP), ("IVR_CLINICIANS", {**MILD, "complaint": "2"}, FIRST)],
)
@pytest.mark.parametrize("rest", [False, True])
def test_an_empty_roster_is_passed_over(new_line, unset, answers, phone, rest):
    line = new_line("east-of-england", rest=rest, settings={unset: ""})
    call = call_and_talk(line, answers)
    line.settle()
    assert call.partner.to == phone


def test_a_sip_phone_gets_the_case_id(new_line):
    line = new_line(settings={"IVR_DISPATCHERS": "sip:desk@pbx.example"})
    call = call_and_talk(line, EMERGENCY)
    assert call.partner.to == f"sip:desk@pbx.example?X-Case-Id={call.sid}"


@pytest.mark.parametrize("status", ["canceled", "no-answer", "completed", None])
def test_a_caller_who_hangs_up_while_it_rings_leaves_a_callback_and_nobody_else_is_rung(new_line, status):
    line = new_line(quirks=Quirks(abandoned_dial=status))
    line.twilio.phones[FIRST] = "by-hand"
    call = call_and_talk(line, EMERGENCY)
    call.hang_up()
    assert rung(line) == [FIRST] and line.outcome(call)["callback_due"] is True


def test_a_bridge_reported_after_the_hang_up_cancels_the_callback(new_line):
    line = new_line()
    call = call_and_talk(line, EMERGENCY)
    post(line, "/voice/status", CallSid=call.sid, CallStatus="completed")
    assert line.outcome(call)["callback_due"] is True
    call.hang_up()
    outcome = line.outcome(call)
    assert (outcome["callback_due"], outcome["connected"]) == (False, True)
