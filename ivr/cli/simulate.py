"""`ivr simulate`: put many callers with known facts through the line."""

import json
import logging
import math
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
from rich.console import Console
from rich.progress import Progress, track

from ivr.dialog import DEFAULT_PROFILE, Profile, load_profile
from ivr.files import InputError
from ivr.simulator.crowd.callers import KEYS, MANNERS, TEXT, VOICE, Caller
from ivr.simulator.crowd.calls import place_call
from ivr.simulator.crowd.report import page, print_tables
from ivr.simulator.crowd.summary import FAILURES, summarise
from ivr.simulator.line import SimulatedLine, open_line
from ivr.simulator.saving import NewFile, save_text
from ivr.simulator.surge import report as surge_report
from ivr.simulator.surge.engine import run_surge, staff_settings
from ivr.simulator.surge.plan import Plan
from ivr.simulator.surge.summary import summarise_surge
from ivr.simulator.twilio.account import estimated_speaking_time

if TYPE_CHECKING:
    from ivr.simulator.sound import SoundLine

# The time that a run takes grows with both.
MOST_SURGE_CALLS, MOST_SURGE_HOURS = 2000, 48


class _Number(click.FloatRange):
    name = "number"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        # No comparison with "nan" is true, so it would pass as within any range.
        if math.isnan(number := super().convert(value, param, ctx)):
            self.fail(f"{value!r} is not a valid number.", param, ctx)
        return number


@click.command()
@click.option(
    "--calls", type=click.IntRange(1, 9999), default=200, show_default=True, help="How many callers."
)
@click.option(
    "--profile",
    "name",
    metavar="NAME|PATH",
    default=DEFAULT_PROFILE,
    show_default=True,
    help="The agency's procedure.",
)
@click.option("--level", type=click.IntRange(0), default=1, show_default=True, help="The response level.")
@click.option("--seed", type=int, default=1, show_default=True, help="The same seed gives the same callers.")
@click.option(
    "--by",
    type=click.Choice(MANNERS),
    multiple=True,
    help="How callers answer; repeat it for a mix.  [default: keys and text]",
)
@click.option("--snr", type=_Number(-20, 100), metavar="DB", help="Line noise, for --by voice.")
@click.option("--loss", type=_Number(0, 1), default=0.0, help="Share of sound dropped, for --by voice.")
@click.option(
    "--dispatchers",
    type=click.IntRange(1, 200),
    metavar="N",
    help=f"Run a surge, with this many staff to take calls.  [default in a surge: {Plan.dispatchers}]",
)
@click.option(
    "--calls-a-minute",
    type=_Number(0.01, 1000),
    metavar="R",
    help=f"Run a surge, with calls arriving at this mean rate.  [default in a surge: {Plan.calls_a_minute}]",
)
@click.option(
    "--talk-seconds",
    type=_Number(1, 1800),
    metavar="S",
    help=f"Run a surge, with conversations of this mean length.  [default in a surge: {Plan.talk_seconds}]",
)
@click.option(
    "--patience-seconds",
    type=_Number(1, 1800),
    metavar="S",
    help=f"Run a surge, with callers of this mean patience.  [default in a surge: {Plan.patience_seconds}]",
)
@click.option("--json", "as_json", is_flag=True, help="Print JSON in place of the tables.")
@click.option("--html", type=NewFile(), help="Also write a page with charts.")
def command(
    calls: int,
    name: str,
    level: int,
    seed: int,
    by: tuple[str, ...],
    snr: float | None,
    loss: float,
    as_json: bool,
    html: Path | None,
    **surge: Any,
) -> None:
    """Measure the line on many simulated callers.

    They are seeded, and ramble, fall silent and hang up. Exits 1 if any caller is under-triaged or lost.

    In a surge the calls overlap and staff get busy. It reports waits, callbacks, abandoned calls and
    dispatcher minutes, beside the same callers with no screening line.

    \b
    Examples:
      ivr simulate --calls 500 --html report.html
      ivr simulate --calls 20 --by voice --snr 20
      ivr simulate --dispatchers 5 --calls-a-minute 2 --talk-seconds 180
    """
    if (snr is not None or loss) and VOICE not in by:
        raise click.UsageError("--snr and --loss need --by voice")
    given = {option: value for option, value in surge.items() if value is not None}
    if plan := Plan(**given) if given else None:
        _check_surge(plan, calls, by)
    profile = load_profile(name)
    level = profile.level(level)
    callers = [Caller(seed, n, by or (KEYS, TEXT), profile) for n in range(1, calls + 1)]
    run = {"profile": profile.name, "level": level, "seed": seed, "snr": snr, "loss": loss}
    summary = _surge(name, plan, callers, run) if plan else _one_by_one(name, profile, callers, run)
    if as_json:
        click.echo(json.dumps(summary, indent=2))
    else:
        (surge_report.print_tables if plan else print_tables)(Console(highlight=False), summary)
    if html:
        save_text(html, (surge_report.page if plan else page)(summary))
    if any(summary[failure] for failure in FAILURES):
        sys.exit(1)


