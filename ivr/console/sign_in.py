"""Signing in and out."""

import hashlib
import math
import re
import secrets
from threading import BoundedSemaphore

from flask import current_app, flash, g, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue
from itsdangerous import BadData, URLSafeSerializer
from werkzeug import Response
from wtforms import Form, PasswordField
from wtforms.validators import InputRequired, Length

from ivr.console import forms, guard, passwords
from ivr.current import service
from ivr.store import accounts, audit, duty

routes = guard.pages("sign_in", allowed=None)

DESK_COOKIE_SECONDS = 180 * 24 * 3600
# A hash takes a core for a tenth of a second, and the callers need the cores.
_hashing = BoundedSemaphore(1)


class SignInForm(Form):  # type: ignore[misc]
    user = forms.text("Name", 40, needed=True)
    password = PasswordField("Password", [InputRequired(forms.NEEDED), Length(max=passwords.LONGEST)])


@routes.route("/sign-in", methods=["GET", "POST"])
def form() -> ResponseReturnValue:
    entered = SignInForm(request.form)
    if request.method != "POST":
        return render_template("sign_in.html", form=entered)
    if not entered.validate():
        return render_template("sign_in.html", form=entered), 422
    name = passwords.plain_name(entered.user.data)
    if refusal := _check(name, entered.password.data):
        return render_template("sign_in.html", form=entered, problem=refusal[0]), refusal[1]
    guard.start_session(name)
    wanted = request.args.get("next", "")
    response = redirect(wanted if re.fullmatch(r"/console(/[\w-]+)*", wanted) else url_for("board.page"), 303)
    _remember_desk(response, name)
    return response


@routes.post("/sign-out")
def sign_out() -> ResponseReturnValue:
    was_on_duty = False
    if g.staff:
        with service().engine.begin() as db:
            was_on_duty = duty.end(db, g.staff.name, service().clock())
            accounts.sign_out(db, g.staff)
            audit.record(db, service().clock(), g.staff.name, "signed out")
    session.clear()
    flash("You are signed out, and off duty." if was_on_duty else "You are signed out.")
    return redirect(url_for("sign_in.form"), 303)


def _check(name: str, password: str) -> tuple[str, int] | None:
    """Why the person is not let in, with the HTTP status."""
    if not _hashing.acquire(blocking=False):
        return "Others are signing in. Try again in a moment.", 429
    try:
        now, key = service().clock(), _guess_key(name)
        with service().engine.begin() as db:
            if wait := accounts.count_guess(db, key, now):
                return f"Too many tries. Wait {math.ceil(wait)} seconds.", 429
            user = accounts.find(db, name)
        right = passwords.matches(user.password_hash if user else None, password)
    finally:
        _hashing.release()
    with service().engine.begin() as db:
        if right:
            accounts.forget_guesses(db, key)
            return None
        # A name that is no account may be a password, typed in the wrong box.
        audit.record(db, now, name if user else "(no such account)", "failed to sign in")
    return "That name and password do not match.", 401


# A browser where someone has signed in before counts its tries apart, so that a stranger's
# guesses cannot lock a dispatcher out of their own desk.


def _desk_cookie(name: str) -> tuple[str, URLSafeSerializer]:
    signer = URLSafeSerializer(str(current_app.secret_key), salt=f"desk/{name}")
    return f"ivr_desk_{hashlib.sha256(name.encode()).hexdigest()[:8]}", signer


def _guess_key(name: str) -> str:
    cookie, signer = _desk_cookie(name)
    try:
        desk = signer.loads(request.cookies.get(cookie, ""))
    except BadData:
        desk = ""
    return hashlib.sha256(f"{desk}/{name}".encode()).hexdigest()


def _remember_desk(response: Response, name: str) -> None:
    cookie, signer = _desk_cookie(name)
    response.set_cookie(
        cookie,
        signer.dumps(secrets.token_hex(8)),
        DESK_COOKIE_SECONDS,
        path=url_for("sign_in.form"),
        secure=current_app.config["SESSION_COOKIE_SECURE"],
        httponly=True,
        samesite="Strict",
    )
