"""What is probably a slip in a profile, but may be meant. None of it stops the server."""

import re
from collections.abc import Iterator

from ivr.dialog.documents import (
    ADDED_BEFORE,
    find_profile,
    merge_chain,
    read_chain,
    read_versioned,
    shipped_profiles,
)
from ivr.dialog.languages import in_release_1
from ivr.dialog.loading import TABLES
from ivr.dialog.own_prompts import entries
from ivr.dialog.profile import Profile
from ivr.dialog.values import is_none
from ivr.dialog.wording import NEWER_PROMPTS, parts_of
from ivr.files import DIALOGS, InputError
from ivr.files.errors import unknown
from ivr.files.yaml import Section, key_place, place_of
from ivr.language import understand
from ivr.language.words import fold


def is_shipped(profile: Profile) -> bool:
    return profile.path.resolve().is_relative_to(DIALOGS)


def is_fictional(number: str) -> bool:
    """555-0100 to 555-0199 in North America, and Ofcom's ranges for drama."""
    drama = r"^(44|0)(7700900|1632960|2079460|8081570|3069990)\d{3}$"
    return bool(re.search(rf"^1?(\d{{3}})?55501\d\d$|{drama}", re.sub(r"\D", "", number)))


def cautions(profile: Profile) -> list[InputError]:
    """A shipped profile gets no warnings, because its sample names and numbers are meant."""
    if is_shipped(profile):
        return []
    return [*samples(profile), *wording_cautions(profile), *_trigger_words(profile), *_merging(profile)]


def samples(profile: Profile) -> Iterator[InputError]:
    agency, found = profile.file.agency, {}
    if is_fictional(agency.advice_line):
        found["advice_line"] = f"callers are told to ring {agency.advice_line}, which is a sample"
    if is_fictional(agency.office_number):
        found["office_number"] = (
            f"callers with a bill are told to ring {agency.office_number}, which is a sample"
        )
    if agency.name.startswith("Sample "):
        found["name"] = f"callers hear the sample name {agency.name}"
    for key, what in found.items():
        place = place_of(profile.document["agency"][key])
        if is_shipped(profile):
            yield InputError(f"{what}; set agency.{key} in a profile of your own (`ivr profile new`)")
        elif place and place.file == str(profile.path):
            yield InputError(f"{what}; replace it with your own", place)
        else:
            yield InputError(f"{what}; set agency.{key} in {profile.path}")


def wording_cautions(profile: Profile) -> Iterator[InputError]:
    yield from _left_behind(profile)
    yield from _hidden(profile)
    for language, wording in profile.wording.items():
        zeros = [word for word, number in profile.phrases[language].own.numbers.items() if number == "0"]
        opening = (
            re.findall(r"\w+", fold(wording.text("opening"))) if "opening" in wording.templates else ["0"]
        )
        if not {"0", *zeros} & set(opening):
            message = "the opening no longer says that 0 reaches a person"
            yield InputError(message, wording.places["opening"])
        if lacking := [prompt for prompt in NEWER_PROMPTS if prompt not in wording.templates]:
            first = profile.wording[profile.first_language].name
            message = f"callers who speak {wording.name} hear these in {first}: {', '.join(lacking)}"
            yield InputError(message, key_place(profile.document["languages"], language))
        if language != profile.first_language and "9" not in wording.templates.get("switch_language", "9"):
            message = (
                f"switch_language should tell callers to press 9, which is how they reach {wording.name}"
            )
            yield InputError(message, wording.places["switch_language"])


def _trigger_words(profile: Profile) -> Iterator[InputError]:
    for name, fact in profile.file.facts.items():
        if not fact.asked and not any(name in triggers for triggers in profile.file.phrases.values()):
            message = f"the fact '{name}' is never asked and has no trigger words, so no caller can state it"
            yield InputError(message, key_place(profile.document["facts"], name))
    for language in (each for each in profile.file.phrases if each in profile.phrases):
        for name, words in profile.file.phrases[language].items():
            # A longer phrase may well hold a "not", as "not eating" does.
            single = [word for word in words if " " not in word] if isinstance(words, list) else []
            for word in single:
                if understand(profile.phrases[language], "offer_text", word).answer:
                    message = f"'{word}' is an answer to any question, so it would state {name} by mistake"
                    yield InputError(message, key_place(profile.document["phrases"][language], name))


def _merging(profile: Profile) -> Iterator[InputError]:
    """Lines that do more, or less, to what is inherited than their author may think."""
    own, inherited = _own_and_inherited(profile)
    for key in ("languages", "facts", "lists"):
        for name, value in own[key].items() if isinstance(own.get(key), Section) else ():
            if is_none(value) and inherited and name not in entries(inherited, key):
                message = unknown(key.removesuffix("s"), name, entries(inherited, key))
                yield InputError(f"this turns nothing off: {message}", place_of(name))
    for key in (key for keys in TABLES.values() for key in keys if key not in ADDED_BEFORE):
        before, after = (_rule_names(each.get(key)) for each in (inherited, own))
        if profile.file.format > 1 and before and after and not before & after:
            message = f"'{key}' replaces every inherited row; to add a rule, put it under 'adjustments'"
            yield InputError(message, key_place(own, key))


def _rule_names(rows: object) -> set[str]:
    return (
        {str(row.get("rule")) for row in rows if isinstance(row, dict)} if isinstance(rows, list) else set()
    )


def _own_and_inherited(profile: Profile) -> tuple[Section, Section]:
    chain = read_chain(profile.path)
    own = chain.pop(profile.path)
    return own, merge_chain(chain) if chain else Section()


def _left_behind(profile: Profile) -> Iterator[InputError]:
    """A prompt that was reworded in the first language, while the file still has its old translation."""
    inherited, first = entries(_own_and_inherited(profile)[1], "wording"), profile.first_language

    def is_changed(language: str, prompt: str) -> bool:
        wording = profile.wording[language]
        before = inherited.get(language, {}).get(prompt, wording.shipped.get(prompt))
        ours = (before, in_release_1(language).get(prompt, before))
        return all(wording.templates.get(prompt, "").split() != (text or "").split() for text in ours)

    for language, wording in profile.wording.items():
        for prompt in wording.written:
            place = wording.places[prompt]
            is_repeated = place and place.file == str(profile.path) and not is_changed(language, prompt)
            if is_repeated and is_changed(first, prompt):
                message = f"'{prompt}' was changed in {profile.wording[first].name} but not here"
                yield InputError(f"{message}, under '{language}'; see that both still say the same", place)


def _hidden(profile: Profile) -> Iterator[InputError]:
    """A question reworded in an export, which also holds the shipped forms that are said in place of it."""
    samples = [entries(read_versioned(find_profile(name)), "wording") for name in shipped_profiles()]
    for language, wording in profile.wording.items():
        ours = (wording.shipped, in_release_1(language), *(each.get(language, {}) for each in samples))
        as_shipped = {
            prompt
            for prompt, text in wording.written.items()
            for shipped in ours
            if text.split() == shipped.get(prompt, "").split()
        }
        hiding: dict[str, list[str]] = {}
        for form in (each for each in wording.written if each in as_shipped):
            for question in (part.removesuffix("_item") for part in parts_of(form)):
                if question in wording.written and question not in as_shipped:
                    hiding.setdefault(question, []).append(form)
        for question, forms in hiding.items():
            message = f"'{question}' is reworded, but callers can hear these in its place: {', '.join(forms)}"
            yield InputError(f"{message}; reword them or delete them", wording.places[question])
