"""Opening the database, and bringing its schema up to date."""

import sqlite3
from pathlib import Path
from typing import TYPE_CHECKING

from sqlalchemy import Connection, Engine, Table, create_engine, event, inspect, make_url, text
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import ArgumentError, DBAPIError

from ivr.files import InputError
from ivr.store.patience import LOCK_SECONDS, Pool
from ivr.store.sqlite import patient_connection
from ivr.store.tables import metadata

# Alembic is imported only where it is used: it is slow to load, and `ivr call` does not need it.
if TYPE_CHECKING:
    from alembic.config import Config

MIGRATIONS = Path(__file__).parent / "migrations"
_MIGRATION_LOCK = 0x697672
_DISK_FULL = "53100"
_TOO_NEW = "the database was made by a later release of this software"
_EXAMPLE = "DATABASE_URL must look like sqlite:///ivr.db or postgresql://user:password@host/ivr"


def connect(database_url: str) -> Engine:
    try:
        url = make_url(database_url)
    except (ArgumentError, ValueError) as error:
        raise InputError(_EXAMPLE) from error
    # Parameters hold callers' words, which must stay out of error messages.
    # Nobody waits for the pool: the number of threads is what limits the connections.
    options = {"hide_parameters": True, "poolclass": Pool, "pool_size": 10, "max_overflow": -1}
    if url.get_backend_name() in ("postgres", "postgresql"):
        # Only here, because the driver is slow to load.
        from ivr.store.postgresql import open_connection

        engine = create_engine(url.set(drivername="postgresql+psycopg"), **options)
        event.listen(engine, "do_connect", open_connection)
        return engine
    if url.get_backend_name() != "sqlite" or url.database in (None, "", ":memory:"):
        raise InputError(_EXAMPLE)
    waiting = {"timeout": 0, "factory": patient_connection(LOCK_SECONDS)}
    engine = create_engine(url, connect_args=waiting, **options)
    event.listen(engine, "connect", _prepare_sqlite)
    return engine


def _prepare_sqlite(connection: sqlite3.Connection, _record: object) -> None:
    # With a write-ahead log this survives a killed process; a power cut may lose the last moments.
    connection.cursor().execute("PRAGMA synchronous = NORMAL")
    # Otherwise what is erased stays in the file's free pages.
    connection.cursor().execute("PRAGMA secure_delete = ON")


def create_throwaway(engine: Engine) -> None:
    """Make today's tables in a new database that will never be migrated, such as a simulated line's."""
    with engine.begin() as db:
        _lock_schema(db)
        metadata.create_all(db)


def migrate(engine: Engine) -> None:
    """Create the schema, or bring it up to date. Safe to run from several servers at once."""
    try:
        with engine.begin() as db:
            _lock_schema(db)
            if migrations_to_run(db):
                upgrade(db)
    except DBAPIError as error:
        raise InputError(f"the database at DATABASE_URL cannot be opened: {cause_of(error)}") from error


def upgrade(db: Connection, revision: str = "head") -> None:
    from alembic import command

    command.upgrade(_alembic_config(db), revision)


def migrations_to_run(db: Connection) -> int:
    """Without Alembic, which would stay in a server's memory. A file's name starts with its revision."""
    newest_first = [
        *sorted((path.name[:4] for path in MIGRATIONS.glob("versions/[0-9]*.py")), reverse=True),
        None,
    ]
    is_new = not inspect(db).has_table("alembic_version")
    if (
        current := None if is_new else db.scalar(text("SELECT version_num FROM alembic_version"))
    ) not in newest_first:
        raise InputError(_TOO_NEW)
    return newest_first.index(current)


def _alembic_config(db: Connection) -> "Config":
    from alembic.config import Config

    config = Config(attributes={"connection": db})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


def cause_of(error: DBAPIError) -> str:
    return str(error.orig).strip().partition("\n")[0]


def is_full(error: DBAPIError) -> bool:
    """Whether the database has run out of room."""
    sqlite_code, sqlstate = (getattr(error.orig, name, None) for name in ("sqlite_errorcode", "sqlstate"))
    return sqlite_code == sqlite3.SQLITE_FULL or sqlstate == _DISK_FULL


def _lock_schema(db: Connection) -> None:
    if db.dialect.name == "postgresql":
        # Another server's migration may be a long one.
        db.exec_driver_sql("SET LOCAL lock_timeout = 0")
        db.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})")
        return
    db.exec_driver_sql("PRAGMA journal_mode = WAL")
    db.exec_driver_sql("BEGIN IMMEDIATE")


def upsert(db: Connection, table: Table) -> postgresql.Insert | sqlite.Insert:
    """An insert that has `on_conflict_do_update` and `on_conflict_do_nothing`."""
    return postgresql.insert(table) if db.dialect.name == "postgresql" else sqlite.insert(table)
