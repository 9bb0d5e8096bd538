from collections.abc import Iterator
from contextlib import contextmanager

from ivr.files import InputError


@contextmanager
def needs_extra(extra: str) -> Iterator[None]:
    """Wrap the imports of an extra's libraries, so that a missing one gets a plain message."""
    try:
        yield
    except ModuleNotFoundError as error:
        raise InputError(
            f"this needs the '{extra}' extra ({error.name} is missing); "
            f"in the project's folder, run: pip install '.[{extra}]'"
        ) from error
