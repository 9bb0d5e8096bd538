"""A profile's rules: the outcome for a set of facts, and the question to ask next."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import cache, partial
from typing import NamedTuple, TypeVar

from ivr.triage.budget import TooLarge
from ivr.triage.by_diagram import ByDiagram
from ivr.triage.by_solver import BySolver
from ivr.triage.catalogue import Catalogue
from ivr.triage.caution import Caution
from ivr.triage.conditions import Sorted, atoms, has_no_patient
from ivr.triage.engine import Engine
from ivr.triage.facts import NO, Facts
from ivr.triage.outcome import DISPATCHER, EMERGENCY, INFORMATION, POSITIVE, URGENT, Outcome, Verdict
from ivr.triage.reasons import Reading, explain
from ivr.triage.screen import Screen
from ivr.triage.tables import Row, Table, fact_atoms
from ivr.triage.variables import LAST_QUESTION, OPENING, Answers, Variables

# The work that a level's diagram may take before the solver is used instead. The shipped ones take a tenth.
MAX_STEPS = 150_000
# A diagram is read by recursion, a level for each variable, so a deeper one could fail in mid-call.
MAX_VARIABLES = 200
# With more facts of its own than this, a diagram so seldom fits that trying only delays the start.
MAX_OWN_FOR_DIAGRAM = 50

_OPENING_FOR_A_PATIENT = ("life_threat", "complaint", "caller", "age")

T = TypeVar("T")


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
        max_steps: int = MAX_STEPS,
    ) -> None:
        """`labels` gives each code's label, the most serious code first."""
        self.facts = facts
        self.tables = tuple(tables)
        self.conditions = [row.when for table in tables for row in table.rows]
        self.screen = screen
        self.labels = labels
        gravest_first = sorted((row for table in tables for row in table.rows), key=_mildness)
        sorting = (when for when in self.conditions if any(isinstance(each, Sorted) for each in atoms(when)))
        self.variables = Variables(
            facts,
            fact_atoms(row.when for row in gravest_first),
            order,
            {each.name for each in fact_atoms(sorting)},
        )
        self.caution = Caution(list(labels))
        self.max_steps = max_steps
        self.engine = cache(self._engine)
        self.questions = cache(self._questions)
        self._solver = cache(partial(BySolver, self.tables, self.variables, self.caution))

    def _engine(self, level: int) -> Engine:
        # The levels are much alike, so if the highest has no diagram, time is not spent on the others.
        highest = max(
            (each for table in self.tables for row in table.rows for each in row.changes), default=level
        )
        worth_trying = level >= highest or isinstance(self.engine(highest), ByDiagram)
        is_small = len(self.variables.names) <= MAX_VARIABLES and len(self.facts.own) <= MAX_OWN_FOR_DIAGRAM
        if worth_trying and is_small:
            with suppress(TooLarge):
                return ByDiagram(self.tables, self.variables, self.caution, level, self.max_steps)
        return self._solver(level)

    def _ask(self, level: int, question: Callable[[Engine], T]) -> T:
        """Unsure answers can make even a small diagram too large, and then the solver takes the call."""
        try:
            return question(self.engine(level))
        except TooLarge:
            return question(self._solver(level))

    def verdicts(self, level: int) -> set[Verdict]:
        """Every verdict, with those in which doubt joins one row's route to another's urgency."""
        plain = self.engine(level).verdicts()
        return {self.caution.worse(one, other) for one in plain for other in plain}

    def _questions(self, *levels: int) -> list[str]:
        """Every fact that a call can ask about at any of these levels."""
        found: dict[str, None] = {}
        for level in levels:
            numbers, unasked = self.variables.numbers, self.variables.unasked
            others = [name for name in numbers if name not in found and numbers[name] not in unasked]
            found |= dict.fromkeys([*OPENING, *self._mattering({}, level, others), *self.screen.facts])
        return list(found)

    def decide(self, facts: Facts, level: int) -> Outcome:
        """The outcome, taking each unsure answer and each missing one that matters at its worst."""
        verdict, reading = self._read(facts, level)
        screen: str | None = self.screen.result(reading.facts, verdict.code)
        # A call with no new patient is not screened, but a crew that is on its way must hear of a fever.
        is_unscreened = has_no_patient(facts) and verdict.urgency != EMERGENCY and screen != POSITIVE
        if is_unscreened or verdict.disposition == INFORMATION:
            screen = None
        labelled = verdict._replace(code=self.labels[verdict.code]) if verdict.code else verdict
        return Outcome(*labelled, screen, *explain(reading, self.variables, level))

    def deciding_rows(self, facts: Facts, level: int) -> list[Row]:
        return [row for row in self._read(facts, level)[1].rows if row.changes[level]]

    def _read(self, facts: Facts, level: int) -> tuple[Verdict, Reading]:
        facts = self.facts.with_implied(facts)
        variables, engine = self.variables, self.engine(level)
        positions = variables.positions(facts)
        worst = engine.worst(positions)
        if worst.verdict.urgency == EMERGENCY and any(variables.facts[n] not in facts for n in worst.assumed):
            # If what was said is an emergency already, that is the one to report.
            denied = dict.fromkeys(self.facts.yes_no, NO)
            if (plain := engine.worst(variables.positions({**denied, **facts}))).verdict.urgency == EMERGENCY:
                worst = plain
        assumed = engine.assume(positions, worst.assumed) if worst.assumed else []
        return worst.verdict, Reading(facts, positions, assumed, engine.rows(positions))

    def progress(self, facts: Facts, level: int) -> Progress:
        facts = self.facts.with_implied(facts)
        answers = self.variables.answers(facts)
        variable, route, urgency, code = self._ask(level, lambda engine: engine.ahead(answers))
        question = None if variable is None else self.variables.names[variable]
        return Progress(self._in_turn(question, facts, code), route, urgency)

    def _in_turn(self, question: str | None, facts: Facts, code: str | None) -> str | None:
        """The opening comes before what the rules want to know, and the screen before the last question."""
        if has_no_patient(facts):
            opening: Sequence[str] = ("life_threat", "purpose")
        else:
            opening = OPENING if facts.get("complaint") == "question" else _OPENING_FOR_A_PATIENT
            if question in (None, LAST_QUESTION):
                question = self.screen.question(facts, code) or question
        return next((fact for fact in opening if fact not in facts), question)

    def is_settled(self, facts: Facts, level: int) -> bool:
        """Whether no further answer can change the verdict, except by sorting out an emergency."""
        answers = self.variables.answers(self.facts.with_implied(facts), sorting=False)
        return self._ask(level, lambda engine: engine.ahead(answers)).variable is None

    def open_facts(self, facts: Facts, level: int, among: Sequence[str] | None = None) -> list[str]:
        """The facts not yet known that could change the outcome or the screen."""
        facts = self.facts.with_implied(facts)
        among = [*self.variables.names, *self.screen.facts] if among is None else among
        deciding = self._mattering(self.variables.answers(facts), level, among)
        is_screening = self.screen.question(facts) and not has_no_patient(facts)
        screening = [name for name in self.screen.facts if name in among] if is_screening else []
        return [name for name in dict.fromkeys([*deciding, *screening]) if name not in facts]

    def same_routes(self, one: Facts, other: Facts, level: int) -> bool:
        """Whether two sets of facts get the same route, whatever else is said."""
        return self._ask(level, lambda engine: engine.same_routes(self._answers(one), self._answers(other)))

    def never_gets_less(self, one: Facts, other: Facts, level: int) -> bool:
        """Whether one set of facts is treated at least as cautiously as the other, whatever else is said."""
        return self._ask(level, lambda engine: engine.never_less(self._answers(one), self._answers(other)))

    def _answers(self, facts: Facts) -> Answers:
        return self.variables.answers(self.facts.with_implied(facts))

    def _mattering(self, answers: Answers, level: int, among: Sequence[str]) -> list[str]:
        numbers = [self.variables.numbers[name] for name in among if name in self.variables.numbers]
        mattering = self._ask(level, lambda engine: list(engine.mattering(answers, numbers)))
        return [self.variables.names[number] for number in mattering]


def _mildness(row: Row) -> int:
    """What would be an emergency is asked first, then what needs a person at once, then the rest."""
    results = {change.get(field) for change in row.changes.values() for field in ("route", "urgency")}
    return 0 if EMERGENCY in results else 1 if results & {DISPATCHER, URGENT} else 2
