"""Calls with no new patient: an ambulance called already, information, a medicine, the office."""

from itertools import product

import pytest

from tests.profiles import SETTINGS, patient, questions, shipped
from tests.triage.exports import exported

QUESTION = {"life_threat": "no", "complaint": "question"}
CANCEL, STATUS = "dispatcher routine cancel_request", "dispatcher routine status_request"
WORSE, INFORMATION = "dispatcher urgent got_worse", "self_care routine information"
SIGNS = (
    "neuro_signs self_harm poisoning throat_closing gut_bleeding sudden_severe_pain major_force chest_pain"
)
NO_SIGNS = dict.fromkeys(SIGNS.split(), "no")
# Each with its answers in the order in which they are asked.
ROWS = [
    ({"purpose": "ambulance", "cancelling": "yes"}, CANCEL),
    ({"purpose": "ambulance", "cancelling": "no", "got_worse": "no"}, STATUS),
    ({"purpose": "ambulance", "cancelling": "unsure", "got_worse": "no"}, STATUS),
    ({"purpose": "ambulance", "cancelling": "no", "got_worse": "yes", **NO_SIGNS}, WORSE),
    ({"purpose": "ambulance", "cancelling": "no", "got_worse": "unsure", **NO_SIGNS}, WORSE),
    ({"purpose": "ambulance", "cancelling": "unsure", "got_worse": "yes", **NO_SIGNS}, WORSE),
    ({"purpose": "information", "anyone_ill": "no"}, INFORMATION),
    ({"purpose": "health", "anyone_ill": "no"}, "telehealth routine see_today"),
    ({"purpose": "office", "anyone_ill": "no"}, INFORMATION),
]

pytestmark = pytest.mark.parametrize(("name", "level"), SETTINGS)


@pytest.fixture(params=[shipped, exported], ids=["shipped", "exported by release 1"])
def rules(request, name):
    return request.param(name).rules


def summary(outcome):
    return f"{outcome.route} {outcome.urgency} {outcome.disposition}"


def test_each_row_asks_only_its_own_questions_and_has_no_screen_or_response(rules, level):
    for answers, expected in ROWS:
        facts = QUESTION | answers
        outcome = rules.decide(facts, level)
        assert summary(outcome) == expected, answers
        assert {outcome.screen, outcome.code, outcome.priority, outcome.units, outcome.fire} == {None}, (
            answers
        )
        assert questions(rules, level, facts) == list(facts)


def test_no_rule_about_patients_applies(rules, level):
    frail = {"age": 80, "repeat_caller": "yes", "immune_weak": "yes", "dehydrated": "yes", "oxygen": 94}
    for answers, expected in ROWS:
        assert summary(rules.decide(QUESTION | answers | frail, level)) == expected, answers


def test_a_crew_on_its_way_still_hears_of_a_fever(rules, level):
    waiting = QUESTION | {"purpose": "ambulance", "cancelling": "no", "got_worse": "no"}
    assert [rules.decide(waiting | {"fever": each}, level).screen for each in ("yes", "no")] == [
        "positive",
        None,
    ]


def test_a_missing_answer_about_an_ambulance(rules, level):
    waiting = QUESTION | {"purpose": "ambulance"}
    assert summary(rules.decide(waiting, level)) == WORSE
    assert summary(rules.decide(waiting | {"cancelling": "yes", "got_worse": "yes"}, level)) == CANCEL
    assert summary(rules.decide(QUESTION | {"anyone_ill": "no"}, level)) == WORSE


def test_a_patient_who_got_worse_is_sorted_at_any_age(rules, level):
    worse = QUESTION | {"purpose": "ambulance", "cancelling": "no", "got_worse": "yes", **NO_SIGNS}
    signs = [{sign: "yes"} for sign in NO_SIGNS if sign != "chest_pain"]
    for sign in [*signs, {"chest_pain": "yes", "cardiac_signs": "yes"}]:
        assert questions(rules, level, worse | sign)[-1] == list(sign)[-1]
        assert summary(rules.decide(worse | sign, level)) == "dispatcher emergency ambulance"
    assert summary(rules.decide(worse | {"chest_pain": "yes", "cardiac_signs": "no"}, level)) == WORSE


def test_with_someone_ill_the_call_goes_on_as_an_illness(rules, level):
    as_sick, asked = rules.decide(patient("fever"), level), questions(rules, level, patient("fever"))
    for purpose, answer in product(("information", "health", "office"), ("yes", "unsure")):
        ill = patient("fever", complaint="question", purpose=purpose, anyone_ill=answer)
        outcome = rules.decide(ill, level)
        if (purpose, answer) == ("health", "unsure") and as_sick.route in ("self_care", "telehealth"):
            # With nobody ill this caller would get a clinician, and doubt never gives less.
            assert summary(outcome) == "telehealth routine see_today"
            continue
        assert (summary(outcome), outcome.code, outcome.screen) == (
            summary(as_sick),
            as_sick.code,
            "positive",
        )
        assert questions(rules, level, ill) == [*asked[:2], "purpose", "anyone_ill", *asked[2:]]
