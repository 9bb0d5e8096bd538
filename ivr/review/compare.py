"""The kinds of patient that two profiles, or two levels, route differently."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Any, NamedTuple

from ivr.dialog import Profile
from ivr.review.describing import age_ranges, amount, listed, outcome_words, spaced, spans
from ivr.review.groups import Groups
from ivr.triage.circuit import Wire
from ivr.triage.conditions import STATED
from ivr.triage.facts import NO, YES, Value
from ivr.triage.outcome import ROUTES, URGENCIES, Verdict, handled_by
from ivr.triage.variables import Variables

EXAMPLES = 3
UNPROMPTED = " (found only by asking)"
UNPROMPTED_MEANS = (
    '"Found only by asking": one profile asks this patient that question, and the other has settled the call '
    "without it. A caller who mentions it unasked is not in this group."
)


class Side(NamedTuple):
    profile: Profile
    level: int

    def __str__(self) -> str:
        return f"{self.profile.path.stem} at level {self.level}"


class Difference(NamedTuple):
    before: str
    after: str
    less_cautious: bool
    everyone: str
    """What all of these patients have in common."""
    examples: list[str]
    more: bool
    """Whether there are kinds beyond the examples."""

    @property
    def unprompted(self) -> bool:
        return any(UNPROMPTED in example for example in self.examples)


def differences(one: Side, other: Side) -> list[Difference]:
    """Over every patient, the less cautious first.

    Profiles with different codes are compared by route and urgency alone. Raises InputError if a fact is of
    one kind in one profile and of another kind in the other.
    """
    groups = Groups([one.profile.rules, other.profile.rules])
    in_full = one.profile.rules.labels.keys() == other.profile.rules.labels.keys()
    moved: dict[tuple[Verdict, Verdict], list[Wire]] = {}
    sides = ((side.profile.rules, side.level) for side in (one, other))
    for verdicts, group in groups.by_verdicts(*sides).items():
        before, after = (each if in_full else Verdict(each.route, each.urgency, "") for each in verdicts)
        if before != after:
            moved.setdefault((before, after), []).append(group)
    found = []
    for before, after in sorted(moved, key=_worst_first):
        group = groups.circuit.any(moved[before, after])
        examples = list(islice(_examples(groups, group), EXAMPLES + 1))
        found.append(
            Difference(
                before=_words(before, one.profile),
                after=_words(after, other.profile),
                less_cautious=_less_cautious(before, after),
                everyone=_in_common(groups, group),
                examples=examples[:EXAMPLES],
                more=len(examples) > EXAMPLES,
            )
        )
    return found


def _less_cautious(before: Verdict, after: Verdict) -> bool:
    fewer_units = (before.priority or 0) > (after.priority or 0) or bool(before.fire and not after.fire)
    (route, urgency), (new_route, new_urgency) = _caution(before), _caution(after)
    return fewer_units or route > new_route or urgency > new_urgency


def _caution(verdict: Verdict) -> tuple[tuple[int, int], int]:
    """Who takes the call counts before the route that the rules gave."""
    route = ROUTES.index(handled_by(verdict)), ROUTES.index(verdict.route)
    return route, URGENCIES.index(verdict.urgency)


def _worst_first(pair: tuple[Verdict, Verdict]) -> tuple[Any, ...]:
    routes, urgency = _caution(pair[0])
    return not _less_cautious(*pair), _caution(pair[1]), [-rank for rank in (*routes, urgency)], str(pair)


def _words(verdict: Verdict, profile: Profile) -> str:
    return outcome_words({**verdict._asdict(), "code": profile.rules.labels.get(verdict.code or "")})


def _in_common(groups: Groups, group: Wire) -> str:
    """What was denied is left out, because most groups have denied most things."""
    common = {}
    for name, value in (groups.plainest(group) or {}).items():
        values = [] if value == NO else list(groups.values(name, group))
        if name == "age" or 0 < len(values) < len(groups.variables.values_of(name)):
            common[name] = values
    return _describe(groups, common)


def _examples(groups: Groups, group: Wire) -> Iterator[str]:
    """Patients who say no to all that is not listed, none of them a mere variation on an earlier one."""
    circuit, left = groups.circuit, group
    while patient := groups.plainest(left):
        patient = groups.essentials(patient, left)
        del patient["age"]
        answers = groups.like(patient)
        ages: list[Value] = [
            age
            for age in groups.variables.ages
            if not groups.has_members(-left, *answers, *groups.like({"age": age}))
        ]
        kind = {name: value for name, value in patient.items() if value != NO}
        # These patients change places only because one side asks the question and the other does not.
        unprompted = [
            name
            for name in kind
            if STATED + name in patient
            and not groups.has_members(group, *groups.like({**patient, STATED + name: YES}))
        ]
        yield _describe(groups, {"age": ages, **{name: [kind[name]] for name in kind}}, unprompted)
        at_ages = circuit.any(wire for age in ages for wire in groups.like({"age": age}))
        left = circuit.all([left, -circuit.all([at_ages, *groups.like(kind)])])


def _describe(groups: Groups, kind: Mapping[str, list[Value]], unprompted: Sequence[str] = ()) -> str:
    words = [age_ranges(groups.ages(kind["age"]))]
    if "complaint" in kind:
        words.append(f"complaint {listed(map(spaced, kind['complaint']), 'or')}")
    for name, values in kind.items():
        if name not in ("age", "complaint"):
            note = UNPROMPTED if name in unprompted else ""
            words.append(_finding(groups.variables, name.removeprefix(STATED), values) + note)
    return "; ".join(dict.fromkeys(words))


def _finding(variables: Variables, name: str, values: list[Value]) -> str:
    fact = variables.catalogue[name]
    if name in variables.bands:
        amounts = (amount(fact, *span) for span in spans(fact, variables.bands[name], values))
        return f"{fact.label} {listed([*amounts, *['not stated'] * (NO in values)], 'or')}"
    if values[1:]:
        return f"{fact.label}: {listed(map(spaced, values), 'or')}"
    return variables.catalogue.finding(name, values[0])
