"""Why a verdict was reached, in plain words."""

from collections.abc import Iterator, Mapping, Sequence
from operator import getitem
from typing import Any, NamedTuple

from ivr.triage.conditions import grounds
from ivr.triage.diagram import Node, result
from ivr.triage.facts import UNSURE, Facts
from ivr.triage.outcome import Verdict
from ivr.triage.tables import Choice, Row
from ivr.triage.variables import OPEN, Variables

_NOTHING_YET = Verdict()._asdict()


class Reading(NamedTuple):
    """The facts, with a value for each unsure or missing one: those of the patient who was decided for."""

    facts: Facts
    positions: list[int]
    """For each variable, the number of its value. One that is still open cannot change the verdict."""
    assumed: Sequence[int]
    """The variables in doubt whose worst value decided it."""


def read(facts: Facts, positions: list[int], assumed: Mapping[int, int], verdicts: Node) -> Reading:
    """Assume no more than the verdict needs, so that its reasons rest on what was said wherever they can."""
    if not assumed:
        return Reading(facts, positions, ())
    for number, position in assumed.items():
        positions[number] = position
    verdict = result(verdicts, positions)
    for number, position in assumed.items():
        positions[number] = OPEN
        if result(verdicts, positions) != verdict:
            positions[number] = position
    return Reading(facts, positions, [number for number in assumed if _matters(number, positions, verdicts)])


def _matters(variable: int, positions: list[int], node: Node) -> bool:
    """Whether another value of this alone would give another verdict."""
    while node.variable < variable:
        node = node.branches[positions[node.variable]]
    return node.variable == variable and len({result(branch, positions) for branch in node.branches}) > 1


def rows_that_fit(choices: Sequence[Choice], positions: list[int]) -> Iterator[Row]:
    for rows, fitting in choices:
        if (number := result(fitting, positions)) is not None:
            yield rows[number]


def explain(
    reading: Reading, choices: Sequence[Choice], variables: Variables, level: int
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The reasons and the findings of an outcome."""
    facts, finding = reading.facts, variables.catalogue.finding
    scene: dict[str, Any] = _NOTHING_YET.copy()
    scene.update(zip(variables.names, map(getitem, variables.values, reading.positions), strict=True))
    reasons: list[str] = []
    findings: list[str] = []
    for row in rows_that_fit(choices, reading.positions):
        if change := row.changes[level]:
            named = (name for name in grounds(row.when, scene) if name in variables.catalogue)
            found = {fact: finding(fact, facts.get(fact)) for fact in named}
            reasons.append(f"{row.rule} ({'; '.join(found.values())})" if found else row.rule)
            telling = [words for fact, words in found.items() if fact not in ("age", "complaint")]
            findings[:0] = [row.brief, *telling] if row.brief else telling
            scene.update(change)
    reasons = reasons or ["No rule fits, so a dispatcher decides"]
    if reading.assumed:
        doubts = dict.fromkeys(variables.facts[number] for number in reading.assumed)
        listed = "; ".join([finding(fact, facts.get(fact)) for fact in doubts])
        reasons.append(f"Doubt takes the most cautious reading ({listed})")
    if UNSURE in facts.values():
        findings += [finding(fact, value) for fact, value in facts.items() if value == UNSURE]
    return tuple(reasons), tuple(dict.fromkeys(findings))
