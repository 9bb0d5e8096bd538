"""Going on and off duty, through the console's pages and the local Twilio."""

from concurrent.futures import ThreadPoolExecutor
from itertools import count

import pytest
from sqlalchemy import event

from ivr.console import board
from ivr.simulator.line import BACKUP, CLINICIAN, DISPATCHERS
from ivr.store import accounts, duty
from tests.calling import ELDERLY, call_and_talk, hold_until_answered
from tests.console.desk import Desk, miss_rings, trail, words
from tests.telephony.test_webhooks import database_down

MOBILE, OTHER = "+13175550114", "+13175550115"
_callers = count()


def urgent_call(line):
    return call_and_talk(line, ELDERLY, caller=f"+1765555{next(_callers):04}")


def who_answers(line):
    call = urgent_call(line)
    hold_until_answered(line, call)
    staff = call.partner
    staff.hang_up()
    line.settle()
    return staff.to


def on_duty(line):
    with line.service.engine.connect() as db:
        return {shift.name: shift.phone for shift in duty.everyone(db)}


@pytest.mark.parametrize("rest", [False, True])
def test_a_phone_is_rung_from_going_on_duty_until_going_off(console, database_url, rest):
    line = console(rest=rest, DATABASE_URL=database_url)
    line.twilio.phones.clear()
    desk = Desk(line, "dispatcher")
    assert "Dispatchers Nobody is on duty, so the settings' phones serve (317) 555-0111 Free" in words(
        desk.get()
    )
    assert [desk.go_on("(317) 555-0114").status_code for _ in range(2)] == [303, 303]
    assert "Dispatchers dispatcher (317) 555-0114 Free Take off Clinicians" in words(desk.get())
    assert who_answers(line) == MOBILE
    assert [desk.post("/duty/off").status_code for _ in range(2)] == [303, 303]
    assert who_answers(line) == DISPATCHERS[0]
    assert trail(line) == [("dispatcher", "went on duty"), ("dispatcher", "went off duty")]
    assert 'value="(317) 555-0114"' in desk.get().text


@pytest.mark.parametrize(
    ("profile", "typed", "dialled"),
    [
        ("indiana", " 317.555.0114 ", MOBILE),
        ("indiana", "1-317-555-0114", MOBILE),
        ("indiana", "+1 317\u2011555\u20110114", MOBILE),
        ("indiana", "SIP:desk@PBX.example.org", "sip:desk@pbx.example.org"),
        ("indiana", "sip:2001@pbx.example.org;transport=tls", "sip:2001@pbx.example.org;transport=tls"),
        ("east-of-england", "020 7946 0114", "+442079460114"),
        ("east-of-england", "+44 (0)20 7946 0114", "+442079460114"),
    ],
)
def test_a_phone_is_typed_as_people_type_it(console, profile, typed, dialled):
    line = console(profile)
    Desk(line, "dispatcher").go_on(typed)
    assert on_duty(line) == {"dispatcher": dialled}


def test_a_phone_that_must_not_be_rung_is_refused_and_stays_in_the_box(console):
    line = console()
    desk = Desk(line, "dispatcher")
    for why, numbers in {
        "an emergency number": ["911", "9-1-1", "112", "sip:911@pbx.example.org"],
        "this line's own number": ["317 555 0100", "sip:+13175550100@pbx.example.org"],
        "the advice line": ["3175550151"],
        "cannot dial an extension": ["317 555 0114 x12", "317 555 0111 ext. 2"],
        "premium-rate": ["900 555 0114"],
        "No phone has that number": ["555 0114", "+1911", "911 555 0114", "317 555 01144", "my desk", "sip:"],
        "This is needed": [""],
        "at most 200": ["1" * 201],
    }.items():
        for typed in numbers:
            reply = desk.go_on(typed)
            assert (reply.status_code, why in words(reply)) == (422, True), typed
            assert f'type="text" value="{typed}"' in reply.text
    assert on_duty(line) == {}


