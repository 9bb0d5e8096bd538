import csv
import io
import shutil
import threading
import wave
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
import soundfile
from click.testing import CliRunner

from ivr.cli import main
from ivr.dialog import Profile, load_profile
from ivr.dialog.recordings import content_hash, recordings, stale_recordings
from ivr.simulator.line import open_line
from ivr.speech import vosk_model
from ivr.speech.clip import silence
from ivr.speech.languages import AIDS, SpeechAids
from ivr.speech.voices import render

MODEL = {"vosk-model-en/am/final.mdl": "weights " * 50_000, "vosk-model-en/conf/mfcc.conf": "settings"}


@pytest.fixture(autouse=True)
def _own_folders(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("IVR_AUDIO_DIR", "audio")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    for name in ("IVR_PROFILE", "IVR_VOSK_MODEL", "IVR_VOSK_MODEL_ES"):
        monkeypatch.delenv(name, raising=False)


def ivr(line):
    return CliRunner().invoke(main, line.split(), catch_exceptions=False)


def reworded(words):
    Path("own.yaml").write_text(
        f"format: 1\nextends: indiana\nwording:\n  en:\n    anyone_ill: {words}\n", encoding="utf-8"
    )
    return load_profile("own.yaml")


def record(name="take.flac", clip=None):
    clip = (clip or render("Is anyone feeling ill right now?", "en")).at(44100)
    soundfile.write(name, clip.samples[:, None].repeat(2, axis=1) / 10, clip.rate)


@pytest.fixture
def few_prompts(monkeypatch):
    every = Profile.prompts
    kept = ("anyone_ill", "fever")
    monkeypatch.setattr(
        Profile, "prompts", lambda *given: [each for each in every(*given) if each.id in kept]
    )


@pytest.mark.usefixtures("few_prompts")
def test_render_writes_telephone_wavs_named_by_their_words():
    result = ivr("audio render")
    assert "100%" in result.stderr
    index = Path(result.stdout.split()[-1])
    rows = list(csv.DictReader(index.read_text(encoding="utf-8-sig").splitlines()))
    assert {(row["prompt"], row["language"]) for row in rows} == {
        (prompt, language) for prompt in ("anyone_ill", "fever") for language in ("en", "es")
    }
    for row in rows:
        assert content_hash(row["language"], row["words"]) in row["file"]
        with wave.open(str(index.parent / row["file"])) as file:
            assert file.getparams()[:3] == (1, 2, 8000)
            assert file.getnframes() > 4000
    assert recordings(Path("audio"), load_profile("indiana")) == {}


@pytest.mark.usefixtures("few_prompts")
def test_only_reworded_prompts_are_rendered_again():
    reworded("Is anybody ill?")
    assert "3 prompts, 3 of them new" in ivr("audio render --profile own.yaml --language en").stdout
    reworded("Is somebody ill?")
    assert "3 prompts, 1 of them new" in ivr("audio render --profile own.yaml --language en").stdout


def test_a_recording_is_used_until_its_prompt_is_reworded():
    profile = reworded("Is anybody ill?")
    record()
    assert 'in place of: "Is anybody ill?"' in ivr("audio add anyone_ill take.flac --profile own.yaml").stdout
    saved = recordings(Path("audio"), profile)["en", "Is anybody ill?"]
    samples, rate = soundfile.read(saved)
    assert (rate, samples.ndim, abs(samples).max()) == (8000, 1, pytest.approx(0.7, abs=0.01))
    profile = reworded("Is somebody ill?")
    assert (recordings(Path("audio"), profile), stale_recordings(Path("audio"), profile)) == ({}, [saved])


def test_a_caller_hears_the_recording_in_place_of_the_voice():
    record(clip=render("Is anyone unconscious, or struggling to breathe, or bleeding badly?", "en"))
    saved = Path(ivr("audio add life_threat take.flac").stdout.split()[1])
    with open_line(settings={"IVR_AUDIO_DIR": "audio"}) as line:
        events = line.call().events
    assert [event.audio for event in events if event.kind == "play"] == [saved.read_bytes()]
    assert not any("unconscious" in event.text for event in events if event.kind == "say")


def test_a_recording_is_replaced_only_when_asked():
    record()
    assert ivr("audio add fever take.flac --caller other").exit_code == 0
    assert list(recordings(Path("audio"), load_profile("indiana"))) == [("en", "Do they have a fever?")]
    assert "give --replace" in ivr("audio add fever take.flac --caller other").stderr
    assert ivr("audio add fever take.flac --caller other --replace").exit_code == 0


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("add fevre take.flac", "did you mean 'fever'"),
        ("add fever take.flac", '--caller other ("Do they have a fever?")'),
        ("add confirm_age take.flac", "change from call to call"),
        ("add anyone_ill take.flac --language fr", "unknown language 'fr'"),
        ("add anyone_ill gone.wav", "gone.wav: cannot be read"),
        ("add anyone_ill muted.wav", "muted.wav: the recording is silent"),
        ("add life_threat word.wav", "too short to say"),
        ("render --voice ../up", "unknown voice"),
        ("render --language fr", "unknown language 'fr'"),
        ("render --profile indianna", "indiana"),
    ],
)
def test_mistakes_are_named_and_nothing_is_written(line, cause):
    record()
    record("muted.wav", silence(3))
    record("word.wav", render("Is", "en"))
    result = ivr(f"audio {line}")
    assert (result.exit_code, cause in result.stderr, Path("audio").exists()) == (1, True, False)


