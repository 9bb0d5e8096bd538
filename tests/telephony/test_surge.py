"""Many urgent callers, few staff and long conversations. Busy is not absent."""

from dataclasses import dataclass, replace

import pytest

from ivr.simulator.line import BACKUP, DISPATCHERS
from ivr.simulator.moves import Move, read_move
from ivr.simulator.surge.engine import lengthen_hold_music, run_surge
from ivr.simulator.surge.plan import Arrival
from tests.calling import ELDERLY

PHONES = {*DISPATCHERS, BACKUP}
TALK_SECONDS = 180
# Long enough to hear the first question and answer it.
OPENING_SECONDS = 25
# The longest that an emergency on hold is spoken to without a break.
PROMPT_SECONDS = 35
EMERGENCY = {**ELDERLY, "life_threat": "1"}


@dataclass
class Scripted:
    phone: str
    answers: dict

    def respond(self, question, call) -> Move:
        return read_move(self.answers.get(question, "2"))


def urgent_callers(calls, seconds_apart, **habits):
    return [
        Arrival(Scripted(f"+1812555{number:04}", ELDERLY), number * seconds_apart, TALK_SECONDS, **habits)
        for number in range(calls)
    ]


def an_emergency(at):
    return Arrival(Scripted("+18125559999", EMERGENCY), at, TALK_SECONDS)


def check_gets_the_next_free_phone(surge, visit, within):
    """A caller who dials cannot be interrupted, so a phone is kept for them until their prompt ends."""
    in_line = visit.arrival.at + OPENING_SECONDS
    talks = [ring for ring in surge.rings if ring.visit]
    [own] = [ring for ring in talks if ring.visit is visit]
    assert any(each.queued < in_line < each.reached for each in surge.visits if each is not visit)
    assert own.began <= min(ring.ended for ring in talks if ring.ended > in_line) + within
    for other in talks:
        if in_line <= other.began < own.began:
            assert sum(ring.began <= other.began < ring.ended for ring in talks) < len(PHONES)


def rung_in_a_conversation(surge):
    talks = [(ring.phone, ring.visit.reached, ring.ended) for ring in surge.rings if ring.visit]
    return [
        ring
        for ring in surge.rings
        if any(ring.phone == phone and joined <= ring.began < ended for phone, joined, ended in talks)
    ]


@pytest.mark.parametrize("rest", [True, False], ids=["on hold", "without the REST API"])
@pytest.mark.parametrize(
    ("calls", "seconds_apart", "emergency_at"),
    [(60, 1, 90), (20, 60, 900)],
    ids=["60 a minute", "1 a minute"],
)
def test_nobody_is_cut_off_and_the_emergency_gets_the_next_free_phone(
    new_line, rest, calls, seconds_apart, emergency_at
):
    line = new_line(rest=rest)
    # Sixty callers hold for over 30 hours between them, which is slow to play in rounds of a few seconds.
    lengthen_hold_music(line, music := 120 if calls == 60 else 4)
    surge = run_surge(line, [*urgent_callers(calls, seconds_apart), an_emergency(emergency_at)])
    assert [visit.result["urgency"] for visit in surge.visits] == ["urgent"] * calls + ["emergency"]
    assert [visit.ending for visit in surge.visits] == ["put_through"] * (calls + 1)
    assert rung_in_a_conversation(surge) == []
    # A caller who dials may try a phone that is still ringing, or being briefed, for somebody else.
    assert not (rest and any(ring.while_busy for ring in surge.rings))
    assert {ring.phone for ring in surge.rings if ring.visit} == PHONES
    check_gets_the_next_free_phone(surge, surge.visits[-1], within=1 if rest else PROMPT_SECONDS + music)


def test_callers_who_hang_up_on_being_told_that_they_may_keep_their_places(new_line):
    line = new_line(rest=True)
    lengthen_hold_music(line, 20)
    arrivals = [replace(each, takes_callback=n % 2 == 1) for n, each in enumerate(urgent_callers(12, 5))]
    surge = run_surge(line, [*arrivals, replace(an_emergency(200), takes_callback=True)])
    *urgent, emergency = surge.visits
    assert [visit.ending for visit in urgent[4:]] == ["put_through", "left_for_callback"] * 4
    assert emergency.ending == "put_through"
    check_gets_the_next_free_phone(surge, emergency, within=1)
    assert [ring.visit for ring in surge.rings if ring.visit in urgent] == urgent
    assert line.twilio.rung_while_talking == []
    calls = [leg for leg in line.twilio.calls.values() if leg.direction == "inbound"]
    assert not any(line.outcome(call)["callback_due"] for call in calls)
