"""Short ways to drive a call in tests."""

from xml.etree import ElementTree

from twilio.request_validator import RequestValidator

from ivr.call.questions import ADVICE_OFFERS

# As `until`: whichever offer follows the advice.
AFTER_ADVICE = "after the advice"
ADDRESS = "12 Sample Street"
# By key, an adult with a fever and nothing else. Every other question is answered no.
MILD = {"complaint": "1", "caller": "1", "age": "40#", "fever": "1", "location": ADDRESS}
ELDERLY = {**MILD, "age": "70#"}


def reply(call, answer):
    """Keys if it looks like keys, silence if it is empty, and otherwise words."""
    if not answer:
        call.wait()
    elif set(answer) <= set("0123456789*#"):
        call.press(answer)
    else:
        call.say(answer)


def is_waiting(call):
    """On hold, in a queue of Twilio's or between dials."""
    return bool(call.queue or (call.gather and "urgency" in call.gather.query))


def listed(call):
    """The facts of the list that is being asked, if one is."""
    return call.gather.query["facts"].split(",") if "facts" in call.gather.query else []


def is_at(call, until):
    """A fact's id also finds the list that asks it."""
    return until in (call.ask, *listed(call)) or (until == AFTER_ADVICE and call.ask in ADVICE_OFFERS)


def answer_to(call, answers):
    """A list without an answer of its own gets that of its first item which is not a no."""
    given = (answers[item] for item in listed(call) if answers.get(item, "2") != "2")
    return answers.get(call.ask, next(given, "2"))


def talk(call, answers=MILD, until=None):
    """Answer until asked `until`, put on hold or asked no more. Gives the questions that were answered."""
    asked = []
    while call.state == "listening" and not is_at(call, until) and not is_waiting(call):
        assert len(asked) < 60, asked
        asked.append(call.ask)
        reply(call, answer_to(call, answers))
    return asked


def call_and_talk(line, /, answers=MILD, until=None, **how):
    call = line.call(**how)
    talk(call, answers, until)
    return call


def hold_until_answered(line, call):
    """Stay silent on hold until joined or gone. Gives the seconds that it took."""
    began = line.clock()
    line.settle()
    while call.state not in ("joined", "ended"):
        assert line.clock() - began < 3600
        line.wait(call)
    return line.clock() - began


def post(line, path, **fields):
    """A signed webhook, sent as a proxy would pass it on: over plain HTTP, to another host name."""
    settings, path = line.service.settings, path.partition("#")[0]
    fields = {"CallSid": "CA" + "0" * 32, "From": "+13175550142", "CallStatus": "in-progress", **fields}
    signature = RequestValidator(settings.auth_token).compute_signature(settings.public_url + path, fields)
    return line.app.test_client().post(path, data=fields, headers={"X-Twilio-Signature": signature})


def verbs(text):
    return [verb.tag for verb in ElementTree.fromstring(text)]
