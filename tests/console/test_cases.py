import pytest

from ivr.simulator.line import DISPATCHERS
from ivr.simulator.twilio.account import CALLER
from tests.calling import ELDERLY, call_and_talk
from tests.console.desk import Desk, stored, trail, words

DESK = DISPATCHERS[1]


@pytest.mark.parametrize("rest", [True, False])
def test_a_call_is_taken_in_mid_screening_and_closed(console, rest):
    line = console(rest=rest)
    line.twilio.phones[DESK] = "accept"
    call, desk = call_and_talk(line, until="age"), Desk(line, "dispatcher")
    desk.do(call.sid, "take", phone=DESK)
    if not rest:
        # Without the REST API, the line can only act when the caller's phone next asks it something.
        call.wait()
    assert (call.state, call.partner.to) == ("joined", DESK)
    assert desk.board() == {"with_staff": [call.sid]}
    assert "Next question How old are you?" in desk.case(call.sid)
    desk.do(call.sid, "close", closure="Advice given", note="Better already")
    assert (call.state, desk.board()) == ("joined", {})
    call.partner.hang_up()
    assert (line.outcome(call)["closed_as"], line.outcome(call)["callback_due"]) == ("Advice given", False)
    assert [action for _, action in trail(line, call_sid=call.sid[-6:])] == [
        "viewed the case",
        "took the call",
        "closed the case",
    ]


def test_a_caller_whose_taker_does_not_answer_goes_on_to_someone_else(console):
    line = console(rest=True)
    call, desk = call_and_talk(line, ELDERLY), Desk(line, "dispatcher")
    line.settle()
    line.twilio.phones |= {DESK: "voicemail", DISPATCHERS[0]: "accept"}
    desk.do(call.sid, "take", phone=DESK)
    assert call.partner.to == DISPATCHERS[0]
    assert "With the dispatcher" in desk.case(call.sid)


def test_only_the_agencys_own_phones_are_rung(console):
    line = console()
    call = line.call()
    assert Desk(line, "dispatcher").act(call.sid, "take", phone="+13175550177").status_code == 422
    assert stored(line, call.sid).transfer is None


def test_a_case_cannot_be_closed_on_a_caller_who_has_nobody(console):
    line = console(rest=True)
    desk = Desk(line, "dispatcher")
    for call in (line.call("+13175550160"), call_and_talk(line, ELDERLY)):
        reply = desk.act(call.sid, "close", closure="Cancelled")
        assert (reply.status_code, "still on the line" in words(reply)) == (409, True)
        assert line.outcome(call)["closed_as"] is None


def test_a_closed_case_comes_back_if_its_caller_was_never_joined(console):
    line = console()
    line.twilio.phones.update(dict.fromkeys(DISPATCHERS, "by-hand"))
    call, desk = call_and_talk(line, ELDERLY), Desk(line, "dispatcher")
    [phone] = line.twilio.rung()
    phone.pick_up()
    phone.press("1")
    desk.do(call.sid, "close", closure="Ambulance sent")
    phone.hang_up()
    assert desk.board() == {"waiting": [call.sid]}
    call.hang_up()
    assert desk.board() == {"callbacks": [call.sid]}


def test_the_second_person_is_told_and_keeps_their_words_but_the_callers_turns_do_not_count(
    console, database_url
):
    line = console(DATABASE_URL=database_url)
    call = call_and_talk(line, until="caller")
    one, other = Desk(line, "dispatcher", "desk.one"), Desk(line, "dispatcher", "desk.two")
    call.press("1")
    assert one.act(call.sid, "contact", revision=0, location="1 First Street").status_code == 303
    reply = other.act(call.sid, "contact", revision=0, location="2 Second Street")
    assert (reply.status_code, "desk.one changed this case" in words(reply)) == (409, True)
    assert 'value="2 Second Street"' in reply.text
    assert line.outcome(call)["location"] == "1 First Street"
    assert ("desk.two", "changed the address or number") not in trail(line)

    one.do(call.sid, "take", phone=DESK)
    assert "desk.one is already taking this call" in words(other.act(call.sid, "take", phone=DISPATCHERS[0]))


def test_a_bad_form_names_the_field_and_keeps_what_was_typed(console, database_url):
    line = console(DATABASE_URL=database_url)
    call, desk = call_and_talk(line, ELDERLY), Desk(line, "supervisor")
    for act, fields, message, kept in (
        (
            "contact",
            {"location": "9 Kept Lane", "callback_number": "911"},
            "Callback number: No phone",
            "9 Kept Lane",
        ),
        ("note", {"text": "n" * 2001}, "Note: Use at most 2,000", "n" * 2001),
        ("close", {"note": "Kept words"}, "Disposition: Choose one", "Kept words"),
        ("fact", {"fact": "age", "value": "nan"}, "age must be a number of years", 'value="nan"'),
        (
            "override",
            {"outcome": "clinician/urgent", "reason": " "},
            "Reason: This is needed",
            'selected value="clinician/urgent"',
        ),
    ):
        reply = desk.act(call.sid, act, **fields)
        assert (reply.status_code, message in words(reply), kept in reply.text) == (422, True, True), act
    assert stored(line, call.sid).revision == 0
    desk.do(call.sid, "note", text="null\0byte")
    assert "null byte" in desk.case(call.sid)


