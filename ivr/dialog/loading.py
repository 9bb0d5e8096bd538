"""From files to a profile that is ready to run."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from ivr.dialog import corrections, languages, left_overs, older_names, own_facts, own_prompts, trigger_words
from ivr.dialog.documents import find_profile, in_its_authors_words, merge_chain, read_chain
from ivr.dialog.profile import TEXT_VALUES, Note, Profile, Script
from ivr.dialog.schema import ProfileFile, RuleRow, Then
from ivr.dialog.values import is_none
from ivr.dialog.when import WhenReader
from ivr.dialog.wording import Wording, check_placeholders
from ivr.files import InputError, Place
from ivr.files.errors import unknown
from ivr.files.yaml import Section, place_of, validate
from ivr.triage.catalogue import Catalogue
from ivr.triage.outcome import DISPATCHER, EMERGENCY
from ivr.triage.rules import MAX_STEPS, Rules
from ivr.triage.screen import Screen
from ivr.triage.tables import Change, Row, Table

# In the order in which they run, each with the keys that hold its rows.
TABLES = {
    "Who takes the call": ("sorting", "first", "rules"),
    "Codes for emergencies": ("emergency_codes",),
    "Response by level": ("responses",),
    "Safety net": ("safety_net",),
    "Wider net": ("wider_net",),
    "Adjustments": ("adjustments",),
    "Final adjustments": ("final_adjustments",),
    "Before staying home": ("before_home",),
    "Surveillance only": ("surveillance",),
    "Urgency": ("urgency",),
    "Calls with no new patient": ("no_patient",),
}
GENERAL_TABLES = (
    *("Safety net", "Wider net", "Before staying home"),
    *("Surveillance only", "Urgency", "Calls with no new patient"),
)


def load_profile(name: str | Path) -> Profile:
    """A shipped profile by name, or a file. Raises InputError, with file and line, at the first fault."""
    chain = read_chain(find_profile(name))
    try:
        return _load(chain)
    except InputError as error:
        raise in_its_authors_words(error, chain) from None


def _load(chain: dict[Path, Section]) -> Profile:
    path, bases = next(iter(chain)), list(chain.values())[1:]
    older_names.rename(list(chain.values()))
    document = merge_chain(chain)
    left_overs.drop(bases, document, languages.shipped_languages())
    for written in chain.values():
        own_facts.check_names(written, document)
        _check_not_turned_off(written, document)
    file = validate(ProfileFile, document)
    wording = languages.load_wording(
        file, document, list(chain.values()), left_overs.prompts(bases, document)
    )
    first = next(iter(wording.values()))
    facts = own_facts.catalogue(file, document, first.shipped)
    lists = own_facts.lists(file, document, facts, first.shipped)
    reader = WhenReader(facts, document.get("conditions", {}), list(file.codes))
    _check_labels(file, document)
    _check_fact_names(document, facts)
    own_prompts.check(file, document, facts, wording)
    trigger_words.check(file, document, facts)
    profile = Profile(
        path=path,
        sources=tuple(chain),
        document=document,
        file=file,
        rules=_rules(file, document, reader),
        lists=lists,
        wording=wording,
        scripts=_scripts(file, document, reader, first),
        notes=_notes(file, document, reader, "notes") + _notes(file, document, reader, "standard_notes"),
        radio=_notes(file, document, reader, "radio"),
    )
    _check_conditions(list(chain.values()), reader)
    return profile


def _check_not_turned_off(written: Section, merged: Section) -> None:
    for key, field in ProfileFile.model_fields.items():
        if field.is_required() and key not in merged and is_none(written.get(key)):
            raise InputError(f"every profile needs '{key}', so it cannot be none", place_of(written[key]))


def _check_labels(file: ProfileFile, document: Section) -> None:
    """A stored outcome holds only a code's label, so no two codes may share one."""
    labels = [entry.label for entry in file.codes.values()]
    for code, label in reversed(list(zip(file.codes, labels, strict=True))):
        if labels.count(label) > 1:
            raise InputError(
                f"two codes have the label '{label}'", place_of(document["codes"][code]["label"])
            )