def test_the_accounts_phone_is_offered_and_is_believed_where_the_numbering_plan_has_no_such_number(console):
    line = console("east-of-england")
    with line.service.engine.begin() as db:
        accounts.add(db, accounts.User("dispatcher", "dispatcher", "!", "+447700900114"))
    desk = Desk(line, "dispatcher")
    assert 'type="text" value="07700 900114"' in desk.get().text
    assert "an emergency number" in words(desk.go_on("999"))
    assert [desk.go_on(typed).status_code for typed in ("07700 900115", "07700 900114")] == [422, 303]


def test_each_role_goes_on_duty_only_for_its_own_calls(console):
    line = console()
    for number, (role, allowed) in enumerate(
        {
            "dispatcher": "dispatcher",
            "clinician": "clinician telehealth",
            "supervisor": "dispatcher",
            "director": "dispatcher clinician telehealth",
        }.items()
    ):
        desk, phone = Desk(line, role), f"+1317555017{number}"
        for calls in ("dispatcher", "clinician", "telehealth"):
            assert desk.go_on(phone, calls).status_code == (303 if calls in allowed else 403)
        assert desk.go_on(phone, "backup").status_code == 400


def test_a_colleagues_phone_is_taken_only_by_relieving_them_by_name(console, database_url):
    line = console(DATABASE_URL=database_url)
    day, night = Desk(line, "dispatcher", "day"), Desk(line, "dispatcher", "night")
    day.go_on(MOBILE)
    for stale in ({}, {"relieve": "evening"}):
        refused = night.go_on("317 555 0114", **stale)
        assert (refused.status_code, "Relieve day" in words(refused)) == (409, True)
    assert on_duty(line) == {"day": MOBILE}
    assert [night.go_on(MOBILE, relieve="day").status_code for _ in range(2)] == [303, 303]
    assert on_duty(line) == {"night": MOBILE}
    assert trail(line, name="night") == [("night", "took someone off duty"), ("night", "went on duty")]


def test_clicks_at_the_same_moment_put_one_person_on_a_phone_once(console, database_url):
    line = console(DATABASE_URL=database_url)
    desks = [Desk(line, "dispatcher", name) for name in ("one", "one", "two", "two")]
    with ThreadPoolExecutor(4) as pool:
        statuses = list(pool.map(lambda desk: desk.go_on(MOBILE).status_code, desks))
    assert statuses in ([303, 303, 409, 409], [409, 409, 303, 303])
    assert len(on_duty(line)) == len(trail(line, action="went on duty")) == 1


def test_an_account_removed_while_its_form_is_in_flight_does_not_go_on_duty(console, monkeypatch):
    line = console()

    def removed_meanwhile(*_):
        with line.service.engine.begin() as db:
            accounts.remove(db, "dispatcher")
        return MOBILE

    monkeypatch.setattr("ivr.console.duty.read_phone", removed_meanwhile)
    assert Desk(line, "dispatcher").go_on(MOBILE).status_code == 403
    assert on_duty(line) == {}


def test_a_supervisor_takes_someone_off_duty_but_not_from_a_stale_page(console, database_url):
    line = console(DATABASE_URL=database_url)
    desk, supervisor = Desk(line, "dispatcher"), Desk(line, "supervisor")
    desk.go_on(MOBILE)
    stale = supervisor.target(f"off-dispatcher-{MOBILE}")
    assert Desk(line, "clinician").post(stale).status_code == 403
    line.clock.advance(0.123)
    desk.go_on(OTHER)
    assert "has gone on duty again" in words(supervisor.post(stale))
    fresh = supervisor.target(f"off-dispatcher-{OTHER}")
    assert [supervisor.post(fresh).status_code for _ in range(2)] == [303, 303]
    assert (on_duty(line), trail(line, name="supervisor")) == ({}, [("supervisor", "took someone off duty")])


