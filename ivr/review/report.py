"""What `ivr check` finds out about a profile, and how it is put in words."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ivr.dialog import Profile
from ivr.dialog.checks import quick_faults
from ivr.files import InputError, Place
from ivr.proof.calls import Breach
from ivr.proof.prove import Proof, prove
from ivr.review.describing import outcome_words

HEADINGS = ("Level", "Facts", "Age bands", "Combinations", "Different calls", "Median", "Longest")


class Report(NamedTuple):
    faults: list[InputError]
    """Those of the quick checks, then each broken property."""
    coverage: list[tuple[str, ...]]
    """A row for each level, under HEADINGS."""


def examine(profile: Profile, audio_folder: Path) -> Report:
    proofs = [prove(profile.rules, level) for level in profile.levels]
    broken: dict[tuple[str, str], InputError] = {}
    for proof in proofs:
        for breach in proof.breaches:
            broken.setdefault((breach.of, breach.detail), _fault(profile, proof.level, breach))
    return Report([*quick_faults(profile, audio_folder), *broken.values()], list(map(_coverage, proofs)))


def _coverage(proof: Proof) -> tuple[str, ...]:
    lengths = (f"{number:,}" for number in proof.lengths) if proof.lengths else ("-",) * 3
    return (str(proof.level), str(proof.facts), str(proof.age_bands), f"{proof.combinations:.1e}", *lengths)


def _fault(profile: Profile, level: int, breach: Breach) -> InputError:
    rows = profile.rules.deciding_rows(breach.facts, level)
    lines = [
        f"at level {level}, {breach.detail}",
        f"  This breaks: {breach.of}.",
        "  The shortest call that shows it:",
        *(f"    {line}" for line in _call(breach)),
        f"    Outcome: {outcome_words(profile.rules.decide(breach.facts, level).public())}",
        *(f"      {row.place}: {row.rule}" for row in rows),
    ]
    own = (row.place for row in reversed(rows) if row.place and row.place.file == str(profile.path))
    return InputError("\n".join(lines), next(own, Place(str(profile.path), 1)))


def _call(breach: Breach) -> Iterator[str]:
    for fact, value in breach.facts.items():
        yield f"{fact}? {value}" if fact in breach.asked else f"{fact}: {value} (known without asking)"
