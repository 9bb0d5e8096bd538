"""Fills a database with old calls: copies of real ones, each with all its turns."""

import os
import time

from sqlalchemy import Connection, Table, text

from ivr.store.calls import FOR_EVER
from ivr.store.database import connect
from ivr.store.tables import calls, turns
from rig.replay import record

ORIGINALS = 50
DAYS = 60


def store_old_calls(database_url: str, count: int) -> None:
    record(ORIGINALS * 2, {"DATABASE_URL": database_url})
    engine = connect(database_url)
    with engine.begin() as db:
        # Staff have long since dealt with old calls' callbacks.
        finished = f"SELECT sid FROM calls WHERE coalesce(board_until, 0) < {FOR_EVER} LIMIT {ORIGINALS}"
        db.exec_driver_sql(f"DELETE FROM calls WHERE sid NOT IN ({finished})")
        db.exec_driver_sql("DELETE FROM turns WHERE call_sid NOT IN (SELECT sid FROM calls)")
        copies = count // ORIGINALS - 1
        _copy(db, turns, copies, call_sid=_scattered("call_sid"))
        started = f"{time.time() - 86400} - n * {DAYS * 86400 / copies}"
        _copy(db, calls, copies, sid=_scattered("sid"), started=started, number="number || n")
        assert db.scalar(text("SELECT count(*) FROM calls")) == count
    with engine.connect().execution_options(isolation_level="AUTOCOMMIT") as db:
        # Tidy up now, as a real database would have long ago, so that the benchmark does not time it.
        for chore in ("VACUUM ANALYZE", "CHECKPOINT") if engine.name == "postgresql" else ():
            db.exec_driver_sql(chore)
    engine.dispose()
    os.sync()


def _scattered(sid: str) -> str:
    """Twilio's ids are random, so new calls land all over an index."""
    return f"substr({sid}, 1, 3) || (n * 7919 % 9973) || 'x' || substr({sid}, 8)"


def _copy(db: Connection, table: Table, copies: int, **changed: str) -> None:
    names = [column.name for column in table.columns]
    values = ", ".join(changed.get(name, name) for name in names)
    numbers = f"WITH RECURSIVE copies(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < {copies})"
    copied = f"SELECT {values} FROM {table.name}, copies ORDER BY 1"
    db.execute(text(f"{numbers} INSERT INTO {table.name} ({', '.join(names)}) {copied}"))
