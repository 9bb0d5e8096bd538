"""The solver against the diagram, on profiles that are small enough for both."""

import random
from concurrent.futures import ThreadPoolExecutor
from itertools import product

import pytest
from bench_check import Shape, write_profile

from ivr.dialog import load_profile
from ivr.dialog.checks import rows_in_use
from ivr.triage.budget import TooLarge
from ivr.triage.by_diagram import ByDiagram
from ivr.triage.fitting import Fitting
from ivr.triage.lists import list_for
from ivr.triage.tables import fact_atoms
from ivr.triage.variables import Variables
from tests.profiles import shipped
from tests.proof.large import RULES_ALONE, by_solver, loaded, row

PROFILES = ["indiana", "new-orleans", "east-of-england", "random", "pathway"]


@pytest.fixture(params=PROFILES)
def both(request, tmp_path):
    if request.param in ("random", "pathway"):
        facts, rules = (10, 14) if request.param == "random" else (22, 21)
        profile = load_profile(
            write_profile(Shape("indiana", request.param, False, False, facts, rules), tmp_path)
        )
        profile.rules.max_steps *= 20
    else:
        profile = shipped(request.param)
    assert isinstance(profile.rules.engine(1), ByDiagram)
    return profile, by_solver(profile)


def answer(rules, fact, chance, doubt):
    values = rules.variables.values_of(fact)
    if chance.random() < doubt:
        return "unsure"
    if values == ("yes", "no"):
        return "yes" if chance.random() < (0.4 if fact in rules.screen.facts else 0.1) else "no"
    return chance.choice(["sick", chance.choice(values)]) if fact == "complaint" else chance.choice(values)


def moments(rules, doubt, calls=25):
    chance = random.Random(doubt)
    for _ in range(calls):
        facts = {}
        while True:
            yield dict(facts)
            now = rules.progress(facts, 1)
            if not now.question or (now.urgency == "emergency" and chance.random() < 0.5):
                break
            facts[now.question] = answer(rules, now.question, chance, doubt)


def fields(outcome):
    return {**outcome.public(), "reasons": None}


def test_they_know_the_same_of_a_profile(both):
    drawn, solved = both
    assert drawn.rules.verdicts(1) == solved.rules.verdicts(1)
    assert drawn.rules.questions(1) == solved.rules.questions(1)
    assert {each.place for each in rows_in_use(drawn)} == {each.place for each in rows_in_use(solved)}


def test_without_doubt_they_ask_and_decide_alike(both):
    drawn, solved = (profile.rules for profile in both)
    for facts in moments(drawn, 0):
        now = drawn.progress(facts, 1)
        assert solved.progress(facts, 1) == now, facts
        assert fields(solved.decide(facts, 1)) == fields(drawn.decide(facts, 1)), facts
        if len(facts) % 7 == 0:
            assert solved.open_facts(facts, 1) == drawn.open_facts(facts, 1), facts
        if not now.question:
            whole = {
                **{
                    name: each[-1]
                    for name, each in zip(drawn.variables.facts, drawn.variables.values, strict=True)
                },
                **facts,
            }
            assert solved.decide(whole, 1) == drawn.decide(whole, 1)


def test_with_doubt_they_decide_alike_and_the_solver_leaves_nothing_out(both):
    drawn, solved = (profile.rules for profile in both)
    for facts in moments(solved, 0.12):
        assert solved.progress(facts, 1)[1:] == drawn.progress(facts, 1)[1:], facts
        assert solved.is_settled(facts, 1) == drawn.is_settled(facts, 1), facts
        assert fields(solved.decide(facts, 1)) == fields(drawn.decide(facts, 1)), facts
        if len(facts) % 7 == 0:
            assert set(solved.open_facts(facts, 1)) >= set(drawn.open_facts(facts, 1)), facts


@pytest.mark.parametrize("doubt", [0, 0.12])
def test_they_compare_two_calls_alike_and_in_doubt_the_solver_promises_less(both, doubt):
    drawn, solved = (profile.rules for profile in both)
    chance, seen = random.Random(1), set()
    for facts in moments(drawn, doubt, 8):
        fact = chance.choice(["age", *facts])
        other = {**facts, fact: answer(drawn, fact, chance, doubt)}
        for compare in ("same_routes", "never_gets_less"):
            exact, found = (getattr(rules, compare)(facts, other, 1) for rules in (drawn, solved))
            assert found <= exact if doubt else found == exact, (compare, facts, other)
            seen.add(found)
    assert seen == {True, False}


