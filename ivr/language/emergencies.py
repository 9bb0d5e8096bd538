"""Hearing an emergency, whatever was asked."""

from collections.abc import Iterator
from typing import NamedTuple

from ivr.language.context import Standing, follows, is_present, standing
from ivr.language.grammar import Span
from ivr.language.names import AND, FREE_TEXT
from ivr.language.opinion import opinion
from ivr.language.oximeter import is_another_number, reading_places
from ivr.language.statements import asks_history
from ivr.language.utterance import Utterance
from ivr.triage.catalogue import Sign

_PLAIN = Sign()
# Hospital staff ask for an ambulance, and name grave illnesses, as a matter of routine.
_HOSPITAL = ("hospital_request", "hospital", "destination", "diagnosis")


class Alarm(NamedTuple):
    kind: str
    words: str
    facts: tuple[str, ...] = ()


def alarms(said: Utterance, ask: str) -> Iterator[Alarm]:
    """The emergencies that the phrases know."""
    for name, spans in said.section("emergencies").items():
        if span := _first_standing(said, ask, name, spans):
            yield Alarm(_sign(said, name).kind or name, said.quote(span), _sign(said, name).facts)
    for setting, spans in said.section("alarming_in").items():
        kind = said.facts.file.settings[setting]
        if _is_in_setting(said, ask, setting) and (span := _first_standing(said, ask, kind, spans)):
            yield Alarm(kind, said.quote(span), _sign(said, kind).facts)


def _sign(said: Utterance, name: str) -> Sign:
    return said.facts.file.signs.get(name, _PLAIN)


def second_opinion(said: Utterance, ask: str) -> list[Alarm]:
    # Names, and hospital staff's talk of illness, are unlike anything that the weights were fitted to.
    if not said.weights or ask in (*_HOSPITAL, "patient_name", "date_of_birth"):
        return []
    found = opinion(said, expected_words(said, ask))
    return [Alarm(found.kind, said.quote(found.span))] if found else []


def expected_words(said: Utterance, ask: str) -> set[int]:
    """The places of words whose gravity is for the profile's rules to judge, or that name a place."""
    # A profile's trigger word must not hide an emergency, so it is expected only at its own question.
    places = said.places("facts:") - said.triggered
    places |= reading_places(said)
    for item in ask.split(AND):
        places = places.union(*(said.places(f"{kind}:{item}") for kind in ("facts", "means_yes", "means_no")))
    if asks_history(said, ask):
        places.update(at for span in said.cues("diagnosis") if not _is_now(said, span) for at in span.places)
    if ask in FREE_TEXT:
        places.update(at for span in said.cues("place") if _is_place_name(said, span) for at in span.places)
    return places


def _is_in_setting(said: Utterance, ask: str, setting: str) -> bool:
    # The question can be the setting: "yes, and it's going down my arm".
    if setting in ask.split(AND) and not said.spans("answers:no"):
        return True
    spans = said.spans(f"settings:{setting}") + said.spans(f"facts:{setting}")
    return _first_standing(said, ask, said.facts.file.settings[setting], spans) is not None


def _first_standing(said: Utterance, ask: str, name: str, spans: list[Span]) -> Span | None:
    return next(
        (span for span in spans if not _is_expected(said, ask, name, span) and _stands(said, name, span)),
        None,
    )


def _is_expected(said: Utterance, ask: str, name: str, span: Span) -> bool:
    if ask in FREE_TEXT and _is_place_name(said, span):
        return True
    if ask in _HOSPITAL and name == "ambulance":
        return True
    of_the_past = ask in _HOSPITAL or asks_history(said, ask)
    named = ask == "diagnosis" or (of_the_past and said.touches("diagnosis", span))
    return named and not _is_now(said, span) and name != "not_breathing"


def _is_now(said: Utterance, span: Span) -> bool:
    return is_present(said, span) or follows(said, "came_true", span)


def _is_place_name(said: Utterance, span: Span) -> bool:
    about_someone = said.touches("person", Span(span.start - 3, span.end))
    return said.within("place").issuperset(span.places) and not about_someone


def _stands(said: Utterance, name: str, span: Span) -> bool:
    if said.touches("harmless", span):
        return False
    # The 80 of "oxygen 98, pulse 80" is no low reading.
    is_reading = said.words[span.end - 1].digits and span.start in said.places("oximeter:name")
    if is_reading and is_another_number(said, span.end - 1):
        return False
    if _sign(said, name).can_pass and follows(said, "recovered", span) and not is_present(said, span):
        return False
    how = standing(said, span)
    if how is Standing.SUPPOSED:
        # Neither "if nobody helps me I'll kill myself" nor "what if he isn't breathing" can be left to wait.
        return name == "suicide" or (name == "not_breathing" and is_present(said, span))
    return how in (Standing.STATED, Standing.DOUBTED)
