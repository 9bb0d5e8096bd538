"""What the speech engines need to know about each language. `languages.yaml` holds it, and explains it."""

import re
from pathlib import Path
from typing import Self

from pydantic import model_validator

from ivr.files.yaml import Strict, read_yaml, validate


class SpeechAids(Strict):
    accent: str = ""
    vosk_url: str = ""
    essential_words: str = ""
    likely_answers: dict[str, str] = {}
    word_for_no: str = ""
    same_words: dict[str, str] = {}

    @model_validator(mode="after")
    def _guards_the_no(self) -> Self:
        if self.likely_answers and not self.word_for_no:
            raise ValueError("likely_answers needs word_for_no, or Whisper could be led into a false no")
        return self


class _Languages(Strict):
    default: str
    piper_voices: dict[str, str]
    languages: dict[str, SpeechAids]


_FILE = validate(_Languages, read_yaml(Path(__file__).with_suffix(".yaml")))
DEFAULT_LANGUAGE, PIPER_VOICES, AIDS = _FILE.default, _FILE.piper_voices, _FILE.languages


def code_of(locale: str) -> str:
    """A locale's language, without its region."""
    return re.split("[-_]", locale)[0].lower()


def aids_for(locale: str) -> SpeechAids:
    return AIDS.get(code_of(locale)) or SpeechAids()
