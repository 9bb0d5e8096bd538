"""With IVR_TEST_POSTGRES_URL set, tests that take `database_url` run on both databases."""

import os
import secrets
from contextlib import ExitStack

import pytest
from sqlalchemy import make_url

from ivr.settings import NAMES
from ivr.simulator.line import open_line
from ivr.store.database import connect

POSTGRES_URL = os.environ.get("IVR_TEST_POSTGRES_URL")


@pytest.fixture(autouse=True)
def no_real_settings(monkeypatch):
    """A developer's own settings could name a real database or Twilio account."""
    for name in NAMES:
        if not name.startswith(("IVR_VOSK", "IVR_WHISPER")):
            monkeypatch.delenv(name, raising=False)


@pytest.fixture(params=["sqlite", "postgresql"] if POSTGRES_URL else ["sqlite"])
def database_url(request, tmp_path):
    """An empty database."""
    if request.param == "sqlite":
        yield f"sqlite:///{tmp_path / 'calls.db'}"
        return
    name = f"test_{secrets.token_hex(6)}"
    server = connect(POSTGRES_URL)
    with server.connect().execution_options(isolation_level="AUTOCOMMIT") as db:
        db.exec_driver_sql(f"CREATE DATABASE {name}")
        yield make_url(POSTGRES_URL).set(database=name).render_as_string(hide_password=False)
        db.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")
    server.dispose()


@pytest.fixture
def new_line():
    """Opens throwaway lines, and fails the test if Twilio would have refused anything that they sent."""
    with ExitStack() as stack:
        lines = []

        def open_one(*args, **options):
            lines.append(stack.enter_context(open_line(*args, **options)))
            return lines[-1]

        yield open_one
        assert [error for line in lines for error in line.twilio.errors] == []
