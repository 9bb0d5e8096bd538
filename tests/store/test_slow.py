"""A database that is locked, frozen, slow or full. scripts/bench_outage.py times these on a real server."""

import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from threading import Event
from types import SimpleNamespace

import pytest
from rig.trouble import Relay, locked
from sqlalchemy import event

from ivr.server import Threads
from ivr.simulator.line import DISPATCHERS
from ivr.store import breaker, patience, status
from ivr.store.database import migrate
from ivr.store.patience import Allowance
from tests.calling import ELDERLY, call_and_talk, post, verbs
from tests.telephony.test_outages import catch_up
from tests.test_metrics import scrape, watched  # noqa: F401
from tests.waiting import eventually

ALLOWANCE = 0.4


@pytest.fixture(autouse=True)
def less_patience(monkeypatch):
    monkeypatch.setattr(patience, "REQUEST_SECONDS", ALLOWANCE)


@pytest.fixture
def line(watched, database_url):  # noqa: F811
    return watched(settings={"DATABASE_URL": database_url})


@pytest.fixture
def postgres_url(database_url):
    if not database_url.startswith("postgres"):
        pytest.skip("only PostgreSQL has this fault")
    return database_url


def health(line):
    return line.app.test_client().get("/healthz")


def wait_for_health(line):
    eventually(lambda: health(line).status_code == 200)


def is_dialled(line, number=0):
    return "Dial" in verbs(post(line, "/voice", CallSid=f"CA{number}").text)


def requests_that_asked(line):
    """Grows each time that a request is given a connection."""
    asked = []

    def note(*_):
        allowance = patience.this_thread.allowance
        if allowance and allowance.worth_asking == line.service.breaker._is_closed:
            asked.append(allowance)

    event.listen(line.service.engine, "checkout", note)
    return asked


@pytest.mark.parametrize(
    "lock", ["calls IN SHARE MODE", "calls IN ACCESS EXCLUSIVE MODE", "turns IN SHARE MODE"]
)
def test_under_a_lock_one_caller_waits_and_all_are_dialled(line, database_url, lock):
    asked = requests_that_asked(line)
    with locked(database_url, f"LOCK TABLE {lock}"):
        assert all(is_dialled(line, number) for number in range(100))
        assert (health(line).status_code, scrape(line)["ivr_database_up"]) == (503, 0)
        # Reads may work all this while, and no amount of time makes that enough.
        line.clock.advance(600)
        time.sleep(2 * ALLOWANCE)
        assert is_dialled(line, 100) and len(asked) == 1
    wait_for_health(line)
    assert line.call().ask == "life_threat"
    assert scrape(line)["ivr_webhook_seconds_count failed /voice"] == 101


def test_a_lock_shows_in_health_before_anyone_calls(line, database_url):
    assert health(line).json["ok"] is True
    with locked(database_url):
        answer = health(line)
        assert (answer.status_code, answer.json["ok"]) == (503, False) and "database" in answer.json["error"]
    wait_for_health(line)


def test_staff_are_joined_under_a_lock_and_the_call_is_recorded_afterwards(line, database_url):
    call = call_and_talk(line, ELDERLY, until="age")
    with locked(database_url):
        call.press("70#")
        assert (call.state, call.partner.to) == ("joined", DISPATCHERS[0])
        call.partner.hang_up()
    wait_for_health(line)
    catch_up(line.service)
    assert (line.outcome(call)["connected"], line.outcome(call)["callback_due"]) == (True, False)


def test_a_lock_that_begins_while_staff_are_rung_does_not_keep_them_from_the_caller(line, database_url):
    line.twilio.phones[DISPATCHERS[0]] = "by-hand"
    call = call_and_talk(line, ELDERLY)
    (phone,) = line.twilio.rung()
    phone.pick_up()
    with locked(database_url):
        phone.press("1")
        phone.wait()
        assert call.state == "joined"


def test_a_caller_on_hold_is_dialled_under_a_lock(new_line, database_url):
    line = new_line(rest=True, settings={"DATABASE_URL": database_url})
    call = call_and_talk(line, ELDERLY)
    with locked(database_url):
        call.wait()
        assert call.state == "joined"


@pytest.mark.parametrize(("fields", "verb"), [({}, "Dial"), ({"DialBridged": "true"}, "Hangup")])
def test_the_fallback_does_not_wait_for_the_database(line, database_url, monkeypatch, fields, verb):
    monkeypatch.setattr(patience, "REQUEST_SECONDS", 3)
    with locked(database_url):
        assert verbs(post(line, "/voice/fallback", CallSid="CA1", **fields).text)[-1] == verb
        assert line.service.breaker._closed.is_set()
    assert scrape(line)["ivr_webhook_seconds_count ok /voice/fallback"] == 1
    eventually(lambda: catch_up(line.service) or line.outcome(SimpleNamespace(sid="CA1")))


def test_on_a_simulated_clock_the_first_caller_after_the_lock_is_screened(line, database_url, monkeypatch):
    with locked(database_url):
        assert is_dialled(line)
        monkeypatch.setattr(breaker, "MOMENT_SECONDS", 30)
    line.clock.advance(breaker.BETWEEN_MOMENTS)
    assert not is_dialled(line, 1)


