"""Settings, from the environment or else from a `.env` file. An empty setting is unset.

The checks raise InputError, which pydantic lets through. Its own errors would quote the values, secrets too.
"""

import os
import re
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, Self
from urllib.parse import urlsplit

from pydantic import BeforeValidator, Field, ValidationInfo, field_validator, model_validator
from pydantic_settings import BaseSettings, InitSettingsSource, PydanticBaseSettingsSource, SettingsConfigDict

from ivr.call.line import GIVE_UP_SECONDS, HOLD_SECONDS, Roster
from ivr.dialog import DEFAULT_PROFILE, Profile
from ivr.dialog.recordings import audio_folder
from ivr.files import InputError
from ivr.files.env import read_env_file
from ivr.triage.outcome import EMERGENCY, ROUTINE, URGENT

# IVR_VOSK_MODEL with any language's code after it. Such names cannot be listed, so they are not fields.
VOSK_MODELS = r"IVR_VOSK_MODEL(_[A-Z]{2,3})?"
# What each required setting is, with an example.
REQUIRED = {
    "TWILIO_AUTH_TOKEN": ("the auth token in your Twilio console", "0123456789abcdef0123456789abcdef"),
    "IVR_PUBLIC_URL": ("the address that Twilio calls", "https://line.example.org"),
    "IVR_LEVEL": ("the level; at 0 nobody is turned away", "0"),
    "IVR_PHONE_NUMBER": ("your Twilio number", "+13175550100"),
    "IVR_DISPATCHERS": ("the dispatchers' phones, in order", "+13175550111,+13175550112"),
}


class Environment(BaseSettings):
    """The settings that any command may read. None is required."""

    model_config = SettingsConfigDict(
        case_sensitive=True,
        defer_build=True,
        enable_decoding=False,
        extra="ignore",
        frozen=True,
        hide_input_in_errors=True,
        validate_default=False,
    )

    named_profile: str | None = Field(None, validation_alias="IVR_PROFILE")
    level: str = Field("", validation_alias="IVR_LEVEL")
    database_url: str = Field("sqlite:///ivr.db", validation_alias="DATABASE_URL")
    secret_key: str | None = Field(None, validation_alias="IVR_SECRET_KEY")
    audio_dir: str | None = Field(None, validation_alias="IVR_AUDIO_DIR")
    whisper_model: str = Field("base", validation_alias="IVR_WHISPER_MODEL")
    cache_home: str | None = Field(None, validation_alias="XDG_CACHE_HOME")
    # `ivr serve` checks these two as it checks its own options.
    port: str = Field("8000", validation_alias="PORT")
    processes: str | None = Field(None, validation_alias="WEB_CONCURRENCY")

    @property
    def profile(self) -> str:
        return self.named_profile or DEFAULT_PROFILE

    @property
    def audio(self) -> Path:
        return audio_folder(self.audio_dir)

    @classmethod
    def read(cls, given: Mapping[str, str] | None = None) -> Self:
        """With `given`, neither the environment nor `.env` is read."""
        values: dict[str, Any] = {} if given is None else {**dict.fromkeys(_names(cls), ""), **given}
        return cls(**values)

    @classmethod
    def settings_customise_sources(
        cls,
        settings_cls: type[BaseSettings],
        init_settings: PydanticBaseSettingsSource,
        env_settings: PydanticBaseSettingsSource,
        dotenv_settings: PydanticBaseSettingsSource,
        file_secret_settings: PydanticBaseSettingsSource,
    ) -> tuple[PydanticBaseSettingsSource, ...]:
        if init_settings():
            return (init_settings,)
        return env_settings, InitSettingsSource(settings_cls, _env_file())

    @model_validator(mode="before")
    @classmethod
    def _without_empty(cls, written: Mapping[str, str]) -> dict[str, str]:
        given = {name: value.strip() for name, value in written.items() if value.strip()}
        cls._check_present(given)
        return given

    @classmethod
    def _check_present(cls, given: Mapping[str, str]) -> None:
        pass

    def __repr_args__(self) -> Iterable[tuple[str, Any]]:
        """Printing the settings must not show a secret."""
        return ()


def _name(info: ValidationInfo) -> str:
    return str(Settings.model_fields[str(info.field_name)].validation_alias)


def _url(url: str, info: ValidationInfo, *, refused: str = r"\s") -> str:
    try:
        parts = urlsplit(url)
        usable = parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        usable = False
    if not usable or re.search(refused, url):
        raise InputError(f"{_name(info)} must be a plain web address, such as https://line.example.org")
    return url


def _base_url(url: str, info: ValidationInfo) -> str:
    """Paths are added to it, so it can have no query."""
    return _url(url, info, refused=r"[\s?#]").rstrip("/")


def _phones(written: str, info: ValidationInfo) -> tuple[str, ...]:
    # A value of commas alone is refused as a number, or the line could start with nobody to ring.
    phones = [each.strip() for each in written.split(",") if each.strip()] or [written]
    return tuple(dict.fromkeys(checked_phone(_name(info), each) for each in phones))


