"""A simulation's summary for people: tables in a terminal, and one HTML page that needs no network."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, get_args

from jinja2 import Environment, PackageLoader, StrictUndefined
from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from ivr.simulator.crowd.calls import Verdict
from ivr.simulator.crowd.summary import BIN_SECONDS, FAILURES, LABELS

Summary = Mapping[str, Any]
FAILURES_SHOWN = 5


def percent(part: int, whole: int) -> str:
    return f"{part / whole:.1%}"


def describe(summary: Summary) -> str:
    noise = "" if summary["snr"] is None else f", noise at {summary['snr']:g} dB"
    loss = f", {summary['loss']:.0%} of frames dropped" if summary["loss"] else ""
    return "{calls:,} calls to {profile} at level {level}, seed {seed}".format_map(summary) + noise + loss


def page(summary: Summary, template: str = "crowd/report.html", **more: object) -> str:
    environment = Environment(
        loader=PackageLoader("ivr", "simulator"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template(template).render(
        summary,
        **more,
        title=describe(summary),
        labels=LABELS,
        percent=percent,
        bin_seconds=BIN_SECONDS,
        failures=FAILURES,
    )


def print_tables(console: Console, summary: Summary) -> None:
    console.print(Text(describe(summary), "bold"))
    groups = [summary, *summary["by_manner"].values()]
    names = {verdict: LABELS[verdict] for verdict in get_args(Verdict)} | {
        "without_dispatcher": "Handled without a dispatcher",
        "could_be_without_dispatcher": "  the most that the rules allow",
    }
    verdicts = [
        [label, percent(summary[key], summary["calls"]), *(group[key] for group in groups)]
        for key, label in names.items()
    ]
    console.print(table_of(["", "Share", "Calls", *map(str.capitalize, summary["by_manner"])], verdicts))
    efforts = [
        [
            LABELS[name],
            effort["calls"],
            *(" / ".join(map(str, effort[each].values())) for each in ("questions", "seconds")),
        ]
        for name, effort in summary["outcomes"].items()
    ]
    console.print(table_of(["Outcome", "Calls", "Questions", "Seconds"], efforts))
    console.print(
        f"  Median / 90th percentile / longest. Speech is timed by {summary['timed_by']}.", style="dim"
    )
    retries = [[*row.values(), percent(row["retried"], row["asked"])] for row in summary["retried"]]
    if retries:
        console.print(table_of(["Most retried", "Asked", "Retried", "Share"], retries))
    for story in [each for each in summary["differing"] if each["verdict"] in FAILURES][:FAILURES_SHOWN]:
        _print_story(console, story)


def table_of(headings: Sequence[str], rows: Iterable[Iterable[object]]) -> Table:
    table = Table(box=box.SIMPLE_HEAD)
    for number, heading in enumerate(headings):
        table.add_column(heading, justify="right" if number else "left")
    for row in rows:
        table.add_row(*map(str, row))
    return table


def _print_story(console: Console, story: Summary) -> None:
    needed, given = (
        f"{story[side]['handled_by']} ({story[side]['urgency']})" for side in ("needed", "given")
    )
    console.print(
        Text(f"{LABELS[story['verdict']]}: caller {story['caller']} needed {needed}, got {given}", "red")
    )
    for turn in story["turns"]:
        heard = "" if turn["heard"] is None else f'  (heard "{turn["heard"]}")'
        console.print(Text(f"  {turn['question']}: {turn['said']}{heard}"))
