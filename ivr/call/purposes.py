"""What a caller's words say of why they rang, when it may not be about a new patient."""

from collections.abc import Iterator

from ivr.call.model import Call
from ivr.dialog import Profile
from ivr.triage.facts import NO, UNSURE, YES, Facts, Value
from ivr.triage.outcome import ROUTINE, may_end_alone

AMBULANCE = "ambulance"
# These count only as far as `follows` says.
FACTS = ("purpose", "cancelling", "got_worse", "wrong_number")


def follows(call: Call, profile: Profile, ask: str, stated: Facts) -> Iterator[tuple[str, Value]]:
    """The facts to record. Each is recorded as it is given, so a step sees those before it."""
    known = call.facts
    if stated.get("purpose") == AMBULANCE:
        yield "purpose", AMBULANCE
        # A patient who is bound for staff already keeps that outcome.
        if not call.outcome or may_end_alone(call.outcome):
            if implied := profile.facts.implied.get(str(known.get("complaint"))):
                yield implied, YES
            yield "complaint", "question"
    elif "purpose" in stated and "purpose" not in known and known.get("complaint") in (None, "question"):
        yield from (("complaint", "question"), ("purpose", stated["purpose"]))
    if known.get("purpose") == AMBULANCE:
        yield from _while_waiting(known, profile, stated)
    elif known.get("complaint") == "question":
        if stated.get("wrong_number") == YES:
            yield "wrong_number", YES
        if ask != "anyone_ill" and set(profile.facts.symptoms(stated)).difference(FACTS):
            # The caller wanted only to ask something, but there is a patient after all.
            yield from (("purpose", known.get("purpose", "health")), ("anyone_ill", YES))


def _while_waiting(known: Facts, profile: Profile, stated: Facts) -> Iterator[tuple[str, Value]]:
    if stated.get("cancelling") in (YES, NO):
        yield "cancelling", stated["cancelling"]
    if stated.get("got_worse") == YES:
        yield "got_worse", YES
    if not awaits_an_ambulance(known):
        return
    # The line cannot tell whether a danger is new, and must not make a routine enquiry of it.
    if known.get("got_worse", NO) == NO and _tells_of_danger(known, profile):
        yield "got_worse", UNSURE
    if known.get("got_worse", NO) != NO:
        yield "cancelling", NO if known.get("cancelling", NO) == NO else UNSURE


def _tells_of_danger(known: Facts, profile: Profile) -> bool:
    """Whether the symptoms alone would make a new patient urgent, at any level."""
    catalogue = profile.facts
    told = {fact: known[fact] for fact in catalogue.symptoms(known) if fact not in (*FACTS, "repeat_caller")}
    if not told or any(fact in told and not catalogue[fact].mild for fact in catalogue.implied.values()):
        return bool(told)
    baby = {"age": 0} if "newborn" in told else {}
    return (
        profile.rules.progress({"complaint": "sick", **baby, **told}, profile.levels[-1]).urgency != ROUTINE
    )


def awaits_an_ambulance(facts: Facts) -> bool:
    return (facts.get("complaint"), facts.get("purpose")) == ("question", AMBULANCE)
