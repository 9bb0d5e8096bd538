"""A whole call as a YAML file: how it is set up, each question with its answer, and how it should end."""

import json
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from pydantic import BeforeValidator, Field

from ivr.call.questions import CHOOSE_LANGUAGE, QUESTIONS
from ivr.dialog import DEFAULT_PROFILE, Profile, shipped_profiles
from ivr.dialog.documents import find_profile
from ivr.files import InputError, Place
from ivr.files.errors import unknown
from ivr.files.yaml import Section, Strict, place_of, read_yaml, validate
from ivr.simulator.handset import NOBODY
from ivr.simulator.line import PHONES, load_line_profile
from ivr.simulator.moves import Move, read_move
from ivr.simulator.saving import save_text
from ivr.simulator.twilio.options import AUTOMATIC, Behaviour
from ivr.triage.outcome import DISPOSITIONS, ROUTES, SCREENS, URGENCIES

PROFESSIONAL_LINES = ("agency", "hospital")
OTHERS = "others"
NONE = "none"
MAX_TURNS = 500
# Format 2 is played turn by turn. Format 1 has the same keys, and its answers are matched by id.
FORMAT = 2


def _one_of(kind: str, choices: Collection[str]) -> BeforeValidator:
    def check(value: object) -> str:
        if str(value).lower() not in choices:
            raise ValueError(unknown(kind, value, choices))
        return str(value).lower()

    return BeforeValidator(check)


class Setup(Strict):
    profile: str = DEFAULT_PROFILE
    level: Annotated[int, Field(ge=0)] = 1
    line: Annotated[str | None, _one_of("line", PROFESSIONAL_LINES)] = None
    hidden: bool = False
    queue: bool = False
    time: datetime | None = None
    phones: dict[
        Annotated[str, _one_of("phone", (*PHONES, OTHERS))],
        Annotated[Behaviour, _one_of("behaviour", AUTOMATIC)],
    ] = {}

    @property
    def start(self) -> float | None:
        return self.time.replace(tzinfo=self.time.tzinfo or UTC).timestamp() if self.time else None


class Expected(Strict):
    """Only what is given is checked."""

    route: Annotated[str | None, _one_of("route", (*ROUTES, NONE))] = None
    urgency: Annotated[str | None, _one_of("urgency", (*URGENCIES, NONE))] = None
    disposition: Annotated[str | None, _one_of("disposition", (*DISPOSITIONS, NONE))] = None
    code: str | None = None
    screen: Annotated[str | None, _one_of("screen", (*SCREENS, NONE))] = None
    priority: str | None = None
    units: str | None = None
    fire: bool | None = None
    rung: list[Annotated[str, _one_of("phone", PHONES)]] | None = None
    joined: Annotated[str | None, _one_of("phone", (*PHONES, NOBODY))] = None
    callback_due: bool | None = None
    language: str | None = None
    facts: dict[str, str] = {}


class _File(Setup):
    format: str
    about: str = ""
    turns: Annotated[list[object], Field(max_length=MAX_TURNS)]
    otherwise: str | None = None
    outcome: Expected


class WrittenTurn(NamedTuple):
    question: str
    move: Move
    place: Place | None = None


class Check(NamedTuple):
    """`name` is a field of the outcome, or a fact."""

    name: str
    value: object
    place: Place | None
    is_fact: bool = False


@dataclass(frozen=True)
class Conversation:
    path: Path
    format: int
    setup: Setup
    profile: Profile
    turns: list[WrittenTurn]
    otherwise: Move | None
    checks: list[Check]
    # Where each top-level key is.
    places: Mapping[str, Place | None]


@contextmanager
def blaming(place: Place | None) -> Iterator[None]:
    """Give a place to any fault that has none."""
    try:
        yield
    except InputError as error:
        if error.place:
            raise
        raise InputError(str(error), place) from error


def read_conversation(path: Path) -> Conversation:
    document = read_yaml(path)
    if _is_profile(document):
        raise InputError("this is a profile, not a conversation; `ivr check` checks it", Place(str(path)))
    version = _format(document)
    file = validate(_File, document)
    places = {key: place_of(key) for key in document}
    with blaming(places.get("profile")):
        profile = load_line_profile(find_profile(file.profile, path.parent))
    questions = dict.fromkeys([*profile.facts, *profile.lists, *QUESTIONS, CHOOSE_LANGUAGE])
    turns = [_turn(written, questions) for written in document["turns"]]
    if not (checks := _checks(file.outcome, document["outcome"], profile)):
        raise InputError(
            "outcome: give at least one thing to check, such as 'route: self_care'", places["outcome"]
        )
    otherwise = _move(file.otherwise, places["otherwise"]) if file.otherwise is not None else None
    return Conversation(path, version, file, profile, turns, otherwise, checks, places)


