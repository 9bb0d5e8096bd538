import pytest
from flask import Response

from ivr.simulator.twilio.lifecycle import APPLICATION_ERROR


def gather(attributes=""):
    return f'<Gather action="/answer?ask=fever" {attributes}><Say>Fever?</Say></Gather><Say>Nothing</Say>'


@pytest.mark.parametrize(
    ("attributes", "keys", "digits"),
    [
        ("", "40#", ["40"]),
        ("", "40", ["40"]),
        ("", "#", []),
        ('numDigits="1"', "12", ["1"]),
        ('numDigits="1" finishOnKey=""', "#", ["#"]),
        ('finishOnKey="*"', "4#*9", ["4#"]),
        ('input="speech"', "1", []),
    ],
)
def test_keys(site, attributes, keys, digits):
    call = site.twilio(voice=gather(attributes)).call()
    assert (call.ask, call.prompt) == ("fever", "Fever?")
    call.press(keys)
    assert (site.got("answer", "Digits"), call.prompt) == (digits, "" if digits else "Nothing")


@pytest.mark.parametrize(
    ("quirks", "sent"),
    [({}, ("sí", "0.5000")), ({"sends_confidence": False, "punctuates_speech": True}, ("Sí.", None))],
)
def test_speech(site, quirks, sent):
    site.twilio(quirks, voice=gather('input="dtmf speech"')).call().say("sí", 0.5)
    assert site.got("answer", "SpeechResult", "Confidence") == [sent]


def test_speech_is_lost_where_only_keys_are_taken(site):
    call = site.twilio(voice=gather()).call()
    call.say("yes")
    assert (site.got("answer"), call.prompt, call.state) == ([], "Nothing", "ended")


@pytest.mark.parametrize(("blank", "digits"), [(False, None), (True, "")])
def test_silence_reaches_the_action_when_asked_to(site, blank, digits):
    site.twilio({"blank_results": blank}, voice=gather('actionOnEmptyResult="true"')).call().wait()
    assert site.got("answer", "Digits") == [digits]


@pytest.mark.parametrize("action", [False, True])
def test_a_hang_up_sends_the_final_status(site, action):
    call = site.twilio({"action_on_hang_up": action}, voice=gather()).call()
    assert (call.hang_up(), call.hang_up(), call.say("hello?")) == (True, False, False)
    assert site.got("answer", "CallStatus") == ["completed"] * action
    assert site.got("status", "CallStatus", "CallSid") == [("completed", call.sid)]


@pytest.mark.parametrize("verb", ["<Hangup/>", "<Redirect>next</Redirect>"])
def test_later_verbs_never_run(site, verb):
    assert site.twilio(voice=f"<Say>One</Say>{verb}<Say>Two</Say>").call().heard == "One"


def test_a_recording_is_fetched_once_and_timed_by_its_header(site):
    wav = b"RIFF....WAVEfmt " + bytes(12) + (16000).to_bytes(4, "little") + bytes(31968)
    twilio = site.twilio(voice='<Play loop="2">/a</Play>', a=Response(wav, mimetype="audio/wav"))
    assert (twilio.call().seconds, twilio.call().seconds, site.got("a", "CallSid")) == (4, 4, [None])


def test_plain_text_is_read_aloud(site):
    assert site.twilio(voice=Response("Oops", mimetype="text/plain")).call().heard == "Oops"


REFUSED = [
    (Response(status=500), 11200),
    (Response("{}", mimetype="application/json"), 11200),
    (Response(' <?xml version="1.0"?><Response/>', mimetype="text/xml"), 12100),
    (Response("<Say>Hi</Say>", mimetype="text/xml"), 12100),
    ("<Say>a & b</Say>", 12100),
    ("<Say>\x0b</Say>", 12100),
    ("<Pause/>" * 9000, 11750),
    ("<say>Hi</say>", 12200),
    ("<Leave/>", 12200),
    ("<Say/>", 13520),
    (f"<Say>{'a' * 3001}</Say>", 13520),
    ("<Say>Hi<break/></Say>", 13520),
    ('<Say voice="Polly.Joanna">Hi<shout/></Say>', 13520),
    ('<Say voice="Joanna">Hi</Say>', 12200),
    ('<Gather num_digits="1"/>', 12200),
    ('<Gather actionOnEmptyResult="True"/>', 12200),
    (f'<Gather hints="{"a," * 501}"/>', 12200),
    ('<Gather speechModel="phone_call" speechTimeout="auto"/>', 13335),
    ("<Gather><Hangup/></Gather>", 12200),
    ('<Gather><Play digits="1"/></Gather>', 12200),
    ('<Pause length="0.5"/>', 12200),
    ('<Dial timeout="4">+13175550111</Dial>', 12200),
    ("<Dial/>", 12200),
    ("<Dial><Sip>sip:a@pbx.example?case=1</Sip></Dial>", 13224),
    (f"<Enqueue>{'q' * 65}</Enqueue>", 12200),
    ("<Play>/not-sound</Play>", 12300),
    ("<Redirect>/next#rc=9</Redirect>", 11100),
]


@pytest.mark.parametrize(("page", "code"), REFUSED, ids=range(len(REFUSED)))
def test_what_twilio_refuses_goes_to_the_fallback(site, page, code):
    call = site.twilio(voice=page, fallback="<Say>Rescued</Say>").call()
    assert (site.got("fallback", "ErrorCode"), call.heard) == ([str(code)], "Rescued")


def test_a_failed_fallback_gives_the_stock_message(site):
    call = site.twilio(voice="<Say/>", fallback=Response(status=500)).call()
    assert (call.heard, call.state, site.got("fallback", "ErrorUrl")) == (
        APPLICATION_ERROR,
        "ended",
        [f"{site.url}/voice"],
    )


def test_an_endless_loop_is_stopped(site):
    call = site.twilio(voice="<Redirect>/voice</Redirect>").call()
    assert ([error.code for error in call.errors], call.state) == ([11215], "ended")


@pytest.mark.parametrize(("zero", "sent"), [(False, "0.0001"), (True, "0.0")])
def test_a_confidence_of_zero_is_sent_only_to_mean_not_set(site, zero, sent):
    site.twilio({"confidence_is_zero": zero}, voice='<Gather input="speech" action="/a"/>').call().say(
        "no", 0
    )
    assert site.got("a", "Confidence") == [sent]


@pytest.mark.parametrize(("interrupts", "heard"), [(True, "early"), (False, "late")])
def test_words_over_a_prompt_may_be_lost(site, interrupts, heard):
    asking = '<Gather input="speech" action="/a"><Say>Well?</Say></Gather>'
    call = site.twilio({"speech_interrupts_prompt": interrupts}, voice=asking).call()
    call.talk_over("early")
    call.say("late")
    assert site.got("a", "SpeechResult") == [heard]
