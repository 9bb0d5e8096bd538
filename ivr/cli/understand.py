"""`ivr understand`: words or audio to meaning."""

import sys
from collections.abc import Callable, Mapping
from difflib import get_close_matches
from pathlib import Path

import click

from ivr.dialog import DEFAULT_PROFILE, load_profile
from ivr.dialog.once import read_once
from ivr.files import InputError
from ivr.files.errors import unknown
from ivr.files.jsonlines import Record, answer_lines
from ivr.language import Phrases, understand
from ivr.language.names import AND
from ivr.language.understanding import check_question
from ivr.triage.lists import Lists

# Far more than anyone says in one turn.
MAX_CHARACTERS = 100_000
_KEYS = ("ask", "text", "audio", "language", "confidence", "profile")

# A profile's phrases by language, the first language first, and its lists.
Listener = tuple[Mapping[str, Phrases], Lists]


@click.command()
@click.option("--profile", default=DEFAULT_PROFILE, show_default=True, help="For lines that name no profile.")
def command(profile: str) -> None:
    """Say what callers' words mean: JSON Lines in and out.

    Each line has "ask" and either "text" or "audio" (the path of a WAV file). "ask" is the id of a question
    or a list, or several facts joined by +. "language" (a code), "confidence" (0 to 1) and "profile" (for
    an agency's own questions and languages) are optional.

    \b
    Example:
      echo '{"ask": "fever", "text": "yeah, and a cough"}' | ivr understand
    """
    listeners = read_once(_listener)
    answer_lines(sys.stdin.buffer, sys.stdout, lambda record: _understood(record, profile, listeners))


def _listener(name: str) -> Listener:
    profile = load_profile(name)
    return profile.phrases, profile.lists


def _understood(record: Record, default_profile: str, listeners: Callable[[str], Listener]) -> Record:
    _check_keys(record)
    if not (ask := _text(record, "ask").lower()):
        raise InputError('"ask" is missing: give the id of the question, such as "fever"')
    languages, lists = listeners(_text(record, "profile") or default_profile)
    # A tag such as es-US names its language first.
    language = _text(record, "language").lower().replace("_", "-").partition("-")[0] or next(iter(languages))
    if language not in languages:
        raise InputError(unknown("language", language, languages))
    phrases = languages[language]
    ask = AND.join(lists.get(ask) or dict.fromkeys(item.strip() for item in ask.split(AND)))
    check_question(ask, phrases.own.facts)
    text, confidence = _heard(record, language, ask)
    meaning = understand(phrases, ask, text, confidence)
    return {
        "answer": meaning.answer,
        "intent": meaning.intent,
        "emergency": meaning.emergency is not None,
        "facts": meaning.facts,
        "heard": text,
        "emergency_kind": meaning.emergency,
        "emergency_words": meaning.emergency_words or None,
        "quotes": meaning.quotes,
        "language": meaning.language,
        "asked_if_robot": meaning.asked_if_robot,
    }


def _check_keys(record: Record) -> None:
    """Other keys, such as a test's label, pass. One that is nearly ours is a slip that would go unnoticed."""
    for key in record.keys() - _KEYS:
        if get_close_matches(key[:60], _KEYS, cutoff=0.8):
            raise InputError(unknown("key", key, _KEYS))


def _text(record: Record, key: str) -> str:
    value = record.get(key)
    if not isinstance(value, str | None):
        raise InputError(f'"{key}" must be text')
    return (value or "").strip()


def _heard(record: Record, language: str, ask: str) -> tuple[str, float | None]:
    text, audio = record.get("text"), record.get("audio")
    if audio not in (None, ""):
        if text or not isinstance(audio, str):
            raise InputError('give either "text", or "audio" with the path of a WAV file')
        # Speech libraries are an extra, and slow to import.
        from ivr.speech import transcribe_file

        heard = transcribe_file(Path(audio), language, ask)
        return heard.text, heard.confidence
    if isinstance(text, bool) or not isinstance(text, str | int | float):
        raise InputError('give "text" with the caller\'s words, or "audio" with the path of a WAV file')
    if len(str(text)) > MAX_CHARACTERS:
        raise InputError(f'"text" is too long: the limit is {MAX_CHARACTERS:,} characters')
    return str(text), _confidence(record.get("confidence"))


def _confidence(value: object) -> float | None:
    if value in (None, ""):
        return None
    try:
        confidence = float(str(value))
    except ValueError:
        confidence = -1
    if not 0 <= confidence <= 1:
        raise InputError(f"\"confidence\" must be a number from 0 to 1, not '{str(value)[:60]}'")
    return confidence
