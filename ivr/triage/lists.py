"""Several yes or no facts in one question.

The order of questions cannot change an outcome, with one exception: a `stated` or `sorting` rule counts a
fact only if the call brought it out. So while such a fact may still be asked, a call with lists follows the
very order of a call without them. What a list taught ahead of that order is `early`, and only saves its own
question.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

from ivr.triage.facts import NO, YES, Facts
from ivr.triage.outcome import EMERGENCY
from ivr.triage.rules import Rules

Lists = Mapping[str, Sequence[str]]
MAX_ITEMS = 4


def next_fact(rules: Rules, facts: Facts, early: Sequence[str], level: int) -> tuple[str | None, list[str]]:
    """The fact to ask about next, and the facts that are then still early."""
    early = [fact for fact in early if fact in facts]
    unstated = [fact for fact in rules.variables.bound_to_order if fact not in facts] if early else []
    while early:
        reached = {fact: value for fact, value in facts.items() if fact not in early}
        question = rules.progress(reached, level).question
        if question is None or not rules.open_facts(reached, level, unstated):
            break
        if question not in early:
            return question, early
        early.remove(question)
    return rules.progress(facts, level).question, []


def list_for(
    question: str, lists: Lists, rules: Rules, facts: Facts, level: int, early: Sequence[str] = ()
) -> tuple[str, list[str]] | None:
    """The list that takes in the next question, and its items that are still open and still matter.

    None when fewer than two are, so that the question is asked by itself. A call may ask fewer of the
    items, to keep within its limit of words, but always `question` among them.
    """
    if not (holding := {name: items for name, items in lists.items() if question in items}):
        return None
    others = set(rules.open_facts(facts, level, [*chain(*holding.values())])) - {question}
    if stated := others.intersection(rules.variables.bound_to_order):
        others -= stated.difference(_sure_to_be_asked(rules, facts, early, level))
    asked = [
        (name, [item for item in items if item in (question, *others)]) for name, items in holding.items()
    ]
    name, items = max(asked, key=lambda each: len(each[1]))
    return (name, items) if len(items) > 1 else None


def _sure_to_be_asked(rules: Rules, facts: Facts, early: Sequence[str], level: int) -> Iterator[str]:
    """The questions that a call without lists goes on to ask, unless it becomes an emergency first."""
    question, early = next_fact(rules, facts, early, level)
    while question:
        yield question
        if not rules.facts.is_yes_no(question):
            return
        if rules.progress({**facts, question: YES}, level).urgency != EMERGENCY:
            return
        facts = {**facts, question: NO}
        question, early = next_fact(rules, facts, early, level)
