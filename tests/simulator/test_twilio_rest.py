import pytest
import requests
from twilio.base.exceptions import TwilioRestException
from twilio.http.http_client import TwilioHttpClient
from twilio.rest import Client

from ivr.simulator.twilio.rest import RestApi

OURS, THEIRS = "+13175550100", "+13175550111"


@pytest.fixture
def rest(site):
    hold = '<Enqueue action="/out">q</Enqueue>'
    with RestApi(site.twilio(voice=hold, hello="<Say>Hello</Say>")) as rest:
        yield rest


@pytest.fixture
def client(rest, site):
    http = TwilioHttpClient(pool_connections=False, timeout=5)
    client = Client(rest.twilio.account_sid, site.token, http_client=http)
    client.api.base_url = rest.url
    return client


def ring(client, site, **options):
    return client.calls.create(
        THEIRS, OURS, url=f"{site.url}/hello", status_callback=f"{site.url}/events", **options
    )


def refusal(action):
    with pytest.raises(TwilioRestException) as raised:
        action()
    return raised.value.status, raised.value.code


def test_a_call_rings_at_the_next_settle(site, rest, client):
    sid = ring(client, site, status_callback_event=["initiated", "ringing", "answered", "completed"]).sid
    assert site.requests == []
    assert rest.twilio.settle()
    assert site.got("events", "CallStatus") == ["initiated", "ringing", "in-progress", "completed"]
    assert site.got("events", "SequenceNumber") == ["0", "1", "2", "3"]
    assert (rest.twilio.calls[sid].heard, client.calls(sid).fetch().status) == ("Hello", "completed")


def test_an_unanswered_call_rings_until_its_timeout(site, rest, client):
    rest.twilio.phones[THEIRS] = "no-answer"
    ring(client, site, timeout=15)
    rest.twilio.settle()
    rest.twilio.clock.advance(14)
    assert not rest.twilio.settle()
    rest.twilio.clock.advance(1)
    rest.twilio.settle()
    assert site.got("events", "CallStatus") == ["no-answer"]


@pytest.mark.parametrize("ringing", [False, True])
def test_a_call_can_be_cancelled_before_it_is_answered(site, rest, client, ringing):
    rest.twilio.phones[THEIRS] = "no-answer"
    sid = ring(client, site).sid
    if ringing:
        rest.twilio.settle()
    client.calls(sid).update(status="canceled")
    rest.twilio.settle()
    assert site.got("events", "CallStatus") == ["canceled"]


def test_redirecting_a_held_call_also_fires_the_enqueue_action(site, rest, client):
    call = rest.twilio.call()
    client.calls(call.sid).update(twiml="<Response><Say>Moved</Say></Response>")
    rest.twilio.settle()
    assert (site.got("out", "QueueResult"), call.heard) == (["redirected"], "Moved")
    assert refusal(lambda: client.calls(call.sid).update(url=f"{site.url}/hello")) == (400, 21220)


def test_only_an_empty_queue_can_be_deleted(rest, client):
    call = rest.twilio.call()
    [queue] = client.queues.list()
    assert (queue.friendly_name, queue.current_size, refusal(queue.delete)[0]) == ("q", 1, 400)
    client.calls(call.sid).update(status="completed")
    rest.twilio.settle()
    assert (queue.delete(), client.queues.list(), call.state) == (True, [], "ended")


@pytest.mark.parametrize(("code", "last"), [(None, ("delivered", None)), (30006, ("undelivered", "30006"))])
def test_a_text_reports_its_delivery_later(site, rest, client, code, last):
    rest.refused = {THEIRS: code} if code else {}
    assert (
        client.messages.create(THEIRS, from_=OURS, body="Rest", status_callback=f"{site.url}/sms").status
        == "queued"
    )
    rest.twilio.settle()
    assert site.got("sms", "MessageStatus", "ErrorCode") == [("sent", None), last]


@pytest.mark.parametrize(
    ("to", "body", "code"),
    [("anonymous", "Rest", 21211), (THEIRS, "Rest", 21610), (OURS, "x" * 1601, 21617)],
    ids=["hidden", "opted out", "too long"],
)
def test_a_text_is_refused(rest, client, to, body, code):
    rest.refused[THEIRS] = 21610
    assert refusal(lambda: client.messages.create(to, from_=OURS, body=body)) == (400, code)
    assert rest.texts == []


