import traceback
from pathlib import Path

import pytest

from ivr.files import InputError
from ivr.settings import REQUIRED, Environment, Settings, as_written

EXAMPLES = {name: example for name, (_, example) in REQUIRED.items()}


@pytest.fixture(autouse=True)
def _empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("name", REQUIRED)
@pytest.mark.parametrize("value", [None, " "])
def test_a_missing_setting_is_named_with_an_example(name, value):
    given = {**EXAMPLES, name: value}
    with pytest.raises(InputError) as refusal:
        Settings.read({name: value for name, value in given.items() if value})
    assert f"{name}={EXAMPLES[name]}" in str(refusal.value)


def test_the_list_of_missing_settings_can_be_pasted_into_a_file():
    with pytest.raises(InputError) as refusal:
        Settings.read({})
    Path(".env").write_text(str(refusal.value).partition("\n")[2])
    assert Settings.read() == Settings.read(EXAMPLES)


def test_numbers_may_be_written_as_people_write_them():
    written = "+1 (317) 555-0111, sip:desk@pbx.example;transport=tls ,+1.317.555.0111,"
    settings = Settings.read({**EXAMPLES, "IVR_DISPATCHERS": written})
    assert settings.roster.dispatchers == ("+13175550111", "sip:desk@pbx.example;transport=tls")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("IVR_BACKUP_NUMBER", "911"),
        ("IVR_DISPATCHERS", " , "),
        ("IVR_BACKUP_NUMBER", ","),
        ("IVR_CLINICIANS", "317 555 0121"),
        ("IVR_PHONE_NUMBER", "sip:line@pbx.example"),
        ("IVR_PUBLIC_URL", "line.example.org"),
        ("IVR_PUBLIC_URL", "https://line.example.org:port"),
        ("IVR_PUBLIC_URL", "https://line.example.org/?a=1"),
        ("IVR_HOLD_URGENT_SECONDS", "0"),
        ("IVR_RETENTION_DAYS", "nan"),
        ("IVR_DISPATCH_URL", "https://cad.example.org/cases"),
    ],
)
def test_an_unusable_setting_is_named(name, value):
    with pytest.raises(InputError, match=name):
        Settings.read({**EXAMPLES, name: value})


def test_defaults():
    settings = Settings.read(EXAMPLES)
    assert (settings.profile, settings.database_url) == ("indiana", "sqlite:///ivr.db")
    assert settings.hold_seconds == {"emergency": 20, "urgent": 60, "routine": 600}
    assert (settings.account_sid, settings.api_token, settings.retention_days) == (None, None, None)


def test_the_environment_wins_even_when_empty_and_the_file_is_optional(monkeypatch):
    monkeypatch.setenv("IVR_LEVEL", " 0 ")
    monkeypatch.setenv("IVR_PROFILE", "")
    assert Environment.read().level == "0"
    Path(".env").write_text("IVR_LEVEL=1\nIVR_PROFILE=texas-am\nIVR_AUDIO_DIR=C:\\new\\audio")
    settings = Environment.read()
    assert (settings.level, settings.profile, settings.audio_dir) == ("0", "indiana", "C:\\new\\audio")


def test_given_settings_stand_alone(monkeypatch):
    monkeypatch.setenv("TWILIO_ACCOUNT_SID", "a real account")
    Path(".env").write_text("not a setting")
    assert Settings.read(EXAMPLES).account_sid is None


def test_a_value_is_taken_as_written_and_only_under_its_own_name(monkeypatch):
    for name in ("LEVEL", "level", "secret_key", "ivr_secret_key"):
        monkeypatch.setenv(name, "another program's")
    lines = {**EXAMPLES, "IVR_API_TOKEN": "${HOME}[1]", "IVR_VOSK_MODEL_VI": "vi", "BACKUP": "911"}
    Path(".env").write_text("".join(f"{name}={value}\n" for name, value in lines.items()))
    settings = Settings.read()
    assert (settings.api_token, settings.level, settings.secret_key) == ("${HOME}[1]", "0", None)
    assert (as_written()["IVR_VOSK_MODEL_VI"], settings.backup) == ("vi", ())


def test_a_command_is_not_stopped_by_a_setting_that_only_the_server_needs(monkeypatch):
    monkeypatch.setenv("IVR_DISPATCHERS", "911")
    assert Environment.read().profile == "indiana"


SECRETS = {
    **dict.fromkeys(("TWILIO_AUTH_TOKEN", "IVR_API_TOKEN", "IVR_SECRET_KEY"), "hunter2"),
    "IVR_DISPATCH_SECRET": "hunter2\udcff",
    "DATABASE_URL": "postgresql://ivr:hunter2@db.example/ivr",
}


def test_secrets_do_not_show_when_settings_are_printed():
    settings = Settings.read(EXAMPLES | SECRETS)
    assert "hunter2" not in f"{settings} {settings!r}"


@pytest.mark.parametrize(
    "fault", [{"IVR_LEVEL": ""}, {"IVR_RETENTION_DAYS": "x"}, {"IVR_DISPATCH_URL": "ivr:hunter2@cad.example"}]
)
def test_secrets_do_not_show_in_an_error(fault):
    with pytest.raises(InputError) as refusal:
        Settings.read(EXAMPLES | SECRETS | fault)
    assert "hunter2" not in "".join(traceback.format_exception(refusal.value))
