"""Every possible patient at once, as diagrams over one list of variables."""

from collections.abc import Iterable, Sequence
from functools import cache, reduce
from itertools import groupby
from operator import and_, eq, le

from ivr.triage.conditions import STATED, Condition, Is
from ivr.triage.diagram import Node, combine, leaf, nodes, settle
from ivr.triage.facts import MAX_AGE, YES, Value
from ivr.triage.rules import Rules
from ivr.triage.tables import Compiler, compile_tables, fact_atoms
from ivr.triage.variables import Variables

NOBODY = leaf(False)


def both(one: Node, other: Node) -> Node:
    return combine(and_, one, other)


class Patients:
    """Tells apart whatever the rules or further conditions do. A group is a diagram of True and False."""

    def __init__(self, rules: Sequence[Rules], further: Iterable[Condition] = ()) -> None:
        conditions = [*(condition for each in rules for condition in each.conditions), *further]
        catalogue = rules[0].facts.joined(*(each.facts for each in rules[1:]))
        self.variables = Variables(catalogue, fact_atoms(conditions), rules[0].variables.names)
        self.who = Compiler(self.variables, NOBODY).compile
        twins = [
            (self.who(Is(twin)), self.who(Is(fact)))
            for twin in self.variables.names
            if (fact := twin.removeprefix(STATED)) != twin and fact in self.variables.numbers
        ]
        implied = [
            (self.who(Is("complaint", (complaint,))), self.who(Is(fact)))
            for complaint, fact in catalogue.implied.items()
            if fact in self.variables.numbers
        ]
        self.real = reduce(both, (combine(le, said, so) for said, so in twins + implied), leaf(True))
        """Those who state, and complain of, only what is so."""
        self.candid = reduce(both, (combine(eq, stated, so) for stated, so in twins), self.real)
        """Those who also state all that is so."""

    def verdicts(self, rules: Rules, level: int) -> Node:
        return compile_tables(rules.tables, self.variables, level)[0]

    def aged(self, diagram: Node, band: int) -> Node:
        return settle(diagram, {self.variables.numbers["age"]: band}, max)

    def band(self, band: int) -> tuple[int, int]:
        ages = (*self.variables.ages, MAX_AGE + 1)
        return ages[band], ages[band + 1] - 1

    def ages_of(self, group: Node) -> list[tuple[int, int]]:
        """The lowest and highest age of each unbroken run of bands that holds members."""
        runs = groupby(range(len(self.variables.ages)), lambda band: self.aged(group, band) is not NOBODY)
        spans = (list(run) for has_members, run in runs if has_members)
        return [(self.band(span[0])[0], self.band(span[-1])[1]) for span in spans]

    def values(self, group: Node) -> dict[str, list[Value]]:
        """For each variable that the group depends on, the values that its members have."""
        found: dict[int, set[int]] = {}
        free = 0
        for node in nodes(group):
            for value, branch in enumerate(node.branches):
                if branch is not NOBODY:
                    found.setdefault(node.variable, set()).add(value)
                    # A variable that a way to True passes over can have any value.
                    free |= (1 << min(branch.variable, len(self.variables.names))) - (2 << node.variable)
        return {
            self.variables.names[number]: [self.variables.values[number][value] for value in sorted(values)]
            for number, values in sorted(found.items())
            if not free >> number & 1 and len(values) < len(self.variables.values[number])
        }

    def plainest(self, group: Node) -> dict[str, Value]:
        """The member with the fewest yeses, by the variables that make them one; an adult if possible."""
        names, values = self.variables.names, self.variables.values

        @cache
        def best(node: Node) -> tuple[float, dict[str, Value]]:
            if not node.branches:
                return (0 if node.value else float("inf")), {}
            name, ways = names[node.variable], []
            for value, branch in zip(values[node.variable], node.branches, strict=True):
                cost, rest = best(branch)
                ways.append((cost + _oddness(name, value), {name: value, **rest}))
            return min(ways, key=lambda way: way[0])

        return best(group)[1]


def _oddness(name: str, value: Value) -> float:
    if name == "age":
        return 0.5 if float(value) < 18 else 0
    if name == "complaint":
        return 0 if value == "sick" else 1.2
    return (1.1 if name.startswith(STATED) else 1) if value == YES else 0
