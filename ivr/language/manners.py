"""Words that are no answer: a greeting, a purpose, or asking for time, an explanation, advice or a text.

They are taken out, and the rest is understood by itself, so that an answer or an emergency is still heard.
"""

from dataclasses import replace
from typing import NamedTuple

from ivr.language.context import is_denied
from ivr.language.grammar import Span
from ivr.language.last_question import to_last_question
from ivr.language.meaning import INTENTS, Meaning
from ivr.language.names import AND, FREE_TEXT, PROPOSALS
from ivr.language.plain import plain_meaning
from ivr.language.purposes import Purpose, purpose_in, with_purpose, without_purpose
from ivr.language.topic import traits
from ivr.language.utterance import Utterance, longest, places_of
from ivr.triage.facts import NO, UNSURE, YES, YES_NO
from ivr.triage.variables import LAST_QUESTION

# With more words than this beside it, "hang on" is only a pause in a story.
MAX_BESIDE = 6
NAME_WORDS = 2
# What each want is the answer yes to.
_OFFERS = {"text": "offer_text", "advice_line": "offer_advice_line"}


class Reading(NamedTuple):
    meaning: Meaning
    weighed: Utterance
    """What the second opinion is to weigh. It was not fitted to manners."""


def read(said: Utterance, ask: str) -> Reading:
    """Also drops from `said` what proves to be something else: "cancel the ambulance now" is no plea."""
    purpose = purpose_in(said, ask)
    wants, wanted = _wants(said, ask)
    greeting, greeted = _greeting(said, ask, purpose)
    stated = purpose.places if purpose else set()
    intent, asked = _pause(said, ask, wanted | stated, greeted)
    aside = stated | wanted | greeted | places_of(asked)
    if not (aside or purpose):
        return Reading(_finished(plain_meaning(said, ask), said, ask), said)

    about = _about(said, ask)
    _drop_mistaken(said, ask, aside - greeted, wants)
    # "Hang on" stays, as it takes back the answer before it.
    kept = set() if ask in FREE_TEXT else said.within("correction")
    rest = said.without(aside - kept - (stated if ask in ("cancelling", "got_worse") else set()))
    if stated or wanted:
        _drop_remnants(rest, said)
    meaning = plain_meaning(rest, ask, said)
    if purpose:
        meaning = with_purpose(meaning, purpose, said, ask)
    if wants:
        meaning = _with_want(meaning, wants, rest, ask)
    if intent and not meaning.intent and _is_meant(meaning, intent, asked[-1].end, said, ask, aside):
        meaning = replace(meaning, answer=None, hedged=False, intent=intent, about=about)
    if greeting and (meaning.answer is None or ask != "life_threat"):
        meaning = replace(meaning, greeting=greeting, answer=None)

    # "Should I give him his shot" must be weighed whole.
    hidden = aside - wanted - (purpose.loose if purpose else set())
    has_more = said.left(aside | _idle(said))
    weighed = said.without(_with_lead_in(said, hidden)) if has_more else Utterance(said.lexicon, "")
    return Reading(_finished(meaning, said, ask), weighed)


def _with_lead_in(said: Utterance, hidden: set[int]) -> set[int]:
    """Left in, the "I was calling about" of a bill would make a grave sentence weigh as calm talk."""
    places, idle = set(hidden), said.places("manners:asking")
    for at in reversed(range(len(said.words))):
        if at + 1 in places and at in idle:
            places.add(at)
    return places | {at for at in said.within("but") if at - 1 in hidden}


def in_emergency(meaning: Meaning, ask: str) -> Meaning:
    """Nothing that would keep the caller talking to the line still holds."""
    intent = meaning.intent if meaning.intent in INTENTS else None
    return replace(without_purpose(meaning, ask), intent=intent, about=None, greeting=None, hedged=False)


def _finished(meaning: Meaning, said: Utterance, ask: str) -> Meaning:
    if ask == LAST_QUESTION:
        return to_last_question(meaning, said)
    is_taken_back = meaning.answer == NO and said.spans("manners:taken_back")
    return replace(meaning, answer=None) if is_taken_back else meaning


def _idle(said: Utterance) -> set[int]:
    """The places of words that tell nothing by themselves."""
    return said.places("manners:polite") | said.places("manners:asking") | said.places("manners:yes_word")


def _drop_mistaken(said: Utterance, ask: str, aside: set[int], wants: str | None) -> None:
    for intent in INTENTS:
        if intent != "person" or wants == "advice_line":
            said.drop(f"requests:{intent}", lambda span: not aside.isdisjoint(span.places))
    said.drop("emergencies:ambulance", lambda span: span.start in aside)
    # Where a question names grave signs, to ask what one means is not to report it.
    if any(traits(said, item).compound or traits(said, item).emergency for item in ask.split(AND)):
        term = said.places("manners:explain_term") & aside
        for label in said.found:
            if label.startswith(("emergencies:", "alarming_in:")) and label != "emergencies:not_breathing":
                said.drop(label, lambda span: term.issuperset(span.places))


