"""Piper, a more natural voice than eSpeak. Its licence is the GPL, so it is an extra of its own."""

import json
import threading
from functools import cache
from importlib.util import find_spec
from typing import Any

import numpy as np

from ivr.files import InputError
from ivr.speech.clip import Clip
from ivr.speech.hub import fetch
from ivr.speech.languages import PIPER_VOICES, code_of

MODELS = PIPER_VOICES

_loading = threading.Lock()


def installed() -> bool:
    return find_spec("piper") is not None


def speaks(speaker: str, language: str) -> bool:
    return code_of(MODELS[speaker]) == code_of(language)


def speak(text: str, speaker: str, pace: float) -> Clip:
    with _loading:
        voice = load(speaker)
    from piper import SynthesisConfig

    # Without noise the same words make the same sound, so a seeded run can be repeated.
    manner = SynthesisConfig(length_scale=1 / pace, noise_scale=0, noise_w_scale=0)
    pause = np.zeros(voice.config.sample_rate // 4, np.float32)
    parts = [part for chunk in voice.synthesize(text, manner) for part in (chunk.audio_float_array, pause)]
    return Clip(np.concatenate(parts or [pause]), voice.config.sample_rate)


@cache
def load(speaker: str) -> Any:
    if not installed():
        raise InputError(
            "Piper needs the 'piper' extra; in the project's folder, run: pip install '.[piper]'"
        )
    import onnxruntime
    from piper import PiperConfig, PiperVoice

    locale, name, quality = MODELS[speaker].split("-")
    file = f"{code_of(locale)}/{locale}/{name}/{quality}/{MODELS[speaker]}.onnx"
    model, config = (
        fetch("rhasspy/piper-voices", each, "ivr audio download piper") for each in (file, f"{file}.json")
    )
    options = onnxruntime.SessionOptions()
    # Extra threads stay busy between sentences, and slow the recogniser.
    options.intra_op_num_threads = 1
    session = onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])
    return PiperVoice(session, PiperConfig.from_dict(json.loads(config.read_bytes())))
