"""Requests to Twilio and to dispatch software, against servers on loopback that never finish answering."""

import os
import socket
from contextlib import suppress
from threading import Event, Thread
from types import SimpleNamespace

import pytest
import requests

from ivr.store import gauges
from ivr.telephony import jobs, rest
from ivr.telephony.outgoing import session_for
from ivr.telephony.worker import Worker
from tests.calling import ELDERLY, call_and_talk, hold_until_answered

SECONDS = 0.3
IN_THE_HEADERS = b"HTTP/1.1 200 OK\r\nX-Slow: "
IN_THE_BODY = b"HTTP/1.1 200 OK\r\nContent-Length: 9999\r\n\r\n"
UNTIL_CLOSED = b"HTTP/1.0 200 OK\r\n\r\n"
IN_A_REDIRECT = b"HTTP/1.1 302 Found\r\nLocation: /\r\nContent-Length: 9999\r\n\r\n"


@pytest.fixture
def trickler():
    """Takes one request, sends its `opening`, and then a byte at a time until the client leaves."""
    server = SimpleNamespace(opening=IN_THE_HEADERS, received=None, left=Event())

    def serve():
        with suppress(OSError), listener.accept()[0] as client:
            server.received = client.recv(65536)
            client.sendall(server.opening)
            while not server.left.wait(0.02):
                client.sendall(b"x")
        server.left.set()

    with socket.create_server(("127.0.0.1", 0)) as listener:
        server.url = f"http://127.0.0.1:{listener.getsockname()[1]}"
        Thread(target=serve, daemon=True).start()
        yield server
        server.left.set()


@pytest.mark.parametrize("opening", [IN_THE_HEADERS, IN_THE_BODY, UNTIL_CLOSED, IN_A_REDIRECT])
@pytest.mark.parametrize("as_a_proxy", [False, True])
def test_a_reply_that_trickles_is_given_up_and_its_connection_closed(trickler, opening, as_a_proxy):
    trickler.opening = opening
    with session_for(trickler.url, SECONDS) as session, pytest.raises(requests.Timeout):
        session.proxies = {"http": trickler.url} if as_a_proxy else {}
        session.get(trickler.url)
    assert trickler.left.wait(30)


def test_a_request_held_up_by_dns_is_given_up_and_never_sent(trickler, monkeypatch):
    look_up, answered = socket.getaddrinfo, Event()
    monkeypatch.setattr(socket, "getaddrinfo", lambda *asked: answered.wait(30) and look_up(*asked))
    with session_for(trickler.url, SECONDS) as session:
        with pytest.raises(requests.Timeout):
            session.post(trickler.url)
        answered.set()
        assert trickler.left.wait(30) and trickler.received == b""


def test_when_twilio_trickles_the_caller_is_dialled(new_line, monkeypatch):
    monkeypatch.setattr(rest, "TIMEOUT_SECONDS", SECONDS)
    line = new_line(rest=True)
    line.rest.fault = lambda *_: "trickle"
    call = call_and_talk(line, ELDERLY)
    line.worker.run_once()
    assert line.app.test_client().get("/healthz").json["hold_queue_up"] is False
    hold_until_answered(line, call)
    assert call.state == "joined"


@pytest.mark.parametrize(("opening", "taken"), [(IN_THE_HEADERS, False), (IN_THE_BODY, True)])
def test_dispatch_software_that_trickles_does_not_keep_the_worker(
    new_line, trickler, monkeypatch, opening, taken
):
    monkeypatch.setattr(jobs, "DISPATCH_SECONDS", 1)
    trickler.opening = opening
    line = new_line(settings={"IVR_DISPATCH_URL": trickler.url, "IVR_DISPATCH_SECRET": "a-test-secret"})
    line.twilio.other_phones = "by-hand"
    line.call().press("1")
    Worker(line.service).run_once()
    with line.service.engine.connect() as db:
        assert ("hand_off" not in gauges.backlog(db)) == taken


def test_the_hosts_proxy_and_certificate_settings_are_kept(monkeypatch):
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("HTTPS_PROXY", "http://proxy.example:3128")
    monkeypatch.setenv("NO_PROXY", "dispatch.example")
    monkeypatch.setenv("REQUESTS_CA_BUNDLE", "agency.pem")
    outside = session_for("https://api.example", SECONDS)
    inside = session_for("https://dispatch.example/cases", SECONDS)
    assert outside.proxies["https"] == "http://proxy.example:3128"
    assert "https" not in inside.proxies
    assert outside.verify == inside.verify == "agency.pem"
