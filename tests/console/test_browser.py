"""The console in Chromium."""

import os
import re
import shutil
from contextlib import ExitStack, contextmanager
from threading import Thread

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright
from werkzeug.serving import make_server

from ivr.simulator.demo import open_demo
from ivr.simulator.demo.past import invent_last_week
from ivr.simulator.line import DISPATCHERS
from ivr.simulator.twilio.rest import QuietHandler
from tests.calling import ELDERLY, MILD, call_and_talk
from tests.console.desk import PASSWORD, Desk, add_user, miss_rings, session_cookie

pytestmark = pytest.mark.browser
expect.set_options(timeout=15_000)
COUNT_TONES = """
    window.tones = 0;
    const start = OscillatorNode.prototype.start;
    OscillatorNode.prototype.start = function (at) { window.tones += 1; start.call(this, at); };
"""


@pytest.fixture(scope="module")
def browser():
    if not (path := shutil.which("chromium")):
        (pytest.fail if os.environ.get("IVR_TEST_BROWSER") == "1" else pytest.skip)("chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser):
    """A script's error, or anything that the content security policy blocks, fails the test."""
    with browser.new_context(permissions=["clipboard-read", "clipboard-write"]) as context:
        page, faults = context.new_page(), []
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda said: "Content Security Policy" in said.text and faults.append(said.text))
        yield page
    assert faults == []


@contextmanager
def serving(line):
    server = make_server("127.0.0.1", 0, line.app, threaded=True, request_handler=QuietHandler)
    thread = Thread(target=server.serve_forever, args=(0.01,))
    thread.start()
    try:
        yield f"http://127.0.0.1:{server.port}/console"
    finally:
        server.shutdown()
        thread.join()


@pytest.fixture
def visit(console, page):
    """Opens a page of a line's console in a role, and gives the console's address."""
    with ExitStack() as stack:
        addresses = {}

        def go(line, role, path=""):
            if line.app not in addresses:
                addresses[line.app] = stack.enter_context(serving(line))
            if role:
                cookie = {"name": "ivr_console", "value": session_cookie(line, role)}
                page.context.add_cookies([{**cookie, "domain": "127.0.0.1", "path": "/console"}])
            return page.goto(addresses[line.app] + path)

        yield go
        page.close()


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def test_a_call_arrives_with_a_sound_and_is_taken_and_closed_by_keyboard(console, page, visit):
    line = console(rest=True)
    add_user(line, "dispatcher")
    page.add_init_script(COUNT_TONES)
    visit(line, None)
    page.get_by_label("Name").fill("dispatcher")
    page.get_by_label("Password").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(page.get_by_text("Nobody is waiting")).to_be_visible()
    page.keyboard.press("Shift")
    expect(button(page, "Sound is on")).to_be_visible()

    call_and_talk(line, ELDERLY, caller="+13175550160")
    expect(page.locator("#waiting .row")).to_contain_text("Age 70")
    assert page.evaluate("tones") == 0
    call = call_and_talk(line, {"life_threat": "he can't breathe"})
    expect(page.locator("#waiting .row").first).to_contain_text("he can't breathe")
    expect(page).to_have_title(re.compile("Emergency"))
    assert page.evaluate("tones") == 3

    page.keyboard.press("ArrowDown")
    call.say("12 Sample Street")
    line.clock.advance(7)
    expect(page.locator(".row:focus")).to_contain_text("12 Sample Street")
    expect(page.locator(".row:focus .timer")).to_have_text("0:07")
    page.keyboard.press("Enter")
    button(page, "Copy the radio line").press("Enter")
    expect(button(page, "Copy the radio line")).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()") == line.outcome(call)["radio_line"]

    line.twilio.phones[DISPATCHERS[0]] = "accept"
    button(page, "Take the call").press("Enter")
    expect(page.get_by_text("Your phone will ring now")).to_be_visible()
    line.settle()
    assert call.partner.to == DISPATCHERS[0]
    page.get_by_label("Ambulance sent").press("Space")
    button(page, "Close the case").press("Enter")
    expect(page.locator("#head")).to_contain_text("Closed: Ambulance sent")
    assert line.outcome(call)["closed_as"] == "Ambulance sent"


