import gc
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import click
from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

from ivr.dialog import Profile, load_profile, shipped_profiles
from ivr.dialog.cautions import cautions
from ivr.dialog.recordings import audio_folder
from ivr.files import InputError
from ivr.proof.promises import PROPERTIES
from ivr.proof.prove import STAGES
from ivr.review.report import HEADINGS, SAMPLED, Report, examine
from ivr.settings import Environment


@click.command()
@click.argument("profiles", metavar="[PROFILE]...", nargs=-1)
def command(profiles: tuple[str, ...]) -> None:
    """Check profiles, and prove them for every set of answers.

    A PROFILE is a shipped one's name or a file. The default is IVR_PROFILE, or else every shipped profile.
    Exits 1 with the file and line of each fault.

    \b
    Example:
      ivr check my-county.yaml
    """
    # The proof makes many small objects, and looking among them for garbage took a quarter of its time.
    gc.set_threshold(100_000)
    environment = Environment.read()
    configured = environment.named_profile
    names = profiles or ([configured] if configured else shipped_profiles())
    reports = [_check(name, environment.audio_dir) for name in names]
    if faults := sum(len(report.faults) for report in reports):
        click.secho(f"Failed: {faults} fault{'s' * (faults != 1)}.", fg="red", bold=True)
        sys.exit(1)
    click.secho("Proved for every combination of answers, asked or volunteered:", fg="green", bold=True)
    applying = {statement for report in reports for statement in report.properties}
    unproved = {statement for report in reports for statement in report.unproved}
    for statement in PROPERTIES:
        if statement in applying - unproved:
            is_sampled = any(
                statement in report.sampled and statement in report.properties for report in reports
            )
            click.echo(f"  {statement}.{SAMPLED * is_sampled}")
    click.echo(
        "Median and longest count screening questions, over the different calls. A list counts as one."
    )


def _check(name: str, audio_setting: str | None) -> Report:
    try:
        profile = load_profile(name)
        click.secho(f"{profile.name}  (hash {profile.hash}, {profile.signing_status()})", bold=True)
        with _progress_bar(profile) as begin:
            report = examine(profile, audio_folder(audio_setting), begin)
    except InputError as error:
        click.echo(f"{error}\n")
        return Report([error], [])
    for row in (HEADINGS, *report.coverage):
        click.echo("".join(cell.rjust(len(heading) + 2) for cell, heading in zip(row, HEADINGS, strict=True)))
    click.echo()
    for kind, names in (("Own facts", profile.facts.own), ("Lists", profile.lists)):
        if names:
            click.echo(click.wrap_text(f"{kind}: {', '.join(names)}.", 100) + "\n")
    for note in report.notes:
        click.echo(click.wrap_text(note, 100) + "\n")
    for caution in (*cautions(profile), *report.cautions):
        click.secho(f"Warning: {caution}\n", fg="yellow")
    for fault in report.faults:
        click.echo(f"{fault}\n")
    return report


@contextmanager
def _progress_bar(profile: Profile) -> Iterator[Callable[[int, str], None]]:
    """On a terminal only, and it leaves nothing behind."""
    columns = TextColumn("{task.description:<24}"), BarColumn(), TaskProgressColumn(), TimeElapsedColumn()
    stages = [(level, stage) for level in profile.levels for stage in STAGES]
    with Progress(
        *columns, console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()
    ) as bar:
        task = bar.add_task("Reading the rules", total=len(stages) + 1)
        yield lambda level, stage: bar.update(
            task, completed=stages.index((level, stage)) + 1, description=f"Level {level}: the {stage}"
        )
