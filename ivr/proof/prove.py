"""The proof for one level.

1. The promises are checked for every patient whose facts are all known. That covers every call, whichever
   facts were asked and whichever volunteered, because an outcome is the worst that the other facts allow.
2. Every call is walked, to check that the phone does work that way. This tests the engine and not the
   profile, so when there are too many different calls a sample is played instead, and the proof says so.
3. A sample of calls is played with lists and without. This too tests the engine.
"""

from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import suppress
from graphlib import CycleError
from math import prod
from typing import NamedTuple

from ivr.proof.calls import Breach, CallChecks, Lengths, lengths
from ivr.proof.lists import list_breaches, list_lengths
from ivr.proof.play import plain_answer, play, sample_calls
from ivr.proof.promises import (
    ADULT,
    ENDS,
    LESSER,
    OLDER,
    PROPERTIES,
    Promise,
    has_priority,
    promises,
    response_promise,
)
from ivr.proof.search import InCircuit, InDiagram, Search, Test
from ivr.proof.walk import Walk
from ivr.triage.budget import TooLarge, at_most
from ivr.triage.by_diagram import ByDiagram
from ivr.triage.conditions import NEVER, SORTING, STATED
from ivr.triage.facts import NO, YES, Facts
from ivr.triage.lists import Lists
from ivr.triage.outcome import Outcome, Verdict
from ivr.triage.rules import Rules
from ivr.triage.variables import Variables

STAGES = RULES, CALLS, LISTS = "rules", "calls", "lists"
# The limit on each part of the proof of one level, which takes about two seconds to reach.
MAX_STEPS = 600_000


class Proof(NamedTuple):
    level: int
    facts: int
    age_bands: int
    combinations: int
    """Of answers, with unsure as one more value of each fact."""
    walked: bool
    """Whether every call was walked. If not, a sample was played."""
    lengths: Lengths | None
    """None when the calls were not counted, or one can go on for ever."""
    breaches: tuple[Breach, ...]
    """At most one for each property."""


class Failure(NamedTuple):
    """A patient for whom a property fails, and how to know it at the end of a call."""

    of: str
    detail: str
    patient: Facts
    facts: Sequence[str]
    shown_by: Callable[[Facts, Outcome], bool]


def prove(
    rules: Rules, level: int, lists: Lists | None = None, begin: Callable[[str], None] = lambda stage: None
) -> Proof:
    """`begin` is told of each of the STAGES. Raises TooLarge if the proof cannot be made."""
    begin(RULES)
    variables, failures = _failures(rules, level, promises(level))
    with at_most(4 * MAX_STEPS):
        breaches = [_call_that_shows(failure, rules, level, variables.ages) for failure in failures]
    begin(CALLS)
    try:
        with at_most(MAX_STEPS):
            walk = Walk(rules, level, variables.ages)
            measured, in_calls = _walk_every_call(walk)
        walked = True
    except TooLarge:
        walked, measured, in_calls = False, None, list(sample_calls(rules, level))
    begin(LISTS)
    if lists and not any(breach.of == ENDS for breach in in_calls):
        in_calls += list_breaches(rules, level, lists)
        measured = None if in_calls else measured and _lengths_with(lists, walk)
    ordered = sorted([*breaches, *in_calls], key=lambda each: len(each.facts))
    shortest = [next((each for each in ordered if each.of == name), None) for name in PROPERTIES]
    sizes = dict.fromkeys(rules.screen.facts, 3)
    for name, values in zip(variables.names, variables.values, strict=True):
        sizes[name.removeprefix(STATED)] = len(values) + 1
    del sizes[SORTING]
    covered = len(sizes), len(variables.ages), prod(sizes.values())
    return Proof(level, *covered, walked, measured, tuple(filter(None, shortest)))


def _failures(rules: Rules, level: int, made: Sequence[Promise]) -> tuple[Variables, list[Failure]]:
    def found_by(search: Search) -> tuple[Variables, list[Failure]]:
        every = (*made, *_response_promises(search, rules, level))
        return search.variables, [*_broken(search, every), *_age_inversions(search, rules, level)]

    needs = [promise.needs for promise in made]
    if isinstance(rules.engine(level), ByDiagram):
        with suppress(TooLarge), at_most(MAX_STEPS):
            return found_by(InDiagram(rules, level, needs))
    return found_by(InCircuit(rules, level, needs))


