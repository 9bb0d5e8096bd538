import pytest

from tests.profiles import decide, patient, shipped

ADULT_RISKS = "short_of_breath chest_pain vomiting_repeated too_weak lung_heart_disease immune_weak no_help"
FLU_LIKE = "fever cough sore_throat runny_nose body_aches"


@pytest.mark.parametrize(
    ("yeses", "others", "expected"),
    [
        *(
            ("fever", {"complaint": complaint, "age": age}, "dispatcher normal_protocol")
            for complaint in ("chest_pain", "headache", "other")
            for age in (3, 30)
        ),
        ("vomiting diarrhea chills_sweats", {}, "dispatcher normal_protocol"),
        ("", {"age": 3}, "dispatcher normal_protocol"),
        ("fever", {"age": 66}, "dispatcher ambulance"),
        *((f"cough {risk}", {"age": 18}, "dispatcher ambulance") for risk in ADULT_RISKS.split()),
        ("", {"complaint": "breathing"}, "dispatcher ambulance"),
        *((symptom, {}, "self_care home_care") for symptom in FLU_LIKE.split()),
        ("fever", {"age": 64.9}, "self_care home_care"),
        ("fever", {"age": 65.9}, "telehealth see_today"),
        ("fever fever_3_days", {"age": 18}, "self_care home_care"),
        ("fever chest_pain", {"age": 5}, "dispatcher normal_protocol"),
        ("short_of_breath chest_pain", {"age": 4}, "dispatcher emergency_department"),
        ("short_of_breath", {"age": 17}, "dispatcher emergency_department"),
        ("fever fever_over_105", {"age": 8}, "dispatcher emergency_department"),
        ("fever fever_over_105 fever_settled", {"age": 1}, "dispatcher emergency_department"),
        ("fever newborn", {"age": 0}, "dispatcher emergency_department"),
        ("cough very_sick", {"age": 17}, "dispatcher emergency_department"),
        ("short_of_breath nose_clears", {"age": 3}, "telehealth see_today"),
        ("fever fever_over_105 fever_settled", {"age": 2}, "telehealth see_today"),
        ("fever fever_3_days", {"age": 8}, "telehealth see_today"),
        ("fever fever_returned", {"age": 8}, "telehealth see_today"),
        ("cough wants_antiviral nose_scabs", {"age": 8}, "telehealth see_today"),
        ("runny_nose nasal_10_days", {"age": 8}, "telehealth see_in_3_days"),
        ("cough cough_3_weeks", {"age": 8}, "telehealth see_in_3_days"),
        ("runny_nose nose_scabs", {"age": 8}, "telehealth see_in_3_days"),
        ("fever", {"age": 2}, "self_care home_care"),
        ("fever no_help", {"age": 17}, "self_care home_care"),
        ("fever cough_3_weeks", {"age": 8}, "self_care home_care"),
        ("cough fever_3_days fever_returned", {"age": 8}, "self_care home_care"),
    ],
)
def test_each_row(yeses, others, expected):
    outcome = decide("indiana", 1, yeses, **others)
    assert f"{outcome.route} {outcome.disposition}" == expected
    assert (outcome.code, outcome.priority, outcome.units, outcome.fire) == (None,) * 4


@pytest.mark.parametrize(
    ("yeses", "line"),
    [
        ("fever", "Person ill, flu-like symptoms, 12 Sample Street, Positive screen"),
        ("sore_throat", "Person ill, flu-like symptoms, 12 Sample Street, Negative screen"),
        ("vomiting", "Person ill, 12 Sample Street, Negative screen"),
    ],
)
def test_the_radio_line(yeses, line):
    profile, facts, outcome = shipped("indiana"), patient(yeses), decide("indiana", 1, yeses)
    values = profile.text_values(facts, outcome, 1, "12 Sample Street")
    assert profile.radio_line(profile.scene(facts, outcome), values) == line
