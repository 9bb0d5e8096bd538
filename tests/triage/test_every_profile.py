"""The rules that all profiles share."""

import random

import pytest

from ivr.dialog import load_profile
from tests.profiles import SETTINGS, decide, own_profile, patient, questions, shipped
from tests.triage.test_doubt import random_patient

SIGNS = ("life_threat", "gasping", "cannot_speak", "not_alert", "color_change", "neuro_signs")
OPENING = ["life_threat", "complaint", "caller", "age"]
# At these levels a mild adult is not sent to a dispatcher.
DIVERTING = [("indiana", 1), ("new-orleans", 1), ("texas-am", 1), ("east-of-england", 1)]


def summary(outcome):
    return f"{outcome.route} {outcome.urgency} {outcome.disposition}"


@pytest.mark.parametrize(("name", "level"), SETTINGS)
def test_a_critical_sign_is_an_emergency_at_once(name, level):
    for sign in SIGNS:
        for answer in ("yes", "unsure"):
            assert summary(decide(name, level, "fever", **{sign: answer})) == "dispatcher emergency ambulance"
            assert questions(shipped(name).rules, level, patient(), {sign: answer}) == []


@pytest.mark.parametrize(("name", "level"), SETTINGS)
def test_a_call_opens_the_same_way(name, level):
    assert questions(shipped(name).rules, level, patient("fever"))[:4] == OPENING


@pytest.mark.parametrize("name", ["indiana", "east-of-england"])
def test_signs_that_a_profile_does_not_ask_count_only_when_stated(name):
    unasked = dict.fromkeys(["gasping", "cannot_speak", "not_alert", "color_change", "repeat_caller"])
    assert decide(name, 1, "fever", **unasked).route == "self_care"


@pytest.mark.parametrize(
    ("name", "yeses", "others", "screen"),
    [
        ("indiana", "fever", {}, "positive"),
        ("indiana", "cough", {"fever": "unsure"}, "positive"),
        ("indiana", "short_of_breath", {}, "positive"),
        ("indiana", "", {"complaint": "breathing"}, "positive"),
        ("indiana", "sore_throat", {}, "negative"),
        ("indiana", "travelled", {}, "negative"),
        ("indiana", "", {"cough": "unsure"}, "unknown"),
        ("indiana", "", {"short_of_breath": None}, "unknown"),
        ("east-of-england", "short_of_breath", {}, "negative"),
        ("east-of-england", "cough", {}, "positive"),
        ("new-orleans", "sore_throat", {}, "positive"),
        ("texas-am", "diarrhea", {}, "positive"),
        ("texas-am", "diarrhea", {"complaint": "other"}, "negative"),
    ],
)
def test_the_screen(name, yeses, others, screen):
    assert decide(name, 1, yeses, **others).screen == screen


def test_exposure_questions_join_the_screen(tmp_path):
    rules = load_profile(own_profile(tmp_path, "settings: {exposure_questions: Yes}")).rules
    exposures = ["travelled", "traveller_contact", "ill_contact"]
    assert questions(rules, 1, patient(complaint="other"))[-3:] == exposures
    assert [rules.decide(patient(each), 1).screen for each in exposures] == ["positive"] * 3
    assert rules.decide(patient(travelled=None), 1).screen == "unknown"


@pytest.mark.parametrize("doubt", ["unsure", None])
def test_doubt_gets_the_row_that_is_most_cautious(doubt):
    assert summary(decide("indiana", 1, "fever", too_weak=doubt)) == "dispatcher urgent ambulance"
    assert decide("texas-am", 1, "fever", asthma_copd=doubt).code == "36-C-1"
    assert decide("indiana", 1, "fever", age=doubt).route == "dispatcher"
    # Here the cautious answer is no.
    outcome = decide("indiana", 1, "short_of_breath", age=8, nose_clears=doubt)
    assert outcome.disposition == "emergency_department"


def test_a_doubt_that_changed_nothing_is_not_a_reason():
    outcome = decide("east-of-england", 1, "fever short_of_breath", caller=None)
    assert outcome.reasons == decide("east-of-england", 1, "fever short_of_breath").reasons


def test_the_reason_is_what_was_said_and_not_what_was_rightly_never_asked():
    said = {"life_threat": "no", "complaint": "sick", "caller": "other", "age": 0.1, "fever": "yes"}
    [reason] = shipped("indiana").rules.decide(said, 1).reasons
    assert reason.startswith("A newborn with a fever")


@pytest.mark.parametrize(("name", "level"), DIVERTING)
def test_a_finished_call_with_clear_answers_gives_no_doubt_as_a_reason(name, level):
    chance, rules = random.Random(name), shipped(name).rules
    for truth in (random_patient(chance) for _ in range(60)):
        heard = {fact: truth[fact] for fact in questions(rules, level, truth)}
        outcome = rules.decide(heard, level)
        if "unsure" not in heard.values():
            assert "not known" not in " ".join(outcome.reasons + outcome.findings), heard


def test_doubt_is_reported_as_doubt():
    outcome = decide("indiana", 1, "fever", too_weak="unsure")
    assert outcome.reasons[1] == "Doubt takes the most cautious reading (too weak to walk: unsure)"
    assert outcome.findings == ("too weak to walk: unsure",)
    assert (
        outcome.reasons[0] == "A flu-like adult at higher risk needs an ambulance (too weak to walk: unsure)"
    )


