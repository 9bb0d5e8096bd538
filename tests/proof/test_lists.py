"""A list never changes an outcome: shown by trying every call, and a planted difference is caught."""

import random
from functools import cache
from itertools import chain, combinations, product

import pytest

from ivr.dialog import load_profile
from ivr.proof.promises import LAST, LISTS
from ivr.proof.prove import prove
from ivr.review.report import examine
from ivr.triage.lists import list_for, next_fact
from tests.profiles import edited_copy
from tests.proof.large import RULES_ALONE, loaded, row

EAST = "east-of-england"


@pytest.mark.parametrize("base", ["indiana", EAST, "new-orleans"])
def test_lists_of_shipped_facts_pass(tmp_path, base):
    lists = {
        "flu": ["fever", "cough", "short_of_breath"],
        "risks": ["too_weak", "immune_weak", "neuro_signs", "vomiting_repeated"],
        "signs": ["gasping", "cannot_speak", "not_alert"],
    }
    profile = loaded(tmp_path, base, lists=lists)
    assert not prove(profile.rules, 1, profile.lists).breaches


@pytest.mark.parametrize(
    ("planted", "order", "items"), [("next_fact", "acb", "ab"), ("list_for", "abc", "ac")]
)
def test_a_difference_is_reported_with_its_line_and_both_calls(tmp_path, monkeypatch, planted, order, items):
    """With either safeguard gone, whether `c` is asked about depends on the list."""
    careless = {
        "next_fact": lambda rules, facts, early, level: (rules.progress(facts, level).question, []),
        "list_for": lambda question, lists, rules, facts, *_: (
            question == "a" and facts.keys().isdisjoint(items) and ("risks", list(items))
        ),
    }
    monkeypatch.setattr(f"ivr.proof.lists.{planted}", careless[planted])
    rows = [
        row({"stated": "c"}, urgency="emergency"),
        row("b", route="dispatcher"),
        row({"any": ["a", "c"]}, route="clinician"),
    ]
    keys = {**RULES_ALONE, "rules": rows, "order": list(order), "lists": {"risks": list(items)}}
    profile = loaded(tmp_path, "indiana", {name: {} for name in order}, **keys)
    fault = next(each for each in examine(profile, tmp_path).faults if LISTS in each.message)
    assert (fault.place.file, fault.place.line) == (str(profile.path), 2)
    with_list, without = fault.message.split("The same patient without lists:")
    assert "the list 'risks'" in with_list
    assert (" c? yes" in with_list) != (" c? yes" in without)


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
    path = edited_copy(
        tmp_path, "indiana", "when: other_problem", "when: {all: [other_problem], caller: self}"
    )
    profile = load_profile(path)
    [breach] = prove(profile.rules, 1, profile.lists).breaches
    assert (breach.of, breach.facts["caller"]) == (LAST, "other")


def random_profile(folder, seed):
    """Four facts decide alone, so that every call of every patient can be tried."""
    chance, names = random.Random(seed), list("abcd")

    def test():
        one, other = chance.sample(names, 2)
        asked = [{form: one, "asked_when": other} for form in ("fact", "sorting")]
        return chance.choice([one, one, {"not": one}, {"stated": one}, *asked])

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


def differs_by_trying(profile, keeps_order=True):
    rules = profile.rules

    @cache
    def outcomes(patient, said, with_lists, early=()):
        facts, truth = {"life_threat": "no", "caller": "self", "age": 30, **dict(said)}, dict(patient)
        question, early = next_fact(rules, facts, early if keeps_order else (), 1)
        if not question or rules.progress(facts, 1).urgency == "emergency":
            outcome = rules.decide(facts, 1)
            return {(outcome.route, outcome.urgency)}
        learnt = [(question,)]
        for name, listed in profile.lists.items() if with_lists else ():
            items = (list_for(question, {name: listed}, rules, facts, 1, early) or (name, ()))[1]
            for some in chain(*(combinations(items, count) for count in (1, 2, 3))):
                values = {truth[item] for item in some}
                if values == {"yes"} or (values == {"no"} and question in some):
                    learnt.append(some)
        following = ((said | {(item, truth[item]) for item in some}, (*early, *some)) for some in learnt)
        return set().union(*(outcomes(patient, now, with_lists, ahead) for now, ahead in following))

    patients = (tuple(zip("abcd", each, strict=True)) for each in product(("yes", "no", "unsure"), repeat=4))
    # A caller with only a question is not screened.
    openings = (
        frozenset([("complaint", "sick")]),
        frozenset([("complaint", "question"), ("purpose", "office"), ("anyone_ill", "no")]),
    )
    return any(outcomes(*each, True) != outcomes(*each, False) for each in product(patients, openings))


def test_every_call_of_every_patient_ends_alike_with_lists_and_without(tmp_path):
    seeds = range(40)
    profiles = [random_profile(tmp_path, seed) for seed in seeds]
    assert [seed for seed, each in zip(seeds, profiles, strict=True) if differs_by_trying(each)] == []
    assert any(differs_by_trying(each, keeps_order=False) for each in profiles)
