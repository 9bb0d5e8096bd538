"""The hold queue, through the real `twilio` client and the local Twilio's REST API."""

from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest

from ivr.call import deadlines
from ivr.cases import casework, corrections
from ivr.simulator.line import BACKUP, CLINICIAN, DISPATCHERS, HIDDEN
from tests.calling import ADDRESS, ELDERLY, MILD, call_and_talk, hold_until_answered, verbs

FIRST, SECOND = DISPATCHERS
EMERGENCY = {"life_threat": "1"}
ONE_DISPATCHER = {"IVR_DISPATCHERS": FIRST, "IVR_CLINICIANS": ""}


@pytest.fixture
def held_line(new_line, database_url):
    def open_one(profile="indiana", level=1, **settings):
        return new_line(profile, level, rest=True, settings={"DATABASE_URL": database_url, **settings})

    return open_one


def pick_up(line, number):
    line.settle()
    phone = line.twilio.rung(number)[-1]
    phone.pick_up()
    return phone


def test_an_emergency_is_queued_and_a_dispatcher_rung_with_no_further_turn(held_line):
    line = held_line()
    call = call_and_talk(line, EMERGENCY)
    assert verbs(call.webhooks[1].text) == ["Say", "Enqueue"]
    line.settle()
    assert call.partner.to == FIRST and call.partner.heard.startswith("Emergency call. Press 1")
    assert line.outcome(call)["stage"] == "connected"
    call.partner.hang_up()
    line.settle()
    assert line.outcome(call)["callback_due"] is False and not line.twilio.queues


def test_the_most_urgent_goes_first_then_the_longest_waiting(held_line):
    line = held_line("new-orleans", 0, **ONE_DISPATCHER)
    line.twilio.phones[FIRST] = "by-hand"
    waiting = []
    for answers in (MILD, ELDERLY, ELDERLY, EMERGENCY):
        waiting.append(call_and_talk(line, answers, caller=HIDDEN))
        line.clock.advance(1)
        line.settle()
    routine, urgent, later_urgent, emergency = waiting
    # The phone began to ring for the routine caller, before the others came.
    for expected in (emergency, urgent, later_urgent, routine):
        phone = pick_up(line, FIRST)
        assert phone.heard.lower().startswith(line.outcome(expected)["urgency"])
        phone.press("1")
        phone.wait()
        line.settle()
        assert phone.partner is expected
        phone.hang_up()


def test_two_phones_can_never_claim_one_caller(held_line):
    line = held_line()
    line.twilio.other_phones = "by-hand"
    call = call_and_talk(line, EMERGENCY)
    line.settle()
    line.clock.advance(6)
    phones = [pick_up(line, number) for number in DISPATCHERS]
    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda phone: phone.press("1"), phones))
    assert sorted("no longer waiting" in phone.heard for phone in phones) == [False, True]
    for phone in phones:
        phone.wait()
    line.settle()
    assert len(call.joined) == 1


def test_one_key_press_sent_many_times_claims_one_caller(held_line):
    line = held_line(**ONE_DISPATCHER)
    line.twilio.phones[FIRST] = "by-hand"
    callers = [call_and_talk(line, EMERGENCY, caller=HIDDEN) for _ in range(3)]
    phone = pick_up(line, FIRST)
    phone.press("1")
    with ThreadPoolExecutor() as pool:
        replies = set(pool.map(lambda _: line.twilio.replay(phone.webhooks[-1]).text, range(8)))
    accepted = [
        any(entry["kind"] == "accepted" for entry in line.outcome(call)["transcript"]) for call in callers
    ]
    assert len(replies) == 1 and accepted.count(True) == 1


