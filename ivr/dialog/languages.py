"""Each language of a profile: what the line says in it, and what it understands."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, reduce
from pathlib import Path

from ivr.dialog import trigger_words
from ivr.dialog.documents import read_versioned
from ivr.dialog.own_prompts import entries
from ivr.dialog.schema import ProfileFile, WordingFile
from ivr.dialog.wording import Source, Wording, fill, parts_of
from ivr.files import DIALOGS, InputError, is_shipped_file
from ivr.files.yaml import Section, key_place, place_of, validate
from ivr.language.phrases import SHIPPED, Phrases, lexicons, load_lexicon
from ivr.triage.catalogue import shipped_facts
from ivr.triage.facts import MAX_CHOICES
from ivr.triage.variables import Variables

WORDING = DIALOGS / "wording"
FORMAT_1 = WORDING / "format-1"
# Release 1's words for these promised what the line cannot keep, so no profile says them.
WITHDRAWN = ("wait_suicide",)


def shipped_languages() -> list[str]:
    return sorted(path.stem for path in WORDING.glob("*.yaml"))


def name_of(language: str, wording: Mapping[str, Wording]) -> str:
    """A language that a profile does not offer can still be one that it listens for."""
    if language in wording:
        return wording[language].name
    is_shipped = language in shipped_languages()
    return str(read_versioned(WORDING / f"{language}.yaml")["name"] if is_shipped else f"'{language}'")


def path_in(document: Section, language: str, key: str) -> Path | None:
    """A language's wording file or phrase folder. It is relative to the file that names it."""
    if not (written := document["languages"][language].get(key)):
        return None
    path = Path(written.place.file).parent / str(written).replace("\\", "/")
    try:
        if path.is_file() if key == "wording" else path.is_dir():
            return path
    except (OSError, ValueError):
        pass
    raise InputError(f"there is no {'file' if key == 'wording' else 'folder'} {path}", written.place)


def load_wording(
    file: ProfileFile, document: Section, chain: Sequence[Section], left_over: Collection[str]
) -> dict[str, Wording]:
    """The language that calls start in comes first. `chain` has the files that `document` was merged from."""
    first = shipped_facts().file.language
    if first not in file.languages:
        message = f"'languages' must include {first}: calls start in it, and staff are briefed in it"
        raise InputError(message, document["languages"].place)
    if len(file.languages) > MAX_CHOICES:
        message = f"the menu of languages has {MAX_CHOICES} keys, and here are {len(file.languages)}"
        raise InputError(message, document["languages"].place)
    for key in ("wording", "phrases"):
        for language in document.get(key, ()):
            if language not in (*file.languages, *shipped_languages()):
                raise InputError(f"the language '{language}' is not under 'languages'", language.place)
    wording = {first: _wording(file, document, chain, first, left_over)}
    # A shipped prompt is never left over, even if no script says it any more.
    left_over = set(left_over).difference(wording[first].shipped)
    others = (code for code in file.languages if code != first)
    return wording | {code: _wording(file, document, chain, code, left_over) for code in others}


def _wording(
    file: ProfileFile, document: Section, chain: Sequence[Section], language: str, left_over: Collection[str]
) -> Wording:
    entry, is_shipped = file.languages[language], language in shipped_languages()
    paths = [WORDING / f"{language}.yaml" if is_shipped else None, path_in(document, language, "wording")]
    documents = [read_versioned(path) for path in paths if path]
    files = [validate(WordingFile, each) for each in documents]
    if not (files or entry.name):
        message = (
            f"no wording is shipped for '{language}'; name its file here, like 'wording: {language}.yaml'"
        )
        raise InputError(message, key_place(document["languages"], language))
    shipped = files[0].prompts if files else {}
    layers = _layers(documents, document, chain, language)
    written = reduce(_reworded, layers)
    former = {
        prompt: text
        for prompt, now in written.items()
        if (text := _in_release_1(getattr(place_of(now), "file", "")).get(prompt))
    }
    if file.format == 1:
        written = {**written, **{prompt: former[prompt] for prompt in former if prompt not in WITHDRAWN}}
    # A question that has its shipped words again has its shipped lists again, as it would in an export.
    written = _reworded(layers[0], written) if is_shipped else written
    kept = (prompt for prompt in written if prompt not in left_over or (is_shipped and prompt in shipped))
    places = {prompt: place_of(written[prompt]) for prompt in kept}
    templates = {prompt: " ".join(written[prompt].split()) for prompt in places}
    generated = dict(_keys_of_choices(file, language, templates))
    places |= {prompt: places.get(prompt.removeprefix("keys_")) for prompt in generated}
    words: dict[str, dict[str, str]] = {"self": {}, "other": {}}
    for layer in (*(each.words for each in files), entry.words):
        for caller, pronouns in layer.items():
            words[caller] |= pronouns
    source = Source(entry.name or files[-1].name, words, shipped, templates, generated, places, former)
    return Wording(source, file, language)


