"""`ivr simulate`: put many callers with known facts through the line."""

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click
from rich.console import Console
from rich.progress import track

from ivr.dialog import DEFAULT_PROFILE, load_profile
from ivr.files import InputError
from ivr.simulator.crowd.callers import KEYS, MANNERS, TEXT, VOICE, Caller
from ivr.simulator.crowd.calls import place_call
from ivr.simulator.crowd.report import page, print_tables
from ivr.simulator.crowd.summary import FAILURES, summarise
from ivr.simulator.line import SimulatedLine, open_line
from ivr.simulator.saving import NewFile, save_text
from ivr.simulator.twilio.account import estimated_speaking_time

if TYPE_CHECKING:
    from ivr.simulator.sound import SoundLine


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
@click.option("--snr", type=click.FloatRange(-20, 100), metavar="DB", help="Line noise, for --by voice.")
@click.option(
    "--loss", type=click.FloatRange(0, 1), default=0.0, help="Share of sound dropped, for --by voice."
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
) -> None:
    """Measure the line on many simulated callers.

    They are seeded, and ramble, fall silent and hang up. Exits 1 if any caller is under-triaged or lost.

    \b
    Examples:
      ivr simulate --calls 500 --html report.html
      ivr simulate --calls 20 --by voice --snr 20
    """
    if (snr is not None or loss) and VOICE not in by:
        raise click.UsageError("--snr and --loss need --by voice")
    profile = load_profile(name)
    level = profile.level(level)
    callers = [Caller(seed, n, by or (KEYS, TEXT), profile) for n in range(1, calls + 1)]
    notices = Console(stderr=True)
    with open_line(name, level) as line:
        run = {"profile": profile.name, "level": level, "seed": seed, "snr": snr, "loss": loss}
        run["timed_by"] = _time_speech(line)
        judged = [
            place_call(line, profile, level, caller, _sound(caller, snr, loss))
            for caller in track(
                callers, "Calling", console=notices, transient=True, disable=not notices.is_terminal
            )
        ]
    summary = summarise(judged, run)
    if as_json:
        click.echo(json.dumps(summary, indent=2))
    else:
        print_tables(Console(highlight=False), summary)
    if html:
        save_text(html, page(summary))
    if any(summary[failure] for failure in FAILURES):
        sys.exit(1)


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
