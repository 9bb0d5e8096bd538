"""Groups of patients, found by the solver, so that rules of any size can be described for every patient."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from ivr.proof.patients import implications, liked, switch, variables_for
from ivr.review.describing import spans
from ivr.triage.circuit import Circuit, Run, Solution, Wire, Wiring
from ivr.triage.conditions import SORTING, STATED, AtLeast, Condition, Is, Not
from ivr.triage.facts import NO, Value
from ivr.triage.outcome import Verdict
from ivr.triage.rules import Rules

Patient = Mapping[str, Value]


class Groups:
    """A group is a wire that is on for its members. Every patient states only what is so."""

    def __init__(self, rules: Sequence[Rules], further: Iterable[Condition] = ()) -> None:
        self.variables = variables_for(rules, further)
        self.circuit = circuit = Circuit()
        self._patient = Wiring(circuit, self.variables)
        # A patient answers the sorting questions as truly as any others.
        circuit.require(*self._patient.wires(switch(self.variables, asking=True)))
        unsaid = []
        for cause, fact in implications(self.variables):
            said, so = self.who(cause), self.who(Is(fact))
            circuit.require(-said, so)
            if cause.name == STATED + fact:
                unsaid.append(circuit.all([so, -said]))
        self.candid = -circuit.any(unsaid)
        """Those who also state all that is so."""

    def who(self, condition: Condition) -> Wire:
        return self._patient.holds(condition, {})

    def like(self, patient: Patient) -> list[Wire]:
        variables = self.variables
        return self._patient.wires(
            {variables.numbers[name]: variables.values_of(name).index(patient[name]) for name in patient}
        )

    def has_members(self, *groups: Wire) -> bool:
        return self.circuit.solve(*groups) is not None

    def by_verdicts(self, *sides: tuple[Rules, int]) -> dict[tuple[Verdict, ...], Wire]:
        """Every patient, grouped by the verdicts that some rules at some levels give them."""
        runs = [self._patient.run(rules.tables, level) for rules, level in sides]
        found: dict[tuple[Verdict, ...], Wire] = {}
        while solution := self.circuit.solve(*(-group for group in found.values())):
            verdicts = tuple(_verdict(run, solution) for run in runs)
            found[verdicts] = self.circuit.all(map(self._patient.gives, runs, verdicts))
        return found

    def ages(self, starts: Iterable[Value]) -> list[tuple[int, int]]:
        """The unbroken runs that some age bands make."""
        return spans(self.variables.catalogue["age"], self.variables.ages, list(starts))

    def values(self, name: str, *groups: Wire) -> Iterator[Value]:
        """Those that some member of all these groups has."""
        every = self.variables.values_of(name)
        return (value for value in every if self.has_members(*groups, *self.like({name: value})))

    def plainest(self, group: Wire) -> dict[str, Value] | None:
        """A member with the fewest yeses, who is a sick adult if that takes no more of them."""
        if not self.has_members(group):
            return None
        names, values = self.variables.names, self.variables.values
        deniable = (name for name, each in zip(names, values, strict=True) if NO in each and name != SORTING)
        yeses = tuple(Not(Is(name, (NO,))) for name in deniable)
        # Another complaint can stand for a yes, and so it counts as one.
        odd: tuple[Condition, ...] = (*yeses, Not(Is("complaint", ("sick",))))
        limits = (-self.who(AtLeast(count, odd)) for count in range(1, len(odd) + 2))
        fewest = next(limit for limit in limits if self.has_members(group, limit))
        # A variable that comes later here is likelier to get a yes, and the first to be asked are commonest.
        order = (self.variables.numbers[name] for name in ("complaint", "age", *reversed(names)))
        found = self._patient.example([group, fewest], {n: liked(names[n], values[n]) for n in order}) or {}
        return {names[n]: values[n][found[n]] for n in sorted(found) if names[n] != SORTING}

    def essentials(self, patient: Patient, group: Wire) -> dict[str, Value]:
        """The member without the numbers and choices that could be anything. Age and complaint stay."""
        kept = dict(patient)
        for name in patient:
            if name not in ("age", "complaint") and NO not in self.variables.values_of(name):
                rest = {each: value for each, value in kept.items() if each != name}
                if not self.has_members(-group, *self.like(rest)):
                    kept = rest
        return kept


def _verdict(run: Run, solution: Solution) -> Verdict:
    return Verdict(*(next(v for v in wires if solution.has(wires[v])) for wires in run.fields.values()))
