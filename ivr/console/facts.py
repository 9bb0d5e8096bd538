"""A case's facts as its page shows them, and the question to ask next."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ivr.call.model import Call
from ivr.call.outcome import facts_to_decide
from ivr.call.turn import Event, scene, symptoms_noted
from ivr.console.display import words
from ivr.dialog import Profile
from ivr.dialog.wording import fill
from ivr.triage.catalogue import Catalogue, age_in_words
from ivr.triage.facts import ANSWERS, NO, NUMBER, UNSURE, YES, Value
from ivr.triage.outcome import EMERGENCY, may_end_alone
from ivr.triage.variables import LAST_QUESTION, OPENING

_CHOICE_NAMES = {
    ("caller", "self"): "The caller",
    ("caller", "other"): "Someone else",
    ("complaint", "sick"): "Ill, fever or cough",
    ("purpose", "ambulance"): "An ambulance already called",
    ("purpose", "health"): "A medicine or health question",
    ("purpose", "office"): "A bill, records or not medical",
}


class Option(NamedTuple):
    value: str
    label: str
    key: int | None
    """Its key on the phone, which staff can type too."""


class Entry(NamedTuple):
    """How staff give a fact its value."""

    options: list[Option]
    number_hint: str
    """Empty unless the fact is a number, which is typed."""


class FactRow(NamedTuple):
    fact: str
    label: str
    answer: str | None
    """None when it is not known."""
    worrying: bool
    quote: str | None
    source: str
    entry: Entry | None
    """None for a fact that the profile has dropped since the call."""


class Question(NamedTuple):
    fact: str
    text: str
    entry: Entry
    only_sorts: bool
    """It looks for an emergency in a patient whose outcome stands without it."""


def _in_words(name: str, value: Value) -> str:
    if value == UNSURE:
        return "Not sure"
    if name == "age":
        return words(age_in_words(value).removeprefix("age "))
    return _CHOICE_NAMES.get((name, str(value)), words(value))


def _entry(name: str, facts: Catalogue) -> Entry:
    fact, not_sure = facts[name], Option(UNSURE, _in_words(name, UNSURE), None)
    if fact.kind == NUMBER:
        hint = f"{words(fact.unit or 'a number')}, from {fact.lowest} to {fact.highest}"
        # A reading that nobody asks for is given or missing. To doubt it would be to take it at its worst.
        return Entry([not_sure] if fact.asked else [], "Years" if name == "age" else hint)
    keyed = [Option(each, _in_words(name, each), key) for key, each in enumerate(fact.choices or ANSWERS, 1)]
    # The shipped choices have an "other". An agency's own may have none that fits.
    return Entry([*keyed, not_sure] if fact.choices and name in facts.own else keyed, "")


def fact_rows(call: Call, profile: Profile, events: Iterable[tuple[float, Event]]) -> list[FactRow]:
    """Every fact: those that worry first, then the rest in the order in which they were learnt."""
    keys = {event.about: event.text for _, event in events if event.kind == "pressed"}
    facts = profile.facts
    known = facts.with_implied(call.facts)
    denied_together = {
        item for name, items in profile.lists.items() if keys.get(name) == "2" for item in items
    }
    rows = []
    for name in dict.fromkeys([*known, *facts.own, *facts]):
        value = known.get(name)
        worrying = value in (UNSURE, NO if name in facts.having("reassuring") else YES)
        if name in call.entered:
            source = f"Entered by {call.entered[name]}"
        elif value == UNSURE and name not in keys and any(name in each for each in call.said_yes_to.values()):
            source = "Yes to a list with this in it"
        elif name in call.quotes or value is None:
            source = ""
        elif name in keys:
            source = f"Pressed {keys[name]}"
        else:
            source = (
                "Pressed 2 at a list" if name in denied_together and value == NO else "Worked out by the line"
            )
        answer = None if value is None else _in_words(name, value)
        label, entry = words(facts.label(name)), _entry(name, facts) if name in facts else None
        rows.append(FactRow(name, label, answer, worrying, call.quotes.get(name), source, entry))
    return sorted(rows, key=lambda row: (row.fact not in ("complaint", "age"), not row.worrying))


def next_question(call: Call, profile: Profile) -> Question | None:
    """One fact at a time, even where the phone would ask a list."""
    rules, facts = profile.rules, facts_to_decide(call, profile)
    if not (
        fact := rules.progress(facts, call.level).question or profile.further_question(facts, call.level)
    ):
        return None
    wording = profile.wording[profile.first_language]
    text = _to_read(call, profile, wording.for_age(fact, profile.facts.wordings_for(facts.get("age"))))
    if fact == LAST_QUESTION and (noted := symptoms_noted(call, profile, profile.first_language)):
        text = f"{fill(_to_read(call, profile, 'understood'), {'symptoms': noted})} {text}"
    may_sort = call.assessed and call.urgency != EMERGENCY and fact not in (*OPENING, *rules.screen.facts)
    only_sorts = may_sort and fact in rules.open_facts(facts, call.level, [fact])
    return Question(fact, text, _entry(fact, profile.facts), only_sorts)


def advice_to_give(call: Call, profile: Profile) -> str:
    """What the line would have told a caller who needs no dispatcher, for staff to say instead."""
    if call.advised or not (call.outcome and may_end_alone(call.outcome)):
        return ""
    return " ".join(_to_read(call, profile, prompt) for prompt in profile.script(scene(call, profile)))


def _to_read(call: Call, profile: Profile, prompt: str) -> str:
    wording = profile.wording[profile.first_language]
    text = wording.text(prompt, str(call.facts.get("caller", "self")), spoken=False)
    # The wording spaces out "C O P D" for the synthetic voice, so close it up for a reader.
    return re.sub(r"(?<=\b[A-Z]) (?=[A-Z]\b)", "", text)
