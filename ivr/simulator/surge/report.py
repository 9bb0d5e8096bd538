"""A surge's summary for people. It comes with the report on triage that every simulation has."""

from rich.console import Console
from rich.padding import Padding
from rich.text import Text

from ivr.simulator.crowd import report as triage
from ivr.simulator.crowd.report import Summary, table_of
from ivr.simulator.surge import plan

SIDES = {"with_line": "With line", "without_line": "No line"}
ENDINGS = {
    "advised": "Advised by the line alone",
    "put_through": "Put through to a person",
    "left_for_callback": "Left to be called back",
    "abandoned": "Abandoned the call",
    "cut_off": "Cut off by the line",
}
AFTERWARDS = {
    "called_back": "Reached by a callback",
    "booked_for_later": "Telehealth callback, hours later",
    "never_reached": "Got neither advice nor a person",
}
MINUTES = {
    "talking": "Talking",
    "connecting": "Ringing, briefings and calling back",
    "undone": "Still owed: never reached, or for later",
    "total": "Total",
}
ABOUT_WAITS = (
    "A wait runs from dialling to talking with a person, so it includes screening and any callback. "
    "Callers who were never reached are not in it, which flatters the side that lost more of them. Urgency "
    "is what the rules give for the true facts."
)


def clock(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes}:{rest:02}"


def describe(summary: Summary) -> str:
    surge = summary["surge"]
    seconds = surge["arrival_seconds"]
    length = _count(seconds, "second") if seconds < 120 else _count(round(seconds / 60), "minute")
    return (
        f"{_count(summary['calls'], 'call')} in {length} "
        f"({surge['calls_a_minute']:g} a minute on average), {_count(surge['dispatchers'], 'dispatcher')}, "
        f"talks of {surge['talk_seconds']:g} s"
    )


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def saving(summary: Summary) -> str:
    saved = summary["surge"]["dispatcher_minutes_saved"]
    return f"The line {'costs' if saved < 0 else 'saves'} {abs(saved):,.1f} dispatcher minutes."


def staff_needed(summary: Summary) -> dict[str, float]:
    """For each side, the dispatchers that this work would keep busy if calls went on at the planned rate."""
    surge = summary["surge"]
    per_call = {side: surge[side]["dispatcher_minutes"]["total"] / summary["calls"] for side in SIDES}
    return {side: minutes * surge["calls_a_minute"] for side, minutes in per_call.items()}


def workload(summary: Summary) -> str:
    needed, dispatchers = staff_needed(summary), summary["surge"]["dispatchers"]
    text = (
        f"At this rate the work would keep {needed['with_line']:,.1f} dispatchers busy with the line, "
        f"and {needed['without_line']:,.1f} without."
    )
    if max(needed.values()) > dispatchers:
        text += f" Above {dispatchers}, a longer surge means more callers who wait or give up."
    return text


def assumptions(summary: Summary) -> list[str]:
    patience = summary["surge"]["patience_seconds"]
    least, most = (patience * (1 + sign * plan.PATIENCE_SPREAD) for sign in (-1, 1))
    return [
        "The mix of patients is invented, and it decides how many calls the line can finish alone.",
        "Calls arrive at random, and everyone is free at the start. Another --seed gives other figures.",
        "Talks vary exponentially, and screening does not shorten them. There is no wrap-up time.",
        "The dispatchers also take the clinician and telehealth calls. There is no backup.",
        f"Callers hold for {least:g} to {most:g} s, not counting screening, and never redial.",
        f"{plan.TAKE_A_CALLBACK:.0%} hang up when told that they keep their place. All answer a callback.",
        "The line does not ring a caller who fell silent, and nobody rings them by hand.",
        f"Staff pick up in {plan.PICK_UP_SECONDS} s and hear the whole briefing.",
        "With no line, calls are answered in order of arrival, and nobody is called back.",
    ]


def page(summary: Summary) -> str:
    return triage.page(
        summary,
        "surge/report.html",
        surge_title=describe(summary),
        sides=SIDES,
        endings=ENDINGS,
        afterwards=AFTERWARDS,
        kinds_of_minutes=MINUTES,
        about_waits=ABOUT_WAITS,
        workload=workload(summary),
        assumptions=assumptions(summary),
        clock=clock,
    )


def print_tables(console: Console, summary: Summary) -> None:
    """The surge comes last, where it stays on the screen."""
    triage.print_tables(console, summary)
    sides = [summary["surge"][side] for side in SIDES]
    console.print(Text(f"The surge: {describe(summary)}", "bold"))
    calls = table_of(["Callers", *SIDES.values()], _rows(ENDINGS, sides))
    calls.add_section()
    for row in _rows(AFTERWARDS, sides):
        calls.add_row(*row)
    console.print(calls)
    waits: list[list[object]] = []
    for urgency, group in sides[0]["waits"].items():
        waits.append([f"{urgency.capitalize()} ({group['callers']})"])
        waits += [_wait_row(name, summary["surge"][side]["waits"][urgency]) for side, name in SIDES.items()]
    console.print(table_of(["Waits", "Advised", "Reached", "Never", "Median", "90%", "Longest"], waits))
    _note(console, f"Minutes and seconds. {ABOUT_WAITS}")
    minutes = _rows(MINUTES, [side["dispatcher_minutes"] for side in sides])
    console.print(table_of(["Dispatcher minutes", *SIDES.values()], minutes))
    _note(console, saving(summary), "bold")
    _note(console, workload(summary), "")
    console.print(Text("\nAssumed, and not measured from real calls", "bold"))
    for assumption in assumptions(summary):
        _note(console, assumption)


def _rows(labels: dict[str, str], sides: list[Summary]) -> list[list[str]]:
    return [[label, *(f"{side[key]:,}" for side in sides)] for key, label in labels.items()]


def _wait_row(side: str, group: Summary) -> list[object]:
    times = map(clock, group["seconds"].values()) if group["seconds"] else "---"
    return [f"  {side}", group["advised"], group["reached"], group["never_reached"], *times]


def _note(console: Console, text: str, style: str = "dim") -> None:
    console.print(Padding(Text(text, style), (0, 2), expand=False))
