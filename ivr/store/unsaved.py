"""What could not be written to the database, kept on this machine's disk until it can be.

A killed process loses none of it, and any of the line's processes on the machine can save it later.
"""

import hmac
import json
import logging
import os
import secrets
import tempfile
import time
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

log = logging.getLogger(__name__)


class Unsaved:
    def __init__(self, database_url: str, secret: str) -> None:
        name = hmac.digest(secret.encode(), database_url.encode(), "sha256").hex()[:24]
        self.folder = Path(tempfile.gettempdir(), f"ivr-unsaved-{name}")

    def add(self, item: Mapping[str, str | None]) -> None:
        """Never raises: it is called when something has failed already, and a caller is waiting."""
        path = self.folder / f"{time.time_ns()}-{secrets.token_hex(4)}"
        try:
            self.folder.mkdir(mode=0o700, exist_ok=True)
            if not self._is_ours():
                raise PermissionError
            path.write_text(json.dumps(item))
            path.rename(path.with_suffix(".json"))
        except OSError:
            log.exception("news of a call could not be kept on disk", extra={"call": item.get("sid")})

    def take(self) -> Iterator[str]:
        """Each item's JSON, oldest first. One is removed only when the next is asked for."""
        for path in sorted(self.folder.glob("*.json")) if self._is_ours() else ():
            # Another process may have taken the same file.
            with suppress(FileNotFoundError):
                yield path.read_text()
                path.unlink()

    def _is_ours(self) -> bool:
        # Anyone can write to the temporary folder.
        try:
            return not hasattr(os, "getuid") or self.folder.lstat().st_uid == os.getuid()
        except FileNotFoundError:
            return False
