"""The shape of a profile file, once what it extends is merged in."""

import re
from datetime import date, datetime
from typing import Annotated, Any, Literal
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from ivr.files.yaml import Id, Strict, Words, one_of
from ivr.triage.facts import OwnFact
from ivr.triage.outcome import DISPOSITIONS, ROUTES, SCREENS, URGENCIES

FORMAT = 2
WEEK = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
DAYS = tuple(day[:3] for day in WEEK)


def _listed(written: object) -> object:
    return [written] if isinstance(written, str) and written else written or []


def _without_none(written: object) -> object:
    """`none` turns off the whole section, or one entry of it."""

    def is_none(value: object) -> bool:
        return isinstance(value, str) and value.lower() in ("none", "no", "off")

    if isinstance(written, dict):
        return {key: value for key, value in written.items() if not is_none(value)}
    return {} if is_none(written) else written


def _language_code(written: str) -> str:
    if not re.fullmatch(r"[a-z]{2,3}", written):
        raise ValueError(f"'{written[:60]}' is not a language's code, which has two or three letters")
    return written


def _plain_words(written: str) -> str:
    if re.search(r"[|*<>()\[\]{}^$?&]", written) or not re.search(r"[^\W_]", written) or len(written) > 60:
        raise ValueError(
            f"'{written[:60]}' is not a trigger word; list plain words, like [warfarin, blood thinner]"
        )
    return written


def _triggers(written: object) -> object:
    """Checked here, because pydantic would report a fault once for each of the two forms."""
    if isinstance(written, dict):
        return {choice: _triggers(_listed(words)) for choice, words in written.items()}
    words = _listed(written)
    if not (isinstance(words, list) and all(isinstance(word, str) for word in words)):
        raise ValueError("expected a list of plain words, like [warfarin, blood thinner]")
    return [_plain_words(" ".join(word.split())) for word in words]


def _day(written: object) -> str:
    for day in WEEK:
        if str(written).lower() in (day, day[:3]):
            return day[:3]
    raise ValueError(f"'{written}' is not a day; list days like [mon, tue, wed]")


def _phone_number(written: str) -> str:
    # Word processors turn a hyphen into a dash.
    written = re.sub("[\u2010-\u2015]", "-", written)
    if not re.fullmatch(r"\+?[\d ().-]*\d", written):
        raise ValueError(f"'{written}' is not a phone number; write it like 800-555-0100")
    return written


def _time_zone(name: str) -> str:
    try:
        ZoneInfo(name)
    except (KeyError, ValueError, OSError) as error:
        raise ValueError(f"unknown time zone '{name}'; write it like America/Chicago") from error
    return name


def _minutes(written: object) -> int:
    if not (time := re.fullmatch(r"([01]?\d|2[0-3]|24(?=.00))[:.]([0-5]\d)", str(written))):
        raise ValueError(f"'{written}' is not a time; write it like 08:00 or 17:30")
    return int(time[1]) * 60 + int(time[2])


def _voice(name: str) -> str:
    # Twilio ends the call on a voice that it does not know.
    if not re.fullmatch(r"man|woman|(Polly|Google)\.[\w-]+", name):
        raise ValueError(f"'{name}' is not a Twilio voice; write it like Polly.Joanna")
    return name


PhoneNumber = Annotated[str, AfterValidator(_phone_number)]
FactId = Annotated[str, AfterValidator(str.lower)]
LanguageCode = Annotated[str, AfterValidator(_language_code)]
TriggerWords = Annotated[list[str] | dict[str, list[str]], BeforeValidator(_triggers)]
Level = Annotated[int, Field(ge=0, le=9)]
# These keep their line numbers, and are checked when they are compiled.
When = Any
PromptIds = Annotated[list[Any], BeforeValidator(_listed)]


class Hours(Strict):
    days: Annotated[list[Annotated[str, BeforeValidator(_day)]], BeforeValidator(_listed)] = list(DAYS)
    opens: Annotated[int, BeforeValidator(_minutes)]
    closes: Annotated[int, BeforeValidator(_minutes)]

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
    country: Annotated[str, Field(pattern="^[A-Za-z]{2}$"), AfterValidator(str.upper)]
    time_zone: Annotated[str, AfterValidator(_time_zone)]
    telehealth_hours: list[Hours] = []


class Language(Strict):
    voice: Annotated[str, AfterValidator(_voice)]
    locale: Annotated[str, Field(pattern="^[a-z]{2,3}(-[A-Z][a-z]{3})?-[A-Z]{2}$")]
    wording: str = ""
    phrases: str = ""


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
        if not self.emergency_minutes <= self.urgent_minutes <= self.routine_minutes:
            raise ValueError("a more urgent callback cannot be due later than a less urgent one")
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


class ProfileFile(Strict):
    format: int
    extends: str = ""
    name: Words
    modelled_on: str = ""
    agency: Agency
    languages: Annotated[dict[LanguageCode, Language], BeforeValidator(_without_none)]
    levels: Annotated[dict[Level, LevelMeaning], Field(min_length=1)]
    settings: Options
    callbacks: Callbacks
    discharge: Discharge
    facts: dict[Id, OwnFact] = {}
    lists: Annotated[
        dict[Id, Annotated[list[FactId], BeforeValidator(_listed)]], BeforeValidator(_without_none)
    ] = {}
    phrases: dict[LanguageCode, dict[str, TriggerWords]] = {}
    conditions: dict[str, When] = {}
    codes: dict[str, Code] = {}
    order: list[FactId] = []
    screen: ScreenPart
    first: list[RuleRow] = []
    rules: list[RuleRow]
    emergency_codes: list[RuleRow] = []
    responses: list[RuleRow] = []
    safety_net: list[RuleRow] = []
    adjustments: list[RuleRow] = []
    final_adjustments: list[RuleRow] = []
    surveillance: list[RuleRow] = []
    urgency: list[RuleRow] = []
    scripts: list[ScriptRow] = []
    standard_scripts: list[ScriptRow] = []
    notes: list[NoteRow] = []
    standard_notes: list[NoteRow] = []
    natures: dict[str, Words]
    radio: list[TextRow]
    closures: list[Closure]
    wording: dict[LanguageCode, dict[str, Words]] = {}
    signed: Signature | None = None
    written_with: dict[str, str] = {}
    """In an exported or signed copy: the digests of the shipped facts, phrases and weights at the time."""


class WordingFile(Strict):
    format: int
    name: Words
    """Of the language, as staff call it."""
    words: dict[Literal["self", "other"], dict[str, str]] = {}
    prompts: dict[str, Words]
