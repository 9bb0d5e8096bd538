"""Which of a list of conditions can be the first to fit, for patients who have one verdict so far."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

from ivr.triage.budget import TooLarge, at_most
from ivr.triage.circuit import ON, Circuit, Wiring
from ivr.triage.conditions import Condition
from ivr.triage.diagram import leaf, results, settle
from ivr.triage.outcome import Verdict
from ivr.triage.tables import Compiler
from ivr.triage.variables import Variables

MAX_STEPS = 50_000


class Fitting:
    """It draws diagrams until one is too large, and from then on asks the solver."""

    def __init__(self, variables: Variables, conditions: Sequence[Condition]) -> None:
        self._variables, self._conditions = variables, conditions
        self._patient: Wiring | None = None

    def first(self, verdict: Verdict, given: Mapping[int, int] | None = None) -> set[int | None]:
        """The conditions' numbers, and None if some patient fits none. `given` fixes some variables."""
        if not self._patient:
            with suppress(TooLarge), at_most(MAX_STEPS):
                choice = Compiler(self._variables, leaf(verdict)).first_to_fit(self._conditions)
                return results(settle(choice, given or {}, max))
            self._patient = Wiring(Circuit(), self._variables)
        patient, circuit = self._patient, self._patient.circuit
        fields = {name: {value: ON} for name, value in verdict._asdict().items()}
        none_yet, found = circuit.all(patient.wires(given or {})), set[int | None]()
        for number, condition in enumerate(self._conditions):
            fits = patient.holds(condition, fields)
            if circuit.solve(none_yet, fits):
                found.add(number)
            none_yet = circuit.all([none_yet, -fits])
        return found | {None} if circuit.solve(none_yet) else found
