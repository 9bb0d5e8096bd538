"""Release 1's conversation files pass, wherever their outcome is still right."""

import re

import pytest

from tests.release1.reopening import FILES

FOLDER = FILES / "conversations"
NAMES = sorted(path.relative_to(FOLDER).with_suffix("").as_posix() for path in FOLDER.rglob("*.yaml"))

# The files whose right result has changed. Each has its reason, and all that `ivr test` now finds in place
# of what the file expects, so the rest of the file is still checked. For example:
#   "professionals/discharge": ("A discharge has a code of its own", ["code: discharge"]),
CHANGED = {}


@pytest.mark.parametrize("name", sorted({*NAMES, *CHANGED}))
def test_conversation(ivr, name):
    result = ivr("test", FOLDER / f"{name}.yaml")
    _, found = CHANGED.get(name, ("", []))
    assert re.findall(r"but got +(.*)", result.output) == found, result.output
    assert result.exit_code == (1 if found else 0), result.output