def test_three_missed_rings_show_away_and_the_settings_phones_serve_until_they_are_back(console):
    line = console(rest=True)
    line.twilio.phones[MOBILE] = "no-answer"
    desk, colleague = Desk(line, "dispatcher"), Desk(line, "clinician")
    desk.go_on(MOBILE)
    call = urgent_call(line)
    line.settle()
    assert "(317) 555-0114 Ringing" in words(colleague.get())
    miss_rings(line, call, MOBILE, 2)
    assert "away" not in words(desk.get()).lower()
    miss_rings(line, call, MOBILE, 3)
    assert "You are marked away" in words(desk.get("/calls"))
    seen = words(colleague.get())
    assert "Nobody on duty is answering, so the settings' phones serve dispatcher (317) 555-0114 Away" in seen
    assert "You are marked away" not in seen

    line.twilio.phones.clear()
    line.twilio.phones[MOBILE] = "no-answer"
    hold_until_answered(line, call)
    assert call.partner.to in DISPATCHERS
    line.clock.advance(60)
    line.settle()
    line.twilio.phones.clear()
    assert colleague.post(desk.target("come-back")).status_code == 409
    assert desk.click("come-back").status_code == 303
    assert "away" not in words(desk.get()).lower()
    assert who_answers(line) == MOBILE


def test_a_phone_wrongly_shown_as_talking_is_freed_but_a_stale_click_frees_no_later_call(console):
    line = console(rest=True)
    desk = Desk(line, "dispatcher")
    desk.go_on(MOBILE)
    first = urgent_call(line)
    hold_until_answered(line, first)
    second = urgent_call(line)
    # Going on duty again, as from another tab, does not say that the conversation is over.
    desk.go_on(MOBILE)
    line.settle()
    assert ("(317) 555-0114 Talking" in words(desk.get()), second.partner) == (True, None)
    assert f'id="own-case" href="/console/cases/{first.sid}"' in desk.get().text
    say_free = desk.target("say-free")
    assert [desk.post(say_free).status_code for _ in range(2)] == [303, 303]
    hold_until_answered(line, second)
    assert second.partner.to == MOBILE
    assert "has taken a call since" in words(desk.post(say_free))
    assert "(317) 555-0114 Talking" in words(desk.get())
    assert trail(line, action="marked a phone free") == [("dispatcher", "marked a phone free")]


def test_saying_that_a_long_call_is_over_does_not_make_the_line_look_deserted(console):
    line = console()
    desk = Desk(line, "dispatcher")
    desk.go_on(MOBILE)
    urgent_call(line)
    line.clock.advance(600)
    desk.click("say-free")
    with line.service.engine.connect() as db:
        assert line.service.line(db).last_answer() == line.clock()


def test_anyone_may_free_a_phone_from_the_settings(console):
    line = console(rest=True, IVR_DISPATCHERS=MOBILE)
    line.twilio.phones[MOBILE] = "no-answer"
    miss_rings(line, urgent_call(line), MOBILE, 3)
    desk = Desk(line, "clinician")
    assert "Every dispatcher's phone is marked away" in words(desk.get())
    desk.click(f"free-dispatcher-{MOBILE}")
    assert "away" not in words(desk.get()).lower()


def test_taking_a_call_offers_the_duty_phone_first(console):
    line = console(rest=True)
    desk = Desk(line, "clinician")
    call = call_and_talk(line, until="age")
    assert desk.act(call.sid, "take", phone=MOBILE).status_code == 422
    desk.go_on(MOBILE, "clinician")
    assert f"On phone (317) 555-0114 (317) 555-{CLINICIAN[-4:]}" in desk.case(call.sid)
    desk.do(call.sid, "take", phone=MOBILE)
    assert call.partner.to == MOBILE


def test_signing_out_goes_off_duty(console):
    line = console()
    desk = Desk(line, "dispatcher")
    desk.go_on(MOBILE)
    desk.post("/sign-out")
    assert ("signed out, and off duty" in words(desk.get("/sign-in")), on_duty(line)) == (True, {})


