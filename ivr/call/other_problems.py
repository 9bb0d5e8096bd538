"""Signs of a problem that no rule foresaw, besides a yes to the last question."""

from collections.abc import Collection, Iterator

from ivr.call.purposes import awaits_an_ambulance
from ivr.call.questions import ADVICE_OFFERS
from ivr.call.turn import Turn
from ivr.language import Meaning, names_other_complaint
from ivr.triage.facts import NO, YES
from ivr.triage.variables import LAST_QUESTION


def signs(
    turn: Turn, ask: str, words: str, meaning: Meaning, changed: Collection[str]
) -> Iterator[tuple[str, str]]:
    """The facts that become yes, each with its words. `changed` are the facts that this turn has set."""
    call = turn.call
    if call.facts.get(LAST_QUESTION) == YES:
        return
    news = turn.profile.facts.symptoms({fact: call.facts[fact] for fact in changed if fact in call.facts})
    if ask == LAST_QUESTION and set(news) - {ask}:
        # "No, just the headache" is a yes, if no headache was known of.
        yield LAST_QUESTION, words
    elif _names_one(turn, ask, words, meaning):
        yield LAST_QUESTION, words
        if call.facts.get("complaint") == "question" and not awaits_an_ambulance(call.facts):
            yield "anyone_ill", words
    elif [] in call.unexplained:
        # Something made the caller say yes to a list, and it is nothing that the line asks about.
        yield LAST_QUESTION, ""


def _names_one(turn: Turn, ask: str, words: str, meaning: Meaning) -> bool:
    """As in "no, but my calf is swollen". Having said it once, a caller may say no at the last question."""
    call, profile = turn.call, turn.profile
    if ask == "life_threat" or call.on_hold or words.count(" ") < 2:
        return False
    is_closed = bool(call.items) or ask in ADVICE_OFFERS or profile.facts.is_yes_no(ask)
    is_aside = meaning.answer in (NO, None) and not (meaning.intent or meaning.wants or meaning.emergency)
    return is_closed and is_aside and names_other_complaint(turn.phrases, words)
