"""The kinds of value in a profile, each read as people write it and refused in plain words."""

import re
from typing import Annotated, Any
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, BeforeValidator, Field

WEEK = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
DAYS = tuple(day[:3] for day in WEEK)
MAX_TRIGGER_LENGTH = 60


def is_none(value: object) -> bool:
    return isinstance(value, str) and value.lower() in ("none", "no", "off")


def _listed(written: object) -> object:
    return [written] if isinstance(written, str) and written else written or []


def _without_none(written: object) -> object:
    """`none` turns off the whole section, or one entry of it."""
    if isinstance(written, dict):
        return {key: value for key, value in written.items() if not is_none(value)}
    return {} if is_none(written) else written


def _fact_ids(written: object) -> object:
    if not (isinstance(written, list) and all(isinstance(each, str) for each in written)):
        raise ValueError("expected the ids of facts in square brackets, like [fever, cough]")
    return written


def _language_code(written: str) -> str:
    if not re.fullmatch(r"[a-z]{2,3}", written):
        raise ValueError(f"'{written[:60]}' is not a language's code, which has two or three letters")
    return written


def _locale(written: str) -> str:
    if not re.fullmatch(r"[a-z]{2,3}(-[A-Z][a-z]{3})?-[A-Z]{2}", written):
        raise ValueError(f"'{written[:60]}' is not a locale; write it like en-US")
    return written


def _plain_words(written: str) -> str:
    is_notation = re.search(r"[|*<>()\[\]{}^$?&]", written)
    if is_notation or not re.search(r"[^\W_]", written) or len(written) > MAX_TRIGGER_LENGTH:
        raise ValueError(
            f"'{written[:60]}' is not a trigger word; list plain words, like [warfarin, blood thinner]"
        )
    return written


def _trigger_words(written: object) -> list[str]:
    words = _listed(written)
    if not (isinstance(words, list) and all(isinstance(word, str) for word in words)):
        raise ValueError("expected a list of plain words, like [warfarin, blood thinner]")
    # Without its brackets a list is one text, which no caller would say whole.
    parts = (part for word in words for part in re.split(r"[,;](?!\d)", word.strip(",;")))
    return [_plain_words(" ".join(part.lower().split())) for part in parts]


def _triggers(written: object) -> object:
    """Checked here, because pydantic would report a fault once for each of the two forms."""
    if isinstance(written, dict):
        return {choice: _trigger_words(words) for choice, words in written.items()}
    return _trigger_words(written)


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


NoneTurnsOff = BeforeValidator(_without_none)

Country = Annotated[str, Field(pattern="^[A-Za-z]{2}$"), AfterValidator(str.upper)]
Days = Annotated[list[Annotated[str, BeforeValidator(_day)]], BeforeValidator(_listed)]
Digests = dict[str, Annotated[str, AfterValidator(str.lower)]]
FactId = Annotated[str, AfterValidator(str.lower)]
FactIds = Annotated[list[FactId], BeforeValidator(_fact_ids)]
LanguageCode = Annotated[str, AfterValidator(_language_code)]
Level = Annotated[int, Field(ge=0, le=9)]
Locale = Annotated[str, AfterValidator(_locale)]
PhoneNumber = Annotated[str, AfterValidator(_phone_number)]
TimeOfDay = Annotated[int, BeforeValidator(_minutes)]
TimeZone = Annotated[str, AfterValidator(_time_zone)]
TriggerWords = Annotated[list[str] | dict[str, list[str]], BeforeValidator(_triggers)]
Voice = Annotated[str, AfterValidator(_voice)]
# These keep their line numbers, and are checked when they are compiled.
When = Any
PromptIds = Annotated[list[Any], BeforeValidator(_listed)]
