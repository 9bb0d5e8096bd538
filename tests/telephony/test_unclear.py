"""Where Twilio's documentation is unclear, the worse reading must still lead to a person."""

import pytest

from ivr.simulator.line import DISPATCHERS
from ivr.simulator.twilio import Quirks
from ivr.simulator.twilio.transport import Reply
from ivr.telephony.number import static_fallback
from tests.calling import ELDERLY, call_and_talk, hold_until_answered


def test_a_confidence_of_zero_is_taken_as_absent(new_line):
    line = new_line(quirks=Quirks(confidence_is_zero=True))
    call = line.call()
    call.say("No.")
    assert (call.ask, line.outcome(call)["facts"]) == ("complaint", {"life_threat": "no"})


@pytest.mark.parametrize("confidence", [0, 0.01, 0.49])
def test_a_no_with_a_low_confidence_is_still_asked_again(new_line, confidence):
    call = new_line().call()
    call.say("No.", confidence)
    assert call.ask == "life_threat"


def test_the_profanity_filter_is_not_mentioned_where_twilio_does_not_support_it(new_line):
    call = new_line().call()
    assert call.gather.attributes["profanityFilter"] == "false"
    call.press("9")
    assert call.gather.language == "es-US" and "profanityFilter" not in call.gather.attributes
    call.say("ay m***** no respira")
    assert call.partner.heard.startswith("Emergency")


def test_a_caller_who_cannot_talk_over_a_prompt_can_answer_after_it(new_line):
    call = new_line(quirks=Quirks(speech_interrupts_prompt=False)).call()
    call.talk_over("he's not breathing")
    assert call.ask == "life_threat"
    call.say("yes")
    assert call.partner.heard.startswith("Emergency")


@pytest.mark.parametrize(
    "quirks", [Quirks(speech_on_hold="unheard"), Quirks(speech_interrupts_prompt=False)], ids=["deaf", "late"]
)
def test_a_caller_whose_words_are_lost_on_hold_reports_worse_by_key_and_reaches_a_person(new_line, quirks):
    line = new_line(rest=True, quirks=quirks)
    line.twilio.other_phones = "no-answer"
    call = call_and_talk(line, ELDERLY)
    for _ in range(3):
        if call.ask != "offer_update":
            call.talk_over("12 Sample Street")
            if not quirks.speech_interrupts_prompt:
                line.wait(call)
    assert call.queue and call.ask == "offer_update" and "press 1" in call.prompt
    assert (line.outcome(call)["location"], line.outcome(call)["urgency"]) == (None, "urgent")
    line.twilio.other_phones = "accept"
    call.press("1")
    hold_until_answered(line, call)
    assert call.partner.heard.startswith("Emergency")


def test_an_emergency_whose_address_is_never_heard_on_hold_is_still_joined(new_line):
    line = new_line(rest=True, quirks=Quirks(speech_on_hold="unheard"))
    call = call_and_talk(line, {"life_threat": "1"})
    assert call.queue and call.ask == "location" and call.say("12 Sample Street")
    hold_until_answered(line, call)
    assert call.partner.heard.startswith("Emergency") and line.outcome(call)["location"] is None


@pytest.mark.parametrize("uses_fallback", [False, True])
@pytest.mark.parametrize("answers", [ELDERLY, {"life_threat": "1"}], ids=["urgent", "emergency"])
def test_a_wait_document_that_twilio_refuses_leads_to_a_person(new_line, answers, uses_fallback):
    line = new_line(
        rest=True, quirks=Quirks(speech_on_hold="refused", failed_wait_uses_fallback=uses_fallback)
    )
    call = call_and_talk(line, answers)
    hold_until_answered(line, call)
    assert call.partner.to in DISPATCHERS and [error.code for error in line.twilio.errors] == [12200]
    assert line.outcome(call)["urgency"] == ("urgent" if answers is ELDERLY else "emergency")
    line.twilio.errors.clear()


def test_a_shared_keys_signature_is_refused_by_name_and_only_a_twiml_bin_saves_the_caller(new_line, caplog):
    line = new_line()
    twilio, ours = line.twilio, line.twilio.sender.transport
    twilio.sender.shared_key = "another secret"
    lost = twilio.call()
    assert "application error" in lost.heard and {each.status for each in lost.webhooks} == {403}
    assert "signed with a shared key" in caplog.text and line.outcome(lost) is None
    in_the_bin = Reply(200, "text/xml", static_fallback(line.service.settings, line.service.profile).encode())
    twilio.sender.transport = lambda request: in_the_bin if request.target == "/bin" else ours(request)
    twilio.fallback_path = "/bin"
    assert twilio.call().partner.to == DISPATCHERS[0]
    twilio.errors.clear()
