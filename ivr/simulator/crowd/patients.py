"""Fictional patients, at the rates in patients.yaml."""

from functools import cache
from pathlib import Path
from random import Random

from ivr.dialog import Profile
from ivr.files.yaml import Strict, read_yaml, validate
from ivr.simulator.crowd.own_facts import own_facts
from ivr.triage.conditions import has_no_patient
from ivr.triage.facts import DAYS_IN, NO, UNSURE, YES, Value

BABY_WEEKS = 6
CALLS_ALONE_FROM = 14
_WHY = ("anyone_ill", "cancelling", "got_worse", "wrong_number")


class Ages(Strict):
    lowest: int
    highest: int
    weight: int


class Rates(Strict):
    complaints: dict[str, int]
    purposes: dict[str, int]
    ages: list[Ages]
    common: dict[str, float]
    rare: float
    unsure: float
    grave: list[str]
    grave_rate: float
    likelier: dict[str, dict[str, float]]
    oximeters: float
    readings: list[int]
    from_age: dict[str, int]
    never: list[str]
    brings: dict[str, list[str]]
    fit_a_row: float
    one_at_random: float


@cache
def _rates() -> Rates:
    return validate(Rates, read_yaml(Path(__file__).with_suffix(".yaml")))


def invent_patient(random: Random, profile: Profile) -> dict[str, Value]:
    """A value for every fact that the profile knows, but an oxygen reading only for some."""
    rates, catalogue, own = _rates(), profile.facts, own_facts(profile)
    shipped = [name for name in catalogue.yes_no if name not in catalogue.own]
    # Newer facts are drawn last, so that adding one does not change what a seed gives for the rest.
    facts: dict[str, Value] = {n: _answer(n, random) for n in shipped if catalogue[n].since_format == 1}
    [facts["complaint"]] = random.choices(list(rates.complaints), list(rates.complaints.values()))
    [band] = random.choices(rates.ages, [band.weight for band in rates.ages])
    age = facts["age"] = random.randint(band.lowest, band.highest)
    facts["caller"] = "self" if age >= CALLS_ALONE_FROM and random.random() < 0.75 else "other"
    facts |= {n: _answer(n, random) for n in shipped if n not in facts and n not in rates.never}
    likelier = rates.likelier.get(str(facts["complaint"]), {})
    facts |= {name: YES for name, chance in likelier.items() if random.random() < chance}
    [facts["purpose"]] = random.choices(list(rates.purposes), list(rates.purposes.values()))
    if random.random() < rates.oximeters:
        facts["oxygen"] = random.choice(rates.readings)
    if catalogue.own:
        facts |= own.harmless(random)
        if random.random() < rates.one_at_random:
            facts |= own.one_at_random(random)
        if random.random() < rates.fit_a_row:
            facts |= own.fitting_a_row(random)
    facts |= _reason_for_calling(facts)
    if has_no_patient(facts):
        # A patient who has got worse while waiting for an ambulance may be gravely ill by now.
        kept = {*_WHY, *(("life_threat", *rates.grave) if facts["got_worse"] == YES else ())}
        facts |= {name: NO for name in shipped if name not in kept} | own.harmless(random)
        facts.pop("oxygen", None)
    return _made_consistent(facts, profile)


def _reason_for_calling(facts: dict[str, Value]) -> dict[str, Value]:
    """Of the reasons that were drawn, those that fit together."""
    why: dict[str, Value] = dict.fromkeys(_WHY, NO)
    if facts["complaint"] != "question":
        return why | {"purpose": "information", "anyone_ill": YES}
    if facts["purpose"] == "ambulance":
        got_worse = facts["got_worse"] if facts["cancelling"] == NO else NO
        return why | {"anyone_ill": YES, "cancelling": facts["cancelling"], "got_worse": got_worse}
    if facts["purpose"] == "office" and facts["wrong_number"] == YES:
        return why | {"wrong_number": YES}
    return why | {"anyone_ill": facts["anyone_ill"]}


def _answer(fact: str, random: Random) -> str:
    rates = _rates()
    if fact in rates.grave:
        return YES if random.random() < rates.grave_rate else NO
    if random.random() < rates.unsure:
        return UNSURE
    return YES if random.random() < rates.common.get(fact, rates.rare) else NO


def _made_consistent(facts: dict[str, Value], profile: Profile) -> dict[str, Value]:
    facts |= dict.fromkeys(_rates().never, NO)
    facts["newborn"] = NO if facts["age"] else YES
    facts["age"] = facts["age"] or BABY_WEEKS * DAYS_IN["weeks"] / DAYS_IN["years"]
    if float(facts["age"]) < CALLS_ALONE_FROM:
        facts["caller"] = "other"
    facts |= {fact: NO for fact, age in _rates().from_age.items() if float(facts["age"]) < age}
    facts = profile.facts.with_implied(facts)
    for fact, others in _rates().brings.items():
        if facts[fact] == YES:
            facts |= dict.fromkeys(others, YES)
    return facts
