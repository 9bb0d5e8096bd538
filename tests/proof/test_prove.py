"""Each property is shown to fail when a fault is planted, in a profile or in the engine."""

from collections import Counter
from statistics import median_low

import pytest

from ivr.dialog import load_profile
from ivr.proof.promises import (
    AT_ONCE,
    DENIED,
    ENDS,
    LAST,
    LEVEL_0,
    NO_PATIENT,
    OLDER,
    SORTED,
    UNSURE_IS_CAUTIOUS,
)
from ivr.proof.prove import prove
from ivr.triage.catalogue import shipped_facts
from ivr.triage.outcome import may_end_alone
from tests.profiles import edited_copy, own_profile, questions
from tests.proof.large import by_solver, loaded, row

EAST = "east-of-england"


def breaches(rules, level=1):
    return {breach.of: breach for breach in prove(rules, level).breaches}


@pytest.mark.parametrize(
    ("old", "new", "broken", "detail"),
    [
        ("        - immune_weak\n", "", DENIED, "immune_weak was not denied"),
        ("    when: other_problem\n", "    when: {stated: other_problem}\n", LAST, "other_problem was not"),
        ("[self_harm, {age: {at_least: 10}}]", "[self_harm, {age: {at_least: 19}}]", DENIED, "self_harm was"),
        ("{at_least: 10}}]}, poisoning]", "{at_least: 10}}]}]", DENIED, "poisoning was not denied"),
        ("tropical_travel]}, dehydrated,", "tropical_travel]},", DENIED, "dehydrated was not denied"),
        ("any: [recent_hospital, ", "any: [", DENIED, "recent_hospital was not denied"),
        ("[fever, tropical_travel]", "[fever, cough, tropical_travel]", DENIED, "nor tropical_travel"),
        ("{at_least: 65}}, kidney_liver_disease,", "{at_least: 65}},", DENIED, "kidney_liver_disease was"),
        ("{age: {at_least: 65}}", "{age: {over: 65}}", DENIED, "the age is 65 or more"),
        ("[lingering, {age: {at_least: 18}}]", "[lingering, {age: {over: 18}}]", DENIED, "lingering was"),
        ("asked_when: *patient_or_worse}", "asked_when: *worse}", SORTED, "neuro_signs was not denied"),
        (
            "- {not: {complaint: question}}\n              - &",
            "- {complaint: [sick, headache]}\n              - &",
            SORTED,
            "was not denied",
        ),
        ("{at_least: 35}}, *worse]", "{over: 35}}, *worse]", SORTED, "nor cardiac_signs was denied"),
        (
            "{complaint: other, age: {at_least: 10}}",
            "{complaint: other, age: {over: 10}}",
            SORTED,
            "self_harm",
        ),
        ("asked_when: {any: [{complaint: other}, *worse]}", "asked_when: *worse", SORTED, "was not denied"),
        ("[{complaint: other}, *worse]", "[{complaint: other}]", SORTED, "was not denied"),
        (
            "dispatcher, urgency: routine, disposition: status",
            "clinician, urgency: routine, disposition: status",
            NO_PATIENT,
            "does not get a dispatcher",
        ),
        (
            "urgency: urgent, disposition: got_worse",
            "urgency: routine, disposition: got_worse",
            NO_PATIENT,
            "is routine",
        ),
        (
            "{purpose: health, route: self_care}",
            "{purpose: office, route: self_care}",
            NO_PATIENT,
            "about health",
        ),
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
    # The opening, a yes to fever, and a no to the four risks in the profile's own rows, to stroke signs and
    # to the five questions of the wider net. At 65 that ends the call, with an offer of telehealth.
    assert len(breach.asked) == 4 + 1 + 4 + 1 + 5 == len(breach.facts)
    assert may_end_alone(rules.decide(breach.facts, 1))


def test_level_0_may_not_turn_a_patient_away(tmp_path):
    rules = load_profile(own_profile(tmp_path, "surveillance: []", EAST)).rules
    assert list(breaches(rules, 0)) == [LEVEL_0]
    assert breaches(rules, 1) == {}


@pytest.mark.parametrize(
    ("old", "new", "broken", "stated"),
    [
        ("[gasping, cannot_speak,", "[cannot_speak,", AT_ONCE, {"gasping": "yes"}),
        ("        - repeat_caller\n", "", DENIED, {"repeat_caller": "yes"}),
        ("{oxygen: {at_most: 92}}", "{oxygen: {under: 92}}", AT_ONCE, {"oxygen": 92}),
        ("{oxygen: {at_most: 94}}", "{oxygen: {under: 94}}", DENIED, {"oxygen": 94}),
        ("throat_closing, gut_bleeding, sudden", "throat_closing, sudden", AT_ONCE, {"gut_bleeding": "yes"}),
        ("{at_least: 35}}, *worse]", "{over: 35}}, *worse]", AT_ONCE, {"cardiac_signs": "yes"}),
    ],
)
@pytest.mark.parametrize("engine", [lambda profile: profile, by_solver], ids=["diagram", "solver"])
def test_a_fault_that_only_a_fact_never_asked_can_show(tmp_path, engine, old, new, broken, stated):
    breach = breaches(engine(load_profile(edited_copy(tmp_path, EAST, old, new))).rules)[broken]
    assert {
        name: breach.facts[name] for name in breach.facts.keys() - {*breach.asked, "chest_pain"}
    } == stated


@pytest.mark.parametrize(
    ("key", "broken"),
    [
        ("sorting", {AT_ONCE, SORTED}),
        ("wider_net", {DENIED}),
        ("before_home", {DENIED, LAST}),
        ("no_patient", {DENIED, LAST, NO_PATIENT}),
    ],
)
@pytest.mark.parametrize("engine", [lambda profile: profile, by_solver], ids=["diagram", "solver"])
def test_no_profile_can_drop_a_table_that_keeps_a_promise(tmp_path, engine, key, broken):
    assert breaches(engine(loaded(tmp_path, EAST, **{key: []})).rules).keys() == broken


def test_only_a_call_with_nobody_ill_is_spared_the_net(tmp_path):
    """A caller with a question, who says that someone is ill, is a patient."""
    information = {"route": "self_care", "urgency": "routine", "disposition": "information"}
    asking = row({"all": [{"complaint": "sick"}, {"purpose": "office"}, "anyone_ill"]}, **information)
    assert DENIED in breaches(loaded(tmp_path, EAST, rules=[asking]).rules)


@pytest.mark.parametrize("engine", [lambda profile: profile, by_solver], ids=["walked", "sampled"])
def test_an_engine_that_asks_the_last_question_too_soon_is_caught(engine):
    rules = engine(load_profile("indiana")).rules
    progress = rules.progress

    def too_soon(facts, level):
        now = progress(facts, level)
        is_due = now.question == "lingering" and "other_problem" not in facts
        return now._replace(question="other_problem") if is_due else now

    rules.progress = too_soon
    assert "not other_problem" in breaches(rules)[LAST].detail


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
    few = [row({"sorting": "poisoning", "asked_when": {"complaint": "other"}}, urgency="emergency")]
    few.append(row({"oxygen": {"at_most": 92}}, urgency="emergency"))
    tables = {"sorting": few, "safety_net": [], "wider_net": []}
    rules = loaded(tmp_path, EAST, settings={"exposure_questions": "yes"}, **tables).rules
    values = {
        **{name: fact.choices for name, fact in shipped_facts().having("choices").items()},
        "age": (0, 2, 5, 10, 16, 18, 35, 65, 66),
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
