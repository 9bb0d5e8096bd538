"""Tables of rules. In each, the first row that fits changes the verdict that the tables above it left."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from operator import not_
from typing import Any, NamedTuple

from ivr.files.errors import Place
from ivr.triage.conditions import AtLeast, Between, Condition, Is, Named, Not, atoms
from ivr.triage.diagram import Node, combine, convert, either, fork, leaf
from ivr.triage.outcome import Verdict
from ivr.triage.variables import Variables

Change = Mapping[str, Any]


@dataclass(frozen=True)
class Row:
    rule: str
    when: Condition
    changes: Mapping[int, Change]
    """What the row sets at each level at which it applies."""
    brief: str | None = None
    added: bool = False
    place: Place | None = None


@dataclass(frozen=True)
class Table:
    title: str
    rows: tuple[Row, ...]

    def at(self, level: int) -> list[Row]:
        return [row for row in self.rows if level in row.changes]


def fact_atoms(conditions: Iterable[Condition]) -> Iterator[Is | Between]:
    every = (atom for condition in conditions for atom in atoms(condition))
    return (atom for atom in every if atom.name not in Verdict._fields)


class Choice(NamedTuple):
    """A table at one level: its rows, and a diagram of the number of the one that fits (or None)."""

    rows: list[Row]
    fitting: Node


def compile_tables(tables: Sequence[Table], variables: Variables, level: int) -> tuple[Node, list[Choice]]:
    """Run the tables for every patient at once. Gives the diagram of verdicts, and each table's choice."""
    verdicts, choices = leaf(Verdict()), []
    for table in tables:
        rows = table.at(level)
        choices.append(Choice(rows, Compiler(variables, verdicts).first_to_fit([row.when for row in rows])))
        verdicts = _changed(verdicts, choices[-1], level)
    return verdicts, choices


def _changed(verdicts: Node, choice: Choice, level: int) -> Node:
    def change(verdict: Verdict, chosen: int | None) -> Verdict:
        return verdict if chosen is None else verdict._replace(**choice.rows[chosen].changes[level])

    return verdicts if choice.fitting is leaf(None) else combine(change, verdicts, choice.fitting)


class Compiler:
    """Turns conditions into diagrams of True and False, given the verdicts so far."""

    def __init__(self, variables: Variables, verdicts: Node) -> None:
        self.variables = variables
        self.verdicts = verdicts
        self._done: dict[Condition, Node] = {}

    def compile(self, condition: Condition) -> Node:
        if condition not in self._done:
            self._done[condition] = self._build(condition)
        return self._done[condition]

    def first_to_fit(self, conditions: Sequence[Condition]) -> Node:
        """The number of the first condition that holds, or None."""
        choice = leaf(None)
        for number in reversed(range(len(conditions))):
            choice = either(self.compile(conditions[number]), leaf(number), choice)
        return choice

    def _build(self, condition: Condition) -> Node:
        match condition:
            case Is(name, values) if name in Verdict._fields:
                return convert(lambda verdict: getattr(verdict, name) in values, self.verdicts)
            case Is() | Between():
                number, truths = self.variables.truths(condition)
                return fork(number, tuple(map(leaf, truths)))
            case Named(_, part):
                return self.compile(part)
            case Not(part):
                return convert(not_, self.compile(part))
            case AtLeast(count, parts):
                # reached[n]: at least n of the parts so far hold.
                reached = [leaf(True), *[leaf(False)] * count]
                for fits in map(self.compile, reversed(parts)):
                    reached[1:] = [either(fits, one_fewer, same) for one_fewer, same in pairwise(reached)]
                return reached[count]