def test_overdue_callers_sound_once_a_minute_however_many_there_are(console, page, visit):
    line = console(rest=True, IVR_HOLD_URGENT_SECONDS="1")
    page.add_init_script(COUNT_TONES)
    visit(line, "dispatcher")
    page.get_by_text("Nobody is waiting").click()
    expect(button(page, "Sound is on")).to_be_visible()
    for count, alarm in enumerate(("A caller has", "2 callers have", "3 callers have")):
        call_and_talk(line, ELDERLY, caller=f"+1317555016{count}")
        line.clock.advance(1)
        line.settle()
        expect(page.locator("#strip")).to_contain_text(f"{alarm} waited past the deadline")
        assert page.evaluate("tones") == 2
    page.evaluate("sessionStorage.sounded -= 60000")
    page.wait_for_function("() => tones === 4")


def test_an_override_needs_a_reason_and_a_colleagues_change_is_not_overwritten(console, page, visit):
    line = console()
    call = call_and_talk(line, ELDERLY)
    visit(line, "supervisor", f"/cases/{call.sid}")
    page.get_by_label("Your decision").select_option("clinician/routine")
    button(page, "Override").click()
    expect(page.get_by_text("Reason: This is needed")).to_be_visible()
    expect(page.get_by_label("Reason", exact=True)).to_be_focused()
    page.keyboard.type("Comfortable")

    Desk(line, "dispatcher").do(call.sid, "note", text="Lives upstairs")
    expect(page.locator("#notes")).to_contain_text("Lives upstairs")
    page.keyboard.press("Enter")
    expect(page.get_by_text("Not saved. dispatcher changed this case")).to_be_visible()
    assert line.outcome(call)["route"] == "dispatcher"
    button(page, "Override").click()
    expect(page.locator("#outcome")).to_contain_text("Decided by a supervisor: Comfortable")
    expect(page.locator("#outcome")).to_contain_text("The line recommended: urgent, dispatcher")
    assert line.outcome(call)["route"] == "clinician"


def test_assist_mode_follows_typing_and_clicks_and_keeps_a_half_written_note(console, page, visit):
    visit(console(), "dispatcher")
    button(page, "Assist a call").click()
    for asked, typed in (("unconscious", "2"), ("main problem", "I have a fever")):
        expect(page.locator("#ask")).to_contain_text(asked)
        expect(page.get_by_label("Typed answer")).to_be_focused()
        page.keyboard.type(f"{typed}\n")
    expect(page.locator("#ask")).to_have_text("How old are you?")
    page.get_by_label("Note", exact=True).fill("Half a thought")
    page.locator("#question").get_by_role("button", name="Not sure").click()
    expect(page.locator("#fact-age")).to_contain_text("Entered by dispatcher")
    expect(page.locator("#fact-age > b")).to_have_text("Not sure")
    page.locator("#change-life_threat").click()
    page.locator("#fact-life_threat").get_by_role("button", name="Yes").click()
    expect(page.get_by_text("Emergency. Dispatch now")).to_be_visible()
    button(page, "Add the note").click()
    expect(page.locator(".staff-note")).to_contain_text("Half a thought")


def test_a_click_that_crosses_with_a_slow_save_is_reported_and_a_double_click_is_not(console, page, visit):
    line = console()
    call = call_and_talk(line, ELDERLY)
    visit(line, "dispatcher", f"/cases/{call.sid}")
    held, unsaved = [], page.get_by_text("Your last change was not saved")
    page.route(page.url, lambda route: held.append(route))

    def let_it_through():
        for _ in range(1500):
            if held:
                break
            page.wait_for_timeout(10)
        held.pop().continue_()

    page.get_by_label("Note", exact=True).fill("First")
    button(page, "Add the note").dblclick()
    page.locator("#change-life_threat").click()
    let_it_through()
    expect(page.locator(".staff-note")).to_contain_text("First")
    expect(unsaved).to_have_count(0)

    page.get_by_label("Note", exact=True).fill("Second")
    button(page, "Add the note").click()
    page.locator("#fact-life_threat").get_by_role("button", name="Yes").click()
    let_it_through()
    expect(unsaved).to_be_visible()
    assert held == []
    assert line.outcome(call)["facts"]["life_threat"] == "no"


