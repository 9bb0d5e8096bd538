import pytest
from sqlalchemy.exc import IntegrityError

from ivr.call.turn import Job
from ivr.store import direct, status
from tests.calling import call_and_talk

ADD = "INSERT INTO status (name, value) VALUES (:name, :value)"


def test_it_shares_the_transaction_and_raises_the_usual_errors(new_line, database_url):
    engine = new_line(settings={"DATABASE_URL": database_url}).service.engine
    with engine.connect() as db:
        direct.run(db, ADD, {"name": "kept", "value": 1})
        db.commit()
    with pytest.raises(IntegrityError), engine.begin() as db:
        for _ in range(2):
            direct.run(db, ADD, {"name": "undone", "value": 1})
    with engine.connect() as db:
        assert status.read(db).keys() & {"kept", "undone"} == {"kept"}


def test_a_turn_goes_on_when_every_pooled_connection_has_died(new_line, database_url):
    line = new_line(settings={"DATABASE_URL": database_url})
    call = call_and_talk(line, until="complaint")
    connections = [line.service.engine.raw_connection() for _ in range(3)]
    for connection in connections:
        driver = connection.driver_connection
        connection.close()
        driver.close()
    call.press("1")
    assert call.ask == "caller"


def test_a_last_write_still_belongs_with_those_before_it_and_leaves_later_transactions_whole(
    new_line, database_url
):
    engine = new_line(settings={"DATABASE_URL": database_url}).service.engine
    with engine.begin() as db:
        direct.run(db, ADD, {"name": "kept", "value": 1}, last=True)
    with engine.connect() as db:
        with pytest.raises(IntegrityError):
            direct.run(db, ADD, {"name": "kept", "value": 2}, last=True)
        db.rollback()
        assert direct.rows(db, "SELECT value FROM status WHERE name = :name", name="kept") == [(1,)]
        direct.run(db, ADD, {"name": "undone", "value": 1})
        direct.run(db, ADD, {"name": "undone too", "value": 1}, last=True)
        db.rollback()
        assert status.read(db).keys() & {"kept", "undone", "undone too"} == {"kept"}


def test_a_change_is_not_saved_without_its_jobs(new_line, database_url):
    line = new_line(settings={"DATABASE_URL": database_url})
    call = call_and_talk(line, until="complaint")

    def act(change):
        change.flag("worse")
        change.jobs.append(Job(None, {}))

    with pytest.raises(IntegrityError):
        line.service.change(call.sid, act)
    assert line.service.change(call.sid, lambda change: change.call.flags) == []


def test_a_colon_or_a_percent_sign_in_quoted_text_is_left_alone(new_line, database_url):
    with new_line(settings={"DATABASE_URL": database_url}).service.engine.connect() as db:
        assert direct.first(db, "SELECT 'level:indiana', '5%', :given", given="a:b") == (
            "level:indiana",
            "5%",
            "a:b",
        )
