"""The tables as logic gates, for a SAT solver. Unlike a diagram, a circuit stays about as large as its rules.

A wire is a number, as solvers have it, and its negative is its opposite.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations, pairwise
from threading import Lock
from typing import Any, NamedTuple

from ivr.triage.budget import TooLarge
from ivr.triage.conditions import AtLeast, Between, Condition, Is, Named, Not
from ivr.triage.outcome import Verdict
from ivr.triage.tables import Row, Table
from ivr.triage.variables import Variables

Wire = int
ON, OFF = 1, -1
# The most dead ends that one search may meet. The benchmark's rules need a few thousand at most.
MAX_CONFLICTS = 100_000


class Solution:
    def __init__(self, model: list[int]) -> None:
        self._model = model

    def has(self, wire: Wire) -> bool:
        return self._model[abs(wire) - 1] == wire

    def position(self, wires: Sequence[Wire]) -> int:
        """Which one of these wires is on."""
        return next(number for number, wire in enumerate(wires) if self.has(wire))


class Circuit:
    """Threads may share one."""

    def __init__(self) -> None:
        # Most profiles never need the solver, so they do not wait for it to load.
        from pysat.solvers import Minisat22

        self._solver = Minisat22(bootstrap_with=[[ON]])
        self._wires = 1
        self._gates: dict[frozenset[Wire], Wire] = {}
        self._lock = Lock()

    def require(self, *one_of: Wire) -> None:
        with self._lock:
            self._solver.add_clause(one_of)

    def wire(self) -> Wire:
        with self._lock:
            self._wires += 1
            # This tells the solver of the wire, so that every solution has a value for it.
            self._solver.add_clause([self._wires, -self._wires])
            return self._wires

    def choice(self, count: int) -> tuple[Wire, ...]:
        """Wires of which exactly one is on."""
        if count == 2:
            return (wire := self.wire()), -wire
        wires = tuple(self.wire() for _ in range(count))
        self.require(*wires)
        for one, other in combinations(wires, 2):
            self.require(-one, -other)
        return wires

    def all(self, wires: Iterable[Wire]) -> Wire:
        inputs = frozenset(wires) - {ON}
        if OFF in inputs:
            return OFF
        if len(inputs) < 2:
            return next(iter(inputs), ON)
        with self._lock:
            if inputs not in self._gates:
                gate = self._gates[inputs] = self._wires = self._wires + 1
                self._solver.add_clause([gate, *(-wire for wire in inputs)])
                for wire in inputs:
                    self._solver.add_clause([-gate, wire])
            return self._gates[inputs]

    def any(self, wires: Iterable[Wire]) -> Wire:
        return -self.all(-wire for wire in wires)

    def solve(self, *wires: Wire) -> Solution | None:
        """A way for all these wires to be on, if there is one."""
        with self._lock:
            return Solution(self._solver.get_model()) if self._is_possible(wires) else None

    def clash(self, *wires: Wire) -> set[Wire]:
        """Of wires that cannot all be on, some that are enough to make it so."""
        with self._lock:
            return set() if self._is_possible(wires) else set(self._solver.get_core() or ())

    def _is_possible(self, wires: Sequence[Wire]) -> bool:
        self._solver.conf_budget(MAX_CONFLICTS)
        if (possible := self._solver.solve_limited(wires)) is None:
            raise TooLarge
        return bool(possible)


class Run(NamedTuple):
    """The tables, run on one patient."""

    rows: list[tuple[Row, Wire]]
    """Each row, with a wire that is on when it is the first of its table to fit."""
    fields: dict[str, dict[Any, Wire]]
    """For each field of the verdict, a wire for each value."""


class Wiring:
    """One patient in a circuit: for each variable, a wire for each of its values."""

    def __init__(
        self, circuit: Circuit, variables: Variables, given: Mapping[int, Sequence[Wire]] | None = None
    ) -> None:
        """A variable that is not `given` gets wires of its own."""
        self.circuit = circuit
        self.variables = variables
        self.inputs = [
            (given or {}).get(number) or circuit.choice(len(values))
            for number, values in enumerate(variables.values)
        ]

    def wires(self, answers: Mapping[int, int | None]) -> list[Wire]:
        """The wires that say that the patient gave these answers. An unsure one has none."""
        return [self.inputs[number][at] for number, at in answers.items() if at is not None]

    def example(self, wires: Iterable[Wire], liked: Mapping[int, Sequence[int]]) -> dict[int, int] | None:
        """Values that turn the wires on. Each variable in turn takes the first that it can of those `liked`.

        The solver's own pick depends on what it was asked before. This one is the same on every server.
        """
        needed, chosen = list(wires), {}
        if not (solution := self.circuit.solve(*needed)):
            return None
        for number, positions in liked.items():
            for position in positions:
                wire = self.inputs[number][position]
                if found := solution if solution.has(wire) else self.circuit.solve(*needed, wire):
                    solution, chosen[number] = found, position
                    needed.append(wire)
                    break
        return chosen

    def run(self, tables: Sequence[Table], level: int) -> Run:
        circuit = self.circuit
        run = Run([], {name: {value: ON} for name, value in Verdict()._asdict().items()})
        for table in tables:
            none_yet = ON
            sets: dict[str, dict[Any, list[Wire]]] = {}
            for row in table.at(level):
                fits = self.holds(row.when, run.fields)
                run.rows.append((row, first := circuit.all([none_yet, fits])))
                none_yet = circuit.all([none_yet, -fits])
                for name, value in row.changes[level].items():
                    sets.setdefault(name, {}).setdefault(value, []).append(first)
            for name, setters in sets.items():
                kept = -circuit.any(wire for wires in setters.values() for wire in wires)
                for value, wire in run.fields[name].items():
                    setters.setdefault(value, []).append(circuit.all([kept, wire]))
                run.fields[name] = {value: circuit.any(wires) for value, wires in setters.items()}
        return run

    def gives(self, run: Run, verdict: Verdict) -> Wire:
        fields = zip(run.fields.values(), verdict, strict=True)
        return self.circuit.all(wires.get(value, OFF) for wires, value in fields)

    def holds(self, condition: Condition, fields: Mapping[str, Mapping[Any, Wire]]) -> Wire:
        circuit = self.circuit
        match condition:
            case Is(name, values) if name in fields:
                return circuit.any(fields[name].get(value, OFF) for value in values)
            case Is() | Between():
                number, truths = self.variables.truths(condition)
                return circuit.any(
                    wire for wire, true in zip(self.inputs[number], truths, strict=True) if true
                )
            case Named(_, part):
                return self.holds(part, fields)
            case Not(part):
                return -self.holds(part, fields)
            case AtLeast(count, parts):
                return self._at_least(count, [self.holds(part, fields) for part in parts])

    def _at_least(self, count: int, wires: list[Wire]) -> Wire:
        circuit = self.circuit
        if count in (1, len(wires)):
            return circuit.any(wires) if count == 1 else circuit.all(wires)
        # reached[n]: at least n of the wires so far are on.
        reached = [ON, *[OFF] * count]
        for wire in wires:
            reached[1:] = [
                circuit.any([same, circuit.all([wire, fewer])]) for fewer, same in pairwise(reached)
            ]
        return reached[count]


def fixed(count: int, position: int) -> list[Wire]:
    """The wires of a variable whose value is known."""
    return [ON if each == position else OFF for each in range(count)]