def _response_promises(search: Search, rules: Rules, level: int) -> list[Promise]:
    """The bar is the highest priority that any patient gets who is not an emergency."""
    priorities = {
        verdict.priority for verdict in rules.engine(level).verdicts() if verdict.priority is not None
    }
    given = [each for each in priorities if search.getting(has_priority(each), NEVER) is not None]
    return [response_promise(max(given))] if given else []


def _broken(search: Search, made: Sequence[Promise]) -> Iterator[Failure]:
    for promise in made:
        if (patient := search.getting(promise.about, promise.needs, asking=promise.while_asking)) is not None:

            def shown_by(facts: Facts, outcome: Outcome, promise: Promise = promise) -> bool:
                return promise.about(_verdict(outcome)) and not promise.holds_for(facts)

            yield Failure(promise.keeps, promise.broken, patient, promise.facts(), shown_by)


def _age_inversions(search: Search, rules: Rules, level: int) -> Iterator[Failure]:
    """This is what a comparison written the wrong way round looks like, wherever the threshold is."""
    for band, age in enumerate(search.variables.ages):
        for lesser in LESSER if age > ADULT else ():
            if (patient := search.getting_from(lesser, band)) is not None:

                def shown_by(facts: Facts, outcome: Outcome, age: int = age, lesser: Test = lesser) -> bool:
                    if facts.get("age") != age or not lesser(_verdict(outcome)):
                        return False
                    plain = {fact: plain_answer(rules, fact) for fact in rules.variables.facts}
                    younger = {**plain, **facts, "age": age - 1}
                    return not lesser(_verdict(rules.decide(younger, level)))

                detail = f"a patient of {age} gets less than one of {age - 1}"
                yield Failure(OLDER, detail, patient, ["age"], shown_by)


def _verdict(outcome: Outcome) -> Verdict:
    return Verdict(outcome.route, outcome.urgency, outcome.disposition, priority=outcome.priority)


def _call_that_shows(failure: Failure, rules: Rules, level: int, ages: Sequence[int]) -> Breach:
    """The caller volunteers as little as possible. It is the shortest such call if all can be walked."""
    # What is never asked is volunteered, or else left out.
    found = {name: value for name, value in failure.patient.items() if name != SORTING}
    unasked = {name for name in found if name.startswith(STATED) or not rules.facts[name].asked}
    stated = {
        name.removeprefix(STATED): found[name] for name in found if name in unasked and found[name] != NO
    }
    patient = {name: value for name, value in found.items() if name not in unasked} | stated
    affirmed = {fact: value for fact, value in patient.items() if value == YES} | stated
    for volunteered in (stated, affirmed, patient):
        try:
            for ending in Walk(rules, level, ages, failure.facts).endings(volunteered):
                if failure.shown_by(ending.facts, rules.decide(ending.facts, level)):
                    return Breach(failure.of, failure.detail, ending.facts, ending.asked, shortest=True)
        except TooLarge:
            facts, asked, _ = play(rules, level, patient, volunteered)
            if failure.shown_by(facts, rules.decide(facts, level)):
                return Breach(failure.of, failure.detail, facts, asked)
    return Breach(failure.of, failure.detail, patient, ())


def _walk_every_call(walk: Walk) -> tuple[Lengths | None, list[Breach]]:
    start, checks = walk.start({}), CallChecks(walk)
    leads_to: dict[Hashable, list[Hashable]] = {}
    breaches: dict[str, Breach] = {}
    for step in walk.steps(start):
        leads_to[step.moment.state] = [after.state for after in step.after]
        for breach in checks.breaches(step):
            breaches.setdefault(breach.of, breach._replace(shortest=True))
    try:
        return lengths(start.state, leads_to), list(breaches.values())
    except CycleError:
        breaches.setdefault(ENDS, Breach(ENDS, "the questions go round in a circle", {}, ()))
        return None, list(breaches.values())


def _lengths_with(lists: Lists, walk: Walk) -> Lengths | None:
    with suppress(TooLarge), at_most(MAX_STEPS):
        return list_lengths(walk, lists)
    return None
