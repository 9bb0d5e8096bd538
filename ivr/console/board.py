"""The live board. A process draws it a few times a second at most, however many are watching."""

import gzip
import hashlib
import logging
import time
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from threading import Lock
from typing import NamedTuple

from flask import Response, abort, current_app, render_template, request
from markupsafe import Markup
from pydantic import ValidationError
from sqlalchemy import Connection

from ivr.console import guard, roster
from ivr.console.rows import CALLBACKS, SCREENING, SECTIONS, WAITING, Row, row_for
from ivr.service import Service
from ivr.store import status, supervision, views
from ivr.store.call_json import from_json

log = logging.getLogger(__name__)
routes = guard.pages("board")

# With the page's own half second between polls, a change shows within a second.
FRESH_SECONDS = 0.25
# While one thread draws, others are given the last drawing, unless it is older than this.
STALE_SECONDS = 2
CANCEL_NOTICE_SECONDS = 600
# Calls being screened need nothing from staff yet and change most often, so only so many are drawn.
MOST_SCREENING = 50


@dataclass(frozen=True)
class Part:
    """Some HTML that pages poll for."""

    html: Markup

    @cached_property
    def tag(self) -> str:
        return hashlib.sha1(self.html.encode(), usedforsecurity=False).hexdigest()

    @cached_property
    def zipped(self) -> bytes:
        return gzip.compress(self.html.encode(), 1)


class Drawing(NamedTuple):
    made: float
    strip: Part
    """The level, counts and alarms that head every page."""
    panels: Markup
    whole: Part
    posts: roster.Posts


class Board:
    def __init__(self, service: Service) -> None:
        self.service = service
        # Each call's version, and its row.
        self._rows: dict[str, tuple[int, Row | None]] = {}
        self._roster = roster.Posts(), Markup()
        self._drawing: Drawing | None = None
        self._lock = Lock()

    def latest(self, *, fresh: bool = False) -> Drawing:
        known = self._drawing
        age = time.monotonic() - known.made if known else float("inf")
        if known and age < FRESH_SECONDS and not fresh:
            return known
        if not self._lock.acquire(timeout=0 if age < STALE_SECONDS and not fresh else 1):
            return known if known and age < STALE_SECONDS else abort(503, "The board is slow to draw.")
        try:
            if self._drawing is None or self._drawing is known:
                with self.service.engine.connect() as db:
                    self._drawing = self._draw(db)
            return self._drawing
        finally:
            self._lock.release()

    def _draw(self, db: Connection) -> Drawing:
        made, now = time.monotonic(), self.service.clock()
        self._refresh_rows(db, now)
        sections: dict[str, list[Row]] = {name: [] for name in SECTIONS}
        for row in sorted(filter(None, (row for _, row in self._rows.values())), key=attrgetter("order")):
            sections[row.section].append(row)
        shown = {**sections, SCREENING: sections[SCREENING][:MOST_SCREENING]}
        known, settings = status.read(db), self.service.settings
        posts = roster.read(self.service, db)
        if posts != self._roster[0]:
            self._roster = posts, Markup(render_template("roster.html", posts=posts))
        strip = render_template(
            "strip.html",
            posts=posts,
            sections=sections,
            level=(level := self.service.level(db)),
            level_means=self.service.profile.file.levels[level].means,
            emergencies=[row for name in (WAITING, CALLBACKS) for row in sections[name] if row.emergency],
            worker_down=not status.worker_is_up(known, now),
            rest_down=settings.account_sid and known.get(status.REST_FAILED),
            rings_refused=status.rings_are_refused(known, now),
            shift_alerts=supervision.unseen_shift_checks(db),
            to_cancel=supervision.latest_decisions(
                db, 5, decided="commercial", since=now - CANCEL_NOTICE_SECONDS
            ),
        )
        panels = render_template(
            "panels.html",
            sections=sections,
            html={name: Markup("".join(row.html for row in rows)) for name, rows in shown.items()},
            not_shown=len(sections[SCREENING]) - len(shown[SCREENING]),
            roster=self._roster[1],
        )
        return Drawing(made, Part(Markup(strip)), Markup(panels), Part(Markup(strip + panels)), posts)

    def _refresh_rows(self, db: Connection, now: float) -> None:
        """Only the calls that have changed are read and drawn again."""
        versions = views.on_board(db, now)
        rows = {sid: known for sid, known in self._rows.items() if versions.get(sid) == known[0]}
        for sid, version, state in views.load_many(db, [sid for sid in versions if sid not in rows]):
            try:
                rows[sid] = version, row_for(from_json(state), self.service.profile)
            except ValidationError:
                # One unreadable call must not hide the rest.
                log.exception("a call cannot be shown on the board", extra={"call": sid})
                rows[sid] = version, None
        self._rows = rows


def _board() -> Board:
    board: Board = current_app.extensions["board"]
    return board


@routes.app_template_global()
def drawing() -> Drawing:
    """Drawn afresh for a whole page, so that it shows a change that its reader has just made."""
    return _board().latest(fresh=True)


def unchanged(tag: str) -> Response | None:
    # A proxy that compresses makes the tag weak.
    return Response(status=304) if request.if_none_match.contains_weak(tag) else None


def _body(part: Part) -> Response:
    zipped = "gzip" in request.headers.get("Accept-Encoding", "")
    response = Response(part.zipped, headers={"Content-Encoding": "gzip"}) if zipped else Response(part.html)
    response.set_etag(part.tag)
    return response


def _serve(drawn: Drawing, part: Part) -> Response:
    response = unchanged(part.tag) or _body(part)
    response.headers["X-Duty"] = drawn.posts.tag(guard.staff().name)
    return response


@routes.get("", strict_slashes=False)
def page() -> str:
    return render_template("board.html")


@routes.get("/board/live")
def live() -> Response:
    drawn = _board().latest()
    return _serve(drawn, drawn.whole)


@routes.get("/strip/live")
def strip() -> Response:
    drawn = _board().latest()
    return _serve(drawn, drawn.strip)
