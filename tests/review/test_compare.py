import random

import pytest
from bench_check import Shape, write_profile

from ivr.dialog import load_profile
from ivr.files import InputError
from ivr.review.compare import Side, differences
from ivr.review.describing import outcome_words
from tests.dialog.fixtures import county
from tests.profiles import edited_copy, own_profile, patient, shipped
from tests.proof.large import loaded
from tests.triage.test_doubt import random_patient


def test_two_levels_differ_in_the_cells_of_the_response_table_that_differ():
    found = differences(Side(shipped("new-orleans"), 2), Side(shipped("new-orleans"), 3))
    assert [(each.before.split(", ", 3)[3], each.after.split(", ")[-1]) for each in found] == [
        ("36-C-3, priority 2 AMB", "priority 1 SPR"),
        ("36-C-4, priority 2 AMB", "priority 1 SPR"),
        ("36-D-2, priority 3 AMB with fire", "priority 3 AMB"),
    ]
    assert all(each.less_cautious for each in found)
    assert found[0].everyone == "age 35 or over; complaint sick, chest pain or question; chest pain"
    assert found[0].examples[0] == "age 35 or over; complaint sick; chest pain; fever"


def test_a_dropped_question_shows_as_a_difference(tmp_path):
    without = loaded(tmp_path, "east-of-england", wider_net=[])
    worst = differences(Side(shipped("east-of-england"), 1), Side(without, 1))[0]
    assert (worst.before, worst.after) == (
        "dispatcher, emergency, ambulance, cat-1",
        "self care, routine, home care, no-send",
    )
    signs = ("suicide or self-harm (found only by asking)", "overdose or poisoning (found only by asking)")
    assert all(any(sign in example for sign in signs) for example in worst.examples)


def test_a_change_in_who_is_sorted_or_in_an_oxygen_limit_is_shown(tmp_path):
    def only_change(old, new):
        edited = load_profile(edited_copy(tmp_path, "indiana", old, new))
        return differences(Side(shipped("indiana"), 1), Side(edited, 1))

    found = only_change("{oxygen: {at_most: 92}}", "{oxygen: {at_most: 90}}")
    assert found and all(each.less_cautious and "oxygen reading 91 to 92" in each.everyone for each in found)
    [found] = only_change(
        "{complaint: other, age: {at_least: 10}}", "{complaint: other, age: {at_least: 13}}"
    )
    assert found.examples[0] == "age 10 to 12; complaint other; suicide or self-harm (found only by asking)"


def test_no_difference_that_a_random_patient_meets_is_left_out():
    profiles, chance = [shipped("indiana"), shipped("east-of-england")], random.Random(1)
    listed = {(each.before, each.after) for each in differences(*(Side(profile, 1) for profile in profiles))}
    met = set()
    for facts in (random_patient(chance) for _ in range(1000)):
        if "unsure" not in facts.values():
            outcomes = (profile.rules.decide(facts, 1) for profile in profiles)
            met.add(tuple(outcome_words({"route": each.route, "urgency": each.urgency}) for each in outcomes))
    different = {(before, after) for before, after in met if before != after}
    assert len(different) > 3
    assert different <= listed


def test_examples_give_numbers_as_spans_and_choices_by_name(tmp_path):
    was = load_profile(county(tmp_path, {"over: 5": "over: 9", "{pain: severe}": "{pain: [mild, severe]}"}))
    found = differences(Side(was, 1), Side(load_profile(county(tmp_path)), 1))
    lowered, raised = (each for each in found if "routine" in each.after)
    assert lowered.less_cautious and lowered.everyone.endswith("days ill under 6; pain: mild")
    assert not raised.less_cautious and raised.everyone.endswith("days ill 6 to 9; pain: none")
    assert len(set(raised.examples)) == 3 and all("days ill 6 to 9" in each for each in raised.examples)


def test_a_choice_or_number_that_only_one_side_has_is_compared(tmp_path):
    wider = {"mild, severe]": "mild, severe, worst]", "to: 60": "to: 90"}
    rule = (
        "adjustments:\n  - {rule: W, when: {pain: worst, days_ill: {over: 70}}, then: {route: dispatcher}}\n"
    )
    one, other = (load_profile(county(tmp_path, each)) for each in ({}, wider | {"adjustments:\n": rule}))
    found = differences(Side(one, 1), Side(other, 1))
    found = [each.everyone for each in found if each.after.startswith("dispatcher")]
    assert found and all("days ill 71 or more; pain: worst" in each for each in found)


def test_a_fact_of_two_kinds_cannot_be_compared(tmp_path):
    as_yes_no = {", kind: number, from: 0, to: 60, unit: days": "", "{days_ill: {over: 5}}": "days_ill"}
    sides = [Side(load_profile(county(tmp_path, each)), 1) for each in ({}, as_yes_no)]
    with pytest.raises(InputError, match="'days_ill' is a number in one and a yes_no in the other"):
        differences(*sides)


def test_urgent_self_care_counts_as_reaching_a_dispatcher(tmp_path):
    text = (
        "adjustments: [{rule: Ours, when: {route: self_care, all: [chest_pain]}, then: {route: telehealth}}]"
    )
    found = differences(Side(shipped("indiana"), 1), Side(load_profile(own_profile(tmp_path, text)), 1))
    [toddler] = [each for each in found if "urgent" in each.after]
    assert toddler.before == "put through to a dispatcher (self care, but urgent), home care"
    assert toddler.after == "telehealth, urgent, home care" and toddler.less_cautious


def test_a_profile_of_100_facts_is_compared_in_full(tmp_path):
    profiles = [
        shipped("indiana"),
        load_profile(write_profile(Shape("indiana", "random", True, False), tmp_path)),
    ]
    listed = {(each.before, each.after) for each in differences(*(Side(profile, 1) for profile in profiles))}
    rules, chance, met = profiles[1].rules, random.Random(1), set()
    for _ in range(100):
        values = {name: rules.variables.values_of(name) for name in rules.facts.own}
        facts = {name: "no" if "no" in each else each[0] for name, each in values.items()}
        facts |= {name: chance.choice(values[name]) for name in chance.sample(sorted(values), 8)}
        outcomes = (profile.rules.decide(patient("fever") | facts, 1) for profile in profiles)
        met.add(tuple(outcome_words(each.public()) for each in outcomes))
    different = {(before, after) for before, after in met if before != after}
    assert len(different) > 3 and different <= listed
