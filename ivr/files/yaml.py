"""YAML in which every value is text that remembers its line.

Nothing is guessed from a value's look, so `no` stays a word and a phone number keeps its + or leading 0.
The model that a document is validated against gives the types.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, TypeVar, get_args

import yaml
from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from ivr.files.errors import InputError, Place, unknown
from ivr.files.text import read_text, straighten
from ivr.files.yaml_faults import syntax_fault

MAX_VALUES = 100_000
MAX_DEPTH = 40

_EXPECTED = {"bool_parsing": "yes or no", "int_parsing": "a whole number", "float_parsing": "a number"}
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Text(str):
    place: Place


class Items(list[Any]):
    place: Place


class Section(dict[str, Any]):
    place: Place


class Strict(BaseModel):
    """A part of a file, in which a misspelt key is a fault."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


Model = TypeVar("Model", bound=BaseModel)


def one_of(kind: str, known: tuple[str, ...]) -> BeforeValidator:
    def check(written: object) -> str:
        if (word := str(written).lower()) not in known:
            raise ValueError(unknown(kind, written, known))
        return word

    return BeforeValidator(check)


def _id(written: str) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,39}", written.lower()):
        raise ValueError(
            f"'{written[:60]}' cannot be an id; use up to 40 letters, digits and _, like recent_fall"
        )
    return written.lower()


Id = Annotated[str, AfterValidator(_id)]
Words = Annotated[str, Field(min_length=1), AfterValidator(lambda text: " ".join(text.split()))]


def place_of(value: object) -> Place | None:
    return getattr(value, "place", None)


def key_place(section: Section, key: str) -> Place | None:
    return place_of(next(each for each in section if each == key))


def read_yaml(path: Path) -> Section:
    """The file as Section, Items and Text values. Keys are lower-cased; an empty value is empty text."""
    text = read_text(path)
    for number, line in enumerate(text.split("\n"), 1):
        if re.match(r"[ -]*\t\s*[^\s#]", line):
            raise InputError("this line is indented with a tab; use spaces", Place(str(path), number))
    text = re.sub(r"(?m)^[ \t]+(?=#|$)", "", text)
    try:
        document = _parse(straighten(text), str(path))
    except InputError:
        # Curly quotes inside a quoted value are part of the value, and must not end it.
        document = _parse(text, str(path))
    if not isinstance(document, Section):
        raise InputError("expected lines of the form 'key: value'", Place(str(path), 1))
    return document


def _parse(text: str, file: str) -> object:
    try:
        events = yaml.parse(text, Loader=_Loader)
        builder = _Builder(events, file, text.split("\n"))
        documents = [builder.build(event, 0) for event in events if isinstance(event, yaml.NodeEvent)]
    except yaml.MarkedYAMLError as error:
        raise syntax_fault(error, file, text.split("\n")) from error
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        raise InputError("this line holds a control character; retype it", Place(file, line)) from error
    if len(documents) > 1:
        raise InputError("a second document starts here; remove the '---'", place_of(documents[1]))
    return documents[0] if documents else None


class _Builder:
    """Builds from the parser's events, so that a file too deep or too large is refused before it is built."""

    def __init__(self, events: Iterator[Any], file: str, lines: list[str]) -> None:
        self.events = events
        self.lines = lines
        self.file = file
        self.anchors: dict[str, tuple[object, int]] = {}
        self.count = 0

    def build(self, event: Any, depth: int) -> object:
        place = Place(self.file, event.start_mark.line + 1)
        if depth > MAX_DEPTH:
            raise InputError(f"nested more than {MAX_DEPTH} levels deep", place)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(f"the alias *{event.anchor} is not defined above", place)
            aliased, size = self.anchors[str(event.anchor)]
            self._add(size, place)
            return aliased
        before = self.count
        self._add(1, place)
        value: Text | Items | Section
        if isinstance(event, yaml.ScalarEvent):
            self._check_not_cut(event, place)
            value = Text(straighten(event.value).strip())
        elif isinstance(event, yaml.SequenceStartEvent):
            value = Items(self._children(depth))
        else:
            value = self._section(depth)
        value.place = place
        if event.anchor:
            self.anchors[event.anchor] = (value, self.count - before)
        return value

    def _check_not_cut(self, event: Any, place: Place) -> None:
        """YAML takes the end of `tag: #COVID` or `name: Station #5` for a comment."""
        end = event.end_mark
        if event.style or end.line >= len(self.lines):
            return
        if re.compile(r" +#\d" if event.value else r" +#\w").match(self.lines[end.line], end.column):
            raise InputError("put quotes around text that has a #, or a space after a comment's #", place)

    def _add(self, size: int, place: Place) -> None:
        self.count += size
        if self.count > MAX_VALUES:
            raise InputError(f"more than {MAX_VALUES:,} values once aliases are expanded", place)

    def _children(self, depth: int) -> Iterator[object]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield self.build(event, depth + 1)

    def _section(self, depth: int) -> Section:
        section = Section()
        children = self._children(depth)
        for written in children:
            if not isinstance(written, Text):
                raise InputError("put quotes around text that starts with a brace", place_of(written))
            key = Text(written.lower())
            key.place = written.place
            if key in section:
                first = key_place(section, key)
                raise InputError(f"duplicate key '{key}': it is also at {first}", key.place)
            section[key] = next(children)
        return section


def validate(model: type[Model], document: Section) -> Model:
    """Check a document against its model, and report the first fault at its line."""
    try:
        return model.model_validate(document)
    except ValidationError as error:
        # A misspelt key also shows as a missing one; the misspelling is the cause.
        fault = min(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
        place, name = _locate(document, fault["loc"])
        if fault["type"] == "extra_forbidden":
            message = unknown("key", fault["loc"][-1], _keys_at(model, fault["loc"][:-1]))
        elif fault["type"] == "missing" or (fault["type"], fault["input"]) == ("string_too_short", ""):
            message = f"the key '{fault['loc'][-1]}' is missing or has no value"
        elif fault["type"] in ("model_type", "dict_type"):
            message = f"{name}: expected 'key: value' lines beneath it"
        elif fault["type"] in _EXPECTED:
            message = f"{name}: expected {_EXPECTED[fault['type']]}, not '{str(fault['input'])[:60]}'"
        else:
            why = fault["msg"].removeprefix("Value error, ").replace("Input should be", "this must be")
            message = f"{name}: {why}"
        raise InputError(message, place) from error


def _locate(document: Section, path: tuple[int | str, ...]) -> tuple[Place | None, str]:
    value: Any = document
    place, name = place_of(document), "the file"
    for step in path:
        if isinstance(value, dict) and step in value:
            place, name = place_of(next(key for key in value if key == step)) or place, str(step)
            value = value[step]
        elif isinstance(value, list) and isinstance(step, int):
            value = value[step]
            place = place_of(value) or place
    return place, name


def _keys_at(model: type[BaseModel], path: tuple[int | str, ...]) -> list[str]:
    for step in path:
        if field := model.model_fields.get(str(step)):
            model = _model_in(field.annotation) or model
    return [field.alias or name for name, field in model.model_fields.items()]


def _model_in(annotation: object) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
