"""Callers who come through a switchboard, a SIP trunk or an app."""

import pytest

from ivr.call.caller_id import number_in
from ivr.store.retention import DAY
from ivr.telephony.worker import Worker
from tests.calling import ELDERLY, call_and_talk, talk
from tests.console.desk import OVER_HTTP, Desk, words
from tests.telephony.test_webhooks import database_down

NUMBER, SIP = "+13175550123", "sip:+13175550123@pbx.example.org"


@pytest.mark.parametrize(
    "sent",
    [
        *(NUMBER, "3175550123", "13175550123", "(317) 555-0123", SIP),
        "SIPS:3175550123@pbx.example.org:5061;transport=tls",
        "sip:%2B13175550123@pbx.example.org;user=phone",
        "sip:+13175550123;npdi;rn=+13175550000@pbx.example.org",
        '"Ward 4" <sip:+13175550123@pbx.example.org>;tag=1',
        "tel:+1-317-555-0123;ext=12",
        "<tel:3175550123>",
    ],
)
def test_the_number_is_found(sent):
    assert number_in(sent, "US") == NUMBER


@pytest.mark.parametrize(
    "sent",
    [
        *("", "Anonymous", "+266696687", "266696687", "7378742833", "17378742833", "+17378742833"),
        *("4021", "911", "5550123", "0000000000", "93175550123", "9" * 200, "tel:", "sip:@"),
        *("client:desk", "client:3175550123", "sip:desk3175550123@pbx.example.org"),
        *("sip:4021@pbx.example.org", "sip:anonymous@anonymous.invalid", "sip:7378742833@pbx.example.org"),
        # A host's address, whose digits would make a number.
        *("sip:203.0.113.123", "sip:desk@203.0.113.123"),
    ],
)
def test_nothing_else_is_taken_for_a_number(sent):
    assert number_in(sent, "US") is None


def test_a_national_number_is_read_by_the_profiles_country(new_line):
    line = new_line("east-of-england")
    sent = ("02079460123", "442079460123", "3175550123")
    found = [line.outcome(line.call(each))["callback_number"] for each in sent]
    assert found == ["+442079460123", "+442079460123", None]


@pytest.mark.parametrize("down", [False, True], ids=["screened", "by the fallback"])
@pytest.mark.parametrize(("sent", "number"), [(SIP, NUMBER), ("3175550123", NUMBER), ("client:desk", None)])
def test_the_caller_is_joined_and_what_was_sent_is_kept(new_line, tmp_path, sent, number, down):
    line = new_line()
    if down:
        with database_down(line, tmp_path):
            call = line.call(sent)
        Worker(line.service).run_once()
    else:
        call = line.call(sent)
        assert ("callback_number" in talk(call, {**ELDERLY, "callback_number": ""})) == (number is None)
    outcome = line.outcome(call)
    assert (call.state, outcome["callback_number"], outcome["caller_id"]) == ("joined", number, sent)


def test_staff_see_it_as_text_and_it_is_never_logged_and_is_erased(new_line, caplog):
    caplog.set_level("DEBUG", "ivr")
    sent = '"<b>Pumpkin</b>" <sip:4021@pbx.example.org>'
    line = new_line(console=True, settings={**OVER_HTTP, "IVR_RETENTION_DAYS": "1"})
    call = call_and_talk(line, {**ELDERLY, "callback_number": "3175550123#"}, caller=f"{sent}\x00")
    assert f"Caller ID as sent {sent}" in words(Desk(line, "dispatcher").get(f"/cases/{call.sid}"))
    call.partner.hang_up()
    line.clock.advance(2 * DAY)
    Worker(line.service).run_once()
    assert "Pumpkin" not in str([line.outcome(call), *map(vars, caplog.records)])
