"""The facts that a caller states, asked for or not."""

from bisect import bisect_right
from collections.abc import Iterator, Set
from typing import NamedTuple

from ivr.language import quantities, timing
from ivr.language.context import Standing, standing
from ivr.language.grammar import Span
from ivr.language.names import AND
from ivr.language.oximeter import OXYGEN, lowest_reading
from ivr.language.utterance import Utterance, longest
from ivr.triage.facts import CHOICE, NEWBORN_YEARS, NO, NUMBER, UNSURE, YES, Value

# How many words after its trigger word a number may come: "my oxygen is only about 91".
NUMBER_REACH = 5
_AGE_ASKED = ("age", "confirm_age", "newborn")
# Early in a call, whoever is spoken of is the patient. Later it may be whoever looks after them.
_OPENING = ("life_threat", "complaint", "anyone_ill", "caller", *_AGE_ASKED)


class Statement(NamedTuple):
    value: Value
    span: Span


def mentions(said: Utterance, label: str, leaving: Set[int] = frozenset()) -> dict[Standing, Span]:
    """The first mention with each standing, leaving out those that the caller went on to correct."""
    found: dict[Standing, Span] = {}
    section, _, fact = label.partition(":")
    has_limit = section != "means_no" and fact in said.facts.having("within_days")
    for span in longest(said.spans(label)):
        if not said.touches("not_a_symptom", span) and not all(at in leaving for at in span.places):
            how = standing(said, span)
            if has_limit:
                how = timing.dated(said, fact, span, how)
            elif how is Standing.PAST and section in ("facts", "complaint") and said.cues("lately"):
                how = Standing.STATED
            earlier = found.get(Standing.STATED)
            if how is Standing.DENIED and earlier and _is_corrected(said, earlier, span):
                del found[Standing.STATED]
            found.setdefault(how, span)
    return found


def _is_corrected(said: Utterance, earlier: Span, later: Span) -> bool:
    return said.touches("correction", Span(max(earlier.end, later.start - 8), later.start))


def statements(said: Utterance, ask: str) -> dict[str, Statement]:
    stated = dict(_symptoms(said, ask))
    _add_temperature(said, ask, stated)
    stated |= _lengths(said, ask, stated)
    stated |= _lingering(said, ask, stated)
    if reading := lowest_reading(said, expected=ask == OXYGEN):
        stated[OXYGEN] = Statement(*reading)
    stated |= _age(said, ask)
    stated |= _own_values(said, ask)
    if ask in _OPENING:
        complaints = dict(_complaints(said, ask, stated))
        if ask == "complaint" and not complaints:
            complaints = dict(_suggested_complaints(said))
        if complaints and ask in ("life_threat", "complaint", "anyone_ill"):
            stated["complaint"] = complaints[min(complaints, key=said.facts.file.gravest_complaints.index)]
        about = [each.span for name, each in complaints.items() if name != "question"]
        if patient := _patient(said, about + [stated[fact].span for fact in ("age",) if fact in stated]):
            stated["caller"] = patient
    return stated


def asks_history(said: Utterance, ask: str) -> bool:
    """At such a question, the name of an illness or an operation is the patient's history."""
    return not said.facts.having("lifelong").keys().isdisjoint(ask.split(AND))


def _symptoms(said: Utterance, ask: str) -> Iterator[tuple[str, Statement]]:
    # What one fact implies comes last, so that it outweighs a doubt of the other.
    for fact in sorted(said.section("facts"), key=lambda name: bool(said.facts[name].implies)):
        found, traits = mentions(said, f"facts:{fact}"), said.facts[fact]
        if span := found.get(Standing.STATED) or (found.get(Standing.PAST) if traits.lifelong else None):
            is_undated = traits.within_days and asks_history(said, ask) and not quantities.durations(said)
            yield fact, Statement(UNSURE if is_undated else YES, span)
            if traits.implies:
                yield traits.implies, Statement(YES, span)
        elif span := found.get(Standing.DOUBTED):
            # A mild symptom in doubt is left to be asked about.
            if not traits.mild:
                yield fact, Statement(UNSURE, span)
        elif (span := found.get(Standing.DENIED)) and traits.mild and not _is_hedged(said):
            yield fact, Statement(NO, span)


