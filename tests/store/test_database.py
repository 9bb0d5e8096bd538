"""The schema, its migrations, and servers that share a database."""

import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import cycle

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import make_url

from ivr.files import InputError
from ivr.simulator.twilio import over_wsgi
from ivr.store import status
from ivr.store.database import connect, create_throwaway, migrate, migrations_to_run, upgrade
from ivr.store.sqlite import patient_connection
from ivr.store.tables import metadata
from tests.calling import MILD, call_and_talk, talk


@pytest.fixture
def engine(database_url):
    engine = connect(database_url)
    yield engine
    engine.dispose()


def test_migrating_the_oldest_database_gives_the_schema_of_a_new_one_and_keeps_its_rows(engine):
    with engine.begin() as db:
        upgrade(db, "0001")
        status.write(db, "level:indiana", 1)
        assert migrations_to_run(db) > 0
    migrate(engine)
    with engine.connect() as db:
        assert compare_metadata(MigrationContext.configure(db), metadata) == []
        assert status.read(db) == {"level:indiana": 1} and migrations_to_run(db) == 0


def test_a_throwaway_database_has_the_indexes_and_counters_that_the_migrations_make(tmp_path):
    """Alembic's own comparison looks at neither an index's condition nor AUTOINCREMENT."""

    def made_by(create):
        create(engine := connect(f"sqlite:///{tmp_path / create.__name__}"))
        with engine.connect() as db:
            found = db.exec_driver_sql(
                "SELECT type, name, sql FROM sqlite_master WHERE tbl_name NOT LIKE 'alembic%'"
            ).all()
        engine.dispose()
        return {name: sql if kind == "index" else "AUTOINCREMENT" in sql for kind, name, sql in found}

    assert made_by(create_throwaway) == made_by(migrate)


def test_servers_can_start_together_on_a_new_database(engine):
    with ThreadPoolExecutor() as pool:
        list(pool.map(migrate, [engine] * 4))
    with engine.begin() as db:
        # Alembic itself agrees that nothing is left to do.
        upgrade(db)
        assert status.read(db) == {}


def test_a_database_from_a_later_release_is_refused(engine):
    migrate(engine)
    with engine.begin() as db:
        db.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(InputError, match="later release"):
        migrate(engine)


def test_postgres_is_a_spelling_of_postgresql():
    assert connect("postgres://someone@127.0.0.1/ivr").url.drivername == "postgresql+psycopg"


@pytest.mark.parametrize("url", ["calls.db", "mysql://someone:hunter2@127.0.0.1/ivr", "sqlite://"])
def test_an_unusable_url_gets_an_example_and_its_password_is_not_shown(url):
    with pytest.raises(InputError, match="DATABASE_URL must look like") as refusal:
        connect(url)
    assert "hunter2" not in str(refusal.value)


def test_a_file_that_is_not_a_database_is_named_and_left_alone(tmp_path):
    (path := tmp_path / "notes.txt").write_text("not a database, and long enough to be read as one")
    with pytest.raises(InputError, match="not a database"):
        migrate(connect(str(make_url("sqlite://").set(database=str(path)))))
    assert path.read_text().startswith("not a database")


@pytest.fixture
def another_server(new_line, database_url):
    """A second server on a line's database, as after a restart."""

    def start(line, profile="indiana", level=1):
        shared = {"DATABASE_URL": database_url, "TWILIO_AUTH_TOKEN": line.service.settings.auth_token}
        return over_wsgi(new_line(profile, level, settings=shared, clock=line.clock).app)

    return start


def test_servers_share_one_calls_turns_and_it_keeps_its_level(new_line, database_url, another_server):
    line = new_line(settings={"DATABASE_URL": database_url})
    call = line.call()
    first = line.twilio.sender.transport
    servers = cycle([another_server(line, level=0), first])
    line.twilio.sender.transport = lambda request: next(servers)(request)
    talk(call)
    line.twilio.sender.transport = first
    assert (line.outcome(call)["route"], line.outcome(call)["level"]) == ("self_care", 1)


@pytest.mark.parametrize("language_key", ["*", "9"])
def test_a_call_whose_profile_changed_under_it_reaches_a_person(
    new_line, database_url, another_server, language_key
):
    line = new_line("new-orleans", 3, settings={"DATABASE_URL": database_url})
    call = call_and_talk(line, MILD, "too_weak")
    call.press(language_key)
    first, line.twilio.sender.transport = (
        line.twilio.sender.transport,
        another_server(line, "east-of-england"),
    )
    call.press("2")
    line.twilio.sender.transport = first
    outcome = line.outcome(call)
    assert call.state == "joined" and outcome["flags"] == ["rules_changed"]
    assert outcome["profile_hash"] == line.service.profile.hash


def test_a_sqlite_writer_waits_for_another_and_then_gives_up(tmp_path):
    def opened(patience):
        factory = patient_connection(patience)
        return closing(
            sqlite3.connect(tmp_path / "a.db", timeout=0, factory=factory, check_same_thread=False)
        )

    with opened(60) as holder, opened(60) as patient, opened(0.01) as hasty, ThreadPoolExecutor() as pool:
        holder.cursor().executescript("PRAGMA journal_mode = WAL; CREATE TABLE t (n); BEGIN IMMEDIATE")
        waiting = pool.submit(patient.cursor().executemany, "INSERT INTO t VALUES (?)", [(1,), (2,)])
        with pytest.raises(sqlite3.OperationalError, match="locked"):
            hasty.cursor().execute("INSERT INTO t VALUES (3)")
        holder.commit()
        assert waiting.result().rowcount == 2
