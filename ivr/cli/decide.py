import sys
from functools import lru_cache
from typing import BinaryIO

import click

from ivr.dialog import DEFAULT_PROFILE, Profile, load_profile
from ivr.files import InputError
from ivr.files.errors import unknown
from ivr.files.jsonlines import Record, answer_lines

KEYS = ("profile", "level", "facts")


@click.command()
@click.argument("source", type=click.File("rb"), default="-")
@click.option("--profile", default=DEFAULT_PROFILE, show_default=True, help="For lines that name no profile.")
@click.option("--level", default="1", show_default=True, help="For lines that give no level.")
def command(source: BinaryIO, profile: str, level: str) -> None:
    """Turn facts into outcomes, as JSON Lines.

    Reads SOURCE, or standard input. An unsure answer, or a missing one that the line would ask for, is
    taken at its worst. A bad line gives {"error": ...} in its place.

    \b
    Example:
      echo '{"level": 1, "facts": {"life_threat": "yes"}}' | ivr decide
    """
    defaults = {"profile": profile, "level": level}
    answer_lines(source, sys.stdout, lambda record: decide(record, defaults))


def decide(record: Record, defaults: Record) -> Record:
    for key in record.keys() - KEYS:
        raise InputError(unknown("key", key, KEYS))
    if not isinstance(facts := record.get("facts"), dict):
        raise InputError('"facts" must be an object, such as {"fever": "yes"}')
    name, level = record.get("profile"), record.get("level")
    profile = _profile(str(defaults["profile"] if name is None else name))
    return profile.rules.decide(
        profile.facts.clean(facts), profile.level(defaults["level"] if level is None else level)
    ).public()


@lru_cache(32)
def _profile(name: str) -> Profile:
    return load_profile(name)
