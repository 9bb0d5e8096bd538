"""How long `ivr check`, loading and a turn take on large profiles of several shapes, made from a seed."""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
from itertools import product
from pathlib import Path
from statistics import median
from typing import NamedTuple

import click

from ivr.dialog import load_profile
from ivr.dialog.checks import quick_faults
from ivr.triage.by_diagram import ByDiagram
from ivr.triage.lists import list_for

TARGET_SECONDS = 30
# For each base, the disposition of its mildest patients.
MILDEST = {"indiana": "home_care", "new-orleans": "clinical_review"}
RESULTS = (
    {"route": "clinician", "disposition": "clinical_review"},
    {"route": "clinician", "urgency": "urgent", "disposition": "clinical_review"},
    {"route": "dispatcher", "urgency": "urgent", "disposition": "ambulance"},
    {"route": "dispatcher", "urgency": "urgent", "disposition": "emergency_department"},
)
CHOICES = ("red", "green", "blue", "white", "black", "brown", "pink")


class Shape(NamedTuple):
    base: str
    pick: str
    """How a rule gets its facts: `pathway` from a group that a choice selects, `near` or at `random`."""
    guarded: bool
    """Whether the rules apply only to the mildest patients. If not, to all but emergencies."""
    lists: bool
    facts: int = 100
    rules: int = 150
    seed: int = 1

    def __str__(self) -> str:
        return f"{self.base}, {self.pick}{', guarded' * self.guarded}{', lists' * self.lists}"


def profile_for(shape: Shape) -> dict:
    """The facts and rules are added to the base's. A tenth of the facts are numbers, and a tenth choices."""
    chance = random.Random(shape.seed)
    names = [f"own_{number}" for number in range(shape.facts)]
    kinds = {3: {"kind": "number", "from": 0, "to": 60}, 7: {"kind": "choice", "choices": CHOICES[:3]}}
    facts = {name: {"label": name.replace("_", " "), **kinds.get(n % 10, {})} for n, name in enumerate(names)}
    if shape.pick == "pathway":
        facts[names[0]] |= {"kind": "choice", "choices": CHOICES}

    def test(name: str) -> object:
        if (kind := facts[name].get("kind")) is None:
            return name
        return {name: {"over": chance.randrange(5, 50)} if kind == "number" else chance.choice(CHOICES[1:3])}

    # An emergency for only the mildest would break the promise that an older patient gets no less.
    results = RESULTS if shape.guarded else (*RESULTS, {"urgency": "emergency"})
    if shape.guarded and shape.base == "indiana":
        results = (*RESULTS, {"route": "telehealth", "disposition": "see_today"})
    guard = {"disposition": MILDEST[shape.base]} if shape.guarded else {"not": {"urgency": "emergency"}}
    rows = [
        {
            "rule": f"Rule {n}",
            "when": {"all": [guard, *first, *map(test, group)]},
            "then": chance.choice(results),
        }
        for n, (first, group) in enumerate(_groups(shape, names, chance))
    ]
    yes_no = [name for name in names if "kind" not in facts[name]]
    lists = {f"list_{n}": yes_no[n : n + 4] for n in range(0, len(yes_no) - 3, 4)} if shape.lists else {}
    wording = {name: f"Is it {fact['label']}?" for name, fact in facts.items()}
    return {
        "format": 2,
        "extends": shape.base,
        "name": "large",
        "languages": {"es": "none"},
        "facts": facts,
        **({"lists": lists} if lists else {}),
        "wording": {"en": wording},
        "adjustments": rows,
    }


