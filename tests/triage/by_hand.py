"""The four procedures as plain code, sharing nothing with the engine or the profile files.

`yes` holds each fact that is so, and `said` those of them that the caller spoke of. So a missing answer
is doubt where the code reads `yes`, and no where it reads `said`.
"""

from itertools import product

ROUTES = ["self_care", "telehealth", "clinician", "dispatcher"]
URGENCIES = ["routine", "urgent", "emergency"]
NINE = {
    "chills_sweats",
    "vomiting",
    "cough",
    "sore_throat",
    "body_aches",
    "fever",
    "runny_nose",
    "diarrhea",
    "headache",
}
SIGNS = {"gasping", "cannot_speak", "not_alert", "color_change", "neuro_signs"}
OTHER_SIGNS = {
    "self_harm",
    "poisoning",
    "throat_closing",
    "gut_bleeding",
    "sudden_severe_pain",
    "major_force",
}
IMPLIED = {"breathing": "short_of_breath", "chest_pain": "chest_pain", "headache": "headache"}
ANY_VALUE = {
    "complaint": ["sick", "breathing", "chest_pain", "headache", "other", "question"],
    "caller": ["self", "other"],
    "age": [0, 1, 2, 4, 5, 9, 10, 12, 13, 15, 16, 17, 18, 34, 35, 64, 65, 66],
    "purpose": ["ambulance", "information", "health", "office"],
    "oxygen": [0, 92, 93, 94, 95, 100],
}
EMERGENCY = "emergency"


def indiana(yes, complaint, age):
    flu_like = yes & {"short_of_breath", "fever", "cough", "sore_throat", "runny_nose", "body_aches"}
    if complaint in ("chest_pain", "headache", "other") or not flu_like:
        return "dispatcher", "normal_protocol"
    if age >= 18:
        risks = {"short_of_breath", "chest_pain", "vomiting_repeated", "too_weak", "lung_heart_disease"}
        at_risk = age > 65 or yes & (risks | {"immune_weak", "no_help"})
        return ("dispatcher", "ambulance") if at_risk else ("self_care", "home_care")
    if age >= 5 and "chest_pain" in yes:
        return "dispatcher", "normal_protocol"
    breathless, very_hot = "short_of_breath" in yes, {"fever", "fever_over_105"} <= yes
    if (breathless and "nose_clears" not in yes) or (very_hot and not (age > 1 and "fever_settled" in yes)):
        return "dispatcher", "emergency_department"
    if {"newborn", "fever"} <= yes or "very_sick" in yes:
        return "dispatcher", "emergency_department"
    long_fever = "fever" in yes and yes & {"fever_3_days", "fever_returned"}
    if breathless or very_hot or long_fever or "wants_antiviral" in yes:
        return "telehealth", "see_today"
    if yes & {"nasal_10_days", "nose_scabs"} or {"cough", "cough_3_weeks"} <= yes:
        return "telehealth", "see_in_3_days"
    return "self_care", "home_care"


def pandemic(yes, said, complaint, caller, age):
    """A code's letter and number, None for the normal protocol, or EMERGENCY."""
    n, breathless, pain = len(yes & NINE), "short_of_breath" in yes, "chest_pain" in yes
    if complaint == "other":
        return None
    if (
        (breathless and yes & {"gasping", "cannot_speak"})
        or "not_alert" in yes
        or (caller == "other" and "color_change" in yes)
        or (pain and age >= 35 and yes & {"heart_history", "chills_sweats", "vomiting"})
        or "sudden_headache" in (yes if complaint == "headache" or yes & NINE == {"headache"} else said)
    ):
        return EMERGENCY
    rows = [
        (n < (2 if complaint == "headache" else 1), None),
        ("asthma_copd" in yes or (breathless and n == 1), "C-1"),
        (breathless, "C-2"),
        (pain and age >= 35, "C-3" if n == 1 else "C-4"),
        (age <= 12 or "high_risk_condition" in yes, "C-5"),
        (pain, "A-1" if n == 1 else "A-2"),
    ]
    return next((code for fits, code in rows if fits), "A-3")


def east_of_england(yes, complaint, age):
    if not yes & {"fever", "cough"}:
        return "dispatcher", "normal_protocol", None
    if yes & {"short_of_breath", "chest_pain"} or complaint in ("headache", "other"):
        return "clinician", "clinical_review", "cat-2"
    if age < 18 or age > 65 or yes & {"lung_heart_disease", "no_help"}:
        return "clinician", "clinical_review", "cat-3"
    return "self_care", "home_care", "no-send"


