"""What the caller said of the very thing asked, apart from any plain yes or no."""

from ivr.language.context import CLAUSE_REACH, Standing
from ivr.language.grammar import Span
from ivr.language.statements import Statement, mentions
from ivr.language.utterance import Utterance, longest
from ivr.triage.facts import NO, UNSURE, YES, Fact

# For a question that is no fact, such as whether things are worse.
_PLAIN = Fact(label="plain")


def traits(said: Utterance, ask: str) -> Fact:
    return said.facts.get(ask, _PLAIN)


def is_symptom(said: Utterance, ask: str) -> bool:
    return bool(traits(said, ask).complaint)


def can_be_measured(said: Utterance, ask: str) -> bool:
    fact = traits(said, ask)
    return ask == "newborn" or bool(fact.above_fahrenheit or fact.lasting or fact.lingers)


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
    if unclear or Standing.DOUBTED in standings or said.spans(f"means_unsure:{ask}"):
        return UNSURE
    if Standing.PAST in standings:
        return NO if traits(said, ask).within_days else UNSURE
    if is_symptom(said, ask) and Standing.PAST in clearing:
        return UNSURE
    denied = Standing.DENIED in standings and not traits(said, ask).compound
    return NO if denied or said.spans(f"means_no:{ask}") else known


def named_items(said: Utterance, items: list[str], stated: dict[str, Statement]) -> dict[str, Statement]:
    """The items of a list that the caller picked out in words which would state nothing in passing."""
    whole = Span(1, len(said.words) - 1)
    picked = _picked(said, items)
    hinted = [item for item in items if item not in stated and said_of(said, item, stated) == YES]
    named = picked or [item for item in hinted if _has_words_of_its_own(said, item, items)]
    return {item: Statement(YES, whole) for item in named}


def _picked(said: Utterance, items: list[str]) -> list[str]:
    """As in "yes, the vomiting". With anything more, the words may only be talk of it."""
    plain = said.places("picks:around").union(said.places("answers:yes"), *map(said.within, ("break", "and")))
    spans = {item: said.spans(f"picks:{item}") + said.spans(f"facts:{item}") for item in items}
    kept = longest([span for each in spans.values() for span in each])
    if not plain.union(*(span.places for span in kept)).issuperset(range(len(said.words))):
        return []
    return [item for item in items if any(span in kept for span in said.spans(f"picks:{item}"))]


def _has_words_of_its_own(said: Utterance, item: str, items: list[str]) -> bool:
    """The "tight" of "a tight chest" does not name breathlessness, and "barely" could be either item."""
    hints = ("means_yes", "suggests_yes")
    others = [other for other in items if other != item]
    stating = set().union(*(said.places(f"facts:{other}") for other in others))
    shared = {span for other in others for section in hints for span in said.spans(f"{section}:{other}")}
    # A mere sign, such as "since this morning", is about whichever item is spoken of.
    is_about_another = stating or any(said.spans(f"means_yes:{other}") for other in others)
    sections = ("means_yes",) if is_about_another else hints
    own = longest([span for section in sections for span in said.spans(f"{section}:{item}")])
    return any(span not in shared and not stating.issuperset(span.places) for span in own)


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
