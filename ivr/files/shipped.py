"""Where the shipped data lives: inside the package in a wheel, beside it in a checkout."""

from pathlib import Path

from ivr.files.errors import Place

_PACKAGE = Path(__file__).resolve().parent.parent
_ROOT = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent

DIALOGS = _ROOT / "dialogs"
AUDIO = _ROOT / "audio"


def is_shipped_file(place: Place | None) -> bool:
    return place is not None and Path(place.file).is_relative_to(DIALOGS)
