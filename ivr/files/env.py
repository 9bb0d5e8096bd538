"""Reading a `.env` file.

pydantic-settings has a reader of its own, but it takes one encoding, and skips a faulty or misspelt line.
"""

import io
import re
from collections.abc import Collection
from difflib import get_close_matches
from pathlib import Path

from dotenv.parser import parse_stream

from ivr.files.errors import InputError, Place, unknown
from ivr.files.text import read_text, straighten


def read_env_file(path: Path, known: Collection[str], pattern: str) -> dict[str, str]:
    """Our settings are those `known`, and those that match `pattern`. The file may be absent."""
    values: dict[str, str] = {}
    text = straighten(read_text(path)) if path.is_file() else ""
    for binding in parse_stream(io.StringIO(text)):
        written = binding.original.string
        blank_lines = written[: len(written) - len(written.lstrip())].count("\n")
        place = Place(str(path), binding.original.line + blank_lines)
        if binding.error or (binding.key and binding.value is None):
            raise InputError("expected NAME=value, with any quotes closed", place)
        if not binding.key:
            continue
        name = binding.key.upper()
        if name in values:
            raise InputError(f"{name} is set twice; remove one", place)
        ours = name in known or re.fullmatch(pattern, name)
        # Other programs' settings may share the file, so only ours and near misses are checked.
        if not ours and (name.startswith("IVR_") or get_close_matches(name, known, cutoff=0.9)):
            raise InputError(unknown("setting", name, known), place)
        values[name] = (binding.value or "").strip()
        if ours and not values[name].isprintable():
            # In double quotes, the \n of C:\new is a line break.
            raise InputError(f"{name} holds a control character; put a Windows path in single quotes", place)
    return values
