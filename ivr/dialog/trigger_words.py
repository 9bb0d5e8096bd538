"""The plain words by which callers name a profile's facts."""

from collections.abc import Iterator, Mapping, Sequence

from ivr.dialog.schema import ProfileFile
from ivr.dialog.wording import Wording
from ivr.files.errors import InputError, Place, unknown
from ivr.files.yaml import Section, key_place
from ivr.language.numerals import join_numbers
from ivr.language.phrases import Lexicon, lexicons
from ivr.language.triggers import Triggers
from ivr.language.words import split, tidy
from ivr.triage.catalogue import Catalogue
from ivr.triage.facts import NUMBER


def check(file: ProfileFile, document: Section, facts: Catalogue) -> None:
    for language, triggers in file.phrases.items():
        for name, words in triggers.items():
            place = key_place(document["phrases"][language], name)
            if name not in facts.yes_no and name not in facts.own:
                if name in facts:
                    raise InputError(f"{name} takes no trigger words; give them to a yes or no fact", place)
                raise InputError(unknown("fact", name, (*facts.yes_no, *facts.own)), place)
            choices = facts[name].choices
            if isinstance(words, dict) != bool(choices):
                example = f"{{{choices[0]}: [one word, another]}}" if choices else "[one word, another]"
                raise InputError(f"write the trigger words for {name} like {example}", place)
            if isinstance(words, dict):
                _check_choices(words, choices, place)


def _check_choices(words: Mapping[str, list[str]], choices: Sequence[str], place: Place | None) -> None:
    meanings: dict[str, str] = {}
    for choice, texts in words.items():
        if choice not in choices:
            raise InputError(unknown("choice", choice, choices), place)
        for text in texts:
            if meanings.setdefault(text, choice) != choice:
                raise InputError(f"'{text}' cannot mean both {meanings[text]} and {choice}", place)


def compiled(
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
