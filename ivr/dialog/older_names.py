"""The names that a format-1 profile chose for itself, and that a later release has taken.

Its own get a longer name, so that it means what it did, and so do the shipped rules and questions. An export
keeps the longer names.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from ivr.dialog.own_prompts import entries, items, said_by_scripts
from ivr.dialog.wording import SUFFIXES, parts_of
from ivr.files import DIALOGS
from ivr.files.yaml import Items, Section, Text, read_yaml
from ivr.triage.catalogue import shipped_facts

ENDING = "_ours"
# The keys under which a word can be a named condition.
_HOLD_CONDITIONS = ("when", "all", "any", "not", "of", "asked_when")


def rename(chain: Sequence[Section]) -> None:
    old = [document for document in chain if document["format"] == "1"]
    conditions = {name for document in old for name in entries(document, "conditions")}
    newer_facts = {name for name, fact in shipped_facts().items() if fact.since_format > 1}
    new_names = _longer(conditions & newer_facts, conditions)
    for document in old if new_names else ():
        _rename_keys(document.get("conditions"), new_names)
        for name in entries(document, "conditions"):
            _rename_conditions(document["conditions"], name, new_names)
        for row in _rows(document):
            _rename_conditions(row, "when", new_names)

    languages = [each for document in old for each in entries(document, "wording").values()]
    written = {prompt for each in languages if isinstance(each, Section) for prompt in each}
    said = {prompt for document in old for prompt in said_by_scripts(document)}
    new_names = _longer(set(filter(_is_taken, written & said)), written)
    for language in languages:
        _rename_keys(language, new_names)
    for row in (row for document in old if new_names for row in _rows(document)):
        for key in row.keys() & {"say", "while_waiting"}:
            _rename_words(row, key, new_names)


def _is_taken(prompt: str) -> bool:
    if prompt in _prompts("format-1/ids.yaml"):
        return False
    fact, _, form = prompt.rpartition("_")
    is_form = parts_of(prompt) != [prompt] or (form in SUFFIXES and fact in shipped_facts())
    return is_form or prompt in _prompts(f"{shipped_facts().file.language}.yaml")


@cache
def _prompts(file: str) -> frozenset[str]:
    return frozenset(read_yaml(DIALOGS / "wording" / file)["prompts"])


def _longer(names: set[str], in_use: set[str]) -> dict[str, str]:
    found = {}
    for name in names:
        found[name] = name + ENDING
        while found[name] in in_use:
            found[name] += ENDING
    return found


def _rows(document: Section) -> Iterator[Section]:
    return (row for key in document for row in items(document, key) if isinstance(row, Section))


def _renamed(word: Any, new_names: Mapping[str, str]) -> Any:
    if not isinstance(word, Text) or word.lower() not in new_names:
        return word
    new = Text(new_names[word.lower()])
    new.place = word.place
    return new


def _rename_keys(section: object, new_names: Mapping[str, str]) -> None:
    if isinstance(section, Section):
        for key in [key for key in section if key in new_names]:
            section[_renamed(key, new_names)] = section.pop(key)


def _rename_words(holder: Section, key: str, new_names: Mapping[str, str]) -> None:
    if isinstance(value := holder[key], Items):
        value[:] = [_renamed(each, new_names) for each in value]
    else:
        holder[key] = _renamed(value, new_names)


def _rename_conditions(holder: Section, key: str, new_names: Mapping[str, str]) -> None:
    if key not in holder:
        return
    _rename_words(holder, key, new_names)
    for part in items(holder, key):
        for inner in _HOLD_CONDITIONS if isinstance(part, Section) else ():
            _rename_conditions(part, inner, new_names)
