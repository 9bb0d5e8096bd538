"""Install the project as a user would, outside the checkout, and see its main commands work.

It is installed twice, each time into a new environment: from a wheel, and from this checkout's last commit
by a git URL.

Example:
  python scripts/check_install.py
"""

import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import requests
from postgres import free_port

from ivr.settings import NAMES
from ivr.simulator.line import sample_settings

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = {name: value for name, value in os.environ.items() if name not in (*NAMES, "PYTHONPATH")}


def run(*command: object, folder: Path, typed: str = "", status: int = 0) -> str:
    words = [str(word) for word in command]
    done = subprocess.run(words, cwd=folder, env=ENVIRONMENT, input=typed, capture_output=True, text=True)
    output = done.stdout + done.stderr
    expect(done.returncode == status, f"{' '.join(words)} exited with {done.returncode}:\n{output}")
    return output


def expect(condition: object, otherwise: str) -> None:
    if not condition:
        sys.exit(f"FAILED: {otherwise}")


@contextmanager
def serving(ivr: Path, command: str, folder: Path, settings: dict[str, str]) -> Iterator[tuple[str, Path]]:
    """Gives the server's address, and the file that holds its output."""
    port, output = free_port(), folder / f"{command}.log"
    words = [str(ivr), command, "--port", str(port)]
    with (
        output.open("w") as log,
        subprocess.Popen(words, cwd=folder, env=ENVIRONMENT | settings, stdout=log, stderr=log) as server,
    ):
        try:
            url = f"http://127.0.0.1:{port}"
            for _ in range(600):
                expect(server.poll() is None, f"ivr {command} stopped:\n{output.read_text()}")
                try:
                    requests.get(f"{url}/healthz", timeout=30).raise_for_status()
                    break
                except requests.ConnectionError:
                    time.sleep(0.2)
            yield url, output
        finally:
            server.terminate()


def check_pages(address: str) -> None:
    """The page loads, and so does every style sheet and script that it names."""
    with requests.Session() as browser:
        page = browser.get(address, timeout=30)
        assets = re.findall(r'(?:href|src)="(/[^"]+\.(?:css|js))', page.text)
        expect(page.ok and assets, f"{address} gave {page.status_code}")
        for asset in assets:
            expect(browser.get(requests.compat.urljoin(address, asset), timeout=30).ok, f"{asset} is missing")


def check(source: str, folder: Path) -> None:
    folder.mkdir()
    run(sys.executable, "-m", "venv", "env", folder=folder)
    python, ivr = folder / "env/bin/python", folder / "env/bin/ivr"
    run(python, "-m", "pip", "install", "--quiet", source, folder=folder)
    installed = run(python, "-m", "pip", "freeze", folder=folder).lower()
    expect(not re.search("vosk|pyttsx3|whisper|numpy", installed), "the core install has speech libraries")
    expect("emergency" in run(ivr, "call", folder=folder, typed="yes\n"), "ivr call found no emergency")
    expect("audio" in run(ivr, "call", "--audio", folder=folder, status=1), "the missing extra is not named")
    run(ivr, "check", "indiana", folder=folder)
    run(ivr, "profile", "review", "indiana", folder=folder)
    with serving(ivr, "serve", folder, sample_settings("indiana", 1, folder)) as (url, _):
        check_pages(f"{url}/console")
        expect(requests.get(f"{url}/audio/hold.wav", timeout=30).ok, "the hold sound is missing")
    migrations = list(folder.glob("env/lib/*/site-packages/ivr/store/migrations/versions/*.py"))
    expect(
        len(migrations) == len(list(ROOT.glob("ivr/store/migrations/versions/*.py"))),
        "migrations are missing",
    )
    with serving(ivr, "demo", folder, {}) as (url, output):
        link = re.search(rf"{url}/\S+", output.read_text())
        expect(link, f"ivr demo printed no link:\n{output.read_text()}")
        check_pages(link[0])
    print(f"From {folder.name}: call, check, profile, serve and demo work")


def main() -> None:
    with tempfile.TemporaryDirectory(prefix="ivr-install-") as temporary:
        folder = Path(temporary)
        run(sys.executable, "-m", "build", "--outdir", folder, ROOT, folder=folder)
        check(str(next(folder.glob("*.whl"))), folder / "wheel")
        check(f"git+{ROOT.as_uri()}", folder / "git")


if __name__ == "__main__":
    main()
