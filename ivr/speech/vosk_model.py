"""Finding a Vosk model, and downloading one when asked."""

import tempfile
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path, PureWindowsPath
from typing import IO

import requests

from ivr.files import InputError
from ivr.settings import as_written
from ivr.speech.cache import cache_folder, whole_or_absent
from ivr.speech.languages import DEFAULT_LANGUAGE, aids_for

# Vosk's largest model unpacks to under 5 GB.
MAX_BYTES = 8 * 10**9

Progress = Callable[[int, int | None], None]


def download_command(language: str) -> str:
    which = "" if language == DEFAULT_LANGUAGE else f" --language {language}"
    return f"ivr audio download vosk{which}" + ("" if aids_for(language).vosk_url else " --url URL")


def default_url(language: str) -> str:
    if url := aids_for(language).vosk_url:
        return url
    raise InputError(
        f"no Vosk model is known for the language '{language}'; choose one at "
        f"https://alphacephei.com/vosk/models, and run: {download_command(language)}"
    )


def downloaded_folder(language: str) -> Path:
    return cache_folder() / f"vosk-{language}"


def _settings(language: str) -> list[str]:
    """The settings that can name this language's model. The default language needs no code in its name."""
    return [
        f"IVR_VOSK_MODEL_{language.upper()}",
        *(["IVR_VOSK_MODEL"] if language == DEFAULT_LANGUAGE else []),
    ]


def vosk_folder(language: str) -> Path | None:
    """The model that a setting names, or else the downloaded one, if there is one."""
    written = as_written()
    if not (setting := next(filter(written.get, _settings(language)), None)):
        return _model_in(downloaded_folder(language))
    named = written[setting]
    if folder := _model_in(Path(named).expanduser()):
        return folder
    raise InputError(
        f"{setting} is '{named}', but there is no Vosk model there; "
        f"name an unpacked model's folder, or unset it and run: {download_command(language)}"
    )


def _model_in(folder: Path) -> Path | None:
    """Unzipping often leaves the model one folder down. Old models have no `am` folder."""
    for pattern, depth in (("am/final.mdl", 1), ("final.mdl", 0), ("*/am/final.mdl", 1)):
        if len(found := list(folder.glob(pattern))) == 1:
            return found[0].parents[depth]
    return None


def download(url: str, language: str, progress: Progress) -> None:
    """Fetch and unpack a zipped model. `progress` is given the bytes so far, and the total if known."""
    target = downloaded_folder(language)
    with whole_or_absent(target) as draft, tempfile.TemporaryFile(dir=draft.parent) as archive:
        _fetch(url, archive, progress, _settings(language)[-1])
        unpacked = draft.parent / "unpacked"
        _unpack(url, archive, unpacked)
        if not (model := _model_in(unpacked)):
            raise InputError(f"{url} holds no Vosk model")
        model.rename(draft)


def _fetch(url: str, archive: IO[bytes], progress: Progress, setting: str) -> None:
    advice = f"try again, or unzip the model yourself and set {setting} to its folder"
    try:
        with requests.get(url, stream=True, timeout=30) as reply:
            if not reply.ok:
                raise InputError(f"{url} answered {reply.status_code} {reply.reason}; {advice}")
            length = reply.headers.get("Content-Length", "")
            total = int(length) if length.isdecimal() else None
            _check_size(url, total or 0)
            for piece in reply.iter_content(1 << 16):
                _check_size(url, archive.tell())
                archive.write(piece)
                progress(archive.tell(), total)
    except requests.RequestException as error:
        cause = "was cut off" if archive.tell() else f"could not be fetched ({type(error).__name__})"
        raise InputError(f"{url} {cause}; {advice}") from error


def _unpack(url: str, archive: IO[bytes], folder: Path) -> None:
    try:
        with zipfile.ZipFile(archive) as contents:
            _check_size(url, sum(member.file_size for member in contents.infolist()))
            # Read as a Windows path, a name shows its parts whichever slash it uses.
            for path in map(PureWindowsPath, contents.namelist()):
                if path.anchor or ".." in path.parts:
                    raise InputError(f"{url} is refused: it would write outside its own folder")
            contents.extractall(folder)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise InputError(f"{url} is not a whole zip file") from error


def _check_size(url: str, size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(f"{url} is too large: the limit is {MAX_BYTES // 10**9} GB")