def _own_values(said: Utterance, ask: str) -> Iterator[tuple[str, Statement]]:
    """The profile's own numbers and choices: the one asked, and any named by a trigger word."""
    for name in said.facts.own:
        kind = said.facts[name].kind
        found = (
            _choice(said, name, ask)
            if kind == CHOICE
            else _number(said, name, ask)
            if kind == NUMBER
            else None
        )
        if found and not (name == ask and _is_qualified(said, found.span)):
            yield name, found


def _choice(said: Utterance, name: str, ask: str) -> Statement | None:
    sections = ("offered", "choices") if name == ask else ("choices",)
    meant = [
        (choice, how, span)
        for choice in said.facts[name].choices
        for section in sections
        for how, span in mentions(said, f"{section}:{name}.{choice}").items()
        if how in (Standing.STATED, Standing.DOUBTED)
    ]
    # "Left arm" is not also "arm".
    spans = longest([span for _, _, span in meant])
    chosen = {choice for choice, _, span in meant if span in spans}
    stated = (
        Statement(choice, span) for choice, how, span in meant if how is Standing.STATED and span in spans
    )
    found = next(stated, None) if len(chosen) == 1 else None
    return None if found and said.touches("compared", Span(found.span.start - 3, found.span.start)) else found


def _number(said: Utterance, name: str, ask: str) -> Statement | None:
    named = mentions(said, f"amounts:{name}").get(Standing.STATED)
    near = range(named.end, named.end + NUMBER_REACH) if named else range(0)
    within = range(len(said.words)) if name == ask else near
    amount = quantities.amount(said, name, within) if within else None
    return Statement(*amount) if amount else None


def _is_qualified(said: Utterance, answer: Span) -> bool:
    """As in "it was mild, now it's unbearable". A profile's trigger words cannot judge what follows."""
    next_clause = min((at for at in said.within("break") if at >= answer.end), default=len(said.words))
    harmless = said.places("answers:") - said.places("answers:it_is_bad") | said.within("break")
    harmless |= said.within("adds_nothing")
    goes_on = not harmless.issuperset(range(next_clause, len(said.words)))
    return goes_on or any(said.cues(cue) for cue in ("but", "exception"))


def _is_hedged(said: Utterance) -> bool:
    return bool(said.spans("answers:probably_not") or said.cues("understated") or said.cues("played_down"))


def _add_temperature(said: Utterance, ask: str, stated: dict[str, Statement]) -> None:
    asked = ask.split(AND)
    readings = quantities.temperatures(said, any(item in said.facts.having("thermometer") for item in asked))
    if not readings:
        return
    limits = quantities.fever_limits(said)
    lowest, *higher = sorted(limits, key=limits.__getitem__)
    treated = bool(said.cues("medicine"))
    hot = treated or Standing.STATED in mentions(said, "cues:feels_hot")
    if None in readings:
        if not hot:
            stated.pop(lowest, None)
        return
    highest = max(filter(None, readings))
    fever = highest.exceeds(limits[lowest])
    if fever:
        stated[lowest] = Statement(YES if hot else fever, highest.span)
    for fact in higher:
        high = highest.exceeds(limits[fact])
        # A reading taken after medicine says nothing of how high the fever went.
        if high == YES or (high == NO and not treated and (fever == YES or fact in asked)):
            stated.setdefault(fact, Statement(high, highest.span))


def _lengths(said: Utterance, ask: str, stated: dict[str, Statement]) -> Iterator[tuple[str, Statement]]:
    lengths = quantities.durations(said)
    for fact, traits in said.facts.having("lasting").items():
        assert traits.lasting
        symptom, days = traits.lasting.of, traits.lasting.days
        if fact == ask:
            length = max((each for each in lengths if _says_how_long(said, each.span)), default=None)
        elif symptom in stated and stated[symptom].value == YES:
            length = _length_of(said, stated[symptom].span, lengths)
        else:
            continue
        if length and (value := length.exceeds(days)):
            yield fact, Statement(value, length.span)


def _lingering(said: Utterance, ask: str, stated: dict[str, Statement]) -> Iterator[tuple[str, Statement]]:
    """A short length of time says no only to the fact's own question, since it has other ways to be yes."""
    lengths = quantities.durations(said)
    # After a no, a length of time need only be within the longest limit.
    short = max if said.spans("answers:no") else min
    for fact, traits in said.facts.having("lingers").items() if lengths else ():
        limits = traits.lingers
        found = (timing.longer_than(said, limits[name], _ill_with(said, name), lengths) for name in limits)
        if span := next(filter(None, found), None):
            yield fact, Statement(YES, span)
        elif fact in ask.split(AND) and fact not in stated:
            length = max((each for each in lengths if _says_how_long(said, each.span)), default=None)
            if length and length.exceeds(max(limits.values())) == YES:
                yield fact, Statement(YES, length.span)
            elif length and fact == ask and length.exceeds(short(limits.values())) == NO:
                yield fact, Statement(NO, length.span)


