import pytest

from tests.calling import MILD, call_and_talk, talk

WANTS_TEXT = {**MILD, "offer_text": "1"}


def after(line, seconds):
    for _ in range(seconds):
        line.clock.advance(1)
        line.settle()


def test_the_advice_is_texted_with_consent_and_its_numbers_can_be_tapped(new_line):
    line = new_line(rest=True)
    call = call_and_talk(line, WANTS_TEXT)
    call_and_talk(line, MILD, caller="+13175550143")
    line.settle()
    (text,) = line.rest.texts
    assert text.to == call.caller and "Dial 911" in text.body and "800-555-0100" in text.body
    assert line.outcome(call)["text"] == "delivered"


def test_the_text_is_in_the_callers_language(new_line):
    line = new_line(rest=True)
    call = line.call()
    call.press("9")
    talk(call, WANTS_TEXT)
    line.settle()
    assert line.service.profile.wording["es"].text("home_care") in line.rest.texts[0].body
    assert "at home" not in line.rest.texts[0].body


@pytest.mark.parametrize("caller", ["anonymous", "Anonymous", "+266696687", "", "+442079460123"])
def test_no_text_is_offered_to_a_hidden_number_or_a_known_landline(new_line, caller):
    assert "offer_text" not in talk(new_line(rest=True).call(caller), WANTS_TEXT)


def test_no_text_is_offered_without_the_rest_api(new_line):
    assert "offer_text" not in talk(new_line().call(), WANTS_TEXT)


@pytest.mark.parametrize(
    ("code", "status", "cause"),
    [(21610, "failed", "opted out"), (21614, "failed", "landline"), (30006, "undelivered", "landline")],
)
def test_a_refused_text_is_recorded_and_not_tried_again(new_line, code, status, cause):
    line = new_line(rest=True)
    call = call_and_talk(line, WANTS_TEXT)
    line.rest.refused[call.caller] = code
    after(line, 5)
    assert len(line.rest.requests) == 1
    assert line.outcome(call)["text"] == status and cause in line.outcome(call)["transcript"][-1]["text"]


@pytest.mark.parametrize(
    ("fault", "times", "status"), [(429, 4, "delivered"), ("timeout", 2, "delivered"), (500, 9, "failed")]
)
def test_a_text_is_tried_again_with_back_off(new_line, fault, times, status):
    line = new_line(rest=True)
    line.rest.fail(fault, times, "Messages")
    call = call_and_talk(line, WANTS_TEXT)
    line.settle()
    assert len(line.rest.requests) == 1
    after(line, 20)
    assert line.outcome(call)["text"] == status and len(line.rest.texts) == (status == "delivered")


def test_advice_too_long_for_one_text_comes_whole_in_several(new_line, monkeypatch):
    def texts():
        line = new_line(rest=True)
        call_and_talk(line, WANTS_TEXT)
        line.settle()
        return [text.body for text in line.rest.texts]

    (whole,) = texts()
    monkeypatch.setattr("ivr.call.phases.advice.MAX_TEXT", 200)
    parts = texts()
    assert " ".join(parts) == whole and max(map(len, parts)) <= 200
