"""Busy is not absent: the same terms hold with the REST API and without it."""

from functools import partial

import pytest

from ivr.cases import casework
from ivr.simulator.line import BACKUP, CLINICIAN, HIDDEN
from ivr.simulator.twilio.transport import Reply
from ivr.store import phones
from ivr.telephony.worker import Worker
from tests.calling import ADDRESS, ELDERLY, MILD, call_and_talk
from tests.telephony.staffing import ALONE, EMERGENCY, FIRST, SECOND, entries, keep_busy, pass_time, ring_up

GIVEN_UP = "nobody could answer"


@pytest.fixture(params=[True, False], ids=["rest", "dial"])
def open_line(request, new_line, caplog):
    def open_one(profile="indiana", **settings):
        line = new_line(profile, rest=request.param, settings=settings)
        line.twilio.second_call, line.twilio.calls_a_second = "busy", 1
        return line

    yield open_one
    assert [record.message for record in caplog.get_records("call") if record.levelname == "ERROR"] == []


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


def test_callers_hear_their_place_and_are_asked_whether_things_are_worse(open_line):
    line = open_line(**ALONE)
    (talking,) = keep_busy(line)
    first, second = ring_up(line), ring_up(line)
    pass_time(line, 170)
    assert first.heard.count("You are next in line.") == second.heard.count("You are number 2 in line.") == 3
    assert pass_time(line, 70, lambda: second.prompt.endswith("If so, say yes, or press 1."))
    second.say("no, it's not getting worse")
    assert line.outcome(second)["urgency"] == "urgent"
    assert pass_time(line, 70, lambda: second.prompt.endswith("If so, say yes, or press 1."))
    second.say("yeah I think so")
    talking.hang_up()
    assert pass_time(line, 30, lambda: second.partner) and not first.joined


@pytest.mark.parametrize("language", ["1", "9"])
@pytest.mark.parametrize("profile", ["indiana", "new-orleans", "texas-am"])
def test_an_emergency_is_asked_for_the_address_first_and_then_a_hidden_number(open_line, profile, language):
    line = open_line(profile, **ALONE)
    assert ring_up(line, EMERGENCY).partner
    call = line.call(HIDDEN)
    call.press(language)
    if language == "9":
        call.press("1")
    after_the_transfer = [event.text for event in call.events if event.kind == "say"][-2:]
    assert (
        call.ask == "location"
        and "9 1 1" in after_the_transfer[0]
        and len(after_the_transfer[1].split()) < 12
    )
    call.say(ADDRESS)
    assert call.ask == "callback_number" and len(call.prompt.split()) < 20


def test_for_someone_not_breathing_one_sentence_on_compressions_goes_first(open_line):
    line = open_line(**ALONE)
    keep_busy(line)
    call = ring_up(line, {"life_threat": "he's not breathing"}, address=False)
    _, compressions, question = [event.text for event in call.events if event.kind == "say"][-3:]
    assert "compressions" in compressions and compressions.count(".") == 1 and call.ask == "location"
    assert len(f"{compressions} {question}".split()) <= 30
    call.say("how do I do that")
    assert "push hard and fast" in call.prompt and call.ask == "location"


@pytest.mark.parametrize("words", ["", "please hurry", "how do I do that", "I don't know", "1", "0"])
def test_an_emergency_is_asked_until_there_is_an_address(open_line, words):
    line = open_line(**ALONE)
    keep_busy(line)
    call = ring_up(line, EMERGENCY, address=False)
    for _ in range(12):
        assert (call.ask, line.outcome(call)["location"]) == ("location", None)
        line.clock.advance(3)
        line.settle()
        call.press(words) if words.isdigit() else call.say(words) if words else call.wait()
    assert "chest compressions" in call.heard and "If you can, dial 9 1 1" in call.heard
    call.say(ADDRESS)
    assert line.outcome(call)["location"] == ADDRESS and call.ask != "location"


def test_a_hidden_emergency_that_gives_no_address_is_asked_for_its_number_too(open_line):
    line = open_line(**ALONE)
    keep_busy(line)
    call = ring_up(line, EMERGENCY, address=False, caller=HIDDEN)
    assert pass_time(line, 60, lambda: call.ask == "callback_number")
    call.press("3175550177#")
    assert (call.ask, line.outcome(call)["callback_number"]) == ("location", "+13175550177")


def test_words_that_may_be_no_address_are_kept_and_asked_for_once_more(open_line):
    line = open_line(**ALONE)
    keep_busy(line)
    for second, kept in [(ADDRESS, ADDRESS), ("Samplewick", "Samplewick")]:
        call = ring_up(line, EMERGENCY, address=False)
        call.say("Samplewick")
        assert (call.ask, line.outcome(call)["location"]) == ("location", "Samplewick")
        call.say(second)
        assert call.ask != "location" and line.outcome(call)["location"] == kept


def test_an_address_is_taken_at_any_time_on_hold(open_line):
    line = open_line(**ALONE)
    keep_busy(line)
    call = ring_up(line, ELDERLY | {"location": ""}, address=False)
    assert pass_time(line, 60, lambda: call.ask == "offer_update")
    call.say(f"we're at {ADDRESS}")
    call.say("sorry, 14 Sample Street")
    outcome = line.outcome(call)
    assert (outcome["location"], outcome["urgency"]) == (
        f"{ADDRESS}; sorry, 14 Sample Street",
        "urgent",
    )


def test_an_emergency_gives_its_address_and_number_between_rounds_of_unanswered_phones(new_line):
    line = new_line()
    line.twilio.other_phones = "no-answer"
    call = ring_up(line, EMERGENCY, address=False, caller=HIDDEN)
    assert pass_time(line, 90, lambda: call.ask == "location") and len(line.twilio.rung()) == 3
    call.say(ADDRESS)
    assert call.ask == "callback_number"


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


def test_someone_not_breathing_is_told_what_to_do_when_the_first_phone_fails(new_line):
    line = new_line()
    line.twilio.phones[FIRST] = "no-answer"
    call = ring_up(line, {"life_threat": "he's not breathing"})
    assert call.partner.to == SECOND and "Start chest compressions" in call.prompt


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
