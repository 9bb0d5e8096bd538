"""Ages, temperatures, lengths of time and strings of digits."""

import math
from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from ivr.language.grammar import Span
from ivr.language.oximeter import reading_places
from ivr.language.utterance import Utterance, longest
from ivr.triage.facts import DAYS_IN, MAX_AGE, NO, YES

# What a thermometer can show for a living patient who is not dangerously cold.
CELSIUS, FAHRENHEIT = (35, 44), (95, 111)
ADULT = 18
# "Sixty or sixty-five" is an estimate; "fifteen or fifty" is no answer.
WIDEST_AGE_GUESS = 10


class Amount(NamedTuple):
    """What was said allows any value from `least` to `most`."""

    least: float
    most: float
    span: Span

    def exceeds(self, limit: float) -> str | None:
        return YES if self.least > limit else NO if self.most <= limit else None


class Age(NamedTuple):
    years: float
    span: Span
    # Given in days, weeks or months.
    exact: bool = False


class _Number(NamedTuple):
    value: float
    unit: str | None
    span: Span


def _unit(said: Utterance, at: int) -> str | None:
    return next((unit for unit in DAYS_IN if at in said.starting(unit)), None)


def _numbers(said: Utterance) -> Iterator[_Number]:
    for at, word in enumerate(said.words):
        if word.digits:
            unit = _unit(said, at + 1)
            end = said.starting(unit)[at + 1] if unit else at + 1
            value = -float(word.digits) if at in said.ending("minus") else float(word.digits)
            if end in said.starting("and_a_half"):
                value, end = value + 0.5, said.starting("and_a_half")[end]
            yield _Number(value, unit, Span(at, end))


def _bounds(said: Utterance, value: float, span: Span) -> Amount:
    if span.start in said.ending("under"):
        return Amount(0, value - 0.01, span)
    if span.start in said.ending("over"):
        return Amount(value + 0.5, math.inf, span)
    return Amount(value, value, span)


def _is_withdrawn(said: Utterance, span: Span) -> bool:
    """As the fifteen is in "not fifteen" and in "fifteen, sorry, fifty"."""
    if span.start in said.starting("replaced") or span.start + 1 in said.ending("denied_number"):
        return True
    after = span.end + said.is_pause(span.end)
    end = said.starting("correction").get(after)
    return end is not None and any(word.digits for word in said.words[end : end + 5])


def fever_limits(said: Utterance) -> dict[str, float]:
    """The facts that a temperature answers, each with its limit in Fahrenheit."""
    return {name: fact.above_fahrenheit or 0 for name, fact in said.facts.having("above_fahrenheit").items()}


def temperatures(said: Utterance, expected: bool) -> list[Amount | None]:
    """Each reading in Fahrenheit, with None for one that is impossible."""
    readings: list[Amount | None] = []
    taken, oxygen = 0, reading_places(said)
    for value, unit, (start, end) in _numbers(said):
        if unit or start < taken or start in oxygen or said.touches("not_a_temperature", Span(start, end)):
            continue
        # "Thirty-eight five" is 38.5.
        if len(tenths := said.words[end].digits) == 1 and not _unit(said, end + 1):
            value, end = value + int(tenths) / 10, end + 1
        taken, span = end, Span(start, end)
        marked = any(end in said.starting(cue) for cue in ("degrees", "celsius", "fahrenheit"))
        if _is_withdrawn(said, span) or not (marked or expected or said.touches("temperature", span)):
            continue
        reading = _fahrenheit(said, value, end)
        # "I have a fever and I'm 36" must not clear the fever.
        is_person = start in said.ending("age_before") and end not in said.within("temperature")
        if (
            is_person
            and not marked
            and value.is_integer()
            and (reading or 0) <= min(fever_limits(said).values())
        ):
            continue
        if reading:
            readings.append(_bounds(said, reading, span))
        elif marked or (expected and abs(value) > 12):
            readings.append(None)
    return readings


