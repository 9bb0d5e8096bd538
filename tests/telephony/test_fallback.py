"""The fallback: what it can tell without the database, and how it waits for staff who are busy."""

import pytest

from ivr.call import deadlines
from ivr.simulator.line import PUBLIC_URL
from ivr.simulator.twilio import Quirks
from ivr.telephony.worker import Worker
from tests.calling import ADDRESS, ELDERLY, MILD, call_and_talk, is_at, post, reply
from tests.telephony.staffing import ALONE, EMERGENCY, FIRST, SECOND, keep_busy, pass_time, ring_up
from tests.telephony.test_outages import lose_one_reply
from tests.telephony.test_webhooks import database_down


@pytest.mark.parametrize(
    ("ask", "answer", "urgency"),
    [
        ("gasping", "1", "Emergency"),
        ("gasping", "yes", "Emergency"),
        ("gasping", "2", "Urgent"),
        ("life_threat", "not sure", "Emergency"),
        ("caller", "1", "Urgent"),
    ],
)
def test_a_key_means_what_its_word_does(new_line, tmp_path, ask, answer, urgency):
    line = new_line("new-orleans")
    call = call_and_talk(line, MILD | {"short_of_breath": "1"}, until=ask)
    assert is_at(call, ask)
    with database_down(line, tmp_path):
        reply(call, answer)
    assert call.partner.heard.startswith(f"{urgency} call")


OTHER, CHEST = MILD | {"complaint": "5"}, MILD | {"complaint": "3"}


@pytest.mark.parametrize(
    ("answers", "ask", "emergencies", "others"),
    [
        (MILD, "harm", ["1", "3", "yes", "not sure"], ["2", "no"]),
        (OTHER, "swelling_or_bleeding", ["1", "yes"], ["no"]),
        (OTHER, "pain_or_force", ["3", "yes"], ["2"]),
        (MILD | {"age": "6#"}, "poisoning", ["1", "not sure"], ["2"]),
        (CHEST, "cardiac_signs", ["1", "3", "yes"], ["2", "no"]),
        (MILD, "age", ["911#", "999#"], ["112#", "40#"]),
        (MILD, "chest_and_strength", ["my oxygen is 85"], ["1", "yes", "my oxygen is 98"]),
    ],
)
def test_the_wider_nets_emergencies_are_known_without_the_database(
    new_line, tmp_path, answers, ask, emergencies, others
):
    for answer in (*emergencies, *others):
        line = new_line()
        call = call_and_talk(line, answers, until=ask)
        assert call.ask == ask
        with database_down(line, tmp_path):
            reply(call, answer)
        assert call.partner.heard.startswith("Emergency" if answer in emergencies else "Urgent"), answer


@pytest.mark.parametrize("keeps_overrides", [True, False])
@pytest.mark.parametrize(("rest", "failing"), [(True, "/voice/left"), (False, "/voice/answer")])
def test_twilios_own_fallback_reads_language_and_urgency_from_the_url_that_failed(
    new_line, rest, failing, keeps_overrides
):
    line = new_line(rest=rest, settings=ALONE, quirks=Quirks(error_url_keeps_overrides=keeps_overrides))
    keep_busy(line)
    call = line.call()
    call.press("9")
    call.press("1")
    line.worker = None
    line.clock.advance(11)
    lose_one_reply(line, failing, after_the_work=False, times=3)
    call.wait()
    line.twilio.errors.clear()
    assert call.partner.heard.startswith("Emergency call") and call.prompt.startswith("Lo siento")


@pytest.mark.parametrize(
    "failed", ["", "nonsense", "http://[", f"{PUBLIC_URL}/voice/answer?lang=xx&tried=-1&call=%"]
)
def test_an_error_url_that_makes_no_sense_still_gets_a_person(new_line, failed):
    assert FIRST in post(new_line(), "/voice/fallback", ErrorUrl=failed).text


@pytest.mark.parametrize("rest", [True, False])
@pytest.mark.parametrize("outage", [5, 400])
def test_a_caller_waits_out_busy_staff_and_joins_the_line_when_it_is_back(new_line, tmp_path, rest, outage):
    line = new_line(rest=rest, settings=ALONE)
    line.twilio.second_call = "busy"
    (talking,) = keep_busy(line)
    call = call_and_talk(line, ELDERLY, until="age")
    with database_down(line, tmp_path):
        worker, line.worker = line.worker, None
        call.say("he's turning blue")
        pass_time(line, outage)
    line.worker = worker or Worker(line.service)
    assert pass_time(line, 60, lambda: call.ask == "location")
    call.say(ADDRESS)
    rung = len(line.twilio.rung())
    pass_time(line, 60)
    assert len(line.twilio.rung()) == rung and "nobody could answer" not in call.heard
    talking.hang_up()
    assert pass_time(line, 30, lambda: call.partner) and call.partner.heard.startswith("Emergency")
    call.hang_up()
    assert not line.outcome(call)["callback_due"]


def test_the_fallback_gives_up_only_when_nobody_has_answered_for_the_set_time(new_line, tmp_path):
    line = new_line(settings={"IVR_GIVE_UP_SECONDS": "120", **ALONE})
    line.twilio.other_phones = "no-answer"
    with database_down(line, tmp_path):
        began, call = line.clock(), line.call()
        assert pass_time(line, 200, lambda: call.state == "ended")
    assert line.clock() - began >= 120 and "hang up and dial 9 1 1" in call.prompt


def test_a_phone_that_took_a_call_from_the_fallback_is_not_rung(new_line):
    line = new_line(rest=True, settings={"IVR_BACKUP_NUMBER": ""})
    line.twilio.phones[FIRST] = "busy"
    call = call_and_talk(line, until="age")
    lose_one_reply(line, "/voice/answer", after_the_work=False, times=3)
    call.press("40#")
    line.twilio.errors.clear()
    waiting = ring_up(line, EMERGENCY)
    pass_time(line, 400)
    assert call.partner.to == SECOND and len(line.twilio.rung(SECOND)) == 1
    call.hang_up()
    assert pass_time(line, 5, lambda: waiting.partner)


@pytest.mark.parametrize("rest", [True, False])
@pytest.mark.parametrize(("outage", "begun"), [(5, False), (5, True), (400, True)])
def test_a_conversation_that_began_in_an_outage_is_known_afterwards(new_line, tmp_path, rest, outage, begun):
    line = new_line(rest=rest, settings=ALONE)
    talking = call_and_talk(line, until="age") if begun else None
    with database_down(line, tmp_path):
        talking = talking or line.call()
        talking.press("40#")
        line.clock.advance(outage)
    if begun:
        line.service.change(talking.sid, deadlines.tick)
    line.worker = line.worker or Worker(line.service)
    line.settle()
    call = ring_up(line, EMERGENCY)
    pass_time(line, 400)
    assert (talking.state, call.state, len(line.twilio.rung())) == ("joined", "listening", 1)
    talking.hang_up()
    assert pass_time(line, 30, lambda: call.partner) and not line.outcome(talking)["callback_due"]
    assert line.outcome(talking)["callback_number"] == talking.caller


def test_getting_worse_is_heard_between_the_fallbacks_rounds(new_line, tmp_path):
    line = new_line(settings=ALONE)
    line.twilio.phones[FIRST] = "busy"
    with database_down(line, tmp_path):
        call = line.call()
        line.twilio.phones.clear()
        call.say("it's getting worse")
    assert call.partner.heard.startswith("Emergency")
