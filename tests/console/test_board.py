import gzip
import re

from sqlalchemy import event, update

from ivr.console import board
from ivr.simulator.line import DISPATCHERS, TELEHEALTH
from ivr.store import retention
from ivr.store.tables import calls
from tests.calling import ELDERLY, MILD, call_and_talk
from tests.console.desk import HOSPITAL, Desk, words


def number(last):
    return f"+131755501{last}"


def test_each_call_is_in_its_panel_and_the_most_urgent_is_first(console, database_url):
    line = console(rest=True, DATABASE_URL=database_url)
    desk = Desk(line, "dispatcher")
    assert desk.board() == {}
    call_and_talk(line, MILD, caller=number(60))
    first = call_and_talk(line, ELDERLY, caller=number(61))
    line.clock.advance(2)
    second = call_and_talk(line, ELDERLY, caller=number(62))
    emergency = call_and_talk(line, {"life_threat": "1"}, caller=number(63))
    screening = call_and_talk(line, until="age", caller=number(64))
    lost = call_and_talk(line, until="age", caller=number(65))
    lost.hang_up()
    discharge = call_and_talk(line, HOSPITAL, line="hospital")
    assert desk.board() == {
        "waiting": [emergency.sid, first.sid, second.sid],
        "callbacks": [lost.sid],
        "supervisor": [discharge.sid],
        "screening": [screening.sid],
    }
    assert f'data-emergencies="{emergency.sid}"' in desk.get("/strip/live").text


def test_a_call_that_could_still_be_anything_is_not_shown_as_routine(console):
    line = console("new-orleans")
    call = call_and_talk(line, until="age")
    desk = Desk(line, "dispatcher")
    assert "Routine" not in words(desk.get())
    assert "Not yet known Being screened" in desk.case(call.sid)


def test_open_boards_share_one_drawing_and_an_unchanged_one_is_not_sent_again(console, monkeypatch):
    line = console()
    call = line.call()
    desks = [Desk(line, "dispatcher", f"desk.{each}") for each in range(3)]
    statements = []
    event.listen(line.service.engine, "before_cursor_execute", lambda *given: statements.append(given[2]))
    monkeypatch.setattr(board, "FRESH_SECONDS", 3600)
    replies = [desk.get("/board/live", headers={"Accept-Encoding": "gzip"}) for desk in desks]
    assert sum("board_until" in statement for statement in statements) == 1
    assert call.sid in gzip.decompress(replies[2].data).decode()

    monkeypatch.setattr(board, "FRESH_SECONDS", 0)
    statements.clear()
    line.clock.advance(1)
    seen = {"If-None-Match": replies[0].headers["ETag"]}
    assert desks[0].get("/board/live", headers=seen).status_code == 304
    assert not [statement for statement in statements if "calls.state" in statement]
    call.press("1")
    assert desks[0].get("/board/live", headers=seen).status_code == 200


def test_only_the_calls_that_need_nothing_yet_are_left_off_a_crowded_board(console, monkeypatch):
    monkeypatch.setattr(board, "MOST_SCREENING", 1)
    line = console()
    line.call(number(60))
    line.clock.advance(1)
    urgent = call_and_talk(line, {"complaint": "3"}, until="age")
    desk = Desk(line, "dispatcher")
    assert desk.board() == {"screening": [urgent.sid]}
    assert "And 1 more" in words(desk.get())


def test_an_unreadable_call_does_not_hide_the_others(console):
    line = console()
    broken, sound = line.call(number(60)), line.call(number(61))
    with line.service.engine.begin() as db:
        db.execute(update(calls).where(calls.c.sid == broken.sid).values(state="{"))
    assert Desk(line, "dispatcher").board() == {"screening": [sound.sid]}


def test_a_discharge_raises_an_alarm_after_30_minutes_until_it_has_a_vehicle(console):
    line = console("new-orleans", rest=True)
    call = call_and_talk(line, HOSPITAL, line="hospital")
    dispatcher, supervisor = Desk(line, "dispatcher"), Desk(line, "supervisor")
    assert dispatcher.act(call.sid, "upgrade_discharge").status_code == 403
    supervisor.do(call.sid, "upgrade_discharge")
    assert "Code priority-discharge A hospital discharge" in supervisor.case(call.sid)
    for seconds, alarmed in ((1799, False), (1, True)):
        line.clock.advance(seconds)
        line.settle()
        assert ("has had no vehicle for 30 minutes" in words(dispatcher.get("/shift"))) == alarmed
    dispatcher.do(call.sid, "vehicle")
    assert "no vehicle" not in words(dispatcher.get())


def hold(line, calls, seconds):
    for _ in range(seconds):
        line.clock.advance(1)
        line.settle()
        for call in calls:
            if call.gather and call.waiting.due <= line.clock():
                call.wait()


