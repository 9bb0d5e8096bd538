"""What the walk over every call shows: that calls end, when they ask, and how long they are."""

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping
from functools import cache
from graphlib import TopologicalSorter
from itertools import accumulate
from operator import ge
from typing import NamedTuple

from ivr.proof.promises import AT_ONCE, ENDS, LAST, UNSURE_IS_CAUTIOUS, stays_home
from ivr.proof.walk import Moment, Step, Walk
from ivr.triage.conditions import has_no_patient
from ivr.triage.diagram import Node
from ivr.triage.facts import Facts
from ivr.triage.outcome import EMERGENCY, Outcome, Verdict, caution_of
from ivr.triage.variables import LAST_QUESTION


class Breach(NamedTuple):
    """A broken property, with a call that shows it."""

    of: str
    detail: str
    facts: Facts
    asked: tuple[str, ...]
    """The other facts were known without asking."""
    shortest: bool = False
    lists: tuple[str, ...] = ()
    """Those to blame."""
    without_lists: Facts | None = None
    """The same patient's call when no list is asked."""


class Lengths(NamedTuple):
    """Of the different calls, in questions."""

    calls: int
    median: int
    longest: int


class CallChecks:
    def __init__(self, walk: Walk) -> None:
        self.walk = walk
        self._at_least = cache(self._always_at_least)
        self._mildest = cache(self._mildest_way)
        self._certain = cache(self._always_emergency)

    def breaches(self, step: Step) -> Iterator[Breach]:
        moment, rules = step.moment, self.walk.rules
        if moment.question in rules.facts.with_implied(moment.facts):
            yield _breach(ENDS, f"{moment.question} is asked again", moment)
        if self._certain(moment.ahead):
            yield _breach(AT_ONCE, f"{moment.question} is asked when an emergency is certain", moment)
        for after in step.after:
            if not self._at_least(step.after[-1].on_phone, after.on_phone):
                answer = after.facts[str(moment.question)]
                detail = f"{moment.question} unsure can get less than {moment.question} {answer}"
                yield _breach(UNSURE_IS_CAUTIOUS, detail, step.after[-1])
            if after.question is None and not after.on_phone.branches:
                yield from not_asked_last(after.on_phone.value, after.facts, after.asked)
            yield from self._decided_alike(after, after.on_phone)

    def _decided_alike(self, moment: Moment, ahead: Node) -> Iterator[Breach]:
        """Check that `decide` gives at least what the diagram does, since the promises were proved of that.

        The call is finished with the mildest answers, so that no other answer can hide a fault in `decide`.
        """
        mildest, answers = self._mildest(ahead)
        if moment.question is None and ahead.branches and mildest.urgency != EMERGENCY:
            yield _breach(ENDS, "the questions stop while the outcome is still open", moment)
        facts = {**moment.facts, **answers}
        if not as_cautious(self.walk.rules.decide(facts, self.walk.level), mildest):
            yield Breach(
                UNSURE_IS_CAUTIOUS, "the outcome is less cautious than the answers", facts, moment.asked
            )

    def _mildest_way(self, node: Node) -> tuple[Verdict, Facts]:
        if not node.branches:
            return node.value, {}
        variables = self.walk.rules.variables
        ways = zip(variables.values[node.variable], map(self._mildest, node.branches), strict=True)
        value, (verdict, rest) = min(reversed(list(ways)), key=lambda way: caution_of(way[1][0]))
        return verdict, {variables.names[node.variable]: value, **rest}

    def _always_at_least(self, one: Node, other: Node) -> bool:
        if not (one.branches or other.branches):
            return as_cautious(one.value, other.value)
        if one.variable == other.variable:
            return one is other or all(map(self._at_least, one.branches, other.branches))
        if one.variable < other.variable:
            return all(self._at_least(branch, other) for branch in one.branches)
        return all(self._at_least(one, branch) for branch in other.branches)

    def _always_emergency(self, node: Node) -> bool:
        return all(map(self._certain, node.branches)) if node.branches else node.value.urgency == EMERGENCY


def not_asked_last(verdict: Verdict, facts: Facts, asked: tuple[str, ...]) -> Iterator[Breach]:
    """Of a call that is over."""
    if stays_home(verdict) and not has_no_patient(facts) and asked[-1] != LAST_QUESTION:
        detail = f"the patient is left at home, but the last question is {asked[-1]}, not {LAST_QUESTION}"
        yield Breach(LAST, detail, facts, asked)


def as_cautious(one: Verdict | Outcome, other: Verdict | Outcome) -> bool:
    return all(map(ge, caution_of(one), caution_of(other)))


def _breach(of: str, detail: str, moment: Moment) -> Breach:
    return Breach(of, detail, moment.facts, moment.asked)


def lengths(start: Hashable, leads_to: Mapping[Hashable, list[Hashable]]) -> Lengths:
    """Count the paths through the states. Raises graphlib.CycleError if a call can go round for ever."""
    counts: dict[Hashable, Counter[int]] = {}
    for state in TopologicalSorter(leads_to).static_order():
        counts[state] = Counter() if state in leads_to else Counter([0])
        for after in leads_to.get(state, ()):
            counts[state].update({length + 1: calls for length, calls in counts[after].items()})
    ordered, total = sorted(counts[start]), counts[start].total()
    so_far = accumulate(counts[start][length] for length in ordered)
    median = next(length for length, calls in zip(ordered, so_far, strict=True) if 2 * calls >= total)
    return Lengths(total, median, ordered[-1])
