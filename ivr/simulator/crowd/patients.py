"""Fictional patients. The rates are chosen to exercise every rule, and describe no real population."""

from random import Random

from ivr.triage.catalogue import shipped_facts
from ivr.triage.facts import NO, UNSURE, YES, Value

BABY_WEEKS = 6
CRITICAL_SIGNS = ("gasping", "cannot_speak", "not_alert", "color_change", "neuro_signs")

_COMPLAINTS = {"sick": 70, "breathing": 8, "chest_pain": 5, "headache": 5, "other": 7, "question": 5}
_AGES = {(0, 0): 2, (1, 4): 8, (5, 17): 14, (18, 65): 62, (66, 95): 14}
_COMMON = {
    "fever": 0.6,
    "cough": 0.55,
    "sore_throat": 0.3,
    "body_aches": 0.3,
    "runny_nose": 0.3,
    "chills_sweats": 0.2,
    "headache": 0.15,
    "vomiting": 0.08,
    "diarrhea": 0.08,
    "high_risk_condition": 0.08,
    "short_of_breath": 0.05,
    "life_threat": 0.04,
    "anyone_ill": 0.3,
    "nose_clears": 0.5,
    "fever_settled": 0.5,
    "fever_3_days": 0.15,
    "nasal_10_days": 0.1,
}
_RARE = 0.025
_CRITICAL = 0.005
_UNSURE = 0.005
# Each fact on the left brings those on the right with it.
_BRINGS = {
    "gasping": ("short_of_breath",),
    "cannot_speak": ("short_of_breath",),
    "not_alert": ("danger_signs",),
    "sudden_headache": ("headache", "neuro_signs"),
    "vomiting_repeated": ("vomiting",),
    "asthma_copd": ("lung_heart_disease",),
    "heart_history": ("high_risk_condition",),
    "fever_over_105": ("fever",),
    "fever_3_days": ("fever",),
    "fever_returned": ("fever",),
    "cough_3_weeks": ("cough",),
    "nasal_10_days": ("runny_nose",),
}


def invent_patient(random: Random) -> dict[str, Value]:
    """Every fact that any profile can ask."""
    facts: dict[str, Value] = {
        fact: _answer(fact, random) for fact in shipped_facts().yes_no if fact != "other_problem"
    }
    [complaint] = random.choices(list(_COMPLAINTS), list(_COMPLAINTS.values()))
    [band] = random.choices(list(_AGES), list(_AGES.values()))
    age = random.randint(*band) or BABY_WEEKS * 7 / 365.25
    caller = "self" if age >= 14 and random.random() < 0.75 else "other"
    facts |= {"complaint": complaint, "age": age, "caller": caller}
    facts |= {"newborn": YES if age < 1 else NO, "repeat_caller": NO}
    if complaint != "question":
        facts["anyone_ill"] = YES
    elif facts["anyone_ill"] == NO:
        facts |= dict.fromkeys(shipped_facts().yes_no, NO)
    if complaint in shipped_facts().implied:
        facts[shipped_facts().implied[complaint]] = YES
    for fact, others in _BRINGS.items():
        if facts[fact] == YES:
            facts |= dict.fromkeys(others, YES)
    return facts


def _answer(fact: str, random: Random) -> str:
    if fact in (*CRITICAL_SIGNS, "sudden_headache"):
        return YES if random.random() < _CRITICAL else NO
    if random.random() < _UNSURE:
        return UNSURE
    return YES if random.random() < _COMMON.get(fact, _RARE) else NO
