"""The proof of lists, against planted differences and against trying every call."""

import random
from functools import cache
from itertools import chain, combinations, islice, product

import pytest

from ivr.dialog import load_profile
from ivr.proof.promises import DENIED, LISTS
from ivr.proof.prove import prove
from ivr.review.report import examine
from ivr.triage.lists import list_for
from tests.profiles import edited_copy
from tests.proof.large import RULES_ALONE, by_solver, loaded, row

EAST = "east-of-england"


def test_a_list_that_can_ask_a_stated_fact_sooner_is_reported_with_its_line_and_both_calls(tmp_path):
    profile = loaded(tmp_path, lists={"risks": ["too_weak", "neuro_signs"]})
    fault = examine(profile, tmp_path).faults[-1]
    assert (fault.place.file, fault.place.line) == (str(profile.path), 2)
    with_list, without = fault.message.split("The same patient without lists:")
    assert "the list 'risks' changes" in with_list
    assert "neuro_signs? yes" in with_list and "emergency" in with_list
    assert "neuro_signs?" not in without and "dispatcher, urgent" in without


def test_a_list_that_can_end_the_call_before_a_stated_fact_is_asked_is_caught(tmp_path):
    """Neither item has a `stated` rule, and it is the call with the list that gets less."""
    rules = [
        row(
            {"all": [{"not": {"urgency": "emergency"}}, {"any": ["a", {"all": ["b", "no_help"]}]}]},
            route="dispatcher",
        )
    ]
    rules.append(row({"stated": "c"}, urgency="urgent"))
    rules.append(row({"all": ["c", {"route": "self_care"}]}, route="clinician"))
    facts = {name: {} for name in "abc"}
    profile = loaded(tmp_path, EAST, facts, adjustments=rules, order=["b", "c"], lists={"risks": ["b", "a"]})
    [breach] = [each for each in prove(profile.rules, 1, profile.lists).breaches if each.of == LISTS]
    assert "c" in breach.without_lists and "c" not in breach.facts


def test_harmless_lists_are_proved_and_count_as_one_question(tmp_path):
    lists = {
        "risks": ["danger_signs", "high_risk_condition"],
        "flu": ["sore_throat", "runny_nose", "body_aches"],
    }
    profile = loaded(tmp_path, lists=lists)
    proof = prove(profile.rules, 1, lists)
    assert not proof.breaches
    assert proof.lengths.longest < prove(profile.rules, 1).lengths.longest


def test_with_lists_another_problem_may_not_end_in_home_care(tmp_path):
    path = edited_copy(tmp_path, "indiana", "stated: other_problem}", "stated: other_problem, caller: self}")
    rules = load_profile(path).rules
    assert not prove(rules, 1).breaches
    [breach] = prove(rules, 1, {"flu": ["sore_throat", "runny_nose"]}).breaches
    assert (breach.of, breach.facts["other_problem"], breach.facts["caller"]) == (DENIED, "yes", "other")


def random_profile(folder, seed):
    """Four facts decide alone, so that every call of every patient can be tried."""
    chance, names = random.Random(seed), list("abcd")

    def test():
        one, other = chance.sample(names, 2)
        return chance.choice([one, one, {"not": one}, {"stated": one}, {"fact": one, "asked_when": other}])

    results = [
        ("clinician", "routine"),
        ("clinician", "urgent"),
        ("dispatcher", "urgent"),
        ("dispatcher", "emergency"),
    ]
    rows = [
        row({"all": [test() for _ in range(chance.choice([1, 2]))]}, route=route, urgency=urgency)
        for route, urgency in chance.choices(results, k=4)
    ]
    keys = {**RULES_ALONE, "screen": {"facts": ["d"]}}
    lists = {"one": chance.sample(names, chance.choice([2, 3])), "two": chance.sample(names, 2)}
    return loaded(folder, "indiana", {name: {} for name in names}, rules=rows, lists=lists, **keys)


def differs_by_trying(profile):
    rules = profile.rules

    @cache
    def outcomes(patient, said, with_lists):
        facts = {"life_threat": "no", "caller": "self", "age": 30, **dict(said)}
        now, truth = rules.progress(facts, 1), dict(patient)
        if not now.question or now.urgency == "emergency":
            outcome = rules.decide(facts, 1)
            return {(outcome.route, outcome.urgency)}
        learnt = [(now.question,)]
        for name, listed in profile.lists.items() if with_lists else ():
            items = (list_for(now.question, {name: listed}, rules, facts, 1) or (name, ()))[1]
            for some in chain(*(combinations(items, count) for count in (1, 2, 3))):
                values = {truth[item] for item in some}
                if values == {"yes"} or (values == {"no"} and now.question in some):
                    learnt.append(some)
        following = (said | {(item, truth[item]) for item in some} for some in learnt)
        return set().union(*(outcomes(patient, each, with_lists) for each in following))

    patients = (tuple(zip("abcd", each, strict=True)) for each in product(("yes", "no", "unsure"), repeat=4))
    # A caller with only a question is not screened.
    openings = (
        frozenset([("complaint", "sick")]),
        frozenset([("complaint", "question"), ("anyone_ill", "no")]),
    )
    return any(outcomes(*each, True) != outcomes(*each, False) for each in product(patients, openings))


@pytest.mark.parametrize("seeds", [range(20), range(20, 40)])
def test_it_finds_a_difference_exactly_when_trying_every_call_does(tmp_path, seeds):
    found = []
    for seed in seeds:
        profile = random_profile(tmp_path, seed)
        found.append(any(each.of == LISTS for each in prove(profile.rules, 1, profile.lists).breaches))
        assert found[-1] == differs_by_trying(profile), seed
    assert set(found) == {True, False}


def test_lists_that_wait_change_nothing_by_trying_every_call(tmp_path):
    """This is what stands in for the proof in a large profile."""
    profiles = (random_profile(tmp_path, seed) for seed in range(40))
    harmful = list(islice(filter(differs_by_trying, profiles), 4))
    assert len(harmful) == 4
    assert not any(differs_by_trying(by_solver(profile)) for profile in harmful)