def _ill_with(said: Utterance, name: str) -> Iterator[Span]:
    """Where a fact is stated; or a complaint, or any of its symptoms."""
    facts = [fact for fact in said.section("facts") if name in (fact, said.facts[fact].complaint)]
    for label in (f"complaint:{name}", *(f"facts:{fact}" for fact in facts)):
        spans = (span for span in longest(said.spans(label)) if not said.touches("not_a_symptom", span))
        yield from (span for span in spans if standing(said, span) is Standing.STATED)


def _says_how_long(said: Utterance, span: Span) -> bool:
    """A bare "today" does, and so does "since today". "It's lower today" does not."""
    before = Span(span.start - 4, span.end)
    counted = any(word.digits for word in said.words[span.start : span.end])
    return counted or span.start <= 3 or said.touches("lasting", before) or said.touches("ongoing", before)


def _length_of(said: Utterance, symptom: Span, lengths: list[quantities.Amount]) -> quantities.Amount | None:
    """The length of time that follows a symptom closely, in the same clause."""
    length = next((each for each in lengths if 0 <= each.span.start - symptom.end <= 4), None)
    if length is None:
        return None
    between = Span(symptom.end, length.span.start)
    # "A cough today" does not say when it began.
    lasted = said.touches("lasting", Span(symptom.end, length.span.end)) or said.touches("ongoing", between)
    return length if lasted and not any(said.touches(cue, between) for cue in ("break", "subject")) else None


def _age(said: Utterance, ask: str) -> Iterator[tuple[str, Statement]]:
    age = quantities.age(said, expected=ask in _AGE_ASKED)
    if age is None or (ask not in _OPENING and not _is_plainly_an_age(said, age.span)):
        return
    if ask == "newborn" and age.years > 1 and not age.exact:
        return  # A bare "six" may be weeks or months.
    yield "age", Statement(age.years, age.span)
    if age.exact:
        yield "newborn", Statement(YES if age.years < NEWBORN_YEARS else NO, age.span)


def _is_plainly_an_age(said: Utterance, span: Span) -> bool:
    relative = said.touches("other", Span(span.start - 4, span.start)) and not said.touches(
        "subject", Span(span.start - 2, span.start - 1)
    )
    return span.end in said.starting("old") and span.start in said.ending("age_before") and not relative


def _complaints(said: Utterance, ask: str, stated: dict[str, Statement]) -> Iterator[tuple[str, Statement]]:
    for fact, traits in said.facts.having("complaint").items():
        if fact in stated and stated[fact].value != NO:
            yield str(traits.complaint), Statement(str(traits.complaint), stated[fact].span)
    for complaint in said.section("complaint"):
        found = mentions(said, f"complaint:{complaint}")
        span = found.get(Standing.STATED) or found.get(Standing.DOUBTED)
        # "None of those" is a complaint only when complaints were listed.
        if span and (ask == "complaint" or said.places("answers:no").isdisjoint(span.places)):
            yield complaint, Statement(complaint, span)


def _suggested_complaints(said: Utterance) -> Iterator[tuple[str, Statement]]:
    if not said.places("requests:"):
        for complaint in said.section("suggests_complaint"):
            found = mentions(said, f"suggests_complaint:{complaint}")
            if span := next((found[how] for how in found if how is not Standing.DENIED), None):
                yield complaint, Statement(complaint, span)


def _patient(said: Utterance, about: list[Span]) -> Statement | None:
    """Who is ill: the one named outright, or else the subject of everything that was stated."""
    named = {
        who: span
        for who in said.section("caller")
        if (span := mentions(said, f"caller:{who}").get(Standing.STATED))
    }
    if not named:
        people = sorted((span, who) for who in ("self", "other") for span in said.cues(who))
        for span in about:
            if before := bisect_right(people, span.end - 1, key=lambda person: person[0].start):
                named[people[before - 1][1]] = people[before - 1][0]
    return Statement(*named.popitem()) if len(named) == 1 else None