def _drop_remnants(rest: Utterance, said: Utterance) -> None:
    """What is left of "I have a bill" is no yes, and what is left of "tengo una factura" is no age or key."""
    for kind in rest.section("answers").keys() - said.section("answers").keys() - {YES, NO}:
        del rest.found[f"answers:{kind}"]
    articles = rest.places("manners:asking")
    rest.words = [word._replace(digits="") if at in articles else word for at, word in enumerate(rest.words)]


def _wants(said: Utterance, ask: str) -> tuple[str | None, set[int]]:
    is_offer = ask.startswith("offer_") and ask != "offer_update"
    for name in ("advice", "text", "advice_line") if is_offer else ("advice", "text"):
        spans = [span for span in longest(said.spans(f"manners:{name}")) if not is_denied(said, span)]
        if spans:
            return name, places_of(spans)
    return None, set()


def _with_want(meaning: Meaning, wants: str, rest: Utterance, ask: str) -> Meaning:
    answer = meaning.answer
    is_plain = rest.spans("answers:yes") or rest.spans("answers:no")
    if ask == _OFFERS.get(wants) and not rest.spans("answers:no"):
        answer = YES
    elif ask in FREE_TEXT or (ask.startswith(PROPOSALS) and ask != "offer_update" and not is_plain):
        answer = None
    return replace(meaning, answer=answer, wants=wants)


def _greeting(said: Utterance, ask: str, purpose: Purpose | None) -> tuple[str | None, set[int]]:
    """The kind of greeting, if the words only open the call, and the places to take out."""
    hello = said.places("manners:greeting")
    if ask != "life_threat":
        return (
            ("hello", hello) if hello and not said.left(hello | _idle(said) - _yes(said)) else (None, set())
        )
    opening = hello | said.places("manners:opening")
    for span in said.spans("manners:name_is"):
        # A name starts with a word that no phrase has, so "this is urgent" is not one.
        if not said.is_pause(span.end) and not said.knows(said.words[span.end].text):
            opening |= set(range(span.start, min(span.end + NAME_WORDS, len(said.words))))
    calm = opening | _yes(said) | said.places("manners:polite") | said.places("manners:plain_symptom")
    is_plea = said.spans("manners:plea") and _yes(said)
    if not opening or is_plea or (said.left(calm) and not (purpose and hello)):
        return None, hello
    # Who is ill, and how, is still to be heard.
    told = said.places("caller:") | said.places("complaint:")
    return YES if _yes(said) else "hello", _yes(said) | hello | (opening - told)


def _yes(said: Utterance) -> set[int]:
    return said.places("manners:yes_word")


def _pause(said: Utterance, ask: str, taken: set[int], greeted: set[int]) -> tuple[str | None, list[Span]]:
    """A request for time or for an explanation, and the words of both."""
    taken = taken | said.places("manners:taken_back")
    if ask in FREE_TEXT:
        taken |= said.within("place")
    waits, explains = (
        [span for span in longest(spans) if not taken.issuperset(span.places)]
        for spans in (
            said.spans("manners:wait"),
            said.spans("manners:explain") + said.spans("manners:explain_term"),
        )
    )
    spans = sorted(waits + explains)
    if ask == "life_threat":
        # "Let me see if he's breathing" cannot wait.
        known = places_of(spans) | taken | greeted | _idle(said) | said.places("answers:")
        if said.left(known) and not said.spans("answers:no"):
            return None, []
    return "explain" if explains else "wait" if waits else None, spans


def _is_meant(meaning: Meaning, intent: str, end: int, said: Utterance, ask: str, aside: set[int]) -> bool:
    if meaning.answer is None:
        return intent == "explain" or len(said.left(aside | _idle(said))) <= MAX_BESIDE
    return not _answer_stands(meaning, end, said, ask, aside)


def _answer_stands(meaning: Meaning, end: int, said: Utterance, ask: str, aside: set[int]) -> bool:
    """It came after the request, or is more than the "yeah" of "yeah, let me check"."""
    after = said.without(set(range(end)))
    if after.left(after.places("manners:polite")) and plain_meaning(after, ask).answer is not None:
        return True
    items = [traits(said, item) for item in ask.split(AND)]
    if meaning.answer in (NO, UNSURE):
        return ask == "life_threat" and meaning.answer == UNSURE
    if meaning.answer != YES or items[0].kind != YES_NO:
        return True
    is_grave = ask in ("life_threat", "offer_update", "got_worse") or any(item.emergency for item in items)
    return is_grave or any(at < end for at in said.left(aside | _idle(said)))


def _about(said: Utterance, ask: str) -> str | None:
    """The fact whose words were asked about, and for choice one that the question asks."""
    term, items = said.places("manners:explain_term"), ask.split(AND)
    named = [fact for fact in said.section("facts") if term & said.places(f"facts:{fact}")]
    named += [item for item in items if term & said.places(f"means_yes:{item}")]
    for name in said.section("emergencies"):
        if name in said.facts.file.signs and term & said.places(f"emergencies:{name}"):
            named += said.facts.file.signs[name].facts
    return next((item for item in items if item in named), next(iter(named), None))
