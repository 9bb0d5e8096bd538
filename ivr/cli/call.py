"""`ivr call`: talk to the line in a terminal."""

import gc
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
from rich.console import Console

from ivr.dialog import load_profile
from ivr.files import InputError
from ivr.files.jsonlines import text_lines
from ivr.settings import Environment, as_written, checked_level
from ivr.simulator.conversation import OTHERS, PROFESSIONAL_LINES, Setup, WrittenTurn, write_conversation
from ivr.simulator.handset import Handset
from ivr.simulator.moves import HANG_UP, SILENCE, printable, read_move
from ivr.simulator.playback import dial, line_for
from ivr.simulator.remote import reach_line
from ivr.simulator.saving import NewFile
from ivr.simulator.transcript import MARGIN, Transcript
from ivr.simulator.twilio.options import AUTOMATIC

if TYPE_CHECKING:
    from ivr.simulator.sound import SoundLine

HINT = "Type words or keys (1, 40#, *). Enter alone is silence. /hangup ends the call; /help has more."
HELP = """\
words        are spoken
1  40#  *    are pressed
Enter alone  is silence, as is /silence
/say 40      speaks digits
/hangup      hangs up, as do Ctrl-D and Ctrl-C
/redial      hangs up and calls again
/file PATH   plays a sound file down the line (with --audio)
/mic         listens to the microphone (with --audio)"""

# Seconds. The line listens for this long only when asked to wait.
LONG_WAIT = 10

_BEHAVIOUR = click.Choice(AUTOMATIC, case_sensitive=False)


@click.command()
@click.option(
    "--profile", metavar="NAME|PATH", help="The agency's procedure.  [default: IVR_PROFILE, or indiana]"
)
@click.option("--level", type=click.IntRange(0), help="The response level.  [default: IVR_LEVEL, or 1]")
@click.option("--line", type=click.Choice(PROFESSIONAL_LINES), help="Call a line for professionals.")
@click.option("--hidden", is_flag=True, help="Withhold the caller ID.")
@click.option("--queue", is_flag=True, help="Transfer through the hold queue, and offer texts.")
@click.option("--dispatcher", type=_BEHAVIOUR, help="What the first dispatcher does when rung.")
@click.option("--others", type=_BEHAVIOUR, help="What all other staff do.  [default: accept]")
@click.option("--url", help="Call a running server, with its settings from the environment or .env.")
@click.option(
    "--save", type=NewFile(replace=False), help="Keep the call as a new conversation file for `ivr test`."
)
@click.option("--audio", is_flag=True, help="Send real sound through a telephone channel and a recogniser.")
@click.option("--snr", type=click.FloatRange(-20, 100), metavar="DB", help="Add line noise. Implies --audio.")
@click.option("--save-audio", type=NewFile(), help="Keep the whole call as one WAV. Implies --audio.")
def command(url: str | None, save: Path | None, save_audio: Path | None, **options: Any) -> None:
    """Make a simulated call, through the real webhooks.

    Type what the caller says, or the keys that they press. Piped input gives one turn a line.

    \b
    Examples:
      ivr call
      ivr call --profile new-orleans --level 2 --dispatcher voicemail
      echo yes | ivr call
    """
    # Garbage collection takes a tenth of the start-up time, and a single call can do without it.
    gc.disable()
    click.get_current_context().call_on_close(gc.enable)
    settings = Environment.read()
    setup = _setup(url, options, settings)
    sound = (
        _sound(options["snr"], save_audio)
        if options["audio"] or options["snr"] is not None or save_audio
        else None
    )
    recordings = settings.audio_dir or ""
    with reach_line(url, as_written()) if url else line_for(setup, audio_folder=recordings) as line:
        if options["dispatcher"] and "dispatcher" not in line.phones:
            raise InputError("with --url, --dispatcher needs the server's IVR_DISPATCHERS; or use --others")
        transcript = Transcript(Console(highlight=False), line)
        transcript.aside(f"Calling {url or f'{setup.profile}, level {setup.level}'}.\n{HINT}\n")
        handset = dial(line, setup, sound, transcript.show)
        turns = list(_talk(handset, transcript))
        handset.hang_up()
        transcript.outcome(result := handset.result())
    if save:
        # A server's level may have been changed in its console.
        setup = setup.model_copy(update={"level": result.get("level", setup.level)})
        write_conversation(save, setup, turns, result)
        click.echo(f"Saved. Run it again with: ivr test {save}")
    if sound and save_audio:
        sound.save(save_audio)
    if any(webhook.status == 403 for webhook in handset.call.webhooks):
        raise InputError(
            "the server refused the signature: TWILIO_AUTH_TOKEN and IVR_PUBLIC_URL must match its own"
        )
    if line.twilio.errors:
        sys.exit(1)


def _setup(url: str | None, options: dict[str, Any], settings: Environment) -> Setup:
    if url and (options["profile"] or options["level"] is not None or options["queue"]):
        raise click.UsageError("with --url, the server chooses the profile, the level and the queue")
    phones = {name: options[name] for name in ("dispatcher", OTHERS) if options[name]}
    chosen = {name: options[name] for name in Setup.model_fields if options.get(name) is not None}
    profile = chosen.setdefault("profile", settings.profile)
    level = settings.level
    if url:
        # Only --save uses these. They go unchecked, as the server's profile may not be on this machine.
        chosen["queue"] = bool(as_written().get("TWILIO_ACCOUNT_SID"))
        chosen |= {"level": int(level)} if level.isdecimal() else {}
    elif level and "level" not in chosen:
        chosen["level"] = checked_level(level, load_profile(profile))
    return Setup(phones=phones, **chosen)


def _sound(snr: float | None, save_audio: Path | None) -> "SoundLine":
    from ivr.simulator.sound import SoundLine

    return SoundLine(snr_db=snr, aloud=sys.stdin.isatty(), keep=bool(save_audio))


def _talk(handset: Handset, transcript: Transcript) -> Iterator[WrittenTurn]:
    typed_lines = _typed(handset) if sys.stdin.isatty() else _piped(handset, transcript)
    while question := handset.question:
        typed = next(typed_lines, str(HANG_UP))
        transcript.speaker = "You"
        if typed.strip().lower() in ("/help", "?"):
            transcript.aside(HELP)
            continue
        try:
            move = read_move(typed)
            received = handset.make(move, heard=transcript.heard)
        except InputError as error:
            transcript.row("", str(error), style="red")
            continue
        if (gather := handset.call.gather) and gather.timeout >= LONG_WAIT:
            transcript.aside(f"(waits up to {gather.timeout} seconds)")
        yield WrittenTurn(question, received.move if received and move.kind == "mic" else move)


def _typed(handset: Handset) -> Iterator[str]:
    with suppress(ImportError):
        import readline  # noqa: F401 (gives input() its history and arrow keys)
    try:
        while True:
            click.secho(f"{'':{MARGIN}}  [{handset.asking}]", dim=True)
            yield input(f"{'You':>{MARGIN}}> ")
    except (EOFError, KeyboardInterrupt):
        click.echo(str(HANG_UP))


def _piped(handset: Handset, transcript: Transcript) -> Iterator[str]:
    for typed in text_lines(sys.stdin.buffer):
        typed = printable(typed)
        transcript.show_move(typed[:200] or str(SILENCE), handset.asking)
        yield typed
    transcript.show_move(str(HANG_UP), handset.asking)
