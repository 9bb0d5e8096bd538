"""Joining two outcomes, so that the result is lower than neither."""

from dataclasses import replace

from ivr.triage.outcome import POSITIVE, ROUTES, URGENCIES, Outcome
from ivr.triage.rules import Rules


def at_least(outcome: Outcome, least: Outcome, rules: Rules, *, prefer_least: bool = False) -> Outcome:
    """The graver of the two gives the disposition, code and reasons. `outcome`, the newer, wins a tie."""
    both = (least, outcome) if prefer_least else (outcome, least)
    graver = max(
        both, key=lambda each: (URGENCIES.index(each.urgency), ROUTES.index(each.route), each.priority or 0)
    )
    others = (graver, *both)
    return replace(
        graver,
        route=max(outcome.route, least.route, key=ROUTES.index),
        priority=max((each.priority for each in others), key=lambda priority: priority or 0),
        units=max((each.units for each in others), key=lambda units: units_rank(units, rules)),
        fire=max((each.fire for each in others), key=bool),
        screen=POSITIVE if least.screen == POSITIVE else outcome.screen or least.screen,
    )


def units_rank(units: str | None, rules: Rules) -> tuple[int, int]:
    """Units are an agency's own words. They rank by the highest priority that they are sent at, then by
    how many go: AMB/SPR is two. Those of priority 0 rank as none."""
    changes = (change for table in rules.tables for row in table.rows for change in row.changes.values())
    best = (
        max((each.get("priority") or 0 for each in changes if each.get("units") == units), default=0)
        if units
        else 0
    )
    return best, len((units or "").split("/")) if best else 0
