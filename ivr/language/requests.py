"""What a caller asks of the line itself, and the language that they speak."""

import unicodedata
from string import capwords

from ivr.language.context import is_denied
from ivr.language.grammar import Span
from ivr.language.meaning import INTENTS
from ivr.language.names import FREE_TEXT, PROFESSIONAL_MENUS
from ivr.language.utterance import Utterance, longest

# One borrowed word does not show which language a caller speaks.
ENOUGH_MARKERS = 2


def intent(said: Utterance, ask: str) -> str | None:
    return next((name for name in INTENTS if _is_requested(said, ask, name)), None)


def _is_requested(said: Utterance, ask: str, name: str) -> bool:
    def is_meant(span: Span) -> bool:
        if ask in FREE_TEXT and said.within("place").issuperset(span.places):
            return False
        # "Am I talking to a real person?" asks what the line is, and "a clinician" may be on the menu.
        if said.touches("robot", span) or not _menu_words(said, ask).isdisjoint(span.places):
            return False
        return name == "language" or not is_denied(said, span)

    return any(map(is_meant, longest(said.spans(f"requests:{name}"))))


def _menu_words(said: Utterance, ask: str) -> set[int]:
    """A profile's own choices are left out, so that none of their words can hide a request for a person."""
    return said.places(f"{ask}:") if ask in ("complaint", "caller", *PROFESSIONAL_MENUS) else set()


def language_wanted(said: Utterance) -> str:
    """The language named in a request for one. With none that we can tell, an interpreter is needed."""
    unwanted = said.within("unwanted_language")
    named = [
        (span, language)
        for language, spans in said.section("languages").items()
        for span in spans
        if span.start not in unwanted
    ]
    if named:
        return min(named, key=lambda each: (each[0].start, each[1] == "other", each[1]))[1]
    # "No hablo inglés" is said in the language wanted.
    refused = {language for language, spans in said.section("languages").items() if spans}
    return said.language if refused and said.language not in refused else "other"


def language_name(said: Utterance) -> str | None:
    """As staff call it. A name that is in no table is theirs already."""
    unwanted = said.within("unwanted_language")
    span = next((span for span in longest(said.spans("languages:other")) if span.start not in unwanted), None)
    if span is None:
        return None
    listed = (name for name, spans in said.section("language_names").items() if span in spans)
    return capwords(next(listed, " ".join(said.words[at].text for at in span.places)))


def markers(said: Utterance) -> int:
    """How many words belong unmistakably to the language in which this was read."""
    return len(said.within("marker"))


def is_foreign(readings: list[Utterance]) -> bool:
    """Whether this is evidently in a language that we lack."""
    known = max(map(markers, readings))
    foreign = max(len(said.within("foreign")) for said in readings)
    letters = [] if readings[0].text.isascii() else [c for c in readings[0].text if c.isalpha()]
    other_script = sum(not unicodedata.name(c, "").startswith("LATIN") for c in letters)
    return other_script > max(1, len(letters) / 2) or (foreign >= ENOUGH_MARKERS and foreign > known)
