"""`ivr audio`: prompts as sound files, and the speech models."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click
from rich.console import Console
from rich.progress import DownloadColumn, MofNCompleteColumn, Progress, ProgressColumn

from ivr.dialog import DEFAULT_PROFILE, Profile, load_profile
from ivr.settings import Environment
from ivr.speech.extra import needs_extra
from ivr.speech.languages import DEFAULT_LANGUAGE, code_of


def _profile_option(function: Callable[..., Any]) -> Callable[..., Any]:
    return click.option(
        "--profile",
        metavar="NAME|PATH",
        callback=lambda _, __, name: load_profile(name or Environment.read().profile),
        help=f"The agency's procedure.  [default: IVR_PROFILE, or {DEFAULT_PROFILE}]",
    )(function)


def _progress(count: ProgressColumn) -> Progress:
    return Progress(*Progress.get_default_columns(), count, console=Console(stderr=True))


@click.group()
def command() -> None:
    """Render or record prompts, and download speech models.

    \b
    Example:
      ivr audio render
    """


@command.command()
@_profile_option
@click.option("--language", help="Only the language with this code.  [default: all the profile's]")
@click.option("--voice", default="espeak", show_default=True, help="espeak, or Piper's ljspeech or john.")
def render(profile: Profile, language: str | None, voice: str) -> None:
    """Render a profile's prompts as telephone WAVs.

    They go into audio/rendered/, or IVR_AUDIO_DIR, with an index of their words. Only new or reworded
    prompts are rendered again.

    \b
    Example:
      ivr audio render --profile new-orleans
    """
    with needs_extra("audio"):
        from ivr.speech.prompts import render_prompts

    with _progress(MofNCompleteColumn()) as progress:
        task = progress.add_task("Rendering", total=None)
        done = render_prompts(
            profile,
            Environment.read().audio,
            language,
            voice,
            lambda n, of: progress.update(task, completed=n, total=of),
        )
    click.echo(f"{done.total} prompts, {done.new} of them new. Their words are in {done.index_file}")


@command.command()
@click.argument("prompt")
@click.argument("recording", type=click.Path(path_type=Path))
@_profile_option
@click.option("--language", help="The code of the recording's language.  [default: the profile's first]")
@click.option(
    "--caller", type=click.Choice(["self", "other"]), help='For a prompt that says "you" or "they".'
)
@click.option("--replace", is_flag=True, help="Replace an earlier recording of the same words.")
def add(
    prompt: str, recording: Path, profile: Profile, language: str | None, caller: str | None, replace: bool
) -> None:
    """Have the line play your own RECORDING of a PROMPT.

    RECORDING is a WAV, FLAC or MP3 file; a telephone copy is kept. If the prompt is reworded later, the line
    speaks the new words instead and `ivr check` reports the recording.

    \b
    Example:
      ivr audio add fever fever.wav --caller self
    """
    with needs_extra("audio"):
        from ivr.speech.prompts import add_recording, find_prompt

    language = language or profile.first_language
    found = find_prompt(profile, prompt, language, caller)
    saved = add_recording(profile, Environment.read().audio, found, language, recording, replace)
    click.echo(f'Saved {saved}\nOnce restarted, the line plays it in place of: "{found.text}"')


@command.command()
@click.argument("model", type=click.Choice(["vosk", "whisper", "piper"]), default="vosk")
@click.option(
    "--language", default=DEFAULT_LANGUAGE, show_default=True, help="For Vosk: the language's code."
)
@click.option("--url", help="Another zipped Vosk model, or a mirror.")
def download(model: str, language: str, url: str | None) -> None:
    """Download a recogniser's model, or Piper's voices.

    The default is Vosk's model.

    \b
    Example:
      ivr audio download whisper
    """
    if model == "vosk":
        click.echo(_download_vosk(code_of(language), url))
        return
    if url:
        raise click.UsageError("--url is for Vosk models; HF_ENDPOINT names a mirror for the others")
    with needs_extra("audio"):
        from ivr.speech import piper
        from ivr.speech.listening import whisper_size
        from ivr.speech.whisper_model import whisper_folder

    if model == "whisper":
        click.echo(f"The Whisper model is in {whisper_folder(whisper_size())}")
    else:
        for speaker in piper.MODELS:
            piper.load(speaker)
        click.echo(f"Piper's voices are ready: {', '.join(piper.MODELS)}")


def _download_vosk(language: str, url: str | None) -> str:
    from ivr.speech import vosk_model

    # The code becomes part of a folder's name.
    if not re.fullmatch("[a-z]{2,3}", language):
        raise click.BadParameter("give a language's code of two or three letters", param_hint="--language")
    folder = vosk_model.downloaded_folder(language)
    if folder.exists():
        return f"There is already a Vosk model in {folder}. Remove that folder to download another."
    url = url or vosk_model.default_url(language)
    with _progress(DownloadColumn()) as progress:
        task = progress.add_task("Downloading", total=None)
        vosk_model.download(url, language, lambda n, of: progress.update(task, completed=n, total=of))
    return f"The Vosk model is in {folder}"