def test_callers_past_their_deadline_share_one_alarm_until_they_are_answered(console):
    line = console(rest=True)
    desk = Desk(line, "dispatcher")
    early = [call_and_talk(line, ELDERLY, caller=number(60 + each)) for each in range(3)]
    hold(line, early, 59)
    assert "deadline" not in words(desk.get())
    late = call_and_talk(line, ELDERLY, caller=number(70))
    hold(line, [*early, late], 2)
    page = desk.get()
    assert "3 callers have waited past the deadline. First: Case" in words(page)
    assert (page.text.count("data-sounds"), page.text.count("<small>Overdue")) == (1, 3)
    assert "On hold for the dispatcher or backup" in words(page)
    for call in early:
        desk.do(call.sid, "take", phone=TELEHEALTH)
    assert "data-sounds" not in desk.get().text


def test_a_callback_shows_what_the_line_is_doing_and_sounds_once_it_is_left_to_staff(console):
    line = console(rest=True)
    desk = Desk(line, "dispatcher")
    line.twilio.phones[number(60)] = "by-hand"
    lost = call_and_talk(line, ELDERLY, caller=number(60))
    lost.hang_up()
    states = []
    for second in range(0, 600, 5):
        if second == 40:
            line.twilio.phones[DISPATCHERS[0]] = "accept"
        hold(line, [], 5)
        row = words(desk.get()).partition("Person ill; fever ")[2].partition(" ·")[0]
        states += [state] if [state := re.sub(r"\d\d:\d\d", "noon", row)] != states[-1:] else []
        if state.startswith("Left"):
            break
    assert states[:2] == ["Joins the line at noon", "In the line"]
    assert {"Being rung from (317) 555-0111", "Joins the line at noon, after 2 tries"} < set(states)
    assert "Left to staff after 3 tries" in desk.case(lost.sid)
    assert "A patient was not reached, and must be called back by hand" in words(desk.get("/calls"))
    desk.do(lost.sid, "call_back", phone=DISPATCHERS[0])
    assert "was not reached, and" not in words(desk.get())


def test_a_callback_that_the_line_will_not_make_comes_before_those_that_it_will(console):
    line = console(rest=True)
    lost = [call_and_talk(line, ELDERLY, caller=number(60 + each)) for each in range(2)]
    for call in lost:
        call.hang_up()
        line.clock.advance(1)
    desk = Desk(line, "dispatcher")
    assert desk.board() == {"callbacks": [lost[0].sid, lost[1].sid]}
    # With the worker down, staff dial by hand.
    line.clock.advance(60)
    assert desk.act(lost[1].sid, "call_back", phone=DISPATCHERS[0]).status_code == 303
    assert desk.board() == {"callbacks": [lost[1].sid, lost[0].sid]}
    assert "Callbacks due 2 1 left to staff" in words(desk.get())


def test_the_board_says_when_the_worker_has_stopped(console):
    line = console(rest=True)
    desk = Desk(line, "dispatcher")
    assert "worker is not running" not in words(desk.get())
    line.clock.advance(11)
    assert "worker is not running" in words(desk.get())


def test_a_callers_words_stay_text_on_every_page(console):
    line = console(rest=True)
    markup = '<b id="x">{{7*7}}</b>'
    call = call_and_talk(line, {"life_threat": f"he can't breathe {markup}"})
    call.say(f"12 {markup} Street")
    desk = Desk(line, "director")
    desk.do(call.sid, "note", text=markup)
    pages = [
        desk.get(path)
        for path in ("", "/board/live", f"/cases/{call.sid}", f"/supervisor/commercial?case={call.sid}")
    ]
    assert all("&lt;b id=&#34;x&#34;&gt;{{7*7}}" in page.text for page in pages)
    assert not any('<b id="x">' in page.text for page in [*pages, desk.get("/calls")])


def test_past_calls_are_found_by_number_and_an_erased_one_still_opens(console, database_url):
    line = console(DATABASE_URL=database_url)
    old = call_and_talk(line, ELDERLY, caller=number(60))
    old.partner.hang_up()
    Desk(line, "director").do(old.sid, "override", outcome="clinician/urgent", reason="Seen in Sample Street")
    line.clock.advance(2 * 24 * 3600)
    new = call_and_talk(line, MILD, caller=number(61))
    desk = Desk(line, "director")
    found = desk.post("/calls", number="(317) 555-0160").text
    assert (old.sid in found, new.sid in found) == (True, False)
    assert "Caller's number: No phone has that number" in words(desk.post("/calls", number="12"))

    assert "Sample Street" in desk.case(old.sid)
    with line.service.engine.begin() as db:
        assert retention.erase_some(db, 1, line.clock()) == 1
    assert "Personal details have been erased" in desk.case(old.sid)
    for path in (f"/cases/{old.sid}", "/calls", "/supervisor", "/audit"):
        page = desk.get(path)
        assert (page.status_code, "Sample Street" in page.text, "555-0160" in page.text) == (
            200,
            False,
            False,
        )
    assert "have been erased, so it cannot be changed" in words(desk.act(old.sid, "note", text="Late news"))
    assert [desk.get(f"/cases/{sid}").status_code for sid in ("CAnone", "%00")] == [404, 404]


def test_the_servers_own_address_leads_to_the_console(new_line):
    assert new_line(console=True).app.test_client().get("/").location == "/console"
