"""What the rules need worked out, at one level. A diagram does it fastest; a solver does it at any size."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

from ivr.triage.outcome import Verdict
from ivr.triage.tables import Row
from ivr.triage.variables import Answers


class Worst(NamedTuple):
    verdict: Verdict
    assumed: dict[int, int]
    """Values for unsure and missing variables that lead to the verdict's route."""


class Ahead(NamedTuple):
    """The variable to ask about next, and the least route and urgency that the call can still get."""

    variable: int | None
    route: str
    urgency: str
    code: str | None = None
    """Given once there is nothing to ask."""


class Engine(Protocol):
    def verdicts(self) -> set[Verdict]:
        """Each that some patient gets."""

    def rows_in_use(self) -> list[Row]:
        """Each that is the first to fit some patient."""

    def worst(self, positions: Sequence[int]) -> Worst:
        """The most cautious verdict that any values of the open variables give."""

    def assume(self, positions: list[int], assumed: dict[int, int]) -> list[int]:
        """Write into `positions` as few assumptions as the verdict needs, and give those that decide it."""

    def rows(self, positions: Sequence[int]) -> Iterable[Row]:
        """The first row to fit in each table."""

    def ahead(self, answers: Answers) -> Ahead:
        """First comes a question whose yes would be an emergency; then, if a dispatcher is certain and an
        emergency possible, one that leads to a sorting question; then the first that can change the verdict.
        """

    def mattering(self, answers: Answers, variables: Sequence[int]) -> Iterable[int]:
        """Those of the variables that can still change the verdict."""

    def same_routes(self, one: Answers, other: Answers) -> bool:
        """Whether two calls that differ in their answers get the same route, whatever is said next."""

    def never_less(self, one: Answers, other: Answers) -> bool:
        """Whether one call is sure to get at least what the other does, whatever is said next."""