@pytest.mark.parametrize("status", [429, 500])
def test_a_planned_failure_spoils_only_its_own_requests(site, rest, client, status):
    rest.fail(status, only="Calls")
    assert client.api.account.fetch().status == "active"
    assert refusal(lambda: ring(client, site)) == (status, 20000 + status)
    assert ring(client, site).status == "queued"


@pytest.mark.parametrize(("fault", "placed"), [("timeout", 0), ("lost-reply", 1)])
def test_a_time_out_may_or_may_not_have_done_the_work(site, rest, client, fault, placed):
    rest.fail(fault)
    with pytest.raises(requests.ConnectionError):
        ring(client, site)
    assert len(rest.twilio.rung()) == placed


def test_the_wrong_token_is_refused(client):
    client.auth = (client.username, "wrong")
    assert refusal(client.api.account.fetch) == (401, 20003)


def test_dequeuing_a_member_spares_one_who_has_been_joined_meanwhile(site, rest, client):
    site.pages["staff"] = "<Dial><Queue>q</Queue></Dial>"
    first, second = rest.twilio.call(), rest.twilio.call()
    members = client.queues(rest.twilio.queues["q"].sid).members
    for call in (first, second):
        members(call.sid).update(f"{site.url}/hello")
    rest.twilio.call(path="/staff")
    rest.twilio.settle()
    assert (first.state, second.heard) == ("joined", "Hello")
    assert refusal(lambda: members(first.sid).update(f"{site.url}/hello")) == (404, 20404)


def test_cancelling_leaves_an_answered_call_alone(site, rest, client):
    site.pages["hello"] = "<Gather/>"
    rest.twilio.phones[THEIRS] = "by-hand"
    sid = ring(client, site).sid
    rest.twilio.settle()
    assert client.calls(sid).fetch().status == "ringing"
    rest.twilio.calls[sid].pick_up()
    assert client.calls(sid).update(status="canceled").status == "in-progress"
    rest.twilio.settle()
    assert rest.twilio.calls[sid].state == "listening"


@pytest.mark.parametrize(("second_call", "status"), [(None, "completed"), ("busy", "busy")])
def test_a_phone_that_is_talking_may_be_busy_and_is_noted_when_it_is_rung(
    site, rest, client, second_call, status
):
    site.pages["voice"] = f"<Dial>{THEIRS}</Dial>"
    rest.twilio.second_call, rest.twilio.calls_a_second = second_call, None
    call = rest.twilio.call()
    during = ring(client, site).sid
    rest.twilio.settle()
    call.hang_up()
    ring(client, site)
    rest.twilio.settle()
    assert site.got("events", "CallStatus") == [status, "completed"]
    assert [leg.sid for leg in rest.twilio.rung_while_talking] == [during]


def test_calls_beyond_one_a_second_wait_their_turn_and_can_be_cancelled_meanwhile(site, rest, client):
    rest.twilio.phones[THEIRS] = "no-answer"
    placed = [ring(client, site) for _ in range(3)]
    assert [call.queue_time for call in placed] == ["0", "1000", "2000"]

    def statuses_after(seconds):
        rest.twilio.clock.advance(seconds)
        rest.twilio.settle()
        return [call.fetch().status for call in placed]

    assert statuses_after(0.5) == ["ringing", "queued", "queued"]
    placed[2].update(status="canceled")
    assert statuses_after(0.5) == statuses_after(5) == ["ringing", "ringing", "canceled"]
    assert site.got("events", "CallStatus") == ["canceled"] and ring(client, site).queue_time == "0"


def test_a_limit_on_calls_at_once_counts_inbound_and_outbound_together(site, rest, client):
    site.pages["dial"] = f'<Dial action="/dialled">{THEIRS}</Dial>'
    rest.twilio.calls_at_once = 2
    first, second, third = (rest.twilio.call() for _ in range(3))
    assert (second.state, third.state, third.webhooks) == ("holding", "ended", [])
    assert refusal(lambda: ring(client, site)) == (400, 10004)
    first.hang_up()
    rest.twilio.call(path="/dial")
    assert site.got("dialled", "DialCallStatus") == ["failed"]
    assert [error.code for error in rest.twilio.errors] == [10004, 10004]
    assert ring(client, site).status == "queued"
