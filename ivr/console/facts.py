"""A case's facts as its page shows them, and the question to ask next."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ivr.call.model import Call
from ivr.call.turn import Event, scene
from ivr.console.display import words
from ivr.dialog import Profile
from ivr.triage.catalogue import age_in_words, shipped_facts
from ivr.triage.facts import ANSWERS, NO, UNSURE, YES, Value
from ivr.triage.outcome import may_end_alone

_VALUE_NAMES = {UNSURE: "Not sure", "self": "The caller", "sick": "Ill, fever or cough"}


class FactRow(NamedTuple):
    fact: str
    label: str
    answer: str | None
    """None when it is not known."""
    worrying: bool
    quote: str | None
    source: str
    options: dict[str, str]


class Question(NamedTuple):
    fact: str
    text: str
    options: dict[str, str]


def _in_words(fact: str, value: Value) -> str:
    if fact == "age" and value != UNSURE:
        return words(age_in_words(value).removeprefix("age "))
    return (
        "Someone else" if (fact, value) == ("caller", "other") else _VALUE_NAMES.get(str(value), words(value))
    )


def _options(fact: str) -> dict[str, str]:
    """In the order of the phone's keys. An age is typed."""
    values = (
        (UNSURE,)
        if fact == "age"
        else {name: fact.choices for name, fact in shipped_facts().having("choices").items()}.get(
            fact, ANSWERS
        )
    )
    return {value: _in_words(fact, value) for value in values}


def fact_rows(call: Call, events: Iterable[tuple[float, Event]]) -> list[FactRow]:
    """Every fact: those that worry first, then the rest in the order in which they were learnt."""
    keys = {event.about: event.text for _, event in events if event.kind == "pressed"}
    known = shipped_facts().with_implied(call.facts)
    rows = []
    for fact in dict.fromkeys([*known, *tuple(shipped_facts())]):
        value = known.get(fact)
        worrying = value in (UNSURE, NO if fact in shipped_facts().having("reassuring") else YES)
        if fact in call.entered:
            source = f"Entered by {call.entered[fact]}"
        elif fact in call.quotes or value is None:
            source = ""
        else:
            source = f"Pressed {keys[fact]}" if fact in keys else "Worked out by the line"
        answer = None if value is None else _in_words(fact, value)
        rows.append(
            FactRow(
                fact,
                words(shipped_facts().label(fact)),
                answer,
                worrying,
                call.quotes.get(fact),
                source,
                _options(fact),
            )
        )
    return sorted(rows, key=lambda row: (row.fact not in ("complaint", "age"), not row.worrying))


def next_question(call: Call, profile: Profile) -> Question | None:
    if not (fact := profile.rules.progress(call.facts, call.level).question):
        return None
    return Question(fact, _to_read(call, profile, fact), _options(fact))


def advice_to_give(call: Call, profile: Profile) -> str:
    """What the line would have told a caller who needs no dispatcher, for staff to say instead."""
    if call.advised or not (call.outcome and may_end_alone(call.outcome)):
        return ""
    return " ".join(_to_read(call, profile, prompt) for prompt in profile.script(scene(call, profile)))


def _to_read(call: Call, profile: Profile, prompt: str) -> str:
    text = profile.wording["en"].text(prompt, str(call.facts.get("caller", "self")), spoken=False)
    # "C O P D" is spaced for the synthetic voice.
    return re.sub(r"(?<=\b[A-Z]) (?=[A-Z]\b)", "", text)
