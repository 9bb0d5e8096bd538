"""Vosk, with its whole vocabulary.

No grammar is used. A grammar forces unrelated speech onto its own words at full confidence, so that a plea
for help can come out as "no".
"""

import json
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
import vosk

from ivr.files import InputError, Place
from ivr.speech.clip import Clip
from ivr.speech.heard import NOTHING, Heard
from ivr.speech.languages import aids_for


class Vosk:
    def __init__(self, folder: Path) -> None:
        self.name = f"Vosk {folder.name}"
        vosk.SetLogLevel(-2)
        try:
            self.model = vosk.Model(str(folder))
        except Exception as error:  # Vosk raises nothing narrower.
            message = "this Vosk model is damaged; remove it and run: ivr audio download vosk"
            raise InputError(message, Place(str(folder))) from error
        self.rate = model_rate(folder)

    def lacks(self, language: str) -> list[str]:
        """The words that a call needs and this model does not have."""
        words = aids_for(language).essential_words.split()
        return [word for word in words if self.model.vosk_model_find_word(word) < 0]

    def transcribe(self, clip: Clip, ask: str) -> Heard:
        """`ask` is ignored: only Whisper can lean towards likely answers."""
        pcm = clip.at(self.rate).pcm()
        words = list(self._words(np.split(pcm, range(0, len(pcm), self.rate // 5)[1:])))
        if not words:
            return NOTHING
        # An answer is as doubtful as its weakest word: that word may be the "no".
        return Heard(" ".join(word["word"] for word in words), min(float(word["conf"]) for word in words))

    def _words(self, stream: Iterable[np.ndarray]) -> Iterator[dict[str, Any]]:
        recogniser = vosk.KaldiRecognizer(self.model, self.rate)
        recogniser.SetWords(True)
        for piece in stream:
            if recogniser.AcceptWaveform(piece.tobytes()):
                yield from json.loads(recogniser.Result()).get("result", [])
        yield from json.loads(recogniser.FinalResult()).get("result", [])


def model_rate(folder: Path) -> int:
    """The rate that the model was trained at. Some refuse any other, and the rest mishear it."""
    for file in ("conf/mfcc.conf", "conf/fbank.conf", "mfcc.conf"):
        settings = (folder / file).read_bytes() if (folder / file).is_file() else b""
        if found := re.search(rb"(?m)^\s*--sample-frequency=(\d+)", settings):
            return int(found[1])
    return 16000
