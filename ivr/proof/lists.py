"""The proof that a patient gets the same route and urgency with lists as without.

A call goes on until no other answer could change its verdict, so the order of its questions does not matter,
with one exception: a `stated` rule counts a fact only if the call brought it out. So the proof works out, for
every patient, which of those facts each kind of call brings out, and compares the verdicts where they differ.
"""

from collections import deque
from collections.abc import Iterator, Sequence
from functools import cache, partial, reduce
from itertools import chain, combinations
from operator import methodcaller, or_
from typing import NamedTuple

from ivr.proof.calls import Breach, Lengths, lengths
from ivr.proof.patients import NOBODY, liked, plainest
from ivr.proof.play import plain_answer, play
from ivr.proof.promises import LISTS
from ivr.proof.walk import Moment, Walk
from ivr.triage.conditions import STATED
from ivr.triage.diagram import Node, combine, convert, either, fork, leaf, results
from ivr.triage.facts import NO, UNSURE, YES, Facts
from ivr.triage.lists import Lists, list_for
from ivr.triage.outcome import Outcome, Verdict, caution_of

Stated = frozenset[tuple[str, object]]
"""The facts of `stated` rules that a call brings out as yes or unsure, each with its value."""

NO_SUCH_CALL = leaf(frozenset())
NOTHING_MORE = leaf(frozenset([frozenset()]))


class Way(NamedTuple):
    """One way for a call to go on."""

    learnt: Facts
    by_list: str | None = None


def list_lengths(walk: Walk, lists: Lists) -> Lengths:
    """Each list counts as one question, answered with a no or by naming one item."""

    def answers(moment: Moment, question: str) -> Sequence[Facts]:
        if not (found := list_for(question, lists, walk.rules, moment.facts, walk.level)):
            return walk.answers(moment, question)
        return [dict.fromkeys(found[1], NO), *({item: YES} for item in found[1])]

    start = walk.start({})
    steps = walk.steps(start, answers)
    return lengths(start.state, {step.moment.state: [each.state for each in step.after] for step in steps})


