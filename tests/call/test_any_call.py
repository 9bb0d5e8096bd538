"""Whatever a caller does, the call is safe."""

import random

import pytest

from ivr.cases.briefing import briefing
from ivr.simulator.line import ADVICE, BACKUP, CLINICIAN, DISPATCHERS, HIDDEN, TELEHEALTH
from ivr.simulator.twilio import Quirks
from ivr.simulator.twilio.options import AUTOMATIC
from ivr.store import calls
from ivr.store.call_json import from_json, to_json
from tests.calling import MILD, is_waiting, reply

MOVES = [
    *("1", "3", "8", "9", "*", "#", "", "", "7", "70#", "1#", "yes", "maybe", "go back", "slower", "fifteen"),
    *(
        "my son is 3 and has a cough",
        "I am 80",
        "I have diabetes",
        "it hurts in my chest",
        "what?",
        "English",
    ),
    "the big white house behind the old sample mill, 12345 North Sample Street, apartment 678, on the left",
]
RARE_MOVES = ["0", "he is turning blue", "hang up"]
SETUPS = [
    ("indiana", 1, False),
    ("indiana", 0, True),
    ("new-orleans", 2, True),
    ("texas-am", 1, False),
    ("east-of-england", 1, True),
]


def wander(line, chance):
    call = line.call(chance.choice([HIDDEN, f"+1317555014{chance.randrange(3)}"]))
    for _ in range(400):
        line.settle()
        if call.state in ("joined", "ended"):
            return call
        # An earlier caller may have been called back.
        for leg in [leg for leg in line.twilio.live if leg.state == "joined"]:
            leg.hang_up()
        luck = chance.random()
        move = chance.choice(RARE_MOVES if luck < 0.02 else MOVES) if luck < 0.25 else MILD.get(call.ask, "2")
        if move == "hang up":
            call.hang_up()
        elif call.state != "listening" or (call.ask == "offer_update" and luck > 0.1):
            line.clock.advance(15)
            line.wait(call)
        else:
            line.clock.advance(5 if is_waiting(call) else 0)
            reply(call, move)
    raise AssertionError(f"the call never ended: {call.heard}")


@pytest.mark.parametrize(("profile", "level", "rest"), SETUPS)
def test_every_call_ends_advised_joined_or_with_a_callback(new_line, caplog, profile, level, rest):
    chance = random.Random(f"{profile}{level}")
    quirks = Quirks(
        blank_results=rest, action_on_hang_up=not rest, punctuates_speech=True, sends_confidence=rest
    )
    line = new_line(profile, level, rest=rest, quirks=quirks)
    for _ in range(12):
        for phone in (*DISPATCHERS, CLINICIAN, TELEHEALTH, ADVICE, BACKUP):
            line.twilio.phones[phone] = chance.choice(("accept", "accept", "accept", *AUTOMATIC))
        call = wander(line, chance)
        call.hang_up()
        line.settle()
        outcome = line.outcome(call)
        with line.service.engine.connect() as db:
            stored = calls.load(db, call.sid).call
        staff = [leg for leg in call.joined if leg.to != ADVICE]
        assert len(staff) <= 1 and outcome["stage"] == "ended"
        if not staff and not outcome["callback_due"]:
            assert outcome["route"] == "self_care" and stored.advised
            assert line.service.profile.rules.decide(outcome["facts"], level).route == "self_care"
        assert len(briefing(stored, line.service.profile).split()) <= (
            13 if stored.urgency == "emergency" else 37
        )
        assert from_json(to_json(stored)) == stored
    assert [record.message for record in caplog.records if record.levelname == "ERROR"] == []
