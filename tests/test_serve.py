"""The real server, started as the Procfile says, with a client that knows only Twilio's protocol."""

import json
import os
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

from ivr.simulator.line import DISPATCHERS, TELEHEALTH, SimulatedLine, sample_settings
from ivr.simulator.twilio import LocalTwilio, over_http
from ivr.simulator.twilio.transport import NoReply, Request
from tests.calling import ADDRESS, ELDERLY, MILD, call_and_talk, talk

PROCFILE = dict(
    line.split(": ", 1) for line in (Path(__file__).parents[1] / "Procfile").read_text().splitlines()
)


def environment(settings):
    return {
        **os.environ,
        **settings,
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
    }


@contextmanager
def running(kind, settings, folder):
    # The last --host wins, which keeps the test on loopback.
    command = f"exec {PROCFILE[kind]}{' --host 127.0.0.1' if kind == 'web' else ''}"
    with (folder / f"{kind}.log").open("a") as log:
        process = subprocess.Popen(command, shell=True, env=environment(settings), cwd=folder, stderr=log)
        try:
            yield process
        finally:
            process.terminate()
            assert process.wait(60) == 0


def wait_until(ready, process):
    for _ in range(1200):
        assert process.poll() is None
        if ready():
            return
        time.sleep(0.05)
    pytest.fail("it never became ready")


def test_calls_reach_each_ending_and_survive_a_restart(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    settings = {**sample_settings("indiana", 1, tmp_path), "PORT": str(port), "WEB_CONCURRENCY": "2"}
    send = over_http(f"http://127.0.0.1:{port}")
    twilio = LocalTwilio(send, settings["IVR_PUBLIC_URL"], settings["TWILIO_AUTH_TOKEN"])
    line = SimulatedLine(twilio, settings["IVR_API_TOKEN"])

    def healthy():
        try:
            return send(Request("GET", "/healthz", {})).status == 200
        except NoReply:
            return False

    with running("web", settings, tmp_path) as server, running("worker", settings, tmp_path) as worker:
        wait_until(healthy, server)
        wait_until(lambda: "is running" in (tmp_path / "worker.log").read_text(), worker)
        assert call_and_talk(line, ELDERLY, caller="+13175550143").partner.to == DISPATCHERS[0]
        telehealth = {**MILD, "high_risk_condition": "1", "offer_telehealth": "1"}
        assert call_and_talk(line, telehealth, caller="+13175550144").partner.to == TELEHEALTH
        call = call_and_talk(line, until="too_weak")
    with running("web", settings, tmp_path) as server:
        wait_until(healthy, server)
        talk(call)
        assert line.outcome(call)["disposition"] == "home_care" and twilio.errors == []
    log = (tmp_path / "web.log").read_text()
    assert any("unsigned" in json.loads(entry)["message"] for entry in log.splitlines())
    assert ADDRESS not in log and "317555" not in log


@pytest.mark.parametrize(("name", "value"), [("TWILIO_AUTH_TOKEN", ""), ("IVR_LEVEL", "3")])
def test_a_missing_or_wrong_setting_stops_the_server_with_its_name(tmp_path, name, value):
    settings = {**sample_settings("indiana", 1, tmp_path), name: value}
    command = [sys.executable, "-m", "ivr", "serve"]
    result = subprocess.run(command, env=environment(settings), cwd=tmp_path, capture_output=True, text=True)
    assert result.returncode == 1 and name in result.stderr and "Traceback" not in result.stderr
