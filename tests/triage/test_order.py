"""Which questions a call asks, and in what order."""

import random

import pytest

from ivr.triage.catalogue import shipped_facts
from tests.profiles import SETTINGS, patient, questions, shipped
from tests.triage.by_hand import ANY_VALUE
from tests.triage.exports import exported
from tests.triage.test_doubt import random_patient

OPENING = ["life_threat", "complaint", "caller", "age"]
SCREEN = ["fever", "cough", "short_of_breath"]
FOR_OTHER = "neuro_signs self_harm poisoning throat_closing gut_bleeding sudden_severe_pain major_force"
LATER_YESES = (*shipped_facts().yes_no, "chest_pain cardiac_signs", "chest_pain heart_history")


@pytest.fixture(params=[shipped, exported], ids=["shipped", "exported by release 1"])
def source(request):
    return request.param


def screen_of(name):
    return SCREEN[:2] if name == "east-of-england" else SCREEN


@pytest.mark.parametrize(("name", "level"), SETTINGS)
def test_any_other_complaint_is_sorted_then_screened_and_no_more(source, name, level):
    for age, yeses, sorting in [
        (9, "", FOR_OTHER.replace("self_harm", "")),
        (10, "", FOR_OTHER),
        (34, "chest_pain", FOR_OTHER),
        (35, "", f"{FOR_OTHER} chest_pain"),
        (35, "chest_pain", f"{FOR_OTHER} chest_pain cardiac_signs"),
    ]:
        asked = questions(source(name).rules, level, patient(yeses, complaint="other", age=age))
        assert asked == [*OPENING, *sorting.split(), *screen_of(name)]


@pytest.mark.parametrize("name", ["indiana", "east-of-england"])
@pytest.mark.parametrize(
    ("complaint", "age", "sorting"),
    [
        ("chest_pain", 34, "neuro_signs"),
        ("chest_pain", 35, "cardiac_signs neuro_signs"),
        ("headache", 34, "neuro_signs"),
        ("headache", 35, "neuro_signs chest_pain"),
    ],
)
def test_chest_pain_and_headache_are_sorted_before_the_screen(source, name, complaint, age, sorting):
    asked = questions(source(name).rules, 1, patient(complaint=complaint, age=age))
    assert asked == [*OPENING, *sorting.split(), *screen_of(name)]


@pytest.mark.parametrize(("name", "level"), SETTINGS)
def test_a_stroke_or_a_heart_attack_is_known_within_6_questions(source, name, level):
    rules = source(name).rules
    strokes = [patient("neuro_signs", complaint=each, age=70) for each in ANY_VALUE["complaint"][:-1]]
    for truth in [*strokes, patient("cardiac_signs", complaint="chest_pain", age=35)]:
        asked = questions(rules, level, truth)
        assert len(asked) <= 6
        assert rules.progress({fact: truth[fact] for fact in asked}, level).urgency == "emergency"


@pytest.mark.parametrize("name", ["indiana", "new-orleans", "texas-am", "east-of-england"])
def test_the_gravest_comes_first(source, name):
    """A question is as grave as what a yes to it would bring about for this patient."""
    rules, mild = source(name).rules, patient("fever", age=30)
    gravity = {}
    for fact in questions(rules, 1, mild, {"fever": "yes"})[len(OPENING) :]:
        outcome = rules.decide(mild | {fact: "yes"}, 1)
        needs_person = outcome.route in ("dispatcher", "clinician") or outcome.urgency == "urgent"
        gravity[fact] = 0 if outcome.urgency == "emergency" else 1 if needs_person else 2
    assert list(gravity.values()) == sorted(gravity.values()), gravity
    assert {"neuro_signs", "self_harm", "poisoning", "dehydrated", "tropical_travel"} <= gravity.keys()


@pytest.mark.parametrize(
    ("fact", "asked_of", "not_of"),
    [
        ("self_harm", patient("fever", age=10), patient("fever", age=9)),
        ("lingering", patient("fever", age=18), patient("fever", age=17)),
        ("tropical_travel", patient("fever"), patient("cough")),
        ("kidney_liver_disease", patient("fever", age=64), patient("fever", age=65)),
        ("other_problem", patient("fever", age=64), patient("fever", age=65)),
        ("other_problem", patient("cough nose_scabs", age=8), patient("fever fever_3_days", age=8)),
        ("poisoning", patient("fever", age=65), patient("fever", age=66)),
    ],
)
def test_some_of_the_net_is_asked_only_of_some(source, fact, asked_of, not_of):
    assert fact in questions(source("indiana").rules, 1, asked_of)
    assert fact not in questions(source("indiana").rules, 1, not_of)


@pytest.mark.parametrize("name", ["indiana", "east-of-england"])
def test_nobody_stays_home_without_the_last_question(source, name):
    chance, rules, at_home = random.Random(name), source(name).rules, 0
    for _ in range(100):
        yeses = [chance.choice(["fever", "cough"]), *chance.sample(shipped_facts().yes_no, 1)]
        truth = patient(" ".join(yeses), age=chance.choice([3, 12, 18, 40, 64]))
        volunteered = {fact: truth[fact] for fact in yeses if fact != "other_problem"}
        asked = questions(rules, 1, truth, volunteered)
        assert "other_problem" not in asked[:-1]
        if rules.decide(truth, 1).disposition in ("home_care", "see_in_3_days"):
            at_home += 1
            assert asked[-1] == "other_problem", truth
    assert at_home >= 20


@pytest.mark.parametrize(("name", "level"), SETTINGS)
def test_nothing_is_asked_that_cannot_change_the_outcome(name, level):
    """For each question there are later answers with which its yes and its no end differently."""
    chance, rules = random.Random(f"needless {name} {level}"), shipped(name).rules
    endings = [patient(f"{one} {other}") for one in ("", "fever", "cough") for other in ("", *LATER_YESES)]
    for _ in range(12):
        clear = {fact: value for fact, value in random_patient(chance).items() if value != "unsure"}
        truth, heard = patient(purpose="health") | clear, {}
        for fact in questions(rules, level, truth):
            if fact not in ("life_threat", *ANY_VALUE):
                assert any(_matters(rules, level, ending | heard, fact) for ending in endings), (fact, heard)
            heard[fact] = truth[fact]


def _matters(rules, level, facts, fact):
    yes, no = (rules.decide(facts | {fact: answer}, level).public() for answer in ("yes", "no"))
    return yes | {"reasons": None} != no | {"reasons": None}