def zipped(files):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as contents:
        for name, text in files.items():
            contents.writestr(name, text)
    return archive.getvalue()


@pytest.fixture
def serve():
    """Gives the address of a local server that answers with `body`."""

    class Site(BaseHTTPRequestHandler):
        def do_GET(self):
            body, status, length = server.reply
            self.send_response(status)
            self.send_header("Content-Length", str(length or len(body)))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    def offer(body, status=200, length=None):
        server.reply = body, status, length
        return f"http://127.0.0.1:{server.server_port}/model.zip"

    with HTTPServer(("127.0.0.1", 0), Site) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield offer
        server.shutdown()


def test_a_downloaded_model_is_found_and_not_fetched_twice(serve, monkeypatch):
    monkeypatch.setitem(AIDS, "es", SpeechAids(vosk_url=serve(zipped(MODEL))))
    assert "100%" in ivr("audio download vosk --language es").stderr
    folder = vosk_model.vosk_folder("es")
    assert (folder / "conf/mfcc.conf").read_text() == "settings"
    assert (list(folder.parent.iterdir()), vosk_model.vosk_folder("en")) == ([folder], None)
    serve(b"", status=500)
    assert "already a Vosk model" in ivr("audio download vosk --language es").stdout


def test_any_language_can_have_a_model_once_its_address_is_given(serve):
    assert (
        "run: ivr audio download vosk --language vi --url URL" in ivr("audio download --language vi").stderr
    )
    assert "set IVR_VOSK_MODEL_VI to" in ivr(f"audio download --language vi --url {serve(b'', 404)}").stderr
    ivr(f"audio download --language vi-VN --url {serve(zipped(MODEL))}")
    assert vosk_model.vosk_folder("vi").name == "vosk-vi"
    assert "two or three letters" in ivr("audio download --language ../vi").stderr


def test_a_setting_may_name_the_folder_that_the_model_was_unzipped_in(monkeypatch):
    Path("model.zip").write_bytes(zipped(MODEL))
    shutil.unpack_archive("model.zip", "unzipped")
    monkeypatch.setenv("IVR_VOSK_MODEL", "unzipped")
    assert vosk_model.vosk_folder("en") == Path("unzipped/vosk-model-en")


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        ((b"", 404), "answered 404"),
        ((zipped(MODEL)[:200_000], 200, 400_000), "was cut off"),
        ((b"<html>Sign in to the Wi-Fi</html>",), "not a whole zip"),
        ((zipped(MODEL).replace(b"settings", b"sabotage"),), "not a whole zip"),
        ((zipped({"notes.txt": "hello"}),), "holds no Vosk model"),
        ((zipped({**MODEL, "../../stray": "x"}),), "outside its own folder"),
        ((zipped({**MODEL, "/stray": "x"}),), "outside its own folder"),
        ((zipped({**MODEL, "a\\..\\..\\stray": "x"}),), "outside its own folder"),
        ((b"PK", 200, 10**10), "too large"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_failed_download_leaves_nothing_behind(serve, reply, cause):
    result = ivr(f"audio download --url {serve(*reply)}")
    assert (result.exit_code, cause in result.stderr) == (1, True)
    assert sorted(map(str, Path().rglob("*"))) == ["cache", "cache/ivr"]


def test_a_small_archive_of_huge_files_is_refused(serve, monkeypatch):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as contents:
        contents.writestr("am/final.mdl", bytes(100_000))
    monkeypatch.setattr(vosk_model, "MAX_BYTES", 10_000)
    assert "too large" in ivr(f"audio download --url {serve(archive.getvalue())}").stderr
