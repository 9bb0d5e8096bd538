"""The engine for most profiles: the rules at one level as a decision diagram, which each answer narrows."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache, reduce
from itertools import chain
from operator import and_, attrgetter
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ivr.triage.budget import TooLarge, at_most
from ivr.triage.caution import Caution, Rank
from ivr.triage.diagram import Node, combine, convert, nodes, result, results, settle
from ivr.triage.engine import Ahead, Worst
from ivr.triage.facts import UNSURE
from ivr.triage.outcome import DISPATCHER, EMERGENCY, ROUTES, URGENCIES, Verdict, caution_of
from ivr.triage.tables import Row, Table, compile_tables
from ivr.triage.variables import OPEN, Answers, Variables

REMEMBERED = 8192
# What is remembered is forgotten once it may hold this many nodes.
REMEMBERED_NODES = 500_000


class Outlook(NamedTuple):
    """What lies below a node: the least route and urgency, by number, and the emergencies."""

    route: int
    urgency: int
    emergency_possible: bool
    showing: int
    """A bit for each variable whose yes makes an emergency, whatever the other answers."""


class ByDiagram:
    """Raises TooLarge if the diagram would take more than `max_steps`, or an answer a third of that."""

    def __init__(
        self, tables: Sequence[Table], variables: Variables, caution: Caution, level: int, max_steps: int
    ) -> None:
        self._variables, self._caution = variables, caution
        self._answer_steps, self._spent = max_steps // 3, 0
        with at_most(max_steps):
            self.root, self._choices = compile_tables(tables, variables, level)
        self._step = lru_cache(REMEMBERED)(self._answer)
        self._ahead = lru_cache(REMEMBERED)(self._look_ahead)
        self._outlooks: WeakKeyDictionary[Node, Outlook] = WeakKeyDictionary()
        if variables.catalogue.own:
            self._try_doubts()

    def _try_doubts(self) -> None:
        """Unsure at a choice or a number joins all its branches, which can far outgrow the diagram.

        A profile's own facts make that likely, and it is better to find out before a call does.
        """
        variables = self._variables
        several = [name for name in variables.names if len(variables.values_of(name)) > 2]
        for doubted in (*([name] for name in several), ("complaint", "age"), ("complaint", "caller", "age")):
            self.remaining(variables.answers(dict.fromkeys(doubted, UNSURE)))

    def verdicts(self) -> set[Verdict]:
        return results(self.root)

    def rows_in_use(self) -> list[Row]:
        return [rows[number] for rows, fitting in self._choices for number in results(fitting) - {None}]

    def rows(self, positions: Sequence[int]) -> Iterator[Row]:
        for rows, fitting in self._choices:
            if (number := result(fitting, positions)) is not None:
                yield rows[number]

    @cached_property
    def _limits(self) -> dict[Node, tuple[Rank, int]]:
        """The highest rank and urgency below each node."""
        limits: dict[Node, tuple[Rank, int]] = {}
        for node in nodes(self.root):
            if below := [limits[branch] for branch in node.branches]:
                limits[node] = max(rank for rank, _ in below), max(urgency for _, urgency in below)
            else:
                limits[node] = self._caution.rank(node.value), URGENCIES.index(node.value.urgency)
        return limits

    def worst(self, positions: Sequence[int]) -> Worst:
        """The search skips each part that holds nothing worse than it has found."""
        verdict, limits = Verdict(), self._limits
        assumed: tuple[tuple[int, int], ...] = ()
        top_rank: Rank = (-1, 0, 0, 0, 0, False, "")
        top_urgency = -1
        seen: set[Node] = set()
        waiting = [(self.root, assumed)]
        while waiting:
            node, path = waiting.pop()
            while node.branches and (position := positions[node.variable]) != OPEN:
                node = node.branches[position]
            rank, urgency = limits[node]
            if node in seen or (rank <= top_rank and urgency <= top_urgency):
                continue
            seen.add(node)
            for position in reversed(range(len(node.branches))):
                waiting.append((node.branches[position], (*path, (node.variable, position))))
            if not node.branches:
                top_urgency = max(top_urgency, urgency)
                if rank > top_rank:
                    top_rank, verdict, assumed = rank, node.value, path
        if URGENCIES[top_urgency] != verdict.urgency:
            verdict = verdict._replace(urgency=URGENCIES[top_urgency])
        return Worst(verdict, dict(assumed))

    def assume(self, positions: list[int], assumed: dict[int, int]) -> list[int]:
        for number, position in assumed.items():
            positions[number] = position
        verdict = result(self.root, positions)
        for number, position in assumed.items():
            positions[number] = OPEN
            if result(self.root, positions) != verdict:
                positions[number] = position
        return [number for number in assumed if self._decides(number, positions)]

    def _decides(self, variable: int, positions: list[int]) -> bool:
        """Whether another value of this alone would give another verdict."""
        node = self.root
        while node.variable < variable:
            node = node.branches[positions[node.variable]]
        return node.variable == variable and len({result(branch, positions) for branch in node.branches}) > 1

    def remaining(self, answers: Answers) -> Node:
        """The verdict as a function of the variables not yet answered."""
        node = self.root
        # One answer at a time, so that each turn of a call reuses the work of the turns before it.
        for variable, answer in answers.items():
            if node.support >> variable & 1:
                if (narrowed := self._step(node, variable, answer)) is None:
                    raise TooLarge
                node = narrowed
        return node

    def _answer(self, node: Node, variable: int, answer: int | None) -> Node | None:
        """None if it is too large, so that the failure is remembered too."""
        if self._spent > REMEMBERED_NODES:
            self._spent = 0
            self._step.cache_clear()
            self._ahead.cache_clear()
        with suppress(TooLarge), at_most(self._answer_steps) as budget:
            narrowed = settle(node, {variable: answer}, self._caution.worse)
            self._spent += budget.spent
            return narrowed
        return None

    def mattering(self, answers: Answers, variables: Sequence[int]) -> list[int]:
        support = self.remaining(answers).support
        return [number for number in variables if support >> number & 1]

    def same_routes(self, one: Answers, other: Answers) -> bool:
        ours, theirs = (convert(attrgetter("route"), self.remaining(each)) for each in (one, other))
        return ours is theirs

    def never_less(self, one: Answers, other: Answers) -> bool:
        ours = self.remaining(one)
        with at_most(self._answer_steps):
            return combine(self._caution.worse, ours, self.remaining(other)) is ours

    def ahead(self, answers: Answers) -> Ahead:
        return self._ahead(self.remaining(answers))

    def _look_ahead(self, node: Node) -> Ahead:
        outlook = self._outlook(node)
        route, urgency = ROUTES[outlook.route], URGENCIES[outlook.urgency]
        if not node.branches:
            return Ahead(None, route, urgency, node.value.code)
        chosen = node.variable
        if outlook.emergency_possible:
            unanswered = [number for number in self._variables.yes_no if node.support >> number & 1]
            showing = (number for number in unanswered if outlook.showing >> number & 1)
            sorting = (n for n in self._variables.sorting if route == DISPATCHER and n in unanswered)
            chosen = next(chain(showing, sorting), chosen)
        return Ahead(chosen, route, urgency)

    def _outlook(self, node: Node) -> Outlook:
        if not node.branches:
            emergency = node.value.urgency == EMERGENCY
            return Outlook(*caution_of(node.value), emergency, -1 if emergency else 0)
        if (outlook := self._outlooks.get(node)) is None:
            routes, urgencies, possible, showing = zip(*map(self._outlook, node.branches), strict=True)
            own = (URGENCIES[urgencies[0]] == EMERGENCY) << node.variable
            outlook = Outlook(min(routes), min(urgencies), any(possible), reduce(and_, showing) | own)
            self._outlooks[node] = outlook
        return outlook