def test_the_solver_gives_the_same_reasons_whatever_it_was_asked_before_and_by_any_thread():
    profile = shipped("new-orleans")
    calls = list(moments(profile.rules, 0.2, 10))
    first, second = by_solver(profile).rules, by_solver(profile).rules
    with ThreadPoolExecutor(4) as threads:
        backwards = list(threads.map(lambda facts: second.decide(facts, 1), reversed(calls)))
    assert [first.decide(facts, 1) for facts in calls] == backwards[::-1]


def test_an_emergency_that_no_one_reading_of_the_doubt_makes_certain_is_still_seen(tmp_path):
    """Whatever the four open facts are, some reading of the four unsure ones matches them."""
    doubts, others = "abcd", "wxyz"
    alike = [
        {"any": [{"all": [a, b]}, {"not": {"any": [a, b]}}]} for a, b in zip(doubts, others, strict=True)
    ]
    facts = {name: {} for name in doubts + others}
    profile = loaded(tmp_path, facts=facts, adjustments=[row({"all": alike}, urgency="emergency")])
    for rules in (profile.rules, by_solver(profile).rules):
        assert rules.progress(dict.fromkeys(doubts, "unsure"), 1).urgency == "emergency"
        assert rules.progress(dict.fromkeys(doubts[1:], "unsure"), 1).urgency == "routine"


def test_the_solver_takes_a_call_whose_doubt_outgrows_the_diagram(tmp_path):
    """Either branch of `gate` is small, but together they pair facts that are far apart."""
    pairs = [(f"a{n}", f"b{n}") for n in range(16)]
    halves = {"gate": pairs[::2], "no_gate": pairs[1::2]}
    rows = [
        row({"all": [gate, {"any": [{"all": list(pair)} for pair in halves[name]]}]}, urgency="emergency")
        for name, gate in (("gate", "gate"), ("no_gate", {"not": "gate"}))
    ]
    order = ["gate", *(pair[side] for side in (0, 1) for pair in pairs)]
    rows.append(row("always", urgency="routine"))
    facts = {name: {} for name in order}
    profile = loaded(tmp_path, facts=facts, rules=rows, order=order, **RULES_ALONE)
    rules, facts = profile.rules, {"gate": "unsure"}
    with pytest.raises(TooLarge):
        rules.engine(1).remaining(rules.variables.answers(facts))
    assert rules.progress(facts, 1) == by_solver(profile).rules.progress(facts, 1)
    assert rules.progress({**facts, "a1": "yes", "b1": "yes"}, 1).urgency == "emergency"


def test_they_ask_the_same_lists(tmp_path):
    lists = {"early": ["too_weak", "no_help"], "late": ["a", "b"]}
    rule = row({"all": [{"disposition": "home_care"}, {"any": ["a", "b"]}]}, route="telehealth")
    profile = loaded(tmp_path, facts={"a": {}, "b": {}}, lists=lists, adjustments=[rule])

    def lists_asked(rules):
        facts = {"life_threat": "no", "complaint": "sick", "caller": "self", "age": 30, "fever": "yes"}
        while question := rules.progress(facts, 1).question:
            if found := list_for(question, lists, rules, facts, 1):
                yield found[0]
            facts[question] = "no"

    assert list(lists_asked(profile.rules)) == ["early", "late"]
    assert list(lists_asked(by_solver(profile).rules)) == ["early", "late"]


def test_they_find_the_same_scripts_that_can_be_first(monkeypatch):
    profile = shipped("new-orleans")
    conditions = [script.when for script in profile.scripts if script.say][:-1]
    variables = Variables(profile.facts, fact_atoms(conditions), ())
    cases = list(
        product(
            profile.rules.verdicts(3) | shipped("indiana").rules.verdicts(1),
            ({}, {variables.numbers["flag:suicide"]: 1}),
        )
    )
    drawn = [Fitting(variables, conditions).first(*case) for case in cases]
    monkeypatch.setattr("ivr.triage.fitting.MAX_STEPS", 0)
    solver = Fitting(variables, conditions)
    assert [solver.first(*case) for case in cases] == drawn
    assert any(None in each for each in drawn)
