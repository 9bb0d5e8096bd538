"""What a waiting caller is asked and told: the address first, and their place."""

import pytest

from ivr.simulator.line import HIDDEN
from tests.calling import ADDRESS, ELDERLY
from tests.telephony.staffing import ALONE, EMERGENCY, FIRST, SECOND, keep_busy, pass_time, ring_up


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


def test_someone_not_breathing_is_told_what_to_do_when_the_first_phone_fails(new_line):
    line = new_line()
    line.twilio.phones[FIRST] = "no-answer"
    call = ring_up(line, {"life_threat": "he's not breathing"})
    assert call.partner.to == SECOND and "Start chest compressions" in call.prompt
