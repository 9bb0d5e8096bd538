"""What an agency changed: in its own words, and in where patients go."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ivr.dialog import Profile, load_profile
from ivr.dialog.cautions import is_shipped
from ivr.dialog.signature import changed_parts
from ivr.files import InputError, is_shipped_file
from ivr.files.yaml import key_place
from ivr.review.compare import Difference, Side, differences
from ivr.review.describing import spaced
from ivr.review.questions import language_in_words, list_in_words, own_question, trigger_words
from ivr.review.writing import is_signed_copy, signed_copy

ABSENT = "(none)"
FORMATS = {
    1: "1, which asks one fact at a time and keeps release 1's longer prompts",
    2: "2, with the shipped lists and shorter prompts",
}
ORDER_MATTERS = ("languages", "lists", "codes")


class Edit(NamedTuple):
    key: str
    before: str
    after: str

    @property
    def is_new(self) -> bool:
        return self.before == ABSENT


class Changes(NamedTuple):
    since: str
    edits: list[Edit]
    routing: dict[int, list[Difference]]
    """At each level that both profiles have."""
    not_compared: str = ""
    """Why there is no routing, if the profiles cannot be compared."""


def baselines(profile: Profile) -> dict[str, Profile]:
    """What was last signed, if it has changed since, and then the profile that it extends."""
    found: dict[str, Profile] = {}
    paths = {}
    if (signed := profile.file.signed) and signed.hash != profile.hash:
        paths[f"what {signed.by} signed on {signed.on}"] = signed_copy(profile, signed.hash)
    if not is_shipped(profile):
        paths |= {path.stem: path for path in profile.sources[1:2]}
    for since, path in paths.items():
        try:
            found[since] = load_profile(path)
        except InputError:
            # The copy may be gone, and a file that is extended need not be a whole profile.
            continue
    return found


def changes(profile: Profile) -> Iterator[Changes]:
    for since, base in baselines(profile).items():
        levels = [level for level in profile.levels if level in base.levels]
        try:
            routing = {level: differences(Side(base, level), Side(profile, level)) for level in levels}
        except InputError as error:
            yield Changes(since, edits(base, profile), {}, error.message)
        else:
            yield Changes(since, edits(base, profile), routing)


def edits(one: Profile, other: Profile) -> list[Edit]:
    """Everything under the signature that differs, whether or not anyone is routed differently for it."""
    found = list(_outside_edits(one, other))
    first, second = _by_key(one, other), _by_key(other, one)
    # Prompts come last, because a list that is cut short should still show the rules.
    for key in sorted({**second, **first}, key=lambda key: key.startswith("prompt ")):
        before, after = first.get(key), second.get(key)
        if isinstance(before, list) and isinstance(after, list) and any(map(_is_row, before + after)):
            found += _row_edits(_table_name(key, one, other), before, after)
        elif before != after:
            found.append(Edit(key, _words(before), _words(after)))
    return _with_format_as_one(found, one, other)


def _with_format_as_one(found: list[Edit], one: Profile, other: Profile) -> list[Edit]:
    """What format 1 does without would otherwise bury the agency's own edits."""
    old, new = sorted((one, other), key=lambda profile: profile.file.format)
    if old.file.format == new.file.format:
        return found
    keys = {f"lists.{name}" for name in new.lists if is_shipped_file(key_place(new.document["lists"], name))}
    for code in old.wording.keys() & new.wording.keys():
        sides = old.wording[code].places, new.wording[code].places
        keys |= {
            f"prompt {prompt} ({code})"
            for prompt in sides[0]
            if all(is_shipped_file(places.get(prompt)) for places in sides)
        }
    own = [edit for edit in found if edit.key not in keys]
    return own + [Edit("format", *(FORMATS[each.file.format] for each in (one, other)))] * (own != found)


def _outside_edits(one: Profile, other: Profile) -> Iterator[Edit]:
    """In the shipped facts, the phrases and the weights, which are not in a profile's own files."""
    # A copy loads with today's, so only its record can say what they were.
    before = one.file.written_with or one.digests
    after = (is_signed_copy(other) and other.file.written_with) or other.digests
    if (signed := one.file.signed) and not signed.written_with and signed.hash != one.hash:
        what = "the phrases, weights and shipped facts"
        yield Edit(
            what, "not covered by a signature from release 1", "covered, so sign the profile once more"
        )
    for part, words in changed_parts(before, after, {**one.wording, **other.wording}).items():
        now = f"{'changed' if part in before else 'added'} ({after[part]})" if part in after else "removed"
        effect = "callers may be understood differently"
        yield Edit(words, f"version {before[part]}" if part in before else ABSENT, f"{now}, so {effect}")


