"""Looking through every patient for one who breaks a promise: in a diagram, or else with the solver."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from operator import gt
from typing import Protocol

from ivr.proof.patients import NOBODY, Patients, both, implications, liked, plainest, switch, variables_for
from ivr.triage.circuit import Circuit, Run, Wire, Wiring, fixed
from ivr.triage.conditions import STATED, Condition, Is
from ivr.triage.diagram import Node, combine, convert
from ivr.triage.facts import Facts
from ivr.triage.outcome import Verdict
from ivr.triage.rules import Rules
from ivr.triage.variables import Variables

Test = Callable[[Verdict], bool]


class Search(Protocol):
    """Each method gives a patient with few yeses, or None if there is no such patient at all."""

    variables: Variables

    def getting(self, verdict: Test, unless: Condition, *, asking: bool = False) -> Facts | None:
        """One who gets such a verdict although the condition does not hold. See Promise for `asking`."""

    def getting_from(self, verdict: Test, band: int) -> Facts | None:
        """One who gets such a verdict in this age band, and would not in the band below."""


class InDiagram:
    def __init__(self, rules: Rules, level: int, further: Iterable[Condition]) -> None:
        self._patients = Patients([rules], further)
        self.variables = self._patients.variables
        verdicts = self._patients.verdicts(rules, level)
        at = cache(lambda asking: self._patients.when(verdicts, asking=asking))
        self._given = cache(lambda test, asking: convert(test, at(asking)))

    def getting(self, verdict: Test, unless: Condition, *, asking: bool = False) -> Facts | None:
        patients = self._patients
        breaking = combine(gt, self._given(verdict, asking), patients.who(unless))
        return self._one_of(both(breaking, patients.real))

    def getting_from(self, verdict: Test, band: int) -> Facts | None:
        patients = self._patients
        older, younger = (patients.aged(self._given(verdict, False), each) for each in (band, band - 1))
        patient = self._one_of(both(combine(gt, older, younger), patients.candid))
        return None if patient is None else {**patient, "age": self.variables.ages[band]}

    def _one_of(self, group: Node) -> Facts | None:
        return None if group is NOBODY else plainest(group, self.variables)


class InCircuit:
    def __init__(self, rules: Rules, level: int, further: Iterable[Condition]) -> None:
        self._rules, self._level = rules, level
        self.variables = variables = variables_for([rules], further)
        self._circuit = Circuit()
        self._patient = patient = Wiring(self._circuit, variables)
        self._run = cache(self._run_at)
        self._verdicts = rules.engine(level).verdicts()
        self._candid: list[Wire] = []
        for cause, fact in implications(variables):
            said, so = patient.holds(cause, {}), patient.holds(Is(fact), {})
            self._circuit.require(-said, so)
            if cause.name == STATED + fact:
                self._candid.append(self._circuit.any([said, -so]))

    def getting(self, verdict: Test, unless: Condition, *, asking: bool = False) -> Facts | None:
        return self._one_of([self._gets(verdict, None), -self._patient.holds(unless, {})], asking=asking)

    def getting_from(self, verdict: Test, band: int) -> Facts | None:
        in_band = self._patient.wires({self.variables.numbers["age"]: band})
        return self._one_of(
            [self._gets(verdict, band), -self._gets(verdict, band - 1), *in_band, *self._candid]
        )

    def _run_at(self, band: int | None) -> Run:
        inputs = dict(enumerate(self._patient.inputs))
        if band is not None:
            inputs[self.variables.numbers["age"]] = fixed(len(self.variables.ages), band)
        return Wiring(self._circuit, self.variables, inputs).run(self._rules.tables, self._level)

    def _gets(self, test: Test, band: int | None) -> Wire:
        run = self._run(band)
        return self._circuit.any(self._patient.gives(run, each) for each in self._verdicts if test(each))

    def _one_of(self, wires: Sequence[Wire], *, asking: bool = False) -> Facts | None:
        wires = [*wires, *self._patient.wires(switch(self.variables, asking=asking))]
        names, values = self.variables.names, self.variables.values
        found = self._patient.example(wires, {n: liked(name, values[n]) for n, name in enumerate(names)})
        return None if found is None else {names[n]: values[n][position] for n, position in found.items()}
