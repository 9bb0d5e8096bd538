"""What `ivr check` finds out about a profile, and how it is put in words."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ivr.dialog import Profile
from ivr.dialog.checks import quick_faults
from ivr.files import InputError, Place, is_shipped_file
from ivr.files.yaml import key_place
from ivr.proof.calls import Breach
from ivr.proof.promises import AT_ONCE, ENDS, LISTS, PROPERTIES, RESPONSE, UNSURE_IS_CAUTIOUS
from ivr.proof.prove import Proof, prove
from ivr.review.describing import listed, outcome_words
from ivr.triage.budget import TooLarge
from ivr.triage.facts import Facts

HEADINGS = ("Level", "Facts", "Age bands", "Combinations", "Different calls", "Median", "Longest")
SAMPLED = " (By design; tried on a sample of calls.)"


class Report(NamedTuple):
    faults: list[InputError]
    """Those of the quick checks, then each broken property."""
    coverage: list[tuple[str, ...]]
    """A row for each level, under HEADINGS."""
    cautions: Sequence[InputError] = ()
    """Each broken property that release 1 did not ask of a format-1 profile."""
    properties: Sequence[str] = PROPERTIES
    """Those that apply to the profile. Without a fault, they were proved, apart from the `unproved`."""
    unproved: Sequence[str] = ()
    notes: Sequence[str] = ()
    """What the reader should know of how a large profile, or one with lists, was proved."""
    sampled: Sequence[str] = ()
    """The properties that follow from how the line works, and were only tried on a sample of calls."""


def examine(
    profile: Profile, audio_folder: Path, begin: Callable[[int, str], None] = lambda level, stage: None
) -> Report:
    """`begin` is told of each stage of the proof at each level."""
    too_large = TooLarge("prove", Place(str(profile.path), 1))
    try:
        faults = quick_faults(profile, audio_folder)
    except TooLarge:
        return Report([too_large], [])
    proofs: list[Proof] = []
    try:
        for level in profile.levels:
            proofs.append(prove(profile.rules, level, profile.lists, partial(begin, level)))
    except TooLarge:
        faults.append(too_large)
    broken: dict[tuple[str, str], InputError] = {}
    for proof in proofs:
        for breach in proof.breaches:
            broken.setdefault((breach.of, breach.detail), _fault(profile, proof.level, breach))
    excused = [RESPONSE] if profile.file.format == 1 else []
    changes = (
        change for table in profile.rules.tables for row in table.rows for change in row.changes.values()
    )
    applies = {LISTS: bool(profile.lists), RESPONSE: any("priority" in change for change in changes)}
    return Report(
        faults=faults + [fault for (of, _), fault in broken.items() if of not in excused],
        coverage=list(map(_coverage, proofs)),
        cautions=[fault for (of, _), fault in broken.items() if of in excused],
        properties=[each for each in PROPERTIES if applies.get(each, True)],
        unproved=[of for of, _ in broken],
        notes=list(_notes(profile, proofs)),
        sampled=[
            LISTS,
            *(() if all(proof.walked for proof in proofs) else (ENDS, AT_ONCE, UNSURE_IS_CAUTIOUS)),
        ],
    )


def _notes(profile: Profile, proofs: Sequence[Proof]) -> Iterator[str]:
    if sampled := [proof.level for proof in proofs if not proof.walked]:
        yield (
            f"At {_levels(sampled)} there are too many different calls to walk or count. The rules were "
            "checked for every patient. That calls end, that an emergency stops the questions, that the "
            "last question comes last and that unsure is taken at its worst follow from how the line asks "
            "in any profile; here they were tried on a sample of calls."
        )
    if profile.lists:
        yield (
            "That a list changes no route or urgency follows from how the line asks lists in any profile; "
            "here it was tried on a sample of calls."
        )


def _levels(levels: Sequence[int]) -> str:
    return f"level{'s' * (len(levels) > 1)} {listed(map(str, levels), 'and')}"


def _coverage(proof: Proof) -> tuple[str, ...]:
    lengths = (f"{number:,}" for number in proof.lengths) if proof.lengths else ("-",) * 3
    return (
        str(proof.level),
        str(proof.facts),
        str(proof.age_bands),
        f"{Decimal(proof.combinations):.1e}",
        *lengths,
    )


def _fault(profile: Profile, level: int, breach: Breach) -> InputError:
    lines = [
        f"at level {level}, {breach.detail}",
        f"  This breaks: {breach.of}.",
        f"  {'The shortest' if breach.shortest else 'A'} call that shows it:",
        *_call(profile, level, breach.facts, breach.asked),
    ]
    if breach.without_lists:
        lines.append("  The same patient without lists:")
        lines += _call(profile, level, breach.without_lists, list(breach.without_lists))
        places = [key_place(profile.document["lists"], name) for name in breach.lists]
        return InputError("\n".join(lines), min(places, key=is_shipped_file))
    rows = profile.rules.deciding_rows(breach.facts, level)
    own = (row.place for row in reversed(rows) if row.place and row.place.file == str(profile.path))
    return InputError("\n".join(lines), next(own, Place(str(profile.path), 1)))


def _call(profile: Profile, level: int, facts: Facts, asked: Sequence[str]) -> Iterator[str]:
    for fact, value in facts.items():
        yield f"    {fact}? {value}" if fact in asked else f"    {fact}: {value} (known without asking)"
    yield f"    Outcome: {outcome_words(profile.rules.decide(facts, level).public())}"
    yield from (f"      {row.place}: {row.rule}" for row in profile.rules.deciding_rows(facts, level))