def _fahrenheit(said: Utterance, value: float, end: int) -> float | None:
    # Recognisers drop the point of "100.4".
    if value > FAHRENHEIT[1] and value % 10 >= 1:
        value /= 10
    if CELSIUS[0] <= value <= CELSIUS[1] and end not in said.starting("fahrenheit"):
        return round(value * 1.8 + 32, 1)
    if FAHRENHEIT[0] <= value <= FAHRENHEIT[1] and end not in said.starting("celsius"):
        return value
    return None


def durations(said: Utterance) -> list[Amount]:
    """Each length of time in days, in the order said."""
    aged = {at for age in _ages(said, expected=False) for at in age.span.places}
    found = {
        span: _bounds(said, value * DAYS_IN[unit], span)
        for value, unit, span in _numbers(said)
        if unit and span.start not in aged and not _is_withdrawn(said, span)
    }
    for least, most, span in _vague_lengths(said):
        found[span] = Amount(_bounds(said, least, span).least, _bounds(said, most, span).most, span)
    return [found[span] for span in longest(list(found))]


def _vague_lengths(said: Utterance) -> Iterator[Amount]:
    for days, spans in said.section("days").items():
        least, most = map(float, days.split(" to "))
        yield from (Amount(least, most, span) for span in spans)


def amount(said: Utterance, name: str, within: range) -> tuple[int, Span] | None:
    """The number given there for a profile's own fact.

    An estimate, such as "a couple of days", counts only if the rules treat all that it allows alike.
    """
    fact, starts = said.facts[name], said.bands.get(name, ())
    # A label such as "days ill" gives the unit.
    unit = fact.unit or next((unit for unit in DAYS_IN if unit in fact.label.lower().split()), None)
    others = {at for age in _ages(said, expected=False) for at in age.span.places}
    found = [
        _bounds(said, number.value, number.span)
        for number in _numbers(said)
        if not number.unit and not _is_withdrawn(said, number.span) and number.span.start not in others
    ]
    if "temperature" not in fact.label.lower():
        found = [each for each in found if not said.touches("temperature", each.span)]
    for least, most, span in durations(said):
        if unit:
            found.append(Amount(round(least / DAYS_IN[unit], 6), round(most / DAYS_IN[unit], 6), span))
        elif said.words[span.start].digits and not found:
            return None
    # The "two" of "a day or two" is part of a longer match.
    spans = longest([each.span for each in found if each.span.start in within])
    found = [each for each in found if each.span in spans]
    if not found or (found[1:] and not said.touches("range", Span(found[0].span.end, found[-1].span.start))):
        return None
    least, most = min(each.least for each in found), max(each.most for each in found)
    # "Under 90" reaches down to nothing, and "over a week" has no end.
    low = math.floor(least) if least else fact.lowest if most > fact.lowest else 0
    high = fact.highest if most == math.inf else math.ceil(round(most, 1)) if least else math.floor(most)
    if not fact.lowest <= low <= high <= fact.highest or bisect_right(starts, low) != bisect_right(
        starts, high
    ):
        return None
    return math.ceil(least) if most == math.inf else high, found[0].span


def age(said: Utterance, expected: bool) -> Age | None:
    """The one age that was given. Several that disagree, or an impossible one, are no answer."""
    found = list(_ages(said, expected))
    if len(found) > 1 and said.cues("other"):
        found = [each for each in found if not said.touches("self", Span(each.span.start - 1, each.span.end))]
    if not found or not all(0 <= each.years <= MAX_AGE for each in found):
        return None
    youngest, oldest = min(found), max(found)
    if youngest.years == oldest.years:
        return youngest
    between = Span(found[0].span.end, found[-1].span.start)
    if oldest.years - youngest.years > WIDEST_AGE_GUESS or not said.touches("range", between):
        return None
    # The very young and the old are treated with the most care.
    return youngest if youngest.years < ADULT else oldest


