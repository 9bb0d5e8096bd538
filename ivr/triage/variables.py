"""The variables that a profile's rules depend on, numbered in the order in which they are asked."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import repeat

from ivr.triage.catalogue import Catalogue
from ivr.triage.conditions import STATED, Between, Is
from ivr.triage.facts import NO, NUMBER, UNSURE, YES, Facts, Value
from ivr.triage.outcome import SCREENS

OPENING = ("life_threat", "complaint", "anyone_ill", "caller", "age")

# As an index this picks a variable's last value, which for a yes or no is no.
OPEN = -1

Answers = dict[int, int | None]
"""For each answered variable, the number of its value; None for unsure."""


class Variables:
    def __init__(self, catalogue: Catalogue, atoms: Iterable[Is | Between], order: Sequence[str]) -> None:
        self.catalogue = catalogue
        used: dict[str, None] = {}
        starts = {name: {fact.lowest} for name, fact in catalogue.items() if fact.kind == NUMBER}
        for atom in atoms:
            used[atom.name] = None
            if isinstance(atom, Between):
                starts[atom.name] |= {atom.lowest, atom.highest + 1}
        stated = [name for name in used if name.startswith(STATED)]
        self.names = tuple(dict.fromkeys([*stated, *OPENING, *order, *used]))
        self.numbers = {name: number for number, name in enumerate(self.names)}
        # Numbers that no rule tells apart are one value: the lowest of their band.
        self.bands = {
            name: tuple(sorted(start for start in each if start <= catalogue[name].highest))
            for name, each in starts.items()
            if name in self.numbers
        }
        self.ages = self.bands["age"]
        choices: dict[str, tuple[Value, ...]] = {
            **{name: fact.choices for name, fact in catalogue.having("choices").items()},
            **self.bands,
            "screen": SCREENS,
        }
        self.values = tuple(choices.get(name, (YES, NO)) for name in self.names)
        self.yes_no = tuple(number for number, values in enumerate(self.values) if values == (YES, NO))
        self.facts = tuple(name.removeprefix(STATED) for name in self.names)
        self._unstated = {self.numbers[name]: 1 for name in stated}
        self._positions: list[dict[Value | None, int]] = [
            {None: self._unstated.get(number, OPEN), UNSURE: OPEN, **{v: n for n, v in enumerate(values)}}
            for number, values in enumerate(self.values)
        ]
        self._of_fact = {
            fact: [n for n, each in enumerate(self.facts) if each == fact] for fact in self.facts
        }

    def values_of(self, fact: str) -> tuple[Value, ...]:
        """The values that the rules tell apart. A fact that only the screen asks is a yes or no."""
        return self.values[self.numbers[fact]] if fact in self.numbers else (YES, NO)

    def truths(self, atom: Is | Between) -> tuple[int, list[bool]]:
        """The number of the variable that a condition is about, and whether it holds at each value."""
        number = self.numbers[atom.name]
        return number, [atom.holds({atom.name: value}) for value in self.values[number]]

    def positions(self, facts: Facts) -> list[int]:
        """For each variable, the number of its value, or OPEN when it is unsure or missing.

        So is a stored choice that the profile has since dropped.
        """
        positions = list(map(dict.get, self._positions, map(facts.get, self.facts), repeat(OPEN)))
        for name in self.bands:
            if isinstance(number := facts.get(name), int | float):
                positions[self.numbers[name]] = self._band(name, number)
        return positions

    def answers(self, facts: Facts) -> Answers:
        """What was said. A `stated:` variable whose fact was not said is no."""
        return {**self._unstated, **self.said(facts)}

    def said(self, facts: Facts) -> Answers:
        said: Answers = {}
        for fact, value in facts.items():
            for number in self._of_fact.get(fact, ()):
                if fact in self.bands and not isinstance(value, str):
                    said[number] = self._band(fact, value)
                else:
                    said[number] = (
                        None if (position := self._positions[number].get(value, OPEN)) == OPEN else position
                    )
        return said

    def _band(self, name: str, number: float) -> int:
        return max(bisect_right(self.bands[name], number) - 1, 0)
