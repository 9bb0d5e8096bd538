"""Each language of a profile: what the line says in it, and what it understands."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from ivr.dialog.documents import read_versioned
from ivr.dialog.schema import ProfileFile, WordingFile
from ivr.dialog.wording import Wording, fill
from ivr.files import DIALOGS, InputError
from ivr.files.errors import unknown
from ivr.files.yaml import Section, key_place, place_of, validate
from ivr.language.numerals import join_numbers
from ivr.language.phrases import SHIPPED, Lexicon, Phrases, lexicons, load_lexicon
from ivr.language.triggers import Triggers
from ivr.language.words import split, tidy
from ivr.triage.catalogue import Catalogue, shipped_facts
from ivr.triage.facts import MAX_CHOICES, NUMBER

WORDING = DIALOGS / "wording"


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


def load_wording(file: ProfileFile, document: Section) -> dict[str, Wording]:
    """The language that calls start in comes first."""
    first = shipped_facts().file.language
    if first not in file.languages:
        message = f"'languages' must include {first}: calls start in it, and staff are briefed in it"
        raise InputError(message, document["languages"].place)
    if len(file.languages) > MAX_CHOICES:
        message = f"the menu of languages has {MAX_CHOICES} keys, and here are {len(file.languages)}"
        raise InputError(message, document["languages"].place)
    for key in ("wording", "phrases"):
        for language in document.get(key, ()):
            # What was written for a language that is now turned off does no harm.
            is_inherited = language.place.file != document.place.file
            if not (language in file.languages or is_inherited or (WORDING / f"{language}.yaml").is_file()):
                raise InputError(f"{unknown('language', language, file.languages)}", language.place)
    return {language: _wording(file, document, language) for language in {first: None, **file.languages}}


def _wording(file: ProfileFile, document: Section, language: str) -> Wording:
    paths = [path for path in (WORDING / f"{language}.yaml",) if path.is_file()]
    paths += filter(None, [path_in(document, language, "wording")])
    if not paths:
        message = (
            f"no wording is shipped for '{language}'; name its file here, like 'wording: {language}.yaml'"
        )
        raise InputError(message, key_place(document["languages"], language))
    documents = [read_versioned(path) for path in paths]
    files = [validate(WordingFile, each) for each in documents]
    written = {prompt: text for each in documents for prompt, text in each["prompts"].items()}
    written |= document.get("wording", {}).get(language, {})
    places = {prompt: place_of(text) for prompt, text in written.items()}
    own = {**(files[1].prompts if files[1:] else {}), **file.wording.get(language, {})}
    templates = {**files[0].prompts, **own}
    for name, fact in file.facts.items():
        choices = [templates.get(f"{name}_{choice}", "") for choice in fact.choices]
        if language == shipped_facts().file.language:
            choices = [
                words or choice.replace("_", " ") for words, choice in zip(choices, fact.choices, strict=True)
            ]
        if choices and all(choices) and f"keys_{name}" not in templates and "keys_choice" in templates:
            each = (
                fill(templates["keys_choice"], {"choice": c, "key": str(n)}) for n, c in enumerate(choices, 1)
            )
            own[f"keys_{name}"], places[f"keys_{name}"] = " ".join(each), places.get(name)
    return Wording(files[0], own, places, file, language)


def check_triggers(file: ProfileFile, document: Section, facts: Catalogue) -> None:
    for language, triggers in file.phrases.items():
        for name, words in triggers.items():
            place = key_place(document["phrases"][language], name)
            if name not in facts.yes_no and name not in facts.own:
                raise InputError(unknown("fact", name, (*facts.yes_no, *facts.own)), place)
            choices = facts[name].choices
            if isinstance(words, dict) != bool(choices):
                example = f"{{{choices[0]}: [one word, another]}}" if choices else "[one word, another]"
                raise InputError(f"write the trigger words for {name} like {example}", place)
            for choice in words if isinstance(words, dict) else ():
                if choice not in choices:
                    raise InputError(unknown("choice", choice, choices), place)


def load_phrases(
    file: ProfileFile, document: Section, facts: Catalogue, wording: Mapping[str, Wording]
) -> dict[str, Phrases]:
    """A shipped language is listened for even where it is not offered: a cry for help may come in it."""
    shipped = lexicons()
    offered = {}
    for language in wording:
        folder = path_in(document, language, "phrases") or (
            SHIPPED / language if language in shipped else None
        )
        offered[language] = load_lexicon(language, folder)
    ready = {
        lexicon: replace(lexicon, facts=facts, triggers=_triggers(lexicon, file, facts, wording))
        for lexicon in (*offered.values(), *shipped.values())
    }
    return {
        language: Phrases(ready[own], tuple(ready[each] for each in ready if each is not own), tuple(wording))
        for language, own in offered.items()
    }


def _triggers(
    lexicon: Lexicon, file: ProfileFile, facts: Catalogue, wording: Mapping[str, Wording]
) -> Triggers:
    triggers = Triggers()

    def add(label: str, text: str) -> None:
        triggers.add(
            label, join_numbers(split(tidy(text), lexicon.spellings), lexicon.numbers), lexicon.plurals
        )

    for name, label, text in _trigger_words(lexicon.language, file, facts, wording):
        add(label, text)
        triggers.written[name].append(text)
    for language, each in wording.items():
        if language not in lexicons():
            add(f"languages:{language}", each.name)
    return triggers


def _trigger_words(
    language: str, file: ProfileFile, facts: Catalogue, wording: Mapping[str, Wording]
) -> Iterator[tuple[str, str, str]]:
    """Each with its fact and its label."""
    for name, words in file.phrases.get(language, {}).items():
        if isinstance(words, dict):
            yield from ((name, f"choices:{name}.{c}", text) for c, texts in words.items() for text in texts)
        else:
            section = "amounts" if facts[name].kind == NUMBER else "facts"
            yield from ((name, f"{section}:{name}", text) for text in words)
    # As the answer to its own question, a choice is also known by the words that offer it.
    for name in facts.own if language in wording else ():
        for choice in facts[name].choices:
            plain = choice.replace("_", " ") if language == facts.file.language else ""
            for text in filter(None, (wording[language].templates.get(f"{name}_{choice}"), plain)):
                yield name, f"offered:{name}.{choice}", text
