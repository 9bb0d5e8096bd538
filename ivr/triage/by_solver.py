"""The engine for rules whose diagram would be too large: it puts each question to a SAT solver.

It decides as the diagram does, and asks in the same order. After an unsure answer it may also ask a
question that the doubt has made needless.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import chain

from ivr.triage.caution import Caution
from ivr.triage.circuit import Circuit, Solution, Wire, Wiring, fixed
from ivr.triage.engine import Ahead, Worst
from ivr.triage.outcome import DISPATCHER, EMERGENCY, URGENCIES, Verdict
from ivr.triage.pair import Pair, Scale
from ivr.triage.tables import Row, Table
from ivr.triage.variables import OPEN, Answers, Variables

# The most readings of a call's unsure answers that one search tries. After that it takes the worse result.
MAX_READINGS = 20


class BySolver:
    def __init__(self, tables: Sequence[Table], variables: Variables, caution: Caution, level: int) -> None:
        self._tables, self._variables, self._level = tables, variables, level
        self._circuit = Circuit()
        self._patient = Wiring(self._circuit, variables)
        self._run = self._patient.run(tables, level)
        self._gives = dict(self._every_verdict())
        ranked = sorted(self._gives, key=lambda verdict: (caution.rank(verdict), repr(verdict)))
        self._ranks: Scale = tuple((verdict,) for verdict in ranked)
        self._urgencies: Scale = tuple(tuple(v for v in ranked if v.urgency == each) for each in URGENCIES)
        self._pair = Pair(tables, variables, level, (self._ranks, self._urgencies))
        self._floor = lru_cache(256)(self._find_floor)
        self._ahead = lru_cache(4096)(self._look_ahead)

    def _every_verdict(self) -> Iterator[tuple[Verdict, Wire]]:
        found: list[Wire] = []
        while solution := self._circuit.solve(*(-wire for wire in found)):
            verdict = self._verdict(solution)
            found.append(self._patient.gives(self._run, verdict))
            yield verdict, found[-1]

    def verdicts(self) -> set[Verdict]:
        return set(self._gives)

    def rows_in_use(self) -> list[Row]:
        return [row for row, first in self._run.rows if self._circuit.solve(first)]

    def worst(self, positions: Sequence[int]) -> Worst:
        known = self._patient.wires({n: position for n, position in enumerate(positions) if position != OPEN})
        [verdict] = self._ranks[self._ceiling(known, self._ranks)]
        urgency = URGENCIES[self._ceiling(known, self._urgencies)]
        opened = [number for number, position in enumerate(positions) if position == OPEN]
        # The last value of a yes or no is no, and the variables that are asked last are the first to get it.
        liked = {number: range(len(self._variables.values[number]))[::-1] for number in reversed(opened)}
        assumed = self._patient.example([self._gives[verdict], *known], liked) or {}
        return Worst(verdict._replace(urgency=urgency), dict(sorted(assumed.items())))

    def assume(self, positions: list[int], assumed: dict[int, int]) -> list[int]:
        for number, position in assumed.items():
            positions[number] = position
        wires = self._patient.wires(dict(enumerate(positions)))
        another = -self._gives[self._verdict(self._solved(wires))]
        needed = self._circuit.clash(another, *wires)
        suspects = (number for number in assumed if wires[number] in needed)
        return [n for n in suspects if self._circuit.solve(another, *wires[:n], *wires[n + 1 :])]

    def rows(self, positions: Sequence[int]) -> list[Row]:
        solution = self._solved(self._patient.wires(dict(enumerate(positions))))
        return [row for row, first in self._run.rows if solution.has(first)]

    def ahead(self, answers: Answers) -> Ahead:
        return self._ahead(frozenset(answers.items()))

    def _look_ahead(self, said: frozenset[tuple[int, int | None]]) -> Ahead:
        answers = dict(said)
        least = self._floor(said)[0]
        unanswered = [number for number in range(len(self._variables.names)) if number not in answers]
        first = next(self.mattering(answers, unanswered), None)
        if first is None or (None in answers.values() and self._is_settled(answers)):
            return Ahead(None, least.route, least.urgency, least.code)
        emergency = -self._below(self._urgencies, URGENCIES.index(EMERGENCY))
        if self._circuit.solve(emergency, *self._patient.wires(answers)):
            yes_no = [number for number in self._variables.yes_no if number not in answers]
            showing = (
                self.mattering(answers, yes_no)
                if least.urgency == EMERGENCY
                else _those(yes_no, lambda some: self._is_emergency(answers | dict.fromkeys(some, 0)))
            )
            sorting = self.mattering(answers, self._variables.sorting if least.route == DISPATCHER else ())
            first = next(chain(showing, sorting), first)
        return Ahead(first, least.route, least.urgency)

    def mattering(self, answers: Answers, variables: Sequence[int]) -> Iterator[int]:
        outdone = self._floor(frozenset(answers.items()))[1]
        unanswered = [number for number in variables if number not in answers]
        return _those(unanswered, lambda some: self._pair.can_differ(answers, some, outdone))

    def same_routes(self, one: Answers, other: Answers) -> bool:
        return self._pair.same_routes(one, other)

    def never_less(self, one: Answers, other: Answers) -> bool:
        return self._pair.never_less(one, other)

    def _find_floor(self, said: frozenset[tuple[int, int | None]]) -> tuple[Verdict, list[Verdict]]:
        """The least that the call can still get, and the verdicts that are no worse than that."""
        rank, urgency = (self._lowest(dict(said), scale) for scale in (self._ranks, self._urgencies))
        milder = [verdict for [verdict] in self._ranks[: rank + 1]]
        outdone = [verdict for verdict in milder if URGENCIES.index(verdict.urgency) <= urgency]
        return milder[-1]._replace(urgency=URGENCIES[urgency]), outdone

    def _is_emergency(self, answers: Answers) -> bool:
        return self._stays_below(answers, self._urgencies, URGENCIES.index(EMERGENCY)) is None

    def _is_settled(self, answers: Answers) -> bool:
        known = self._patient.wires(answers)
        return all(
            self._stays_below(answers, scale, self._ceiling(known, scale)) is None
            for scale in (self._ranks, self._urgencies)
        )

    def _ceiling(self, known: Sequence[Wire], scale: Scale) -> int:
        """The highest step that a patient with these wires can reach."""
        step = -1
        while solution := self._circuit.solve(-self._below(scale, step + 1), *known):
            step = _step(scale, self._verdict(solution))
        return step

    def _lowest(self, answers: Answers, scale: Scale) -> int:
        """The lowest step at which the call can end, with each unsure answer at its worst."""
        step = self._ceiling(self._patient.wires(answers), scale)
        while step and (finished := self._stays_below(answers, scale, step)) is not None:
            step = self._ceiling(finished, scale)
        return step

    def _stays_below(self, answers: Answers, scale: Scale, step: int) -> list[Wire] | None:
        """A way to finish the call that stays below this step, however its unsure answers are read.

        It guesses a way, looks for a reading that spoils it, and guesses again with that reading in mind.
        """
        circuit, inputs = self._circuit, self._patient.inputs
        below, known = self._below(scale, step), self._patient.wires(answers)
        doubts = [number for number, answer in answers.items() if answer is None]
        unanswered = [number for number in range(len(inputs)) if number not in answers]
        trial: Wiring | None = None
        solution, guesser = circuit.solve(below, *known), self._patient
        for attempt in range(MAX_READINGS):
            if solution is None:
                break
            finished = known + self._patient.wires(
                {n: solution.position(guesser.inputs[n]) for n in unanswered}
            )
            if not doubts or not (spoiled := circuit.solve(-below, *finished)):
                return finished
            reading = {number: spoiled.position(inputs[number]) for number in doubts}
            if not (solution := circuit.solve(below, *known, *self._patient.wires(reading))) or attempt < 2:
                continue
            # To keep several readings in mind takes a copy of the tables for each, so it is the last resort.
            guesser = trial = trial or Wiring(Circuit(), self._variables)
            given = {n: fixed(len(inputs[n]), at) for n, at in (answers | reading).items() if at is not None}
            copy = Wiring(trial.circuit, self._variables, dict(enumerate(trial.inputs)) | given)
            run = copy.run(self._tables, self._level)
            trial.circuit.require(*(copy.gives(run, verdict) for verdict in chain(*scale[:step])))
            solution = trial.circuit.solve()
        return None

    def _below(self, scale: Scale, step: int) -> Wire:
        return self._circuit.any(self._gives[verdict] for verdict in chain(*scale[:step]))

    def _solved(self, wires: Sequence[Wire]) -> Solution:
        solution = self._circuit.solve(*wires)
        assert solution, "every patient has a verdict"
        return solution

    def _verdict(self, solution: Solution) -> Verdict:
        fields = self._run.fields.values()
        return Verdict(*(next(value for value in wires if solution.has(wires[value])) for wires in fields))


def _step(scale: Scale, verdict: Verdict) -> int:
    return next(step for step, verdicts in enumerate(scale) if verdict in verdicts)


def _those(variables: Sequence[int], passes: Callable[[Sequence[int]], bool]) -> Iterator[int]:
    """The variables that pass a test, found by halving: no member of a group that fails can pass alone."""
    if variables and passes(variables):
        if half := len(variables) // 2:
            yield from _those(variables[:half], passes)
            yield from _those(variables[half:], passes)
        else:
            yield variables[0]
