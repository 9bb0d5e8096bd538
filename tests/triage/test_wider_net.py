"""The emergencies, the wider net and the last question, at each of their edges.

A profile that release 1 exported holds none of these rules, and must get them all the same.
"""

import pytest

from tests.profiles import SETTINGS, decide, patient, shipped
from tests.triage.exports import exported
from tests.triage.test_pandemic_flow import response

EMERGENCY, NET = "dispatcher emergency ambulance", "dispatcher urgent safety_net"
TODAY, HOME = "telehealth routine see_today", "self_care routine home_care"
CAT_2 = "clinician urgent clinical_review"
SIGNS = ("self_harm", "poisoning", "throat_closing", "gut_bleeding", "sudden_severe_pain", "major_force")
# What a mild adult gets at level 1, and with which code.
MILD = {
    "indiana": (HOME, None),
    "new-orleans": ("clinician routine clinical_review", "36-A-3"),
    "texas-am": ("telehealth routine telehealth", "36-A-3"),
    "east-of-england": (HOME, "no-send"),
}


@pytest.fixture(params=[shipped, exported], ids=["shipped", "exported by release 1"])
def gets(request):
    def outcome_and_code(name, level, yeses="", **others):
        outcome = request.param(name).rules.decide(patient(yeses, **others), level)
        return f"{outcome.route} {outcome.urgency} {outcome.disposition}", outcome.code

    return outcome_and_code


@pytest.mark.parametrize(("name", "level"), SETTINGS)
def test_a_stated_emergency_counts_whatever_the_call_is_about(gets, name, level):
    callers = [{}, {"age": 3}, {"complaint": "other"}, {"complaint": "question", "purpose": "office"}]
    stated = [{sign: answer} for sign in SIGNS for answer in ("yes", "unsure")] + [{"oxygen": 92}]
    assert {gets(name, level, "fever", **each, **sign)[0] for each in callers for sign in stated} == {
        EMERGENCY
    }


@pytest.mark.parametrize(("name", "level"), SETTINGS)
def test_heart_attack_signs_are_an_emergency_from_35(gets, name, level):
    for age, pain, signs, is_emergency in [
        (35, "yes", "yes", True),
        (35, "yes", "unsure", True),
        (35, "unsure", "yes", True),
        (35, None, "yes", True),
        (None, "yes", "yes", True),
        (34.9, "yes", "yes", False),
        (35, "no", "yes", False),
        (35, "yes", "no", False),
        (35, "yes", None, False),
    ]:
        found, _ = gets(name, level, "fever", age=age, chest_pain=pain, cardiac_signs=signs)
        assert (found == EMERGENCY) == is_emergency, (age, pain, signs)


@pytest.mark.parametrize("name", MILD)
def test_an_oxygen_reading(gets, name):
    found = [
        gets(name, 1, "fever", oxygen=reading)[0] for reading in (0, 92, "unsure", 93, 94, 95, 100, None)
    ]
    assert found == [*[EMERGENCY] * 3, *[NET] * 2, *[MILD[name][0]] * 3]


@pytest.mark.parametrize("name", MILD)
@pytest.mark.parametrize("answer", ["yes", "unsure", None])
@pytest.mark.parametrize("fact", ["dehydrated", "recent_hospital", "tropical_travel"])
def test_the_wider_net_sends_to_a_dispatcher_and_keeps_the_code(gets, name, fact, answer):
    assert gets(name, 1, "fever", **{fact: answer}) == (NET, MILD[name][1])


@pytest.mark.parametrize("name", MILD)
def test_the_tropics_matter_only_with_a_fever(gets, name):
    assert gets(name, 1, "cough tropical_travel") == MILD[name]
    assert gets(name, 1, "cough tropical_travel", fever="unsure")[0] == NET


@pytest.mark.parametrize(
    ("fact", "age", "expected"),
    [
        ("self_harm", 9.9, HOME),
        ("self_harm", 10, EMERGENCY),
        ("poisoning", 2, EMERGENCY),
        ("neuro_signs", 2, EMERGENCY),
        *((sign, 30, HOME) for sign in (*SIGNS[2:], "cardiac_signs")),
    ],
)
def test_a_missing_answer_is_doubt_only_if_the_net_would_ask(gets, fact, age, expected):
    assert gets("indiana", 1, "fever", age=age, **{fact: None})[0] == expected


@pytest.mark.parametrize(("name", "level"), SETTINGS)
def test_a_missing_answer_is_no_when_a_person_is_coming(gets, name, level):
    unsorted = dict.fromkeys(["neuro_signs", "chest_pain", "cardiac_signs", *SIGNS])
    found, _ = gets(name, level, complaint="other", age=50, **unsorted)
    assert found == "dispatcher urgent normal_protocol"