def _format(document: Section) -> int:
    if "format" not in document:
        message = f"the key 'format' is missing; start the file with 'format: {FORMAT}'"
        raise InputError(message, document.place)
    if (written := document["format"]) not in ("1", str(FORMAT)):
        raise InputError(f"this release reads formats 1 and {FORMAT}, not '{written}'", place_of(written))
    return int(written)


def _is_profile(document: Section) -> bool:
    return bool(document.keys() & {"extends", "levels"}) and not document.keys() & {"turns", "outcome"}


def _turn(written: object, questions: Collection[str]) -> WrittenTurn:
    if not (isinstance(written, Section) and [isinstance(each, str) for each in written.values()] == [True]):
        message = "a turn is '- question: answer'; start each with a dash, and put a space after the colon"
        raise InputError(message, place_of(written))
    [(question, answer)] = written.items()
    if question not in questions:
        raise InputError(unknown("question", question, questions), written.place)
    return WrittenTurn(question, _move(answer, written.place), written.place)


def _move(answer: str, place: Place | None) -> Move:
    if not answer:
        raise InputError(
            "the answer is missing; write /silence for none, or '#' in quotes for that key", place
        )
    with blaming(place):
        return read_move(answer)


def _checks(expected: Expected, written: Section, profile: Profile) -> list[Check]:
    if expected.language is not None and expected.language.lower() not in (*profile.wording, NONE):
        raise InputError(
            unknown("language", expected.language, profile.wording), place_of(written["language"])
        )
    checks = [Check(key, getattr(expected, key), place_of(key)) for key in written if key != "facts"]
    for fact, value in written.get("facts", {}).items():
        with blaming(place_of(fact)):
            checks.append(Check(fact, profile.facts.clean_value(fact, value), place_of(fact), is_fact=True))
    return checks


def find_conversations(paths: Iterable[Path]) -> list[Path]:
    found: list[Path] = []
    for path in paths:
        inside = sorted(filter(_may_be_conversation, path.rglob("*")))
        if path.is_dir() and not inside:
            raise InputError("this folder holds no .yaml conversation files", Place(str(path)))
        found += inside if path.is_dir() else [path]
    return found


def _may_be_conversation(path: Path) -> bool:
    """A folder may hold the profile that its tests use. A broken file stays in, so that it fails."""
    try:
        return path.suffix.lower() in (".yaml", ".yml") and not _is_profile(read_yaml(path))
    except InputError:
        return True


def plain(value: object) -> str:
    """A value as a conversation file spells it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return f"[{', '.join(value)}]"
    return NONE if value is None else str(value)


def write_conversation(
    path: Path, setup: Setup, turns: Iterable[WrittenTurn], result: Mapping[str, Any]
) -> None:
    chosen = {"profile": setup.profile, "level": setup.level}
    chosen |= setup.model_dump(exclude_defaults=True, exclude={"phones"})
    if setup.profile.lower() not in shipped_profiles():
        chosen["profile"] = _relative_to(path.parent, Path(setup.profile))
    lines = [f"format: {FORMAT}", *_pairs(chosen.items())]
    lines += ["phones:", *_pairs(setup.phones.items(), "  ")] if setup.phones else []
    moves = [(turn.question, _rooted(turn.move, path.parent)) for turn in turns]
    lines += ["turns:", *_pairs(moves, "  - ")] if moves else ["turns: []"]
    known = [(name, result[name]) for name in Expected.model_fields if result.get(name) not in (None, [])]
    lines += ["outcome:", *_pairs([pair for pair in known if pair[0] != "facts"], "  ")]
    save_text(path, "\n".join(lines) + "\n")


def _relative_to(folder: Path, path: Path) -> str:
    with suppress(ValueError):
        return path.resolve().relative_to(folder.resolve()).as_posix()
    return str(path.resolve())


def _rooted(move: Move, folder: Path) -> Move:
    return Move("file", _relative_to(folder, Path(move.text).expanduser())) if move.kind == "file" else move


def _pairs(pairs: Iterable[tuple[str, object]], indent: str = "") -> list[str]:
    return [f"{indent}{key}: {_scalar(value)}" for key, value in pairs]


def _scalar(value: object) -> str:
    text = plain(value)
    is_plain = isinstance(value, list) or re.fullmatch(r"[\w/](?:[\w/.,'?!+*-]|(?<! )#| )*", text)
    return text if is_plain else json.dumps(text, ensure_ascii=False)
