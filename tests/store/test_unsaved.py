"""News that neither the database nor the disk will take."""

import json
from threading import Event

import pytest

from ivr.store import unsaved
from ivr.store.unsaved import Unsaved
from tests.waiting import eventually


@pytest.fixture
def new_process(tmp_path):
    def start():
        kept = Unsaved("", "")
        kept.folder = tmp_path / "unsaved"
        return kept

    return start


def taken(kept):
    return [json.loads(each)["sid"] for each in kept.take()]


def test_the_newest_are_kept_in_memory_in_order_until_they_are_saved(new_process, monkeypatch):
    monkeypatch.setattr(unsaved, "MOST_IN_MEMORY", 3)
    kept = new_process()
    kept.folder.write_text("in the way")
    for sid in "abcde":
        kept.add({"sid": sid})
    # One whose saving failed stays.
    next(kept.take())
    assert (taken(kept), taken(kept)) == (["c", "d", "e"], [])


def test_they_move_to_the_disk_once_it_has_room(new_process):
    kept = new_process()
    kept.folder.write_text("in the way")
    kept.add({"sid": "a"})
    kept.folder.unlink()
    eventually(lambda: next(kept.take()) and list(kept.folder.glob("*.json")))
    assert taken(new_process()) == ["a"]


def test_a_disk_that_hangs_holds_up_nobody(new_process, monkeypatch):
    kept, thawed = new_process(), Event()
    write = kept._write
    monkeypatch.setattr(kept, "_write", lambda *what: thawed.wait(60) and write(*what))
    for sid in range(100):
        kept.add({"sid": sid})
    assert not kept.folder.exists()
    thawed.set()
    eventually(lambda: len(list(kept.folder.glob("*.json"))) == 100)
    assert taken(new_process()) == list(range(100))