def by_profile(name, level, yes, said, complaint, caller, age):
    if name == "indiana":
        return *indiana(yes, complaint, age), None
    if name == "east-of-england":
        return east_of_england(yes, complaint, age)
    code = pandemic(yes, said, complaint, caller, age)
    if code in (None, EMERGENCY):
        return code or "dispatcher", "normal_protocol", None
    if code[0] == "A" and name == "texas-am" and level == 1:
        return "telehealth", "telehealth", f"36-{code}"
    if code[0] == "A" and name == "new-orleans" and level >= (1 if code == "A-3" else 2):
        return "clinician", "clinical_review", f"36-{code}"
    return "dispatcher", "ambulance", f"36-{code}"


def stated_emergency(yes, said, age, oxygen):
    """Sorting asks for these, but there an answer not yet given is no, so only what was said counts."""
    return said & (SIGNS | OTHER_SIGNS) or (heart_attack(yes, said) and age >= 35) or oxygen <= 92


def heart_attack(yes, said):
    """Whoever describes a chest pain has spoken of one, so only a denial of the pain takes it back."""
    return "cardiac_signs" in said and "chest_pain" in yes


def no_patient(yes, said, purpose):
    """The outcome of a call with no new patient, or None if it goes on as an illness."""
    if purpose == "ambulance":
        if "cancelling" in yes:
            return "dispatcher", "routine", "cancel_request", None
        # This patient's age is not asked, so it cannot rule out a heart attack.
        if "got_worse" in yes and heart_attack(yes, said):
            return "dispatcher", EMERGENCY
        if "got_worse" in yes:
            return "dispatcher", "urgent", "got_worse", None
        return "dispatcher", "routine", "status_request", None
    if "anyone_ill" in yes:
        return None
    if purpose == "health":
        return "telehealth", "routine", "see_today", None
    return "self_care", "routine", "information", None


def caught(yes, said, caller, age, oxygen):
    return (
        yes & {"danger_signs", "immune_weak", "vomiting_repeated", "dehydrated", "recent_hospital", "newborn"}
        or "repeat_caller" in said
        or {"fever", "tropical_travel"} <= yes
        or oxygen in (93, 94)
        or ("too_weak" if age >= 5 else "very_sick") in yes
        or (caller == "self" and age < 16)
        or {"chest_pain", "heart_history"} <= yes
    )


def needs_seeing(yes, age):
    return (
        yes & {"high_risk_condition", "lung_heart_disease", "kidney_liver_disease", "other_problem"}
        or age >= 65
        or ("lingering" in yes and age >= 18)
        or ("fever" in yes and age <= 1)
    )


def outcome(name, level, yes, said, complaint, caller, age, purpose, oxygen):
    """Route, urgency, disposition and code; of an emergency, only the first two."""
    yes = (yes | {IMPLIED.get(complaint)}) - ({"newborn"} if age > 1 else set())
    if "life_threat" in yes or stated_emergency(yes, said, age, oxygen):
        return "dispatcher", EMERGENCY
    if complaint == "question" and (found := no_patient(yes, said, purpose)):
        return found
    route, disposition, code = by_profile(name, level, yes, said, complaint, caller, age)
    netted = route != "dispatcher" and code != "cat-2"
    grave = yes & {"neuro_signs", "poisoning"} or ("self_harm" in yes and age >= 10)
    if route == EMERGENCY or (netted and grave):
        return "dispatcher", EMERGENCY
    if netted and caught(yes, said, caller, age, oxygen):
        return "dispatcher", "urgent", "safety_net", code
    if disposition in ("home_care", "see_in_3_days") and needs_seeing(yes, age):
        route, disposition = "telehealth", "see_today"
    if level == 0 and route in ("self_care", "telehealth"):
        return "dispatcher", "urgent", disposition, code
    mild = route in ("self_care", "telehealth") or code == "cat-3" or "-A-" in str(code)
    worrying = yes & {"chest_pain", "short_of_breath"} or "fever_over_105" in said or age > 65
    return route, "routine" if mild and not worrying else "urgent", disposition, code


def possible_outcomes(name, level, facts, missing):
    """The outcome for each value that the unsure and missing facts could have."""
    # A missing reading changes nothing, and only a clear yes cancels.
    facts = {"oxygen": 100, **facts} | ({"cancelling": "no"} if facts.get("cancelling") == "unsure" else {})
    doubts = [fact for fact in {*missing, *facts} if facts.get(fact, "unsure") == "unsure"]
    for values in product(*(ANY_VALUE.get(fact, ["yes", "no"]) for fact in doubts)):
        full = {**facts, **dict(zip(doubts, values, strict=True))}
        yes = {fact for fact, value in full.items() if value == "yes"}
        yield outcome(name, level, yes, yes - set(missing), **{fact: full[fact] for fact in ANY_VALUE})
