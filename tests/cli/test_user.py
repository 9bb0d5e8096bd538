import pytest
from click.testing import CliRunner

from ivr.cli import main
from ivr.console import passwords
from ivr.simulator.line import DISPATCHERS
from tests.calling import ELDERLY, call_and_talk
from tests.console.desk import OVER_HTTP, PASSWORD, Desk, trail


@pytest.fixture
def user(database_url, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("DATABASE_URL", database_url)
    return lambda *args, password=PASSWORD: CliRunner().invoke(main, ["user", *args], input=f"{password}\r\n")


def test_an_account_is_made_changed_and_removed_while_the_line_runs(user, new_line, database_url):
    assert "There are no accounts" in user("list").output
    assert user("add", "Desk.One", "--role", "dispatcher", "--phone", "+1 317 555 0113").exit_code == 0
    assert user("list").output.split() == ["desk.one", "dispatcher", "+13175550113"]
    line = new_line(console=True, settings={**OVER_HTTP, "DATABASE_URL": database_url})
    with line.service.engine.connect() as db:
        assert db.exec_driver_sql("SELECT password_hash FROM users").scalar().startswith("scrypt:")
    desk = Desk(line)
    desk.sign_in("desk.one")
    assert desk.get("/level").status_code == 403
    user("change", "desk.one", "--role", "director")
    assert desk.get("/level").status_code == 200
    user("change", "desk.one", "--password", password="another long password")
    assert desk.get("/board/live").status_code == 401
    assert desk.sign_in("desk.one", "another long password").status_code == 303
    user("remove", "desk.one")
    assert desk.get("/board/live").status_code == 401
    assert len(trail(line, name="(command line)")) == 4


@pytest.mark.parametrize(
    ("command", "phone", "stays"),
    [
        (["remove"], "317 555 0113", False),
        (["change", "--password"], "317 555 0113", False),
        (["change", "--role", "clinician"], "317 555 0113", False),
        (["change", "--phone", "+13175550114"], "317 555 0113", False),
        (["change", "--phone", ""], "317 555 0113", False),
        (["change", "--phone", "+13175550114"], "317 555 0115", True),
        (["change", "--role", "supervisor"], "317 555 0113", True),
    ],
)
def test_what_a_change_of_account_does_to_duty(user, new_line, database_url, command, phone, stays):
    user("add", "desk.one", "--role", "dispatcher", "--phone", "+13175550113")
    line = new_line(console=True, settings={**OVER_HTTP, "DATABASE_URL": database_url})
    assert Desk(line, "dispatcher", "desk.one").go_on(phone).status_code == 303
    assert user(command[0], "desk.one", *command[1:]).exit_code == 0
    assert call_and_talk(line, ELDERLY).partner.to.endswith(phone[-4:] if stays else DISPATCHERS[0])
    assert bool(trail(line, action="took someone off duty")) != stays


def test_removing_an_account_says_when_its_phone_is_still_in_the_settings(user, monkeypatch):
    monkeypatch.setenv("IVR_DISPATCHERS", "+13175550111, +1 (317) 555-0113")
    for name, phone, warned in (("one", "+13175550113", True), ("two", "+13175550114", False)):
        user("add", name, "--role", "dispatcher", "--phone", phone)
        assert ("also in IVR_DISPATCHERS" in user("remove", name).stderr) == warned


def test_bad_input_is_named_and_changes_nothing(user):
    user("add", "desk.one", "--role", "dispatcher")
    for result, message in (
        (user("add", "desk.one", "--role", "director"), "has an account already"),
        (user("add", "two words", "--role", "director"), "with no spaces"),
        (user("add", "desk.two", "--role", "director", password="short"), "12 to 200 characters"),
        (user("add", "desk.two", "--role", "director", password=""), "12 to 200 characters"),
        (user("add", "desk.two", "--role", "director", "--phone", "911"), "--phone has '911'"),
        (user("change", "desk.one"), "say what to change"),
        (user("remove", "desk.on"), "did you mean 'desk.one'"),
    ):
        assert (result.exit_code, message in result.output) == (1, True), result.output
    assert user("list").output.split() == ["desk.one", "dispatcher"]


def test_it_says_when_an_account_may_not_work_yet(user, monkeypatch):
    monkeypatch.delenv("DATABASE_URL")
    first = user("add", "desk.one", "--role", "dispatcher").stderr
    assert "Starting a new database" in first and "off until IVR_SECRET_KEY" in first
    monkeypatch.setenv("IVR_SECRET_KEY", "a-random-text-of-some-length")
    assert user("add", "desk.two", "--role", "dispatcher").stderr == ""


def test_a_change_made_while_a_password_is_typed_is_kept(user, monkeypatch):
    user("add", "desk.one", "--role", "director")

    def typed_slowly():
        user("change", "desk.one", "--role", "dispatcher")
        return passwords.hashed(PASSWORD)

    monkeypatch.setattr("ivr.cli.user._new_password", typed_slowly)
    assert user("change", "desk.one", "--password").exit_code == 0
    assert user("list").output.split() == ["desk.one", "dispatcher"]
