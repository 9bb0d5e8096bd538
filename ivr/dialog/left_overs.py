"""What was written for a fact, list, script or language that a profile inherits and then drops.

It is taken out, so that it is not mistaken for a misspelling, signed for, or exported.
"""

from collections.abc import Collection, Sequence

from ivr.dialog.own_prompts import entries, served
from ivr.dialog.values import is_none
from ivr.files.yaml import Section


def prompts(bases: Sequence[Section], merged: Section) -> set[str]:
    return {prompt for base in bases for prompt in served(base)}.difference(served(merged))


def drop(bases: Sequence[Section], merged: Section, always_heard: Collection[str]) -> None:
    """A dropped language's wording, and trigger words that are left over or set to `none`.

    The line listens for the languages in `always_heard` even where it does not offer them.
    """

    def dropped(key: str) -> set[str]:
        return {name for base in bases for name in entries(base, key)}.difference(entries(merged, key))

    _drop(merged.get("wording"), dropped("languages"))
    _drop(merged.get("phrases"), dropped("languages").difference(always_heard))
    for triggers in entries(merged, "phrases").values():
        _drop(triggers, dropped("facts"))
    _drop_none(merged.get("phrases"))


def _drop(section: object, keys: set[str]) -> None:
    if isinstance(section, Section):
        for key in keys:
            section.pop(key, None)


def _drop_none(section: object) -> None:
    if isinstance(section, Section):
        for value in section.values():
            _drop_none(value)
        _drop(section, {key for key, value in section.items() if is_none(value) or value in ({}, [])})
