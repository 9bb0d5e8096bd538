"""Ringing staff: the pace, refusals, and what is believed of each phone."""

from functools import partial

import pytest

from ivr.cases import casework
from ivr.simulator.line import CLINICIAN, HIDDEN
from ivr.simulator.twilio.transport import Reply
from ivr.store import phones
from ivr.telephony.worker import Worker
from tests.calling import ELDERLY, MILD, call_and_talk
from tests.telephony.staffing import ALONE, EMERGENCY, FIRST, SECOND, keep_busy, pass_time, ring_up


@pytest.mark.parametrize(
    ("behaviour", "is_away"),
    [("no-answer", True), ("voicemail", True), ("hang-up-in-briefing", True), ("busy", False)],
)
def test_missed_rings_mark_a_phone_away_until_it_answers(open_line, behaviour, is_away):
    def away():
        with line.service.engine.connect() as db:
            return phones.everyone(db)[FIRST].is_away

    line = open_line(**ALONE)
    line.twilio.phones[FIRST] = behaviour
    call = ring_up(line)
    pass_time(line, 150)
    assert away() is is_away
    line.twilio.phones[FIRST] = "accept"
    assert pass_time(line, 70, lambda: call.partner) and not away()


def test_a_phone_whose_conversation_ended_unreported_is_found_free(new_line):
    line = new_line(rest=True, settings=ALONE)
    (talking,) = keep_busy(line)
    call = ring_up(line)
    line.twilio.delay_status = lambda webhook: True
    talking.hang_up()
    assert pass_time(line, 100, lambda: call.partner)


def test_twilio_confirms_a_conversation_that_outlasts_our_own_belief(new_line):
    line = new_line(rest=True, settings=ALONE)
    keep_busy(line)
    for _ in range(45):
        line.clock.advance(60)
        line.settle()
    ring_up(line)
    pass_time(line, 30)
    assert len(line.twilio.rung()) == 1


def test_without_the_rest_api_a_restart_puts_conversations_in_doubt(new_line):
    line = new_line(settings=ALONE)
    (talking,) = keep_busy(line)
    send = line.twilio.sender.transport
    line.twilio.sender.transport = lambda request: Reply(502, "text/plain", b"")
    talking.hang_up()
    line.twilio.sender.transport = send
    line.twilio.errors.clear()
    worker = Worker(line.service)
    worker.start()
    worker.stop()
    call = ring_up(line)
    assert not call.partner and pass_time(line, 80, lambda: call.partner)


def test_rings_are_paced_and_the_most_urgent_is_rung_for_first(new_line):
    desks = [f"sip:desk{number}@pbx.example" for number in range(20)]
    line = new_line(rest=True, settings={"IVR_DISPATCHERS": ",".join(desks)})
    line.twilio.other_phones, worker, line.worker = "by-hand", line.worker, None
    calls = [ring_up(line), *(ring_up(line, EMERGENCY) for _ in range(5))]
    line.worker = worker
    for seconds in range(1, 16):
        before = len(line.twilio.rung())
        pass_time(line, 1)
        assert len(line.twilio.rung()) - before <= 1, seconds
    rung_for = [leg.to.rpartition("=")[2] for leg in line.twilio.rung()]
    assert rung_for[:5] == [call.sid for call in calls[1:]]


def test_a_ring_that_nobody_needs_is_cancelled_and_is_no_miss(new_line):
    line = new_line(rest=True)
    line.twilio.phones[FIRST] = "by-hand"
    call = ring_up(line, EMERGENCY)
    assert pass_time(line, 8, lambda: call.partner) and call.partner.to == SECOND
    with line.service.engine.connect() as db:
        assert (line.twilio.rung(FIRST)[0].status, phones.everyone(db)[FIRST].misses) == ("canceled", 0)


@pytest.mark.parametrize(
    ("profile", "answers"), [("indiana", ELDERLY), ("east-of-england", MILD | {"complaint": "2"})]
)
@pytest.mark.parametrize("refusal", [21215, 500])
def test_when_every_ring_is_refused_callers_are_dialled_at_once(new_line, profile, answers, refusal):
    line = new_line(profile, rest=True)
    if refusal == 500:
        line.rest.fault = lambda method, path: 500 if path.endswith("/Calls.json") else None
    else:
        line.rest.refused.update(dict.fromkeys(line.phones.values(), refusal))
    assert ring_up(line, answers).partner
    with line.service.engine.connect() as db:
        assert not line.service.can_hold(db)
    line.rest.refused.clear()
    line.rest.fault = lambda method, path: None
    pass_time(line, 120)
    assert ring_up(line, EMERGENCY).partner.direction == "outbound-api"


def test_one_refused_number_does_not_stop_the_queue(new_line):
    line = new_line("east-of-england", rest=True)
    line.rest.refused[CLINICIAN] = 21215
    call = ring_up(line, MILD | {"complaint": "2"})
    assert (call.partner.to, call.partner.direction) == (FIRST, "outbound-api")


def test_callers_go_back_to_the_queue_when_the_rest_api_recovers(new_line):
    line = new_line(rest=True, settings=ALONE)
    (talking,) = keep_busy(line)
    first, second = ring_up(line), ring_up(line)
    line.rest.fault = lambda method, path: 503
    talking.hang_up()
    assert pass_time(line, 30, lambda: first.partner and not second.queue)
    line.rest.fault = lambda method, path: None
    assert pass_time(line, 45, lambda: second.queue)
    first.hang_up()
    assert pass_time(line, 2, lambda: second.partner)


def test_taking_a_call_on_a_phone_that_is_ringing_leaves_that_caller_first(new_line):
    line = new_line(rest=True, settings=ALONE)
    line.twilio.phones[FIRST], line.twilio.second_call = "by-hand", "busy"
    urgent, emergency = ring_up(line), ring_up(line, EMERGENCY)
    line.service.change(emergency.sid, partial(casework.take, by="dana", phone=FIRST))
    line.settle()
    phone = line.twilio.rung(FIRST)[0]
    phone.pick_up()
    phone.press("1")
    assert pass_time(line, 20, lambda: emergency.partner is phone) and not urgent.joined


def test_without_the_rest_api_a_conversation_that_is_no_longer_believed_cuts_nobody_off(new_line):
    line = new_line(settings=ALONE)
    line.twilio.second_call = "busy"
    (talking,) = keep_busy(line)
    line.clock.advance(24 * 60)
    call = ring_up(line, EMERGENCY)
    pass_time(line, 12 * 60)
    talking.hang_up()
    assert pass_time(line, 40, lambda: call.partner)


def test_an_account_with_a_higher_limit_is_rung_faster(new_line):
    desks = [f"sip:desk{number}@pbx.example" for number in range(12)]
    line = new_line(rest=True, settings={"IVR_DISPATCHERS": ",".join(desks), "IVR_RINGS_A_SECOND": "20"})
    line.twilio.other_phones = "by-hand"
    for _ in desks:
        call_and_talk(line, EMERGENCY, caller=HIDDEN)
    rung = []
    for _ in range(3):
        line.settle()
        rung.append(len(line.twilio.rung()))
        line.clock.advance(0.2501)
    assert rung[0] in (4, 5) and rung[1] - rung[0] == 5 and rung[2] == 12
