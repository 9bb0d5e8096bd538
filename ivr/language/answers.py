"""The answer to the question asked, by the kind of question."""

from ivr.language import quantities
from ivr.language.context import Standing
from ivr.language.grammar import Span
from ivr.language.names import AND, DIGITS, FREE_TEXT, PROFESSIONAL_MENUS
from ivr.language.statements import Statement, mentions
from ivr.language.topic import named_items, traits
from ivr.language.utterance import Utterance
from ivr.language.yes_no import yes_or_no
from ivr.triage.facts import ANSWERS, NO, NUMBER, UNSURE, YES, YES_NO, Value

MAX_TEXT = 300
# From the shortest local telephone number to the longest international one.
DIGIT_COUNTS = range(7, 16)


def spoken_key(said: Utterance, ask: str) -> int | None:
    """The key that the caller named instead of pressing it."""
    if traits(said, ask).kind == NUMBER or ask in DIGITS or ask in FREE_TEXT or not said.cues("key"):
        return None
    digits = next((word.digits for word in said.words if word.digits), "")
    return int(digits) if len(digits) == 1 else None


def answer_of_key(said: Utterance, key: int, ask: str) -> str | None:
    menu = PROFESSIONAL_MENUS.get(ask) or traits(said, ask).choices or ANSWERS
    return dict(enumerate(menu, 1)).get(key)


def answer_in(said: Utterance, ask: str, stated: dict[str, Statement]) -> Value | None:
    if ask in FREE_TEXT:
        return _text(said)
    if ask in DIGITS:
        digits = quantities.digit_string(said)
        return digits if len(digits) in DIGIT_COUNTS else None
    if ask in PROFESSIONAL_MENUS:
        return _professional_choice(said, ask)
    if AND in ask:
        return _to_list(said, ask.split(AND), stated)
    if traits(said, ask).kind == YES_NO:
        return yes_or_no(said, ask, stated)
    if ask in stated:
        return stated[ask].value
    if ask == "caller" and (patient := _only_person(said)):
        return patient
    return UNSURE if said.spans("answers:unsure") and not any(w.digits for w in said.words) else None


def _to_list(said: Utterance, items: list[str], stated: dict[str, Statement]) -> str | None:
    """No only when the words deny every item. Items that they name are added to `stated`."""
    stated |= named_items(said, items, stated)
    answers = {yes_or_no(said, item, stated) for item in items}
    answer = next((answer for answer in (YES, UNSURE, None) if answer in answers), NO)
    is_named = any(stated[item].value == YES for item in items if item in stated)
    if answer == YES and not is_named and said.spans("answers:no") and not said.spans("answers:yes"):
        return None  # "No, it started yesterday" is no yes to the whole list.
    return None if answer == NO and not _denies_all(said, items) else answer


def _denies_all(said: Utterance, items: list[str]) -> bool:
    """Either the no stands by itself, or each item is spoken of. "No, I didn't fall" leaves the rest open."""
    sections = ("facts", "means_yes", "means_no")
    if all(any(said.spans(f"{section}:{item}") for section in sections) for item in items):
        return True
    plain = said.places("answers:").union(*map(said.within, ("negator", "subject", "break", "adds_nothing")))
    return plain.issuperset(range(len(said.words))[1:-1]) and not said.places("facts:")


def _only_person(said: Utterance) -> str | None:
    """Asked who is ill, to speak of someone else is to name them."""
    if Standing.STATED in mentions(said, "cues:other"):
        return None if said.spans("caller:self") and not said.cues("negator") else "other"
    if Standing.DENIED in mentions(said, "caller:self"):
        return "other"
    return "self" if said.cues("self") and not said.spans("answers:unsure") else None


def _professional_choice(said: Utterance, ask: str) -> str | None:
    chosen = [
        choice for choice in PROFESSIONAL_MENUS[ask] if Standing.STATED in mentions(said, f"{ask}:{choice}")
    ]
    if ask == "hospital_request":
        return chosen[-1] if chosen else None
    # Crews take care unless the screen was clearly negative.
    if said.spans("answers:unsure") and "positive" not in chosen:
        return "not_done"
    return next((choice for choice in ("positive", "not_done", "negative") if choice in chosen), None)


def after_lead_in(said: Utterance) -> Span:
    start = 1
    while start < len(said.words) - 1 and (said.is_pause(start) or start in said.starting("lead_in")):
        start = said.starting("lead_in").get(start, start + 1)
    return Span(start, len(said.words) - 1)


def _text(said: Utterance) -> str | None:
    rest = after_lead_in(said)
    empty = said.places("answers:") | said.places("requests:") | said.within("robot") | said.within("refusal")
    if all(at in empty or said.is_pause(at) for at in rest.places):
        return None
    # "I don't know the number, but it's on Oak Street" is worth having.
    useful = said.cues("place") or any(word.digits for word in said.words)
    if said.cues("refusal") and not useful:
        return None
    return said.written(rest)[:MAX_TEXT] or None
