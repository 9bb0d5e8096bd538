"""Where models are kept between runs, and a way to write one that never leaves half of it."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ivr.files import InputError, Place
from ivr.settings import Environment


def cache_folder() -> Path:
    return Path(Environment.read().cache_home or Path.home() / ".cache") / "ivr"


@contextmanager
def whole_or_absent(target: Path) -> Iterator[Path]:
    """Give a path to build a file or folder at. It becomes `target` only if the block succeeds."""
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".partial-", dir=target.parent) as scratch:
            draft = Path(scratch) / target.name
            yield draft
            # Another process may have built the same folder meanwhile.
            if not (draft.is_dir() and target.is_dir()):
                draft.replace(target)
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror or error}", Place(str(target))) from error
