import re
from pathlib import Path

import pytest
from click.testing import CliRunner

from ivr.cli import main

PASSING = "format: 1\nturns:\n  - life_threat: 1\noutcome:\n  urgency: emergency\n"


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run_files(*options, **files):
        for name, text in files.items():
            Path(f"{name}.yaml").write_text(text)
        result = CliRunner().invoke(main, ["test", ".", *options], catch_exceptions=False)
        return result.exit_code, [" ".join(line.split()) for line in result.output.splitlines()]

    return run_files


def test_the_example_in_the_manual_passes(run):
    manual = (Path(__file__).parents[2] / "docs" / "testing.md").read_text("utf-8")
    example = re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL)[0]
    assert run(example=example) == (0, ["ok example.yaml", "", "1 passed, 0 failed"])


def test_a_failure_shows_the_differing_turn(run):
    code, lines = run(a=PASSING.replace("life_threat: 1", "life_threat: 2\n  - fever: yes"))
    assert code == 1
    assert lines[:5] == [
        "FAIL a.yaml",
        "life_threat: 2",
        "a.yaml:4",
        "expected the question fever",
        "but got the question complaint",
    ]


def test_a_broken_file_does_not_stop_the_rest(run):
    code, lines = run(a=PASSING.replace("urgency", "urgncy"), b=PASSING)
    assert code == 1
    assert lines == [
        "FAIL a.yaml:5: unknown key 'urgncy'; did you mean 'urgency'?",
        "ok b.yaml",
        "",
        "1 passed, 1 failed",
    ]


def test_an_empty_folder_is_not_a_pass(run):
    assert run() == (1, ["Error: .: this folder holds no .yaml conversation files"])


def test_with_audio_a_sound_file_beside_the_conversation_is_played(run):
    tones = pytest.importorskip("ivr.speech.tones")
    from ivr.speech.wav import write_wav

    write_wav(Path("one.wav"), tones.key_tones("1"))
    assert run("--audio", a=PASSING.replace("life_threat: 1", "life_threat: /file one.wav"))[0] == 0


def test_a_profile_among_the_tests_is_not_taken_for_one(run):
    files = {"ours": "format: 1\nextends: indiana\n", "a": f"{PASSING}profile: ours.yaml\n"}
    assert run(**files) == (0, ["ok a.yaml", "", "1 passed, 0 failed"])
    assert "this is a profile, not a conversation" in run("ours.yaml")[1][1]


def test_with_audio_a_failure_shows_how_sure_the_recogniser_was(run, monkeypatch):
    sound = pytest.importorskip("ivr.simulator.sound")
    doubted = sound.Received(1, speech="No.", confidence=0.3)
    monkeypatch.setattr(sound.SoundLine, "say", lambda *_: doubted)
    code, lines = run("--audio", a=PASSING.replace("life_threat: 1", "life_threat: no"))
    assert (code, lines[1]) == (1, 'life_threat: no (heard "No.", confidence 0.30)')
