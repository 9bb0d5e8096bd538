import socket
import threading
from contextlib import contextmanager
from pathlib import Path

import pytest
from click.testing import CliRunner
from werkzeug.serving import make_server

from ivr.cli import main
from ivr.files import AUDIO
from ivr.simulator.line import DISPATCHERS, PUBLIC_URL

MILD = "no\nI have a fever\n40#\n" + "no\n" * 20


@pytest.fixture(autouse=True)
def no_env_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def ivr(*arguments, typed="", env=None):
    result = CliRunner().invoke(main, arguments, input=typed, env=env, catch_exceptions=False)
    return result.exit_code, " ".join(result.output.replace("│", "").split())


def test_a_mild_case_is_advised_with_the_reasons():
    code, output = ivr("call", typed=MILD)
    assert code == 0
    assert "You I have a fever [complaint]" in output
    assert "Route self_care Urgency routine Disposition home_care" in output
    assert "Reasons A flu-like adult" in output


def test_the_staff_side_of_a_transfer_is_shown():
    _, output = ivr("call", "--dispatcher", "voicemail", typed="yes\n")
    first, second = output.split("Dispatcher2 is rung")
    assert "is voicemail, and presses nothing is not connected" in first
    assert "presses 1 hears:" in second
    assert "is connected to the caller" in second
    assert "Joined dispatcher2" in second


def test_a_mistake_costs_no_turn_and_the_end_of_input_hangs_up():
    code, output = ivr("call", typed="/hang\n/help\n/file a.wav\n\n")
    assert code == 0
    for expected in ("did you mean '/hangup'", "/redial hangs up", "needs --audio", "/hangup [life_threat]"):
        assert expected in output
    assert "before the rules reached a decision" in output


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_piped_input_from_windows(encoding):
    assert "Urgency emergency" in ivr("call", typed="9\r\nsí\r\n".encode(encoding))[1]


def test_words_are_never_markup_or_escape_codes():
    _, output = ivr("call", typed="[/red] \x1b[2J help, he is not breathing\n")
    assert "You [/red]" in output
    assert "\x1b" not in output


def test_a_saved_call_passes_as_a_test(tmp_path):
    options = ["--profile", "new-orleans", "--level", "2", "--hidden", "--queue", "--dispatcher", "busy"]
    ivr("call", *options, "--save", "call.yaml", typed="*\nhe's: not breathing\n\n\n")
    saved = (tmp_path / "call.yaml").read_text()
    assert "urgency: emergency" in saved
    assert "joined: dispatcher2" in saved
    assert ivr("test", "call.yaml") == (0, "ok call.yaml 1 passed, 0 failed")


def test_saving_never_replaces_a_file_that_someone_may_have_edited(tmp_path):
    (tmp_path / "call.yaml").write_text("edited")
    code, output = ivr("call", "--save", "call.yaml", typed="yes\n")
    assert (code, (tmp_path / "call.yaml").read_text()) == (2, "edited")
    assert "exists already" in output and "Calling" not in output


def test_the_profile_and_level_come_from_the_settings_unless_given(tmp_path):
    (tmp_path / ".env").write_text("IVR_PROFILE=new-orleans\nIVR_LEVEL=2\n")
    assert "Calling new-orleans, level 2." in ivr("call")[1]
    assert "Calling indiana, level 0." in ivr("call", "--profile", "indiana", "--level", "0")[1]
    assert "IVR_LEVEL: level must be one of 0, 1 in indiana" in ivr("call", "--profile", "indiana")[1]


def test_a_profiles_file_named_without_its_ending_is_suggested(tmp_path):
    (tmp_path / "ours.yaml").touch()
    assert "did you mean 'ours.yaml'" in ivr("call", "--profile", "ours")[1]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--profile indianna", "did you mean 'indiana'"),
        ("--level 3", "level must be one of 0, 1"),
        ("--save nowhere/call.yaml", "the folder 'nowhere' does not exist"),
        ("--url 127.0.0.1:8000", "must be like http://"),
        ("--url http://127.0.0.1:port", "must be like http://"),
        ("--url http://127.0.0.1:8000", "needs the server's TWILIO_AUTH_TOKEN"),
        ("--url http://127.0.0.1:8000 --level 0", "the server chooses"),
    ],
)
def test_bad_options(arguments, message):
    code, output = ivr("call", *arguments.split())
    assert code != 0
    assert message in output


