"""Every call that the line can have, shortest first, by asking `progress` as the phone does."""

from collections import deque
from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from ivr.triage.conditions import STATED
from ivr.triage.diagram import Node
from ivr.triage.facts import NO, UNSURE, YES, Facts, Value
from ivr.triage.outcome import EMERGENCY, POSITIVE
from ivr.triage.rules import Rules
from ivr.triage.variables import OPENING


class Moment(NamedTuple):
    """A point in a call."""

    facts: Facts
    asked: tuple[str, ...]
    question: str | None
    """None when the call is over: there is nothing to ask, or it is an emergency."""
    ahead: Node
    """The verdict as a function of all that the call can still ask."""
    state: Hashable
    """Calls in the same state go on alike."""


class Step(NamedTuple):
    moment: Moment
    answers: dict[Value, Moment]


class Walk:
    def __init__(self, rules: Rules, level: int, ages: Sequence[int], watched: Sequence[str] = ()) -> None:
        """Calls that differ in a `watched` fact are kept apart, even where the rules treat them alike."""
        self.rules = rules
        self.level = level
        self.ages = ages
        self.watched = watched
        numbers = rules.variables.numbers
        # Each twin, with the bit of the variable whose question would change it. The screen may ask anyway.
        self._twins = {
            number: 1 << numbers[fact] if fact in numbers else 0
            for name, number in numbers.items()
            if (fact := name.removeprefix(STATED)) != name and fact not in (*OPENING, *rules.screen.facts)
        }

    def start(self, volunteered: Facts) -> Moment:
        return self._moment(volunteered, (), self.rules.diagram(self.level))

    def steps(self, start: Moment) -> Iterator[Step]:
        """Each state that asks a question, once, with where each answer leads."""
        seen, waiting = {start.state}, deque([start])
        while waiting:
            moment = waiting.popleft()
            if (question := moment.question) is None:
                continue
            asked = (*moment.asked, question)
            bands = self.ages if question == "age" else self.rules.variables.bands.get(question)
            values = bands or self.rules.facts[question].choices or (YES, NO)
            answers: dict[Value, Moment] = {
                value: self._moment({**moment.facts, question: value}, asked, moment.ahead)
                for value in (*values, UNSURE)
            }
            yield Step(moment, answers)
            for after in answers.values():
                if after.state not in seen:
                    seen.add(after.state)
                    waiting.append(after)

    def endings(self, volunteered: Facts) -> Iterator[Moment]:
        start = self.start(volunteered)
        if start.question is None:
            yield start
        for step in self.steps(start):
            yield from (after for after in step.answers.values() if after.question is None)

    def _moment(self, facts: Facts, asked: tuple[str, ...], before: Node) -> Moment:
        rules, known = self.rules, self.rules.facts.with_implied(facts)
        progress = rules.progress(facts, self.level)
        question = None if progress.urgency == EMERGENCY else progress.question
        ahead = rules.narrow(before, rules.variables.said(known))
        ahead = rules.narrow(ahead, {twin: 1 for twin, bit in self._twins.items() if not ahead.support & bit})
        # `progress` reads these besides the diagram.
        screened = rules.screen.result(known) == POSITIVE or tuple(f in known for f in rules.screen.facts)
        opened = tuple(fact in known for fact in OPENING if fact != "anyone_ill")
        enquiry = known.get("complaint") == "question" and known.get("anyone_ill") in (None, NO)
        state = (question, ahead, screened, opened, enquiry, *map(known.get, self.watched))
        return Moment(facts, asked, question, ahead, state)
