"""The variables that a profile's rules depend on, numbered in the order in which they are asked."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Container, Iterable, Sequence
from itertools import repeat

from ivr.triage.catalogue import Catalogue
from ivr.triage.conditions import SORTING, STATED, Between, Is, Sorted
from ivr.triage.facts import NO, NUMBER, UNSURE, YES, Facts, Value
from ivr.triage.outcome import SCREENS

OPENING = ("life_threat", "complaint", "purpose", "anyone_ill", "caller", "age")
# Asked only of a caller who has called an ambulance.
WHILE_WAITING = ("cancelling", "got_worse")
LAST_QUESTION = "other_problem"

# As an index this picks a variable's last value, which for a yes or no is no.
OPEN = -1

Answers = dict[int, int | None]
"""For each answered variable, the number of its value; None for unsure."""


class Variables:
    def __init__(
        self,
        catalogue: Catalogue,
        atoms: Iterable[Is | Between],
        order: Sequence[str],
        in_sorting_rows: Container[str] = (),
        *,
        paired: bool = False,
    ) -> None:
        """With `paired`, a `stated:` variable is beside its fact, which keeps a diagram of the two small."""
        self.catalogue = catalogue
        atoms = list(atoms)
        used = dict.fromkeys(atom.name for atom in atoms)
        self.sorted_by = dict.fromkeys(a.name.removeprefix(STATED) for a in atoms if isinstance(a, Sorted))
        """The facts that are asked, but are no until answered."""
        self.counted_when_stated = tuple(
            dict.fromkeys(
                atom.name.removeprefix(STATED)
                for atom in atoms
                if atom.name.startswith(STATED) and not isinstance(atom, Sorted)
            )
        )
        """The facts that count only if the call happens to bring them out."""
        # A shipped fact that only its sorting row names is asked whatever a list has taught.
        mentions = Counter(atom.name for atom in atoms)
        sorted_too = (name for name in self.sorted_by if mentions[name] > 1 or name in catalogue.own)
        self.bound_to_order = tuple(dict.fromkeys([*self.counted_when_stated, *sorted_too]))
        """The facts that one order of questions can bring out, and so count, while another does not."""
        unasked = [name for name in used if _is_never_asked(name, catalogue)]
        gravest = (name for name in self.sorted_by if catalogue[name].emergency)
        # Who the patient is can change an emergency's code, and must not be asked first for that alone.
        waiting = (name for name in WHILE_WAITING if name in used)
        why, who = OPENING[: OPENING.index("caller")], OPENING[OPENING.index("caller") :]
        names = dict.fromkeys([*unasked, *why, *waiting, *who, *gravest, *order, *used])
        if paired:
            twins = {STATED + name for name in names}
            pairs = ((STATED + name, name) for name in names if name not in twins)
            names = dict.fromkeys(name for pair in pairs for name in pair if name in names)
        self.names = tuple(sorted(names, key=LAST_QUESTION.__eq__))
        self.numbers = {name: number for number, name in enumerate(self.names)}
        self.bands = {name: _bands(name, catalogue, atoms) for name in names if _is_number(name, catalogue)}
        self.ages = self.bands["age"]
        choices: dict[str, tuple[Value, ...]] = {
            **{name: fact.choices for name, fact in catalogue.having("choices").items()},
            # A number that is never asked has one more value, for a call in which it was not stated.
            **{name: (*bands, NO) if name in unasked else bands for name, bands in self.bands.items()},
            "screen": SCREENS,
        }
        self.values = tuple(choices.get(name, (YES, NO)) for name in self.names)
        sorting_first = dict.fromkeys(self.numbers[name] for name in (*self.sorted_by, *self.names))
        self.yes_no = tuple(number for number in sorting_first if self.values[number] == (YES, NO))
        """In the order in which they are tried for a question whose yes would be an emergency."""
        self.sorting = tuple(n for n in sorted(self.yes_no) if self.names[n] in in_sorting_rows)
        """Those that a patient who is bound for a dispatcher is asked before the rest."""
        self.facts = tuple(name.removeprefix(STATED) for name in self.names)
        self.unasked: Answers = {self.numbers[name]: len(self.values_of(name)) - 1 for name in unasked}
        """The variables that no question sets, each with its value when nothing was said."""
        self._while_asking = self.unasked | ({self.numbers[SORTING]: 0} if SORTING in names else {})
        self._positions: list[dict[Value | None, int]] = [
            {None: len(values) - 1 if number in self.unasked else OPEN, UNSURE: OPEN}
            | {value: position for position, value in enumerate(values)}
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

    def answers(self, facts: Facts, *, sorting: bool = True) -> Answers:
        """What was said. A `stated:` variable whose fact was not said is no."""
        return {**(self._while_asking if sorting else self.unasked), **self.said(facts)}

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


def _is_never_asked(name: str, catalogue: Catalogue) -> bool:
    return name.startswith((STATED, SORTING)) or (_is_number(name, catalogue) and not catalogue[name].asked)


def _is_number(name: str, catalogue: Catalogue) -> bool:
    return name in catalogue and catalogue[name].kind == NUMBER


def _bands(name: str, catalogue: Catalogue, atoms: Iterable[Is | Between]) -> tuple[int, ...]:
    """Numbers that no rule tells apart are one value: the lowest of their band."""
    ranges = (atom for atom in atoms if isinstance(atom, Between) and atom.name == name)
    starts = {catalogue[name].lowest, *(end for each in ranges for end in (each.lowest, each.highest + 1))}
    return tuple(sorted(start for start in starts if start <= catalogue[name].highest))
