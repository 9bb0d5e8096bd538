"""The prompts that serve a profile's own facts, lists and scripts."""

from collections.abc import Iterator, Mapping
from typing import Any

from ivr.dialog.schema import ProfileFile
from ivr.dialog.values import is_none
from ivr.dialog.wording import SUFFIXES, Wording, parts_of
from ivr.files.errors import InputError, unknown
from ivr.files.yaml import Section, key_place
from ivr.language.names import AND
from ivr.triage.catalogue import Catalogue

# The keys that hold scripts, in the order in which their rows are tried.
SCRIPTS = ("no_patient_scripts", "scripts", "standard_scripts")


def served(document: Section) -> Iterator[str]:
    """Their ids. A file that is extended is not validated by itself, so any value may be of any shape."""
    for name, fact in entries(document, "facts").items():
        choices = items(fact, "choices")
        yield from (name, f"keys_{name}", *(f"{name}_{suffix}" for suffix in SUFFIXES))
        yield from (f"{name}_{choice}".lower() for choice in choices)
    yield from entries(document, "lists")
    yield from said_by_scripts(document)


def said_by_scripts(document: Section) -> Iterator[str]:
    for row in (row for key in SCRIPTS for row in items(document, key)):
        yield from (str(prompt).lower() for key in ("say", "while_waiting") for prompt in items(row, key))


def entries(section: Section, key: str) -> dict[str, Any]:
    """Those under a key that are not turned off."""
    found = section.get(key)
    return (
        {name: each for name, each in found.items() if not is_none(each)} if isinstance(found, dict) else {}
    )


def items(section: object, key: str) -> list[Any]:
    found = section.get(key, []) if isinstance(section, dict) else []
    return found if isinstance(found, list) else [found]


def check(file: ProfileFile, document: Section, facts: Catalogue, wording: Mapping[str, Wording]) -> None:
    """A prompt that is neither shipped nor serves anything is a misspelling."""
    language, first = next(iter(wording.items()))
    known = dict.fromkeys([*first.shipped, *served(document), *(f"{name}_item" for name in facts.yes_no)])
    for each in wording.values():
        for prompt, place in each.places.items():
            plain = parts_of(prompt)
            if not (all(map(facts.is_yes_no, plain)) if plain[1:] else plain[0] in known):
                raise InputError(unknown("prompt", prompt, known), place)
            if (for_all := AND.join(plain)) != prompt and plain[1:] and for_all not in each.templates:
                raise InputError(
                    f"'{prompt}' is for some ages, so it needs '{for_all}' for the others", place
                )
    for prompt in said_by_scripts(document):
        if prompt in file.lists or prompt in facts.as_in_format_1:
            kind = "list" if prompt in file.lists else "question"
            message = (
                f"a script says '{prompt}', which is the id of a {kind}; give the script's prompt another id"
            )
            raise InputError(message, first.places.get(prompt))
    for name, fact in file.facts.items():
        if fact.asked and name not in first.templates:
            message = f"the fact '{name}' has no wording; add its question under wording, {language}"
            raise InputError(message, key_place(document["facts"], name))
