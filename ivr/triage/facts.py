"""One thing that can be known about a patient. A fact's id is also the id of the question that asks it."""

import math
from collections.abc import Mapping
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from ivr.files.yaml import Id, Strict, Words, one_of

Value = str | int | float
Facts = Mapping[str, Value]

YES, NO, UNSURE = "yes", "no", "unsure"
ANSWERS = (YES, NO, UNSURE)
KINDS = YES_NO, NUMBER, CHOICE = "yes_no", "number", "choice"
DAYS_IN = {"years": 365.25, "months": 365.25 / 12, "weeks": 7, "days": 1, "hours": 1 / 24}
MAX_AGE = 120
NEWBORN_YEARS = 12 * 7 / 365.25
MAX_NUMBER = 99_999
# Keys 8, 9 and 0 mean the same at every question.
MAX_CHOICES = 7

_YES_NO_TRAITS = {"asked", "reassuring", "mild", "lifelong", "compound"}
_KEYS_OF = {YES_NO: _YES_NO_TRAITS, NUMBER: {"lowest", "highest", "unit"}, CHOICE: {"choices"}}
Whole = Annotated[int, Field(ge=0, le=MAX_NUMBER)]


def _in_brackets(written: object) -> object:
    if not isinstance(written, list):
        raise ValueError("expected a list in square brackets, like [mild, severe]")
    return written


class OwnFact(Strict):
    """What a profile may say of a fact that it adds."""

    label: Annotated[Words, Field(max_length=80)]
    kind: Annotated[str, one_of("kind", KINDS)] = YES_NO
    choices: Annotated[tuple[Id, ...], BeforeValidator(_in_brackets)] = ()
    """In the order of their keys."""
    lowest: Whole = Field(default=0, alias="from")
    highest: Whole = Field(default=0, alias="to")
    unit: Annotated[str, one_of("unit", tuple(DAYS_IN))] | None = None
    complaint: Annotated[str, AfterValidator(str.lower)] | None = None
    """The complaint of a caller who opens by naming this."""
    asked: bool = True
    """If not, the fact counts only when it is stated."""
    reassuring: bool = False
    """Yes is the good news."""
    mild: bool = False
    """A denial is believed in passing. Any other fact is cleared only by its own question, because
    recognisers drop the "n't" of "can't"."""
    lifelong: bool = False
    """It counts however long ago it began."""
    compound: bool = False
    """It asks several things at once, so to deny one of them is not to say no."""

    @model_validator(mode="after")
    def _fits_its_kind(self) -> "OwnFact":
        # Only a shipped number can go unasked, because it needs phrases of its own to be heard.
        given = self.model_fields_set - ({"asked"} if isinstance(self, Fact) else set())
        for kind, keys in _KEYS_OF.items():
            if kind != self.kind and (stray := sorted(keys & given)):
                key = OwnFact.model_fields[stray[0]].alias or stray[0]
                raise ValueError(f"'{key}' is for a fact with 'kind: {kind}', and this one is {self.kind}")
        if self.kind == NUMBER and not {"lowest", "highest"} <= self.model_fields_set:
            raise ValueError("a number needs its range, like 'from: 0' and 'to: 60'")
        if self.kind == NUMBER and self.lowest >= self.highest:
            raise ValueError(f"the range from {self.lowest} to {self.highest} must go upward")
        if self.kind == NUMBER and self.complaint:
            raise ValueError("a number cannot name a complaint")
        if self.kind == CHOICE and not 2 <= len(self.choices) <= MAX_CHOICES:
            raise ValueError(f"a choice needs 2 to {MAX_CHOICES} 'choices', one for each key")
        for choice in self.choices:
            if choice in ANSWERS or self.choices.count(choice) > 1:
                why = "is kept for a yes or no fact" if choice in ANSWERS else "is listed twice"
                raise ValueError(f"the choice '{choice}' {why}")
        return self


class Lasting(Strict):
    of: str
    days: int


class Fact(OwnFact):
    """The further traits are for the shipped phrases, so only dialogs/shared/facts.yaml sets them."""

    implied: bool = False
    """Its complaint makes it yes."""
    emergency: str | None = None
    """The kind of emergency that a yes is."""
    worrying: bool = False
    """Named in answer to life_threat, it leaves that in doubt."""
    anywhere: bool = False
    """It can be felt in any part of the body, so naming a part is a yes."""
    thermometer: bool = False
    """A bare number in the answer is a temperature."""
    above_fahrenheit: float | None = None
    lasting: Lasting | None = None
    lingers: dict[str, int] = {}
    """It is yes when one of these facts or complaints has lasted over so many days."""
    within_days: int | None = None
    """It counts only if it happened so recently."""
    implies: str | None = None
    """Another fact that is stated along with it."""
    exposure: bool = False
    business: bool = False
    """It says why someone rang, and nothing of a patient."""
    added: str = ""
    """For the review document: how the question departs from its sources."""
    since_format: int = 1
    in_format_1: str = NO
    """For a newer fact: what a program or a stored call that cannot know of it is taken to mean."""

    def number(self, written: object) -> Value | None:
        """The value, or None if it is not a number in range."""
        try:
            number = float(str(written))
        except ValueError:
            return None
        if not (math.isfinite(number) and self.lowest <= number <= self.highest):
            return None
        return int(number) if number.is_integer() else number
