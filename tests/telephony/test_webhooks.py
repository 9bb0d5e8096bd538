"""Signatures, repeats, and failures inside a webhook."""

import logging
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest
from twilio.request_validator import RequestValidator

from ivr.call import repair
from ivr.logs import JsonFormatter
from ivr.simulator.line import BACKUP, DISPATCHERS
from ivr.store.database import connect
from ivr.telephony.worker import Worker
from tests.calling import ADDRESS, ELDERLY, call_and_talk, hold_until_answered, post, talk, verbs


def twilio_paths(line):
    return [rule.rule for rule in line.app.url_map.iter_rules() if rule.rule.startswith("/voice")]


@contextmanager
def database_down(line, tmp_path):
    working, line.service.engine = line.service.engine, connect(f"sqlite:///{tmp_path}/no/such/folder.db")
    yield
    line.service.engine = working


@pytest.mark.parametrize("signature", [None, "", "wrong", "é"])
def test_every_webhook_refuses_a_missing_or_wrong_signature(new_line, signature):
    line = new_line()
    headers = {} if signature is None else {"X-Twilio-Signature": signature}
    for path in twilio_paths(line):
        assert line.app.test_client().post(path, data={"CallSid": "CA1"}, headers=headers).status_code == 403


@pytest.mark.parametrize("query", ["?z=1&a=2", "?note=a+b", "?note=it%27s%3A%40%2C%2F", "?note=%C3%A9", "/"])
def test_a_query_is_checked_exactly_as_it_was_signed(new_line, query):
    assert "Gather" in verbs(post(new_line(), "/voice" + query).text)


@pytest.mark.parametrize(
    ("public", "signed", "status"),
    [
        ("https://line.example", "https://line.example:443/voice", 200),
        ("https://line.example:8443", "https://line.example/voice", 200),
        ("https://line.example/ivr/", "https://line.example/ivr/voice", 200),
        ("https://line.example", "https://line.example/voice?line=agency", 403),
        ("https://line.example", "http://localhost/voice", 403),
    ],
)
def test_the_signature_is_over_the_public_address_whatever_a_proxy_says(new_line, public, signed, status):
    line = new_line(settings={"IVR_PUBLIC_URL": public})
    fields = {"CallSid": "CA1"}
    signature = RequestValidator(line.service.settings.auth_token).compute_signature(signed, fields)
    headers = {"X-Twilio-Signature": signature, "X-Forwarded-Host": "localhost", "X-Forwarded-Proto": "http"}
    assert line.app.test_client().post("/voice", data=fields, headers=headers).status_code == status


@pytest.mark.parametrize("rest", [False, True])
def test_a_call_whose_every_webhook_comes_twice_goes_as_it_would_have(new_line, rest):
    line = new_line(rest=rest)
    line.twilio.sender.repeat = lambda webhook: True
    line.twilio.phones[DISPATCHERS[0]] = "voicemail"
    call = line.call()
    asked = talk(call, ELDERLY)
    hold_until_answered(line, call)
    assert len(asked) == len(set(asked))
    assert [leg.to for leg in line.twilio.rung()] == list(DISPATCHERS) and call.state == "joined"


def test_an_old_webhook_gets_its_old_reply_and_changes_nothing(new_line, database_url):
    line = new_line(settings={"DATABASE_URL": database_url})
    call = call_and_talk(line, until="no_help")
    for _ in range(2):
        before = line.outcome(call)
        for webhook in list(call.webhooks):
            assert line.twilio.replay(webhook).text == webhook.text
        assert line.outcome(call) == before
        call.hang_up()


def test_one_answer_from_twenty_threads_makes_one_step(new_line, database_url):
    line = new_line(settings={"DATABASE_URL": database_url})
    call = line.call()
    path = call.gather.action.removeprefix(line.service.settings.public_url)
    with ThreadPoolExecutor(20) as pool:
        replies = set(pool.map(lambda _: post(line, path, CallSid=call.sid, Digits="1").text, range(20)))
    kinds = [entry["kind"] for entry in line.outcome(call)["transcript"]]
    assert len(replies) == kinds.count("pressed") == kinds.count("dialled") == 1


@pytest.mark.parametrize(
    ("fields", "verb"),
    [({"Digits": "1"}, "Gather"), ({"Digits": "0"}, "Dial"), ({"SpeechResult": "she's choking"}, "Dial")],
)
def test_a_stale_answer_is_ignored_unless_it_is_an_emergency_or_a_zero(new_line, fields, verb):
    line = new_line()
    call = call_and_talk(line, until="danger_signs")
    reply = post(line, "/voice/answer?ask=chest_pain&turn=7", CallSid=call.sid, **fields).text
    assert verb in verbs(reply) and (verb == "Dial" or "ask=danger_signs" in reply)
    assert line.outcome(call)["facts"]["chest_pain"] == "no"


