import pytest
from click.testing import CliRunner

from ivr.cli import main
from tests.profiles import SETTINGS, own_profile


@pytest.fixture(autouse=True)
def away_from_any_env_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def check(*arguments):
    return CliRunner().invoke(main, ["check", *map(str, arguments)])


def test_every_shipped_profile_is_proved_at_every_level():
    result = check()
    assert result.exit_code == 0, result.output
    lines = [line.split() for line in result.output.splitlines() if line]
    covered = [words[0] for words in lines if words[0].isdecimal() or "(hash" in words]
    by_name = {name: [str(level) for each, level in SETTINGS if each == name] for name, _ in sorted(SETTINGS)}
    assert covered == [word for name, levels in by_name.items() for word in (name, *levels)]


def test_the_configured_profile_fails_with_its_line_and_the_call(tmp_path):
    home = "{route: self_care, urgency: routine, disposition: home_care}"
    own_profile(
        tmp_path, f"responses: [{{rule: Ours, when: {{code: cat-2}}, then: {home}}}]", "east-of-england"
    )
    (tmp_path / ".env").write_text("IVR_PROFILE=own.yaml")
    result = check()
    assert result.exit_code == 1
    assert "own.yaml:3: at level 1, the call can end without a person, but" in result.output
    assert "    life_threat? no\n    complaint? headache\n" in result.output
    assert "Outcome: telehealth, routine, see today, cat-2\n" in result.output
    assert "      own.yaml:3: Ours\n" in result.output
    assert "Proved" not in result.output


def test_a_profile_that_does_not_load_does_not_hide_the_next(tmp_path):
    result = check(own_profile(tmp_path, "rulez: []"), "east-of-england")
    assert result.exit_code == 1
    assert "own.yaml:3: unknown key 'rulez'" in result.output
    assert "east-of-england  (hash" in result.output
