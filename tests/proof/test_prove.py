"""Each property is shown to fail when a fault is planted, in a profile or in the engine."""

from collections import Counter
from statistics import median_low

import pytest

from ivr.dialog import load_profile
from ivr.proof.promises import AT_ONCE, DENIED, ENDS, LEVEL_0, OLDER, UNSURE_IS_CAUTIOUS
from ivr.proof.prove import prove
from ivr.triage.catalogue import shipped_facts
from tests.profiles import edited_copy, own_profile, questions

EAST = "east-of-england"


def breaches(rules, level=1):
    return {breach.of: breach for breach in prove(rules, level).breaches}


@pytest.mark.parametrize(
    ("old", "new", "broken", "detail"),
    [
        ("        - immune_weak\n", "", DENIED, "immune_weak was not denied"),
        ("    when: neuro_signs\n", "    when: {stated: neuro_signs}\n", DENIED, "neuro_signs was not"),
        ("[too_weak, {age: {at_least: 5}}]", "[too_weak, {age: {under: 5}}]", DENIED, "too_weak was not"),
        ("any: [high_risk_condition, ", "any: [", DENIED, "high_risk_condition was not denied"),
        ("        - danger_signs\n", "        - not: danger_signs\n", DENIED, "danger_signs was not"),
        ("any: [short_of_breath, chest_pain, {", "any: [chest_pain, {", DENIED, "short_of_breath was not"),
        ("when: life_threat", "when: {all: [life_threat, older]}", AT_ONCE, "life_threat is not sent"),
        ("then: {code: cat-1}", "then: {route: clinician}", AT_ONCE, ""),
        ("older: {age: {over: 65}}", "older: {age: {under: 65}}", OLDER, "of 65 gets less than one of 64"),
    ],
)
def test_a_planted_fault_is_caught_with_a_call_that_shows_it(tmp_path, old, new, broken, detail):
    rules = load_profile(edited_copy(tmp_path, EAST, old, new)).rules
    breach = breaches(rules)[broken]
    assert detail in breach.detail
    assert questions(rules, 1, breach.facts) == list(breach.asked) == list(breach.facts)


def test_a_profile_without_the_safety_net_fails_with_the_shortest_call(tmp_path):
    rules = load_profile(own_profile(tmp_path, "safety_net: []", EAST)).rules
    breach = breaches(rules)[DENIED]
    # The opening, a yes to fever, and a no to each of the four risks that the profile's own rows ask about.
    assert len(breach.asked) == 4 + 1 + 4
    assert rules.decide(breach.facts, 1).route == "self_care"


def test_level_0_may_not_turn_a_patient_away(tmp_path):
    rules = load_profile(own_profile(tmp_path, "surveillance: []", EAST)).rules
    assert list(breaches(rules, 0)) == [LEVEL_0]
    assert breaches(rules, 1) == {}


@pytest.mark.parametrize(
    ("old", "new", "broken", "fact"),
    [
        ("[gasping, cannot_speak,", "[cannot_speak,", AT_ONCE, "gasping"),
        ("        - repeat_caller\n", "", DENIED, "repeat_caller"),
    ],
)
def test_a_fault_that_only_a_fact_never_asked_can_show(tmp_path, old, new, broken, fact):
    breach = breaches(load_profile(edited_copy(tmp_path, EAST, old, new)).rules)[broken]
    assert {name: value for name, value in breach.facts.items() if name not in breach.asked} == {fact: "yes"}


def unsure_as_no(facts):
    return {fact: "no" if (fact, value) == ("no_help", "unsure") else value for fact, value in facts.items()}


def test_an_engine_that_takes_unsure_for_no_is_caught():
    rules = load_profile(EAST).rules
    answers = rules.variables.answers
    rules.variables.answers = lambda facts: answers(unsure_as_no(facts))
    assert breaches(rules)[UNSURE_IS_CAUTIOUS].facts["no_help"] == "unsure"


def test_an_engine_that_decides_less_than_it_asked_for_is_caught():
    rules = load_profile(EAST).rules
    decide = rules.decide
    rules.decide = lambda facts, level: decide(unsure_as_no(facts), level)
    assert breaches(rules)[UNSURE_IS_CAUTIOUS].facts["no_help"] == "unsure"


@pytest.mark.parametrize(
    ("change", "broken", "detail"),
    [
        (lambda now: now._replace(urgency="urgent"), AT_ONCE, "is asked when an emergency is certain"),
        (lambda now: now._replace(question=now.question or "fever"), ENDS, "fever is asked again"),
        (lambda now: now._replace(question=None) if now.question == "no_help" else now, ENDS, "still open"),
    ],
)
def test_an_engine_that_asks_wrongly_is_caught(change, broken, detail):
    rules = load_profile(EAST).rules
    progress = rules.progress
    rules.progress = lambda facts, level: change(progress(facts, level))
    assert detail in breaches(rules)[broken].detail


def test_merging_states_loses_no_call(tmp_path):
    """Against walking every call one by one, in a profile small enough for that."""
    rules = load_profile(
        own_profile(tmp_path, "safety_net: []\nsettings: {exposure_questions: yes}", EAST)
    ).rules
    values = {
        **{name: fact.choices for name, fact in shipped_facts().having("choices").items()},
        "age": (0, 2, 5, 16, 18, 66),
    }
    lengths, waiting = Counter(), [{}]
    while waiting:
        facts = waiting.pop()
        now = rules.progress(facts, 1)
        if now.question and now.urgency != "emergency":
            waiting += [
                {**facts, now.question: each} for each in (*values.get(now.question, ("yes", "no")), "unsure")
            ]
        else:
            lengths[len(facts)] += 1
    assert prove(rules, 1).lengths == (lengths.total(), median_low(lengths.elements()), max(lengths))