def _amount(written: str, info: ValidationInfo) -> float:
    if not re.fullmatch(r"[0-9]{1,6}(\.[0-9]+)?", written) or not float(written):
        example = Settings.model_fields[str(info.field_name)].default or 90
        raise InputError(f"{_name(info)} must be a number above 0, such as {example:g}, not '{written[:60]}'")
    return float(written)


Url = Annotated[str, BeforeValidator(_url)]
BaseUrl = Annotated[str, BeforeValidator(_base_url)]
Phones = Annotated[tuple[str, ...], BeforeValidator(_phones)]
Amount = Annotated[float, BeforeValidator(_amount)]


class Settings(Environment):
    """All that a running line needs, checked once at start-up."""

    public_url: BaseUrl = Field(validation_alias="IVR_PUBLIC_URL")
    auth_token: str = Field(validation_alias="TWILIO_AUTH_TOKEN")
    phone_number: str = Field(validation_alias="IVR_PHONE_NUMBER")
    dispatchers: Phones = Field((), validation_alias="IVR_DISPATCHERS")
    clinicians: Phones = Field((), validation_alias="IVR_CLINICIANS")
    telehealth: Phones = Field((), validation_alias="IVR_TELEHEALTH")
    backup: Phones = Field((), validation_alias="IVR_BACKUP_NUMBER")
    advice: Phones = Field((), validation_alias="IVR_ADVICE_NUMBER")
    hold_emergency: Amount = Field(HOLD_SECONDS[EMERGENCY], validation_alias="IVR_HOLD_EMERGENCY_SECONDS")
    hold_urgent: Amount = Field(HOLD_SECONDS[URGENT], validation_alias="IVR_HOLD_URGENT_SECONDS")
    hold_routine: Amount = Field(HOLD_SECONDS[ROUTINE], validation_alias="IVR_HOLD_ROUTINE_SECONDS")
    give_up_seconds: Amount = Field(GIVE_UP_SECONDS, validation_alias="IVR_GIVE_UP_SECONDS")
    rings_a_second: Amount = Field(1, validation_alias="IVR_RINGS_A_SECOND")
    account_sid: str | None = Field(None, validation_alias="TWILIO_ACCOUNT_SID")
    twilio_api_url: BaseUrl | None = Field(None, validation_alias="TWILIO_API_URL")
    api_token: str | None = Field(None, validation_alias="IVR_API_TOKEN")
    dispatch_url: Url | None = Field(None, validation_alias="IVR_DISPATCH_URL")
    dispatch_secret: str | None = Field(None, validation_alias="IVR_DISPATCH_SECRET")
    retention_days: Amount | None = Field(None, validation_alias="IVR_RETENTION_DAYS")

    @cached_property
    def roster(self) -> Roster:
        return Roster(self.dispatchers, self.clinicians, self.telehealth, self.backup, self.advice)

    @property
    def hold_seconds(self) -> Mapping[str, float]:
        return {EMERGENCY: self.hold_emergency, URGENT: self.hold_urgent, ROUTINE: self.hold_routine}

    @field_validator("phone_number")
    @classmethod
    def _not_sip(cls, written: str, info: ValidationInfo) -> str:
        return checked_phone(_name(info), written, sip=False)

    @classmethod
    def _check_present(cls, given: Mapping[str, str]) -> None:
        """Names all that are missing at once, as lines to paste into `.env`."""
        required = dict(REQUIRED)
        if "IVR_BACKUP_NUMBER" in given:
            del required["IVR_DISPATCHERS"]
        if "IVR_DISPATCH_URL" in given:
            required["IVR_DISPATCH_SECRET"] = (
                "the key that signs what IVR_DISPATCH_URL is sent",
                "a-long-random-text",
            )
        missing = [
            f"  {name}={example}  # {what}" for name, (what, example) in required.items() if name not in given
        ]
        if missing:
            raise InputError("\n".join(["set these in the environment, or in a file named .env:", *missing]))


def _names(model: type[BaseSettings]) -> list[str]:
    return sorted(str(field.validation_alias) for field in model.model_fields.values())


# Without PORT and the like, which other programs read too.
NAMES = (
    *(name for name in _names(Settings) if name.startswith(("IVR_", "TWILIO_", "DATABASE_"))),
    "IVR_VOSK_MODEL",
)


def _env_file() -> dict[str, str]:
    return read_env_file(Path(".env"), NAMES, VOSK_MODELS)


def as_written() -> dict[str, str]:
    """Every name and its unchecked value, for a caller that works the name out as it runs."""
    return {**_env_file(), **os.environ}


def checked_phone(name: str, written: str, *, sip: bool = True) -> str:
    if sip and re.fullmatch(r"(?i)sips?:[^\s@]+@\S+", written):
        return written
    number = re.sub(r"[\s().\u2010-\u2015-]", "", written)
    # This also keeps out 911 and 999, which Twilio would route by our address and not the caller's.
    if not re.fullmatch(r"\+[1-9][0-9]{6,14}", number):
        kinds = "a full number such as +13175550111" + (", or sip:desk@pbx.example.org" if sip else "")
        raise InputError(f"{name} has '{written[:60]}'; it needs {kinds}")
    return number


def checked_level(written: str, profile: Profile) -> int:
    try:
        return profile.level(written)
    except InputError as error:
        raise InputError(f"IVR_LEVEL: {error}") from error