@pytest.mark.parametrize(
    ("name", "yeses", "others", "code"),
    [
        *(
            (name, "fever danger_signs", {}, code)
            for name, code in [("indiana", None), ("texas-am", "36-A-3")]
        ),
        ("east-of-england", "fever danger_signs", {}, "no-send"),
        ("east-of-england", "fever immune_weak", {}, "no-send"),
        ("east-of-england", "fever vomiting_repeated", {}, "no-send"),
        ("east-of-england", "fever newborn", {"age": 0}, "cat-3"),
        ("indiana", "cough newborn", {"age": 1}, None),
        ("indiana", "cough", {"age": 0.1, "newborn": None}, None),
        ("indiana", "fever repeat_caller", {}, None),
        ("indiana", "fever too_weak", {"age": 5}, None),
        ("east-of-england", "fever very_sick", {"age": 4}, "cat-3"),
        ("indiana", "fever", {"caller": "self", "age": 15}, None),
        ("indiana", "fever chest_pain heart_history", {"age": 4}, None),
        ("texas-am", "fever chest_pain heart_history", {}, "36-A-1"),
    ],
)
def test_the_safety_net_sends_to_a_dispatcher_and_keeps_the_code(name, yeses, others, code):
    outcome = decide(name, 1, yeses, **others)
    assert (summary(outcome), outcome.code) == ("dispatcher urgent safety_net", code)


@pytest.mark.parametrize(
    ("name", "yeses", "others", "route"),
    [
        ("indiana", "fever too_weak", {"age": 4}, "self_care"),
        ("east-of-england", "fever very_sick", {"age": 5}, "clinician"),
        ("indiana", "fever", {"caller": "self", "age": 16}, "self_care"),
        ("indiana", "fever newborn", {"age": 2}, "self_care"),
        ("indiana", "fever heart_history", {}, "self_care"),
        ("indiana", "cough", {"age": 0.5, "newborn": None}, "self_care"),
    ],
)
def test_the_edges_of_the_safety_net(name, yeses, others, route):
    assert decide(name, 1, yeses, **others).route == route


@pytest.mark.parametrize(
    ("name", "yeses", "age"),
    [
        ("indiana", "fever high_risk_condition", 30),
        ("east-of-england", "fever high_risk_condition", 30),
        ("indiana", "cough lung_heart_disease", 8),
        ("indiana", "cough nose_scabs lung_heart_disease", 8),
        ("indiana", "fever", 1),
        ("indiana", "fever", 1.9),
    ],
)
def test_the_safety_net_has_some_seen_today(name, yeses, age):
    assert summary(decide(name, 1, yeses, age=age)) == "telehealth routine see_today"


@pytest.mark.parametrize(("name", "level"), DIVERTING)
def test_the_safety_net_asks_about_stroke_first(name, level):
    asked = questions(shipped(name).rules, level, patient("fever"))
    assert asked.index("neuro_signs") < asked.index("danger_signs")
    assert "repeat_caller" not in asked


@pytest.mark.parametrize(
    ("name", "yeses", "age", "expected", "code"),
    [
        ("indiana", "fever", 30, "dispatcher urgent home_care", None),
        ("indiana", "fever high_risk_condition", 30, "dispatcher urgent see_today", None),
        ("indiana", "cough nose_scabs", 8, "dispatcher urgent see_in_3_days", None),
        ("indiana", "fever danger_signs", 30, "dispatcher urgent safety_net", None),
        ("east-of-england", "fever", 30, "dispatcher urgent home_care", "no-send"),
        ("east-of-england", "fever no_help", 30, "clinician routine clinical_review", "cat-3"),
    ],
)
def test_level_0_turns_nobody_away(name, yeses, age, expected, code):
    outcome = decide(name, 0, yeses, age=age)
    assert (summary(outcome), outcome.code) == (expected, code)


@pytest.mark.parametrize(
    ("name", "level", "yeses", "age", "urgency"),
    [
        ("texas-am", 1, "fever", 65, "routine"),
        ("texas-am", 1, "fever", 66, "urgent"),
        ("texas-am", 1, "fever chest_pain", 30, "urgent"),
        ("texas-am", 1, "fever fever_over_105", 30, "urgent"),
        ("texas-am", 0, "fever", 30, "routine"),
        ("texas-am", 0, "fever asthma_copd", 30, "urgent"),
        ("new-orleans", 2, "fever", 30, "routine"),
        ("east-of-england", 1, "fever", 17, "routine"),
        ("east-of-england", 1, "fever", 66, "urgent"),
        ("indiana", 1, "short_of_breath nose_clears", 8, "urgent"),
        ("indiana", 1, "fever fever_over_105", 30, "urgent"),
    ],
)
def test_urgency(name, level, yeses, age, urgency):
    assert decide(name, level, yeses, age=age).urgency == urgency


def test_nothing_is_asked_once_it_cannot_matter():
    rules, sorting = shipped("indiana").rules, ["neuro_signs", "chest_pain"]
    assert questions(rules, 1, patient("fever", age=70), {"fever": "yes"}) == [*OPENING, *sorting]
    assert "short_of_breath" not in questions(rules, 1, patient(complaint="breathing", age=8))
    assert "newborn" in questions(rules, 1, patient("cough", age=1))
    assert "newborn" not in questions(rules, 1, patient("cough", age=2))
    assert "newborn" not in questions(rules, 1, patient("cough", age=0.5))
