"""The hash that a medical director signs. It covers all the data that can change what a caller gets."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any

from ivr.dialog.schema import ProfileFile
from ivr.dialog.wording import Wording
from ivr.language import Phrases
from ivr.triage.catalogue import Catalogue

# Where the data comes from makes no difference.
_LAYOUT: Any = {
    **dict.fromkeys(("format", "extends", "signed", "written_with", "wording"), True),
    "languages": {"__all__": {"wording", "phrases"}},
}


def parts(facts: Catalogue, phrases: Phrases) -> dict[str, str]:
    """A digest of each thing that is signed for but is not in the profile's own files."""
    found = {"facts": _digest([facts.file.model_dump(mode="json", exclude_defaults=True)])}
    for lexicon in (phrases.own, *phrases.others):
        for kind, digest in (("phrases", lexicon.digest), ("weights", lexicon.weights.digest)):
            name = f"{kind}.{lexicon.language}"
            # A profile's own folder for a shipped language is used beside the shipped one.
            found[name] = _digest([found[name], digest]) if name in found else digest
    return dict(sorted(found.items()))


def content_hash(file: ProfileFile, wording: Mapping[str, Wording], digests: Mapping[str, str]) -> str:
    content = file.model_dump(mode="json", exclude=_LAYOUT, exclude_defaults=True)
    said = {language: [each.templates, each.words, each.name] for language, each in wording.items()}
    # These orders matter: codes go by seriousness, languages by key, and the first list that fits is asked.
    return _digest([_fold_case(content), list(file.codes), list(wording), list(file.lists), said, digests])


def _digest(content: list[Any]) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:16]


def _fold_case(value: Any, ids: bool = False) -> Any:
    """Ids mean the same in any case."""
    if isinstance(value, dict):
        holders = ("when", "conditions", "say", "while_waiting")
        return {key: _fold_case(each, ids or key in holders) for key, each in value.items()}
    if isinstance(value, list):
        return [_fold_case(each, ids) for each in value]
    return value.lower() if ids and isinstance(value, str) else value
