"""A log that cannot be written holds nobody up."""

import json
import logging
import os
from concurrent.futures import ThreadPoolExecutor

from ivr import logs
from ivr.logs import JsonHandler


def say(handler, message):
    handler.handle(logging.makeLogRecord({"name": "ivr", "levelname": "INFO", "msg": message}))


def test_lines_that_nobody_reads_are_dropped_and_counted(monkeypatch):
    monkeypatch.setattr(logs, "MOST_WAITING", 50)
    monkeypatch.setattr(logs, "FLUSH_SECONDS", 30)
    reading, writing = os.pipe()
    handler = JsonHandler(writing)
    # Far more than a pipe holds.
    for _ in range(1000):
        say(handler, "x" * 1000)
    with os.fdopen(reading) as pipe, ThreadPoolExecutor() as pool:
        read = pool.submit(pipe.readlines)
        handler.flush()
        say(handler, "the last")
        handler.flush()
        os.close(writing)
        *messages, last = (json.loads(line)["message"] for line in read.result())
    dropped = sum(int(each.split()[0]) for each in messages if "were dropped" in each)
    assert last == "the last" and dropped > 0 and messages.count("x" * 1000) + dropped == 1000


def test_the_log_goes_on_after_a_write_has_failed(tmp_path, monkeypatch):
    monkeypatch.setattr(logs, "FLUSH_SECONDS", 30)
    (path := tmp_path / "log").touch()
    with path.open() as unwritable, path.open("a") as writable:
        handler = JsonHandler(unwritable.fileno())
        say(handler, "lost")
        handler.flush()
        os.dup2(writable.fileno(), unwritable.fileno())
        say(handler, "kept")
        handler.flush()
    assert json.loads(path.read_text())["message"] == "kept"
