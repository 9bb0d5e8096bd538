"""A profile's own facts, emergencies' priorities, and profiles that are too large for a diagram."""

import os
import pty
import subprocess
import sys

import pytest
from bench_check import Shape, profile_for, write_profile
from click.testing import CliRunner

from ivr.cli import main
from ivr.proof.promises import AT_ONCE, DENIED, ENDS, LEVEL_0, LISTS, OLDER, RESPONSE, UNSURE_IS_CAUTIOUS
from ivr.proof.prove import prove
from ivr.triage import circuit
from tests.profiles import own_profile, shipped
from tests.proof.large import CHOICE, NUMBER, by_solver, loaded, row, written

OWN = {"fell": {}, "days": NUMBER, "rash": CHOICE}
RARE = ["fell", {"days": {"at_least": 13, "at_most": 13}}, {"rash": "blue"}]
SHOWS_IT = {"fell": "yes", "days": 13, "rash": "blue"}
ENGINES = pytest.mark.parametrize("engine", [lambda profile: profile, by_solver], ids=["diagram", "solver"])


def check(path):
    return CliRunner().invoke(main, ["check", str(path)])


@ENGINES
@pytest.mark.parametrize(
    ("base", "level", "key", "when", "then", "broken"),
    [
        (
            "indiana",
            1,
            "adjustments",
            {"disposition": "safety_net"},
            {"route": "self_care", "urgency": "routine"},
            DENIED,
        ),
        ("indiana", 1, "adjustments", "life_threat", {"urgency": "urgent"}, AT_ONCE),
        ("indiana", 1, "adjustments", {"age": {"under": 40}}, {"urgency": "emergency"}, OLDER),
        ("indiana", 0, "surveillance", {"route": "self_care"}, {"route": "telehealth"}, LEVEL_0),
        ("new-orleans", 1, "adjustments", {"code": "d2"}, {"priority": 1}, RESPONSE),
    ],
)
def test_a_fault_behind_a_profiles_own_facts_is_caught(
    tmp_path, engine, base, level, key, when, then, broken
):
    rows = [row({"all": [when, *RARE]}, **then)]
    if key == "surveillance":
        rows.append(row({"route": ["self_care", "telehealth"]}, route="dispatcher"))
    rules = engine(loaded(tmp_path, base, OWN, **{key: rows})).rules
    breach = {each.of: each for each in prove(rules, level).breaches}[broken]
    assert breach.facts.items() >= SHOWS_IT.items()


def test_one_planted_fault_among_150_random_rules_is_caught(tmp_path):
    large = profile_for(Shape("indiana", "random", True, True))
    planted = row(
        {"all": [{"disposition": "safety_net"}, "own_5", "own_50", "own_95"]},
        route="self_care",
        urgency="routine",
    )
    keys = {"lists": large["lists"], "adjustments": [*large["adjustments"], planted]}
    rules = loaded(tmp_path, "indiana", large["facts"], **keys).rules
    [breach] = prove(rules, 1, large["lists"]).breaches
    assert breach.of == DENIED
    assert rules.decide(breach.facts, 1).route == "self_care"


def test_a_large_profile_is_proved_and_says_that_its_calls_were_only_sampled(tmp_path):
    result = check(write_profile(Shape("indiana", "random", False, True, 40, 60), tmp_path))
    assert result.exit_code == 0, result.output
    words = " ".join(result.output.split())
    assert (
        "tried on a sample of calls" in words
        and "how the line asks lists" in words
        and f"{LISTS}. (By design" in words
    )


def test_the_sample_of_calls_catches_an_engine_that_goes_wrong():
    rules = by_solver(shipped("indiana")).rules
    progress, decide = rules.progress, rules.decide
    rules.decide = lambda facts, level: decide(
        {
            f: "no" if v == "unsure" and f not in ("age", "caller", "complaint") else v
            for f, v in facts.items()
        },
        level,
    )
    assert UNSURE_IS_CAUTIOUS in [each.of for each in prove(rules, 1).breaches]
    rules.decide = decide
    rules.progress = lambda facts, level: (
        progress(facts, level)._replace(question=None) if len(facts) > 6 else progress(facts, level)
    )
    assert [each.of for each in prove(rules, 1).breaches] == [ENDS]


def test_an_emergency_without_a_priority_fails_but_only_warns_in_format_1(tmp_path):
    result = check(written(tmp_path, adjustments=[row({"disposition": "safety_net"}, priority=2)]))
    assert result.exit_code == 1 and "an emergency does not get priority 2" in result.output
    old = "adjustments: [{rule: A rule, when: {disposition: safety_net}, then: {priority: 2}}]"
    result = check(own_profile(tmp_path, old))
    warnings, proved = result.output.split("Proved for")
    assert result.exit_code == 0 and "an emergency does not get priority 2" in warnings
    assert RESPONSE not in proved and DENIED in proved


def test_rules_that_defeat_the_solver_fail_and_claim_nothing(tmp_path, monkeypatch):
    """Ten pigeons in nine holes: no patient fits, and a solver needs very many steps to see it."""
    monkeypatch.setattr(circuit, "MAX_CONFLICTS", 2000)
    pigeons = [[f"p{pigeon}_{hole}" for hole in range(9)] for pigeon in range(10)]
    shared = [{"at_least": 2, "of": list(hole)} for hole in zip(*pigeons, strict=True)]
    when = {"all": [*({"any": holes} for holes in pigeons), {"not": {"any": shared}}]}
    facts = {name: {} for holes in pigeons for name in holes}
    result = check(path := written(tmp_path, facts=facts, adjustments=[row(when, priority=1)]))
    assert result.exit_code == 1 and "Proved" not in result.output
    assert f"{path}:1: the rules are too tangled" in result.output


def test_the_progress_bar_is_drawn_only_on_a_terminal():
    command = [sys.executable, "-m", "ivr", "check", "east-of-england"]
    piped = subprocess.run(command, capture_output=True, check=True)
    terminal, its_screen = pty.openpty()
    shown = subprocess.run(
        command, stdout=subprocess.PIPE, stderr=its_screen, env={**os.environ, "TERM": "xterm"}
    )
    assert b"Level 1: the" in os.read(terminal, 100_000)
    os.close(terminal)
    os.close(its_screen)
    assert (piped.stderr, piped.stdout) == (b"", shown.stdout)
