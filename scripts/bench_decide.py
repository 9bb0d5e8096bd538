"""Time `ivr decide` as a user runs it: one process, JSON Lines in and out, start-up included.

python scripts/bench_decide.py [--quick]
"""

import argparse
import json
import os
import random
import subprocess
import sys
import tempfile
import time

from ivr.dialog import load_profile, shipped_profiles
from ivr.triage.catalogue import shipped_facts

TARGET = 5000
EMERGENCIES = ("life_threat", "cardiac_signs", *shipped_facts().having("emergency"))
# The weights of yes, no, unsure and missing.
MIXES = {"every fact known": (15, 85, 0, 0), "with doubt": (15, 65, 5, 15), "mostly missing": (5, 15, 5, 75)}


def patient(chance: random.Random, weights: tuple[int, ...]) -> dict[str, object]:
    answers = chance.choices(("yes", "no", "unsure", None), weights, k=len(shipped_facts().yes_no))
    facts: dict[str, object] = {
        fact: answer for fact, answer in zip(shipped_facts().yes_no, answers, strict=True) if answer
    }
    # An emergency is the quickest to decide, so too many would flatter the figure.
    if chance.random() < 0.9:
        facts |= dict.fromkeys(EMERGENCIES, "no")
    return (
        facts
        | {
            fact: chance.choice(values)
            for fact, values in {
                name: fact.choices for name, fact in shipped_facts().having("choices").items()
            }.items()
        }
        | {"age": chance.randrange(95)}
    )


def patients_a_second(count: int, weights: tuple[int, ...]) -> tuple[float, float]:
    """The rate by the clock, and by processor time. They differ when the machine is busy with other work."""
    chance = random.Random(1)
    settings = [(name, level) for name in shipped_profiles() for level in load_profile(name).levels]
    with tempfile.TemporaryFile("w+") as source, tempfile.TemporaryFile("w+") as sink:
        for name, level in chance.choices(settings, k=count):
            print(
                json.dumps({"profile": name, "level": level, "facts": patient(chance, weights)}), file=source
            )
        source.seek(0)
        started, used = time.perf_counter(), os.times()
        subprocess.run([sys.executable, "-m", "ivr", "decide"], stdin=source, stdout=sink, check=True)
        seconds, now = time.perf_counter() - started, os.times()
        busy = now.children_user + now.children_system - used.children_user - used.children_system
        sink.seek(0)
        decided = sum("route" in json.loads(line) for line in sink)
    if decided != count:
        sys.exit(f"only {decided} of {count} patients were decided")
    return count / seconds, count / busy


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--quick", action="store_true", help="20,000 patients for each mix, not 100,000")
    count = 20_000 if parser.parse_args().quick else 100_000
    print(
        f"{count:,} random patients, over every shipped profile and level; the target is {TARGET:,} a second"
    )
    for mix, weights in MIXES.items():
        rate, by_processor = patients_a_second(count, weights)
        verdict = "met" if rate >= TARGET else "missed"
        print(
            f"{mix:18} {rate:7,.0f} a second  {verdict:6}  ({by_processor:,.0f} a second of processor time)"
        )


if __name__ == "__main__":
    main()
