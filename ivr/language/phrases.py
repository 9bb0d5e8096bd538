"""Loading a language's phrases from dialogs/phrases/<language>/."""

import hashlib
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from ivr.files import DIALOGS, InputError
from ivr.files.errors import unknown
from ivr.files.yaml import Section, Text, place_of, read_yaml
from ivr.language import names
from ivr.language.grammar import BARRIER, CLOSES, OPENS, SOFT, Grammar
from ivr.language.numerals import PARTS
from ivr.language.triggers import Triggers
from ivr.language.weights import Weights
from ivr.language.words import fold
from ivr.triage.catalogue import Catalogue, shipped_facts

# In the order read: each file may use the classes of those before it.
FILES = (
    "words",
    "context",
    "quantities",
    "facts",
    "emergencies",
    "signs",
    "answers",
    "means_yes",
    "means_no",
    "complaints",
    "requests",
    "manners",
    "purposes",
    "hints",
    "places",
)
MAX_HINT_LENGTH = 99
SHIPPED = DIALOGS / "phrases"

_TABLES = ("spellings", "numbers")
_SECTIONS = ("format", *_TABLES, "plurals", "classes", "days", "languages", "language_names")
_DAYS = re.compile(r"\d{1,4} to \d{1,4}")


@dataclass(eq=False)
class Lexicon:
    """All that is known of one language."""

    language: str
    weights: Weights
    grammar: Grammar = field(default_factory=Grammar)
    places: Grammar = field(default_factory=lambda: Grammar(*names.PLACE_CLASSES))
    """Kept apart, with its own classes, so that only a turn which may hold an address pays for it."""
    labels: set[str] = field(default_factory=set)
    """Each "section:key" that its files have."""
    spellings: dict[str, list[str]] = field(default_factory=dict)
    numbers: dict[str, str] = field(default_factory=dict)
    plurals: list[str] = field(default_factory=list)
    hints: dict[str, list[str]] = field(default_factory=dict)
    lacks: list[str] = field(default_factory=list)
    """What it would need in order to hear every kind of emergency, answer and denial."""
    digest: str = ""
    """Of the phrases, whatever their layout and comments."""
    facts: Catalogue = field(default_factory=shipped_facts)
    bands: Mapping[str, Sequence[int]] = field(default_factory=dict)
    """For each of a profile's own numbers, where each range starts that the profile tells apart."""
    triggers: Triggers = field(default_factory=Triggers)

    @property
    def tells_places(self) -> bool:
        return "places:sure" in self.labels

    def knows(self, word: str) -> bool:
        is_listed = word in self.spellings or word in self.numbers or word in self.triggers.words
        return is_listed or self.grammar.knows(word)


@dataclass(frozen=True)
class Phrases:
    """The call's language, and the others, in which callers may still cry for help."""

    own: Lexicon
    others: tuple[Lexicon, ...]
    offered: tuple[str, ...]
    """The languages that the line speaks, the one that calls start in first."""

    @property
    def language(self) -> str:
        return self.own.language


@cache
def load_phrases(language: str, folder: Path = SHIPPED) -> Phrases:
    """With no profile, and so for the shipped facts alone."""
    every = lexicons(folder)
    if language not in every:
        raise InputError(unknown("language", language, every))
    offered = sorted(every, key=lambda code: code != shipped_facts().file.language)
    others = tuple(each for name, each in every.items() if name != language)
    return Phrases(every[language], others, tuple(offered))


def lexicons(folder: Path = SHIPPED) -> dict[str, Lexicon]:
    return {path.name: load_lexicon(path.name, path) for path in sorted(folder.iterdir()) if path.is_dir()}


