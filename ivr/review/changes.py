"""What an agency changed: in its own words, and in where patients go."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ivr.dialog import Profile, load_profile
from ivr.dialog.cautions import is_shipped
from ivr.files import InputError
from ivr.review.compare import Difference, Side, differences
from ivr.review.describing import spaced
from ivr.review.writing import signed_copy

ABSENT = "(none)"


class Edit(NamedTuple):
    key: str
    before: str
    after: str


class Changes(NamedTuple):
    since: str
    edits: list[Edit]
    routing: dict[int, list[Difference]]
    """At each level that both profiles have."""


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
        routing = {level: differences(Side(base, level), Side(profile, level)) for level in levels}
        yield Changes(since, edits(base, profile), routing)


def edits(one: Profile, other: Profile) -> list[Edit]:
    """The keys and prompts that differ, whether or not anyone is routed differently for it."""
    first, second = _by_key(one), _by_key(other)
    found = []
    for key in {**first, **second}:
        before, after = first.get(key), second.get(key)
        if before == after:
            continue
        if isinstance(before, list) and isinstance(after, list) and any(map(_is_row, before + after)):
            before, after = _rows_missing(before, after), _rows_missing(after, before)
            if not (before or after):
                before, after = "in one order", "in another"
        found.append(Edit(key, _words(before), _words(after)))
    return found


def _is_row(value: Any) -> bool:
    return isinstance(value, dict) and "when" in value


def _rows_missing(rows: list[Any], others: list[Any]) -> list[Any]:
    missing = (row for row in rows if row not in others)
    return [{key: each for key, each in row.items() if each is not False} for row in missing]


def _by_key(profile: Profile) -> dict[str, Any]:
    content = profile.file.model_dump(exclude={"format", "extends", "signed", "written_with", "wording"})
    content["agency"]["telehealth_hours"] = opening_hours(profile)
    flat: dict[str, Any] = {}
    for key, value in content.items():
        is_section = isinstance(value, dict)
        flat |= {f"{key}.{name}": part for name, part in value.items()} if is_section else {key: value}
    for language, wording in profile.wording.items():
        flat |= {f"prompt {prompt} ({language})": text for prompt, text in wording.templates.items()}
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
