import threading

import pytest
from flask import Response, redirect
from werkzeug.serving import make_server

from ivr.simulator.twilio import over_http
from ivr.simulator.twilio.transport import NoReply


@pytest.mark.parametrize("method", ["GET", "POST"])
def test_the_query_is_signed_as_written_and_the_fragment_is_not(site, method):
    voice = f'<Redirect method="{method}">/next?z=a+b&amp;a=%27#rc=2</Redirect>'
    call = site.twilio(voice=voice).call()
    assert (call.errors, site.got("next", "z", "a", "CallSid")) == ([], [("a b", "'", call.sid)])


def test_the_wrong_token_is_refused_by_the_application(site):
    twilio = site.twilio()
    twilio.sender.auth_token = "wrong"
    assert {webhook.status for webhook in twilio.call().webhooks} == {403}


@pytest.mark.parametrize(
    ("fragment", "attempts"), [("", 1), ("#rp=5xx", 2), ("#rp=all&rc=3", 4), ("#rp=4xx", 1)]
)
def test_a_500_is_retried_only_by_an_override(site, fragment, attempts):
    site.twilio(voice=Response(status=500)).call(path=f"/voice{fragment}")
    assert len(site.got("voice")) == attempts


@pytest.mark.parametrize(
    ("stage", "fragment", "attempts", "code"),
    [("ct", "", 2, 11205), ("rt", "", 1, 11200), ("rt", "#rp=rt", 2, 11200), ("broken", "#rp=all", 1, 11200)],
)
def test_by_default_only_a_failure_to_connect_is_retried(site, stage, fragment, attempts, code):
    def unreachable(request):
        raise NoReply(stage, "down")

    twilio = site.twilio()
    twilio.sender.transport = unreachable
    call = twilio.call(path=f"/voice{fragment}")
    assert (call.webhooks[0].attempts, call.errors[0].code) == (attempts, code)


@pytest.mark.parametrize(("keeps", "digits"), [(False, None), (True, "1")])
def test_an_http_redirect_may_lose_the_input(site, keeps, digits):
    pages = {"voice": '<Gather action="/old"/>', "old": redirect("/new")}
    site.twilio({"http_redirect_keeps_input": keeps}, **pages).call().press("1")
    assert site.got("new", "Digits") == [digits]


def test_nothing_outside_the_public_url_is_requested(site):
    call = site.twilio(voice="<Redirect>https://site.example.invalid/next</Redirect>").call()
    assert (call.errors[0].code, site.got("next")) == (11200, [])


def test_webhooks_can_be_repeated_delayed_and_replayed(site):
    twilio = site.twilio(voice="<Say>Hello</Say>")
    twilio.sender.repeat = lambda webhook: webhook.url.endswith("/voice")
    twilio.delay_status = lambda webhook: True
    call = twilio.call()
    assert (call.heard, len(site.got("voice")), site.got("status")) == ("Hello", 2, [])
    assert twilio.replay(twilio.delayed[0]).status == 200
    assert site.got("status", "CallSid") == [call.sid]


def test_over_http_a_slow_reply_goes_to_the_fallback(site):
    done = threading.Event()
    pages = {"voice": "<Redirect>/slow#rt=100</Redirect>", "fallback": "<Say>Rescued</Say>"}
    twilio = site.twilio(slow=lambda: str(done.wait(10)), **pages)
    server = make_server("127.0.0.1", 0, site.app, threaded=True)
    thread = threading.Thread(target=server.serve_forever, args=(0.01,))
    thread.start()
    twilio.sender.transport = over_http(f"http://127.0.0.1:{server.port}")
    try:
        call = twilio.call()
    finally:
        done.set()
        server.shutdown()
        thread.join()
    assert (call.heard, site.got("fallback", "ErrorCode")) == ("Rescued", ["11200"])


@pytest.mark.parametrize("kept", ["", "#rc=0"])
def test_the_fallback_is_told_the_address_that_failed_with_its_query(site, kept):
    twilio = site.twilio(
        {"error_url_keeps_overrides": bool(kept)},
        voice="<Redirect>/next?lang=es#rc=0</Redirect>",
        next="<Oops/>",
    )
    twilio.call()
    assert site.got("fallback", "ErrorUrl") == [f"{site.url}/next?lang=es{kept}"]


def test_overrides_hold_for_one_url_only(site):
    twilio = site.twilio(voice="<Redirect>/next</Redirect>", next=lambda: Response("", 502))
    call = twilio.call(path="/voice#rc=2&rp=5xx")
    assert [(webhook.status, webhook.attempts) for webhook in call.webhooks[:2]] == [(200, 1), (502, 1)]