def test_changing_the_number_leaves_alone_an_address_that_the_caller_has_given_since(console):
    line = console(rest=True)
    call, desk = call_and_talk(line, ELDERLY), Desk(line, "dispatcher")
    call.say("12 Sample Street")
    desk.do(
        call.sid,
        "contact",
        location="",
        location_was="",
        callback_number="317 555 0166",
        callback_number_was=CALLER,
    )
    outcome = line.outcome(call)
    assert (outcome["location"], outcome["callback_number"]) == ("12 Sample Street", "+13175550166")


def test_only_a_clinician_has_the_profiles_closures_and_their_scripts(console):
    line = console("east-of-england")
    call = call_and_talk(line, ELDERLY)
    dispatcher, clinician = Desk(line, "dispatcher"), Desk(line, "clinician")
    script = "Do not go to the surgery"
    assert (script in dispatcher.case(call.sid), script in clinician.case(call.sid)) == (False, True)
    assert dispatcher.act(call.sid, "close", closure="Primary care").status_code == 422
    clinician.do(call.sid, "close", closure="Primary care")
    assert line.outcome(call)["closed_as"] == "Primary care"


def test_cancelling_another_agencys_call_needs_their_word(console):
    line = console()
    call, desk = call_and_talk(line, line="agency"), Desk(line, "dispatcher")
    assert "except on the word of their supervisor" in words(desk.act(call.sid, "close", closure="Cancelled"))
    desk.do(call.sid, "close", closure="Cancelled", note="Their unit on scene")
    assert line.outcome(call)["closed_as"] == "Cancelled"


def lost_caller(line):
    call = call_and_talk(line, until="age")
    call.hang_up()
    return call


def test_a_callback_rings_staff_and_then_the_patient_and_stays_due_until_closed(console):
    line = console(rest=True)
    call, desk = lost_caller(line), Desk(line, "dispatcher")
    line.twilio.phones[DESK] = "accept"
    desk.do(call.sid, "call_back", phone=DESK)
    [patient] = line.twilio.rung(CALLER)
    assert patient.partner.to == DESK
    patient.hang_up()
    assert "The callback was answered" in desk.case(call.sid)
    assert desk.board() == {"callbacks": [call.sid]}
    desk.do(call.sid, "close", closure="Advice given")
    assert desk.board() == {}
    desk.do(call.sid, "reopen")
    assert desk.board() == {"callbacks": [call.sid]}


def test_a_callback_that_fails_says_so_and_never_joins_the_patient_to_voicemail(console):
    line = console(rest=True)
    call, desk = lost_caller(line), Desk(line, "dispatcher")
    desk.do(call.sid, "call_back", phone=DESK)
    assert "The staff phone did not answer" in desk.case(call.sid)
    line.twilio.phones[DESK] = "voicemail"
    desk.do(call.sid, "call_back", phone=DESK)
    line.rest.fail(500, only="Calls")
    desk.do(call.sid, "call_back", phone=DESK)
    assert "could not be placed. Dial the number by hand" in desk.case(call.sid)
    assert line.twilio.rung(CALLER) == []
    line.twilio.phones |= {DESK: "accept", CALLER: "busy"}
    desk.do(call.sid, "call_back", phone=DESK)
    assert "The patient's line was busy" in desk.case(call.sid)
    assert line.outcome(call)["callback_due"]


def test_without_the_rest_api_staff_are_given_the_number_to_dial(console):
    line = console()
    call, desk = lost_caller(line), Desk(line, "dispatcher")
    desk.do(call.sid, "call_back", phone=DESK)
    assert f"Dial {CALLER} on your own phone" in desk.case(call.sid)
    assert "dispatcher has it" in words(desk.get())


def test_polling_a_case_is_cheap_when_unchanged_and_is_audited(console):
    line = console()
    call, desk = line.call(), Desk(line, "dispatcher")
    seen = {"If-None-Match": desk.get(f"/cases/{call.sid}/live").headers["ETag"]}
    assert desk.get(f"/cases/{call.sid}/live", headers=seen).status_code == 304
    call.say("no, she just has a cough")
    assert "she just has a cough" in words(desk.get(f"/cases/{call.sid}/live", headers=seen))
    assert trail(line) == [("dispatcher", "viewed the case")]