def _layers(
    files: Sequence[Section], merged: Section, chain: Sequence[Section], language: str
) -> list[Mapping[str, str]]:
    """What is shipped, then the agency's wording file, then its profiles. Each replaces what came before."""
    in_force = merged.get("wording", {}).get(language, {})
    layers = [each["prompts"] for each in files]
    for document in reversed(chain):
        if isinstance(own := entries(document, "wording").get(language), Section):
            layers.append({key: own[key] for key in own if key in in_force and isinstance(own[key], str)})
    return sorted(layers, key=lambda layer: not any(is_shipped_file(place_of(each)) for each in layer))


def in_release_1(language: str) -> Mapping[str, str]:
    return _in_release_1(str(WORDING / f"{language}.yaml"))


@cache
def _in_release_1(file: str) -> Mapping[str, str]:
    """The words that a shipped file had for the prompts that it has reworded since."""
    path = FORMAT_1 / Path(file).name
    is_kept = Path(file).is_relative_to(DIALOGS) and path.is_file()
    return read_versioned(path)["prompts"] if is_kept else {}


def _reworded(before: Mapping[str, str], layer: Mapping[str, str]) -> dict[str, str]:
    """A reworded question takes away the lists and other forms that would be said in place of it."""
    changed = {prompt for prompt, text in layer.items() if text.split() != before.get(prompt, text).split()}
    kept = {
        prompt: text
        for prompt, text in before.items()
        if prompt in layer or changed.isdisjoint(part.removesuffix("_item") for part in parts_of(prompt))
    }
    return kept | dict(layer)


def _keys_of_choices(
    file: ProfileFile, language: str, templates: Mapping[str, str]
) -> Iterator[tuple[str, str]]:
    """The prompt that gives a choice's keys, unless the profile has written it."""
    is_first = language == shipped_facts().file.language
    for name, fact in file.facts.items():
        choices = [
            templates.get(f"{name}_{each}", each.replace("_", " ") * is_first) for each in fact.choices
        ]
        if choices and all(choices) and f"keys_{name}" not in templates and "keys_choice" in templates:
            keys = ({"choice": choice, "key": str(key)} for key, choice in enumerate(choices, 1))
            yield f"keys_{name}", " ".join(fill(templates["keys_choice"], each) for each in keys)


def load_phrases(
    file: ProfileFile, document: Section, variables: Variables, wording: Mapping[str, Wording]
) -> dict[str, Phrases]:
    """A shipped language is listened for even where it is not offered: a cry for help may come in it."""
    shipped, facts = lexicons(), variables.catalogue
    offered = {}
    for language in wording:
        folder = path_in(document, language, "phrases") or (
            SHIPPED / language if language in shipped else None
        )
        offered[language] = load_lexicon(language, folder)
    ready = {
        lexicon: replace(
            lexicon,
            facts=facts,
            bands=variables.bands,
            triggers=trigger_words.compiled(lexicon, file, facts, wording),
        )
        for lexicon in (*offered.values(), *shipped.values())
    }
    return {
        language: Phrases(ready[own], tuple(ready[each] for each in ready if each is not own), tuple(wording))
        for language, own in offered.items()
    }
