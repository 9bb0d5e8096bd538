"""The shape of a profile file, once what it extends is merged in."""

from datetime import date, datetime
from typing import Annotated, Literal

from pydantic import AfterValidator, Field, model_validator

from ivr.dialog.values import (
    DAYS,
    Country,
    Days,
    Digests,
    FactId,
    FactIds,
    LanguageCode,
    Level,
    Locale,
    NoneTurnsOff,
    PhoneNumber,
    PromptIds,
    TimeOfDay,
    TimeZone,
    TriggerWords,
    Voice,
    When,
)
from ivr.files.yaml import Id, Strict, Words, one_of
from ivr.triage.facts import OwnFact
from ivr.triage.outcome import DISPOSITIONS, ROUTES, SCREENS, URGENCIES

FORMAT = 2
_CALLBACK_ORDER = (
    ("emergency_minutes", "urgent_minutes"),
    ("urgent_minutes", "routine_minutes"),
    ("see_today_hours", "see_in_3_days_hours"),
)


PatientWords = dict[Literal["self", "other"], dict[str, str]]


class Hours(Strict):
    days: Days = list(DAYS)
    opens: TimeOfDay
    closes: TimeOfDay

    def include(self, local: datetime) -> bool:
        minute = local.hour * 60 + local.minute
        today, yesterday = (DAYS[local.weekday() - back] in self.days for back in (0, 1))
        if self.opens < self.closes:
            return today and self.opens <= minute < self.closes
        return (today and minute >= self.opens) or (yesterday and minute < self.closes)


class Agency(Strict):
    name: Words
    emergency_number: PhoneNumber
    advice_line: PhoneNumber
    crisis_line: PhoneNumber
    office_number: PhoneNumber = ""
    country: Country
    time_zone: TimeZone
    telehealth_hours: list[Hours] = []


class Language(Strict):
    voice: Voice
    locale: Locale
    wording: str = ""
    phrases: str = ""
    # In place of a wording file's, so that an exported profile needs none.
    name: str = ""
    words: PatientWords = {}


class Callbacks(Strict):
    """How soon a callback is due."""

    emergency_minutes: Annotated[float, Field(gt=0, le=60)]
    urgent_minutes: Annotated[float, Field(gt=0, le=24 * 60)]
    routine_minutes: Annotated[float, Field(gt=0, le=24 * 60)]
    # The prompts promise "within so many hours", and "by this time tomorrow".
    see_today_hours: Annotated[int, Field(ge=2, le=24)]
    see_in_3_days_hours: Annotated[int, Field(ge=1, le=24)]

    @model_validator(mode="after")
    def _sickest_first(self) -> "Callbacks":
        for sooner, later in _CALLBACK_ORDER:
            if (one := getattr(self, sooner)) > (other := getattr(self, later)):
                raise ValueError(f"{sooner} ({one:g}) cannot be more than {later} ({other:g})")
        return self

    def seconds(self, urgency: str) -> float:
        return 60 * float(getattr(self, f"{urgency}_minutes"))


class Discharge(Strict):
    code: Words
    upgraded_code: Words
    """Once a supervisor has upgraded it."""
    vehicle_minutes: Annotated[float, Field(gt=0, le=24 * 60)]


class LevelMeaning(Strict):
    means: Words
    suffix: str = ""


class Options(Strict):
    exposure_questions: bool = False
    repeat_caller_hours: Annotated[float, Field(ge=0, le=24 * 365)]
    tag: str = ""


class Code(Strict):
    label: Words
    means: Words
    positive_screen: bool = False


class ScreenPart(Strict):
    facts: Annotated[list[FactId], Field(min_length=1)]
    words: dict[Annotated[str, one_of("screen result", SCREENS)], Words]


class Then(Strict):
    route: Annotated[str, one_of("route", ROUTES)] | None = None
    urgency: Annotated[str, one_of("urgency", URGENCIES)] | None = None
    disposition: Annotated[str, one_of("disposition", DISPOSITIONS)] | None = None
    code: Annotated[str, AfterValidator(str.lower)] | None = None
    priority: int | None = None
    units: Annotated[str, AfterValidator(str.upper)] | None = None
    fire: bool | None = None


class RuleRow(Strict):
    rule: Words
    when: When
    then: Then | None = None
    by_level: dict[Level, Then] = {}
    brief: Words | None = None
    added: bool = False

    @model_validator(mode="after")
    def _one_result(self) -> "RuleRow":
        if self.then and self.by_level:
            raise ValueError("a row has 'then' or 'by_level', not both")
        return self


class ScriptRow(Strict):
    when: When = "always"
    say: PromptIds = []
    while_waiting: PromptIds = []


class TextRow(Strict):
    when: When = "always"
    text: Words


class NoteRow(TextRow):
    to: Annotated[str, one_of("reader", ("crew", "dispatcher", "flag"))] = "crew"


class Closure(Strict):
    label: Words
    script: Words


class Signature(Strict):
    by: Words
    on: date
    hash: Annotated[str, AfterValidator(str.lower)]
    written_with: Digests = {}
    """Empty in a signature from release 1, whose hash covered none of these."""


class ProfileFile(Strict):
    format: int
    extends: str = ""
    name: Words
    modelled_on: str = ""
    agency: Agency
    languages: Annotated[dict[LanguageCode, Language], NoneTurnsOff]
    levels: Annotated[dict[Level, LevelMeaning], Field(min_length=1)]
    settings: Options
    callbacks: Callbacks
    discharge: Discharge
    facts: Annotated[dict[Id, OwnFact], NoneTurnsOff] = {}
    lists: Annotated[dict[Id, FactIds], NoneTurnsOff] = {}
    phrases: dict[LanguageCode, dict[str, TriggerWords]] = {}
    conditions: dict[str, When] = {}
    codes: dict[str, Code] = {}
    order: list[FactId] = []
    screen: ScreenPart
    sorting: list[RuleRow] = []
    first: list[RuleRow] = []
    rules: list[RuleRow]
    emergency_codes: list[RuleRow] = []
    responses: list[RuleRow] = []
    safety_net: list[RuleRow] = []
    wider_net: list[RuleRow] = []
    adjustments: list[RuleRow] = []
    final_adjustments: list[RuleRow] = []
    before_home: list[RuleRow] = []
    surveillance: list[RuleRow] = []
    urgency: list[RuleRow] = []
    no_patient: list[RuleRow] = []
    no_patient_scripts: list[ScriptRow] = []
    scripts: list[ScriptRow] = []
    standard_scripts: list[ScriptRow] = []
    notes: list[NoteRow] = []
    standard_notes: list[NoteRow] = []
    natures: dict[str, Words]
    radio: list[TextRow]
    closures: list[Closure]
    wording: dict[LanguageCode, dict[str, Words]] = {}
    signed: Signature | None = None
    written_with: Digests = {}
    """In an exported or signed copy: the digests of the shipped facts, phrases and weights at the time."""


class WordingFile(Strict):
    format: int
    name: Words
    """Of the language, as staff call it."""
    words: PatientWords = {}
    prompts: dict[str, Words]
