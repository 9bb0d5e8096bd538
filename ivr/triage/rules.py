"""A profile's rules: the outcome for a set of facts, and the question to ask next."""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache, reduce
from itertools import chain
from operator import and_
from typing import NamedTuple

from ivr.triage.catalogue import Catalogue
from ivr.triage.caution import Caution, WorstCase
from ivr.triage.conditions import STATED
from ivr.triage.diagram import Node, combine, results, settle
from ivr.triage.facts import NO, Facts
from ivr.triage.outcome import (
    DISPATCHER,
    EMERGENCY,
    INFORMATION,
    ROUTES,
    URGENCIES,
    Outcome,
    Verdict,
    caution_of,
)
from ivr.triage.reasons import Reading, explain, read, rows_that_fit
from ivr.triage.screen import Screen
from ivr.triage.tables import Row, Table, compile_tables, fact_atoms
from ivr.triage.variables import OPENING, Answers, Variables

REMEMBERED = 8192


class Progress(NamedTuple):
    """How far the answers have got: whatever else is said, the route and urgency will be at least these."""

    question: str | None
    """What could still change the outcome. An emergency is transferred without waiting for it."""
    route: str
    urgency: str


class Rules:
    def __init__(
        self,
        facts: Catalogue,
        tables: Sequence[Table],
        screen: Screen,
        labels: Mapping[str, str],
        order: Sequence[str] = (),
    ) -> None:
        """`labels` gives each code's label, the most serious code first."""
        self.facts = facts
        self.tables = tuple(tables)
        self.conditions = [row.when for table in tables for row in table.rows]
        self.screen = screen
        self.labels = labels
        self.variables = Variables(facts, fact_atoms(self.conditions), order)
        self.caution = Caution(list(labels))
        self.compiled = cache(lambda level: compile_tables(self.tables, self.variables, level))
        self._worst_case = cache(lambda level: WorstCase(self.diagram(level), self.caution))
        self._step = lru_cache(REMEMBERED)(self._answer)
        self._open_question = lru_cache(REMEMBERED)(self._choose)

    def diagram(self, level: int) -> Node:
        return self.compiled(level)[0]

    def verdicts(self, level: int) -> set[Verdict]:
        """Every verdict, with those in which doubt joins one row's route to another's urgency."""
        plain = results(self.diagram(level))
        return {self.caution.worse(one, other) for one in plain for other in plain}

    def questions(self, level: int) -> list[str]:
        """Every fact that a call can ask about."""
        support = self.diagram(level).support
        deciding = [name for name, number in self.variables.numbers.items() if support >> number & 1]
        names = dict.fromkeys([*OPENING, *deciding, *self.screen.facts])
        return [name for name in names if not name.startswith(STATED)]

    def decide(self, facts: Facts, level: int) -> Outcome:
        """The outcome, taking each unsure answer and each missing one that matters at its worst."""
        verdict, reading = self._read(facts, level)
        screen = (
            None if verdict.disposition == INFORMATION else self.screen.result(reading.facts, verdict.code)
        )
        labelled = verdict._replace(code=self.labels[verdict.code]) if verdict.code else verdict
        return Outcome(*labelled, screen, *explain(reading, self.compiled(level)[1], self.variables, level))

    def deciding_rows(self, facts: Facts, level: int) -> list[Row]:
        fitting = rows_that_fit(self.compiled(level)[1], self._read(facts, level)[1].positions)
        return [row for row in fitting if row.changes[level]]

    def _read(self, facts: Facts, level: int) -> tuple[Verdict, Reading]:
        facts = self.facts.with_implied(facts)
        variables, search = self.variables, self._worst_case(level)
        positions = variables.positions(facts)
        worst = search.given(positions)
        if worst.verdict.urgency == EMERGENCY and any(variables.facts[n] not in facts for n in worst.assumed):
            # If what was said is an emergency already, that is the one to report.
            denied = dict.fromkeys(self.facts.yes_no, NO)
            if (plain := search.given(variables.positions({**denied, **facts}))).verdict.urgency == EMERGENCY:
                worst = plain
        return worst.verdict, read(facts, positions, worst.assumed, self.diagram(level))

    def remaining(self, facts: Facts, level: int) -> Node:
        """The verdict as a function of the questions not yet answered."""
        return self.narrow(self.diagram(level), self.variables.answers(self.facts.with_implied(facts)))

    def open_facts(self, facts: Facts, level: int) -> list[str]:
        """The facts not yet known that could change the outcome or the screen."""
        facts = self.facts.with_implied(facts)
        support = self.remaining(facts, level).support
        deciding = [name for name, number in self.variables.numbers.items() if support >> number & 1]
        screening = self.screen.facts if self.screen.question(facts) else ()
        return [name for name in dict.fromkeys([*deciding, *screening]) if name not in facts]

    def never_gets_less(self, one: Facts, other: Facts, level: int) -> bool:
        """Whether one set of facts is treated at least as cautiously as the other, whatever else is said."""
        ahead = self.remaining(one, level)
        return combine(self.caution.worse, ahead, self.remaining(other, level)) is ahead

    def narrow(self, node: Node, answers: Answers) -> Node:
        # One answer at a time, so that each turn of a call reuses the work of the turns before it.
        for variable, answer in answers.items():
            if node.support >> variable & 1:
                node = self._step(node, variable, answer)
        return node

    def _answer(self, node: Node, variable: int, answer: int | None) -> Node:
        return settle(node, {variable: answer}, self.caution.worse)

    def progress(self, facts: Facts, level: int) -> Progress:
        facts = self.facts.with_implied(facts)
        node = self.remaining(facts, level)
        progress = self._open_question(node)
        if facts.get("complaint") == "question" and facts.get("anyone_ill") == NO:
            return progress
        opening = (fact for fact in OPENING if fact != "anyone_ill" or facts.get("complaint") == "question")
        question = next((fact for fact in opening if fact not in facts), progress.question)
        return progress._replace(question=question or self.screen.question(facts, node.value.code))

    def _choose(self, node: Node) -> Progress:
        outlook = _outlook(node)
        route, urgency = ROUTES[outlook.route], URGENCIES[outlook.urgency]
        if not node.branches:
            return Progress(None, route, urgency)
        chosen = node.variable
        if outlook.emergency_possible:
            unanswered = [number for number in self.variables.yes_no if node.support >> number & 1]
            # First what would show an emergency; then, if a dispatcher is certain, what would end the matter.
            showing = (number for number in unanswered if outlook.showing >> number & 1)
            ending = (n for n in unanswered if route == DISPATCHER and _no_ends_it(node, n))
            chosen = next(chain(showing, ending), chosen)
        return Progress(self.variables.names[chosen], route, urgency)


class Outlook(NamedTuple):
    """What lies below a node: the least route and urgency, by number, and the emergencies."""

    route: int
    urgency: int
    emergency_possible: bool
    showing: int
    """A bit for each variable whose yes makes an emergency, whatever the other answers."""


@lru_cache(REMEMBERED)
def _outlook(node: Node) -> Outlook:
    if not node.branches:
        emergency = node.value.urgency == EMERGENCY
        return Outlook(*caution_of(node.value), emergency, -1 if emergency else 0)
    routes, urgencies, possible, showing = zip(*map(_outlook, node.branches), strict=True)
    own = (URGENCIES[urgencies[0]] == EMERGENCY) << node.variable
    return Outlook(min(routes), min(urgencies), any(possible), reduce(and_, showing) | own)


def _no_ends_it(root: Node, variable: int) -> bool:
    """Whether a no to this leaves one verdict."""
    seen, waiting, verdicts = {root}, [root], 0
    while waiting and verdicts < 2:
        node = waiting.pop()
        verdicts += not node.branches
        for branch in node.branches[1:] if node.variable == variable else node.branches:
            if branch not in seen:
                seen.add(branch)
                waiting.append(branch)
    return verdicts == 1
