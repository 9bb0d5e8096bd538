"""Faults in what the line says: missing, untranslated, too long, or without the emergency number."""

import re
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path

from ivr.dialog.profile import Profile
from ivr.dialog.wording import MAX_LIST_WORDS, NEWER_PROMPTS, SUFFIXES, parts_of
from ivr.files import InputError, Place, is_shipped_file
from ivr.files.yaml import key_place

# At about 150 words a minute, 45 words take 18 seconds.
MAX_OPENING_WORDS = 45
MAX_QUESTION_WORDS = 40
MAX_PROMPT_WORDS = 80


def wording_faults(profile: Profile) -> Iterator[InputError]:
    yield from _unasked(profile)
    yield from _long_opening(profile)
    yield from _lists_too_long(profile)
    for language in profile.wording:
        yield from _untranslated(profile, language)
        yield from _too_long(profile, language)
        yield from _without_emergency_number(profile, language)


def says_number(profile: Profile, language: str, prompt: str, number: str) -> bool:
    """Whether a prompt gives one of the agency's numbers, as a placeholder or written out."""
    digits = re.findall(r"\d", getattr(profile.file.agency, number))
    pattern = r"(?<!\d)" + r"[ ().,-]*".join(digits) + r"(?!\d)"
    return bool(digits and re.search(pattern, profile.wording[language].text(prompt, spoken=False)))


def _unasked(profile: Profile) -> Iterator[InputError]:
    first = profile.wording[profile.first_language].templates
    for fact in profile.questions():
        for prompt in (fact,) if fact in profile.facts.own else (fact, f"{fact}_again"):
            if prompt not in first:
                message = f"the line can ask about {fact}, but there is no prompt '{prompt}'"
                yield InputError(message, Place(str(profile.path), 1))


def _long_opening(profile: Profile) -> Iterator[InputError]:
    first = profile.wording[profile.first_language]
    parts = [(first, prompt) for prompt in ("opening", "life_threat", "how_to_answer")]
    others = [
        each for each in profile.wording.values() if each is not first and "switch_language" in each.templates
    ]
    # Only the longest offer of a language counts, or a profile with several could never pass.
    parts += [
        (each, "switch_language")
        for each in sorted(others, key=lambda each: each.length("switch_language"))[-1:]
    ]
    words = sum(len(wording.text(prompt).split()) for wording, prompt in parts)
    if words > MAX_OPENING_WORDS:
        own = [place for wording, prompt in parts if _depth(profile, place := wording.places[prompt]) == 0]
        yield InputError(
            f"the opening takes {words} words to ask about a threat to life, and the limit is "
            f"{MAX_OPENING_WORDS}; shorten the agency's name, or {', '.join(prompt for _, prompt in parts)}",
            own[0] if own else profile.document["agency"]["name"].place,
        )


def _depth(profile: Profile, place: Place | None) -> int:
    """How many files lie between the profile and this place. The shipped wording is furthest."""
    files = [str(path) for path in profile.sources]
    return files.index(place.file) if place and place.file in files else len(files)


def _untranslated(profile: Profile, language: str) -> Iterator[InputError]:
    first, other = profile.wording[profile.first_language], profile.wording[language]
    optional, named_at = _optional(profile), key_place(profile.document["languages"], language)
    for prompt, place in first.places.items():
        if prompt not in other.templates:
            if prompt not in optional:
                is_own = _depth(profile, place) < len(profile.sources)
                where = place if is_own else other.places.get("opening", named_at)
                advice = _how_to_translate(profile, prompt)
                yield InputError(
                    f"the prompt '{prompt}' has no translation under '{language}'{advice}", where
                )
        elif other is not first and _is_copy(first.templates[prompt], other.templates[prompt]):
            yield InputError(
                f"the prompt '{prompt}' is still in {first.name} under '{language}'", other.places[prompt]
            )
        elif _depth(profile, place) < _depth(profile, other.places[prompt]) and _is_inherited(
            profile, other.places[prompt]
        ):
            yield InputError(
                f"the prompt '{prompt}' is reworded in {first.name} only; add it under '{language}'", place
            )


def _how_to_translate(profile: Profile, prompt: str) -> str:
    """The keys of a choice are put together from the words of its choices."""
    if prompt in profile.wording[profile.first_language].written:
        return ""
    name = prompt.removeprefix("keys_")
    prompts = (f"{name}_{choice}" for choice in profile.facts[name].choices)
    return f"; give the words for each choice as {', '.join(prompts)}"


def _optional(profile: Profile) -> set[str]:
    """The prompts that a language can do without."""
    prompts = profile.wording[profile.first_language].templates
    return {
        *(prompt for prompt in prompts if prompt.endswith(tuple(f"_{end}" for end in SUFFIXES))),
        *(prompt for prompt in prompts if parts_of(prompt) != [prompt]),
        *(profile.facts.keys() - profile.questions()),
        *(f"{name}_{choice}" for name in profile.facts.own for choice in profile.facts[name].choices),
        *profile.lists,
        *(() if profile.lists else ("list_of_items", "list_of_questions")),
        *(() if len(profile.wording) > 2 else ("choose_language",)),
        "keys_choice",
        *NEWER_PROMPTS,
    }


def _is_inherited(profile: Profile, place: Place | None) -> bool:
    """An agency's own wording file does not count as inherited: it was written for this profile."""
    return not place or Path(place.file) in profile.sources or is_shipped_file(place)


def _is_copy(first: str, translation: str) -> bool:
    """A short prompt, such as a name or "OK", can be the same in both languages."""
    return first == translation and len(first.split()) > 4


def _too_long(profile: Profile, language: str) -> Iterator[InputError]:
    wording = profile.wording[language]
    for prompt, place in wording.places.items():
        plain, *more = parts_of(prompt)
        limit = MAX_QUESTION_WORDS if plain.removesuffix("_again") in profile.facts else MAX_PROMPT_WORDS
        limit = MAX_LIST_WORDS if more or plain in profile.lists else limit
        if (words := wording.length(prompt)) > limit:
            message = (
                f"the prompt '{prompt}' is too long for a phone: {words} words, and the limit is {limit}"
            )
            yield InputError(message, place)


def _lists_too_long(profile: Profile) -> Iterator[InputError]:
    """A call asks as many of a list's items as fit, so the list is of no use unless two do."""
    wording = profile.wording[profile.first_language]
    for name, items in profile.lists.items():
        # One that an agency's rewording has made too long is simply not used.
        if is_shipped_file(key_place(profile.document["lists"], name)):
            continue
        tries = (items, *combinations(items, 2))
        asked = (wording.list_prompts(name, each, whole=each is items) for each in tries)
        if all(wording.length(*prompts) > MAX_LIST_WORDS for prompts in asked):
            yield InputError(
                f"no two questions of the list '{name}' fit in {MAX_LIST_WORDS} words; give the list its own "
                f"wording, or give each fact a few words as '{items[0]}_item'",
                key_place(profile.document["lists"], name),
            )


def _without_emergency_number(profile: Profile, language: str) -> Iterator[InputError]:
    wording = profile.wording[language]
    for prompt, shipped in profile.wording[profile.first_language].shipped.items():
        gave_it = "{emergency_number}" in shipped and prompt in wording.templates
        if gave_it and not says_number(profile, language, prompt, "emergency_number"):
            yield InputError(f"the prompt '{prompt}' must give {{emergency_number}}", wording.places[prompt])
