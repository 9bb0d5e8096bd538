"""The facts and lists that a profile adds."""

from collections.abc import Collection
from dataclasses import fields

from ivr.dialog.own_prompts import entries
from ivr.dialog.schema import ProfileFile
from ivr.dialog.when import RESERVED
from ivr.dialog.wording import SUFFIXES
from ivr.files import is_shipped_file
from ivr.files.errors import InputError, Place, unknown
from ivr.files.yaml import Section, key_place, place_of
from ivr.language.names import OTHER_QUESTIONS, PROPOSALS
from ivr.triage.catalogue import Catalogue, shipped_facts
from ivr.triage.facts import YES_NO
from ivr.triage.lists import MAX_ITEMS, Lists
from ivr.triage.outcome import Outcome
from ivr.triage.variables import LAST_QUESTION, OPENING


def check_names(written: Section, merged: Section) -> None:
    """Of one file's facts. Validation would miss an empty fact, and ask a shipped one for its label."""
    for name, fact in entries(written, "facts").items():
        if name in shipped_facts():
            _check_id("fact", name, (), (), place_of(name))
        if fact == "" and name not in entries(merged, "facts"):
            raise InputError(f"the fact '{name}' needs a label, like {{label: has a rash}}", place_of(name))


def catalogue(file: ProfileFile, document: Section, prompts: Collection[str]) -> Catalogue:
    """`prompts` are the shipped ones, whose ids a fact must not take."""
    shipped = shipped_facts()
    for name, fact in file.facts.items():
        _check_id("fact", name, prompts, file.conditions, key_place(document["facts"], name))
        if name in file.lists and is_shipped_file(key_place(document["lists"], name)):
            message = f"the fact '{name}' has the id of a shipped list; choose another id"
            raise InputError(message, key_place(document["facts"], name))
        for choice in fact.choices:
            if (prompt := f"{name}_{choice}") in (*prompts, *file.facts, *file.lists) or choice in SUFFIXES:
                message = f"the words of the choice '{choice}' would have the id '{prompt}', which is taken"
                raise InputError(
                    f"{message}; rename the fact or the choice", key_place(document["facts"], name)
                )
        if fact.complaint not in (None, *shipped["complaint"].choices):
            place = place_of(document["facts"][name]["complaint"])
            raise InputError(unknown("complaint", fact.complaint, shipped["complaint"].choices), place)
    return Catalogue(shipped.file, file.facts) if file.facts else shipped


def _check_id(
    kind: str, name: str, prompts: Collection[str], others: Collection[str], at: Place | None
) -> None:
    endings = (*SUFFIXES, *shipped_facts().file.age_wordings)
    if name in shipped_facts():
        why = "has the id of a shipped fact; use that one as it is, or choose another id"
    elif name in prompts or name in OTHER_QUESTIONS:
        why = "is the id of one of the line's prompts; choose another"
    elif name in RESERVED or name in (field.name for field in fields(Outcome)):
        why = "has a meaning of its own in rules; choose another id"
    elif name in others:
        why = f"is also the name of a {'condition' if kind == 'fact' else 'fact'}; choose another id"
    elif name.startswith((*PROPOSALS, "keys_")):
        why = "cannot start with offer_, confirm_ or keys_; choose another id"
    elif ending := next((end for end in endings if name.endswith(f"_{end}")), None):
        why = f"cannot end with _{ending}; choose another id"
    else:
        return
    raise InputError(f"the {kind} '{name}' {why}", at)


def lists(file: ProfileFile, document: Section, facts: Catalogue, prompts: Collection[str]) -> Lists:
    for name, items in file.lists.items():
        place = key_place(document["lists"], name)
        _check_id("list", name, prompts, facts, place)
        if not 2 <= len(items) <= MAX_ITEMS:
            raise InputError(f"a list holds 2 to {MAX_ITEMS} facts, and '{name}' has {len(items)}", place)
        for item, written in zip(items, document["lists"][name], strict=True):
            if item not in facts:
                raise InputError(unknown("fact", item, facts.yes_no), place_of(written))
            if why := "is there twice" if items.count(item) > 1 else _why_not_listed(item, facts):
                raise InputError(f"the list '{name}' cannot work: {item} {why}", place_of(written))
    return file.lists


def _why_not_listed(item: str, facts: Catalogue) -> str | None:
    reasons = {
        f"is a {facts[item].kind}, and a list is answered yes or no": facts[item].kind != YES_NO,
        "opens or closes the call, and is always asked by itself": item in (*OPENING, LAST_QUESTION),
        "is never asked": not facts[item].asked,
        "is good news when it is yes, so one no could not answer it with the rest": facts[item].reassuring,
    }
    return next((why for why, holds in reasons.items() if holds), None)