class ListProof:
    def __init__(self, walk: Walk, lists: Lists) -> None:
        self.walk, self.lists = walk, lists
        self.variables = variables = walk.rules.variables
        self._stated = {
            n.removeprefix(STATED): at for n, at in variables.numbers.items() if n.startswith(STATED)
        }
        self._stated_bits = sum(1 << number for number in self._stated.values())
        # Patients are told apart by the rules' variables, then the screen's, with unsure as a further value.
        self._names = list(dict.fromkeys([*variables.names, *walk.rules.screen.facts]))
        self._who = cache(self._who_has)
        self._differ_among = cache(self._find_among)

    def breach(self) -> Breach | None:
        without, with_lists = (self._brought_out(lists) for lists in ({}, self.lists))
        pairs = combine(
            lambda ones, others: frozenset((a, b) for a in ones for b in others if a != b),
            without,
            with_lists,
        )
        for pair in sorted(frozenset().union(*results(pairs)), key=_simplest_first):
            group = convert(methodcaller("issuperset", [pair]), pairs)
            if (patient := self._differ_among(group, *map(self._verdicts_with, pair))) is not None:
                return self._shown_by(patient)
        return None

    def _ways(self, moment: Moment, lists: Lists) -> Iterator[Way]:
        """A bare yes, an unsure or a miss leads to the single question, so that is always one of the ways."""
        question = str(moment.question)
        yield from map(Way, self.walk.answers(moment, question))
        for name, listed in lists.items():
            found = list_for(question, {name: listed}, self.walk.rules, moment.facts, self.walk.level)
            items = found[1] if found else []
            for some in chain(*(combinations(items, count + 1) for count in range(len(items)))):
                yield Way(dict.fromkeys(some, YES), name)
                # A call may leave out items to keep the list short.
                if len(some) > 1 and question in some:
                    yield Way(dict.fromkeys(some, NO), name)

    def _may_bring_out_more(self, moment: Moment) -> bool:
        return moment.question is not None and bool(moment.ahead.support & self._stated_bits)

    def _brought_out(self, lists: Lists) -> Node:
        """For every patient, what each of their possible calls brings out: a diagram of sets of Stated."""
        walk, implied = self.walk, self.walk.rules.facts.with_implied
        done: dict[object, Node] = {}

        def visit(moment: Moment) -> Node:
            if not self._may_bring_out_more(moment):
                return NOTHING_MORE
            if moment.state not in done:
                ways = (follow(moment, way) for way in self._ways(moment, lists))
                done[moment.state] = reduce(partial(combine, or_), ways)
            return done[moment.state]

        def follow(moment: Moment, way: Way) -> Node:
            later = visit(walk.after(moment, way.learnt))
            learnt = implied(way.learnt).items()
            if now := {(fact, value) for fact, value in learnt if fact in self._stated and value != NO}:
                later = convert(lambda calls: frozenset(stated | now for stated in calls), later)
            for fact, value in way.learnt.items():
                later = either(self._who(fact, value), later, NO_SUCH_CALL)
            return later

        return visit(walk.start({}))

    def _who_has(self, fact: str, value: object) -> Node:
        values = (*self.variables.values_of(fact), UNSURE)
        return fork(self._names.index(fact), tuple(leaf(each == value) for each in values))

    def _verdicts_with(self, stated: Stated) -> Node:
        said = {self._stated[fact]: 0 if value == YES else None for fact, value in stated}
        return self.walk.narrow(self.walk.engine.root, dict.fromkeys(self._stated.values(), 1) | said)

    def _find_among(self, group: Node, one: Node, other: Node) -> Facts | None:
        """A member of the group to whom two diagrams of verdicts give a different route or urgency."""
        if group is NOBODY or one is other:
            return None
        if not group.branches:
            differing = combine(_differ, one, other)
            return None if differing is NOBODY else plainest(differing, self.variables)
        fact = self._names[group.variable]
        values = self.variables.values_of(fact)
        for position in (*liked(fact, values), None):
            narrowed = (self.walk.narrow(each, {group.variable: position}) for each in (one, other))
            branch = group.branches[-1 if position is None else position]
            if (rest := self._differ_among(branch, *narrowed)) is not None:
                return {fact: UNSURE if position is None else values[position], **rest}
        return None

    def _shown_by(self, patient: Facts) -> Breach:
        """The patient's two calls. The blame goes to one list if that is enough to make them differ."""
        rules, level = self.walk.rules, self.walk.level
        patient = {fact: patient.get(fact, plain_answer(rules, fact)) for fact in self._names}
        single = play(rules, level, patient, {}).facts
        usual = rules.decide(single, level)
        suspects = (*({name: items} for name, items in self.lists.items()), self.lists)
        ending, used = next(
            (ending, used)
            for lists in suspects
            for ending, used in self._endings(patient, lists)
            if _differ(rules.decide(ending.facts, level), usual)
        )
        detail = f"the list {' with '.join(map(repr, used))} changes a patient's route or urgency"
        return Breach(LISTS, detail, ending.facts, ending.asked, lists=used, without_lists=single)

    def _endings(self, patient: Facts, lists: Lists) -> Iterator[tuple[Moment, tuple[str, ...]]]:
        """Each way for this patient's call to end, with the lists that it asked."""
        waiting: deque[tuple[Moment, tuple[str, ...]]] = deque([(self.walk.start({}), ())])
        seen = set()
        while waiting:
            moment, used = waiting.popleft()
            if moment.question is None:
                yield moment, tuple(dict.fromkeys(used))
            elif moment.state not in seen:
                seen.add(moment.state)
                for learnt, by_list in self._ways(moment, lists if self._may_bring_out_more(moment) else {}):
                    if learnt.items() <= patient.items():
                        waiting.append(
                            (self.walk.after(moment, learnt), (*used, by_list) if by_list else used)
                        )


def _differ(one: Verdict | Outcome, other: Verdict | Outcome) -> bool:
    return caution_of(one) != caution_of(other)


def _simplest_first(pair: tuple[Stated, Stated]) -> tuple[int, list[list[tuple[str, str]]]]:
    unsure = sum(value == UNSURE for stated in pair for _, value in stated)
    return sum(map(len, pair)) + unsure, [
        sorted((fact, str(value)) for fact, value in stated) for stated in pair
    ]
