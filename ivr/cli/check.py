import sys

import click

from ivr.dialog import load_profile, shipped_profiles
from ivr.dialog.cautions import cautions
from ivr.dialog.recordings import audio_folder
from ivr.files import InputError
from ivr.proof.promises import PROPERTIES
from ivr.review.report import HEADINGS, examine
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
    environment = Environment.read()
    configured = environment.named_profile
    names = profiles or ([configured] if configured else shipped_profiles())
    faults = sum(_check(name, environment.audio_dir) for name in names)
    if faults:
        click.secho(f"Failed: {faults} fault{'s' * (faults != 1)}.", fg="red", bold=True)
        sys.exit(1)
    click.secho("Proved for every combination of answers, asked or volunteered:", fg="green", bold=True)
    for statement in PROPERTIES:
        click.echo(f"  {statement}.")
    click.echo("Median and longest count screening questions, over the different calls.")


def _check(name: str, audio_setting: str | None) -> int:
    try:
        profile = load_profile(name)
    except InputError as error:
        click.echo(f"{error}\n")
        return 1
    click.secho(f"{profile.name}  (hash {profile.hash}, {profile.signing_status()})", bold=True)
    report = examine(profile, audio_folder(audio_setting))
    for row in (HEADINGS, *report.coverage):
        click.echo("".join(cell.rjust(len(heading) + 2) for cell, heading in zip(row, HEADINGS, strict=True)))
    click.echo()
    for caution in cautions(profile):
        click.secho(f"Warning: {caution}\n", fg="yellow")
    for fault in report.faults:
        click.echo(f"{fault}\n")
    return len(report.faults)
