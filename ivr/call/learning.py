"""What an answer adds to the facts. Speech may raise the risk freely, but only a clear answer lowers it."""

from itertools import chain

from ivr.call import other_problems, purposes
from ivr.call.hearing import Input
from ivr.call.model import Answered
from ivr.call.turn import Turn
from ivr.language import Meaning, place_in, soundalike_age
from ivr.language.meaning import EMERGENCIES
from ivr.language.understanding import MIND_PLACES
from ivr.triage.facts import NO, UNSURE, YES, YES_NO, Value
from ivr.triage.outcome import EMERGENCY
from ivr.triage.variables import LAST_QUESTION

DOUBTFUL_CONFIDENCE = 0.6
LONGEST_ADDRESS = 4000


def learn(turn: Turn, ask: str, given: Input, meaning: Meaning) -> dict[str, Value | None]:
    """Take in the answer and whatever else was stated. Gives the earlier value of each fact that changed."""
    call, catalogue = turn.call, turn.profile.facts
    if ask == "confirm_age" and meaning.answer in (NO, UNSURE):
        set_fact(turn, "age", None)
    before: dict[str, Value | None] = {}

    def record(fact: str, value: Value | None, words: str) -> None:
        if call.facts.get(fact) != value:
            before.setdefault(fact, call.facts.get(fact))
            set_fact(turn, fact, value, words)

    if ask in catalogue and meaning.answer is not None:
        record(ask, meaning.answer, given.words)
    elif ask == call.question and (each := _value_of_every_item(turn, meaning)):
        for item in call.items:
            record(item, call.facts.get(item, each), given.words)
        if each == UNSURE:
            call.said_yes_to[ask] = call.items
    for fact, value in meaning.facts.items():
        if fact in purposes.FACTS:
            continue
        if fact == "age" and ask != "age" and _another_age(call.facts.get("age"), value):
            # Two ages: one may be somebody else's, so ask who the patient is, and how old.
            record("caller", None, "")
            record("age", None, "")
        elif _believed(turn, fact, value, with_age="age" in before or "age" in meaning.facts):
            record(fact, value, meaning.quotes.get(fact, given.words))
        elif fact in catalogue.own and not catalogue.is_yes_no(fact) and _could_raise(turn, fact, value):
            # It differs from the answer given, and neither is plainly the worse.
            record(fact, UNSURE if call.on_hold else None, meaning.quotes.get(fact, ""))
    listed = (*call.items, *chain(*call.said_yes_to.values())) if ask == call.question else ()
    call.early += [item for item in before if item in listed and item in (ask, *call.items)]
    for fact, said in other_problems.signs(turn, ask, given.words, meaning, before):
        record(fact, YES, said)
    for fact, value in purposes.follows(call, turn.profile, ask, meaning.facts):
        # What the caller first said was wrong is still what staff want to read.
        words = call.quotes.get(fact) if fact == "complaint" else None
        record(fact, value, words or meaning.quotes.get(fact, given.words))
    if "age" in before:
        call.age_in_doubt = bool(given.words) and _could_be_misheard(turn, given)
    if meaning.emergency:
        if not call.emergency or EMERGENCIES.index(meaning.emergency) < EMERGENCIES.index(call.emergency):
            call.emergency, call.emergency_words = meaning.emergency, meaning.emergency_words
        if turn.progress().urgency != EMERGENCY:
            record("life_threat", YES, meaning.emergency_words or given.words)
    return before


def learn_address(turn: Turn, ask: str, given: Input, meaning: Meaning) -> None:
    """An address counts whatever was asked. A second may correct the first or add to it, so both are kept."""
    call, plain = turn.call, meaning.place
    if ask not in MIND_PLACES and " " in given.words:
        plain = place_in(turn.phrases, given.words)
    if not (words := plain or (str(meaning.answer) if ask == "location" and meaning.answer else None)):
        return
    known = None if plain and call.address_in_doubt else call.details.get("location")
    # Words that may be no address are asked for once more.
    call.address_in_doubt = not (plain or known)
    if given.confidence is not None and given.confidence < DOUBTFUL_CONFIDENCE:
        turn.flag("doubtful_address")
    elif plain and "doubtful_address" in call.flags:
        call.flags.remove("doubtful_address")
    if not known or words.lower() not in known.lower():
        call.details["location"] = f"{known}; {words}"[:LONGEST_ADDRESS] if known else words


