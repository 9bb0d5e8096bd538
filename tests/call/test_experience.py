"""What a caller meets on the way to an outcome."""

import pytest

from ivr.dialog import shipped_profiles
from ivr.simulator.line import ADVICE, DISPATCHERS, HIDDEN, TELEHEALTH
from tests.calling import ADDRESS, AFTER_ADVICE, ELDERLY, MILD, call_and_talk, listed, reply, talk
from tests.profiles import own_profile

CHILD = {**MILD, "caller": "2", "age": "6#"}


@pytest.mark.parametrize("profile", shipped_profiles())
def test_the_opening_is_short_and_says_what_matters(new_line, profile):
    line = new_line(profile)
    call = line.call()
    assert call.ask == "life_threat"
    assert len(call.prompt.split()) <= 45
    for words in (line.service.profile.file.agency.name, "automated", "Press 0"):
        assert words in call.prompt


def test_an_adult_with_only_a_fever_is_advised_and_rings_nobody(new_line):
    line = new_line()
    call = call_and_talk(line, until=AFTER_ADVICE)
    assert "at home" in call.prompt and "9 1 1" in call.prompt and "8 0 0, 5 5 5" in call.prompt
    talk(call)
    assert call.state == "ended" and not line.twilio.rung()
    assert line.outcome(call)["disposition"] == "home_care"
    assert line.outcome(call)["callback_due"] is False


def test_prompts_follow_who_the_patient_is(new_line):
    line = new_line()
    assert call_and_talk(line, MILD, "age").prompt.startswith("How old are you?")
    assert call_and_talk(line, CHILD, "age", caller=HIDDEN).prompt.startswith("How old are they?")


def every_question(line, answers):
    asked = talk(line.call(HIDDEN), answers)
    return [(ask, call_and_talk(line, answers, ask, caller=HIDDEN)) for ask in asked]


@pytest.mark.parametrize("answers", [MILD, ELDERLY])
def test_star_repeats_and_zero_reaches_a_person_at_every_question(new_line, answers):
    line = new_line()
    for ask, call in every_question(line, answers):
        question = line.service.profile.wording["en"].text("+".join(listed(call)) or ask)
        call.press("*")
        assert call.ask == ask and question in call.prompt
        call.press("0")
        assert call.state == "joined", ask
        call.hang_up()


@pytest.mark.parametrize(("failure", "briefed"), [("", "TTY"), ("#", "TTY"), ("purple teapot", "understood")])
def test_the_third_failure_at_any_question_reaches_a_person(new_line, failure, briefed):
    line = new_line()
    for ask, call in every_question(line, MILD):
        if items := listed(call):
            # A miss at a list leads to its items, which then have their own three tries.
            reply(call, failure)
            ask = call.ask
            assert ask in items
        if ask == "other_problem" and " " in failure:
            continue
        question = line.service.profile.wording["en"].text(ask)
        for _ in range(2):
            reply(call, failure)
            assert call.ask == ask
            assert "press" in call.prompt.lower() and question not in call.prompt
        reply(call, failure)
        assert call.state == "joined" and briefed in call.partner.heard, ask
        call.hang_up()


def test_a_failed_question_is_urgent_and_never_a_low_risk_outcome(new_line):
    line = new_line()
    call = call_and_talk(line, MILD, "other_problem")
    for _ in range(3):
        call.wait()
    outcome = line.outcome(call)
    assert (outcome["route"], outcome["urgency"], outcome["flags"]) == ("dispatcher", "urgent", ["silent"])


def test_asking_for_repeats_cannot_go_on_for_ever(new_line):
    call = new_line().call()
    for _ in range(6):
        call.press("*")
    assert call.state == "joined"


def test_going_back_and_forth_cannot_go_on_for_ever(new_line):
    call = new_line().call()
    for _ in range(70):
        call.press("2")
        call.press("8")
    assert call.state == "joined"


def test_going_back_retraces_every_question_and_forgets_its_answer(new_line):
    line = new_line()
    call = line.call()
    asked = talk(call, until=AFTER_ADVICE)
    for ask in reversed(asked):
        call.say("go back")
        assert call.ask == ask
        assert line.outcome(call)["facts"].keys().isdisjoint([ask, *listed(call)])
    assert line.outcome(call)["route"] is None
    call.press("8")
    assert call.ask == "life_threat"


def test_going_back_from_the_address_can_change_the_outcome(new_line):
    line = new_line()
    call = call_and_talk(line, {**MILD, "age": "34#", "frailty": "I have asthma"}, "location")
    call.press("8")
    assert call.ask == "frailty"
    talk(call)
    assert line.outcome(call)["route"] == "self_care"


