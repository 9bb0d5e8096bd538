"""Correcting facts, overriding the outcome, and assist mode."""

import re
from random import Random

import pytest

from ivr.simulator.crowd.patients import invent_patient
from ivr.simulator.line import DISPATCHERS
from ivr.store import supervision
from tests.calling import AFTER_ADVICE, ELDERLY, MILD, call_and_talk, hold_until_answered, talk
from tests.console.desk import Desk, stored, words


def decided(line, sid):
    outcome = stored(line, sid).outcome
    return outcome.route, outcome.urgency


def test_a_correction_may_lower_the_outcome_and_the_next_question_follows(console):
    line = console()
    call, desk = call_and_talk(line, ELDERLY), Desk(line, "dispatcher")
    desk.do(call.sid, "fact", fact="age", value="40")
    assert decided(line, call.sid) == ("dispatcher", "urgent")
    while question := line.service.profile.rules.progress(stored(line, call.sid).facts, 1).question:
        assert f'name="answer-fact" value="{question}"' in desk.get(f"/cases/{call.sid}").text
        desk.do(call.sid, "fact", fact=question, value="no")
    assert decided(line, call.sid) == ("self_care", "routine")
    page = desk.case(call.sid)
    assert "Tell the caller This can be cared for at home" in page
    assert "Age 40 Entered by dispatcher" in page
    assert "Set age to 40 (was 70)" in page


def test_a_misheard_emergency_can_be_withdrawn_and_the_caller_still_gets_a_person(console):
    line = console(rest=True)
    call, desk = call_and_talk(line, {"life_threat": "he is unconscious"}), Desk(line, "dispatcher")
    for fact in stored(line, call.sid).facts:
        desk.do(call.sid, "fact", fact=fact, value="no")
    assert decided(line, call.sid) == ("dispatcher", "urgent")
    assert "unconscious" not in line.outcome(call)["reason"]
    line.twilio.phones[DISPATCHERS[0]] = "accept"
    hold_until_answered(line, call)
    assert call.state == "joined"


def test_a_correction_in_mid_screening_is_followed_by_the_line(console):
    line = console(rest=True)
    desk = Desk(line, "dispatcher")
    call = call_and_talk(line, until="age")
    desk.do(call.sid, "fact", fact="fever", value="yes")
    assert "fever" not in talk(call)
    assert line.outcome(call)["route"] == "self_care"

    call = call_and_talk(line, until="age", caller="+13175550160")
    desk.do(call.sid, "fact", fact="not_alert", value="yes")
    assert (bool(call.queue), line.outcome(call)["urgency"]) == (True, "emergency")


@pytest.mark.parametrize("rest", [True, False])
def test_advice_that_a_correction_has_made_wrong_ends_with_a_person_or_a_callback(console, rest):
    line = console(rest=rest)
    line.twilio.phones[DISPATCHERS[0]] = "accept"
    desk = Desk(line, "dispatcher")
    live = call_and_talk(line, MILD, until=AFTER_ADVICE)
    desk.do(live.sid, "fact", fact="immune_weak", value="yes")
    hold_until_answered(line, live)
    assert live.partner.to == DISPATCHERS[0]

    gone = call_and_talk(line, MILD, caller="+13175550160")
    desk.do(gone.sid, "fact", fact="headache", value="no")
    assert not line.outcome(gone)["callback_due"]
    desk.do(gone.sid, "fact", fact="age", value="80")
    assert line.outcome(gone)["callback_due"]


def test_a_fact_that_follows_from_another_is_not_silently_kept(console):
    line = console()
    call = call_and_talk(line, {**MILD, "complaint": "3"})
    reply = Desk(line, "dispatcher").act(call.sid, "fact", fact="chest_pain", value="no")
    assert "That follows from the complaint" in words(reply)


