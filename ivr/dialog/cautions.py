"""What is probably a slip in a profile, but may be meant. None of it stops the server."""

import re
from collections.abc import Iterator

from ivr.dialog.documents import merge_chain, read_chain
from ivr.dialog.profile import Profile
from ivr.files import DIALOGS, InputError
from ivr.files.yaml import place_of
from ivr.language.words import fold


def is_shipped(profile: Profile) -> bool:
    return profile.path.resolve().is_relative_to(DIALOGS)


def is_fictional(number: str) -> bool:
    """555-0100 to 555-0199 in North America, and Ofcom's ranges for drama."""
    drama = r"^(44|0)(7700900|1632960|2079460|8081570|3069990)\d{3}$"
    return bool(re.search(rf"^1?(\d{{3}})?55501\d\d$|{drama}", re.sub(r"\D", "", number)))


def cautions(profile: Profile) -> list[InputError]:
    """A shipped profile is meant to be a sample, and so has none."""
    return [] if is_shipped(profile) else [*samples(profile), *wording_cautions(profile)]


def samples(profile: Profile) -> Iterator[InputError]:
    agency, found = profile.file.agency, {}
    if is_fictional(agency.advice_line):
        found["advice_line"] = f"callers are told to ring {agency.advice_line}, which is a sample"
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
    for language, wording in profile.wording.items():
        zeros = [word for word, number in profile.phrases[language].own.numbers.items() if number == "0"]
        opening = (
            re.findall(r"\w+", fold(wording.text("opening"))) if "opening" in wording.templates else ["0"]
        )
        if not {"0", *zeros} & set(opening):
            message = "the opening no longer says that 0 reaches a person"
            yield InputError(message, wording.places["opening"])


def _left_behind(profile: Profile) -> Iterator[InputError]:
    """A new or exported file repeats the translations, so the check for a missing one cannot see this."""
    bases = dict(list(read_chain(profile.path).items())[1:])
    inherited, first = merge_chain(bases).get("wording", {}) if bases else {}, profile.first_language

    def is_changed(language: str, prompt: str) -> bool:
        wording = profile.wording[language]
        before = inherited.get(language, {}).get(prompt, wording.shipped.get(prompt))
        return bool(wording.templates.get(prompt, "").split() != (before or "").split())

    for language, wording in profile.wording.items():
        for prompt in wording.templates:
            place = wording.places[prompt]
            is_repeated = place and place.file == str(profile.path) and not is_changed(language, prompt)
            if is_repeated and is_changed(first, prompt):
                message = f"'{prompt}' was changed in {profile.wording[first].name} but not here"
                yield InputError(f"{message}, under '{language}'; see that both still say the same", place)
