"""Keeping staff busy, and letting time pass for several callers at once."""

from itertools import count

from ivr.simulator.line import DISPATCHERS
from tests.calling import ADDRESS, ELDERLY, call_and_talk

FIRST, SECOND = DISPATCHERS
EMERGENCY = {"life_threat": "1"}
ALONE = {"IVR_DISPATCHERS": FIRST, "IVR_BACKUP_NUMBER": ""}
OFFER = "You can hang up and keep your place"
_numbers = count()


def pass_time(line, seconds, until=lambda: False):
    """Every caller stays silent. Gives whether `until` came true."""
    end = line.clock() + seconds
    while line.clock() < end:
        if until():
            return True
        line.clock.advance(1)
        line.settle()
        for leg in list(line.twilio.live):
            if leg.state in ("listening", "holding", "dialing") and leg.waiting.due <= line.clock():
                leg.wait()
        line.settle()
    return until()


def ring_up(line, answers=ELDERLY, *, address=True, caller=None):
    """A new caller, who is waiting or joined when this returns."""
    line.clock.advance(1)
    line.settle()
    call = call_and_talk(line, answers, caller=caller or f"+1317555{next(_numbers) % 9000 + 1000}")
    if address and call.ask == "location":
        call.say(ADDRESS)
    line.settle()
    return call


def keep_busy(line, phones=1):
    """Gives the callers who are talking to them."""
    calls = [ring_up(line) for _ in range(phones)]
    assert pass_time(line, 5, lambda: all(call.partner for call in calls))
    return calls


def entries(line, call, kind):
    return [entry["text"] for entry in line.outcome(call)["transcript"] if entry["kind"] == kind]


def hang_up_when_offered(line, behaviour="accept"):
    call = ring_up(line)
    assert pass_time(line, 60, lambda: OFFER in call.heard)
    line.twilio.phones[call.caller] = behaviour
    call.hang_up()
    return call


def being_rung_back(line):
    """A caller who kept their place, and whose phone is now ringing."""
    (talking,) = keep_busy(line)
    call = hang_up_when_offered(line, "by-hand")
    talking.hang_up()
    assert pass_time(line, 5, lambda: line.twilio.rung(call.caller))
    return call


def called_back(line, call):
    return [leg for leg in line.twilio.rung(call.caller) if leg.joined]
