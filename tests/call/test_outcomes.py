"""However callers' and staff's acts are mixed, a caller never lowers an outcome."""

import random
from contextlib import suppress
from pathlib import Path

import pytest

from ivr.call import deadlines, events
from ivr.call.hearing import Input
from ivr.call.line import Line, Roster, Terms
from ivr.call.machine import LISTENING, MOVES
from ivr.call.model import CONNECTED, DIALLING, ENDED, Call
from ivr.call.step import step
from ivr.call.turn import Turn
from ivr.cases import casework, corrections
from ivr.store.call_json import from_json, to_json
from ivr.triage.outcome import ROUTES, URGENCIES
from tests.calling import AFTER_ADVICE, ELDERLY, MILD, call_and_talk, talk
from tests.console.desk import Desk
from tests.profiles import SETTINGS, shipped

COUNTY = str(Path(__file__).with_name("county.yaml"))
ROSTER = Roster(("+13175550101",), ("+13175550102",), ("+13175550103",), ("+13175550104",), ("+13175550105",))
WORDS = (
    "I have a cough too|I have a fever|no vomiting|no fever|I'm short of breath|it hurts in my chest|"
    "I have asthma|I have diabetes|my temperature was 106|it's getting worse|he is confused|"
    "she is turning blue|I am 80|he is not breathing|my son is 3|"
    "I take warfarin|I'm in agony|I've been ill 2 days|12 Sample Street|what?"
)
KEYS = ("1", "1", "1", "2", "3", "8", "8", "*", "0", "9", "")
# From the least to the most. No units, and ALT, both mean that none are sent.
UNITS = {None: 0, "ALT": 0, "SPR": 1, "AMB": 2, "AMB/SPR": 3}


def measures(outcome):
    route, urgency = ROUTES.index(outcome.route), URGENCIES.index(outcome.urgency)
    return route, urgency, outcome.priority or 0, UNITS[outcome.units], bool(outcome.fire)


def caller_acts(turn, chance, calm):
    call = turn.call
    if chance.random() < calm and call.state in LISTENING and call.question != "offer_update":
        usual = {**MILD, "age": chance.choice(["3", "30", "40", "70"]), "days_ill": "2"}.get(
            call.question, "2"
        )
        given = (
            Input(keys=usual.strip("#")) if usual[0].isdigit() and " " not in usual else Input(words=usual)
        )
    else:
        given = (
            Input(words=chance.choice(WORDS.split("|")))
            if chance.random() < 0.6
            else Input(chance.choice(KEYS))
        )
    withdraws = given.keys == "8" and not call.on_hold
    happened = given if call.state in LISTENING else events.Overheard(given, "fever")
    reply = step(turn, happened, in_queue=call.on_hold)
    assert reply or call.state == CONNECTED
    return withdraws


def staff_act(turn, chance):
    facts = turn.profile.facts
    with suppress(casework.Refused):
        if chance.random() < 0.5:
            urgency = chance.choice(URGENCIES)
            route = "dispatcher" if urgency == "emergency" else chance.choice(ROUTES)
            corrections.override(turn, "sam", route, urgency, "Sounded different")
            assert (turn.call.outcome.route, turn.call.outcome.urgency) == (route, urgency)
        else:
            fact = chance.choice([*turn.call.facts, "chest_pain", "not_alert", "fever"])
            value = chance.choice(["yes", "no", None]) if facts.is_yes_no(fact) else None
            corrections.correct(turn, "sam", fact, value)


def phone_acts(turn, chance):
    if turn.call.state == DIALLING:
        step(turn, chance.choice([events.DialFailed()] * 5 + [events.TALKED, events.HUNG_UP]))
    elif chance.random() < 0.1:
        step(turn, chance.choice([events.FellBack(True), events.FellBack(False), events.QUEUE_FAILED]))
    else:
        deadlines.tick(turn)


def wander(name, level, seed):
    """Gives each turn, who acted in it, and whether they may have lowered the outcome."""
    chance, profile = random.Random(f"{name} {level} {seed}"), shipped(name)
    line = Line(profile, Terms(ROSTER, give_up_seconds=30, can_reach_out=True))
    line.can_hold = lambda: seed % 3 > 0
    kind = chance.choice(["public"] * 8 + ["agency", "hospital"])
    call = Call("CA1", profile.name, profile.hash, level, 0, 0, kind, chance.choice([None, "+13175550142"]))
    step(Turn(call, line, 0), events.Started())
    calm = chance.choice([0.6, 0.9, 0.97])
    for now in range(5, 225, 5):
        turn, luck = Turn(call := from_json(to_json(call)), line, now), chance.random()
        if luck < (0.2 if call.transfer else 0.02):
            staff_act(turn, chance)
            yield turn, True
        elif call.transfer and luck > 0.85:
            phone_acts(turn, chance)
            yield turn, False
        else:
            yield turn, caller_acts(turn, chance, calm * (0.5 if call.outcome else 1))
        if call.state == ENDED and chance.random() < 0.3:
            return


@pytest.mark.parametrize(("name", "level"), [*SETTINGS, (COUNTY, 1)])
def test_nothing_a_caller_adds_lowers_the_outcome_and_every_emergency_has_an_emergencys_response(name, level):
    threat = shipped(name).rules.decide({"life_threat": "yes"}, level)
    raised = emergencies = 0
    for seed in range(60):
        least = None
        for turn, may_lower in wander(name, level, seed):
            outcome, least = turn.call.outcome, None if may_lower else least
            if not outcome:
                assert least is None or least[:2] == (0, 0), seed
                continue
            now = measures(outcome)
            assert least is None or all(new >= old for new, old in zip(now, least, strict=True)), seed
            raised, least = raised + (least not in (None, now)), now
            if outcome.urgency == "emergency":
                emergencies += 1
                assert (outcome.route, outcome.priority) == ("dispatcher", threat.priority), seed
                assert outcome.code == threat.code or "-D-" in outcome.code, seed
                assert ("AMB" in (outcome.units or "")) == bool(threat.units), seed
    assert raised > 10 and emergencies > 10


