"""Reads the `when` of a row into a condition."""

from collections.abc import Mapping, Sequence
from typing import Any

from ivr.files.errors import InputError, unknown
from ivr.files.yaml import MAX_DEPTH, place_of
from ivr.triage.catalogue import Catalogue
from ivr.triage.conditions import (
    ALWAYS,
    NEVER,
    STATED,
    AtLeast,
    Between,
    Condition,
    Is,
    Named,
    Not,
    all_of,
    any_of,
    complaint_is,
    fact_is_yes,
    sorting,
)
from ivr.triage.facts import YES_NO, Fact
from ivr.triage.outcome import DISPOSITIONS, ROUTES, SCREENS, URGENCIES

FORMS = ("all", "any", "not", "at_least", "stated", "sorting", "fact", "age", "complaint", "caller")
RESERVED = (*FORMS, "of", "asked_when", "flag", "always", "never", "none", "yes", "no")
MAX_PARTS = 20_000
YES_OR_NO = "yes or no fact"
FLAG = "flag:"
# What scripts and notes may also depend on: things that happened in the call.
FLAGS = ("not_breathing", "suicide", "no_clinician", "no_office_number")


class WhenReader:
    def __init__(self, facts: Catalogue, named: Mapping[str, Any], codes: Sequence[str]) -> None:
        self.facts = facts
        self.named = named
        self.outcome = {
            "route": ROUTES,
            "urgency": URGENCIES,
            "disposition": DISPOSITIONS,
            "code": (*codes, "none"),
        }
        self.used: set[str] = set()
        self._opened: list[str] = []
        self._depth = 0
        self._parts = 0
        for name in named:
            if name in facts or name in ("always", "never"):
                raise InputError(f"'{name}' is a fact; give the condition another name", place_of(name))

    def read(self, when: Any, *, decided: bool = False) -> Condition:
        """With `decided`, the condition may also ask about the screen and the call's flags."""
        self._parts += 1
        if self._parts > MAX_PARTS:
            raise InputError(f"the conditions expand to more than {MAX_PARTS:,} parts", place_of(when))
        if self._depth > MAX_DEPTH:
            raise InputError(f"the conditions are nested more than {MAX_DEPTH} deep", place_of(when))
        self._depth += 1
        condition = self._read(when, decided)
        self._depth -= 1
        return condition

    def _read(self, when: Any, decided: bool) -> Condition:
        if isinstance(when, str):
            return self._word(when, decided)
        if not isinstance(when, dict) or not when:
            raise InputError("expected a fact, or one of: " + ", ".join(FORMS), place_of(when))
        if when.keys() == {"at_least", "of"}:
            count, listed = _whole_number(when["at_least"], 999), self._list(when["of"], decided)
            if count > len(listed):
                raise InputError(f"at least {count} of {len(listed)} can never fit", place_of(when))
            return AtLeast(count, listed)
        if when.keys() == {"fact", "asked_when"}:
            fact = _choice(YES_OR_NO, when["fact"], self.facts.yes_no)
            asked = self.read(when["asked_when"], decided=decided)
            return any_of(all_of(asked, fact_is_yes(fact, self.facts)), Is(STATED + fact))
        if when.keys() in ({"sorting"}, {"sorting", "asked_when"}):
            asked = self.read(when.get("asked_when", "always"), decided=decided)
            facts = _choices(YES_OR_NO, when["sorting"], self.facts.yes_no)
            return any_of(*(sorting(fact, asked, self.facts) for fact in facts))
        # Keys that come in pairs are read last, so that a misspelt partner is the fault reported.
        keys = sorted(when, key=lambda key: key in ("at_least", "of", "fact", "sorting", "asked_when"))
        parts = [self._form(key, when[key], decided) for key in keys]
        return parts[0] if len(parts) == 1 else all_of(*parts)

    def _word(self, written: str, decided: bool) -> Condition:
        fact = self.facts.get(written.lower())
        if fact and fact.kind != YES_NO:
            example = fact.choices[0] if fact.choices else f"{{over: {fact.lowest}}}"
            raise InputError(
                f"{written} is a {fact.kind}; write it like {{{written}: {example}}}", place_of(written)
            )
        word = _choice("fact or condition", written, (*self.facts.yes_no, *self.named, "always", "never"))
        if fact:
            return fact_is_yes(word, self.facts)
        if word not in self.named:
            return ALWAYS if word == "always" else NEVER
        if word in self._opened:
            raise InputError(f"the condition '{word}' is defined by itself", place_of(written))
        self.used.add(word)
        self._opened.append(word)
        part = self.read(self.named[word], decided=decided)
        self._opened.pop()
        return Named(word.replace("_", " "), part)

    def _form(self, key: str, value: Any, decided: bool) -> Condition:
        known = {**self.outcome, **({"screen": SCREENS, "flag": FLAGS} if decided else {})}
        if self.facts.is_yes_no(key):
            raise InputError(f"{key} is a yes or no; write just {key}, or {{not: {key}}}", place_of(key))
        with_values = (name for name in self.facts if name not in (*FORMS, *self.facts.yes_no))
        match _choice("key", key, (*FORMS, "of", "asked_when", "units", *known, *with_values)):
            case "all":
                return all_of(*self._list(value, decided))
            case "any":
                return any_of(*self._list(value, decided))
            case "not":
                return Not(self.read(value, decided=decided))
            case "stated":
                return any_of(*(Is(STATED + fact) for fact in _choices(YES_OR_NO, value, self.facts.yes_no)))
            case "complaint":
                return complaint_is(_choices(key, value, self.facts[key].choices))
            case name if name in self.facts and self.facts[name].choices:
                return Is(name, _choices(name, value, self.facts[name].choices))
            case name if name in self.facts:
                return _between(name, self.facts[name], value)
            case "units":
                return Is("units", tuple(str(each).upper() for each in _listed(value)))
            case "flag":
                return any_of(*(Is(FLAG + flag) for flag in _choices(key, value, FLAGS)))
            case name if name in known:
                values = _choices(name, value, known[name])
                return Is(name, tuple(None if each == "none" else each for each in values))
        raise InputError(
            "write 'at_least' with 'of', or 'fact' or 'sorting' with 'asked_when', and no more", place_of(key)
        )

    def _list(self, items: Any, decided: bool) -> tuple[Condition, ...]:
        if not isinstance(items, list) or not items:
            raise InputError("expected a list, such as [fever, cough]", place_of(items))
        return tuple(self.read(item, decided=decided) for item in items)


