"""Finding profile files, and merging each over the one that it extends."""

import re
from pathlib import Path
from typing import cast

from ivr.dialog.schema import FORMAT
from ivr.files import DIALOGS, InputError, Place, is_shipped_file
from ivr.files.errors import unknown
from ivr.files.text import read_text
from ivr.files.yaml import Items, Section, Text, key_place, place_of, read_yaml

DEFAULT_PROFILE = "indiana"
# Each entry under these replaces the inherited one whole, because two conditions cannot be merged.
# Under "words" it also keeps a word that is empty, as "you" is in some languages.
REPLACED_WHOLE = ("conditions", "words")
# From format 2, these rows join the inherited ones. In format 1 they replace them, as every other list does.
ADDED_BEFORE, ADDED_AFTER = ("adjustments", "scripts"), ("notes",)
# Release 1 lacked these, so every format-1 profile gets the shipped ones, whatever else it has replaced.
CORRECTIONS = ("sorting", "wider_net", "before_home", "no_patient", "no_patient_scripts")
SINCE_FORMAT_2 = ("facts", "lists", "phrases", "callbacks", "discharge", "final_adjustments", *CORRECTIONS)


def shipped_profiles() -> list[str]:
    return sorted(path.stem for path in (DIALOGS / "profiles").glob("*.yaml"))


def find_profile(name: str | Path, beside: Path = Path(), place: Place | None = None) -> Path:
    """A shipped profile by its name, or a file. With a `place` (an `extends`), a shared part will do too."""
    written = str(name).strip()
    for folder in ("profiles", "shared") if place else ("profiles",):
        for path in (DIALOGS / folder).glob("*.yaml"):
            if path.stem == written.lower():
                return path
    try:
        if (beside / written).is_file():
            return beside / written
        if (beside / f"{written}.yaml").is_file():
            raise InputError(unknown("profile", written, [f"{written}.yaml"]), place)
    except (OSError, ValueError):
        pass
    raise InputError(f"{unknown('profile', written, shipped_profiles())} (no such file either)", place)


def read_versioned(path: Path) -> Section:
    document = read_yaml(path)
    if "format" not in document:
        raise InputError(
            f"the key 'format' is missing; start the file with 'format: {FORMAT}'", document.place
        )
    if document["format"] not in ("1", str(FORMAT)):
        message = f"this release reads formats 1 and {FORMAT}, not '{document['format']}'"
        raise InputError(message, place_of(document["format"]))
    return document


def _read_profile(path: Path) -> Section:
    document = read_versioned(path)
    if document["format"] == "1":
        for key in (key for key in document if key in SINCE_FORMAT_2):
            place = key_place(document, key)
            raise InputError(f"'{key}' needs 'format: {FORMAT}' at the top of the file", place)
        if "adjustments" in document:
            # In format 1 they replace the shipped profile's adjustments, which are now under this key.
            renamed = Text("final_adjustments")
            renamed.place = key_place(document, "adjustments") or document.place
            document[renamed] = document.pop("adjustments")
    else:
        _check_not_split(document)
    return document


def _check_not_split(value: object) -> None:
    """Between braces a comma ends the text, so `{label: fever, or chills}` would quietly lose its end."""
    for each in value if isinstance(value, Items) else ():
        _check_not_split(each)
    last_line = None
    for key, each in value.items() if isinstance(value, Section) else ():
        if each == "" and place_of(key) == last_line and not _has_colon(cast(Text, key)):
            message = f"'{key[:60]}' has no value; put quotes around text that has a comma"
            raise InputError(message, last_line)
        last_line = place_of(key)
        _check_not_split(each)


def _has_colon(key: Text) -> bool:
    line = read_text(Path(key.place.file)).split("\n")[(key.place.line or 1) - 1]
    return bool(re.search(rf"(?i){re.escape(key)}\W?\s*:", line))