def test_no_guard_changes_the_call():
    for seed in range(25):
        for turn, _ in wander(COUNTY if seed % 2 else "texas-am", 1, seed):
            call = turn.call
            before = to_json(call), len(turn.events), len(turn.jobs)
            for move in MOVES:
                # These guards are asked only once there is a transfer, or an answer to go back to.
                is_ready = {"phone_needed": call.transfer, "went_back": call.history}.get(move.event, True)
                if move.when and call.state in move.phases and is_ready:
                    assert isinstance(move.when(turn), bool), move
            assert (to_json(call), len(turn.events), len(turn.jobs)) == before


@pytest.fixture
def on_hold(new_line):
    """Opens a line whose staff never answer."""

    def open_one(*profile):
        line = new_line(*profile, rest=True, console=True)
        line.twilio.other_phones = "no-answer"
        return line

    return open_one


def response(line, call):
    outcome = line.outcome(call)
    return outcome["urgency"], outcome["priority"], outcome["units"], outcome["fire"]


def test_an_override_stands_when_the_caller_adds_a_symptom(on_hold):
    line = on_hold("new-orleans", 0)
    call = call_and_talk(line)
    Desk(line, "supervisor").do(call.sid, "override", outcome="dispatcher/emergency", reason="Sounds grave")
    call.say("I have a cough too")
    assert response(line, call) == ("emergency", 3, "AMB/SPR", True)
    assert line.outcome(call)["facts"]["cough"] == "yes"
    assert line.outcome(call)["reasons"] == ["Decided by a supervisor: Sounds grave"]


def test_a_lowering_override_outlasts_a_mild_symptom_but_not_a_danger(on_hold):
    line = on_hold()
    call = call_and_talk(line, ELDERLY)
    Desk(line, "supervisor").do(call.sid, "override", outcome="clinician/routine", reason="Known to us")
    call.say("I have a cough too")
    assert line.outcome(call)["route"] == "clinician"
    call.say("and I have chest pain")
    assert (line.outcome(call)["route"], line.outcome(call)["urgency"]) == ("dispatcher", "urgent")


def test_getting_worse_twice_brings_an_emergencys_response(on_hold):
    line = on_hold("new-orleans", 2)
    call = call_and_talk(line)
    call.say("12 Sample Street")
    call.press("1")
    assert response(line, call) == ("urgent", 0, "ALT", False)
    call.press("1")
    assert response(line, call) == ("emergency", 3, "AMB/SPR", True)
    assert "priority 3 AMB/SPR with fire" in line.outcome(call)["radio_line"]


def test_an_emergency_that_gets_worse_keeps_its_code(on_hold):
    line = on_hold("new-orleans", 2)
    call = call_and_talk(line, {**MILD, "asthma_copd": "he is turning blue"})
    call.say("it's getting worse")
    assert (line.outcome(call)["code"], line.outcome(call)["flags"]) == ("36-D-4", ["worse"])


@pytest.mark.parametrize("ask", ["life_threat", "chest_pain", "no_help", AFTER_ADVICE])
def test_going_back_never_drops_a_volunteered_danger(new_line, ask):
    line = new_line()
    call = call_and_talk(line, until=ask)
    call.say("No but my temperature was 106")
    call.say("go back")
    talk(call)
    assert (line.outcome(call)["urgency"], call.state) == ("urgent", "joined")


@pytest.mark.parametrize("answers", [["1", "he is not breathing"], ["positive, and he is not breathing"]])
def test_another_agencys_positive_screen_outlasts_an_emergency(on_hold, answers):
    line = on_hold()
    call = line.call(line="agency")
    for answer in answers:
        call.press(answer) if answer.isdigit() else call.say(answer)
    assert (line.outcome(call)["urgency"], line.outcome(call)["screen"]) == ("emergency", "positive")


def test_a_mild_symptom_denied_in_passing_is_not_asked(new_line):
    line = new_line("new-orleans")
    call = line.call()
    asked = talk(call, {**MILD, "complaint": "I have a fever, no vomiting"})
    assert "vomiting" not in asked and line.outcome(call)["facts"]["vomiting"] == "no"


def test_a_danger_given_as_an_answer_lifts_a_downgrade(on_hold):
    line = on_hold()
    call = call_and_talk(line, {"complaint": "0"})
    Desk(line, "supervisor").do(call.sid, "override", outcome="self_care/routine", reason="Known to us")
    while call.ask != "short_of_breath":
        call.press("2")
    assert line.outcome(call)["route"] == "self_care"
    call.press("1")
    assert line.outcome(call)["route"] == "dispatcher"


def test_an_override_that_only_raises_the_urgency_keeps_the_response(on_hold):
    line = on_hold("new-orleans", 0)
    call = call_and_talk(line)
    Desk(line, "supervisor").do(call.sid, "override", outcome="dispatcher/urgent", reason="Sounds poorly")
    assert (line.outcome(call)["code"], *response(line, call)) == ("36-A-3", "urgent", 1, "AMB", False)


def test_an_override_applies_to_a_call_from_another_profile(new_line, database_url):
    first = new_line(settings={"DATABASE_URL": database_url})
    call = call_and_talk(first)
    line = new_line("texas-am", console=True, settings={"DATABASE_URL": database_url})
    Desk(line, "supervisor").do(call.sid, "override", outcome="telehealth/routine", reason="Rang back")
    assert (line.outcome(call)["route"], line.outcome(call)["urgency"]) == ("telehealth", "routine")
