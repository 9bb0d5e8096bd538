"""Random patients, decided by the engine and by trying every value of every doubt in plain code."""

import random

import pytest

from ivr.triage.catalogue import shipped_facts
from tests.profiles import SETTINGS, questions, shipped
from tests.triage.by_hand import ANY_VALUE, OTHER_SIGNS, ROUTES, SIGNS, URGENCIES, possible_outcomes
from tests.triage.exports import exported

RATES = {
    **dict.fromkeys(["life_threat", *SIGNS, *OTHER_SIGNS], 0.005),
    **dict.fromkeys(["chest_pain", "cardiac_signs", "cancelling"], 0.15),
    **dict.fromkeys(["fever", "cough", "anyone_ill", "got_worse"], 0.5),
}
# Whether a missing answer is doubt or no is hardest to get right for these.
OFTEN_MISSING = ["complaint", "purpose", "age", "chest_pain", "cardiac_signs", "neuro_signs", "self_harm"]


def random_patient(chance):
    """Mostly noes: otherwise nearly all would be emergencies."""
    rate = chance.choice([0.01, 0.04, 0.1, 0.2])
    facts = {
        fact: "yes" if chance.random() < RATES.get(fact, rate) else "no" for fact in shipped_facts().yes_no
    }
    facts |= {fact: chance.choice(values) for fact, values in ANY_VALUE.items()}
    facts["complaint"] = chance.choice(["sick", "sick", "question", *[facts["complaint"]] * 2])
    if chance.random() < 0.85:
        del facts["oxygen"]
    return facts | dict.fromkeys(chance.sample(tuple(shipped_facts()), chance.randrange(3)), "unsure")


def with_gaps(chance, facts):
    gaps = chance.sample(tuple(facts), chance.randrange(5)) + chance.sample(
        OFTEN_MISSING, chance.randrange(2)
    )
    return {fact: value for fact, value in facts.items() if fact not in gaps}


def check_against_plain_code(outcome, name, level, facts):
    possible = set(possible_outcomes(name, level, facts, shipped_facts().keys() - facts.keys()))
    route = max((each[0] for each in possible), key=ROUTES.index)
    urgency = max((each[1] for each in possible), key=URGENCIES.index)
    assert (outcome.route, outcome.urgency) == (route, urgency), facts
    if urgency != "emergency":
        # When one row gives the route and another the urgency, the first gives the rest.
        rows = [each for each in possible if each[:2] == (route, urgency)]
        rows = rows or [each for each in possible if each[0] == route]
        assert (outcome.disposition, outcome.code) in [each[2:] for each in rows], facts


@pytest.mark.parametrize("source", [shipped, exported], ids=["shipped", "exported by release 1"])
@pytest.mark.parametrize(("name", "level"), SETTINGS)
def test_doubt_gets_the_most_cautious_route_and_urgency_that_any_value_could(name, level, source):
    chance, rules = random.Random(f"{name} {level}"), source(name).rules
    for _ in range(300):
        facts = with_gaps(chance, random_patient(chance))
        check_against_plain_code(rules.decide(facts, level), name, level, facts)


@pytest.mark.parametrize("source", [shipped, exported], ids=["shipped", "exported by release 1"])
@pytest.mark.parametrize(("name", "level"), SETTINGS)
def test_a_call_asks_enough_whatever_was_volunteered(name, level, source):
    """When the questions stop, no answer to those left unasked could have changed the outcome."""
    chance, rules = random.Random(f"call {name} {level}"), source(name).rules
    for _ in range(30):
        truth = random_patient(chance)
        volunteered = {fact: truth[fact] for fact in chance.sample(tuple(truth), chance.randrange(8))}
        heard = volunteered | {fact: truth[fact] for fact in questions(rules, level, truth, volunteered)}
        only_if_said = {*SIGNS, *OTHER_SIGNS, "oxygen", "repeat_caller", "fever_over_105", "sudden_headache"}
        only_if_said -= always_asked(truth)
        everything = {fact: truth[fact] for fact in truth if fact in heard or fact not in only_if_said}
        called, told_all = rules.decide(heard, level), rules.decide(everything, level)
        assert (called.route, called.urgency) == (told_all.route, told_all.urgency), truth
        if called.urgency != "emergency":
            assert (called.disposition, called.code) == (told_all.disposition, told_all.code), truth


def always_asked(truth):
    """Of the emergencies that others must state, those that sorting asks of this patient."""
    if truth["complaint"] == "question":
        return set()
    too_young = {"self_harm"} if truth["age"] in range(10) else set()
    return {"neuro_signs", *(OTHER_SIGNS - too_young if truth["complaint"] == "other" else ())}