def test_a_caller_who_goes_back_from_the_advice_and_hangs_up_is_called_back(new_line):
    line = new_line()
    call = call_and_talk(line, MILD, AFTER_ADVICE)
    call.press("8")
    call.hang_up()
    assert line.outcome(call)["callback_due"] is True


@pytest.mark.parametrize("answer", ["say that again", "*", "mmm hmmph grr"])
def test_the_advice_is_said_again_when_asked_for_or_cut_short(new_line, answer):
    call = call_and_talk(new_line(), MILD, AFTER_ADVICE)
    reply(call, answer)
    assert call.ask == "offer_advice_line" and "Dial 9 1 1 at once" in call.prompt


@pytest.mark.parametrize("heard_out", [True, False])
def test_a_caller_who_keys_through_the_advice_hears_its_warnings_at_the_end(new_line, heard_out):
    line = new_line()
    call = call_and_talk(line, MILD, AFTER_ADVICE)
    if heard_out:
        line.hear_out(call)
    talk(call)
    assert ("Dial 9 1 1 at once" in call.prompt) == ("8 0 0, 5 5 5" in call.prompt) == (not heard_out)


@pytest.mark.parametrize("number", ["911", "{Emergency_number}"])
def test_an_unheard_warning_is_given_again_however_its_number_is_written(new_line, tmp_path, number):
    own = own_profile(
        tmp_path, f"wording:\n  en:\n    warning_signs: If it is hard to breathe, dial {number}.\n"
    )
    assert "If it is hard to breathe" in call_and_talk(new_line(str(own))).prompt


def test_a_transfer_takes_the_address_and_a_hidden_callers_number(new_line):
    line = new_line()
    call = line.call(HIDDEN)
    assert talk(call, {**ELDERLY, "callback_number": "3175550177#"})[-2:] == ["location", "callback_number"]
    assert (line.outcome(call)["location"], line.outcome(call)["callback_number"]) == (
        ADDRESS,
        "+13175550177",
    )
    assert talk(line.call(), ELDERLY)[-2:] == ["fever", "location"]


def test_one_miss_at_the_address_or_number_moves_on(new_line):
    call = new_line().call(HIDDEN)
    asked = talk(call, {**ELDERLY, "location": "", "callback_number": "1234#"})
    assert asked[-3:] == ["fever", "location", "callback_number"]
    assert call.state == "joined" and "No address" in call.partner.heard


@pytest.mark.parametrize("key", ["1", "3"])
def test_yes_or_unsure_at_life_threat_is_transferred_in_the_same_reply(new_line, key):
    line = new_line()
    call = line.call(HIDDEN)
    call.press(key)
    assert call.state == "joined" and "9 1 1" in call.prompt
    assert line.outcome(call)["urgency"] == "emergency"
    assert ("unsure" in call.partner.heard) == (key == "3")


def test_home_care_offers_the_advice_line_without_a_whisper(new_line):
    call = call_and_talk(new_line(), {**MILD, "offer_advice_line": "1"})
    assert (call.partner.to, call.partner.heard) == (ADVICE, "")


def test_an_unanswered_advice_line_ends_with_its_number(new_line):
    line = new_line()
    line.twilio.phones[ADVICE] = "busy"
    call = call_and_talk(line, {**MILD, "offer_advice_line": "1"})
    assert call.state == "ended" and "8 0 0" in call.prompt and "9 1 1" in call.prompt


def test_urgent_telehealth_is_connected_without_an_offer(new_line):
    call = new_line().call()
    asked = talk(call, {**CHILD, "short_of_breath": "1", "nose_clears": "1"})
    assert "offer_telehealth" not in asked and call.partner.to == TELEHEALTH


def test_home_care_that_is_urgent_is_left_to_a_dispatcher(new_line):
    line = new_line()
    call = call_and_talk(line, {**CHILD, "age": "4#", "chest_pain": "1"})
    assert call.partner.to == DISPATCHERS[0] and "chest pain" in call.partner.heard
    assert "at home" not in call.heard and line.outcome(call)["route"] == "self_care"


def test_routine_telehealth_is_offered(new_line):
    call = call_and_talk(new_line(), {**MILD, "high_risk_condition": "1", "offer_telehealth": "1"})
    assert call.partner.to == TELEHEALTH and "high-risk condition" in call.partner.heard


def test_a_question_with_nobody_ill_gets_information_even_at_level_0(new_line):
    line = new_line(level=0)
    call = line.call()
    assert talk(call, {"complaint": "6"}, AFTER_ADVICE) == [
        "life_threat",
        "complaint",
        "purpose",
        "anyone_ill",
    ]
    assert "9 1 1" in call.prompt and line.outcome(call)["disposition"] == "information"
