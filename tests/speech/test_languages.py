"""Languages that nothing in the project was written for."""

import re
from pathlib import Path

import pytest
from pydantic import ValidationError

import ivr
from ivr.files import InputError
from ivr.speech.languages import AIDS, SpeechAids
from ivr.speech.listening import whisper_size
from ivr.speech.voices import render
from ivr.speech.whisper import Whisper


@pytest.mark.parametrize(("words", "locale"), [("Có ai bị ốm không?", "vi-VN"), ("Je suis malade.", "fr-CA")])
def test_espeak_speaks_for_a_piper_voice_of_another_language(words, locale):
    assert 0.5 < render(words, locale, "john").seconds < 3


def test_a_language_with_no_voice_is_named():
    with pytest.raises(InputError, match="there is no voice for the language 'hmn-US'"):
        render("Nyob zoo", "hmn-US")


def test_whisper_listens_in_a_language_that_has_no_aids(whisper, phoned):
    french = Whisper(whisper_size(), "fr")
    # Whisper hears eSpeak too badly for the words themselves to be checked.
    assert french.transcribe(phoned("Je ne sais pas.", "fr-FR"), "fever").text
    assert french.tokenizer.language_code == "fr"


def test_a_language_that_whisper_lacks_is_named(whisper):
    with pytest.raises(InputError, match=r"not know the language 'hmn'.*--language hmn --url URL"):
        Whisper(whisper_size(), "hmn")


def test_whisper_is_never_led_without_its_check_on_a_no():
    with pytest.raises(ValidationError, match="word_for_no"):
        SpeechAids(likely_answers={"yes_no": "Oui. Non."})


def test_the_speech_code_names_no_language():
    package = Path(ivr.__file__).parent
    named = re.compile(rf"""English|Spanish|["']({"|".join(AIDS)})["'/_-]""")
    files = [*package.glob("speech/*.py"), package / "cli/audio.py", package / "settings.py"]
    assert [path.name for path in files if named.search(path.read_text("utf-8"))] == []