def test_a_correction_does_not_undo_the_callers_word_that_it_is_worse(console):
    line = console(rest=True)
    call = call_and_talk(line, ELDERLY)
    call.say("12 Sample Street")
    call.press("1")
    Desk(line, "dispatcher").do(call.sid, "fact", fact="age", value="71")
    assert decided(line, call.sid) == ("dispatcher", "emergency")


def test_an_override_keeps_both_decisions_and_lasts_until_something_worse_is_learnt(console, database_url):
    line = console("new-orleans", DATABASE_URL=database_url)
    call, desk = call_and_talk(line, {**MILD, "age": "8#", "caller": "2"}), Desk(line, "supervisor")
    override = {"outcome": "clinician/routine", "reason": "Playing happily"}
    assert Desk(line, "dispatcher").act(call.sid, "override", **override).status_code == 403
    desk.do(call.sid, "override", **override)
    assert "recommended: urgent, dispatcher, 36-C-5. supervisor decided: routine, clinician" in desk.case(
        call.sid
    )
    assert (line.outcome(call)["route"], line.outcome(call)["units"]) == ("clinician", None)
    with line.service.engine.connect() as db:
        [logged] = supervision.latest_decisions(db, 5)
    assert (logged.advised, logged.decided, logged.reason) == ("dispatcher/urgent", *override.values())
    desk.do(call.sid, "fact", fact="age", value="9")
    assert decided(line, call.sid) == ("clinician", "routine")
    desk.do(call.sid, "fact", fact="color_change", value="yes")
    assert decided(line, call.sid) == ("dispatcher", "emergency")


def test_an_override_to_self_care_never_leaves_a_live_caller_without_a_person(console):
    line = console(rest=True)
    desk = Desk(line, "supervisor")
    screening, holding = call_and_talk(line, until="age", caller="+13175550160"), call_and_talk(line, ELDERLY)
    for call in (screening, holding):
        desk.do(call.sid, "override", outcome="self_care/routine", reason="Known to us")
    line.twilio.phones.update(dict.fromkeys(DISPATCHERS, "accept"))
    for call in (screening, holding):
        hold_until_answered(line, call)
        assert call.state == "joined"


@pytest.mark.parametrize("profile", ["indiana", "new-orleans", "east-of-england"])
def test_assist_mode_leads_to_the_outcome_that_the_rules_give(console, profile):
    line = console(profile)
    desk, random = Desk(line, "dispatcher"), Random(profile)
    for _ in range(2):
        patient, sid = invent_patient(random, line.service.profile), desk.assist()
        while asked := re.search(r'name="answer-fact" value="(\w+)"', desk.get(f"/cases/{sid}/live").text):
            desk.do(sid, "fact", fact=asked[1], value=patient[asked[1]])
        call = stored(line, sid)
        assert call.outcome == line.service.profile.rules.decide(call.facts, 1)
        assert call.outcome.route == line.service.profile.rules.decide(patient, 1).route


def test_typed_answers_are_understood_and_an_assist_case_is_never_a_lost_call(console):
    line = console(rest=True)
    desk = Desk(line, "director")
    sid = desk.assist()
    desk.do(sid, "answer", fact="life_threat", words="2")
    desk.do(sid, "answer", fact="complaint", words="my son has a fever")
    reply = desk.act(sid, "answer", fact="age", words="purple")
    assert (reply.status_code, 'value="purple"' in reply.text) == (422, True)
    desk.do(sid, "answer", fact="age", words="0")
    expected = {"life_threat": "no", "complaint": "sick", "fever": "yes", "caller": "other", "age": 0}
    assert stored(line, sid).facts == expected
    desk.do(sid, "answer", fact="newborn", words="no, but his lips are turning blue")
    assert "Emergency. Dispatch now" in desk.case(sid)

    line.clock.advance(1800)
    line.settle()
    assert (desk.board(), stored(line, sid).callback, line.twilio.rung()) == ({"with_staff": [sid]}, None, [])
    assert "Abandoned calls 0" in words(desk.get("/surveillance"))
