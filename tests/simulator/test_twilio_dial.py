import pytest

STAFF = "+13175550111"
PAGES = {
    "voice": '<Dial action="/done" timeout="15" callerId="+13175550100">'
    f'<Number url="/whisper">{STAFF}</Number></Dial>',
    "whisper": '<Gather action="/key" numDigits="1"><Say>Press 1</Say></Gather><Hangup/>',
    "done": "<Say>Over</Say>",
}


@pytest.fixture
def dialling(site):
    def start(behaviour, quirks=None, **pages):
        def key():
            return "<Say>Briefing</Say>" if site.got("key", "Digits")[-1] == "1" else "<Hangup/>"

        twilio = site.twilio(quirks, **PAGES | {"key": key} | pages)
        twilio.phones[STAFF] = behaviour
        return twilio.call(), twilio.rung(STAFF)[0]

    return start


@pytest.mark.parametrize(
    ("behaviour", "status", "heard"),
    [
        ("decline", "completed", "Press 1"),
        ("voicemail", "completed", "Press 1"),
        ("hang-up", "completed", "Press 1"),
        ("hang-up-in-briefing", "completed", "Press 1 Briefing"),
        ("busy", "busy", ""),
        ("no-answer", "no-answer", ""),
        ("failed", "failed", ""),
    ],
)
def test_a_phone_that_does_not_accept_is_not_bridged(site, dialling, behaviour, status, heard):
    call, staff = dialling(behaviour)
    assert site.got("done", "DialCallStatus", "DialBridged") == [(status, "false")]
    assert (staff.heard, staff.state, call.heard, call.joined) == (heard, "ended", "Over", [])


def test_the_action_comes_only_when_the_conversation_ends(site, dialling):
    call, staff = dialling("accept")
    assert (call.state, call.partner, staff.heard, site.got("done")) == (
        "joined",
        staff,
        "Press 1 Briefing",
        [],
    )
    assert site.got("whisper", "CallSid", "ParentCallSid") == [(staff.sid, call.sid)]
    staff.hang_up()
    assert site.got("done", "DialCallStatus", "DialBridged", "CallStatus") == [
        ("completed", "true", "in-progress")
    ]
    assert call.heard == "Over"


def test_a_joined_caller_who_hangs_up_ends_both_legs(site, dialling):
    call, staff = dialling("accept")
    call.hang_up()
    assert site.got("done", "DialBridged", "CallStatus") == [("true", "completed")]
    assert (call.state, staff.state, call.heard) == ("ended", "ended", "")


def test_a_whisper_without_hangup_joins_the_caller_to_voicemail(dialling):
    call, _ = dialling("voicemail", whisper="<Gather><Say>Press 1</Say></Gather>")
    assert call.state == "joined"


def test_ringing_out_takes_five_seconds_more_than_the_timeout(site, dialling):
    call, _ = dialling("no-answer")
    assert site.got("status", "Timestamp") == ["Tue, 07 Apr 2020 15:00:20 +0000"]
    assert call.seconds == pytest.approx(20, abs=1)


def test_a_phone_can_be_worked_by_hand(dialling):
    call, staff = dialling("by-hand")
    assert (call.state, staff.state) == ("dialing", "ringing")
    staff.pick_up()
    assert (call.state, staff.prompt) == ("dialing", "Press 1")
    staff.press("1")
    assert (call.state, staff.state) == ("joined", "joined")


def test_a_phone_worked_by_hand_rings_out_while_the_caller_waits(site, dialling):
    call, _ = dialling("by-hand")
    call.wait()
    assert site.got("done", "DialCallStatus") == ["no-answer"]


@pytest.mark.parametrize("status", ["canceled", "no-answer", "completed", None])
def test_the_caller_hangs_up_while_it_rings(site, dialling, status):
    call, staff = dialling("by-hand", {"abandoned_dial": status})
    call.hang_up()
    assert site.got("done", "DialCallStatus", "DialBridged") == ([(status, "false")] if status else [])
    assert staff.status == "canceled"


@pytest.mark.parametrize(("quirk", "heard"), [("hang-up", "Over"), ("join", ""), ("fallback", "Rescued")])
def test_a_whisper_may_not_redirect(dialling, quirk, heard):
    pages = {"whisper": "<Redirect>/key</Redirect>", "fallback": "<Say>Rescued</Say>"}
    call, staff = dialling("accept", {"failed_whisper": quirk}, **pages)
    assert ([error.code for error in staff.errors], call.heard) == ([12200], heard)
    assert bool(call.joined) == (quirk == "join")


@pytest.mark.parametrize(
    ("caller", "target", "code"), [("anonymous", STAFF, 13214), ("+13175550142", "911", 13224)]
)
def test_a_hidden_caller_id_or_an_emergency_number_fails(site, caller, target, code):
    call = site.twilio(voice=f'<Dial action="/done">{target}</Dial>').call(caller)
    assert ([error.code for error in call.errors], site.got("done", "DialCallStatus")) == ([code], ["failed"])


def test_a_sip_phone_is_found_without_its_headers(site):
    twilio = site.twilio(voice='<Dial action="/done"><Sip>sip:desk@pbx.example?x-case=7</Sip></Dial>')
    twilio.phones["sip:desk@pbx.example"] = "busy"
    twilio.call()
    assert site.got("done", "DialCallStatus", "DialSipResponseCode") == [("busy", "486")]
