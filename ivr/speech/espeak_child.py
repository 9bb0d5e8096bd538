"""The program that runs pyttsx3. It answers each JSON request on stdin with null, or with what went wrong."""

import ctypes
import json
import os
import sys
import time
from functools import cache
from pathlib import Path
from typing import Any


@cache
def _espeak() -> ctypes.CDLL | None:
    """The wheel's copy. pyttsx3 uses a library that is already loaded, so no system package is needed."""
    if sys.platform != "linux":
        return None
    import espeakng_loader

    # eSpeak cuts a long path short, so it is given a relative one.
    os.chdir(Path(espeakng_loader.get_data_path()).parent)
    os.environ["ESPEAK_DATA_PATH"] = "."
    return ctypes.CDLL(espeakng_loader.get_library_path())


@cache
def _engine() -> Any:
    import pyttsx3

    _espeak()
    return pyttsx3.init()


@cache
def _voice(locale: str, accent: str) -> str:
    """The voice for a locale, or else the nearest in its language."""
    voices = {
        str(tag).lower().replace("_", "-"): str(voice.id)
        for voice in reversed(_engine().getProperty("voices"))
        for tag in voice.languages
    }
    base = locale.partition("-")[0].lower()
    for tag in (locale.lower(), base, accent.lower(), f"{base}-{base}", *sorted(voices)):
        if tag in voices and tag.partition("-")[0] == base:
            return voices[tag]
    raise LookupError(f"there is no voice for the language '{locale}'")


def _save(text: str, locale: str, accent: str, rate: int, path: str) -> None:
    engine = _engine()
    engine.setProperty("voice", _voice(locale, accent))
    engine.setProperty("rate", rate)
    engine.save_to_file(text, path)
    if not (library := _espeak()):
        engine.runAndWait()
        return
    # runAndWait races with eSpeak's thread: it can return before the file is written, or cancel the sentence.
    # This loop ends when the file is whole, and is closed only once that thread is idle.
    engine.startLoop()
    while library.espeak_IsPlaying():
        time.sleep(0.001)
    engine.endLoop()


def main() -> None:
    replies = os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    for line in sys.stdin:
        fault = None
        try:
            _save(**json.loads(line))
        except Exception as error:
            fault = str(error) or type(error).__name__
        print(json.dumps(fault), file=replies, flush=True)


if __name__ == "__main__":
    main()