def _one_by_one(
    name: str, profile: Profile, callers: Sequence[Caller], run: dict[str, Any]
) -> dict[str, Any]:
    notices = Console(stderr=True)
    with open_line(name, run["level"]) as line:
        timed_by = _time_speech(line)
        judged = [
            place_call(line, profile, run["level"], caller, _sound(caller, run["snr"], run["loss"]))
            for caller in track(
                callers, "Calling", console=notices, transient=True, disable=not notices.is_terminal
            )
        ]
    return summarise(judged, run | {"timed_by": timed_by})


def _check_surge(plan: Plan, calls: int, by: tuple[str, ...]) -> None:
    if VOICE in by:
        raise click.UsageError(
            "a surge's callers answer by keys or text; measure --by voice in a run of its own"
        )
    if calls > MOST_SURGE_CALLS:
        raise click.UsageError(f"a surge can have at most {MOST_SURGE_CALLS:,} --calls, not {calls:,}")
    if (hours := plan.hours(calls)) > MOST_SURGE_HOURS:
        remedy = "more --dispatchers" if plan.load > plan.dispatchers else "more --calls-a-minute"
        raise click.UsageError(
            f"this surge would last about {math.ceil(hours):,} hours, and the limit is {MOST_SURGE_HOURS}; "
            f"give fewer --calls, or {remedy}"
        )


def _surge(name: str, plan: Plan, callers: Sequence[Caller], run: dict[str, Any]) -> dict[str, Any]:
    # Each deadline that passes raises an alarm, which is logged as a warning.
    logging.getLogger("ivr.service").addHandler(logging.NullHandler())
    notices = Console(stderr=True)
    with (
        open_line(name, run["level"], rest=True, settings=staff_settings(plan.dispatchers)) as line,
        Progress(console=notices, transient=True, disable=not notices.is_terminal) as progress,
    ):
        task = progress.add_task("Calling", total=len(callers))
        arrivals = plan.arrivals(callers, run["seed"])
        surge = run_surge(line, arrivals, progress=lambda served: progress.update(task, completed=served))
    # No two briefings are alike, so to render them all would take longer than the surge itself.
    return summarise_surge(plan, callers, surge, run | {"timed_by": "counting words"})


def _time_speech(line: SimulatedLine) -> str:
    try:
        from ivr.simulator.sound import spoken_seconds
    except InputError:
        return "counting words, as the audio extra is not installed"

    def seconds(text: str, locale: str) -> float:
        try:
            return spoken_seconds(text, locale)
        except InputError:
            # Twilio has voices for languages that pyttsx3 lacks.
            return estimated_speaking_time(text, locale)

    line.twilio.speaking_time = seconds
    return "rendering it with pyttsx3"


def _sound(caller: Caller, snr: float | None, loss: float) -> "SoundLine | None":
    if caller.manner != VOICE:
        return None
    from ivr.simulator.sound import SoundLine, caller_voices

    voice = caller.random.choice(caller_voices())
    return SoundLine(snr_db=snr, loss=loss, seed=caller.random.getrandbits(32), caller_voice=voice)
