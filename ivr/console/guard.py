"""What every console request passes through. Twilio's webhooks pass through none of it."""

import logging
from threading import BoundedSemaphore

from flask import (
    Blueprint,
    Flask,
    Request,
    Response,
    abort,
    g,
    redirect,
    render_template,
    request,
    session,
    url_for,
)
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import generate_csrf, validate_csrf
from sqlalchemy.exc import SQLAlchemyError
from werkzeug.exceptions import HTTPException
from wtforms import ValidationError

from ivr.console import roles
from ivr.current import service
from ivr.store import accounts, audit
from ivr.store.accounts import Staff

log = logging.getLogger(__name__)

PREFIX = "/console"
SHORTEST_KEY = 16
SEEN_SECONDS = 30
# Half of a process's threads, so that callers are served even while the console waits on the database.
_threads = BoundedSemaphore(4)
HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class ConsoleSessions(SecureCookieSessionInterface):
    def open_session(self, app: Flask, request: Request) -> SecureCookieSession | None:
        return super().open_session(app, request) if request.path.startswith(PREFIX) else None


def install(app: Flask) -> None:
    settings = app.extensions["ivr"].settings
    app.session_interface = ConsoleSessions()
    app.config.update(
        SECRET_KEY=settings.secret_key,
        SESSION_COOKIE_NAME="ivr_console",
        SESSION_COOKIE_PATH=PREFIX,
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=settings.public_url.startswith("https:"),
        # A form on a board that has been open all shift must still work.
        WTF_CSRF_TIME_LIMIT=None,
    )
    app.jinja_env.globals.update(csrf_token=generate_csrf, roles=roles)
    app.register_blueprint(
        Blueprint("console", __name__, "static", template_folder="templates", url_prefix=PREFIX)
    )
    app.register_error_handler(404, _outside_any_page)
    app.register_error_handler(405, _outside_any_page)


def pages(name: str, allowed: tuple[str, ...] | None = roles.ROLES) -> Blueprint:
    """A part of the console for these roles; with None, for people who are not signed in too."""
    routes = Blueprint(name, __name__, url_prefix=PREFIX)
    routes.before_request(lambda: _admit(allowed))
    routes.after_request(_finish)
    routes.teardown_request(_release)
    routes.register_error_handler(HTTPException, _refusal)
    routes.register_error_handler(SQLAlchemyError, _database_is_down)
    return routes


def staff() -> Staff:
    signed_in: Staff = g.staff
    return signed_in


def require(allowed: tuple[str, ...]) -> None:
    if staff().role not in allowed:
        with service().engine.begin() as db:
            audit.record(db, service().clock(), staff().name, "was refused", detail=str(request.endpoint))
        abort(403, f"Only a {' or '.join(allowed)} may do this. You are signed in as a {staff().role}.")


def start_session(name: str) -> None:
    now = service().clock()
    with service().engine.begin() as db:
        token = accounts.sign_in(db, name, now)
        audit.record(db, now, name, "signed in")
    session.clear()
    session["token"] = token


def _is_poll() -> bool:
    return request.path.endswith("/live")


def _admit(allowed: tuple[str, ...] | None) -> ResponseReturnValue | None:
    if len(service().settings.secret_key or "") < SHORTEST_KEY:
        abort(
            503,
            f"The console is off. Set IVR_SECRET_KEY to a random text of {SHORTEST_KEY} characters or more, "
            "the same on every server, and restart. The phone line does not need it.",
        )
    # A poll does not wait for a thread, since the page sends another in a moment.
    g.has_thread = _threads.acquire(timeout=0 if _is_poll() else 0.5)
    if not g.has_thread:
        abort(503, "The console is busy, and nothing was changed. Try again.")
    g.staff = _signed_in()
    if allowed and not g.staff:
        if _is_poll():
            return "", 401
        wanted = request.path.rstrip("/") if request.method == "GET" else None
        return redirect(url_for("sign_in.form", next=wanted), 303)
    if request.method == "POST":
        _check_form()
    if allowed:
        require(allowed)
    return None


def _signed_in() -> Staff | None:
    if not (token := session.get("token")):
        return None
    now = service().clock()
    with service().engine.connect() as db:
        found = accounts.signed_in(db, token, now)
        if found and now - found.seen >= SEEN_SECONDS:
            accounts.touch(db, found, now)
            db.commit()
    return found


def _check_form() -> None:
    try:
        validate_csrf(request.form.get("csrf_token"))
    except ValidationError:
        over_https = " The console's cookie needs https." if not session else ""
        abort(400, f"That form is out of date, and nothing was changed. Load the page again.{over_https}")


def _finish(response: Response) -> Response:
    response.headers.update(HEADERS)
    # Timers follow the server's clock, whatever the desk's says.
    response.headers["X-Now"] = str(service().clock())
    return response


def _release(_: BaseException | None) -> None:
    if g.pop("has_thread", False):
        _threads.release()


def _refusal(error: HTTPException) -> tuple[str, int]:
    page = "" if _is_poll() else render_template("refusal.html", error=error)
    return page, error.code or 500


def _database_is_down(_: SQLAlchemyError) -> tuple[str, int]:
    if not _is_poll():
        log.exception("the console cannot reach the database")
    error = HTTPException("The database cannot be reached. Callers are put straight through to a person.")
    error.code = 503
    return _refusal(error)


def _outside_any_page(error: HTTPException) -> ResponseReturnValue:
    if not request.path.startswith(PREFIX):
        return error
    page, code = _refusal(error)
    return _finish(Response(page, code))
