"""Why someone calls who has no new patient: an ambulance already called, a question, or office business."""

from dataclasses import replace
from typing import NamedTuple

from ivr.language.context import Standing, is_denied, standing
from ivr.language.grammar import Span
from ivr.language.meaning import Meaning
from ivr.language.names import DIGITS, FREE_TEXT, PROFESSIONAL_MENUS
from ivr.language.statements import Statement, mentions, statements
from ivr.language.utterance import Utterance, places_of
from ivr.triage.facts import NO, YES

_COMPLAINT_ASKED = ("life_threat", "complaint", "anyone_ill")
_ASKED = ("purpose", "cancelling")
# Later in a call, "I don't need it any more" is about something else.
_EARLY = (*_COMPLAINT_ASKED, *_ASKED, "got_worse")
# Here "wrong number" is a correction.
_OF_NUMBERS = ("age", "confirm_age", "location", *DIGITS)
_STAFF = (*PROFESSIONAL_MENUS, *(ask for ask in FREE_TEXT if ask != "location"))
# With more other words than this, a barking dog may be a neighbor who has not been seen for days.
NUISANCE_WORDS, OFFICE_WORDS = 3, 12


class Purpose(NamedTuple):
    stated: dict[str, Statement]
    places: set[int]
    """Of the words that state it."""
    loose: set[int]
    """Of those that only name its topic, and so may be part of an emergency."""


def purpose_in(said: Utterance, ask: str) -> Purpose | None:
    if ask in _STAFF or not (said.section("business") or ask in _ASKED or said.spans("manners:advice")):
        return None
    for find in (_ambulance, _office, _question):
        if found := find(said, ask):
            return found
    return None


def _spans(said: Utterance, ask: str, name: str) -> list[Span]:
    """The phrases that count anywhere, those that count early in a call, and those of the question itself."""
    spans = said.spans(f"business:{name}") + (said.spans(f"business:{name}_early") if ask in _EARLY else [])
    return [span for span in spans + _chosen(said, ask, name) if not is_denied(said, span)]


def _chosen(said: Utterance, ask: str, name: str) -> list[Span]:
    return said.spans(f"purpose:{name}") if ask == "purpose" else []


def _ambulance(said: Utterance, ask: str) -> Purpose | None:
    cancel, waiting = _spans(said, ask, "cancel"), _spans(said, ask, "waiting")
    kept = [span for span in said.spans("business:cancel") if span not in cancel]
    worse = mentions(said, "means_yes:got_worse").get(Standing.STATED)
    spans = cancel + waiting + kept + _spans(said, ask, "ambulance")
    if ask == "cancelling":
        # Here "I need the ambulance" only keeps it coming.
        spans += [span for span in said.spans("means_no:cancelling") if not is_denied(said, span)]
        spans += [worse] if worse else []
    places = places_of(spans)
    if not spans or said.spans("business:unanswered"):
        return None
    # The word alone chooses from the menu, but not in "send an ambulance" or "an ambulance bill".
    if places <= places_of(_chosen(said, ask, "ambulance")):
        calls = any(span.start not in places for span in said.spans("emergencies:ambulance"))
        if calls or said.spans("business:office"):
            return None
    stated = {"purpose": Statement("ambulance", min(spans))}
    if cancel and not (kept or waiting) and standing(said, cancel[0]) is Standing.STATED:
        stated["cancelling"] = Statement(YES, cancel[0])
    elif (waiting or kept) and not cancel:
        stated["cancelling"] = Statement(NO, min(waiting + kept))
    if worse:
        stated["got_worse"] = Statement(YES, worse)
        places.update(worse.places)
    return _with_complaint(Purpose(stated, places, set()), said, ask)


