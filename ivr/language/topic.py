"""What the caller said of the very thing asked, apart from any plain yes or no."""

from ivr.language.context import CLAUSE_REACH, Standing
from ivr.language.grammar import Span
from ivr.language.statements import Statement, mentions
from ivr.language.utterance import Utterance
from ivr.triage.facts import NO, UNSURE, YES, Fact

# For a question that is no fact, such as whether things are worse.
_PLAIN = Fact(label="plain")


def traits(said: Utterance, ask: str) -> Fact:
    return said.facts.get(ask, _PLAIN)


def is_symptom(said: Utterance, ask: str) -> bool:
    return bool(traits(said, ask).complaint)


def can_be_measured(said: Utterance, ask: str) -> bool:
    return ask == "newborn" or bool(traits(said, ask).above_fahrenheit or traits(said, ask).lasting)


def said_of(said: Utterance, ask: str, stated: dict[str, Statement]) -> str | None:
    known = str(stated[ask].value) if ask in stated else None
    if known == YES or is_measured(said, ask, stated):
        return known
    named = _standings(said, ask, "means_yes")
    suggested = _standings(said, ask, "suggests_yes") - {Standing.DENIED}
    if Standing.STATED in named | suggested:
        return YES
    standings = named | suggested | mentions(said, f"facts:{ask}").keys()
    clearing = mentions(said, f"means_no:{ask}").keys()
    unclear = clearing & {Standing.DOUBTED, Standing.DENIED, Standing.SUPPOSED}
    if unclear or standings & {Standing.DOUBTED, Standing.PAST}:
        return UNSURE
    if is_symptom(said, ask) and Standing.PAST in clearing:
        return UNSURE
    denied = Standing.DENIED in standings and not traits(said, ask).compound
    return NO if denied or said.spans(f"means_no:{ask}") else known


def is_measured(said: Utterance, ask: str, stated: dict[str, Statement]) -> bool:
    if not can_be_measured(said, ask) or ask not in stated:
        return False
    return not is_symptom(said, ask) or bool(said.words[stated[ask].span.start].digits)


def _standings(said: Utterance, ask: str, section: str) -> set[Standing]:
    """How the words that hint at a yes stand, leaving out those that belong to something else."""
    taken = said.places(f"means_no:{ask}") | _other_symptoms(said, ask)
    found = mentions(said, f"{section}:{ask}", leaving=taken)
    fact = traits(said, ask)
    if Standing.PAST in found and (fact.lifelong or fact.exposure):
        long_ago = found.pop(Standing.PAST)
        if fact.lifelong or said.cues("lately"):
            found.setdefault(Standing.STATED, long_ago)
    if fact.exposure and (span := found.get(Standing.STATED)) and _follows_a_denial(said, span):
        del found[Standing.STATED]
    return set(found)


def _other_symptoms(said: Utterance, ask: str) -> set[int]:
    """Asked about aches, the "sore" of "a sore throat" is no yes."""
    if not is_symptom(said, ask):
        return set()
    labels = [f"facts:{fact}" for fact in said.facts.having("mild") if fact != ask] + ["complaint:sick"]
    if not traits(said, ask).anywhere:
        labels.append("complaint:other")
    return set().union(*map(said.places, labels))


def _follows_a_denial(said: Utterance, span: Span) -> bool:
    """As in "nobody I know has been abroad", which a denial's usual reach is too short for."""
    for at in range(span.start - 1, max(0, span.start - CLAUSE_REACH), -1):
        if at in said.within("break") or at in said.within("and") or at in said.within("exception"):
            break
        if at in said.within("negator") and said.words[at].text != "no":
            return True
    return False
