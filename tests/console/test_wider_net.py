"""The console with calls that have no new patient, and with the wider net's facts."""

import csv
import io

import pytest

from ivr.console.level import preview
from tests.calling import ADDRESS, ELDERLY, MILD, call_and_talk
from tests.console.desk import Desk, stored, words
from tests.console.test_own_facts import asking, assist
from tests.profiles import patient
from tests.telephony.test_briefings import CALF
from tests.telephony.test_earlier_case import CANCEL, MESSAGE, NUMBER, OFFICE, finish


@pytest.fixture
def desk(console):
    return Desk(console(), "director")


def decided(desk, sid):
    outcome = stored(desk.line, sid).outcome
    return outcome.urgency, outcome.disposition


def test_a_message_is_on_the_board_with_its_address_and_is_rung_back_by_hand(desk):
    earlier, call = finish(desk.line, ELDERLY), finish(desk.line, MESSAGE)
    assert desk.board()["callbacks"] == [call.sid]
    row = f"Left a message, asking where the ambulance is Left to staff · {ADDRESS} · Earlier case linked"
    assert row in words(desk.get())
    assert f'id="earlier-case"><a href="/console/cases/{earlier.sid}"' in desk.get(f"/cases/{call.sid}").text
    assert "Screen No new patient" in desk.case(call.sid) and "I am dialling this number" in desk.case(
        call.sid
    )
    desk.do(call.sid, "call_back", phone=desk.line.service.settings.roster.fallback_phones()[0])
    desk.do(call.sid, "close", closure="Advice given")
    assert desk.board() == {"with_staff": [earlier.sid]}


def test_the_last_answer_is_whole_on_the_case_and_stays_text(desk):
    call = finish(desk.line, MILD | {"other_problem": CALF})
    assert f"Caller added {CALF}" in desk.case(call.sid)
    assert "<b>swollen" not in desk.get(f"/cases/{call.sid}").text + desk.get().text


@pytest.mark.parametrize(
    "entered", [{"location": "14 Sample Street"}, {"location": ADDRESS, "confirmed": "y"}]
)
def test_an_address_is_doubtful_until_staff_enter_or_confirm_it(desk, entered):
    call = call_and_talk(desk.line, ELDERLY, until="location")
    call.say(ADDRESS, confidence=0.3)
    desk.do(call.sid, "contact", location=ADDRESS, location_was=ADDRESS, callback_number=NUMBER)
    assert f"{ADDRESS} (doubtful)" in words(desk.get()) and f"{ADDRESS} Doubtful" in desk.case(call.sid)
    desk.do(call.sid, "contact", location_was=ADDRESS, **entered)
    outcome = desk.line.outcome(call)
    assert (outcome["location"], outcome["flags"]) == (entered["location"], [])


def test_calls_with_no_new_patient_are_not_counted_as_patients(desk):
    line = desk.line
    health, feverish = (
        OFFICE | {"purpose": "3"},
        CANCEL | {"complaint": "where is my ambulance, he has a fever"},
    )
    made = [finish(line, answers) for answers in (ELDERLY, CANCEL, MESSAGE, OFFICE, health, feverish)]
    rows = list(csv.DictReader(io.StringIO(desk.get("/surveillance.csv").text)))
    names = ("calls", "no_patient", "positive_screens", "dispatcher", "telehealth", "self_care", "undecided")
    assert [sum(int(row[name]) for row in rows) for name in names] == [6, 5, 1, 1, 0, 0, 0]
    assert "Positive screens 1 · 100%" in words(desk.get("/surveillance"))
    counts = preview([stored(line, call.sid) for call in made], line.service.profile, 0)
    assert (counts.routes, counts.lacking) == ({"dispatcher": 1}, {})


def test_an_oxygen_reading_can_be_added_and_cleared(desk):
    sid = assist(desk, patient("fever"))
    assert "oxygen" not in stored(desk.line, sid).facts
    for reading, outcome in [("91", ("emergency", "ambulance")), ("94", ("urgent", "safety_net"))]:
        desk.do(sid, "fact", fact="oxygen", value=reading)
        assert decided(desk, sid) == outcome
    assert "Oxygen reading A number, from 0 to 100 Save Clear" in desk.case(sid)
    assert "must be a whole number from 0 to 100" in words(desk.act(sid, "fact", fact="oxygen", value="120"))
    desk.do(sid, "fact", fact="oxygen", value="")
    assert decided(desk, sid) == ("routine", "home_care")


def test_a_sorting_question_is_asked_but_the_case_stands_without_it(desk):
    sid = assist(desk, {"complaint": "other", "caller": "self", "age": "40"}, until="neuro_signs")
    assert asking(desk, sid) == "neuro_signs" and "It stands without an answer" in desk.case(sid)
    assert "Route Dispatcher" in desk.case(sid) and decided(desk, sid)[0] == "urgent"
    desk.do(sid, "close", closure="Ambulance sent")

    sid = assist(desk, patient("fever"), until="neuro_signs")
    assert "It stands without an answer" not in desk.case(sid)


def test_assist_mode_says_back_the_symptoms_and_keeps_the_last_answer(desk):
    sid = assist(desk, patient("fever"), until="other_problem")
    assert "I've noted a fever. Is anything else wrong" in desk.case(sid)
    desk.do(sid, "answer", fact="other_problem", words=CALF)
    assert decided(desk, sid) == ("routine", "see_today") and f"Caller added {CALF}" in desk.case(sid)


@pytest.mark.parametrize(
    ("answers", "disposition"),
    [
        ({"purpose": "ambulance"}, "status_request"),
        ({"purpose": "ambulance", "cancelling": "yes"}, "cancel_request"),
        ({"purpose": "health"}, "see_today"),
        ({"purpose": "office"}, "information"),
    ],
)
def test_assist_mode_takes_a_call_with_no_new_patient(desk, answers, disposition):
    sid = assist(desk, {"complaint": "question", **answers})
    assert decided(desk, sid) == ("routine", disposition)
    assert "age" not in stored(desk.line, sid).facts and not stored(desk.line, sid).callback


def test_a_correction_to_a_call_that_release_1_decided_needs_none_of_the_new_facts(desk):
    line = desk.line
    call = finish(line, MILD)

    def as_release_1_left_it(change):
        change.call.before_wider_net = True
        for fact in line.service.profile.facts.as_in_format_1:
            change.call.facts.pop(fact, None)

    line.service.change(call.sid, as_release_1_left_it)
    desk.do(call.sid, "fact", fact="age", value="41")
    assert (decided(desk, call.sid), asking(desk, call.sid)) == (("routine", "home_care"), None)
    counts = preview([stored(line, call.sid)], line.service.profile, 1)
    assert counts.routes == {"self_care": 1}
