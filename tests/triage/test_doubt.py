"""Random patients, decided by the engine and by trying every value of every doubt in plain code."""

import random

import pytest

from ivr.triage.catalogue import shipped_facts
from tests.profiles import SETTINGS, questions, shipped
from tests.triage.by_hand import ANY_VALUE, ROUTES, SIGNS, URGENCIES, possible_outcomes


def random_patient(chance):
    """Mostly noes: otherwise nearly all would be emergencies."""
    rate = chance.choice([0.02, 0.08, 0.2])
    rates = dict.fromkeys([*SIGNS, "life_threat"], 0.01) | dict.fromkeys(
        ["fever", "cough", "anyone_ill"], 0.5
    )
    facts = {
        fact: "yes" if chance.random() < rates.get(fact, rate) else "no" for fact in shipped_facts().yes_no
    }
    facts |= {fact: chance.choice(values) for fact, values in ANY_VALUE.items()}
    facts["complaint"] = chance.choice(["sick", facts["complaint"]])
    return facts | dict.fromkeys(chance.sample(tuple(shipped_facts()), chance.randrange(3)), "unsure")


@pytest.mark.parametrize(("name", "level"), SETTINGS)
def test_doubt_gets_the_most_cautious_route_and_urgency_that_any_value_could(name, level):
    chance, rules = random.Random(f"{name} {level}"), shipped(name).rules
    for _ in range(300):
        missing = chance.sample(tuple(shipped_facts()), chance.randrange(5))
        facts = {fact: value for fact, value in random_patient(chance).items() if fact not in missing}
        possible = set(possible_outcomes(name, level, facts, missing))
        route = max((each[0] for each in possible), key=ROUTES.index)
        urgency = max((each[1] for each in possible), key=URGENCIES.index)
        outcome = rules.decide(facts, level)
        assert (outcome.route, outcome.urgency) == (route, urgency), facts
        if urgency != "emergency":
            assert (route, urgency, outcome.disposition, outcome.code) in possible, facts


@pytest.mark.parametrize(("name", "level"), SETTINGS)
def test_a_call_asks_enough_whatever_was_volunteered(name, level):
    """When the questions stop, no answer to those left unasked could have changed the outcome."""
    chance, rules = random.Random(f"call {name} {level}"), shipped(name).rules
    for _ in range(30):
        truth = random_patient(chance)
        volunteered = {
            fact: truth[fact] for fact in chance.sample(tuple(shipped_facts()), chance.randrange(8))
        }
        heard = volunteered | {fact: truth[fact] for fact in questions(rules, level, truth, volunteered)}
        only_if_said = {*SIGNS, "repeat_caller", "other_problem", "fever_over_105", "sudden_headache"}
        everything = {fact: truth[fact] for fact in truth if fact in heard or fact not in only_if_said}
        called, told_all = rules.decide(heard, level), rules.decide(everything, level)
        assert (called.route, called.urgency) == (told_all.route, told_all.urgency), truth
        if called.urgency != "emergency":
            assert (called.disposition, called.code) == (told_all.disposition, told_all.code), truth