def _table_name(key: str, one: Profile, other: Profile) -> str:
    """The table that format 1 calls `adjustments` is `final_adjustments` in format 2."""
    if key != "final_adjustments" or one.file.format > 1 < other.file.format:
        return key
    return "adjustments" if other.file.format == 1 else f"{key} (adjustments, in format 1)"


def _is_row(value: Any) -> bool:
    return isinstance(value, dict) and "when" in value


def _row_edits(key: str, before: list[Any], after: list[Any]) -> Iterator[Edit]:
    """One for each row. A changed row is paired with the old one that has its rule, text or condition."""
    gone = [row for row in before if row not in after]
    for row in (row for row in after if row not in before):
        names = [name for name in ("rule", "text", "when") if name in row]
        old = next((each for name in names for each in gone if each[name] == row[name]), None)
        gone = [each for each in gone if each is not old]
        yield Edit(key, _row_words(old), _row_words(row))
    yield from (Edit(key, _row_words(row), ABSENT) for row in gone)
    if [row for row in before if row in after] != [row for row in after if row in before]:
        yield Edit(key, "in one order", "in another")


def _row_words(row: Mapping[str, Any] | None) -> str:
    return _words({key: each for key, each in row.items() if each is not False}) if row else ABSENT


def _by_key(profile: Profile, other: Profile) -> dict[str, Any]:
    """A fact or language that the other profile lacks is one entry, with its wording folded in."""
    content = profile.file.model_dump(
        exclude={"format", "extends", "signed", "written_with", "wording", "phrases"}
    )
    content["agency"]["telehealth_hours"] = opening_hours(profile)
    only_here = [name for name in profile.facts.own if name not in other.facts]
    for name in profile.facts.own:
        question = own_question(profile, name)
        content["facts"][name] = str(question if name in only_here else question._replace(wording={}))
    for code in profile.wording:
        language = language_in_words(profile, code)
        content["languages"][code] = f"{language.name}, in the voice {language.voice}. {language.understood}"
    content["lists"] = {name: ", ".join(list_in_words(profile, name).labels) for name in profile.lists}
    flat: dict[str, Any] = {}
    for key, value in content.items():
        is_section = isinstance(value, dict)
        flat |= {f"{key}.{name}": part for name, part in value.items()} if is_section else {key: value}
        if key in ORDER_MATTERS:
            shared = getattr(other.file, key)
            flat[f"the order of {key}"] = ", ".join(name for name in value if name in shared)
    for name in (name for name in profile.facts if name not in profile.facts.own):
        flat |= {
            f"trigger words for {name} ({each})": words
            for each, words in trigger_words(profile, name).items()
        }
    for code in (code for code in profile.wording if code in other.wording):
        wording = profile.wording[code]
        flat[f"words for the patient ({code})"] = wording.words
        flat |= {
            f"prompt {key} ({code})": text for key, text in wording.written.items() if key not in only_here
        }
    return flat


def opening_hours(profile: Profile) -> str:
    spans = [
        f"{', '.join(day.title() for day in hours.days)}: {_time(hours.opens)} to {_time(hours.closes)}"
        for hours in profile.file.agency.telehealth_hours
        if (len(set(hours.days)), hours.opens, hours.closes) != (7, 0, 24 * 60)
    ]
    is_always = len(spans) < len(profile.file.agency.telehealth_hours) or not spans
    return "Always open" if is_always else "; ".join(spans)


def _time(minutes: int) -> str:
    return f"{minutes // 60:02}:{minutes % 60:02}"


def _words(value: Any, *, nested: bool = False) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Mapping):
        given = {key: each for key, each in value.items() if each not in (None, "", [], {})}
        words = ", ".join(f"{spaced(key)} {_words(each, nested=True)}" for key, each in given.items())
        return f"({words})" if nested and len(given) > 1 else words
    if isinstance(value, list | tuple) and value:
        words = "; ".join(_words(each, nested=nested) for each in value)
        return f"[{words}]" if nested else words
    if isinstance(value, float):
        return f"{value:g}"
    return ABSENT if value in (None, "", [], ()) else str(value)
