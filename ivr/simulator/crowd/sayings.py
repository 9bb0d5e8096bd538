"""What simulated callers say in each language, from sayings.yaml."""

from functools import cache
from pathlib import Path

from ivr.files.yaml import Strict, read_yaml, validate

Choices = tuple[str, ...]


class Sayings(Strict):
    name: str
    """What its speakers call the language."""
    persons: dict[str, dict[str, str]]
    """Placeholders, such as `{i}`, that follow who the patient is."""
    answers: dict[str, Choices]
    callers: dict[str, Choices]
    complaints: dict[str, Choices]
    symptoms: dict[str, str]
    having: Choices
    conjunction: str
    critical: dict[str, str]
    """Signs that a caller who speaks always tells of."""
    telling: dict[str, Choices]
    """What a caller may bring up unasked, or name in a list."""
    oxygen: Choices
    other_problems: Choices
    """What no rule foresaw, told at the last question."""
    purposes: dict[str, Choices]
    """Under a purpose, or under a fact that says more."""
    none_of_them: Choices
    years: Choices
    weeks: str
    address: str
    rambling: Choices
    """An answer wrapped in talk."""
    asides: Choices
    """Talk with no answer in it."""
    numbers: Choices
    naming: Choices
    """A yes that names what it is a yes to."""
    mentioning: Choices
    """The complaint, and then one of the profile's trigger words."""


@cache
def sayings() -> dict[str, Sayings]:
    written = read_yaml(Path(__file__).with_suffix(".yaml"))
    return {str(language): validate(Sayings, section) for language, section in written.items()}
