"""The kinds of patient that two profiles, or two levels, route differently."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial, reduce
from itertools import islice
from operator import eq, gt
from typing import Any, NamedTuple

from ivr.dialog import Profile
from ivr.proof.patients import MAX_STEPS, NOBODY, Patients, both, plainest
from ivr.review.describing import age_ranges, amount, listed, outcome_words, spaced, spans
from ivr.triage.budget import at_most
from ivr.triage.conditions import STATED, Between, Condition, Is
from ivr.triage.diagram import Node, combine, convert, results, settle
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
    with at_most(MAX_STEPS, "compare every patient"):
        return _differences(one, other)


def _differences(one: Side, other: Side) -> list[Difference]:
    patients = Patients([one.profile.rules, other.profile.rules])
    in_full = one.profile.rules.labels.keys() == other.profile.rules.labels.keys()

    def pair(a: Verdict, b: Verdict) -> tuple[Verdict, Verdict] | None:
        if not in_full:
            a, b = Verdict(a.route, a.urgency, ""), Verdict(b.route, b.urgency, "")
        return None if a == b else (a, b)

    pairs = combine(pair, *(patients.verdicts(side.profile.rules, side.level) for side in (one, other)))
    found = []
    for before, after in sorted(results(pairs) - {None}, key=_worst_first):
        group = both(convert(partial(eq, (before, after)), pairs), patients.real)
        if group is not NOBODY:
            examples = list(islice(_examples(patients, group), EXAMPLES + 1))
            found.append(
                Difference(
                    before=_words(before, one.profile),
                    after=_words(after, other.profile),
                    less_cautious=_less_cautious(before, after),
                    everyone=_in_common(patients, group),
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


def _in_common(patients: Patients, group: Node) -> str:
    """What was denied is left out, because most groups have denied most things."""
    common = patients.values(group)
    return _describe(patients, group, {name: common[name] for name in common if common[name] != [NO]})


def _examples(patients: Patients, group: Node) -> Iterator[str]:
    """Patients who say no to all that is not listed, none of them a mere variation on an earlier one."""
    variables, left = patients.variables, group
    while left is not NOBODY:
        kind = {
            name: value for name, value in plainest(left, variables).items() if value != NO and name != "age"
        }
        at_ages = _only(patients, left, kind)
        if "caller" in kind and _only(patients, left, {**kind, "caller": "self"}) is _only(
            patients, left, {**kind, "caller": "other"}
        ):
            del kind["caller"]
        # These patients change places only because one side asks the question and the other does not.
        unprompted = [
            name
            for name in kind
            if STATED + name in variables.numbers
            and _only(patients, group, {**kind, STATED + name: YES}) is NOBODY
        ]
        yield _describe(patients, at_ages, {name: [kind[name]] for name in kind}, unprompted)
        alike = (patients.who(_has(name, value)) for name, value in kind.items())
        left = combine(gt, left, reduce(both, alike, at_ages))


def _has(name: str, value: Value) -> Condition:
    return Is(name, (value,)) if isinstance(value, str) else Between(name, int(value), int(value))


def _only(patients: Patients, group: Node, kind: Mapping[str, Value]) -> Node:
    """The ages at which the group holds a patient of this kind who has nothing else."""
    variables = patients.variables
    answers = {
        number: values.index(kind.get(name, NO if NO in values else values[0]))
        for number, (name, values) in enumerate(zip(variables.names, variables.values, strict=True))
        if name != "age"
    }
    return settle(group, answers, max)


def _describe(
    patients: Patients, group: Node, kind: Mapping[str, list[Value]], unprompted: Sequence[str] = ()
) -> str:
    words = [age_ranges(patients.ages_of(group))]
    if "complaint" in kind:
        words.append(f"complaint {listed(map(spaced, kind['complaint']), 'or')}")
    for name, values in kind.items():
        if name not in ("age", "complaint"):
            note = UNPROMPTED if name in unprompted else ""
            words.append(_finding(patients.variables, name.removeprefix(STATED), values) + note)
    return "; ".join(dict.fromkeys(words))


def _finding(variables: Variables, name: str, values: list[Value]) -> str:
    fact = variables.catalogue[name]
    if name in variables.bands:
        amounts = (amount(fact, *span) for span in spans(fact, variables.bands[name], values))
        return f"{fact.label} {listed(amounts, 'or')}"
    if values[1:]:
        return f"{fact.label}: {listed(map(spaced, values), 'or')}"
    return variables.catalogue.finding(name, values[0])
