"""Every prompt, arranged so that a question is read together with its other forms."""

from ivr.dialog import Profile
from ivr.dialog.wording import parts_of
from ivr.review.describing import age_ranges

FORMS = {
    "again": "second try",
    "explained": "when asked what it means",
    "item": "as an item of a list",
    "noted": "said back before the last question",
}
GROUPS = QUESTIONS, LISTS, OTHERS, UNASKED = (
    "Questions",
    "Questions asked together",
    "Everything else",
    "Questions that it never asks",
)


def grouped_prompts(profile: Profile) -> dict[str, dict[str, str]]:
    """Under each heading, the prompts' ids, each with a few words on when that form is said."""
    asked = profile.questions()
    families: dict[tuple[str, ...], dict[str, str]] = {}
    for prompt in profile.wording[profile.first_language].templates:
        parts, notes = _read_id(profile, prompt)
        families.setdefault(parts, {})[prompt] = "; ".join(notes)
    groups: dict[str, dict[str, str]] = {title: {} for title in GROUPS}
    for parts, family in families.items():
        if parts[1:]:
            title = LISTS if any(set(parts) <= set(items) for items in profile.lists.values()) else UNASKED
        elif parts[0] in profile.facts:
            title = QUESTIONS if parts[0] in asked else UNASKED
        else:
            title = LISTS if parts[0] in profile.lists else OTHERS
        groups[title] |= family
    return groups


def _read_id(profile: Profile, prompt: str) -> tuple[tuple[str, ...], list[str]]:
    """The plain prompt or the facts behind an id, and what its endings mean."""
    endings = profile.facts.file.age_wordings.items()
    notes = [age_ranges(ages) for ending, ages in endings if prompt.endswith(f"_{ending}")]
    first, *others = parts_of(prompt)
    plain, _, form = first.rpartition("_")
    if form in FORMS and plain in profile.wording[profile.first_language].templates:
        return (plain, *others), [FORMS[form], *notes]
    return (first, *others), notes