def _choice(kind: str, written: Any, known: Sequence[str]) -> str:
    if (word := str(written).lower()) not in known:
        raise InputError(unknown(kind, written, known), place_of(written))
    return word


def _choices(kind: str, written: Any, known: Sequence[str]) -> tuple[str, ...]:
    return tuple(_choice(kind, each, known) for each in _listed(written))


def _listed(written: Any) -> list[Any]:
    if written == []:
        raise InputError("this list is empty", place_of(written))
    return written if isinstance(written, list) else [written]


def _whole_number(written: Any, most: int) -> int:
    if not (isinstance(written, str) and written.isdecimal() and len(written) < 9 and int(written) <= most):
        raise InputError(f"expected a whole number up to {most}, not '{written}'", place_of(written))
    return int(written)


def _between(name: str, fact: Fact, limits: Any) -> Between:
    if not isinstance(limits, dict) or not limits:
        what = "an age" if name == "age" else f"limits on {name}"
        raise InputError(f"write {what} like {{over: 65}} or {{at_least: 5, under: 18}}", place_of(limits))
    lowest, highest = fact.lowest, fact.highest
    for key, written in limits.items():
        limit = _choice("key", key, ("over", "at_least", "under", "at_most"))
        number = _whole_number(written, fact.highest)
        if number < fact.lowest:
            raise InputError(f"{name} is never {number}: it starts at {fact.lowest}", place_of(written))
        if limit in ("over", "at_least"):
            lowest = max(lowest, number + (limit == "over"))
        else:
            highest = min(highest, number - (limit == "under"))
    if lowest > highest:
        raise InputError(
            f"no {name} is within these limits: it runs from {fact.lowest} to {fact.highest}",
            place_of(limits),
        )
    return Between(name, lowest, highest)