def test_one_locked_call_costs_no_other_caller(new_line, postgres_url, monkeypatch):
    monkeypatch.setattr(breaker, "MOMENT_SECONDS", 30)
    line = new_line(settings={"DATABASE_URL": postgres_url})
    call = line.call()
    with locked(postgres_url, "SELECT * FROM calls FOR UPDATE"):
        call.press("2")
        assert call.state == "joined" and not is_dialled(line)


@pytest.mark.parametrize("connected", [True, False])
@pytest.mark.parametrize("fault", ["frozen", "slow"])
def test_a_server_that_is_frozen_or_slow_at_every_statement_is_left(new_line, postgres_url, fault, connected):
    with closing(Relay(postgres_url)) as relay:
        line = new_line(settings={"DATABASE_URL": relay.url})
        if not connected:
            line.service.engine.dispose()
        if fault == "frozen":
            relay.flowing.clear()
        else:
            # No one statement is too slow.
            relay.delay = ALLOWANCE / 3
        assert is_dialled(line) and is_dialled(line, 1) and health(line).status_code == 503
        relay.delay = 0
        relay.flowing.set()
        wait_for_health(line)
        assert not is_dialled(line, 2)
        line.service.close()


def test_the_server_stops_waiting_for_a_lock_too(line, postgres_url):
    """Or each request that gave up would keep one of its connections."""
    with line.service.engine.connect() as db:
        assert db.exec_driver_sql("SHOW lock_timeout").scalar() == f"{patience.LOCK_SECONDS}s"


def test_a_caller_does_not_wait_for_the_pool(line):
    with ExitStack() as stack:
        for _ in range(35):
            stack.enter_context(line.service.engine.connect())
        assert not is_dialled(line)


def test_other_work_outlasts_a_callers_allowance(line, database_url):
    def write():
        with line.service.engine.begin() as db:
            status.write(db, "written", 1)

    with ThreadPoolExecutor() as pool:
        with locked(database_url, "LOCK TABLE status, alembic_version"):
            work = [pool.submit(write), pool.submit(migrate, line.service.engine)]
            assert is_dialled(line) and not any(each.done() for each in work)
        assert [each.result() for each in work] == [None, None]


def test_a_migration_waits_for_another_servers_however_long_it_takes(new_line, postgres_url, monkeypatch):
    monkeypatch.setattr("ivr.store.postgresql.LOCK_SECONDS", 0.1)
    engine = new_line(settings={"DATABASE_URL": postgres_url}).service.engine
    with ThreadPoolExecutor() as pool:
        with locked(postgres_url, "LOCK TABLE alembic_version"):
            migrating = pool.submit(migrate, engine)
            time.sleep(0.5)
        migrating.result()


def test_a_requests_own_work_is_not_held_against_the_database(line):
    with Allowance() as allowance, line.service.engine.connect() as db:
        time.sleep(ALLOWANCE)
        status.read(db)
    assert 0 < allowance.seconds < ALLOWANCE


def test_time_spent_waiting_for_a_thread_comes_out_of_the_allowance(monkeypatch):
    monkeypatch.setattr(patience, "SINCE_ARRIVAL_SECONDS", ALLOWANCE)
    with Threads(1) as threads:
        threads.submit(Event().wait, ALLOWANCE)
        assert threads.submit(Allowance).result().seconds == patience.LEAST_SECONDS


def test_a_queue_behind_the_lines_own_work_is_not_held_against_the_database():
    def compute():
        until = time.process_time() + ALLOWANCE
        while time.process_time() < until:
            pass

    with Threads(1) as threads:
        began = time.monotonic()
        threads.submit(compute)
        queued = threads.submit(lambda: patience.this_thread.queued).result()
    assert queued < time.monotonic() - began - ALLOWANCE / 2


def test_a_database_with_no_room_dials_every_caller_and_says_so(watched):  # noqa: F811
    line = watched()

    def limit_pages(pages):
        event.listen(
            line.service.engine, "connect", lambda db, _: db.execute(f"PRAGMA max_page_count={pages}")
        )
        line.service.engine.dispose()

    # It cannot go below the pages that are in use.
    limit_pages(1)
    first = next(number for number in range(50) if is_dialled(line, number))
    assert (health(line).status_code, scrape(line)["ivr_database_up"]) == (503, 0)
    limit_pages(100_000)
    line.clock.advance(breaker.FULL_SECONDS)
    catch_up(line.service)
    assert health(line).status_code == 200 and line.service.change(f"CA{first}", lambda it: it.call.flags)


def test_health_says_when_callers_cannot_be_held_and_stays_200(new_line):
    line = new_line(rest=True)
    assert health(line).json == {"ok": True, "worker_up": True, "hold_queue_up": True, "disk_ok": True}
    line.rest.fail(503, times=5)
    call_and_talk(line, ELDERLY)
    line.settle()
    answer = health(line)
    assert (answer.status_code, answer.json["ok"], answer.json["hold_queue_up"]) == (200, True, False)
