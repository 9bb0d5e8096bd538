"""An agency's procedure, ready to run."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import NamedTuple
from zoneinfo import ZoneInfo

from ivr.dialog import languages, signature
from ivr.dialog.schema import ProfileFile
from ivr.dialog.when import FLAG
from ivr.dialog.wording import Prompt, Wording, fill
from ivr.files.errors import InputError, Place
from ivr.files.yaml import Section
from ivr.language import Phrases
from ivr.triage.catalogue import Catalogue
from ivr.triage.conditions import STATED, Condition, Scene, atoms, undecided
from ivr.triage.facts import UNSURE, YES, Facts
from ivr.triage.lists import Lists
from ivr.triage.outcome import EMERGENCY, UNKNOWN, Outcome, may_end_alone
from ivr.triage.rules import Rules
from ivr.triage.tables import fact_atoms
from ivr.triage.variables import Variables

TEXT_VALUES = ("nature", "address", "screen", "code", "response", "tag")


class Script(NamedTuple):
    when: Condition
    say: tuple[str, ...]
    while_waiting: tuple[str, ...]
    place: Place | None = None


class Note(NamedTuple):
    when: Condition
    text: str
    to: str = "crew"


@dataclass(frozen=True, eq=False)
class Profile:
    path: Path
    sources: tuple[Path, ...]
    """This file, then each that it extends."""
    document: Section
    """The merged files as written, with the line of each value."""
    file: ProfileFile
    rules: Rules
    lists: Lists
    wording: Mapping[str, Wording]
    scripts: tuple[Script, ...]
    notes: tuple[Note, ...]
    radio: tuple[Note, ...]

    @property
    def name(self) -> str:
        return self.file.name

    @property
    def facts(self) -> Catalogue:
        return self.rules.facts

    @property
    def first_language(self) -> str:
        """Calls start in it, and staff are briefed in it."""
        return self.facts.file.language

    @cached_property
    def phrases(self) -> Mapping[str, Phrases]:
        """What each language understands. It is slow to read, and deciding does without it."""
        conditions = [*self.rules.conditions, *(row.when for row in self._rows_that_ask)]
        variables = Variables(self.facts, fact_atoms(conditions), ())
        return languages.load_phrases(self.file, self.document, variables, self.wording)

    @cached_property
    def digests(self) -> dict[str, str]:
        return signature.parts(self.facts, self.phrases[self.first_language])

    @cached_property
    def hash(self) -> str:
        """Of everything that the line hears, decides or says, however the files are laid out."""
        return signature.content_hash(self.file, self.wording, self.digests)

    @property
    def levels(self) -> list[int]:
        return sorted(self.file.levels)

    def level(self, written: object) -> int:
        """Check a level that came from outside."""
        digit = str(written).strip().removesuffix(".0")
        if len(digit) == 1 and digit.isdecimal() and int(digit) in self.file.levels:
            return int(digit)
        known = ", ".join(map(str, self.levels))
        raise InputError(f"level must be one of {known} in {self.name}, not '{str(written)[:60]}'")

    def questions(self) -> list[str]:
        """Every fact that a call can ask about, at any level."""
        deciding = self.rules.questions(*self.levels)
        noted = (
            atom.name for row in self._rows_that_ask for atom in atoms(row.when) if atom.name in self.facts
        )
        return list(dict.fromkeys([*deciding, *noted]))

    @cached_property
    def _rows_that_ask(self) -> list[Script | Note]:
        """The scripts and notes that name one of the profile's own facts. The line asks what they need."""
        rows: list[Script | Note] = [*self.scripts, *self.notes, *self.radio]
        return [row for row in rows if any(atom.name in self.facts.own for atom in atoms(row.when))]

    def further_question(self, facts: Facts, level: int) -> str | None:
        """Once the rules have no more to ask: what a script or a note for staff still depends on."""
        if not self._rows_that_ask or (outcome := self.rules.decide(facts, level)).urgency == EMERGENCY:
            return None
        scene = self.scene(facts, outcome)
        rows = (row for row in self._rows_that_ask if isinstance(row, Script) or not may_end_alone(outcome))
        unasked = self.facts.keys() - scene.keys()
        doubted = self._doubt_as_yes(scene)
        return next((fact for row in rows for fact in undecided(row.when, doubted, unasked)), None)

    def _doubt_as_yes(self, scene: Scene) -> Scene:
        return {**scene, **{name: YES for name in self.facts.yes_no if scene.get(name) == UNSURE}}

    def offered(self, language: str) -> str:
        """The profile may have changed since a caller chose this language."""
        return language if language in self.wording else self.first_language

    def language_for(self, prompt: str, language: str) -> str:
        """A prompt that a language lacks is said in the first."""
        return language if prompt in self.wording[language].templates else self.first_language

    def prompts(self, language: str) -> list[Prompt]:
        return list(self.wording[language].prompts())

    def signing_status(self) -> str:
        if not (signed := self.file.signed):
            return "unsigned"
        status = f"signed by {signed.by} on {signed.on}"
        return (
            status if signed.hash == self.hash else f"changed since {status}: {self._changed_since_signed()}"
        )

    def signing_problem(self) -> str | None:
        if not self.file.signed:
            return f"The profile {self.name} is unsigned: a medical director must review and sign it."
        if self.file.signed.hash != self.hash:
            since = f"since {self.file.signed.by} signed it"
            return f"The profile {self.name} has changed {since}: {self._changed_since_signed()}."
        return None

    def _changed_since_signed(self) -> str:
        return signature.changed_since_signed(self.file, self.wording, self.digests)

    def telehealth_is_open(self, now: float) -> bool:
        agency = self.file.agency
        local = datetime.fromtimestamp(now, ZoneInfo(agency.time_zone))
        return not agency.telehealth_hours or any(hours.include(local) for hours in agency.telehealth_hours)

    def scene(self, facts: Facts, outcome: Outcome, flags: Iterable[str] = ()) -> Scene:
        """What scripts and notes depend on. Here a fact counts only when it is known to be so."""
        known = self.facts.with_implied(facts)
        code = next((code for code, label in self.rules.labels.items() if label == outcome.code), None)
        return {
            **known,
            **{STATED + fact: value for fact, value in known.items()},
            **{FLAG + flag: YES for flag in self._flags(known, set(flags))},
            **vars(outcome),
            "code": code,
        }

    def _flags(self, facts: Facts, flags: set[str]) -> set[str]:
        # A yes to the question brings the crisis line as the words would, but never in place of compressions.
        if facts.get("self_harm") in (YES, UNSURE) and "not_breathing" not in flags:
            flags.add("suicide")
        return flags if self.file.agency.office_number else flags | {"no_office_number"}

    def script(self, scene: Scene) -> tuple[str, ...]:
        """What the caller is told when the outcome is known."""
        return next((row.say for row in self.scripts if row.say and row.when.holds(scene)), ())

    def waiting_script(self, scene: Scene) -> tuple[str, ...]:
        rows = (row for row in self.scripts if row.while_waiting)
        return next((row.while_waiting for row in rows if row.when.holds(scene)), ())

    def notes_for(self, scene: Scene, values: Mapping[str, str]) -> list[Note]:
        # A warning that rests on the agency's own questions is given when their answers are in doubt, too.
        doubted = self._doubt_as_yes(scene)
        fitting = (
            note
            for note in self.notes
            if note.when.holds(scene) or (note in self._rows_that_ask and note.when.holds(doubted))
        )
        return [note._replace(text=text) for note in fitting if (text := fill(note.text, values))]

    def radio_line(self, scene: Scene, values: Mapping[str, str]) -> str:
        return ", ".join(
            filter(None, (fill(part.text, values) for part in self.radio if part.when.holds(scene)))
        )

    def text_values(self, facts: Facts, outcome: Outcome, level: int, address: str | None) -> dict[str, str]:
        """The placeholders of notes and the radio line."""
        # A hospital discharge's category is not one of the profile's codes, and takes no suffix.
        is_coded = level in self.file.levels and outcome.code in self.rules.labels.values()
        suffix = self.file.levels[level].suffix if is_coded else ""
        response = f"priority {outcome.priority} {outcome.units or ''}{' with fire' if outcome.fire else ''}"
        screen = outcome.screen or UNKNOWN
        return {
            "nature": self.file.natures.get(str(facts.get("complaint")), "Unknown problem"),
            "address": address or "address not yet known",
            "screen": self.file.screen.words.get(screen, f"Screen {screen}"),
            "code": outcome.code + suffix if outcome.code else "",
            "response": "" if outcome.priority is None else response.strip(),
            "tag": self.file.settings.tag,
        }