@pytest.mark.parametrize("behaviour", ["voicemail", "decline", "busy", "hang-up-in-briefing", "refused"])
def test_a_phone_that_does_not_take_the_call_makes_way_for_the_next(new_line, behaviour):
    line = new_line(rest=True)
    if behaviour == "refused":
        line.rest.refused[FIRST] = 21211
    else:
        line.twilio.phones[FIRST] = behaviour
    call = call_and_talk(line, ELDERLY)
    assert hold_until_answered(line, call) < 20 and call.partner.to == SECOND
    assert behaviour == "hang-up-in-briefing" or not any(
        "fever" in leg.heard for leg in line.twilio.rung(FIRST)
    )


def test_a_dispatcher_in_a_call_is_not_rung(new_line):
    line = new_line(rest=True)
    for number in DISPATCHERS:
        call = call_and_talk(line, EMERGENCY, caller=HIDDEN)
        line.settle()
        assert call.partner.to == number
        line.clock.advance(1)
    assert len(line.twilio.rung()) == 2


def test_the_address_and_screen_are_taken_on_hold_and_reach_the_briefing(new_line):
    line = new_line("east-of-england", rest=True)
    line.twilio.phones[FIRST] = "by-hand"
    call = call_and_talk(line, EMERGENCY, caller=HIDDEN)
    phone = pick_up(line, FIRST)
    for ask, answer in [("location", ADDRESS), ("callback_number", "0 7700 900123"), ("caller", "my wife")]:
        assert call.ask == ask
        call.say(answer)
    assert call.prompt == "Do they have a high temperature?"
    call.say("yes")
    assert call.ask == "offer_update"
    phone.press("1")
    assert ADDRESS in phone.prompt and "Positive screen" in phone.prompt
    assert "Alert the crew: the screen is positive." in str(line.outcome(call)["notes"])


def deny_the_screen_on_hold(line):
    """Gives the call, and the last fact that it denied."""
    line.twilio.other_phones = "by-hand"
    call = call_and_talk(line, EMERGENCY)
    call.say(ADDRESS)
    call.press("2")
    while call.ask != "offer_update":
        fact = call.ask
        call.say("no")
    assert line.outcome(call)["screen"] == "negative"
    return call, fact


def test_a_denial_taken_back_on_hold_no_longer_clears_the_screen(new_line):
    line = new_line("east-of-england", rest=True)
    call, fact = deny_the_screen_on_hold(line)
    call.press("8")
    outcome = line.outcome(call)
    assert (call.ask, outcome["screen"], outcome["urgency"]) == (fact, "unknown", "emergency")
    assert fact not in outcome["quotes"]


def test_going_back_on_hold_keeps_what_staff_entered(new_line):
    line = new_line("east-of-england", rest=True)
    call, fact = deny_the_screen_on_hold(line)
    line.service.change(call.sid, partial(corrections.correct, by="dana", fact=fact, value="unsure"))
    call.press("8")
    assert line.outcome(call)["facts"].get(fact) == "unsure"


def test_someone_not_breathing_hears_what_to_do_and_is_not_screened(new_line):
    call = call_and_talk(new_line(rest=True), {"complaint": "he's not breathing"})
    call.say(ADDRESS)
    assert call.ask == "offer_update"
    for words in ("Dial 9 1 1 now", "chest compressions", "defibrillator"):
        assert words in call.prompt


@pytest.mark.parametrize(
    ("words", "urgency"), [("it's getting worse", "urgent"), ("he passed out", "emergency")]
)
def test_getting_worse_moves_a_caller_up(new_line, words, urgency):
    line = new_line("new-orleans", rest=True)
    line.twilio.phones[CLINICIAN] = "no-answer"
    call = call_and_talk(line)
    call.say(ADDRESS)
    call.say(words)
    assert line.outcome(call)["urgency"] == urgency and "moved you up" in call.prompt
    assert hold_until_answered(line, call) <= (75 if urgency == "urgent" else 0)
    assert call.partner.to == FIRST


def test_nothing_said_on_hold_lowers_the_outcome(new_line):
    line = new_line(rest=True)
    line.twilio.other_phones = "no-answer"
    call = call_and_talk(line, EMERGENCY)
    for _ in range(6):
        call.say("no, he's fine now")
        call.say("go back")
    assert line.outcome(call)["urgency"] == "emergency" and call.queue


