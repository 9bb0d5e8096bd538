"""Why a verdict was reached, in plain words."""

from collections.abc import Iterable, Sequence
from operator import getitem
from typing import Any, NamedTuple

from ivr.triage.conditions import grounds
from ivr.triage.facts import UNSURE, Facts
from ivr.triage.outcome import Verdict
from ivr.triage.tables import Row
from ivr.triage.variables import Variables

_NOTHING_YET = Verdict()._asdict()


class Reading(NamedTuple):
    """The facts as they were taken: each unsure or missing one has the value that gave the verdict."""

    facts: Facts
    positions: list[int]
    """For each variable, the number of its value. One that is still open cannot change the verdict."""
    assumed: Sequence[int]
    """The variables in doubt whose worst value decided it."""
    rows: Iterable[Row]
    """The first to fit in each table."""


def explain(reading: Reading, variables: Variables, level: int) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The reasons and the findings of an outcome."""
    facts, finding = reading.facts, variables.catalogue.finding
    scene: dict[str, Any] = _NOTHING_YET.copy()
    scene.update(zip(variables.names, map(getitem, variables.values, reading.positions), strict=True))
    doubts = dict.fromkeys(variables.facts[number] for number in reading.assumed)
    reasons: list[str] = []
    findings: list[str] = []
    for row in reading.rows:
        if change := row.changes[level]:
            named = (name for name in grounds(row.when, scene) if name in variables.catalogue)
            # A number or choice that was never asked, and made no difference, is no ground.
            named = (
                name
                for name in named
                if name in facts or name in doubts or name not in variables.catalogue.own
            )
            found = {fact: finding(fact, facts.get(fact)) for fact in named}
            reasons.append(f"{row.rule} ({'; '.join(found.values())})" if found else row.rule)
            telling = [words for fact, words in found.items() if fact not in ("age", "complaint")]
            findings[:0] = [row.brief, *telling] if row.brief else telling
            scene.update(change)
    reasons = reasons or ["No rule fits, so a dispatcher decides"]
    if reading.assumed:
        listed = "; ".join([finding(fact, facts.get(fact)) for fact in doubts])
        reasons.append(f"Doubt takes the most cautious reading ({listed})")
    if UNSURE in facts.values():
        findings += [finding(fact, value) for fact, value in facts.items() if value == UNSURE]
    return tuple(reasons), tuple(dict.fromkeys(findings))
