"""Limits on work that can grow without bound. They count steps, not seconds, so every machine stops alike."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from ivr.files.errors import InputError, Place

ADVICE = (
    "Too many rules share facts with each other. Put related rules under one choice fact, merge rules that "
    "have the same result, or split the profile"
)


class TooLarge(InputError):
    def __init__(self, work: str = "work out", place: Place | None = None) -> None:
        super().__init__(
            f"the rules are too tangled to {work} within the limit on time and memory. {ADVICE}", place
        )


@dataclass(slots=True)
class Budget:
    steps: int
    spent: int = 0


_budget: ContextVar[Budget | None] = ContextVar("budget", default=None)


def spend(steps: int = 1) -> None:
    """A step is about the work of making one node of a diagram."""
    if budget := _budget.get():
        budget.spent += steps
        if budget.spent > budget.steps:
            raise TooLarge


@contextmanager
def at_most(steps: int, work: str = "work out") -> Iterator[Budget]:
    """Raises TooLarge once the work inside has spent this many steps, or a diagram grows too deep.

    A limit around this one never interrupts it, but is charged for it afterwards.
    """
    token = _budget.set(budget := Budget(steps))
    try:
        yield budget
    except (TooLarge, RecursionError):
        raise TooLarge(work) from None
    finally:
        _budget.reset(token)
        if outer := _budget.get():
            outer.spent += budget.spent
