"""Every possible patient at once, as diagrams over one list of variables."""

from collections.abc import Iterable, Sequence
from functools import cache
from operator import and_, eq, le

from ivr.triage.conditions import SORTING, STATED, Condition, Is
from ivr.triage.diagram import Node, combine, leaf, settle
from ivr.triage.facts import NO, YES, Value
from ivr.triage.rules import Rules
from ivr.triage.tables import Compiler, compile_tables, fact_atoms
from ivr.triage.variables import Answers, Variables

NOBODY = leaf(False)


def both(one: Node, other: Node) -> Node:
    return combine(and_, one, other)


def variables_for(rules: Sequence[Rules], further: Iterable[Condition]) -> Variables:
    """Enough to tell apart whatever the rules or the further conditions do."""
    conditions = [Is(SORTING), *(condition for each in rules for condition in each.conditions), *further]
    catalogue = rules[0].facts.joined(*(each.facts for each in rules[1:]))
    return Variables(catalogue, fact_atoms(conditions), rules[0].variables.names, paired=True)


def switch(variables: Variables, *, asking: bool) -> Answers:
    return {variables.numbers[SORTING]: 0 if asking else 1}


def implications(variables: Variables) -> list[tuple[Is, str]]:
    """Each statement or complaint, with the fact that it makes yes."""
    stated = [(Is(name), name.removeprefix(STATED)) for name in variables.names if name.startswith(STATED)]
    complained = [(Is("complaint", (each,)), fact) for each, fact in variables.catalogue.implied.items()]
    return [(cause, fact) for cause, fact in stated + complained if fact in variables.numbers]


class Patients:
    """A group of patients is a diagram of True and False."""

    def __init__(self, rules: Sequence[Rules], further: Iterable[Condition] = ()) -> None:
        self.variables = variables_for(rules, further)
        self.who = Compiler(self.variables, NOBODY).compile
        self.real = leaf(True)
        """The patients whose statements and complaint agree with their facts."""
        self.candid = leaf(True)
        """Those of them who also state every fact that they have."""
        for cause, fact in implications(self.variables):
            said, so = self.who(cause), self.who(Is(fact))
            self.real = both(self.real, combine(le, said, so))
            self.candid = both(self.candid, combine(eq if cause.name.startswith(STATED) else le, said, so))

    def verdicts(self, rules: Rules, level: int) -> Node:
        return compile_tables(rules.tables, self.variables, level)[0]

    def when(self, diagram: Node, *, asking: bool) -> Node:
        """As it is while the line chooses a question, or else when it decides."""
        return settle(diagram, switch(self.variables, asking=asking), max)

    def aged(self, diagram: Node, band: int) -> Node:
        return settle(diagram, {self.variables.numbers["age"]: band}, max)


def plainest(group: Node, variables: Variables) -> dict[str, Value]:
    """The member with the fewest yeses, and an adult if possible. Only the facts that matter are given."""

    @cache
    def best(node: Node) -> tuple[float, dict[str, Value]]:
        if not node.branches:
            return (0 if node.value else float("inf")), {}
        name, ways = variables.names[node.variable], []
        for value, branch in zip(variables.values[node.variable], node.branches, strict=True):
            cost, rest = best(branch)
            ways.append(
                (cost + _oddness(name, value, variables.values[node.variable]), {name: value, **rest})
            )
        return min(ways, key=lambda way: way[0])

    return best(group)[1]


def liked(name: str, values: Sequence[Value]) -> list[int]:
    """The positions of a variable's values, from the one that makes the plainest example."""
    return sorted(range(len(values)), key=lambda position: _oddness(name, values[position], values))


def _oddness(name: str, value: Value, among: Sequence[Value]) -> float:
    if name == "age":
        return 0.5 if float(value) < 18 else 0
    if name == "complaint":
        return 0 if value == "sick" else 1.2
    if name == "purpose":
        return 0 if value == "information" else 0.1
    if NO not in among or value == NO:
        return 0
    # A number that can be "no" is one that is never asked.
    return 1 if value == YES and not name.startswith(STATED) else 1.1
