"""Choosing the recogniser: Vosk where it has a model, otherwise Whisper."""

import atexit
import sys
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from ivr.settings import Environment
from ivr.speech.clip import Clip
from ivr.speech.heard import Heard
from ivr.speech.languages import code_of
from ivr.speech.vosk_model import download_command, vosk_folder

if TYPE_CHECKING:
    from ivr.speech.vosk import Vosk
    from ivr.speech.whisper import Whisper


def transcribe(clip: Clip, language: str, ask: str) -> Heard:
    return recogniser(language).transcribe(clip, ask)


def recogniser(language: str) -> "Vosk | Whisper":
    """`language` is a language's code, or a locale."""
    language = code_of(language)
    if folder := vosk_folder(language):
        return _vosk(folder, language)
    return _whisper(whisper_size(), language)


def whisper_size() -> str:
    return Environment.read().whisper_model.lower()


@cache
def _vosk(folder: Path, language: str) -> "Vosk":
    from ivr.speech.vosk import Vosk

    engine = Vosk(folder)
    # Free the model before Python unloads Vosk's library, or it prints a traceback at exit.
    atexit.register(_vosk.cache_clear)
    if missing := engine.lacks(language):
        _notice(f"The Vosk model in {folder} cannot hear: {', '.join(missing)}. Is it for '{language}'?")
    return engine


@cache
def _whisper(size: str, language: str) -> "Whisper":
    from ivr.speech.whisper import Whisper

    engine = Whisper(size, language)
    _notice(f"No Vosk model, so Whisper ({size}) is listening. To get one: {download_command(language)}")
    return engine


def _notice(line: str) -> None:
    print(line, file=sys.stderr)
