"""Yes, no or unsure. Only a clear denial is no."""

from ivr.language.context import Standing, negator_of, standing
from ivr.language.grammar import Span
from ivr.language.names import PROPOSALS
from ivr.language.statements import Statement, mentions
from ivr.language.topic import can_be_measured, is_measured, is_symptom, said_of, traits
from ivr.language.utterance import Utterance, longest
from ivr.triage.facts import NO, UNSURE, YES

# Where two kinds of answer match the very same words, the earlier here is meant.
_KINDS = (
    "unsure",
    "probably_not",
    "hardly",
    "probably",
    "no",
    "yes",
    "echo_no",
    "echo_yes",
    "somewhat",
    "it_is_bad",
    "decline",
    "agree",
)
_WORSE = ("offer_update", "got_worse")
_OPPOSITE = {"yes": "no", "agree": "decline", "probably": "probably_not", "somewhat": "hardly"}


def yes_or_no(said: Utterance, ask: str, stated: dict[str, Statement]) -> str | None:
    return _by_marks(said, ask, _marks(said, ask), stated)


def is_softened_no(said: Utterance, items: list[str], stated: dict[str, Statement]) -> bool:
    """Whether the answer would be no, had "I don't think so" been said plainly."""
    for item in items:
        marks = _marks(said, item)
        soft = [marks.pop(kind) for kind in ("probably_not", "hardly") if kind in marks]
        if not soft or _by_marks(said, item, {"no": max(soft), **marks}, stated) != NO:
            return False
    return True


def _by_marks(said: Utterance, ask: str, marks: dict[str, Span], stated: dict[str, Statement]) -> str | None:
    if ask.startswith(PROPOSALS) and ask != "offer_update":
        return _to_proposal({kind: span for kind, span in marks.items() if kind != "it_is_bad"})
    bad = marks.pop("it_is_bad", None)
    # "It's awful" is about the thing asked, unless something else was named first.
    named_first = bad and any(at < bad.end for at in _others(said, ask, stated))
    # "Not too bad" admits a cough, but "not getting worse" is the very thing asked.
    set_aside = (Standing.SUPPOSED, Standing.DENIED) if ask in _WORSE else (Standing.SUPPOSED,)
    if bad and standing(said, bad) not in set_aside and not named_first:
        marks.setdefault("somewhat", bad)
    topic = said_of(said, ask, stated)
    if traits(said, ask).reassuring:
        return _to_good_news(said, marks, topic)
    if topic == YES:
        return YES
    if _is_yes(marks):
        # "Yes, he's breathing fine" answers some other question than the one asked.
        at_odds = topic == NO and not can_be_measured(said, ask)
        return _muddled(ask) if at_odds else YES
    if topic == UNSURE or "unsure" in marks:
        return UNSURE
    if "yes" in marks:
        return _muddled(ask)
    if is_measured(said, ask, stated):
        return NO
    if topic == NO or marks.keys() & {"no", "echo_no", "hardly", "probably_not"}:
        return _denial(said, ask, marks, stated)
    # "A little" admits a fever, but does not say whether it is above a limit.
    has_degrees = is_symptom(said, ask) or not can_be_measured(said, ask)
    if marks.keys() & {"probably", "echo_yes"} or ("somewhat" in marks and has_degrees):
        return UNSURE if ask == "life_threat" and "echo_yes" not in marks else YES
    return UNSURE if ask == "life_threat" and (_names_a_worry(said, stated) or said.cues("hedge")) else None


def _muddled(ask: str) -> str | None:
    return UNSURE if ask == "life_threat" else None


def _marks(said: Utterance, ask: str) -> dict[str, Span]:
    """The last of each kind of answer given, since the caller's last correction."""
    kinds = {span: kind for kind in reversed(_KINDS) for span in _spans(said, ask, kind)}
    taken = said.places("requests:") | said.places(f"means_yes:{ask}") | said.within("robot")
    taken |= said.places(f"suggests_yes:{ask}") | said.places(f"means_no:{ask}") | _other_denials(said, ask)
    spans = [span for span in longest(list(kinds)) if not taken.issuperset(span.places)]
    corrections = [cue.start for cue in said.cues("correction") if spans and cue.start <= spans[-1].start]
    marks = {}
    for span in spans:
        if not corrections or span.end > corrections[-1]:
            kind = kinds[span]
            negated = (
                kind in _OPPOSITE
                and span.start in said.ending("negator")
                and said.words[span.start - 1].text != "no"
            )
            marks[_OPPOSITE[kind] if negated else kind] = span
    return marks


def _spans(said: Utterance, ask: str, kind: str) -> list[Span]:
    # "I don't want that" declines an offer, but says nothing of a cough.
    applies = kind not in ("agree", "decline") or ask.startswith(PROPOSALS)
    return said.spans(f"answers:{kind}") if applies else []


