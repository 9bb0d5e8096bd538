"""Reading a profile once, however many lines of an input name it."""

from collections.abc import Callable
from functools import lru_cache
from typing import TypeVar

from ivr.files import InputError

Loaded = TypeVar("Loaded")
# A compiled profile is large, and an input may name any number of them.
REMEMBERED = 128


def read_once(load: Callable[[str], Loaded]) -> Callable[[str], Loaded]:
    """`load`, remembering each result. It remembers a fault too, which is as slow to find again."""

    @lru_cache(REMEMBERED)
    def attempt(name: str) -> Loaded | InputError:
        try:
            return load(name)
        except InputError as error:
            return error

    def remembered(name: str) -> Loaded:
        if isinstance(found := attempt(name), InputError):
            raise InputError(found.message, found.place)
        return found

    return remembered
