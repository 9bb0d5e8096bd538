"""What an answer adds to the facts. Speech may raise the risk freely, but only a clear answer lowers it."""

from ivr.call.hearing import Input
from ivr.call.model import Answered
from ivr.call.turn import Turn
from ivr.language import Meaning, soundalike_age
from ivr.language.meaning import EMERGENCIES
from ivr.triage.catalogue import shipped_facts
from ivr.triage.diagram import convert
from ivr.triage.facts import NO, UNSURE, YES, Facts, Value
from ivr.triage.outcome import EMERGENCY

# A denial of these is believed in passing. Any other is cleared only by its own question,
# because recognisers drop the "n't" of "can't".
MILD = (
    *("fever", "cough", "sore_throat", "runny_nose", "body_aches", "diarrhea", "headache"),
    *("fever_3_days", "nasal_10_days", "cough_3_weeks"),
)
DOUBTFUL_CONFIDENCE = 0.6


def learn(turn: Turn, ask: str, given: Input, meaning: Meaning) -> dict[str, Value | None]:
    """Take in the answer and whatever else was stated. Gives the earlier value of each fact that changed."""
    call = turn.call
    before: dict[str, Value | None] = {}

    def record(fact: str, value: Value | None, words: str) -> None:
        if call.facts.get(fact) != value:
            before.setdefault(fact, call.facts.get(fact))
            set_fact(turn, fact, value, words)

    if ask in shipped_facts() and meaning.answer is not None:
        record(ask, meaning.answer, given.words)
    for fact, value in meaning.facts.items():
        if fact == "age" and ask != "age" and _another_age(call.facts.get("age"), value):
            # Two ages: one may be somebody else's, so ask who the patient is, and how old.
            record("caller", None, "")
            record("age", None, "")
        elif _believed(fact, value, call.facts, with_age="age" in before or "age" in meaning.facts):
            record(fact, value, meaning.quotes.get(fact, given.words))
    if ask != "anyone_ill" and call.facts.get("anyone_ill") == NO and shipped_facts().symptoms(meaning.facts):
        # The caller wanted only information, but there is a patient after all.
        record("anyone_ill", YES, given.words)
    if "age" in before:
        call.age_in_doubt = bool(given.words) and _could_be_misheard(turn, given)
    if meaning.emergency:
        if not call.emergency or EMERGENCIES.index(meaning.emergency) < EMERGENCIES.index(call.emergency):
            call.emergency, call.emergency_words = meaning.emergency, meaning.emergency_words
        if not is_emergency(turn):
            record("life_threat", YES, meaning.emergency_words or given.words)
    return before


def is_emergency(turn: Turn) -> bool:
    return turn.progress().urgency == EMERGENCY


def set_fact(turn: Turn, fact: str, value: Value | None, words: str = "") -> None:
    call = turn.call
    call.quotes.pop(fact, None)
    call.entered.pop(fact, None)
    if value is None:
        call.facts.pop(fact, None)
        return
    call.facts[fact] = value
    if words:
        call.quotes[fact] = words


def undo(turn: Turn, answered: Answered) -> None:
    for fact, value in answered.before.items():
        # A denial that the caller has since taken back must not return, so it is asked again.
        set_fact(turn, fact, None if fact in shipped_facts().yes_no else value)
    if "age" in answered.before:
        turn.call.age_in_doubt = False
    turn.call.details.pop(answered.question, None)


def _another_age(known: Value | None, stated: Value) -> bool:
    return known is not None and int(float(known)) != int(float(stated))


def _believed(fact: str, value: Value, facts: Facts, *, with_age: bool) -> bool:
    """Whether a fact that was not asked about is taken as known."""
    known = facts.get(fact)
    if fact == "complaint":
        # "Other" may be only a guess from stray words, and must not cost the caller the one open question.
        return known in (None, "question") and value != "other"
    if fact in ("caller", "age"):
        return known is None and value != UNSURE
    if fact in shipped_facts().having("reassuring"):
        return value == NO
    if value == NO:
        return known is None and (fact in MILD or (fact == "newborn" and with_age))
    return value == YES or known == NO


def _could_be_misheard(turn: Turn, given: Input) -> bool:
    """Whether the age was spoken unclearly, or sounds like another that could take another route."""
    call = turn.call
    age = call.facts.get("age")
    if not isinstance(age, int | float) or age < 2:
        return False
    if given.confidence is not None and given.confidence < DOUBTFUL_CONFIDENCE:
        return True
    if (other := soundalike_age(age)) is None:
        return False
    heard, meant = (
        turn.profile.rules.remaining({**call.facts, "age": years}, call.level) for years in (age, other)
    )
    return convert(lambda verdict: verdict.route, heard) is not convert(lambda verdict: verdict.route, meant)
