"""Oxygen readings, told apart from the pulse, the age and the temperature that come with them."""

from collections.abc import Iterator
from typing import NamedTuple

from ivr.language.context import Standing, standing
from ivr.language.grammar import Span
from ivr.language.utterance import Utterance, longest
from ivr.triage.facts import DAYS_IN

OXYGEN = "oxygen"
# A smaller number is litres, or the share of oxygen in a mask.
POSSIBLE = range(41, 101)
# How many words after the oximeter is named a reading may come.
REACH = 24


class Reading(NamedTuple):
    percent: int
    span: Span


def lowest_reading(said: Utterance, expected: bool) -> Reading | None:
    """Of those that hold now: "they said to call if my oxygen is 90" gives none."""
    now = (Standing.STATED, Standing.DOUBTED)
    found = [each for each, name in _readings(said) if standing(said, name) in now]
    if expected and not found:
        found = [each for each in _numbers(said) if not is_another_number(said, each.span.start)]
    return min(found, default=None)


def reading_places(said: Utterance) -> set[int]:
    """The places of readings and their names, whose numbers are nothing else: "O2 is 98"."""
    return {at for each, name in _readings(said) for at in (*each.span.places, *name.places)}


def is_another_number(said: Utterance, at: int) -> bool:
    """Whether the words around a number make it a pulse, an age, a length of time or the like."""
    if at in said.places("oximeter:other_number") or any(at + 1 in said.starting(unit) for unit in DAYS_IN):
        return True
    is_marked = at in said.places("oximeter:percent") or at in said.places("oximeter:named_after")
    return at in said.ending("age_before") and not is_marked


def _readings(said: Utterance) -> Iterator[tuple[Reading, Span]]:
    """Each reading, with the words that name the oximeter."""
    names = {span.end: span for span in longest(said.spans("oximeter:name"))}
    named_after = said.places("oximeter:named_after")
    for each in _numbers(said) if names else ():
        at = each.span.start
        if is_another_number(said, at):
            continue
        end = next((end for end in range(at, max(0, at - REACH), -1) if end in names), None)
        if at in named_after:
            yield each, each.span
        elif end and (at in said.places("oximeter:percent") or _leads_to(said, Span(end, at))):
            yield each, names[end]


def _leads_to(said: Utterance, between: Span) -> bool:
    linking = said.places("oximeter:between") | said.places("oximeter:other_number")
    return all(at in linking or said.is_pause(at) or said.words[at].digits for at in between.places)


def _numbers(said: Utterance) -> Iterator[Reading]:
    rough = {span: int(value) for value, spans in said.section("rough_readings").items() for span in spans}
    yield from (Reading(rough[span], span) for span in longest(list(rough)))
    for at, word in enumerate(said.words):
        if not word.digits or at in said.places("rough_readings:") or at in said.starting("replaced"):
            continue
        # "Under 90" may be 89, and "over 90" may be 91.
        value = int(float(word.digits[:6])) - (at in said.ending("under")) + (at in said.ending("over"))
        if value in POSSIBLE:
            yield Reading(value, Span(at, at + 1))
