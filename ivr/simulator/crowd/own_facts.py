"""Values for the facts that a profile adds, worked out from its rules.

A fixed rate for each would send nearly everyone to a person once there were many, and would hardly ever
meet a rule that needs three at once. So most patients get harmless values, and some are made to fit a row.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from random import Random

from ivr.dialog import Profile
from ivr.triage.conditions import STATED, AtLeast, Between, Condition, Is, Named, Not, atoms
from ivr.triage.facts import NO, NUMBER, UNSURE, YES, YES_NO, Value
from ivr.triage.outcome import caution_of

# The values of one fact that no rule tells apart.
Band = Sequence[Value]
# Whoever the rules leave at home shows best which values raise an outcome.
_MILDLY_ILL: dict[str, Value] = {"complaint": "sick", "caller": "self", "age": 30, "fever": YES}


class OwnFacts:
    def __init__(self, profile: Profile) -> None:
        self._profile, self._facts = profile, profile.facts
        asking = (row.when for rows in (profile.scripts, profile.notes, profile.radio) for row in rows)
        self._rows = [
            when
            for when in (*profile.rules.conditions, *asking)
            if any(atom.name.removeprefix(STATED) in self._facts.own for atom in atoms(when))
        ]
        self._bands = {name: self._bands_of(name) for name in self._facts.own}
        self._harmless = self._find_harmless()

    def harmless(self, random: Random) -> dict[str, Value]:
        return {name: random.choice(random.choice(bands)) for name, bands in self._harmless.items()}

    def one_at_random(self, random: Random) -> dict[str, Value]:
        name = random.choice(self._facts.own)
        if self._facts[name].kind == YES_NO and random.random() < 0.1:
            return {name: UNSURE}
        return {name: random.choice(random.choice(self._bands[name]))}

    def fitting_a_row(self, random: Random) -> dict[str, Value]:
        """What a row asks of the outcome so far, or says must not be so, is left to chance."""
        return dict(self._fit(random.choice(self._rows), random)) if self._rows else {}

    def _fit(self, condition: Condition, random: Random) -> Iterator[tuple[str, Value]]:
        match condition:
            case Named(_, part):
                yield from self._fit(part, random)
            case AtLeast(count, parts):
                for part in random.sample(parts, min(count, len(parts))):
                    yield from self._fit(part, random)
            case Between(name, lowest, highest) if lowest <= highest:
                # The edges are where a rule goes wrong.
                yield name, random.choice((lowest, highest, random.randint(lowest, highest)))
            case Is(name, values) if values and name.removeprefix(STATED) in self._facts:
                yield name.removeprefix(STATED), str(random.choice(values))

    def _bands_of(self, name: str) -> list[Band]:
        fact = self._facts[name]
        if fact.kind != NUMBER:
            return [(value,) for value in fact.choices or (NO, YES)]
        ranges = [a for row in self._rows for a in atoms(row) if isinstance(a, Between) and a.name == name]
        edges = {fact.lowest, fact.highest + 1, *(n for a in ranges for n in (a.lowest, a.highest + 1))}
        inside = sorted(edge for edge in edges if fact.lowest <= edge <= fact.highest + 1)
        return list(map(range, inside, inside[1:]))

    def _find_harmless(self) -> dict[str, list[Band]]:
        """The values that give a mildly ill adult the lowest outcome, and of those, meet the fewest rows."""
        found = {name: self._least_met(name, bands) for name, bands in self._bands.items()}
        patient = dict.fromkeys(self._facts.yes_no, NO) | _MILDLY_ILL | {n: b[0][0] for n, b in found.items()}
        rules, level = self._profile.rules, self._profile.levels[-1]
        for name, bands in self._bands.items():
            cautions = [caution_of(rules.decide(patient | {name: band[0]}, level)) for band in bands]
            lowest = [band for band, caution in zip(bands, cautions, strict=True) if caution == min(cautions)]
            found[name] = self._least_met(name, lowest)
            patient[name] = found[name][0][0]
        return found

    def _least_met(self, name: str, bands: list[Band]) -> list[Band]:
        counts = [sum(_met(row, name, band[0]) for row in self._rows) for band in bands]
        return [band for band, count in zip(bands, counts, strict=True) if count == min(counts)]


def _met(condition: Condition, name: str, value: Value) -> int:
    """How many parts of the condition this value helps to make true, less those that it helps make false."""
    match condition:
        case Not(part):
            return -_met(part, name, value)
        case Named(_, part):
            return _met(part, name, value)
        case AtLeast(_, parts):
            return sum(_met(part, name, value) for part in parts)
    return condition.name.removeprefix(STATED) == name and condition.holds({condition.name: value})


own_facts = lru_cache(8)(OwnFacts)