def test_going_on_duty_keeps_what_is_typed_and_a_double_click_does_not_undo_it(console, page, visit):
    line = console(rest=True)
    line.twilio.other_phones = "no-answer"
    call = call_and_talk(line, ELDERLY)
    visit(line, "dispatcher")
    number = page.get_by_label("Your phone")
    number.press_sequentially("317 555")
    Desk(line, "supervisor").go_on("317 555 0114")
    expect(page.locator("#on-duty")).to_contain_text("supervisor")
    page.keyboard.type(" 0114\n")
    expect(page.get_by_text("supervisor is on duty with it")).to_be_visible()
    expect(number).to_be_focused()
    expect(number).to_have_value("317 555 0114")
    expect(page.locator("#messages")).to_be_empty()
    button(page, "Relieve supervisor").click()
    expect(page.locator("#duty")).to_contain_text("You are on duty")
    expect(page.get_by_role("button", name="Take off duty")).to_be_hidden()
    # The second click of a double click, which comes after the page has changed.
    button(page, "Go off duty").hover()
    page.mouse.down(click_count=2)
    page.mouse.up(click_count=2)

    visit(line, None, f"/cases/{call.sid}")
    page.get_by_label("Note", exact=True).fill("Half a thought")
    miss_rings(line, call, "+13175550114", 3)
    expect(page.get_by_text("You are marked away")).to_be_visible()
    assert [found["id"] for found in Axe().run(page).response["violations"]] == []
    button(page, "I am back").click()
    expect(page.get_by_text("You are marked away")).to_be_hidden()
    Desk(line, "director").click("off-dispatcher-+13175550114")
    expect(page.get_by_text("You are now off duty")).to_be_visible()
    expect(page.get_by_label("Note", exact=True)).to_have_value("Half a thought")


def test_only_the_director_changes_the_level_and_each_role_is_refused_what_is_not_its_own(
    console, page, visit
):
    line = console()
    call_and_talk(line, MILD)
    for role, path, link in (
        ("dispatcher", "/supervisor", "Supervisor"),
        ("clinician", "/surveillance", "Surveillance"),
        ("supervisor", "/level", "Level"),
    ):
        assert visit(line, role, path).status == 403
        expect(page.get_by_text(f"You are signed in as a {role}")).to_be_visible()
        page.get_by_text("Go to the board").click()
        expect(page.get_by_role("navigation")).not_to_contain_text(link)
    visit(line, "director", "/level")
    page.get_by_role("link", name="Level 0").click()
    expect(page.get_by_role("row", name="Self-care")).to_have_text(re.compile(r"1\s*0\s*-1"))
    page.get_by_label("Reason").fill("The surge is over")
    button(page, "Change to level 0").click()
    expect(page.locator("#strip")).to_contain_text("Level 0")
    assert call_and_talk(line, MILD, caller="+13175550160").state == "joined"


def test_the_page_says_when_it_has_lost_the_server_and_when_it_is_signed_out(console, page, visit):
    page.clock.install()
    visit(console(), "dispatcher")
    page.context.set_offline(True)
    page.clock.fast_forward(3000)
    expect(page.get_by_role("alert")).to_contain_text("No contact with the server")
    page.context.set_offline(False)
    expect(page.get_by_role("alert")).to_be_hidden()
    page.context.clear_cookies()
    expect(page.get_by_role("alert")).to_contain_text("You are signed out")


def test_the_busiest_pages_pass_axes_wcag_checks_and_fit_a_narrow_window(console, page, visit):
    line = console(rest=True)
    invent_last_week(line.service, 30)
    call_and_talk(line, ELDERLY, caller="+13175550160")
    call = call_and_talk(line, {"life_threat": "1"})
    call.hang_up()
    page.set_viewport_size({"width": 320, "height": 800})
    for path in ("", f"/cases/{call.sid}", "/surveillance"):
        visit(line, "director", path)
        assert [found["id"] for found in Axe().run(page).response["violations"]] == [], path
        assert page.evaluate("document.documentElement.scrollWidth") <= 320, path


def test_a_newcomer_calls_the_demo_and_watches_their_own_call_arrive(page):
    with open_demo("indiana", 1, 0, past_calls=0, calls_a_minute=0) as link:
        assert page.goto(f"{link}x").status == 404
        page.goto(link)
        button(page, "Call").click()
        expect(page.locator("#phone-log")).to_contain_text("Is anyone unconscious")
        button(page, "2").click()
        expect(page.locator("#phone-log")).to_contain_text("main problem")
        page.get_by_label("What you say").fill("my wife is turning blue")
        button(page, "Say").click()
        expect(page.locator("#queues .row.yours")).to_contain_text("turning blue")
        page.close()
