"""A language's weights.txt: on each line a feature, a tab, and pairs of a kind and its weight in tenths."""

import hashlib
import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from ivr.files import InputError, Place
from ivr.language.meaning import EMERGENCIES

CALM = "calm"
KINDS = (CALM, *EMERGENCIES)
HEADING = "# Written by scripts/learn_weights.py from model-labelled sentences. Do not edit.\n"


class Weights:
    def __init__(self, path: Path | None) -> None:
        """A language that has no file has no weights."""
        lines = path.read_text("utf-8", "replace").splitlines()[1:] if path and path.is_file() else []
        # Reading every line's numbers would slow the start, and most lines are never needed.
        self._written = dict(line.partition("\t")[::2] for line in lines)
        self.digest = hashlib.sha256("\n".join(lines).encode()).hexdigest()[:16]
        self._read: dict[str, list[tuple[str, int]]] = {}

    def check(self, path: Path) -> None:
        """For an agency's own file, so that a fault is found on loading and not during a call."""
        pair = rf"({'|'.join(KINDS)}) -?[0-9]{{1,4}}"
        for number, weights in enumerate(self._written.values(), 2):
            if not re.fullmatch(rf"{pair}( {pair})*", weights):
                message = "expected a feature, a tab, and pairs of a kind and a whole number"
                raise InputError(message, Place(str(path), number))

    def __bool__(self) -> bool:
        return bool(self._written)

    def scores(self, features: Iterable[str]) -> dict[str, float]:
        # Whole tenths add up to the same in any order.
        scores = dict.fromkeys(KINDS, 0)
        for feature in self._written.keys() & features:
            for kind, tenths in self._read.get(feature) or self._read_line(feature):
                scores[kind] += tenths
        return {kind: tenths / 10 for kind, tenths in scores.items()}

    def _read_line(self, feature: str) -> list[tuple[str, int]]:
        parts = self._written[feature].split()
        self._read[feature] = [
            (kind, int(tenths)) for kind, tenths in zip(parts[::2], parts[1::2], strict=True)
        ]
        return self._read[feature]


def write_weights(path: Path, tenths: Mapping[str, Mapping[str, int]]) -> None:
    lines = (
        f"{feature}\t{' '.join(f'{kind} {weight}' for kind, weight in tenths[feature].items())}\n"
        for feature in sorted(tenths)
    )
    path.write_text(HEADING + "".join(lines), "utf-8", newline="\n")
