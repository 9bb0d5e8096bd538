"""Conditions and outcomes in a dispatcher's words."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import pairwise
from operator import le
from typing import Any, NamedTuple

from ivr.dialog.when import FLAG
from ivr.triage.catalogue import Catalogue
from ivr.triage.conditions import STATED, AtLeast, Between, Condition, Is, Named, Not, Sorted, complaint_is
from ivr.triage.facts import MAX_AGE, NO, Fact, Value
from ivr.triage.outcome import SELF_CARE, URGENT, Verdict, handled_by

ONE_LINE = 70
NO_PATIENT = complaint_is(("question",))
FLAGS_IN_WORDS = {"no_office_number": "the agency has no office number"}


class Phrase(NamedTuple):
    """Words, or the heading of a list of phrases."""

    text: str
    parts: tuple["Phrase", ...] = ()
    joined: bool = False
    """Whether the words hold an "and" or an "or", so that joining them to others would be ambiguous."""


def spaced(name: object) -> str:
    return str(name).replace("_", " ")


def ages(lowest: int, highest: int) -> str:
    if highest >= MAX_AGE:
        return f"age {lowest} or over" if lowest else "any age"
    if lowest == 0:
        return f"age under {highest + 1}"
    return f"age {lowest}" if lowest == highest else f"age {lowest} to {highest}"


def age_ranges(spans: Iterable[tuple[int, int]]) -> str:
    return listed((ages(*span) for span in spans), "or")


def listed(words: Iterable[str], last: str) -> str:
    *most, final = words
    return f"{', '.join(most)} {last} {final}" if most else final


def amount(fact: Fact, lowest: int, highest: int) -> str:
    """A span of one of a profile's own numbers."""
    if lowest == highest:
        return str(lowest)
    if highest >= fact.highest:
        return f"{lowest} or more" if lowest > fact.lowest else "of any amount"
    return f"under {highest + 1}" if lowest <= fact.lowest else f"{lowest} to {highest}"


def spans(fact: Fact, starts: Sequence[int], chosen: Collection[Value]) -> list[tuple[int, int]]:
    """The unbroken runs that the chosen bands of a number make. A band is known by where it starts."""
    runs: list[tuple[int, int]] = []
    for start, beyond in pairwise([*starts, fact.highest + 1]):
        if start in chosen:
            runs.append((runs.pop()[0] if runs and runs[-1][1] + 1 == start else start, beyond - 1))
    return runs


def outcome_words(fields: Mapping[str, Any]) -> str:
    """Of an outcome, or of the part of one that a row sets. A code must be its label by now."""
    named = [spaced(fields[name]) for name in ("route", "urgency", "disposition", "code") if fields.get(name)]
    route, urgency = fields.get("route"), fields.get("urgency")
    if route and urgency and (person := handled_by(Verdict(route, urgency))) != route:
        named[:2] = [f"put through to a {person} ({spaced(route)}, but {urgency})"]
    priority = f"priority {fields['priority']}" if fields.get("priority") is not None else ""
    response = " ".join(filter(None, (priority, fields.get("units"), "with fire" * bool(fields.get("fire")))))
    return ", ".join(dict.fromkeys(filter(None, (*named, response))))