def _office(said: Utterance, ask: str) -> Purpose | None:
    wrong = [] if ask in _OF_NUMBERS else _spans(said, ask, "wrong_number")
    spans = wrong + _spans(said, ask, "office")
    nuisance = _spans(said, ask, "nuisance") if ask in _EARLY else []
    if not (spans or nuisance) or ask in (*FREE_TEXT, *DIGITS):
        return None
    places = places_of(spans + nuisance)
    if said.places("business:danger") - places or said.places("facts:") - places:
        return None
    if len(said.left(places | said.places("manners:"))) > (NUISANCE_WORDS if nuisance else OFFICE_WORDS):
        return None
    # "A bill, no, a medicine" and "a flu question, nothing else" are not for the office.
    if ask == "purpose" and said.places("purpose:") - places:
        return None
    stated = {"purpose": Statement("office", min(spans + nuisance))}
    if wrong:
        stated["wrong_number"] = Statement(YES, wrong[0])
    found = _with_complaint(Purpose(stated, places, set()), said, ask)
    return None if _is_ill(found) else found


def _question(said: Utterance, ask: str) -> Purpose | None:
    if ask not in _EARLY:
        return None
    advice = said.spans("manners:advice")
    questions = said.spans("complaint:question") + said.spans("suggests_complaint:question")
    asks = ask == "purpose" or advice or questions
    for name in ("information", "health"):
        spans, topics = _spans(said, ask, name), said.spans(f"business:{name}_topic") if asks else []
        if named := spans or topics or (advice if name == "health" else []):
            purpose = Purpose(
                {"purpose": Statement(name, named[0])},
                places_of(spans + advice),
                places_of(_chosen(said, ask, name) + advice),
            )
            found = _with_complaint(purpose, said, ask)
            return None if _is_ill(found) and ask != "purpose" else found
    return None


def _with_complaint(purpose: Purpose, said: Utterance, ask: str) -> Purpose:
    """Any complaint among the other words, or else "question"."""
    rest = said.without(purpose.places)
    # Loose words such as "pills" suggest a complaint only when nothing else accounts for them.
    topics = rest.places("business:health_topic") | rest.places("manners:asking")
    for name in rest.section("suggests_complaint"):
        rest.drop(f"suggests_complaint:{name}", lambda span: topics.issuperset(span.places))
    other = statements(rest, "complaint").get("complaint")
    complaint = Statement(other.value if other else "question", purpose.stated["purpose"].span)
    return purpose._replace(stated={**purpose.stated, "complaint": complaint})


def _is_ill(purpose: Purpose) -> bool:
    return purpose.stated["complaint"].value != "question"


def with_purpose(meaning: Meaning, purpose: Purpose, said: Utterance, ask: str) -> Meaning:
    stated = dict(purpose.stated)
    if _is_ill(purpose) or ask not in _COMPLAINT_ASKED:
        del stated["complaint"]
    # A plain yes or no to the very question outweighs what the other words imply.
    if (own := stated.pop(ask, None)) and (meaning.answer is None or ask in ("complaint", "purpose")):
        meaning = replace(meaning, answer=own.value)
    facts = {**meaning.facts, **{fact: each.value for fact, each in stated.items()}}
    quotes = {**meaning.quotes, **{fact: said.quote(each.span) for fact, each in stated.items()}}
    return replace(meaning, facts=facts, quotes=quotes)


def without_purpose(meaning: Meaning, ask: str) -> Meaning:
    """Beside an emergency there is a patient. All that still holds is that an ambulance was called."""
    purpose = meaning.answer if ask == "purpose" else meaning.facts.get("purpose")
    if purpose is None:
        return meaning
    untrue = {("complaint", "question"), ("cancelling", YES), ("wrong_number", YES)}
    untrue |= set() if purpose == "ambulance" else {("purpose", str(purpose))}
    facts = {fact: value for fact, value in meaning.facts.items() if (fact, value) not in untrue}
    answer = None if (ask, meaning.answer) in untrue else meaning.answer
    return replace(meaning, answer=answer, facts=facts, quotes={fact: meaning.quotes[fact] for fact in facts})
