"""Several yes or no facts in one question."""

from collections.abc import Mapping, Sequence
from itertools import chain

from ivr.triage.facts import Facts
from ivr.triage.rules import Rules

Lists = Mapping[str, Sequence[str]]
MAX_ITEMS = 4


def list_for(
    question: str, lists: Lists, rules: Rules, facts: Facts, level: int
) -> tuple[str, list[str]] | None:
    """The list that takes in the next question, and its items that are still open and still matter.

    None when fewer than two are, so that the question is asked by itself. A call may ask fewer of the
    items, to keep within its limit of words, but always `question` among them.
    """
    holding = {name: items for name, items in lists.items() if question in items}
    if not (holding and rules.may_ask_lists(facts, level)):
        return None
    known = rules.facts.with_implied(facts)
    open_facts = {question, *rules.open_facts(known, level, [*chain(*holding.values())])}
    asked = [(name, [item for item in items if item in open_facts]) for name, items in holding.items()]
    name, items = max(asked, key=lambda each: len(each[1]))
    return (name, items) if len(items) > 1 else None