class Describer:
    """Gathers in `terms` the profile's own terms that it used, each with its meaning.

    Who is asked a sorting question has no bearing on whether its row fits, so that is gathered apart.
    """

    def __init__(self, facts: Catalogue, labels: Mapping[str, str]) -> None:
        self.facts = facts
        self.labels = labels
        self.terms: dict[str, Phrase] = {}
        self.sorting: dict[Phrase, dict[str, None]] = {}
        """For each kind of patient, the labels of the sorting questions that they are asked."""

    def change(self, change: Mapping[str, Any]) -> str:
        code = {"code": self.labels.get(change["code"], "no code")} if "code" in change else {}
        words = outcome_words({**change, **code})
        if change.get("urgency") == URGENT and "route" not in change:
            return f"{words} (self care is then put through to a {handled_by(Verdict(SELF_CARE, URGENT))})"
        return words

    def phrase(self, condition: Condition) -> Phrase:
        match condition:
            case Between("age", lowest, highest):
                return Phrase(ages(lowest, highest))
            case Between(name, lowest, highest):
                number = self.facts[name]
                if_stated = "" if number.asked else " (if stated)"
                return Phrase(f"{number.label} {amount(number, lowest, highest)}{if_stated}")
            case Is(name, values):
                return Phrase(self._value(name, values), joined=len(values) > 1)
            case Named() if condition == NO_PATIENT:
                return Phrase("there is no new patient")
            case Named(words, part, fact):
                return (
                    Phrase(words, joined=fact == "complaint" and " or " in words)
                    if fact
                    else self._term(words, part)
                )
            case Not(part):
                return self._negated(part)
            case AtLeast(1, (AtLeast(3, (_, asked, _)), Sorted(name))):
                label = self.facts.label(name.removeprefix(STATED))
                self.sorting.setdefault(self.phrase(asked), {})[label] = None
                return Phrase(f"{label} (sorting question)")
            case AtLeast(1, (AtLeast(2, (asked, fact)), Is(name))) if name.startswith(STATED):
                sign, when = self.phrase(fact).text, self.phrase(asked)
                if when.parts or when.joined:
                    return Phrase(f"{sign}, if stated; asked when {when.text}", when.parts, joined=True)
                return Phrase(f"{sign} (if stated; asked when {when.text})")
            case AtLeast(count, parts):
                return self._several(count, tuple(map(self.phrase, parts)))

    def _value(self, name: str, values: tuple[str | None, ...]) -> str:
        if name.startswith(STATED):
            return f"{self.facts.label(name.removeprefix(STATED))} (if stated)"
        if name.startswith(FLAG):
            flag = name.removeprefix(FLAG)
            return FLAGS_IN_WORDS.get(flag, f"the call is flagged '{spaced(flag)}'")
        if name in self.facts.own and self.facts[name].choices:
            return f"{self.facts[name].label}: {listed(map(spaced, values), 'or')}"
        if name in self.facts:
            return listed((self.facts.finding(name, value) for value in values), "or")
        words = (
            self.labels.get(value or "", "none") if name == "code" else spaced(value) for value in values
        )
        return f"the {name} {'are' if name == 'units' else 'is'} {listed(words, 'or')}"

    def _term(self, words: str, part: Condition) -> Phrase:
        meaning = self.phrase(part)
        # A threshold, or another name for one thing, reads best in place.
        if not meaning.parts and not meaning.joined:
            return meaning
        self.terms[words] = meaning
        return Phrase(f"“{words}”")

    def _negated(self, part: Condition) -> Phrase:
        while isinstance(part, Named) and isinstance(part.part, Between):
            part = part.part
        match part:
            case Named() if part == NO_PATIENT:
                return Phrase("there is a new patient")
            case Is(name, ("yes",)) if name in self.facts.having("business"):
                return Phrase(self.facts.finding(name, NO))
            case Between("age", 0, highest) if highest < MAX_AGE:
                return Phrase(ages(highest + 1, MAX_AGE))
            case Between(name, lowest, highest) if name != "age":
                fact = self.facts[name]
                others = [
                    span for span in ((fact.lowest, lowest - 1), (highest + 1, fact.highest)) if le(*span)
                ]
                unstated = () if fact.asked else (Phrase(f"no {fact.label} is stated"),)
                return self._several(1, (*(self.phrase(Between(name, *span)) for span in others), *unstated))
            case AtLeast(1, parts) if len(parts) > 1:
                return Phrase("none of these:", tuple(map(self.phrase, parts)))
        inner = self.phrase(part)
        if (
            inner.parts
            or inner.joined
            or (isinstance(part, Is) and part.name in self.facts.having("reassuring"))
        ):
            return Phrase("it is not so that:", (inner,))
        subject, verb, rest = inner.text.partition(" is ")
        return Phrase(
            f"{subject} is not {rest}" if verb and subject.startswith("the ") else f"not {inner.text}"
        )

    def _several(self, count: int, parts: tuple[Phrase, ...]) -> Phrase:
        if count == 1:
            parts = tuple(part for part in parts if part.text != "never")
        if count == 0 or not parts:
            return Phrase("never" if count else "always")
        if len(parts) == 1:
            return parts[0]
        if 1 < count < len(parts):
            return Phrase(f"at least {count} of these:", parts)
        word, heading = ("or", "any of these:") if count == 1 else ("and", "all of these:")
        # A list inside another of the same kind is one list.
        parts = tuple(each for part in parts for each in (part.parts if part.text == heading else (part,)))
        line = f" {word} ".join(part.text for part in parts)
        # "not a and b" could be read two ways, and so could a label with an "or" of its own.
        unclear = parts[0].text.startswith("not ") or any(
            p.parts or p.joined or re.search(" or (?!over|more)", p.text) for p in parts
        )
        return Phrase(heading, parts) if unclear or len(line) > ONE_LINE else Phrase(line, joined=True)
