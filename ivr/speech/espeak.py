"""pyttsx3, in a process of its own.

It can hang in a thread or after a fork, and it prints to stdout. So one child process does all the speaking,
a sentence at a time on its main thread, and is ended if it stalls.
"""

import atexit
import json
import os
import subprocess
import sys
import tempfile
import threading
from contextlib import suppress
from pathlib import Path

from ivr.files import InputError
from ivr.speech.clip import Clip
from ivr.speech.languages import aids_for
from ivr.speech.wav import read_clip

WORDS_A_MINUTE = 160
TIMEOUT_SECONDS = 60.0

_PROGRAM = Path(__file__).with_name("espeak_child.py")


class _Child:
    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.process: subprocess.Popen[str] | None = None
        atexit.register(self.stop)

    def send(self, request: dict[str, object]) -> str | None:
        """Have one sentence spoken. Gives what went wrong, if anything."""
        with self.lock:
            if self.process is None or self.process.poll() is not None:
                self.start()
            assert self.process and self.process.stdin and self.process.stdout
            watchdog = threading.Timer(TIMEOUT_SECONDS, self.process.kill)
            watchdog.start()
            reply = ""
            try:
                with suppress(BrokenPipeError):
                    print(json.dumps(request), file=self.process.stdin, flush=True)
                    reply = self.process.stdout.readline()
            finally:
                watchdog.cancel()
                # A reply that came later would be taken for the next sentence's.
                if not reply:
                    self.stop()
            return json.loads(reply) if reply else "it stopped or stalled"

    def start(self) -> None:
        self.stop()
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(
            [sys.executable, "-P", _PROGRAM], stdin=pipe, stdout=pipe, text=True, start_new_session=True
        )

    def stop(self) -> None:
        if self.process:
            with suppress(BrokenPipeError), self.process:
                self.process.kill()
            self.process = None


# By process id: a forked process must share neither its parent's pipes nor its lock.
_children: dict[int, _Child] = {}


def speak(text: str, language: str, pace: float) -> Clip:
    child = _children.get(os.getpid()) or _children.setdefault(os.getpid(), _Child())
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "speech.wav"
        rate = round(WORDS_A_MINUTE * pace)
        accent = aids_for(language).accent
        fault = child.send(
            {"text": text, "locale": language, "accent": accent, "rate": rate, "path": str(path)}
        )
        if fault:
            raise InputError(f"pyttsx3 could not speak: {fault}")
        return read_clip(path)
