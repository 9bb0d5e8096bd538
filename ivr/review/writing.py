"""Writing profile files: a new one for an agency, a copy that stands alone, and a signature."""

import json
import os
import re
import shutil
from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

import yaml

from ivr.dialog import Profile, load_profile
from ivr.dialog.cautions import is_shipped
from ivr.dialog.languages import path_in
from ivr.dialog.schema import FORMAT
from ivr.files import InputError, Place
from ivr.files.text import split_mark
from ivr.language.phrases import FILES

SAMPLE_PROMPTS = ("opening", "information")
ALWAYS_OPEN = [
    {"days": ["mon", "tue", "wed", "thu", "fri", "sat", "sun"], "opens": "00:00", "closes": "24:00"}
]

STARTER = """\
# Your agency's profile. Change the text after a colon, and keep the spaces at the start of each line.
# Whatever is not here comes from "{base}". After each change, run: ivr check {file}
format: {format}
extends: {base}
name: {name}

agency:
  # Callers hear this name first, so keep it short.
  name: {agency[name]}
  # Callers are told these numbers. Replace any sample with your own.
  emergency_number: {agency[emergency_number]}
  advice_line: {agency[advice_line]}
  crisis_line: {agency[crisis_line]}
  # For a caller with a bill or other business. With no number, they are only told to contact the office.
  office_number: {agency[office_number]}
  time_zone: {agency[time_zone]}
  # Opening hours of the telehealth service, on the 24-hour clock. For other days, copy the three lines.
  telehealth_hours:
{hours}

# The voice for each language, from Twilio's list. To turn a language off, write "none" after its colon.
languages:
{languages}

settings:
  # Whether to ask about travel and contacts too: yes or no.
  exposure_questions: {settings[exposure_questions]}
  # Someone advised to stay home who calls again within this many hours goes to a dispatcher.
  repeat_caller_hours: {settings[repeat_caller_hours]}

# Thresholds, in whole years: "over: 65" starts at 66. Also allowed: at_least, under, at_most.
# To see which patients a change moves, run: ivr profile compare {file}
conditions:
{thresholds}

# What the line says. When you change a sentence, change it in each language.
# Add any other prompt by its name; "ivr profile review {file}" lists them all.
# A word in braces, like {{agency}}, is filled in for you.
wording:
{wording}

# To ask questions of your own, add "facts" and "adjustments". The manual's page on profiles has an example.
"""


def starter(base: Profile, path: Path) -> str:
    """A short profile that extends `base` and repeats what an agency most often changes."""
    document = _plain(base.document)
    thresholds = {
        name: when for name, when in document.get("conditions", {}).items() if list(when) == ["age"]
    }
    wording = {
        language: {prompt: each.templates[prompt] for prompt in SAMPLE_PROMPTS if prompt in each.templates}
        for language, each in base.wording.items()
    }
    # A language's files are named relative to the base, so they are inherited and not repeated.
    voices = {code: {"voice": each.voice, "locale": each.locale} for code, each in base.wording.items()}
    agency = {key: _scalar(value) for key, value in document["agency"].items() if isinstance(value, str)}
    return STARTER.format(
        file=path.name,
        format=FORMAT,
        name=_scalar(path.stem),
        base=_scalar(base.path.stem if is_shipped(base) else os.path.relpath(base.path, path.parent)),
        agency={"office_number": "", **agency},
        hours=_indented(document["agency"].get("telehealth_hours") or ALWAYS_OPEN, 4),
        languages=_indented(voices, 2),
        settings={"exposure_questions": "no", **document["settings"]},
        thresholds=_indented(thresholds, 2),
        wording=_indented(wording, 2, flow=False),
    )


def export(profile: Profile, path: Path, *, replace: bool = False) -> list[Path]:
    """Write a profile that needs none of its files. Gives the folders of phrases that go with it."""
    folders = {
        code: folder for code in profile.wording if (folder := path_in(profile.document, code, "phrases"))
    }
    copies = {code: path.with_name(f"{path.stem}.phrases-{code}") for code in folders}
    for taken in (copy for copy in copies.values() if copy.exists() and not replace):
        raise InputError("this folder exists already; choose another name", Place(str(taken)))
    write(path, standalone(profile, {code: copy.name for code, copy in copies.items()}), replace=replace)
    for code, copy in copies.items():
        _copy_phrases(folders[code], copy)
    return list(copies.values())


def _copy_phrases(folder: Path, copy: Path) -> None:
    try:
        copy.mkdir(exist_ok=True)
        for name in (*(f"{each}.yaml" for each in FILES), "weights.txt"):
            if (folder / name).is_file():
                shutil.copyfile(folder / name, copy / name)
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror}", Place(str(copy))) from error