def test_duty_outlasts_a_sign_in_until_the_phone_is_not_answered_either(console, database_url):
    line = console(rest=True, DATABASE_URL=database_url)
    Desk(line, "dispatcher").go_on(MOBILE)
    line.clock.advance(accounts.SIGN_IN_SECONDS)
    line.settle()
    assert who_answers(line) == MOBILE
    line.twilio.phones[MOBILE] = "no-answer"
    miss_rings(line, urgent_call(line), MOBILE, 1 + 3)
    line.clock.advance(60)
    line.settle()
    assert (on_duty(line), trail(line)[-1]) == ({}, ("(the line)", "took someone off duty"))


def test_a_phone_that_twilio_refuses_is_shown_to_everyone_until_it_is_tried_again(console):
    line = console(rest=True)
    desk, colleague = Desk(line, "dispatcher"), Desk(line, "supervisor")
    desk.go_on(MOBILE)
    colleague.go_on(OTHER)
    line.rest.refused[MOBILE] = 21215
    assert who_answers(line) == OTHER
    line.clock.advance(600)
    line.settle()
    assert "Twilio refuses to ring (317) 555-0114. Check" in words(colleague.get("/calls"))
    line.rest.refused.clear()
    desk.click("come-back")
    assert ("refuses" in words(desk.get()), who_answers(line)) == (False, MOBILE)


def test_a_caller_still_reaches_someone_when_every_ring_is_refused(console):
    line = console(rest=True)
    desk = Desk(line, "dispatcher")
    desk.go_on(MOBILE)
    line.twilio.phones = {MOBILE: "failed", BACKUP: "failed"}
    line.rest.refused.update(dict.fromkeys([MOBILE, *DISPATCHERS], 21215))
    call = urgent_call(line)
    line.settle()
    assert "every callback must be made by hand" in words(desk.get())
    hold_until_answered(line, call)
    assert call.partner.to in DISPATCHERS


def test_a_poll_tells_each_person_of_their_own_change_without_reading_the_roster(console, monkeypatch):
    line = console()
    desks = [Desk(line, "dispatcher", f"desk.{each}") for each in range(3)]
    desks[0].go_on(MOBILE)
    desks[0].get()
    checkouts = []
    event.listen(line.service.engine, "checkout", lambda *_: checkouts.append(1))
    monkeypatch.setattr(board, "FRESH_SECONDS", 3600)
    first = desks[0].get("/strip/live")
    replies = [desk.get("/strip/live", headers={"If-None-Match": first.headers["ETag"]}) for desk in desks]
    # Each poll looks up its sign-in, and nothing else.
    assert len(checkouts) == 4
    assert [reply.status_code for reply in replies] == [304] * 3
    assert [reply.headers["X-Duty"] == "off" for reply in replies] == [False, True, True]
    assert f'data-tag="{first.headers["X-Duty"]}"' in desks[0].get("/duty/live").text


@pytest.mark.parametrize("rest", [False, True])
@pytest.mark.parametrize("behaviour", ["busy", "no-answer", "failed"])
def test_the_settings_phones_serve_when_nobody_on_duty_answers(console, rest, behaviour):
    line = console(rest=rest, IVR_BACKUP_NUMBER="")
    line.twilio.phones.clear()
    line.twilio.phones[MOBILE] = behaviour
    Desk(line, "dispatcher").go_on(MOBILE)
    began = line.clock()
    assert who_answers(line) == DISPATCHERS[0] and line.clock() - began < 30


def test_those_on_duty_are_rung_while_the_database_is_down(console, tmp_path):
    line = console(rest=True)
    line.twilio.phones.clear()
    Desk(line, "dispatcher").go_on(MOBILE)
    line.clock.advance(2)
    line.settle()
    with database_down(line, tmp_path):
        assert line.call().partner.to == MOBILE
