"""Facts that turn on time: what happened recently enough, and what has gone on too long."""

from collections.abc import Iterable

from ivr.language.context import CLAUSE_REACH, Standing
from ivr.language.grammar import Span
from ivr.language.quantities import Amount, durations
from ivr.language.utterance import Utterance
from ivr.language.words import STOP
from ivr.triage.facts import NO, YES

# How many words may part a mention from a date, or from a length of time that comes first.
NEAR = 4


def dated(said: Utterance, fact: str, span: Span, how: Standing) -> Standing:
    """How a mention stands against its fact's time limit. It is past only if it is surely too long ago."""
    if how not in (Standing.STATED, Standing.PAST):
        return how
    dates = [date for date in said.cues("long_ago") if how is Standing.PAST or _is_beside(said, span, date)]
    if not dates:
        # "Recovering from surgery" sounds like history, but the fact's own phrase says that it counts.
        return Standing.STATED if how is Standing.STATED or said.touches("once", span) else Standing.DOUBTED
    date = min(dates, key=lambda each: max(each.start - span.end, span.start - each.end))
    length = next((each for each in durations(said) if set(each.span.places) & set(date.places)), None)
    too_old = length.exceeds(said.facts[fact].within_days or 0) if length else None
    if too_old == YES or not said.places(f"means_no:{fact}").isdisjoint(date.places):
        return Standing.PAST
    return Standing.STATED if too_old == NO or said.touches("lately", date) else Standing.DOUBTED


def _is_beside(said: Utterance, span: Span, date: Span) -> bool:
    between = Span(span.end, date.start)
    is_parted = any(said.touches(cue, between) for cue in ("subject", "and", "but", "ongoing"))
    return span.start <= date.start <= span.end + NEAR and not is_parted


def longer_than(said: Utterance, days: int, spans: Iterable[Span], lengths: list[Amount]) -> Span | None:
    """The words which say that one of these mentions has lasted longer."""
    for span in spans:
        length = _length_after(said, span, lengths) or _length_before(said, span, lengths)
        if length and length.exceeds(days) == YES:
            return Span(min(span.start, length.span.start), max(span.end, length.span.end))
    return None


def _length_after(said: Utterance, span: Span, lengths: list[Amount]) -> Amount | None:
    """It may be shared with other symptoms: "a fever, a cough and aches for a week"."""
    length = next((each for each in lengths if 0 <= each.span.start - span.end <= CLAUSE_REACH), None)
    if length is None or _is_parted(said, between := Span(span.end, length.span.start), "subject", "negator"):
        return None
    lead = Span(max(span.end, length.span.start - 3), length.span.end)
    # What follows a bare "and" may be another matter: "a fever and been in Spain for two weeks".
    is_shared = not said.touches("and", between) or not said.places("facts:").isdisjoint(between.places)
    lasted = said.touches("lasting", lead) or not said.places("timing:began").isdisjoint(lead.places)
    return length if lasted and is_shared and not _names_an_event(said, between) else None


def _names_an_event(said: Utterance, between: Span) -> bool:
    events = (said.places(f"facts:{fact}") for fact, traits in said.facts.items() if not traits.complaint)
    return any(not places.isdisjoint(between.places) for places in events)


def _length_before(said: Utterance, span: Span, lengths: list[Amount]) -> Amount | None:
    """As in "for five days I have had a fever"."""
    length = next((each for each in reversed(lengths) if 0 <= span.start - each.span.end <= NEAR + 1), None)
    if length is None or _is_parted(said, Span(length.span.end, span.start), "and"):
        return None
    start = said.ending("lasting").get(length.span.start)
    # In "a cough for a week, now a fever" the week is the cough's.
    is_free = start is not None and (said.is_pause(start - 1) or start - 1 in said.within("and"))
    return length if is_free else None


def _is_parted(said: Utterance, between: Span, *cues: str) -> bool:
    is_new_sentence = any(said.words[at].text == STOP for at in between.places)
    return is_new_sentence or any(said.touches(cue, between) for cue in ("but", *cues))
