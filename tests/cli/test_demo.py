import re
import socket
import subprocess
import sys

import requests
from click.testing import CliRunner

from ivr.cli import main


def test_the_demo_needs_no_settings_has_callers_and_leaves_nothing(tmp_path):
    environment = {"TMPDIR": str(tmp_path), "DATABASE_URL": f"sqlite:///{tmp_path}/real.db"}
    command = [sys.executable, "-m", "ivr", "demo"]
    with subprocess.Popen(command, cwd=tmp_path, env=environment, stdout=subprocess.PIPE, text=True) as demo:
        try:
            link = next(line.strip() for line in demo.stdout if "http" in line)
            assert link.startswith("http://127.0.0.1:")
            with requests.Session() as browser:
                browser.trust_env = False
                board = browser.get(link, timeout=30)
                charts = browser.get(f"{board.url}/surveillance", timeout=30)
        finally:
            demo.terminate()
            demo.communicate()
    assert len(re.findall('id="call-', board.text)) >= 5
    assert '<rect class="patients"' in charts.text
    assert (demo.returncode, list(tmp_path.iterdir())) == (0, [])


def test_a_port_in_use_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = CliRunner().invoke(main, ["demo", "--port", str(taken.getsockname()[1])])
    assert (result.exit_code, "choose another with --port" in result.output) == (1, True)