def in_its_authors_words(error: InputError, chain: dict[Path, Section]) -> InputError:
    """A fault in a format-1 file names the key that the file has, not the one that it is read as."""
    in_format_1 = [str(path) for path, document in chain.items() if document["format"] == "1"]
    if error.place and error.place.file in in_format_1:
        return InputError(error.message.replace("final_adjustments", "adjustments"), error.place)
    return error


def read_chain(path: Path) -> dict[Path, Section]:
    """A profile's file, then each that it extends."""
    chain = {path: _read_profile(path)}
    while base := chain[path].get("extends"):
        if not isinstance(base, str):
            raise InputError("'extends' takes one name, such as indiana", place_of(base))
        path = find_profile(base, path.parent, place_of(base))
        if any(path.samefile(earlier) for earlier in chain):
            raise InputError(f"'{base}' extends this file in turn", place_of(base))
        chain[path] = _read_profile(path)
    return chain


def merge_chain(chain: dict[Path, Section]) -> Section:
    merged = Section()
    for document in reversed(chain.values()):
        # These describe one file, so they are not inherited.
        merged.pop("signed", None)
        merged.pop("extends", None)
        merged.pop("written_with", None)
        if document["format"] == "1":
            # A format-1 profile has wording and recordings only for one fact at a time.
            merged.pop("lists", None)
            _drop_sample_office(merged)
        merged = merge(
            merged, document if document["format"] == "1" else _with_inherited_rows(merged, document)
        )
    if list(chain.values())[-1]["format"] == "1":
        _add_defaults(merged)
    return merged


def _drop_sample_office(merged: Section) -> None:
    """Its author never saw this setting, and callers must not be told to ring a sample number."""
    if isinstance(agency := merged.get("agency"), Section) and is_shipped_file(
        place_of(agency.get("office_number"))
    ):
        del agency["office_number"]


def _with_inherited_rows(base: Section, document: Section) -> Section:
    joined = Section(document)
    joined.place = document.place
    for key in (*ADDED_BEFORE, *ADDED_AFTER):
        own, inherited = document.get(key), base.get(key)
        if isinstance(own, Items) and isinstance(inherited, Items):
            joined[key] = Items(own + inherited if key in ADDED_BEFORE else inherited + own)
            joined[key].place = own.place
    return joined


def _add_defaults(merged: Section) -> None:
    """What format 1 lacks, for a profile that extends nothing and so inherits none of it."""
    common, england = (
        read_yaml(DIALOGS / name) for name in ("shared/common.yaml", "profiles/east-of-england.yaml")
    )
    # Release 1 gave every discharge England's categories. They stay where the profile uses them.
    has_categories = england["discharge"]["upgraded_code"] in merged.get("codes", ())
    discharge = merge(common["discharge"], england["discharge"]) if has_categories else common["discharge"]
    # The wider net needs this condition.
    conditions = Section({key: when for key, when in common["conditions"].items() if key == "must_not_wait"})
    defaults = {key: common[key] for key in ("callbacks", *CORRECTIONS)}
    for key, default in {**defaults, "discharge": discharge, "conditions": conditions}.items():
        own = merged.get(key, default)
        merged[key] = merge(default, own, whole=key in REPLACED_WHOLE) if isinstance(own, Section) else own


def merge(base: Section, own: Section, *, whole: bool = False) -> Section:
    """Sections merge key by key, and a list replaces the inherited list. `none` removes a section."""
    merged = Section()
    merged.place = own.place
    own_keys = {key: key for key in own}
    for key in {**base, **own}:
        inherited = base.get(key)
        value = own.get(key, inherited)
        if key in own and isinstance(value, Section) and not whole:
            beneath = inherited if isinstance(inherited, Section) else Section()
            value = merge(beneath, value, whole=key in REPLACED_WHOLE)
        elif value == "" and isinstance(inherited, Section | list):
            # An empty heading, such as one whose lines were commented out, keeps what is inherited.
            value = inherited
        removed = isinstance(inherited, Section) and isinstance(value, str) and value.lower() == "none"
        if value != "" and not removed:
            merged[own_keys.get(key, key)] = value
    return merged