def _other_denials(said: Utterance, ask: str) -> set[int]:
    """The places of negatives that belong to something else, as in "no cough" when fever was asked."""
    places: set[int] = set()
    for fact, spans in said.section("facts").items():
        for span in spans:
            if fact != ask and (negator := negator_of(said, span)) is not None:
                places.add(negator)
            places.update(at for at in span.places if at in said.within("negator"))
    own = said.spans(f"facts:{ask}") + said.spans(f"means_yes:{ask}")
    negators = {at for span in own if (at := negator_of(said, span)) is not None}
    return places | negators if traits(said, ask).compound else places - negators


def _is_yes(marks: dict[str, Span]) -> bool:
    """A yes that was not taken back. "Yes, I don't know how high" is still yes."""
    return "yes" in marks and all(
        marks[kind] < marks["yes"] for kind in ("no", "hardly", "probably_not") if kind in marks
    )


def _denial(said: Utterance, ask: str, marks: dict[str, Span], stated: dict[str, Statement]) -> str | None:
    """No, unless it is hedged or the caller goes on to take it back."""
    # Here even "not really" leaves too much room.
    grave = ask == "life_threat" or bool(traits(said, ask).emergency)
    if "probably" in marks or ("probably_not" in marks and (grave or "no" not in marks)):
        return UNSURE
    if "hardly" in marks and grave:
        return UNSURE
    explained, clearing = max(_others(said, ask, stated), default=0), said.places(f"means_no:{ask}")
    if _is_understated(said, ask, explained):
        return UNSURE
    for kind in ("somewhat", "echo_yes"):
        if kind in marks and marks[kind].start > explained:
            is_meant = kind == "somewhat" or said.cues("but")
            return UNSURE if grave else YES if is_meant else None
    hedge = mentions(said, "cues:hedge").get(Standing.STATED)
    if ask == "life_threat" and hedge and hedge.start > explained:
        return UNSURE
    if any(cue.start > explained for cue in said.cues("exception") if cue.start not in clearing):
        return UNSURE
    if ask == "life_threat" and "no" not in marks and _names_a_worry(said, stated):
        return UNSURE
    if ask in said.facts.own and _goes_on_to_tell(said, marks, stated):
        return None
    return _after_but(said, ask, marks, explained)


def _goes_on_to_tell(said: Utterance, marks: dict[str, Span], stated: dict[str, Statement]) -> bool:
    """As in "no, I fell this morning". A profile's own fact has no phrases to tell that from a plain no."""
    after = max((span.end for span in (*marks.values(), *(each.span for each in stated.values()))), default=0)
    known = said.places("answers:") | said.within("negator")
    starts = (cue for cue in said.cues("subject") if cue.start >= after)
    return any(known.isdisjoint(range(cue.start, len(said.words))) for cue in starts)


def _others(said: Utterance, ask: str, stated: dict[str, Statement]) -> list[int]:
    """Where the caller names something besides the thing asked."""
    facts = [each.span.start for fact, each in stated.items() if fact != ask and each.value != NO]
    return facts + [span.start for spans in said.section("complaint").values() for span in spans]


def _is_understated(said: Utterance, ask: str, explained: int) -> bool:
    """To say "not a bad cough" admits a cough, but "nothing serious" denies a threat to life."""
    clearing = said.places(f"means_no:{ask}")
    return any(
        cue.start >= explained and not clearing.issuperset(cue.places)
        for cue in said.cues("understated") + (said.cues("played_down") if is_symptom(said, ask) else [])
    )


def _after_but(said: Utterance, ask: str, marks: dict[str, Span], explained: int) -> str | None:
    """A "but" that leads to nothing known may lead to the very thing asked."""
    if not (buts := [but for but in said.cues("but") if not said.touches("aside", but)]):
        return NO
    but = buts[-1]
    denials = [marks[kind].start for kind in ("no", "echo_no") if kind in marks]
    denials += [span.start for span in said.spans(f"means_no:{ask}") + said.spans(f"facts:{ask}")]
    if max([explained, *denials]) >= but.end or but.start in said.places(f"means_no:{ask}"):
        return NO
    trails_off = len(said.words) - but.end <= 3
    return UNSURE if trails_off or (ask == "life_threat" and "no" not in marks) else None


def _names_a_worry(said: Utterance, stated: dict[str, Statement]) -> bool:
    return not stated.keys().isdisjoint(said.facts.having("worrying"))


def _to_good_news(said: Utterance, marks: dict[str, Span], topic: str | None) -> str | None:
    if "unsure" in marks:
        return UNSURE
    if topic == NO or marks.keys() & {"no", "echo_no", "hardly"}:
        return NO
    doubted = marks.keys() & {"probably", "probably_not", "somewhat"} or topic == UNSURE
    if doubted or any(said.cues(cue) for cue in ("but", "exception", "doubt", "hedge")):
        return UNSURE
    return YES if topic == YES or marks.keys() & {"yes", "echo_yes"} else None


def _to_proposal(marks: dict[str, Span]) -> str | None:
    """The last plain yes or no decides; failing that, any other kind of answer."""
    plain = [kind for kind in ("yes", "no") if kind in marks]
    if not plain and "unsure" in marks:
        return UNSURE
    if not marks:
        return None
    kind = max(plain or marks, key=marks.__getitem__)
    return YES if kind in ("yes", "echo_yes", "probably", "agree", "somewhat") else NO
