from collections import Counter
from random import Random
from types import SimpleNamespace

import pytest

from ivr.dialog import load_profile
from ivr.simulator.crowd.callers import Caller
from ivr.simulator.crowd.calls import judge
from ivr.simulator.crowd.patients import invent_patient
from ivr.triage.catalogue import shipped_facts
from ivr.triage.outcome import Outcome
from tests.county import county
from tests.profiles import shipped

FACTS = {"fever": "yes", "age": 70, "gasping": "yes"}
GAVE_UP = {"flags": ["silent"]}


@pytest.fixture
def caller():
    caller = Caller(1, 1, ("text",), shipped("indiana"))
    caller.facts, caller.stated = FACTS, {"gasping"}
    return caller


@pytest.mark.parametrize(
    ("needed", "given", "changes", "verdict"),
    [
        ("self_care routine", "self_care routine", {"joined": "nobody"}, "right"),
        ("self_care routine", "dispatcher urgent", {}, "over_triaged"),
        ("dispatcher urgent", "dispatcher emergency", {}, "over_triaged"),
        ("self_care urgent", "dispatcher urgent", {}, "right"),
        ("self_care urgent", "telehealth urgent", {}, "under_triaged"),
        ("self_care urgent", "self_care urgent", {"joined": "nobody"}, "lost"),
        ("dispatcher urgent", "clinician urgent", {}, "under_triaged"),
        ("telehealth urgent", "telehealth routine", {}, "under_triaged"),
        ("telehealth urgent", "clinician routine", {}, "under_triaged"),
        ("dispatcher emergency", "dispatcher urgent", GAVE_UP, "urgency_not_learnt"),
        ("dispatcher emergency", "dispatcher urgent", {}, "under_triaged"),
        ("dispatcher emergency", "dispatcher urgent", GAVE_UP | {"facts": {"age": 70}}, "under_triaged"),
        (
            "dispatcher emergency",
            "dispatcher urgent",
            GAVE_UP | {"facts": FACTS | {"fever": "no"}},
            "under_triaged",
        ),
        (
            "dispatcher emergency",
            "dispatcher urgent",
            GAVE_UP | {"facts": FACTS | {"age": 17}},
            "under_triaged",
        ),
        ("dispatcher urgent", "dispatcher urgent", {"joined": "nobody", "callback_due": True}, "right"),
        ("dispatcher urgent", "dispatcher urgent", {"joined": "nobody"}, "lost"),
        ("self_care routine", "self_care routine", {"route": None}, "lost"),
    ],
)
def test_a_finished_call_is_judged(caller, needed, given, changes, verdict):
    route, urgency = given.split()
    result = {"route": route, "urgency": urgency, "joined": "dispatcher", "facts": FACTS} | changes
    assert judge(Outcome(*needed.split()), result, caller, hung_up=False) == verdict


@pytest.mark.parametrize(
    ("route", "callback", "verdict"),
    [
        (None, False, "hung_up"),
        ("dispatcher", True, "hung_up"),
        ("dispatcher", False, "lost"),
        ("self_care", False, "under_triaged"),
    ],
)
def test_hanging_up_does_not_excuse_the_line(caller, route, callback, verdict):
    result = {"route": route, "urgency": route and "routine", "joined": "nobody", "callback_due": callback}
    assert judge(Outcome(), result, caller, hung_up=True) == verdict


def test_the_seed_alone_decides_the_callers():
    def crowd(seed):
        return [Caller(seed, number, ("keys", "text"), shipped("indiana")).facts for number in range(20)]

    assert crowd(1) == crowd(1) != crowd(2)


def test_the_callers_need_every_disposition():
    rules = shipped("indiana").rules
    callers = [Caller(1, number, ("keys",), shipped("indiana")) for number in range(1000)]
    assert {
        rules.decide(shipped_facts().clean(caller.known_facts(1)), 1).disposition for caller in callers
    } == {
        "information",
        "home_care",
        "see_in_3_days",
        "see_today",
        "safety_net",
        "normal_protocol",
        "emergency_department",
        "ambulance",
        "cancel_request",
        "status_request",
        "got_worse",
    }