def _value_of_every_item(turn: Turn, meaning: Meaning) -> str | None:
    """A no denies each item of a list. A bare yes to nothing but emergencies need not be asked about."""
    call, rules = turn.call, turn.profile.rules
    if meaning.answer != YES or YES in map(meaning.facts.get, call.items):
        return NO if meaning.answer == NO else None
    urgencies = {rules.progress({**call.facts, item: YES}, turn.level).urgency for item in call.items}
    return UNSURE if urgencies == {EMERGENCY} else None


def is_emergency_answer(turn: Turn, ask: str, meaning: Meaning) -> bool:
    """By its words, or by being a yes or an unsure that the rules take for one."""
    call = turn.call
    if meaning.emergency or meaning.answer not in (YES, UNSURE):
        return bool(meaning.emergency)
    if ask in turn.profile.facts:
        return (
            turn.profile.rules.progress({**call.facts, ask: meaning.answer}, turn.level).urgency == EMERGENCY
        )
    return ask == call.question and _value_of_every_item(turn, meaning) == UNSURE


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


def remember(turn: Turn) -> None:
    """Keep what this turn changed, so that the caller can go back."""
    turn.call.history.append(Answered(turn.call.question, turn.heard.before))


def undo(turn: Turn, answered: Answered) -> None:
    """Forget an answer. A danger that was volunteered with it stays: no question may ever ask for it."""
    call, catalogue = turn.call, turn.profile.facts
    changed = {fact: call.facts[fact] for fact in answered.before if fact in call.facts}
    kept = set(catalogue.symptoms(changed)) | {
        f for f in catalogue.having("reassuring") if changed.get(f) == NO
    }
    if not call.on_hold:
        kept -= {answered.question, *turn.profile.lists.get(answered.question, ())}
        if LAST_QUESTION not in call.quotes:
            # It came only from the noes to a list's items, one of which is being taken back.
            kept.discard(LAST_QUESTION)
        unaskable = kept.intersection(turn.profile.rules.variables.counted_when_stated)
        # Mild symptoms alone may have been misheard, and are asked for again if they matter.
        kept = kept if unaskable or kept - catalogue.having("mild").keys() else set()
    for fact, value in answered.before.items():
        # A denial that the caller has since taken back must not return, so it is asked again.
        if fact not in kept:
            set_fact(turn, fact, None if catalogue.is_yes_no(fact) or fact in catalogue.own else value)
    call.age_in_doubt = call.age_in_doubt and "age" not in answered.before
    call.details.pop(answered.question, None)
    call.said_yes_to.pop(answered.question, None)
    call.asked_singly = [name for name in call.asked_singly if name != answered.question]
    call.passed = [question for question in call.passed if question != answered.question]


def _another_age(known: Value | None, stated: Value) -> bool:
    return known is not None and int(float(known)) != int(float(stated))


def _believed(turn: Turn, fact: str, value: Value, *, with_age: bool) -> bool:
    """Whether a fact that was not asked about is taken as known."""
    facts, traits = turn.call.facts, turn.profile.facts[fact]
    known = facts.get(fact)
    if fact == "complaint":
        # "Other" may be only a guess from stray words, and must not cost the caller the one open question.
        return known in (None, "question") and value != "other"
    if fact in ("caller", "age"):
        return known is None and value != UNSURE
    if traits.kind != YES_NO and not traits.asked:
        # Of two readings that nobody asked for, the worse stands.
        return turn.profile.rules.never_gets_less({**facts, fact: value}, facts, turn.level)
    if traits.kind != YES_NO:
        # A choice that names the complaint answers that question. Any other may only raise the outcome.
        is_complaint = bool(traits.complaint) and known is None and turn.call.question == "complaint"
        so_far = {**facts, fact: facts.get(fact, UNSURE)}
        return is_complaint or turn.profile.rules.never_gets_less({**facts, fact: value}, so_far, turn.level)
    if traits.reassuring:
        return value == NO
    if value == NO:
        return known is None and (traits.mild or (fact == "newborn" and with_age))
    return value == YES or known == NO


def _could_raise(turn: Turn, fact: str, value: Value) -> bool:
    facts = turn.call.facts
    return fact in facts and not turn.profile.rules.never_gets_less(facts, {**facts, fact: value}, turn.level)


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
    return not turn.profile.rules.same_routes(call.facts, {**call.facts, "age": other}, turn.level)
