import re
import time
from contextlib import ExitStack
from pathlib import Path
from threading import Thread

import pytest
from click.testing import CliRunner
from werkzeug.serving import make_server
from werkzeug.wrappers import Response

from ivr.cli import main
from ivr.simulator.line import BACKUP, DISPATCHERS, sample_settings
from ivr.simulator.twilio import Clock, LocalTwilio
from ivr.simulator.twilio.transport import Reply
from ivr.store import accounts, outbox

OWN_PROFILE = """\
format: 1
extends: indiana
name: ours
agency: {name: Example Valley EMS, advice_line: 211}
"""


class Deployed:
    """A healthy line, served on loopback."""

    def __init__(self, stack, new_line, database_url):
        Path("ours.yaml").write_text(OWN_PROFILE)
        server = make_server("127.0.0.1", 0, lambda *request: self.answer(*request))
        Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        stack.callback(server.shutdown)
        self.stop, self.url = server.shutdown, f"http://127.0.0.1:{server.port}"
        self.settings = sample_settings("ours.yaml", 1, Path.cwd())
        self.settings |= {"IVR_PUBLIC_URL": self.url, "DATABASE_URL": database_url}
        self.line = new_line("ours.yaml", rest=True, settings=self.settings, clock=Clock(time.time()))
        self.settings |= {
            "TWILIO_ACCOUNT_SID": self.line.twilio.account_sid,
            "TWILIO_API_URL": self.line.rest.url,
        }
        self.answer = self.line.app

    def doctor(self, **changed):
        self.line.clock.reach(time.time())
        self.line.settle()
        return run_doctor(self.settings | changed)

    def sql(self, statement):
        with self.line.service.engine.begin() as db:
            result = db.exec_driver_sql(statement)
            return result.all() if result.returns_rows else None


def run_doctor(settings):
    result = CliRunner().invoke(main, ["doctor"], env=settings, catch_exceptions=False)
    result.failed = re.findall(r"^FAIL +(.*)", result.output, re.MULTILINE)
    assert result.exit_code == bool(result.failed or "Error:" in result.output)
    return result


