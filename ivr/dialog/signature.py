"""The hash that a medical director signs. It covers all the data that can change what a caller gets."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any

from ivr.dialog.languages import name_of
from ivr.dialog.schema import ProfileFile
from ivr.dialog.wording import Wording
from ivr.language import Phrases
from ivr.triage.catalogue import Catalogue

# These only say where the data is. The data itself is hashed.
_LAYOUT: Any = {
    **dict.fromkeys(("format", "extends", "signed", "written_with", "wording"), True),
    "languages": {"__all__": {"wording", "phrases", "name", "words"}},
}
_EMPTY = hashlib.sha256().hexdigest()[:16]


def parts(facts: Catalogue, phrases: Phrases) -> dict[str, str]:
    """A digest of each thing that is signed for but is not in the profile's own files."""
    found = {"facts": [_digest([facts.file.model_dump(mode="json", exclude_defaults=True)])]}
    for lexicon in (phrases.own, *phrases.others):
        for kind, digest in (("phrases", lexicon.digest), ("weights", lexicon.weights.digest)):
            # A profile's own folder for a shipped language is used beside the shipped one.
            if digest not in (_EMPTY, *found.get(name := f"{kind}.{lexicon.language}", ())):
                found.setdefault(name, []).append(digest)
    return {name: _digest(each) for name, each in sorted(found.items())}


def changed_parts(
    before: Mapping[str, str], after: Mapping[str, str], wording: Mapping[str, Wording]
) -> dict[str, str]:
    """The parts whose digests differ, each with what people call it."""
    changed = (name for name in sorted({*before, *after}) if before.get(name) != after.get(name))
    return {name: _in_words(name, wording) for name in changed}


def _in_words(part: str, wording: Mapping[str, Wording]) -> str:
    kind, _, language = part.partition(".")
    return f"the {name_of(language, wording)} {kind}" if language else f"the shipped {kind}"


def changed_since_signed(
    file: ProfileFile, wording: Mapping[str, Wording], digests: Mapping[str, str]
) -> str:
    """What no longer fits the signature."""
    if not (file.signed and (then := file.signed.written_with)):
        return "a signature from release 1 covered no phrases, weights or shipped facts, so renew it once"
    changed = list(changed_parts(then, digests, wording).values())
    if content_hash(file, wording, then) != file.signed.hash:
        changed.append("its rules, settings or wording")
    return f"there are changes in {', and in '.join(changed)}"


def content_hash(file: ProfileFile, wording: Mapping[str, Wording], digests: Mapping[str, str]) -> str:
    content = file.model_dump(mode="json", exclude=_LAYOUT, exclude_defaults=True)
    said = {language: [each.templates, each.words, each.name] for language, each in wording.items()}
    # These orders matter: codes go by seriousness, languages by key, and the first list that fits is asked.
    return _digest([_fold_case(content), list(file.codes), list(wording), list(file.lists), said, digests])


def _digest(content: list[Any]) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:16]


def _fold_case(value: Any, ids: bool = False) -> Any:
    """An id means the same in capitals, so capitals must not change the hash."""
    if isinstance(value, dict):
        holders = ("when", "conditions", "say", "while_waiting")
        return {key: _fold_case(each, ids or key in holders) for key, each in value.items()}
    if isinstance(value, list):
        return [_fold_case(each, ids) for each in value]
    return value.lower() if ids and isinstance(value, str) else value