@pytest.mark.parametrize(
    ("true", "stated", "urgency"),
    [
        ({"neuro_signs": "yes"}, (), "emergency"),
        ({"self_harm": "yes"}, (), "emergency"),
        ({"chest_pain": "yes", "cardiac_signs": "yes"}, (), "emergency"),
        ({"complaint": "other", "major_force": "yes"}, (), "emergency"),
        ({"major_force": "yes"}, (), "routine"),
        ({"major_force": "yes"}, ("major_force",), "emergency"),
        ({"oxygen": 90}, (), "routine"),
        ({"oxygen": 90}, ("oxygen",), "emergency"),
    ],
)
def test_what_the_line_should_have_asked_counts_although_it_asked_nothing(caller, true, stated, urgency):
    mild = {"complaint": "sick", "caller": "self", "age": 50, "fever": "yes"}
    caller.facts, caller.stated = dict.fromkeys(shipped_facts().yes_no, "no") | mild | true, set(stated)
    assert caller.profile.rules.decide(caller.known_facts(1), 1).urgency == urgency


def large_profile(folder):
    """100 facts: 30 rules that each need three yeses, and ten numbers that are harmless only when high."""
    flags, numbers = [f"sign_{n}" for n in range(90)], [f"reading_{n}" for n in range(10)]
    conditions = [f"all: [{', '.join(flags[n : n + 3])}]" for n in range(0, 90, 3)]
    conditions += [f"{name}: {{under: 95}}" for name in numbers]
    lines = ["format: 2", "extends: indiana", "languages: {es: none}", "facts:"]
    lines += [f"  {name}: {{label: {name}}}" for name in flags]
    lines += [f"  {name}: {{label: {name}, kind: number, from: 1, to: 100}}" for name in numbers]
    lines += ["wording:", "  en:", *(f"    {name}: What about {name}?" for name in flags + numbers)]
    lines += ["adjustments:"]
    for number, when in enumerate(conditions):
        lines += [f"  - rule: Own {number}", f"    when: {{disposition: home_care, {when}}}"]
        lines += ["    then: {route: telehealth, disposition: see_today}"]
    (folder / "large.yaml").write_text("\n".join(lines))
    return load_profile(folder / "large.yaml")


def test_with_100_facts_every_rule_is_met_and_most_who_could_stay_home_still_do(tmp_path):
    profile, random = large_profile(tmp_path), Random(1)
    patients = [profile.facts.clean(invent_patient(random, profile)) for _ in range(3000)]
    at_home = [
        each for each in patients if shipped("indiana").rules.decide(each, 1).disposition == "home_care"
    ]
    outcomes = [profile.rules.decide(each, 1) for each in at_home]
    met = {why.split()[1] for outcome in outcomes for why in outcome.reasons if why.startswith("Own")}
    assert len(met) == 40
    assert 0.55 < sum(outcome.disposition == "home_care" for outcome in outcomes) / len(at_home) < 0.8


def test_a_loose_yes_to_a_list_is_another_problem_once_each_item_is_denied(tmp_path, monkeypatch):
    monkeypatch.setattr("ivr.simulator.crowd.callers.LOOSE_YES", 1)
    monkeypatch.setattr("ivr.simulator.crowd.callers.OTHER_LANGUAGE", 0)
    caller = Caller(1, 1, ("keys",), load_profile(county(tmp_path)))
    caller.facts |= {"takes_thinner": "no", "recent_fall": "no", "other_problem": "no"}

    def ask(question, **query):
        call = SimpleNamespace(prompt="", gather=SimpleNamespace(takes_speech=True, query=query))
        return caller.respond(question, call).text, caller.known_facts(1)["other_problem"]

    assert ask("county_risks", facts="takes_thinner,recent_fall") == ("1", "no")
    assert ask("takes_thinner") == ("2", "no")
    assert ask("recent_fall") == ("2", "yes")


def test_callers_come_in_every_language_and_one_without_sayings_is_keyed(tmp_path):
    profile = load_profile(county(tmp_path))
    callers = [Caller(1, number, ("text",), profile) for number in range(200)]
    kinds = Counter((caller.language, caller.manner) for caller in callers)
    assert set(kinds) == {("en", "text"), ("es", "text"), ("vi", "keys")}
