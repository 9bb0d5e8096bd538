"""The real server, when the disk that holds its database and its temporary folder fills."""

import requests
from rig.deployment import deploy

from ivr.simulator.line import DISPATCHERS, SimulatedLine
from ivr.simulator.twilio import LocalTwilio, over_http
from tests.test_metrics import samples
from tests.waiting import eventually


def test_callers_are_joined_no_process_dies_and_no_callback_is_lost():
    with deploy("sqlite", own_disk=True) as deployment:
        settings, server = deployment.settings, deployment.serve("--processes", "1")
        twilio = LocalTwilio(over_http(server.url), settings["IVR_PUBLIC_URL"], settings["TWILIO_AUTH_TOKEN"])
        line, processes = SimulatedLine(twilio, settings["IVR_API_TOKEN"]), server.family()

        def get(path):
            return requests.get(server.url + path, headers={"Authorization": f"Bearer {line.api_token}"})

        deployment.disk.fill(processes)
        # SQLite may have room in its own files for the first few.
        joined = next(call for call in (line.call() for _ in range(200)) if call.state == "joined")
        assert joined.partner.to == DISPATCHERS[0]
        twilio.other_phones = "busy"
        missed = line.call()
        missed.hang_up()
        health, metrics = get("/healthz"), samples(get("/metrics").text)
        assert (health.status_code, metrics["ivr_database_up"]) == (503, 0)
        if deployment.disk.about.startswith("a tmpfs"):
            assert (health.json()["disk_ok"], metrics["ivr_disk_free_bytes"]) == (False, 0)
        deployment.disk.empty(processes)
        eventually(lambda: (line.outcome(missed) or {}).get("callback_due"))
        assert server.family() == processes and twilio.errors == []
