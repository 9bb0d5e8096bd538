"""The profiles that release 1 exported whole. They extend nothing, so they hold none of the newer rules."""

from pathlib import Path

from tests.profiles import shipped

EXPORTS = Path(__file__).parents[1] / "release1" / "files" / "profiles"


def exported(name):
    return shipped(str(EXPORTS / f"{name}.yaml"))
