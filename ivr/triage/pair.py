"""Two patients side by side in one circuit, to find out what can make their verdicts differ."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

from ivr.triage.circuit import OFF, Circuit, Wire, Wiring
from ivr.triage.outcome import Verdict
from ivr.triage.tables import Table
from ivr.triage.variables import OPEN, Answers, Variables

Scale = tuple[tuple[Verdict, ...], ...]
"""Every verdict, in steps from the mildest."""


class Pair:
    """An answer that is unsure for both is read alike for both. So a difference is never missed, though one
    may be found that the worst reading would hide.
    """

    def __init__(
        self, tables: Sequence[Table], variables: Variables, level: int, scales: Sequence[Scale]
    ) -> None:
        circuit = self._circuit = Circuit()
        self._one, self._other = Wiring(circuit, variables), Wiring(circuit, variables)
        ours, theirs = self._one.run(tables, level), self._other.run(tables, level)
        self._alike = [
            -self._differ(*both) for both in zip(self._one.inputs, self._other.inputs, strict=True)
        ]
        self._field_differs = {
            name: self._differ(list(wires.values()), list(theirs.fields[name].values()))
            for name, wires in ours.fields.items()
        }
        self._differs = circuit.any(self._field_differs.values())
        self._gives = {verdict: self._one.gives(ours, verdict) for verdict in chain(*scales[0])}
        other_gives = {verdict: self._other.gives(theirs, verdict) for verdict in self._gives}
        self._gets_less = circuit.any(chain(*(self._lower(scale, other_gives) for scale in scales)))

    def _differ(self, ours: Sequence[Wire], theirs: Sequence[Wire]) -> Wire:
        return self._circuit.any(self._circuit.all([a, -b]) for a, b in zip(ours, theirs, strict=True))

    def _lower(self, scale: Scale, other_gives: Mapping[Verdict, Wire]) -> Iterator[Wire]:
        """For each step, a wire that is on when the other patient is on it and this one is below."""
        circuit, below = self._circuit, OFF
        for step in scale:
            yield circuit.all([below, circuit.any(other_gives[verdict] for verdict in step)])
            below = circuit.any([below, *(self._gives[verdict] for verdict in step)])

    def can_differ(self, answers: Answers, by: Sequence[int], apart_from: Sequence[Verdict]) -> bool:
        """Whether a change to only the variables in `by` can change some verdict, `apart_from` these."""
        free = set(by)
        alike = (wire for number, wire in enumerate(self._alike) if number not in free)
        another = (-self._gives[verdict] for verdict in apart_from)
        return bool(self._circuit.solve(*self._one.wires(answers), *alike, *another, self._differs))

    def same_routes(self, one: Answers, other: Answers) -> bool:
        return not self._circuit.solve(*self._calls(one, other), self._field_differs["route"])

    def never_less(self, one: Answers, other: Answers) -> bool:
        # An unsure answer gets at least what it would get if it were the other call's answer.
        one = {n: other.get(n) if at is None else at for n, at in one.items() if at is not None or n in other}
        return not self._circuit.solve(*self._calls(one, other), self._gets_less)

    def _calls(self, one: Answers, other: Answers) -> list[Wire]:
        alike = (wire for n, wire in enumerate(self._alike) if one.get(n, OPEN) == other.get(n, OPEN))
        return [*self._one.wires(one), *self._other.wires(other), *alike]
