"""An agency's own recordings. A file is named by its words, so a reworded prompt never plays one."""

import hashlib
from pathlib import Path

from ivr.dialog.profile import Profile
from ivr.dialog.wording import Prompt
from ivr.files import AUDIO


def audio_folder(setting: str | None) -> Path:
    """Where recordings and rendered prompts are kept: IVR_AUDIO_DIR, or the shipped audio/."""
    return Path(setting) if setting else AUDIO


def content_hash(language: str, text: str) -> str:
    return hashlib.sha256(f"{language}\n{text}".encode()).hexdigest()[:16]


def file_name(prompt: Prompt, language: str) -> str:
    return f"{prompt.id}.{language}.{content_hash(language, prompt.text)}.wav"


def recordings_folder(audio: Path, profile: Profile) -> Path:
    return audio / "recordings" / "".join(c if c.isalnum() else "-" for c in profile.name.lower())


def recordings(audio: Path, profile: Profile) -> dict[tuple[str, str], Path]:
    """The recording for each language and text that has one."""
    files = {_words_of(path.name): path for path in sorted(recordings_folder(audio, profile).glob("*.wav"))}
    return {
        (language, prompt.text): path
        for language in (profile.wording if files else ())
        for prompt in profile.prompts(language)
        if (path := files.get(_words_of(file_name(prompt, language))))
    }


def stale_recordings(audio: Path, profile: Profile) -> list[Path]:
    """Recordings of words that the profile no longer says. Our own rewording must not stop a server."""
    fitting = {_words_of(path.name) for path in recordings(audio, profile).values()}
    for language, wording in profile.wording.items():
        fitting.update(_words_of(file_name(prompt, language)) for prompt in wording.former_prompts())
    files = recordings_folder(audio, profile).glob("*.wav")
    return sorted(path for path in files if _words_of(path.name) not in fitting)


def _words_of(name: str) -> str:
    """A file's name without its prompt's id, which an upgrade may have changed."""
    return name.partition(".")[2]