@contextmanager
def serving(line):
    server = make_server("127.0.0.1", 0, line.app)
    thread = threading.Thread(target=server.serve_forever, args=(0.01,))
    thread.start()
    settings = {
        "TWILIO_AUTH_TOKEN": line.twilio.sender.auth_token,
        "IVR_PUBLIC_URL": PUBLIC_URL,
        "IVR_API_TOKEN": line.api_token,
        "IVR_DISPATCHERS": ", ".join(DISPATCHERS),
    }
    try:
        yield f"http://127.0.0.1:{server.port}", settings
    finally:
        server.shutdown()
        thread.join()


@pytest.mark.parametrize(
    ("changes", "code", "expected"),
    [
        ({}, 0, "Urgency emergency Disposition ambulance Screen unknown Joined dispatcher2"),
        ({"IVR_API_TOKEN": "wrong"}, 0, "Check IVR_API_TOKEN"),
        ({"TWILIO_AUTH_TOKEN": "wrong"}, 1, "refused the signature"),
        ({"TWILIO_ACCOUNT_SID": "AC" + "5" * 32}, 1, "would ring real phones"),
    ],
)
def test_a_running_server(new_line, changes, code, expected):
    with serving(new_line()) as (url, settings):
        result = ivr("call", "--url", url, "--dispatcher", "busy", typed="yes\n", env=settings | changes)
    assert result[0] == code
    assert expected in result[1]


@pytest.mark.parametrize("changes", [{"IVR_LEVEL": "1"}, {"IVR_LEVEL": "2", "IVR_API_TOKEN": ""}])
def test_a_call_saved_from_a_server_names_its_profile_and_level(new_line, tmp_path, changes):
    with serving(new_line("new-orleans", 2)) as (url, settings):
        settings |= {"IVR_PROFILE": "new-orleans", **changes}
        ivr("call", "--url", url, "--save", "call.yaml", typed="yes\n", env=settings)
    assert "profile: new-orleans\nlevel: 2\n" in (tmp_path / "call.yaml").read_text()
    assert ivr("test", "call.yaml")[0] == 0


def test_a_server_that_is_not_running():
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{ours.getsockname()[1]}"
        assert "is `ivr serve` running?" in ivr("call", "--url", url, env={"TWILIO_AUTH_TOKEN": "x"})[1]


def test_with_audio_keys_travel_as_tones_and_the_call_is_kept(tmp_path):
    soundfile = pytest.importorskip("soundfile")
    _, output = ivr("call", "--save-audio", "call.wav", typed="/file missing.wav\n1\n")
    assert "missing.wav" in output.split("[life_threat]")[1]
    assert "Heard 1 Line I'm connecting you" in output
    assert soundfile.info(tmp_path / "call.wav").duration > 15


def test_the_agencys_own_recordings_are_played(tmp_path):
    pytest.importorskip("soundfile")
    env = {"IVR_AUDIO_DIR": str(tmp_path / "sounds")}
    ivr("audio", "add", "life_threat", str(AUDIO / "hold.wav"), env=env)
    assert "(plays life_threat.en." in ivr("call", env=env)[1]


@pytest.mark.parametrize(("digits", "saved"), [("", "/silence"), ("1", "1")])
def test_a_microphone_turn_without_words_is_saved_so_that_it_replays(monkeypatch, digits, saved):
    from ivr.simulator.sound import Received, SoundLine

    monkeypatch.setattr(SoundLine, "listen", lambda *_: Received(1, digits=digits))
    assert ivr("call", "--audio", "--save", "call.yaml", typed="/mic\n")[0] == 0
    assert f"- life_threat: {saved}\n" in Path("call.yaml").read_text()
    assert ivr("test", "call.yaml")[0] == 0


def test_a_list_and_a_wait_are_shown_and_the_saved_call_replays(tmp_path):
    saved = str(tmp_path / "call.yaml")
    turns = [
        "no",
        "I have a fever",
        "40#",
        "hold on",
        "no",
        "no",
        "yes",
        "no",
        "yes",
        "no",
        "12 Example Street",
    ]
    output = CliRunner().invoke(main, ["call", "--save", saved], input="\n".join(turns)).output
    assert output.count("(waits up to 60 seconds)") == 1
    assert "[harm: self_harm, poisoning]" in output
    # A list is said before the line listens, so that it plays to its end.
    assert output.count("Any overdose, poison or fumes") == 1
    assert CliRunner().invoke(main, ["test", saved]).exit_code == 0
