"""The tables that release 1 lacked must not take a patient from a row of the agency's that gives more."""

from collections.abc import Collection
from dataclasses import replace
from itertools import takewhile

from ivr.triage.conditions import Not, all_of, any_of
from ivr.triage.outcome import EMERGENCY
from ivr.triage.tables import Row

_RESPONSE = {"code", "priority", "units", "fire"}


def keep_responses(rows: dict[str, list[Row]], levels: Collection[int]) -> None:
    """`rows` are by the key that holds them."""

    def is_emergency(row: Row) -> bool:
        return all(row.changes.get(level, {}).get("urgency") == EMERGENCY for level in levels)

    # The sorting rows name no response, so they come after the opening emergencies if those do.
    opening = list(takewhile(is_emergency, rows["first"]))
    if any(_RESPONSE & change.keys() for row in opening for change in row.changes.values()):
        rows["sorting"], rows["first"] = opening + rows["sorting"], rows["first"][len(opening) :]

    # An adjustment that makes home care an emergency would miss a patient whom the wider net had moved.
    # With two tables of them, the second is not sure to see what the wider net saw.
    table = [] if rows["adjustments"] else rows["final_adjustments"]
    raised = [
        all_of(row.when, *(Not(above.when) for above in table[:number]))
        for number, row in enumerate(table)
        if is_emergency(row)
    ]
    for number, row in enumerate(rows["wider_net"] if raised else ()):
        if any(row.changes.values()) and not is_emergency(row):
            rows["wider_net"][number] = replace(row, when=all_of(row.when, Not(any_of(*raised))))
