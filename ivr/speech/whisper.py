"""Whisper, set up for short answers on a telephone."""

import re
from collections import defaultdict
from functools import lru_cache
from statistics import geometric_mean

import numpy as np
from faster_whisper import WhisperModel
from faster_whisper.tokenizer import Tokenizer
from faster_whisper.vad import VadOptions, get_speech_timestamps

from ivr.files import InputError, Place
from ivr.speech.clip import Clip, Samples
from ivr.speech.heard import NOTHING, Heard
from ivr.speech.languages import aids_for
from ivr.speech.vosk_model import download_command
from ivr.speech.whisper_model import whisper_folder
from ivr.triage.catalogue import shipped_facts

RATE = 16000
# Whisper was trained on 30 s windows. A short answer is heard as well in a short one, several times faster.
FULL_WINDOW, SHORT_WINDOW, SHORT_ANSWER = 30, 10, 4

# Whisper invents words for silence and noise, so it is given only what a voice detector passes.
_VOICE = VadOptions(threshold=0.25, min_silence_duration_ms=2000, speech_pad_ms=400, max_speech_duration_s=28)


class Whisper:
    def __init__(self, size: str, language: str) -> None:
        self.name = f"Whisper {size}"
        self.aids = aids_for(language)
        folder = whisper_folder(size)
        try:
            self.model = WhisperModel(str(folder), device="cpu", compute_type="int8", local_files_only=True)
        except Exception as error:  # Its parts raise a bare Exception for a damaged file.
            message = "this Whisper model is damaged; remove it and run: ivr audio download whisper"
            raise InputError(message, Place(str(folder))) from error
        if language not in self.model.supported_languages:
            raise InputError(
                f"Whisper does not know the language '{language}'; use the keypad, "
                f"or get a Vosk model for it: {download_command(language)}"
            )
        self.tokenizer = Tokenizer(self.model.hf_tokenizer, True, "transcribe", language)
        # On a clean line, simulated callers make the very same sound again and again.
        self._hear = lru_cache(maxsize=512)(self._hear_afresh)

    def transcribe(self, clip: Clip, ask: str) -> Heard:
        closed = ask in shipped_facts().yes_no or ask.startswith(("confirm_", "offer_"))
        # Whisper is told that these words were said just before, so it leans towards them.
        context = self.aids.likely_answers.get("yes_no" if closed else ask, "")
        samples = clip.at(RATE).scaled_to(0.7).samples
        spans = get_speech_timestamps(samples, _VOICE)
        parts = [self._hear(samples[span["start"] : span["end"]].tobytes(), context) for span in spans]
        if not (parts := [part for part in parts if part.text]):
            return NOTHING
        return Heard(" ".join(part.text for part in parts), min(part.confidence for part in parts))

    def _hear_afresh(self, sound: bytes, context: str) -> Heard:
        samples = np.frombuffer(sound, np.float32)
        if len(samples) <= SHORT_ANSWER * RATE:
            heard = self._hear_in_window(samples, context, SHORT_WINDOW)
            # In a short window Whisper may repeat a word, and turn 5 into 55. Then the full one is used.
            if len(set(words := self._words(heard.text))) == len(words):
                return heard
        return self._hear_in_window(samples, context, FULL_WINDOW)

    def _hear_in_window(self, samples: Samples, context: str, window: int) -> Heard:
        padded = np.pad(samples, (RATE // 4, window * RATE))[: window * RATE]
        encoded = self.model.encode(self.model.feature_extractor(padded)[:, :-1])
        # Nobody says more than eight tokens a second, so this stops Whisper repeating itself.
        most = min(8 + 8 * len(samples) // RATE, 200)
        heard = self._decode(encoded, context, most)
        # The context must not be what turns "nose" into "no": Whisper has to hear it unaided too.
        if context and self._words(heard.text) == [self.aids.word_for_no]:
            unaided = self._decode(encoded, "", 2)
            return (
                heard if self._words(unaided.text)[:1] == [self.aids.word_for_no] else Heard(heard.text, 0.0)
            )
        return heard

    def _decode(self, encoded: object, context: str, most: int) -> Heard:
        before = self.tokenizer.encode(f" {context}") if context else []
        prompt = self.model.get_prompt(self.tokenizer, before, without_timestamps=True)
        # CTranslate2 writes at most half of max_length, and counts the prompt in it.
        (result,) = self.model.model.generate(
            encoded, [prompt], beam_size=1, max_length=most + max(most, len(prompt)), return_logits_vocab=True
        )
        tokens = result.sequences_ids[0]
        if len(tokens) >= most:
            tokens = _said_once(tokens)
        leads = [
            self._lead(token, np.array(logits).ravel())
            for token, logits in zip(tokens, result.logits[0], strict=False)
            if self._letters(token)
        ]
        return Heard(self.tokenizer.decode(tokens).strip(), geometric_mean(leads)) if leads else NOTHING

    def _lead(self, token: int, logits: Samples) -> float:
        """How much likelier a piece of a word was than its best rival. "No" and "no" are not rivals."""
        weights = np.exp(logits - logits.max())
        chances: defaultdict[str, float] = defaultdict(float)
        for each in np.argpartition(weights, -20)[-20:]:
            chances[self._letters(each)] += float(weights[each])
        lead = chances.pop(self._letters(token)) - max(chances.values(), default=0)
        return max(lead / float(weights.sum()), 0.01)

    def _letters(self, token: int) -> str:
        return "".join(self._words(self.tokenizer.decode([int(token)])))

    def _words(self, text: str) -> list[str]:
        return [self.aids.same_words.get(word, word) for word in re.findall(r"\w+", text.lower())]


def _said_once(tokens: list[int]) -> list[int]:
    """When Whisper does not stop, it is often repeating the right answer: "42. 42. 42. 42."."""
    for length in range(2, len(tokens) // 4 + 1):
        if tokens[length:] == tokens[:-length]:
            return tokens[:length]
    return tokens