@pytest.mark.parametrize(
    ("answers", "missing", "deadline", "next_phone"),
    [
        (EMERGENCY, DISPATCHERS, 20, BACKUP),
        ({**MILD, "complaint": "2"}, [CLINICIAN], 60, FIRST),
        (ELDERLY | {"age": "10#", "caller": "2"}, [CLINICIAN], 90, FIRST),
    ],
)
def test_at_its_deadline_a_call_goes_on(new_line, answers, missing, deadline, next_phone):
    line = new_line("east-of-england", rest=True, settings={"IVR_HOLD_ROUTINE_SECONDS": "90"})
    line.twilio.phones.update(dict.fromkeys(missing, "no-answer"))
    call = call_and_talk(line, answers)
    assert deadline <= hold_until_answered(line, call) <= deadline + 15
    assert call.partner.to == next_phone and len(line.twilio.rung(next_phone)) == 1


def test_an_address_given_as_the_caller_is_taken_from_the_queue_is_kept(new_line):
    line = new_line(rest=True)
    call = call_and_talk(line, EMERGENCY)
    line.clock.advance(20)
    line.service.change(call.sid, deadlines.tick)
    call.say(ADDRESS)
    assert call.partner.direction == "outbound-dial" and ADDRESS in call.partner.heard


def test_hanging_up_on_hold_leaves_a_callback(held_line):
    line = held_line()
    line.twilio.other_phones = "by-hand"
    call = call_and_talk(line, ELDERLY)
    phone = pick_up(line, FIRST)
    call.hang_up()
    phone.press("1")
    assert line.outcome(call)["callback_due"] is True and "no longer waiting" in phone.heard


@pytest.mark.parametrize("fault", [500, "timeout", "lost-reply", 429])
def test_when_the_rest_api_fails_calls_are_dialled_until_it_recovers(new_line, fault):
    line = new_line(rest=True)
    line.rest.fault = lambda method, path: fault
    call = call_and_talk(line, EMERGENCY, caller=HIDDEN)
    assert hold_until_answered(line, call) < 30 and len(call.joined) == 1
    assert "Dial" in verbs(call_and_talk(line, EMERGENCY, caller=HIDDEN).webhooks[1].text)
    line.rest.fault = lambda method, path: None
    line.clock.advance(11)
    line.settle()
    assert call_and_talk(line, EMERGENCY, caller=HIDDEN).queue


def test_when_the_worker_stops_callers_are_dialled(new_line):
    line = new_line(rest=True)
    line.worker = None
    call = call_and_talk(line, ELDERLY)
    assert call.queue and hold_until_answered(line, call) < 40 and call.partner.to == FIRST
    assert call_and_talk(line, EMERGENCY, caller=HIDDEN).state == "joined"


def test_a_full_queue_falls_back_to_dialling(new_line):
    line = new_line(rest=True)
    line.twilio.queue_size = 0
    assert call_and_talk(line, EMERGENCY).partner.to == FIRST


def test_a_sip_phone_gets_the_caller_whose_id_it_was_sent(new_line):
    line = new_line(rest=True, settings={"IVR_DISPATCHERS": "sip:desk@pbx.example"})
    call = call_and_talk(line, ELDERLY)
    line.settle()
    assert call.partner.to == f"sip:desk@pbx.example?X-Case-Id={call.sid}"


@pytest.mark.parametrize("rest", [True, False])
def test_staff_can_take_a_call_in_mid_screening(new_line, rest):
    line = new_line(rest=rest)
    call = call_and_talk(line, until="danger_signs")
    line.service.change(call.sid, partial(casework.take, by="one", phone=SECOND))
    line.settle() if rest else call.press("2")
    assert call.partner.to == SECOND and "fever" in call.partner.heard
    with pytest.raises(casework.Refused, match="already answered"):
        line.service.change(call.sid, partial(casework.take, by="another", phone=FIRST))