def _groups(shape: Shape, names: list[str], chance: random.Random) -> list[tuple[list, list[str]]]:
    """One to three facts for each rule. Every fact is used, and no rule is hidden by one above it."""
    pathway = shape.pick == "pathway"
    pools = [names[1:][n :: len(CHOICES)] for n in range(len(CHOICES))] if pathway else [names]
    found: dict[frozenset[str], tuple[list, list[str]]] = {}
    leaders = [(number, at) for number, pool in enumerate(pools) for at in range(len(pool))]
    while len(found) < shape.rules:
        number, at = leaders[len(found)] if len(found) < len(leaders) else chance.choice(leaders)
        pool = pools[number]
        others = [
            name
            for name in (pool[max(at - 3, 0) : at + 4] if shape.pick == "near" else pool)
            if name != pool[at]
        ]
        group = [pool[at], *chance.sample(others, chance.choice((0, 1, 1, 2, 2)))]
        found.setdefault(frozenset(group), ([{names[0]: CHOICES[number]}] if pathway else [], group))
    # A rule on fewer facts would take all the patients of one on more, so it comes later.
    return sorted(found.values(), key=lambda each: -len(each[1]))


def write_profile(shape: Shape, folder: Path) -> Path:
    path = folder / "large.yaml"
    path.write_text(json.dumps(profile_for(shape), indent=1), encoding="utf-8")
    return path


def time_check(path: Path) -> tuple[float, float, int, str]:
    """Seconds by the clock and of CPU, the most memory in MB, and the output of a check that failed."""
    started = time.perf_counter()
    command = [sys.executable, "-m", "ivr", "check", str(path)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as check:
        output = check.stdout.read()
        _, status, used = os.wait4(check.pid, 0)
    cpu = used.ru_utime + used.ru_stime
    return time.perf_counter() - started, cpu, used.ru_maxrss // 1024, output if status else ""


def time_calls(path: Path, calls: int) -> tuple[str, float, list[float]]:
    """The engine; CPU seconds to load as the server does; and those of the rules' part in each turn."""
    started = time.process_time()
    profile = load_profile(path)
    quick_faults(profile, path.parent)
    loading, rules, chance, turns = time.process_time() - started, profile.rules, random.Random(1), {}
    opening = {"complaint": "sick", "caller": "self", "age": 30, "fever": "yes", "cough": "yes"}
    for _ in range(calls):
        facts, question = {}, "life_threat"
        while question:
            values = rules.variables.values_of(question)
            usual = opening.get(question, "no" if "no" in values else values[0])
            unusual = question in rules.facts.own and chance.random() < 0.15
            facts[question] = chance.choice((*values, "unsure")) if unusual else usual
            started = time.process_time()
            now = rules.progress(facts, 1)
            if question := now.urgency != "emergency" and now.question:
                list_for(question, profile.lists, rules, facts, 1)
            else:
                rules.decide(facts, 1)
            # A turn that was met before is remembered, and would flatter the figure.
            turns.setdefault(tuple(facts.items()), time.process_time() - started)
    return "diagram" if isinstance(rules.engine(1), ByDiagram) else "solver", loading, list(turns.values())


@click.command(help=__doc__)
@click.option("--facts", default=100, help="How many to add to the base's.")
@click.option("--rules", default=150, help="How many to add to the base's.")
@click.option("--seed", default=1)
@click.option("--only", default="", help="Only the shapes whose names hold this text.")
@click.option("--quick", is_flag=True, help="Only two shapes.")
def main(facts: int, rules: int, seed: int, only: str, quick: bool) -> None:
    kinds = product(MILDEST, ("pathway", "near", "random"), (True, False), (False, True))
    shapes = [shape for kind in kinds if only in str(shape := Shape(*kind, facts, rules, seed))]
    print(f"{'Shape':38} Engine   Check s  CPU s   MB  Load s  Turn ms: median  worst")
    missed = 0
    for shape in shapes[:: max(len(shapes) - 1, 1)] if quick else shapes:
        with tempfile.TemporaryDirectory() as folder:
            path = write_profile(shape, Path(folder))
            seconds, cpu, megabytes, failure = time_check(path)
            engine, loading, turns = time_calls(path, 2 if quick else 10)
        print(
            f"{shape!s:38} {engine:8} {seconds:7.1f} {cpu:6.1f} {megabytes:4} {loading:7.1f} "
            f"{median(turns) * 1000:16.1f} {max(turns) * 1000:6.0f}",
            flush=True,
        )
        if failure or seconds > TARGET_SECONDS:
            missed += 1
            print(failure or f"That misses the target of {TARGET_SECONDS} s.")
    sys.exit(bool(missed))


if __name__ == "__main__":
    main()