@pytest.mark.parametrize("name", ["indiana", "east-of-england"])
@pytest.mark.parametrize(
    ("others", "expected"),
    [
        ({"age": 64.9}, HOME),
        ({"age": 65}, TODAY),
        ({"age": 65.9}, TODAY),
        ({"age": 18, "lingering": "yes"}, TODAY),
        *(
            ({fact: answer}, TODAY)
            for fact in ("kidney_liver_disease", "lingering", "other_problem")
            for answer in ("yes", "unsure", None)
        ),
        ({"age": 65, "other_problem": "yes", "dehydrated": "yes"}, NET),
    ],
)
def test_who_is_seen_today_instead_of_staying_home(gets, name, others, expected):
    assert gets(name, 1, "fever", **others) == (expected, MILD[name][1])


@pytest.mark.parametrize(
    ("name", "level", "yeses", "age", "expected"),
    [
        ("indiana", 1, "fever lingering", 17, HOME),
        ("indiana", 1, "fever", 66, "dispatcher urgent ambulance"),
        ("east-of-england", 1, "fever", 66, "clinician urgent clinical_review"),
        ("indiana", 1, "cough nose_scabs other_problem", 8, TODAY),
        ("indiana", 1, "cough nose_scabs kidney_liver_disease", 8, TODAY),
        ("indiana", 1, "fever chest_pain other_problem", 4, "telehealth urgent see_today"),
        ("indiana", 1, "fever fever_3_days dehydrated", 8, NET),
        ("east-of-england", 1, "fever recent_hospital", 17, NET),
        # Whoever is already bound for a person keeps their disposition.
        ("indiana", 1, "fever too_weak dehydrated other_problem", 30, "dispatcher urgent ambulance"),
        ("texas-am", 0, "fever dehydrated", 30, "dispatcher routine ambulance"),
        ("texas-am", 1, "fever other_problem lingering", 65, MILD["texas-am"][0]),
        ("east-of-england", 1, "fever no_help other_problem", 65, "clinician routine clinical_review"),
        # Level 0 comes after the net.
        ("indiana", 0, "fever", 65, "dispatcher urgent see_today"),
        ("indiana", 0, "fever other_problem", 30, "dispatcher urgent see_today"),
        ("indiana", 0, "fever dehydrated", 30, NET),
    ],
)
def test_the_net_beside_the_other_rules(gets, name, level, yeses, age, expected):
    assert gets(name, level, yeses, age=age)[0] == expected


@pytest.mark.parametrize("level", [0, 1])
def test_category_2_skips_the_net_but_is_sorted(gets, level):
    def breathless(yeses="", **others):
        return gets("east-of-england", level, f"fever short_of_breath {yeses}", age=50, **others)

    assert breathless("dehydrated recent_hospital tropical_travel", oxygen=93) == (CAT_2, "cat-2")
    assert breathless(neuro_signs=None, self_harm=None, poisoning=None) == (CAT_2, "cat-2")
    for found in (
        breathless(neuro_signs="unsure"),
        breathless("chest_pain cardiac_signs"),
        breathless(oxygen=92),
    ):
        assert found == (EMERGENCY, "cat-1")


@pytest.mark.parametrize("source", [shipped, exported])
@pytest.mark.parametrize("level", range(4))
def test_new_orleans_sends_its_fullest_response_to_each_new_emergency(source, level):
    stated = [
        *({sign: "yes"} for sign in SIGNS),
        {"oxygen": 92},
        {"chest_pain": "yes", "cardiac_signs": "yes"},
    ]
    # In the last of these it is the net, and not sorting, that finds the emergency.
    for each in stated + [{"poisoning": None}] * (level > 0):
        outcome = source("new-orleans").rules.decide(patient("fever", age=40, **each), level)
        assert (outcome.urgency, outcome.code, response(outcome)) == ("emergency", None, "3 AMB/SPR +F"), each


@pytest.mark.parametrize("source", [shipped, exported])
@pytest.mark.parametrize(
    ("yeses", "levels", "expected"),
    [
        ("fever", (1, 2, 3), "1 AMB"),
        ("fever chest_pain", (2, 3), "2 AMB"),
        ("fever cough chest_pain", (2, 3), "2 AMB"),
    ],
)
def test_new_orleans_gives_the_wider_net_the_response_of_level_0(source, yeses, levels, expected):
    for caught in [
        {"dehydrated": "yes"},
        {"recent_hospital": "yes"},
        {"tropical_travel": "yes"},
        {"oxygen": 94},
    ]:
        outcomes = [source("new-orleans").rules.decide(patient(yeses, **caught), level) for level in levels]
        assert {(each.disposition, response(each)) for each in outcomes} == {("safety_net", expected)}


@pytest.mark.parametrize(
    ("others", "finding"),
    [
        ({"oxygen": 91}, "91"),
        ({"oxygen": 93}, "93"),
        ({"dehydrated": "unsure"}, "no urine for 8 hours: unsure"),
        ({"other_problem": "yes"}, "another problem"),
    ],
)
def test_staff_are_told_what_the_net_caught(others, finding):
    assert finding in decide("indiana", 1, "fever", **others).findings[0]


def test_age_65_is_given_as_the_reason():
    assert decide("indiana", 1, "fever", age=65).reasons[-1].endswith("(age 65)")
