import subprocess
from pathlib import Path

import pytest
from sqlalchemy import event, select

from ivr.store import outbox, retention
from ivr.store.retention import DAY, ERASED
from ivr.store.tables import calls, metadata
from ivr.telephony.worker import Worker
from tests.calling import ADDRESS, ELDERLY, call_and_talk

WORDS = "I have a fever since the pumpkin festival"
PERSONAL = ("pumpkin", ADDRESS, "3175550142", "fever", "<Response")


@pytest.fixture
def line(new_line, database_url):
    return new_line(settings={"DATABASE_URL": database_url, "IVR_RETENTION_DAYS": "30"})


def finished_call(line, **how):
    call = call_and_talk(line, {**ELDERLY, "complaint": WORDS}, **how)
    call.partner.hang_up()
    return call


def days_pass(line, days):
    line.clock.advance(days * DAY)
    Worker(line.service).run_once()


def everything(line):
    with line.service.engine.connect() as db:
        return str([db.execute(select(table)).all() for table in metadata.tables.values()])


def counted(line):
    personal = ("number", "state", "version", "erased")
    with line.service.engine.connect() as db:
        return db.execute(select(*(each for each in calls.columns if each.name not in personal))).all()


def test_an_old_call_loses_all_that_is_personal_and_keeps_its_counts(line):
    call = finished_call(line)
    with line.service.engine.begin() as db:
        outbox.add(db, "hand_off", call.sid, {"body": ADDRESS}, line.clock())
    days_pass(line, 29.9)
    counts = counted(line)
    assert all(text in everything(line) for text in PERSONAL)
    days_pass(line, 0.2)
    assert [text for text in PERSONAL if text in everything(line)] == []
    outcome = line.outcome(call)
    assert (outcome["route"], outcome["connected"], outcome["facts"]) == ("dispatcher", True, {})
    assert [entry["kind"] for entry in outcome["transcript"]] == ["erased"] and counted(line) == counts


def left_in_files(line):
    folder = Path(line.service.engine.url.database).parent
    # In another process, because closing a file would drop this one's locks on it.
    stored = subprocess.check_output(["cat", *folder.glob("*.db*")])
    return [text for text in (*PERSONAL, ERASED.text) if text.encode() in stored]


def test_nothing_is_left_in_sqlites_files_while_the_line_runs(new_line):
    line = new_line(settings={"IVR_RETENTION_DAYS": "1"})
    for _ in range(3):
        finished_call(line)
    assert left_in_files(line) == list(PERSONAL)
    days_pass(line, 2)
    assert left_in_files(line) == [ERASED.text]


def test_what_a_reader_keeps_in_the_log_goes_soon_after_it_has_finished(new_line):
    line = new_line(settings={"IVR_RETENTION_DAYS": "1"})
    finished_call(line)
    worker = Worker(line.service)
    with line.service.engine.connect() as backup:
        backup.exec_driver_sql("BEGIN")
        backup.execute(select(calls)).all()
        line.clock.advance(2 * DAY)
        worker.run_once()
        assert ADDRESS in left_in_files(line)
    line.clock.advance(1)
    worker.run_once()
    assert left_in_files(line) == [ERASED.text]


def test_a_call_with_a_callback_due_is_spared(line):
    call = call_and_talk(line, {**ELDERLY, "complaint": WORDS}, until="age")
    call.hang_up()
    days_pass(line, 400)
    assert line.outcome(call)["callback_number"] == call.caller and "pumpkin" in everything(line)


def test_without_the_setting_nothing_is_erased(new_line):
    line = new_line()
    finished_call(line)
    days_pass(line, 4000)
    assert "pumpkin" in everything(line)


def test_a_backlog_goes_a_batch_at_a_time_and_is_not_looked_at_again(line, monkeypatch):
    monkeypatch.setattr(retention, "_OLD", retention._OLD.limit(2))
    monkeypatch.setattr(retention, "BATCH", 2)
    made = [finished_call(line, caller=f"+1317555015{number}") for number in range(3)]
    line.clock.advance(31 * DAY)
    worker, left = Worker(line.service), []
    for _ in range(2):
        worker.run_once()
        left.append(sum(bool(line.outcome(call)["facts"]) for call in made))
    with line.service.engine.begin() as db:
        assert (left, retention.erase_some(db, 30, line.clock())) == ([1, 0], 0)


def test_erased_calls_are_not_in_the_index_that_is_searched(new_line):
    asked = []
    with new_line().service.engine.begin() as db:
        event.listen(db, "before_cursor_execute", lambda *given: asked.append(given[2:4]))
        retention.erase_some(db, 1, 0)
        sql, values = asked[-1]
        assert "calls_to_erase" in str(db.exec_driver_sql(f"EXPLAIN QUERY PLAN {sql}", values).all())


def test_an_unreadable_call_is_erased_with_the_rest(line):
    broken, _ = finished_call(line), finished_call(line)
    with line.service.engine.begin() as db:
        db.execute(calls.update().where(calls.c.sid == broken.sid).values(state=ADDRESS))
    days_pass(line, 31)
    assert [text for text in PERSONAL if text in everything(line)] == []
