"""This machine's speaker and microphone, where it has them."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

import numpy as np

from ivr.files import InputError
from ivr.speech.clip import FRAME_SECONDS, Clip, Samples, silence

# Twilio stops listening after a minute.
LONGEST_ANSWER_SECONDS = 60
# The pause that ends an answer.
PAUSE_SECONDS = 1.0

# Speech is three times the level of the room, and at least -46 dB.
_ABOVE_ROOM, _QUIETEST = 3, 0.005


@cache
def _sounddevice() -> Any:
    try:
        import sounddevice
    except OSError:  # Linux without PortAudio.
        return None
    return sounddevice


def _rate(kind: str) -> int | None:
    """The default device's own rate, since not all accept another."""
    if not (library := _sounddevice()):
        return None
    try:
        return int(library.query_devices(kind=kind)["default_samplerate"])
    except (library.PortAudioError, ValueError):
        return None


def has_speaker() -> bool:
    return _rate("output") is not None


def play(clip: Clip) -> None:
    """Returns when the sound has ended, or at once without a speaker."""
    if (rate := _rate("output")) and clip.seconds:
        try:
            _sounddevice().play(clip.at(rate).samples, rate, blocking=True)
        except _sounddevice().PortAudioError as error:
            raise InputError(f"the speaker failed: {error}") from error


def record(timeout: float) -> Clip:
    if not (rate := _rate("input")):
        raise InputError("no microphone was found; on Linux, install PortAudio (libportaudio2) too")
    try:
        with _sounddevice().InputStream(rate, channels=1, dtype="float32") as stream:
            return one_answer(_frames(stream, round(rate * FRAME_SECONDS)), rate, timeout)
    except _sounddevice().PortAudioError as error:
        raise InputError(f"the microphone failed: {error}") from error


def _frames(stream: Any, size: int) -> Iterator[Samples]:
    while True:
        yield stream.read(size)[0][:, 0]


def one_answer(frames: Iterable[Samples], rate: int, timeout: float) -> Clip:
    """Listen until a pause follows speech. Silence if nobody has spoken after `timeout` seconds."""
    kept, levels, last_loud = [], np.zeros(0), 0
    for count, frame in enumerate(frames, 1):
        kept.append(frame)
        levels = np.append(levels, frame.std())
        # The room's level is worked out again each time, as the caller may speak from the first frame.
        loud = np.flatnonzero(levels > np.maximum(_ABOVE_ROOM * np.percentile(levels, 10), _QUIETEST))
        # A click is not speech.
        last_loud = loud[-1] + 1 if len(loud) >= 5 else 0
        quiet = (count - last_loud) * FRAME_SECONDS
        if (
            quiet >= (PAUSE_SECONDS if last_loud else timeout)
            or count * FRAME_SECONDS >= LONGEST_ANSWER_SECONDS
        ):
            break
    return Clip(np.concatenate(kept), rate) if last_loud else silence(timeout)
