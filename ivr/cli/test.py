"""`ivr test`: run conversation files."""

import sys
from pathlib import Path

import click

from ivr.files import InputError
from ivr.simulator.conversation import find_conversations, read_conversation
from ivr.simulator.playback import Playback, Played, play

TURNS_SHOWN = 6


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("--audio", is_flag=True, help="Speak the answers through a telephone channel and a recogniser.")
@click.option("--snr", type=click.FloatRange(-20, 100), metavar="DB", help="Add line noise. Implies --audio.")
def command(paths: tuple[Path, ...], audio: bool, snr: float | None) -> None:
    """Run conversation files, or folders of them.

    Exits 1 and shows the differing turn when one fails. `ivr call --save FILE` writes such a file.

    \b
    Example:
      ivr test tests/conversations
    """
    files = find_conversations(paths)
    passed = sum(_passes(path, audio or snr is not None, snr) for path in files)
    failed = len(files) - passed
    click.secho(f"\n{passed} passed, {failed} failed", fg="red" if failed else "green", bold=True)
    if failed:
        sys.exit(1)


def _passes(path: Path, audio: bool, snr: float | None) -> bool:
    sound = None
    if audio:
        from ivr.simulator.sound import SoundLine

        sound = SoundLine(snr_db=snr)
    try:
        playback = play(read_conversation(path), sound)
    except InputError as error:
        click.echo(f"{click.style('FAIL', fg='red')}  {error}")
        return False
    if playback.differences:
        click.echo(f"{click.style('FAIL', fg='red')}  {path}")
        _explain(playback)
        return False
    click.echo(f"{click.style('ok', fg='green')}    {path}")
    if playback.added:
        click.secho(f"        new, and answered with key 2: {', '.join(playback.added)}", dim=True)
    if playback.needless:
        click.secho(f"        not asked: {', '.join(turn.question for turn in playback.needless)}", dim=True)
    return True


def _explain(playback: Playback) -> None:
    if (earlier := len(playback.played) - TURNS_SHOWN) > 0:
        click.secho(f"        ... {earlier} earlier", dim=True)
    for played in playback.played[-TURNS_SHOWN:]:
        click.secho(f"        {played.turn.question}: {played.turn.move}{_heard(played)}", dim=True)
    for place, expected, found in playback.differences:
        click.echo(f"      {place}")
        click.secho(f"        expected  {expected}", fg="green")
        click.secho(f"        but got   {found}", fg="red")
    for words in filter(None, playback.context):
        click.secho(f"        > {words}", dim=True)


def _heard(played: Played) -> str:
    """Shows the confidence too, since the line refuses even the right words when it is low."""
    sure = "" if played.confidence is None else f", confidence {played.confidence:.2f}"
    return "" if played.heard is None else f'  (heard "{played.heard}"{sure})'
