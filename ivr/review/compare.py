"""The kinds of patient that two profiles, or two levels, route differently."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial, reduce
from itertools import islice
from operator import eq, gt
from typing import Any, NamedTuple

from ivr.dialog import Profile
from ivr.proof.patients import NOBODY, Patients, both
from ivr.review.describing import age_ranges, listed, outcome_words, spaced
from ivr.triage.catalogue import shipped_facts
from ivr.triage.conditions import STATED, Is
from ivr.triage.diagram import Node, combine, convert, results, settle
from ivr.triage.facts import NO, YES, Value
from ivr.triage.outcome import Verdict, caution_of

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
    """Over every patient, the less cautious first. Between different sets of codes: route and urgency."""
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
    return fewer_units or any(map(gt, caution_of(before), caution_of(after)))


def _worst_first(pair: tuple[Verdict, Verdict]) -> tuple[Any, ...]:
    return not _less_cautious(*pair), caution_of(pair[1]), [-rank for rank in caution_of(pair[0])], str(pair)


def _words(verdict: Verdict, profile: Profile) -> str:
    return outcome_words({**verdict._asdict(), "code": profile.rules.labels.get(verdict.code or "")})


def _in_common(patients: Patients, group: Node) -> str:
    """The noes are left out: most groups have denied most things."""
    common = patients.values(group)
    return _describe(patients.ages_of(group), {name: common[name] for name in common if common[name] != [NO]})


def _examples(patients: Patients, group: Node) -> Iterator[str]:
    """Patients who say no to all that is not listed, none of them a mere variation on an earlier one."""
    variables, left = patients.variables, group
    while left is not NOBODY:
        kind = {
            name: value for name, value in patients.plainest(left).items() if value != NO and name != "age"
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
        yield _describe(patients.ages_of(at_ages), {name: [kind[name]] for name in kind}, unprompted)
        alike = (patients.who(Is(name, (str(value),))) for name, value in kind.items())
        left = combine(gt, left, reduce(both, alike, at_ages))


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
    spans: list[tuple[int, int]], kind: Mapping[str, list[Value]], unprompted: Sequence[str] = ()
) -> str:
    words = [age_ranges(spans)]
    if "complaint" in kind:
        words.append(f"complaint {listed(map(spaced, kind['complaint']), 'or')}")
    for name, values in kind.items():
        if name not in ("age", "complaint"):
            note = UNPROMPTED if name in unprompted else ""
            words.append(shipped_facts().finding(name.removeprefix(STATED), values[0]) + note)
    return "; ".join(dict.fromkeys(words))
