"""The busiest statements, run on the driver's own cursor.

Through `Connection.execute` a whole turn takes about 14% longer on SQLite, and 27% on PostgreSQL; see
docs/figures.md. Statements that run seldom should use SQLAlchemy in the usual way.
"""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

from sqlalchemy import Connection, Dialect, text
from sqlalchemy.engine.interfaces import DBAPICursor
from sqlalchemy.exc import DBAPIError


def run(db: Connection, sql: str, values: Mapping[str, object], *, last: bool = False) -> DBAPICursor:
    """Like `db.execute(text(sql), values)`: in the same transaction, and with the same errors.

    `last` says that the transaction has no more writes to come. If it has had none so far either, the
    statement runs on PostgreSQL without a BEGIN and a COMMIT, each of which is a trip to the server.
    """
    if not db.in_transaction():
        db.begin()
    dialect, connection = db.dialect, db.connection
    try:
        if dialect.name == "postgresql":
            return _on_postgresql(connection.driver_connection, _compiled(sql, dialect), values, last)
        cursor = connection.cursor()
        cursor.execute(sql, values)
    except dialect.loaded_dbapi.Error as error:
        if lost := dialect.is_disconnect(error, connection, None):
            db.invalidate(error)
            # If the server has restarted, the pool's other connections are dead too.
            db.engine.pool.dispose()
        raise DBAPIError.instance(
            sql, None, error, dialect.loaded_dbapi.Error, connection_invalidated=lost
        ) from error
    return cursor


def rows(db: Connection, sql: str, **values: object) -> Sequence[Any]:
    """A read needs no transaction, since each statement sees the latest commits with or without one."""
    return run(db, sql, values, last=True).fetchall()


def first(db: Connection, sql: str, **values: object) -> Any:
    """The first row, or None."""
    return next(iter(rows(db, sql, **values)), None)


def _on_postgresql(driver: Any, sql: str, values: Mapping[str, object], last: bool) -> DBAPICursor:
    cursor: DBAPICursor = driver.cursor()
    alone = last and not driver.autocommit and driver.info.transaction_status.name == "IDLE"
    try:
        if alone:
            driver.autocommit = True
        cursor.execute(sql, values)
    finally:
        if alone and not driver.closed:
            driver.autocommit = False
    return cursor


@lru_cache(maxsize=256)
def _compiled(sql: str, dialect: Dialect) -> str:
    """With each `:name` in the driver's own style. SQLite's driver takes `:name` as it is."""
    return str(text(sql).compile(dialect=dialect))
