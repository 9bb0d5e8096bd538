"""The words that a recogniser should expect at a question."""

from functools import cache

from ivr.language.names import AND, PROPOSALS
from ivr.language.phrases import Lexicon, Phrases

MAX_HINTS = 60


def hints(phrases: Phrases, ask: str) -> list[str]:
    return list(_hints(phrases.own, ask))


@cache
def _hints(lexicon: Lexicon, ask: str) -> tuple[str, ...]:
    items = ask.split(AND)
    is_closed = ask.startswith(PROPOSALS) or lexicon.facts.is_yes_no(items[0])
    groups = [lexicon.hints.get("yes_no", []) if is_closed else []]
    groups += [lexicon.triggers.written.get(item, []) + lexicon.hints.get(item, []) for item in items]
    everywhere = lexicon.hints.get("everywhere", [])
    asked = [hint for hint in dict.fromkeys(hint for group in groups for hint in group) if "," not in hint]
    return tuple(dict.fromkeys([*asked[: max(MAX_HINTS - len(everywhere), 0)], *everywhere]))[:MAX_HINTS]
