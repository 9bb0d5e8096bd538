"""What the line says in one language."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from ivr.dialog.schema import ProfileFile
from ivr.files.errors import InputError, Place, unknown
from ivr.language.names import AND
from ivr.triage.catalogue import shipped_facts

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
NUMBERS = ("emergency_number", "advice_line", "crisis_line", "office_number")
# Filled in during a call, so a prompt that has one cannot be recorded.
CALL_VALUES = {
    "confirm_age": ("age",),
    "confirm_age_again": ("age",),
    "keys_choice": ("choice", "key"),
    "choose_language": ("key",),
    "number_in_line": ("place",),
    "understood": ("symptoms",),
}
# The prompts of a long wait. A language that lacks one has it said in the first, and gets a warning.
NEWER_PROMPTS = (
    *("number_in_line", "next_in_line", "keep_place", "ask_worse", "dial_if_you_can", "compressions"),
    *("calling_back", "calling_back_again"),
)
MAX_LIST_WORDS = 25
# A fact's id with one of these after it is the id of another of its prompts.
SUFFIXES = ("again", "item", "explained", "noted")


class Prompt(NamedTuple):
    id: str
    caller: str
    text: str


def fill(text: str, values: Mapping[str, str]) -> str:
    """Replace each {name} that has a value. {Name} starts with a capital."""

    def value(match: re.Match[str]) -> str:
        found = values.get(match[1].lower())
        if found is None:
            return match[0]
        return found[:1].upper() + found[1:] if match[1][:1].isupper() else found

    return PLACEHOLDER.sub(value, text)


def check_placeholders(text: str, known: tuple[str, ...], place: Place | None) -> None:
    for name in PLACEHOLDER.findall(text):
        if name.lower() not in known:
            raise InputError(unknown("placeholder", name, known), place)
    if set("{}") & set(PLACEHOLDER.sub("", text)):
        raise InputError("a brace is not closed; write a placeholder like {agency}", place)


def parts_of(prompt: str) -> list[str]:
    """The plain prompt behind a wording for some ages, or the facts of a list."""
    for ending in shipped_facts().file.age_wordings:
        prompt = prompt.removesuffix(f"_{ending}")
    return prompt.split(AND)


def digit_by_digit(number: str) -> str:
    """Voices read an unspaced run of digits as one large number."""
    return ", ".join(" ".join(group) for group in re.findall(r"\d+", number))


class Source(NamedTuple):
    """What the files say for one language."""

    name: str
    words: dict[str, dict[str, str]]
    shipped: Mapping[str, str]
    """The prompts of its first wording file, which is the agency's if the language is not shipped."""
    written: Mapping[str, str]
    """Every prompt that some file has, the shipped ones included."""
    generated: Mapping[str, str]
    places: Mapping[str, Place | None]
    former: Mapping[str, str]
    """Release 1's words for the shipped prompts that have been reworded since."""


class Wording:
    def __init__(self, source: Source, profile: ProfileFile, language: str) -> None:
        self.name, self.words, self.shipped, self.written, generated, self.places, self._former = source
        self.templates = {**self.written, **generated}
        self.voice = profile.languages[language].voice
        self.locale = profile.languages[language].locale
        self._agency = profile.agency
        self._values = {
            "agency": profile.agency.name,
            "callback_hours": str(profile.callbacks.see_today_hours),
        }
        self.text = cache(self._text)
        names = (*self._values, *NUMBERS, *(self.words["self"].keys() & self.words["other"].keys()))
        for prompt, template in self.templates.items():
            check_placeholders(template, (*names, *CALL_VALUES.get(prompt, ())), self.places[prompt])

    def _text(self, prompt: str, caller: str = "self", spoken: bool = True) -> str:
        """A prompt for a caller who is the patient (`self`) or not (`other`); not `spoken`, for a text."""
        return self._filled(self.templates[prompt], caller, spoken)

    def _filled(self, template: str, caller: str, spoken: bool = True) -> str:
        numbers = {name: getattr(self._agency, name) for name in NUMBERS}
        if spoken:
            numbers = {name: digit_by_digit(number) for name, number in numbers.items()}
        words = self.words["self" if caller == "self" else "other"]
        return " ".join(fill(template, {**self._values, **numbers, **words}).split())

    def length(self, *prompts: str) -> int:
        """In words, for whichever caller hears more."""
        return max(sum(len(self.text(each, who, False).split()) for each in prompts) for who in self.words)

    def for_age(self, prompt: str, endings: Sequence[str]) -> str:
        return next((each for end in endings if (each := f"{prompt}_{end}") in self.templates), prompt)

    def list_prompts(self, name: str, items: Sequence[str], *, whole: bool) -> list[str]:
        """A list's own wording names every item. So does one under the very facts that are being asked."""
        if whole and name in self.templates:
            return [name]
        if (joined := AND.join(items)) in self.templates:
            return [joined]
        if all(f"{item}_item" in self.templates for item in items):
            return ["list_of_items", *(f"{item}_item" for item in items)]
        return ["list_of_questions", *items]

    def prompts(self) -> Iterator[Prompt]:
        """Each different thing that can be said, except those that hold a value from the call."""
        for prompt in self.templates:
            if prompt not in CALL_VALUES:
                yield Prompt(prompt, "self", self.text(prompt))
                if self.text(prompt, "other") != self.text(prompt):
                    yield Prompt(prompt, "other", self.text(prompt, "other"))

    def former_prompts(self) -> Iterator[Prompt]:
        for prompt, template in self._former.items():
            yield from (Prompt(prompt, caller, self._filled(template, caller)) for caller in self.words)
