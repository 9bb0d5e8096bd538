"""Every call that the line can have, shortest first, by asking `progress` as the phone does."""

from collections import deque
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cache, reduce
from itertools import repeat
from typing import NamedTuple

from ivr.triage.budget import TooLarge, spend
from ivr.triage.by_diagram import ByDiagram
from ivr.triage.conditions import STATED, has_no_patient
from ivr.triage.diagram import LEAF, Node, fork, leaf
from ivr.triage.facts import UNSURE, Facts
from ivr.triage.outcome import EMERGENCY, POSITIVE
from ivr.triage.rules import Rules
from ivr.triage.variables import OPENING, Answers

_OF_ENQUIRY = ("purpose", "anyone_ill")


class Moment(NamedTuple):
    """A point in a call."""

    facts: Facts
    asked: tuple[str, ...]
    question: str | None
    """None when the call is over: there is nothing to ask, or it is an emergency."""
    ahead: Node
    """The verdict as a function of all that the call can still ask."""
    on_phone: Node
    """The verdict as the phone has it, where a fact that was not stated is no."""
    state: Hashable
    """Calls in the same state go on alike."""


class Step(NamedTuple):
    moment: Moment
    after: list[Moment]
    """Where each answer leads."""


class Walk:
    """Raises TooLarge if the rules have no diagram, or once the budget that it runs under is spent."""

    def __init__(
        self, rules: Rules, level: int, ages: Sequence[int] = (), watched: Sequence[str] = ()
    ) -> None:
        """Calls that differ in a `watched` fact are kept apart, even where the rules treat them alike."""
        if not isinstance(engine := rules.engine(level), ByDiagram):
            raise TooLarge
        self.rules, self.level, self.engine = rules, level, engine
        self._ages, self._watched = ages or rules.variables.ages, watched
        # Calls share most of their diagrams, so the work on each part of one is done once for them all.
        self._step, self._worse = cache(self._answered), cache(self._worse_of)
        numbers = rules.variables.numbers
        # A `stated:` variable stays no unless its fact is asked, which needs that fact's bit in the diagram.
        # The opening and the screen are left out, because they are asked whatever the diagram says.
        self._stated = {
            number: 1 << numbers[fact] if fact in numbers else 0
            for name, number in numbers.items()
            if (fact := name.removeprefix(STATED)) != name and fact not in (*OPENING, *rules.screen.facts)
        }

    def narrow(self, node: Node, answers: Answers) -> Node:
        for variable, answer in answers.items():
            if node.support >> variable & 1:
                node = self._step(node, variable, answer)
        return node

    def _answered(self, node: Node, variable: int, answer: int | None) -> Node:
        if not node.support >> variable & 1:
            return node
        if node.variable != variable:
            return fork(node.variable, tuple([self._step(each, variable, answer) for each in node.branches]))
        return reduce(self._worse, node.branches) if answer is None else node.branches[answer]

    def _worse_of(self, one: Node, other: Node) -> Node:
        if one is other:
            return one
        if (first := min(one.variable, other.variable)) == LEAF:
            return leaf(self.rules.caution.worse(one.value, other.value))
        ways = [each.branches if each.variable == first else repeat(each) for each in (one, other)]
        return fork(first, tuple(map(self._worse, *ways)))

    def start(self, volunteered: Facts) -> Moment:
        variables = self.rules.variables
        # No question changes the sorting switch, or a number that is never asked.
        for_good = {
            number: answer
            for number, answer in variables.answers(volunteered).items()
            if number in variables.unasked and not variables.names[number].startswith(STATED)
        }
        return self._moment(volunteered, (), self.narrow(self.engine.root, for_good), volunteered)

    def after(self, moment: Moment, learnt: Facts) -> Moment:
        return self._moment({**moment.facts, **learnt}, (*moment.asked, *learnt), moment.ahead, learnt)

    def answers(self, _moment: Moment, question: str) -> Sequence[Facts]:
        """Each answer to a single question, with unsure last."""
        values = self._ages if question == "age" else self.rules.variables.values_of(question)
        return [{question: value} for value in (*values, UNSURE)]

    def steps(
        self, start: Moment, answers: Callable[[Moment, str], Sequence[Facts]] | None = None
    ) -> Iterator[Step]:
        """Each state that asks a question, once."""
        seen, waiting = {start.state}, deque([start])
        while waiting:
            moment = waiting.popleft()
            if moment.question is None:
                continue
            following = [
                self.after(moment, each) for each in (answers or self.answers)(moment, moment.question)
            ]
            yield Step(moment, following)
            for after in following:
                if after.state not in seen:
                    seen.add(after.state)
                    waiting.append(after)

    def endings(self, volunteered: Facts) -> Iterator[Moment]:
        start = self.start(volunteered)
        if start.question is None:
            yield start
        for step in self.steps(start):
            yield from (after for after in step.after if after.question is None)

    def _moment(self, facts: Facts, asked: tuple[str, ...], before: Node, learnt: Facts) -> Moment:
        rules, known = self.rules, self.rules.facts.with_implied(facts)
        spend(len(known))
        # If this raises, the phone would leave the call to the solver, whose states cannot be merged.
        on_phone = self.engine.remaining(rules.variables.answers(known))
        progress = rules.progress(facts, self.level)
        question = None if progress.urgency == EMERGENCY else progress.question
        ahead = self.narrow(before, rules.variables.said(rules.facts.with_implied(learnt)))
        never_asked: Answers = {number: 1 for number, bit in self._stated.items() if not ahead.support & bit}
        ahead = self.narrow(ahead, never_asked)
        # `progress` reads these besides the diagram.
        screened = rules.screen.result(known) == POSITIVE or tuple(f in known for f in rules.screen.facts)
        enquiry = known.get("complaint") == "question"
        unopened = tuple(
            fact for fact in OPENING if fact not in known and (enquiry or fact not in _OF_ENQUIRY)
        )
        state = (question, ahead, screened, unopened, has_no_patient(known), *map(known.get, self._watched))
        return Moment(facts, asked, question, ahead, on_phone, state)
