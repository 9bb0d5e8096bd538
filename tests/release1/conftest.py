import pytest
from click.testing import CliRunner

from ivr.cli import main


@pytest.fixture
def ivr(tmp_path, monkeypatch):
    """Runs a command, away from any .env file."""
    monkeypatch.chdir(tmp_path)

    def run(*words, **options):
        return CliRunner().invoke(main, [str(word) for word in words], catch_exceptions=False, **options)

    return run
