"""The proof for one level, in two parts.

The first compares diagrams. It covers every patient, whichever facts were asked and whichever volunteered:
an outcome is the worst that the missing and unsure facts allow, so what holds for every patient whose facts
are all known holds for every call. The second walks every call, and checks that the phone does work that way.
"""

from collections.abc import Callable, Hashable, Iterator, Sequence
from graphlib import CycleError
from math import prod
from operator import gt
from typing import NamedTuple

from ivr.proof.calls import Breach, CallChecks, Lengths, lengths
from ivr.proof.patients import NOBODY, Patients, both
from ivr.proof.promises import ADULT, ENDS, OLDER, PROPERTIES, Promise, promises
from ivr.proof.walk import Walk
from ivr.triage.conditions import STATED, aged
from ivr.triage.diagram import Node, combine, convert
from ivr.triage.facts import NO, YES, Facts, Value
from ivr.triage.outcome import URGENCIES, Outcome, Verdict, may_end_alone
from ivr.triage.rules import Rules


class Proof(NamedTuple):
    level: int
    facts: int
    age_bands: int
    combinations: int
    """Of answers, with unsure as one more value of each fact."""
    states: int
    lengths: Lengths | None
    """None when a call can go on for ever."""
    breaches: tuple[Breach, ...]
    """At most one for each property."""


class Failure(NamedTuple):
    """Patients for whom a property fails, and how to know it at the end of a call."""

    of: str
    detail: str
    group: Node
    facts: Sequence[str]
    shown_by: Callable[[Facts, Outcome], bool]


def prove(rules: Rules, level: int) -> Proof:
    patients = Patients([rules], (promise.needs for promise in promises(level)))
    variables, verdicts = patients.variables, patients.verdicts(rules, level)
    failures = [
        *_broken_promises(patients, verdicts, level),
        *_age_inversions(patients, verdicts, rules, level),
    ]
    breaches = [_shortest_call(failure, patients, rules, level) for failure in failures]
    states, measured, in_calls = _walk_every_call(Walk(rules, level, variables.ages))
    ordered = sorted([*breaches, *in_calls], key=lambda each: len(each.facts))
    shortest = [next((each for each in ordered if each.of == name), None) for name in PROPERTIES]
    sizes = dict.fromkeys(rules.screen.facts, 3)
    for name, values in zip(variables.names, variables.values, strict=True):
        sizes[name.removeprefix(STATED)] = len(values) + 1
    covered = len(sizes), len(variables.ages), prod(sizes.values())
    return Proof(level, *covered, states, measured, tuple(filter(None, shortest)))


def _walk_every_call(walk: Walk) -> tuple[int, Lengths | None, list[Breach]]:
    start, checks = walk.start({}), CallChecks(walk)
    leads_to: dict[Hashable, list[Hashable]] = {}
    breaches: dict[str, Breach] = {}
    for step in walk.steps(start):
        leads_to[step.moment.state] = [after.state for after in step.answers.values()]
        for breach in checks.breaches(step):
            breaches.setdefault(breach.of, breach)
    try:
        return len(leads_to), lengths(start.state, leads_to), list(breaches.values())
    except CycleError:
        breaches.setdefault(ENDS, Breach(ENDS, "the questions go round in a circle", {}, ()))
        return len(leads_to), None, list(breaches.values())


def _broken_promises(patients: Patients, verdicts: Node, level: int) -> Iterator[Failure]:
    given = {about: convert(about, verdicts) for about in {promise.about for promise in promises(level)}}
    for promise in promises(level):
        group = both(combine(gt, given[promise.about], patients.who(promise.needs)), patients.real)
        if group is not NOBODY:

            def shown_by(facts: Facts, outcome: Outcome, promise: Promise = promise) -> bool:
                verdict = Verdict(outcome.route, outcome.urgency, outcome.disposition)
                return promise.about(verdict) and not promise.holds_for(facts)

            yield Failure(promise.keeps, promise.broken, group, promise.facts(), shown_by)


def _age_inversions(patients: Patients, verdicts: Node, rules: Rules, level: int) -> Iterator[Failure]:
    """This is what a comparison written the wrong way round looks like, wherever the threshold is."""
    for band, age in enumerate(patients.variables.ages):
        if age <= ADULT:
            continue
        worse_off = combine(_gets_less, patients.aged(verdicts, band), patients.aged(verdicts, band - 1))
        group = both(both(worse_off, patients.who(aged(*patients.band(band)))), patients.candid)
        if group is not NOBODY:

            def shown_by(facts: Facts, outcome: Outcome, age: int = age) -> bool:
                younger = {**dict.fromkeys(rules.facts.yes_no, NO), **facts, "age": age - 1}
                return facts.get("age") == age and _gets_less(outcome, rules.decide(younger, level))

            yield Failure(
                OLDER, f"a patient of {age} gets less than one of {age - 1}", group, ["age"], shown_by
            )


def _gets_less(one: Verdict | Outcome, other: Verdict | Outcome) -> bool:
    less_urgent = URGENCIES.index(one.urgency) < URGENCIES.index(other.urgency)
    return less_urgent or (may_end_alone(one) and not may_end_alone(other))


def _shortest_call(failure: Failure, patients: Patients, rules: Rules, level: int) -> Breach:
    """Among the calls that volunteer as little as they can: nothing, unless the fault needs it."""
    plainest = patients.plainest(failure.group)
    patient: dict[str, Value] = {name.removeprefix(STATED): value for name, value in plainest.items()}
    stated = {
        name.removeprefix(STATED): YES
        for name in plainest
        if name.startswith(STATED) and plainest[name] == YES
    }
    affirmed = {fact: value for fact, value in patient.items() if value == YES}
    walk = Walk(rules, level, patients.variables.ages, failure.facts)
    for volunteered in (stated, affirmed, patient) if stated else ({}, affirmed, patient):
        for ending in walk.endings(volunteered):
            if failure.shown_by(ending.facts, rules.decide(ending.facts, level)):
                return Breach(failure.of, failure.detail, ending.facts, ending.asked)
    return Breach(failure.of, failure.detail, patient, ())
