"""What a caller's words say of why they rang, when it may not be about a new patient."""

from collections.abc import Iterator

from ivr.language import Meaning
from ivr.triage.catalogue import Catalogue
from ivr.triage.facts import NO, YES, Facts, Value

AMBULANCE = "ambulance"
# These count only as far as `follows` says.
FACTS = ("purpose", "cancelling", "got_worse", "wrong_number")


def follows(catalogue: Catalogue, known: Facts, ask: str, meaning: Meaning) -> Iterator[tuple[str, Value]]:
    """The facts to record. `known` is the call's own, so each step sees those before it."""
    stated = meaning.facts
    has_symptoms = bool(set(catalogue.symptoms(stated)).difference(FACTS))
    if stated.get("purpose") == AMBULANCE:
        yield "purpose", AMBULANCE
        # Chest pain or breathlessness must not become a routine enquiry, so that call carries on.
        so_far = catalogue.with_implied(known)
        if all(catalogue[fact].mild or so_far.get(fact, NO) == NO for fact in catalogue.implied.values()):
            yield "complaint", "question"
    elif "purpose" in stated and "purpose" not in known and known.get("complaint") in (None, "question"):
        yield from (("complaint", "question"), ("purpose", stated["purpose"]))
    if known.get("purpose") == AMBULANCE:
        yield from ((fact, YES) for fact in ("cancelling", "got_worse") if stated.get(fact) == YES)
        if stated.get("cancelling") == NO:
            yield "cancelling", NO
    elif known.get("complaint") == "question":
        if stated.get("wrong_number") == YES:
            yield "wrong_number", YES
        if has_symptoms and ask != "anyone_ill":
            # The caller wanted only to ask something, but there is a patient after all.
            yield from (("purpose", known.get("purpose", "health")), ("anyone_ill", YES))


def awaits_an_ambulance(facts: Facts) -> bool:
    return (facts.get("complaint"), facts.get("purpose")) == ("question", AMBULANCE)
