from contextlib import ExitStack

import pytest
import requests
from prometheus_client.parser import text_string_to_metric_families
from rig.deployment import deploy

from ivr.app import create_app
from ivr.metrics import serving_metrics
from ivr.simulator.twilio import LocalTwilio, over_http, over_wsgi
from tests.calling import ELDERLY, call_and_talk
from tests.telephony.test_webhooks import database_down


def samples(text):
    families = text_string_to_metric_families(text)
    return {
        " ".join([each.name, *(each.labels[name] for name in sorted(each.labels))]): each.value
        for family in families
        for each in family.samples
    }


@pytest.fixture
def watched(new_line):
    with ExitStack() as stack:

        def open_one(**options):
            line = new_line(**options)
            line.app = create_app(line.service)
            line.twilio.sender.transport = over_wsgi(line.app)
            stack.enter_context(serving_metrics(line.app, line.service))
            return line

        yield open_one


def scrape(line):
    response = line.app.test_client().get("/metrics", headers={"Authorization": f"Bearer {line.api_token}"})
    assert response.status_code == 200 and "555" not in "".join(samples(response.text))
    return samples(response.text)


@pytest.mark.parametrize(("token", "header"), [("secret", ""), ("secret", "Bearer wrong"), ("", "Bearer ")])
def test_metrics_need_the_api_token(watched, token, header):
    line = watched(settings={"IVR_API_TOKEN": token})
    assert line.app.test_client().get("/metrics", headers={"Authorization": header}).status_code == 401


def test_gauges_follow_the_callers_and_the_worker(watched, database_url):
    line = watched(rest=True, settings={"DATABASE_URL": database_url})
    call_and_talk(line, caller="+13175550143")
    call_and_talk(line, until="age", caller="+13175550144").hang_up()
    call_and_talk(line, ELDERLY, caller="+13175550145")
    line.call()
    line.clock.advance(5)
    expected = {
        "ivr_calls_live screening": 1,
        "ivr_calls_live waiting": 1,
        "ivr_calls_last_hour self_care": 1,
        "ivr_calls_last_hour undecided": 2,
        "ivr_callers_on_hold urgent": 1,
        "ivr_callers_on_hold emergency": 0,
        "ivr_longest_hold_seconds urgent": 5,
        "ivr_follow_ups_due": 1,
        "ivr_follow_ups_overdue": 0,
        "ivr_worker_up": 1,
        "ivr_hold_queue_up": 1,
        "ivr_level": 1,
        "ivr_webhook_seconds_count ok /voice": 4,
        "ivr_webhook_seconds_count failed /voice": 0,
    }
    assert scrape(line).items() >= expected.items()
    # With no worker to raise its alarm, the callback is overdue all the same.
    line.clock.advance(3700)
    later = {"ivr_follow_ups_overdue": 1, "ivr_worker_up": 0, "ivr_calls_last_hour self_care": 0}
    assert scrape(line).items() >= later.items()


def test_jobs_that_wait_are_counted(watched):
    line = watched(rest=True)
    call_and_talk(line, until="offer_text").press("1")
    line.clock.advance(7)
    assert scrape(line).items() >= {"ivr_outbox_jobs text": 1, "ivr_outbox_oldest_seconds text": 7}.items()
    line.settle()
    assert scrape(line)["ivr_outbox_jobs text"] == 0


def test_failures_and_refusals_are_shown_while_the_database_is_down(watched, tmp_path):
    line = watched()
    with database_down(line, tmp_path):
        line.call()
        line.app.test_client().post("/voice")
        found = scrape(line)
    counts = [found[f"ivr_webhook_seconds_count {result} /voice"] for result in ("failed", "refused")]
    assert (found["ivr_database_up"], counts) == (0, [1, 1]) and "ivr_level" not in found


def test_a_real_server_counts_for_all_its_processes_even_killed_ones():
    with deploy("sqlite") as deployment:
        settings, server = deployment.settings, deployment.serve("--processes", "2")
        twilio = LocalTwilio(over_http(server.url), settings["IVR_PUBLIC_URL"], settings["TWILIO_AUTH_TOKEN"])
        for _ in range(5):
            twilio.call()
        for process in server.family()[1:]:
            process.kill()
            process.wait(30)
        for _ in range(5):
            twilio.call()
        headers = {"Authorization": f"Bearer {settings['IVR_API_TOKEN']}"}
        found = samples(requests.get(f"{server.url}/metrics", headers=headers, timeout=30).text)
        assert found["ivr_webhook_seconds_count ok /voice"] == found["ivr_calls_live screening"] == 10
        assert server.stop() == 0
