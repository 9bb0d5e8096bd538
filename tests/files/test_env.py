import pytest

from ivr.files import InputError
from ivr.files.env import read_env_file
from ivr.settings import NAMES, VOSK_MODELS

WRITTEN = """# Señora’s settings

ivr_level = 1\t
export IVR_DISPATCHERS=“+1 317 555 0100”
EDITOR=vi # not ours
""".replace("\n", "\r\n")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_however_it_was_saved_it_reads_the_same(tmp_path, encoding):
    (tmp_path / ".env").write_bytes(WRITTEN.encode(encoding))
    assert read_env_file(tmp_path / ".env", NAMES, VOSK_MODELS) == {
        "IVR_LEVEL": "1",
        "IVR_DISPATCHERS": "+1 317 555 0100",
        "EDITOR": "vi",
    }


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("IVR_LEVEL=secret", "IVR_LEVEL is set twice"),
        ("IVR_DISPATCHER=secret", "did you mean 'IVR_DISPATCHERS'"),
        ("TWILIO_AUTH_TOKN=secret", "did you mean 'TWILIO_AUTH_TOKEN'"),
        ("IVR_VOSK_MODELS=secret", "did you mean 'IVR_VOSK_MODEL'"),
        ("IVR_API_TOKEN: secret", "expected NAME=value"),
        ('IVR_API_TOKEN="secret', "with any quotes closed"),
        ('IVR_AUDIO_DIR="C:\\new\\secret"', "Windows path in single quotes"),
    ],
)
def test_a_fault_names_its_line_and_never_the_value(tmp_path, line, message):
    (tmp_path / ".env").write_text(f"IVR_LEVEL=1\n\n{line}\n")
    with pytest.raises(InputError, match=rf"\.env:3: .*{message}") as raised:
        read_env_file(tmp_path / ".env", NAMES, VOSK_MODELS)
    assert "secret" not in raised.value.message
