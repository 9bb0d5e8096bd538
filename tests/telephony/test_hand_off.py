"""The signed webhook to dispatch software, received by a server on loopback."""

import hashlib
import hmac
import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Thread
from types import SimpleNamespace

import jsonschema
import pytest
from werkzeug import Request, Response
from werkzeug.serving import make_server

from ivr.simulator.line import HIDDEN
from ivr.telephony.worker import Worker
from tests.calling import ADDRESS, ELDERLY, MILD, call_and_talk, talk

SCHEMA = json.loads((Path(__file__).parents[2] / "docs" / "hand-off.schema.json").read_text())
SECRET = "a-test-secret"


@pytest.fixture
def dispatch():
    software = SimpleNamespace(requests=[], messages=[], statuses=[], meanwhile=lambda: None)

    @Request.application
    def receive(request):
        software.requests.append((request.headers, request.get_data()))
        software.messages.append(request.json)
        software.meanwhile()
        return Response(
            status=software.statuses.pop(0) if software.statuses else 204, headers={"Location": "/"}
        )

    server = make_server("127.0.0.1", 0, receive, threaded=True)
    Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    software.settings = {
        "IVR_DISPATCH_URL": f"http://127.0.0.1:{server.port}/",
        "IVR_DISPATCH_SECRET": SECRET,
    }
    yield software
    server.shutdown()
    server.server_close()


def test_a_case_opens_as_soon_as_a_person_is_certain_and_follows_each_change(new_line, dispatch):
    line = new_line("texas-am", 0, settings=dispatch.settings)
    worker = Worker(line.service)
    call = call_and_talk(line, until="caller")
    worker.run_once()
    (opened,) = dispatch.messages
    assert (opened["type"], opened["case"]["route"]) == ("case.opened", None)
    assert opened["case"]["at_least"]["route"] == "dispatcher"
    talk(call)
    call.hang_up()
    worker.run_once()
    last = dispatch.messages[-1]["case"]
    assert (last["code"], last["connected"]) == ("36-A-3", True)
    assert last["radio_line"] == f"Person ill, {ADDRESS}, EIDS Positive"
    assert last.keys() == SCHEMA["$defs"]["case"]["properties"].keys()
    for message in dispatch.messages:
        jsonschema.validate(message, SCHEMA)


def test_a_caller_sent_home_is_not_handed_off(new_line, dispatch):
    line = new_line(settings=dispatch.settings)
    call_and_talk(line, MILD)
    Worker(line.service).run_once()
    assert dispatch.messages == []


def test_it_is_signed_over_its_time_and_body(new_line, dispatch):
    line = new_line(settings=dispatch.settings)
    call_and_talk(line, {"life_threat": "1"})
    Worker(line.service).run_once()
    headers, body = dispatch.requests[0]
    signed = headers["X-IVR-Timestamp"].encode() + b"." + body
    assert (
        headers["X-IVR-Signature"]
        == "sha256=" + hmac.new(SECRET.encode(), signed, hashlib.sha256).hexdigest()
    )
    assert headers["X-IVR-Id"] == json.loads(body)["id"]


def test_it_is_retried_until_taken_and_nothing_overtakes_it(new_line, dispatch, database_url):
    line = new_line(settings={**dispatch.settings, "DATABASE_URL": database_url})
    dispatch.statuses = [500, 404, 302]
    call_and_talk(line, ELDERLY)
    for _ in range(4):
        with ThreadPoolExecutor() as pool:
            list(pool.map(lambda _: Worker(line.service).run_once(), range(3)))
        line.clock.advance(10)
    sequences = [message["sequence"] for message in dispatch.messages]
    assert len(sequences) > 5 and sequences == [1, 1, 1, *range(1, len(sequences) - 2)]
    assert len({message["id"] for message in dispatch.messages[:4]}) == 1


@pytest.mark.parametrize("how", ["a new call", "a call that gets worse"])
def test_an_emergency_goes_next_however_many_wait_and_its_messages_keep_their_order(
    new_line, dispatch, database_url, how
):
    line = new_line(settings={**dispatch.settings, "DATABASE_URL": database_url})
    for _ in range(60):
        line.call(HIDDEN).press("0")
    call = line.call() if how == "a new call" else call_and_talk(line, ELDERLY, until="location")

    def during_the_third():
        if len(dispatch.messages) == 3:
            call.say("he has stopped breathing")

    dispatch.meanwhile = during_the_third
    Worker(line.service).run_once()
    its = [each for each in dispatch.messages if each["id"].startswith(call.sid)]
    assert dispatch.messages[3 : 3 + len(its)] == its and len(dispatch.messages) >= 60 + len(its)
    assert [each["sequence"] for each in its] == list(range(1, len(its) + 1))
    assert (its[0]["case"]["urgency"] == "emergency") == (how == "a new call")
    assert its[-1]["case"]["urgency"] == "emergency"
