"""The facts that a profile can use: the shipped ones in dialogs/shared/facts.yaml, and then its own."""

from collections.abc import Mapping
from functools import cache

from ivr.files import DIALOGS
from ivr.files.errors import InputError, unknown
from ivr.files.yaml import Strict, read_yaml, validate
from ivr.triage.facts import (
    ANSWERS,
    NEWBORN_YEARS,
    NO,
    NUMBER,
    UNSURE,
    YES,
    YES_NO,
    Fact,
    Facts,
    OwnFact,
    Value,
)

FACTS_FILE = DIALOGS / "shared" / "facts.yaml"


class Sign(Strict):
    kind: str | None = None
    facts: tuple[str, ...] = ()
    can_pass: bool = False


class FactsFile(Strict):
    format: int
    language: str
    facts: dict[str, Fact]
    gravest_complaints: tuple[str, ...]
    age_wordings: dict[str, tuple[tuple[int, int], ...]]
    signs: dict[str, Sign]
    settings: dict[str, str]


class Catalogue(dict[str, Fact]):
    def __init__(self, file: FactsFile, own: Mapping[str, OwnFact]) -> None:
        super().__init__(file.facts)
        self.update({name: Fact.model_construct(**dict(fact)) for name, fact in own.items()})
        self.file = file
        self.own = tuple(own)
        self.yes_no = tuple(name for name, fact in self.items() if fact.kind == YES_NO)
        self.implied = {str(fact.complaint): name for name, fact in self.items() if fact.implied}
        """For a complaint, the fact that it makes yes."""
        self.having = cache(self._having)
        self.as_in_format_1: dict[str, Value] = {
            name: fact.in_format_1 for name, fact in self.items() if fact.since_format > 1 and fact.asked
        }
        """For each question that release 1 did not have, the answer that leaves its outcomes as they were."""

    def _having(self, trait: str) -> dict[str, Fact]:
        return {name: fact for name, fact in self.items() if getattr(fact, trait)}

    def joined(self, *others: "Catalogue") -> "Catalogue":
        """The facts of several profiles, each with every value that it has in any of them."""
        own = {name: self[name] for name in self.own}
        for name, fact in ((name, other[name]) for other in others for name in other.own):
            first = own.setdefault(name, fact)
            if first.kind != fact.kind:
                raise InputError(f"the fact '{name}' is a {first.kind} in one and a {fact.kind} in the other")
            wider = {
                "choices": tuple(dict.fromkeys(first.choices + fact.choices)),
                "lowest": min(first.lowest, fact.lowest),
                "highest": max(first.highest, fact.highest),
            }
            own[name] = first.model_copy(update=wider)
        return Catalogue(self.file, own)

    def is_yes_no(self, name: str) -> bool:
        return name in self and self[name].kind == YES_NO

    def label(self, name: str) -> str:
        """A stored call may hold a fact that the profile has since dropped."""
        return self[name].label if name in self else name.replace("_", " ")

    def clean(self, written: Mapping[str, object]) -> dict[str, Value]:
        """Check facts that came from outside. A null or empty value is a missing one."""
        return {
            name: value if value in ANSWERS and self.is_yes_no(name) else self.clean_value(name, value)
            for name, value in written.items()
            if value is not None and value != ""
        }

    def clean_value(self, name: str, value: object) -> Value:
        if name not in self:
            raise InputError(unknown("fact", name, self))
        if isinstance(value, bool):
            value = YES if value else NO
        fact, word = self[name], str(value).strip().lower()
        if word == UNSURE:
            return UNSURE
        if fact.kind != NUMBER:
            if word not in (allowed := fact.choices or ANSWERS):
                raise InputError(f"{name} must be one of {', '.join(allowed)}, not '{word[:60]}'")
            return word
        # Rules on a profile's own numbers tell only whole ones apart, and rounding could lower the outcome.
        if (number := fact.number(word)) is None or (isinstance(number, float) and name != "age"):
            what = "a number of years" if name == "age" else "a whole number"
            raise InputError(f"{name} must be {what} from {fact.lowest} to {fact.highest}, not '{word[:60]}'")
        return number

    def with_implied(self, facts: Facts) -> dict[str, Value]:
        """Add what follows from the complaint and the age."""
        known = dict(facts)
        if fact := self.implied.get(str(facts.get("complaint"))):
            known[fact] = YES
        age = facts.get("age")
        # A fraction of a year was given in days, weeks or months, so it says whether this is a newborn.
        if isinstance(age, float) and 0 < age < NEWBORN_YEARS:
            known["newborn"] = YES
        elif isinstance(age, float) and age < 2 and not age.is_integer():
            known.setdefault("newborn", NO)
        return known

    def wordings_for(self, age: Value | None) -> list[str]:
        """The endings of the prompts that are worded for a patient of this age."""
        years = int(age) if isinstance(age, int | float) else -1
        groups = self.file.age_wordings.items()
        return [name for name, ages in groups if any(low <= years <= high for low, high in ages)]

    def finding(self, name: str, value: Value | None) -> str:
        """A fact and its value in a dispatcher's words."""
        label = self.label(name)
        if value is None or value == UNSURE:
            return f"{label}: {value or 'not known'}"
        if name == "age":
            return age_in_words(value)
        if name == "caller":
            return "the caller is the patient" if value == "self" else "the caller is not the patient"
        return label if value == YES else f"{label}: {str(value).replace('_', ' ')}"

    def symptoms(self, facts: Facts) -> list[str]:
        """The facts that were affirmed or doubted, and the profile's own numbers and choices."""
        others = (
            *self.having("reassuring"),
            *self.having("business"),
            "age",
            "caller",
            "complaint",
            "anyone_ill",
        )
        return [name for name, value in facts.items() if value != NO and name not in others]


@cache
def shipped_facts() -> Catalogue:
    return Catalogue(validate(FactsFile, read_yaml(FACTS_FILE)), {})


def age_in_words(years: Value | None) -> str:
    if not isinstance(years, int | float):
        return "age unknown"
    if years >= 2 or years == int(years):
        return f"age {int(years)}" if years else "age under 1"
    days = round(years * 365.25)
    count, unit = (
        (days, "day") if days < 14 else (days // 7, "week") if days < 91 else (round(years * 12), "month")
    )
    return f"{count} {unit}{'s' * (count != 1)} old"