def standalone(profile: Profile, phrase_folders: Mapping[str, str] | None = None) -> str:
    """Everything that the profile inherits, in one file with the same hash."""
    document = _plain(profile.document)
    for key in ("format", "extends", "wording", "written_with"):
        document.pop(key, None)
    for code, wording in profile.wording.items():
        entry = document["languages"][code]
        if entry.pop("wording", None):
            entry |= _plain({"name": wording.name, "words": wording.words})
        if phrase_folders and code in phrase_folders:
            entry["phrases"] = phrase_folders[code]
    # The keys of a choice are left to be generated again, so that they follow an edit of its choices.
    prompts = {code: _plain(dict(each.written)) for code, each in profile.wording.items()}
    lines = [
        f"# {profile.name} in full, with hash {profile.hash} when written. It extends no other profile.",
        f"format: {FORMAT}",
        _indented(document, 0),
        _indented({"wording": prompts}, 0, flow=False),
        "# Digests of the shipped facts, phrases and weights when this was written, to compare with later.",
        _indented({"written_with": profile.digests}, 0, flow=False),
    ]
    return "\n".join(lines) + "\n"


def signed_copy(profile: Profile, content_hash: str) -> Path:
    return profile.path.parent / f"{profile.path.stem}.signed-{content_hash}.yaml"


def is_signed_copy(profile: Profile) -> bool:
    return bool(profile.file.signed and profile.path.stem.endswith(f".signed-{profile.file.signed.hash}"))


def write(path: Path, text: str, *, replace: bool = False) -> None:
    try:
        with path.open("w" if replace else "x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError as error:
        raise InputError("this file exists already; choose another name", Place(str(path))) from error
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror}", Place(str(path))) from error


def sign(profile: Profile, by: str, on: date) -> None:
    """Put the signature in the profile's own file. The rest of it stays byte for byte."""
    path = profile.path.resolve()
    draft = path.with_name(f".{path.name}.signing")
    try:
        data = path.read_bytes()
        mark, encoding = split_mark(data)
        name = _scalar(by) if encoding != "cp1252" or by.isascii() else json.dumps(by)
        block = ["signed:", f"  by: {name}", f"  on: {on}", f"  hash: {profile.hash}", "  written_with:"]
        block += [f"    {part}: {digest}" for part, digest in profile.digests.items()]
        draft.write_bytes(
            mark + _with_signature(data.removeprefix(mark).decode(encoding), block).encode(encoding)
        )
        if not _signs(draft, profile.hash):
            raise InputError(
                "add these lines to the file by hand:\n" + "\n".join(block), Place(str(profile.path))
            )
        shutil.copymode(path, draft)
        draft.replace(path)
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror}", Place(str(profile.path))) from error
    finally:
        draft.unlink(missing_ok=True)


def _signs(path: Path, content_hash: str) -> bool:
    try:
        profile = load_profile(path)
    except InputError:
        return False
    return profile.hash == content_hash and not profile.signing_problem()


def _with_signature(text: str, block: list[str]) -> str:
    newline = found[0] if (found := re.search(r"\r\n?|\n", text)) else "\n"
    lines = re.split(r"(?<=\n)|(?<=\r)(?!\n)", text.rstrip("\x1a"))
    new = [line + newline for line in block]
    start = next((n for n, line in enumerate(lines) if re.match(r"(?i)signed *:", line)), None)
    if start is None:
        return "".join([*lines, newline * (2 if lines[-1] else 1), *new])
    end = next((n for n in range(start + 1, len(lines)) if re.match(r"[^\s#]", lines[n])), len(lines))
    comments = [line for line in lines[start:end] if re.match(r"\s*(#|$)", line)]
    return "".join([*lines[:start], *new, *comments, *lines[end:]])


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _plain(each) for key, each in value.items()}
    return [_plain(each) for each in value] if isinstance(value, list) else str(value)


class _Dumper(yaml.SafeDumper):
    """Our reader takes every value as text, so `no` and `911` need no quotes."""

    yaml_implicit_resolvers: dict[Any, Any] = {}


def _indented(value: Any, spaces: int, *, flow: bool | None = None) -> str:
    text = yaml.dump(
        value, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=flow, width=100
    )
    return "\n".join(" " * spaces + line for line in text.splitlines())


def _scalar(text: str) -> str:
    dumped = yaml.dump([text], Dumper=_Dumper, allow_unicode=True, width=10_000)
    return dumped.removeprefix("- ").strip()
