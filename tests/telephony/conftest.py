"""Lines for the tests of the queue."""

import pytest

from tests.telephony.staffing import ALONE


@pytest.fixture(params=[True, False], ids=["rest", "dial"])
def open_line(request, new_line, caplog):
    """With the REST API and without it. A logged error fails the test, because the fallback would hide it."""

    def open_one(profile="indiana", **settings):
        line = new_line(profile, rest=request.param, settings=settings)
        line.twilio.second_call, line.twilio.calls_a_second = "busy", 1
        return line

    yield open_one
    assert [record.message for record in caplog.get_records("call") if record.levelname == "ERROR"] == []


@pytest.fixture
def line(new_line):
    """With the hold queue, one dispatcher and no backup."""
    return new_line(rest=True, settings=ALONE)