@pytest.fixture
def deployed(new_line, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with ExitStack() as stack:
        yield Deployed(stack, new_line, f"sqlite:///{tmp_path}/calls.db")


def test_a_healthy_line_passes_with_nothing_changed_and_no_secret_shown(
    new_line, database_url, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    with ExitStack() as stack:
        deployed = Deployed(stack, new_line, database_url)
        result = deployed.doctor()
        assert result.failed == [] and "unsigned" in result.output
        assert deployed.sql("SELECT sid FROM calls") == deployed.line.twilio.rung() == []
    assert not any(value in result.output for name, value in deployed.settings.items() if "TOKEN" in name)


def test_the_printed_urls_take_a_call(deployed):
    paths = re.findall(rf"^ +{deployed.url}(/\S+)", deployed.doctor().output, re.MULTILINE)
    twilio = deployed.line.twilio
    assert twilio.call(path=paths[1]).partner.to == DISPATCHERS[0]
    assert [twilio.call(path=path).ask for path in paths[3:]] == ["agency_screen", "hospital_request"]
    twilio.status_path = paths[2]
    call = twilio.call(path=paths[0])
    assert call.ask == "life_threat" and call.hang_up() and deployed.line.outcome(call)["callback_due"]


def test_the_static_fallback_reaches_the_backup_with_no_server(deployed):
    output = deployed.doctor(IVR_DISPATCHERS=f"{DISPATCHERS[0]},sip:desk@pbx.example").output
    twiml = re.search(r"<\?xml.*</Response>", output, re.DOTALL)[0]
    twilio = LocalTwilio(
        lambda _: Reply(200, "text/xml", twiml.encode()), "https://bin.example", "", clock=Clock()
    )
    twilio.other_phones, twilio.phones[BACKUP] = "no-answer", "accept"
    assert twilio.call().partner.to == BACKUP and len(twilio.rung()) == 3
    twilio.phones[BACKUP] = "busy"
    assert twilio.call().heard.endswith("dial 9 1 1 now.") and twilio.errors == []


@pytest.mark.parametrize(
    ("changed", "causes"),
    [
        (
            {"IVR_PROFILE": "indiana"},
            ["800-555-0100, which is a sample", "800-555-0101, which is a sample", "Sample County EMS"],
        ),
        ({"TWILIO_AUTH_TOKEN": "another"}, ["HTTP 401", "another TWILIO_AUTH_TOKEN"]),
        ({"TWILIO_AUTH_TOKEN": "0123456789abcdef" * 2}, ["is the example", "HTTP 401", "HTTP 403"]),
        ({"DATABASE_URL": "sqlite:///elsewhere.db"}, ["There is no"]),
        ({"DATABASE_URL": "sqlite:///ours.yaml"}, ["not a database"]),
        ({"DATABASE_URL": "nonsense"}, ["must look like"]),
        ({"IVR_BACKUP_NUMBER": "+13175550100"}, ["ring itself"]),
    ],
)
def test_each_wrong_setting_is_named(deployed, changed, causes):
    failed = deployed.doctor(**changed).failed
    assert all(cause in found for cause, found in zip(causes, failed, strict=True))
    assert not Path("elsewhere.db").exists()


@pytest.mark.parametrize(
    ("status", "cause"),
    [(200, "not this line"), (301, "redirects to"), (404, "leads to"), (None, "no answer")],
)
def test_an_address_that_is_not_this_line_fails(deployed, status, cause):
    deployed.answer = Response("", status, {"Location": "/elsewhere"})
    if not status:
        deployed.stop()
    [found] = deployed.doctor().failed
    assert cause in found


@pytest.mark.parametrize(("revision", "cause"), [("0001", "migration(s) to run"), ("9999", "later release")])
def test_a_database_of_another_release_is_reported_and_left_alone(deployed, revision, cause):
    deployed.sql(f"UPDATE alembic_version SET version_num = '{revision}'")
    [found] = deployed.doctor().failed
    assert cause in found and deployed.sql("SELECT * FROM alembic_version") == [(revision,)]


def test_a_missing_worker_a_backlog_and_a_failing_twilio_are_reported(deployed):
    deployed.sql("DELETE FROM status")
    with deployed.line.service.engine.begin() as db:
        outbox.add(db, "hand_off", "CA1", {}, time.time() - 600)
    deployed.line.rest.fail("timeout")
    result = run_doctor(deployed.settings)
    assert [found.split()[0] for found in result.failed] == ["worker", "twilio"]
    assert "1 hand_off job(s) are waiting" in result.output


def test_it_says_what_the_console_still_needs(deployed):
    def console(**changed):
        return re.search(r"^(\w+) +console +(.*)", deployed.doctor(**changed).output, re.MULTILINE).groups()

    def add(role):
        with deployed.line.service.engine.begin() as db:
            accounts.add(db, accounts.User(role, role, ""))

    assert "off until IVR_SECRET_KEY" in console(IVR_SECRET_KEY="short")[1]
    assert "Nobody can sign in" in console()[1]
    add("dispatcher")
    assert "No director" in console()[1]
    add("director")
    assert console() == ("ok", f"It is at {deployed.url}/console, with 2 account(s).")


def test_a_level_that_the_profile_lacks_names_the_setting(deployed):
    assert "IVR_LEVEL: level must be one of 0, 1" in deployed.doctor(IVR_LEVEL="2").output


def test_missing_settings_are_listed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "IVR_PUBLIC_URL=https://" in run_doctor({}).output


def test_a_shared_key_is_warned_of_and_so_is_not_knowing(deployed):
    def signing():
        return " ".join(re.search(r"^(\w+) +signing +(.*)", deployed.doctor().output, re.MULTILINE).groups())

    assert signing().startswith("ok")
    deployed.line.twilio.sender.shared_key = "another secret"
    assert signing().startswith("warn The account has a shared key")
    deployed.line.rest.fail(500, only="SharedKeys")
    assert signing().startswith("warn Twilio did not say")


def test_it_points_at_headings_that_the_manual_has(deployed):
    headings = re.search(r'"(.*)" and "(.*)" in docs/deployment.md', deployed.doctor().output).groups()
    manual = (Path(__file__).parents[1] / "docs/deployment.md").read_text("utf-8")
    assert all(f"## {heading}\n" in manual for heading in headings)