def _check_conditions(chain: list[Section], reader: WhenReader) -> None:
    """A new condition that nothing uses was most likely meant to replace an inherited one."""
    own, *inherited = (list(document.get("conditions") or ()) for document in chain)
    known = [name for names in inherited for name in names]
    for name in own:
        if inherited and name not in (*known, *reader.used):
            raise InputError(
                f"no rule uses this: {unknown('condition', name, sorted(reader.used))}", place_of(name)
            )
    for when in reader.named.values():
        reader.read(when, decided=True)


def _rules(file: ProfileFile, document: Section, reader: WhenReader) -> Rules:
    rows = {
        key: [
            _row(*pair, file, reader) for pair in zip(getattr(file, key), document.get(key, ()), strict=True)
        ]
        for keys in TABLES.values()
        for key in keys
    }
    rows["adjustments"] = list(map(_as_emergency, rows["adjustments"]))
    corrections.keep_responses(rows, file.levels)
    tables = []
    for title, keys in TABLES.items():
        # Format 1 has one table of adjustments, and its author knows it by that name.
        is_only_one = "final_adjustments" in keys and file.format == 1 and not file.adjustments
        tables.append(
            Table("Adjustments" if is_only_one else title, tuple(row for key in keys for row in rows[key]))
        )
    screen = Screen(
        (*file.screen.facts, *(reader.facts.having("exposure") if file.settings.exposure_questions else ())),
        frozenset(code for code, entry in file.codes.items() if entry.positive_screen),
    )
    labels = {code: entry.label for code, entry in file.codes.items()}
    # Only a diagram asks exactly as release 1 did, so a format-1 profile may take longer to get one.
    max_steps = MAX_STEPS * (10 if file.format == 1 else 1)
    return Rules(reader.facts, tables, screen, labels, file.order, max_steps)


def _row(row: RuleRow, section: Section, file: ProfileFile, reader: WhenReader) -> Row:
    results = row.by_level or dict.fromkeys(file.levels, row.then or Then())
    place = place_of(section.get("then") or section.get("by_level"))
    if strange := results.keys() - file.levels.keys():
        raise InputError(unknown("level", min(strange), map(str, file.levels)), place)
    changes = {level: _change(then, file, place) for level, then in results.items()}
    return Row(row.rule, reader.read(row.when), changes, row.brief, row.added, section.place)


def _as_emergency(row: Row) -> Row:
    """An emergency goes to a dispatcher, and must not keep the code of the milder illness that it was."""
    emergency = {"route": DISPATCHER, "disposition": "ambulance", "code": None}
    changes = {
        level: {**emergency, **change} if change.get("urgency") == EMERGENCY else change
        for level, change in row.changes.items()
    }
    return replace(row, changes=changes)


def _change(then: Then, file: ProfileFile, place: Place | None) -> Change:
    change = then.model_dump(exclude_none=True)
    if then.code == "none":
        change["code"] = None
    elif then.code is not None and then.code not in file.codes:
        raise InputError(unknown("code", then.code, file.codes), place)
    return change


def _check_fact_names(document: Section, facts: Catalogue) -> None:
    for kind, names, known in (
        ("fact", document.get("order", ()), (*facts.yes_no, *facts.own)),
        ("yes or no fact", document["screen"]["facts"], facts.yes_no),
        ("complaint", document["natures"], facts["complaint"].choices),
    ):
        for name in names:
            if name.lower() not in known:
                raise InputError(unknown(kind, name, known), place_of(name))


def _scripts(file: ProfileFile, document: Section, reader: WhenReader, first: Wording) -> tuple[Script, ...]:
    def prompts(written: list[Any]) -> tuple[str, ...]:
        for prompt in written:
            if str(prompt).lower() not in first.templates:
                raise InputError(unknown("prompt", prompt, first.templates), place_of(prompt))
        return tuple(prompt.lower() for prompt in written)

    return tuple(
        Script(
            reader.read(row.when, decided=True), prompts(row.say), prompts(row.while_waiting), section.place
        )
        for key in own_prompts.SCRIPTS
        for row, section in zip(getattr(file, key), document.get(key, ()), strict=True)
    )


def _notes(file: ProfileFile, document: Section, reader: WhenReader, key: str) -> tuple[Note, ...]:
    notes = []
    for row, section in zip(getattr(file, key), document.get(key, ()), strict=True):
        check_placeholders(row.text, TEXT_VALUES, place_of(section["text"]))
        notes.append(Note(reader.read(row.when, decided=True), row.text, getattr(row, "to", "crew")))
    return tuple(notes)
