"""`ivr decide`: facts to outcome."""

import sys
from collections.abc import Callable
from typing import BinaryIO, NamedTuple

import click

from ivr.dialog import DEFAULT_PROFILE, Profile, load_profile
from ivr.dialog.cautions import is_shipped
from ivr.dialog.once import read_once
from ivr.files import InputError
from ivr.files.errors import unknown
from ivr.files.jsonlines import Record, answer_lines
from ivr.triage.facts import Facts

KEYS = ("profile", "level", "format", "facts")
# Programs written for release 1 name these, and cannot know the facts that they have gained since.
RELEASE_1_PROFILES = ("indiana", "new-orleans", "texas-am", "east-of-england")


class Decider(NamedTuple):
    profile: Profile
    newer_facts: Facts | None
    """What each counts as when a format-1 line leaves it out. None if every line is format 2."""


@click.command()
@click.argument("source", type=click.File("rb"), default="-")
@click.option("--profile", default=DEFAULT_PROFILE, show_default=True, help="For lines that name no profile.")
@click.option("--level", default="1", show_default=True, help="For lines that give no level.")
def command(source: BinaryIO, profile: str, level: str) -> None:
    """Turn facts into outcomes, as JSON Lines.

    Reads SOURCE, or standard input. An unsure answer, or a missing one that the line would ask for, is
    taken at its worst. A bad line gives {"error": ...} in its place.

    Unless a line has "format": 2, a missing fact that release 1 did not have counts as no, and is named
    under "not_asked". That holds only for release 1's profiles and for files in format 1.

    \b
    Example:
      echo '{"level": 1, "facts": {"life_threat": "yes"}}' | ivr decide
    """
    defaults, deciders = {"profile": profile, "level": level}, read_once(_decider)
    answer_lines(source, sys.stdout, lambda record: _decide(record, defaults, deciders))


def _decide(record: Record, defaults: Record, deciders: Callable[[str], Decider]) -> Record:
    for key in record.keys() - KEYS:
        raise InputError(unknown("key", key, KEYS))
    if not isinstance(written := record.get("facts"), dict):
        raise InputError('"facts" must be an object, such as {"fever": "yes"}')
    name, level = record.get("profile"), record.get("level")
    profile, newer_facts = deciders(str(defaults["profile"] if name is None else name))
    facts, not_asked = profile.facts.clean(written), None
    if _format(record.get("format")) == 1 and newer_facts is not None:
        not_asked = [fact for fact in newer_facts if fact not in facts]
        facts = {**newer_facts, **facts}
    outcome = profile.rules.decide(facts, profile.level(defaults["level"] if level is None else level))
    return {**outcome.public(), "not_asked": not_asked}


def _format(written: object) -> int:
    if written is None or written == "":
        return 1
    if (digit := str(written).strip().removesuffix(".0")) not in ("1", "2"):
        raise InputError(f"\"format\" must be 1 or 2, not '{str(written)[:60]}'")
    return int(digit)


def _decider(name: str) -> Decider:
    profile = load_profile(name)
    if profile.file.format != 1 and not (is_shipped(profile) and profile.path.stem in RELEASE_1_PROFILES):
        return Decider(profile, None)
    return Decider(profile, profile.facts.as_in_format_1)