def _ages(said: Utterance, expected: bool) -> Iterator[Age]:
    oxygen = reading_places(said)
    numbers = [number for number in _numbers(said) if not _is_withdrawn(said, number.span)]
    taken, values = 0, {number.value for number in numbers}
    for number, following in zip(numbers, [*numbers[1:], None], strict=False):
        value, unit, span = number
        if span.start < taken:
            continue
        near = following if following and following.span.start - span.end <= 1 else None
        if near and near.unit and not unit and span.end in said.within("range"):
            unit = near.unit
        # "One five" spells out fifteen.
        elif (
            near
            and near.span.start == span.end
            and near.unit in (None, "years")
            and not unit
            and max(value, near.value) < 10
        ):
            value, span = value * 10 + near.value, Span(span.start, near.span.end)
        elif span.end in said.within("zero") and value * 10 in values:
            continue  # "Fifty, five oh"
        days = value * DAYS_IN[unit or "years"]
        # "Two years and three months"
        if near and near.unit and unit and DAYS_IN[near.unit] < DAYS_IN[unit]:
            days, span = days + near.value * DAYS_IN[near.unit], Span(span.start, near.span.end)
        taken = span.end
        if span.start not in oxygen and _is_age(said, span, unit, expected):
            yield _age(said, days / DAYS_IN["years"], span, exact=unit not in (None, "years"))
    if not numbers:
        named = {span: int(years) for years, spans in said.section("ages").items() for span in spans}
        spans = (span for span in longest(list(named)) if oxygen.isdisjoint(span.places))
        yield from (Age(named[span], span, exact=not named[span]) for span in spans)
        # "A few days old"
        for least, _, span in _vague_lengths(said):
            if span.end in said.starting("old"):
                yield _age(said, least / DAYS_IN["years"], span, exact=True)


def _is_age(said: Utterance, span: Span, unit: str | None, expected: bool) -> bool:
    if span.end in said.starting("old"):
        return not said.touches("long_ago", span)
    if unit and said.touches("born", span):
        # Unless an age was asked for, "I gave birth two weeks ago" is about the mother.
        return expected or said.places("facts:").isdisjoint(range(span.start - 2, span.start))
    if span.end in said.starting("not_an_age") or span.start in said.ending("lasting"):
        return False
    introduced = span.start in said.ending("age_before")
    may_be_reading = not introduced or _fahrenheit(said, float(said.words[span.start].digits), span.end)
    if not unit and may_be_reading and said.touches("temperature", span):
        return False
    if not unit and not introduced and said.touches("not_a_temperature", span):
        return False
    return expected or (introduced and (unit is not None or span.end in said.starting("age_after")))


def _age(said: Utterance, years: float, span: Span, exact: bool) -> Age:
    # A child who is "nearly two" is one.
    nearly = span.start in said.ending("under") and years <= ADULT
    if years > 0 and (nearly or span.start in said.ending("next_birthday")):
        years = years * 0.9 if exact or years <= 1 else years - 1
    years = round(years, 4)
    return Age(int(years) if years.is_integer() else years, span, exact)


def soundalike_age(years: float) -> int | None:
    """The age that this one is easily misheard for: fifteen for fifty."""
    if years in range(13, 20):
        return (int(years) - 10) * 10
    return int(years) // 10 + 10 if years in range(30, 100, 10) else None


def digit_string(said: Utterance) -> str:
    """The digits said after the last correction."""
    digits: list[str] = []
    corrected = False
    for at, word in enumerate(said.words):
        corrected |= at in said.within("correction") or word.text == "no"
        figures = word.digits.replace(".", "") or "0" * (at in said.within("zero"))
        if figures:
            if corrected:
                digits, corrected = [], False
            digits.append(
                figures * (2 if at in said.ending("double") else 3 if at in said.ending("triple") else 1)
            )
    return "".join(digits)
