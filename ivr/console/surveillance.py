"""Counts over time for health officials. Nothing here names or describes a caller."""

import math
from bisect import bisect_right
from dataclasses import dataclass, fields
from datetime import datetime, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

from flask import Response, abort, render_template, request
from sqlalchemy import Connection

from ivr.console import export, guard, roles
from ivr.current import service
from ivr.store import audit, views

routes = guard.pages("surveillance", roles.SUPERVISING)


class Span(NamedTuple):
    label: str
    periods: int
    by_day: bool


SPANS = {
    "day": Span("24 hours", 24, by_day=False),
    "week": Span("7 days", 7, by_day=True),
    "month": Span("30 days", 30, by_day=True),
    "quarter": Span("90 days", 90, by_day=True),
}


@dataclass
class Period:
    start: float
    calls: int = 0
    assisted: int = 0
    positive_screens: int = 0
    dispatcher: int = 0
    clinician: int = 0
    telehealth: int = 0
    self_care: int = 0
    undecided: int = 0
    abandoned: int = 0
    overrides: int = 0
    answered: int = 0
    total_wait: float = 0
    longest_wait: float = 0
    no_patient: int = 0

    def add(self, counts: dict[str, float]) -> None:
        for name, count in counts.items():
            known = getattr(self, name)
            setattr(self, name, max(known, count) if name == "longest_wait" else known + count)

    @property
    def patients(self) -> int:
        return self.calls - self.no_patient

    @property
    def mean_wait(self) -> float | None:
        return self.total_wait / self.answered if self.answered else None


def count(db: Connection, span: Span, now: float, zone: ZoneInfo) -> tuple[list[Period], Period]:
    """Each period, up to the one that holds `now`, and their total. Days are the agency's own."""
    hour = datetime.fromtimestamp(now, zone).replace(minute=0, second=0, microsecond=0)
    starts = [
        (hour.replace(hour=0) - timedelta(days=back)).timestamp()
        if span.by_day
        else hour.timestamp() - back * views.HOUR
        for back in reversed(range(span.periods))
    ]
    periods, total = [Period(start) for start in starts], Period(starts[0])
    for moment, counts in views.hourly(db, starts[0]):
        periods[bisect_right(starts, moment) - 1].add(counts)
        total.add(counts)
    return periods, total


@routes.app_template_global()
def axis_top(highest: float) -> int:
    """A round number at or above the highest bar, whose half is whole too."""
    unit: int = 10 ** math.floor(math.log10(max(highest, 1)))
    return next(step * unit for step in (2, 4, 6, 8, 10) if step * unit >= highest)


def _chosen() -> tuple[str, Span, ZoneInfo]:
    if (name := request.args.get("span", "day")) not in SPANS:
        abort(400, f"The span must be one of {', '.join(SPANS)}.")
    return name, SPANS[name], ZoneInfo(service().profile.file.agency.time_zone)


@routes.get("/surveillance")
def page() -> str:
    name, span, zone = _chosen()
    now = service().clock()
    with service().engine.begin() as db:
        periods, total = count(db, span, now, zone)
        audit.record_viewing(db, now, guard.staff().name, "viewed surveillance")
    return render_template(
        "surveillance.html", SPANS=SPANS, chosen=name, span=span, periods=periods, total=total
    )


@routes.get("/surveillance.csv")
def as_csv() -> Response:
    name, span, zone = _chosen()
    with service().engine.connect() as db:
        periods, _ = count(db, span, service().clock(), zone)
    # A new column goes last, so that a spreadsheet finds the others where they were.
    counts = [each.name for each in fields(Period) if each.type is int and each.name != "no_patient"]
    return export.download(
        f"surveillance-{name}",
        ["start", *counts, "mean_wait_seconds", "longest_wait_seconds", "no_patient"],
        (
            [
                datetime.fromtimestamp(period.start, zone).isoformat(),
                *(getattr(period, column) for column in counts),
                *(
                    round(wait or 0, 1) if period.answered else None
                    for wait in (period.mean_wait, period.longest_wait)
                ),
                period.no_patient,
            ]
            for period in periods
        ),
    )