def test_an_answer_after_the_hang_up_changes_nothing_but_an_emergency_hastens_the_callback(new_line):
    line = new_line()
    call = call_and_talk(line, until="too_weak")
    path = call.gather.action.removeprefix(line.service.settings.public_url)
    call.hang_up()
    before = line.outcome(call)
    assert "Dial" in verbs(post(line, path, CallSid=call.sid, Digits="2").text)
    assert line.outcome(call) == before
    post(line, path, CallSid=call.sid, SpeechResult="he's turning blue")
    assert line.outcome(call)["callback_due_at"] < before["callback_due_at"]


@pytest.mark.parametrize("sid", ["CAunknown", "", "CA\x00'; --"])
def test_an_unknown_call_is_put_through_to_a_person(new_line, sid):
    assert "Dial" in verbs(post(new_line(), "/voice/answer?ask=fever&turn=3", CallSid=sid, Digits="2").text)


@pytest.mark.parametrize("confidence", ["nan", "-1", "high", "1e999"])
def test_a_no_with_a_senseless_confidence_is_not_taken(new_line, confidence):
    line = new_line()
    call = line.call()
    path = call.gather.action.removeprefix(line.service.settings.public_url)
    assert (
        "ask=complaint"
        not in post(line, path, CallSid=call.sid, SpeechResult="no", Confidence=confidence).text
    )


def test_an_emergency_at_the_end_of_an_overlong_answer_is_heard(new_line):
    call = call_and_talk(new_line(), until="complaint")
    call.say("well you see " * 5000 + "and now he is not breathing")
    assert call.partner.heard.startswith("Emergency")


def test_a_fault_in_our_code_dials_a_person_and_logs_none_of_the_callers_words(new_line, monkeypatch, caplog):
    caplog.set_level(logging.DEBUG, "ivr")
    line = new_line()
    call = call_and_talk(line, ELDERLY, "location")

    def broken(turn, given):
        raise RuntimeError(given.words)

    monkeypatch.setattr(repair, "take_in", broken)
    call.say(ADDRESS)
    assert call.partner.to == DISPATCHERS[0] and "Age 70" in call.partner.heard
    call.hang_up()
    assert line.outcome(call)["callback_due"] is False
    logs = "\n".join(map(JsonFormatter().format, caplog.records))
    assert "RuntimeError" in logs and "Sample" not in logs and "555" not in logs.replace(call.sid, "")


def test_with_the_database_down_every_webhook_still_gives_twiml(new_line, tmp_path):
    line = new_line()
    with database_down(line, tmp_path):
        for path in twilio_paths(line):
            response = post(line, path, Digits="1")
            assert (response.status_code, response.mimetype) == (200, "text/xml"), path
        assert line.app.test_client().get("/healthz").status_code == 503
    assert line.app.test_client().get("/healthz").status_code == 200


def test_with_the_database_down_each_phone_is_tried_and_an_emergency_is_still_announced(new_line, tmp_path):
    line = new_line()
    line.twilio.phones.update(dict.fromkeys(DISPATCHERS, "voicemail"))
    call = call_and_talk(line, until="complaint")
    with database_down(line, tmp_path):
        call.say("he's not breathing")
    assert call.partner.to == BACKUP and call.partner.heard.startswith("Emergency call")


def test_a_caller_on_hold_when_the_database_goes_down_is_dialled(new_line, tmp_path):
    line = new_line(rest=True)
    call = call_and_talk(line, ELDERLY)
    line.worker = None
    with database_down(line, tmp_path):
        hold_until_answered(line, call)
    assert call.partner.to == DISPATCHERS[0]


def test_a_call_that_came_and_went_while_the_database_was_down_gets_a_callback(new_line, tmp_path):
    line = new_line()
    line.twilio.other_phones = "busy"
    with database_down(line, tmp_path):
        call = line.call()
        call.hang_up()
    Worker(line.service).run_once()
    assert line.outcome(call)["callback_due"] is True and line.outcome(call)["callback_number"] == call.caller


@pytest.mark.parametrize(
    ("token", "header"), [("secret", None), ("secret", "Bearer é"), ("", "Bearer "), ("", "")]
)
def test_the_api_needs_the_token_and_no_token_works_when_it_is_unset(new_line, token, header):
    line = new_line(settings={"IVR_API_TOKEN": token})
    headers = {} if header is None else {"Authorization": header}
    assert line.app.test_client().get(f"/api/calls/{line.call().sid}", headers=headers).status_code == 401


def test_the_api_gives_null_until_known_and_404_for_an_unknown_call(new_line):
    line = new_line()
    outcome = line.outcome(call_and_talk(line, until="complaint"))
    fields = ("route", "urgency", "disposition", "code", "screen", "priority", "units", "fire", "reasons")
    assert [outcome[field] for field in fields] == [None] * 9
    assert (outcome["facts"], outcome["callback_due"]) == ({"life_threat": "no"}, False)
    assert [entry["text"] for entry in outcome["transcript"] if entry["who"] == "caller"] == ["2"]
    headers = {"Authorization": f"Bearer {line.api_token}"}
    assert line.app.test_client().get("/api/calls/CAnone", headers=headers).status_code == 404


@pytest.mark.parametrize(("size", "status"), [(900_000, 200), (1_100_000, 413)])
def test_a_body_over_a_megabyte_is_refused(new_line, size, status):
    assert post(new_line(), "/voice", Padding="x" * size).status_code == status