@cache
def load_lexicon(language: str, folder: Path | None) -> Lexicon:
    """Any of the files may be missing, and so may the folder: the language is then understood in part."""
    lexicon = Lexicon(language, Weights(folder and folder / "weights.txt"))
    if folder and folder.parent != SHIPPED:
        lexicon.weights.check(folder / "weights.txt")
    defined, digest = lexicon.labels, hashlib.sha256()
    for path in (folder / f"{name}.yaml" for name in FILES) if folder else ():
        for section, key, value in _entries(path) if path.is_file() else ():
            defined.add(f"{section}:{key}")
            digest.update(repr((section, key, " | ".join(_lines(key, value)).split())).encode())
            if section == "plurals":
                lexicon.plurals += [end.strip() for line in _lines(key, value) for end in line.split("|")]
            elif section in _TABLES:
                _add_word(lexicon, section, key, value)
            elif section == "hints":
                _add_hints(lexicon, key, value)
            else:
                _add_phrases(_grammar_for(lexicon, path, section), section, key, value)
    needed = [f"classes:{name[1:-1]}" for name in (OPENS, CLOSES, SOFT, BARRIER)]
    needed += [f"{section}:{key}" for section in names.COMPLETE for key in names.sections()[section]]
    # These groups only tell more exactly what a wider one hears, so a language can do without them.
    defined.update(f"emergencies:{name}" for name, fact in lexicon.facts.items() if fact.since_format > 1)
    lexicon.lacks = [label for label in needed if label not in defined]
    lexicon.digest = digest.hexdigest()[:16]
    return lexicon


def _entries(path: Path) -> Iterator[tuple[str, str, object]]:
    document = read_yaml(path)
    if document.get("format") != "1":
        raise InputError("expected the line 'format: 1'", place_of(document.get("format", document)))
    for section, entries in document.items():
        _check("section", section, (*_SECTIONS, *names.sections()))
        if section == "format":
            continue
        if not isinstance(entries, Section):
            raise InputError(f"{section}: expected 'key: value' lines beneath it", place_of(section))
        for key, value in entries.items():
            yield section, key, value


def _check(kind: str, name: str, known: Collection[str]) -> None:
    if name not in known:
        raise InputError(unknown(kind, name, known), place_of(name))


def _add_word(lexicon: Lexicon, section: str, key: str, value: object) -> None:
    """A table's key is what the words after it stand for."""
    if section == "numbers" and key not in PARTS and not (key.isascii() and key.isdigit() and len(key) <= 3):
        raise InputError(f"'{key[:60]}' is not a number under 1000 or one of {PARTS}", place_of(key))
    for line in _lines(key, value):
        for word in fold(line).split("|"):
            if section == "numbers":
                lexicon.numbers[word.strip()] = key
            else:
                lexicon.spellings[word.strip()] = [] if key == "(nothing)" else fold(key).split()


def _add_hints(lexicon: Lexicon, key: str, value: object) -> None:
    _check("question", key, names.sections()["hints"])
    lexicon.hints[key] = [_hint(hint, line) for line in _lines(key, value) for hint in line.split("|")]


def _grammar_for(lexicon: Lexicon, path: Path, section: str) -> Grammar:
    is_apart = path.stem == "places"
    if section != "classes" and is_apart != (section == "places"):
        raise InputError("'places' goes in places.yaml, and other phrases do not", place_of(section))
    return lexicon.places if is_apart else lexicon.grammar


def _add_phrases(grammar: Grammar, section: str, key: str, value: object) -> None:
    if section == "days" and not _DAYS.fullmatch(key):
        raise InputError(f"expected a range of days such as '2 to 4', not '{key[:60]}'", place_of(key))
    if section in names.sections():
        _check(f"name under '{section}'", key, names.sections()[section])
    label = f"<{key}>" if section == "classes" else f"{section}:{key}"
    if label in grammar.classes:
        raise InputError(f"the class '{key}' is already defined", place_of(key))
    for line in _lines(key, value):
        try:
            grammar.add(label, line)
        except InputError as error:
            raise InputError(str(error), line.place) from error
    if section == "classes":
        grammar.classes.add(label)


def _lines(key: str, value: object) -> list[Text]:
    lines = value if isinstance(value, list) else [value]
    phrases = [line for line in lines if isinstance(line, Text) and line]
    if len(phrases) < len(lines):
        raise InputError(f"{key}: expected a phrase, or a list of phrases", place_of(key))
    return phrases


def _hint(hint: str, line: Text) -> str:
    if "," in hint or not 0 < len(hint.strip()) <= MAX_HINT_LENGTH:
        raise InputError(f"a hint has 1 to {MAX_HINT_LENGTH} characters and no comma", line.place)
    return hint.strip()
