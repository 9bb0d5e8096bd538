"""Connection overrides hold for one URL only, so every webhook's URL needs its own."""

import re
from html import unescape
from urllib.parse import urlsplit

import pytest

from ivr.simulator.line import DISPATCHERS, PUBLIC_URL
from ivr.simulator.twilio.transport import Reply
from ivr.telephony.twiml import OVERRIDES
from tests.calling import ELDERLY, MILD, call_and_talk, hold_until_answered


def whole_calls(line):
    """One caller is joined after a voicemail, and one is advised and takes a text."""
    line.twilio.phones[DISPATCHERS[0]] = "voicemail"
    urgent = call_and_talk(line, ELDERLY)
    hold_until_answered(line, urgent)
    urgent.partner.hang_up()
    mild = call_and_talk(line, {**MILD, "offer_text": "1"}, caller="+13175550143")
    line.settle()
    return urgent, mild


def watch(line):
    """Every webhook that Twilio sends from now on."""
    sent = []
    line.twilio.sender.repeat = lambda webhook: sent.append(webhook)
    return sent


@pytest.mark.parametrize(
    ("rest", "some"),
    [
        (False, {"answer", "whisper", "accept", "dialled"}),
        (True, {"answer", "hold", "left", "ring", "ring/status", "joined", "text"}),
    ],
)
def test_every_url_that_twilio_is_given_has_the_overrides_once(new_line, rest, some):
    line = new_line(rest=rest)
    sent = watch(line)
    whole_calls(line)
    # These two are entered on the number's page.
    urls = {webhook.url for webhook in sent} - {f"{PUBLIC_URL}/voice", f"{PUBLIC_URL}/voice/status"}
    urls |= {unescape(url) for webhook in sent for url in re.findall(r'https://[^"<]+', webhook.text)}
    assert some <= {urlsplit(url).path.removeprefix("/voice/") for url in urls}
    for url in urls:
        assert "".join(url.partition("#")[1:]) == ("" if "/audio/" in url else OVERRIDES), url


@pytest.mark.parametrize("after_the_work", [False, True])
@pytest.mark.parametrize("rest", [False, True])
def test_a_502_before_every_reply_changes_nothing(new_line, rest, after_the_work):
    def heard(line):
        calls = whole_calls(line)
        outcomes = [[line.outcome(call)[name] for name in ("route", "connected", "text")] for call in calls]
        return [leg.heard for leg in (*calls, *line.twilio.rung())], outcomes

    line, failed = new_line(rest=rest), set()
    working = line.twilio.sender.transport

    def flaky(request):
        token = request.headers.get("I-Twilio-Idempotency-Token")
        if request.method == "GET" or request.target in ("/voice", "/voice/status") or token in failed:
            return working(request)
        failed.add(token)
        if after_the_work:
            working(request)
        return Reply(502, "text/html", b"Bad gateway")

    line.twilio.sender.transport = flaky
    assert heard(line) == heard(new_line(rest=rest)) and len(failed) > 20
