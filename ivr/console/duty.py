"""Going on and off duty. Each act says what should be so, and doing it twice changes nothing."""

from typing import Any

from flask import abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import Connection
from sqlalchemy.exc import IntegrityError
from wtforms import Form, SelectField, ValidationError

from ivr.console import forms, guard, roles, roster
from ivr.console.display import ROUTE_NAMES, phone_in_words
from ivr.console.duty_phone import known_phones, read_phone
from ivr.current import service
from ivr.files import InputError
from ivr.store import accounts, audit, duty, phones
from ivr.store.duty import Duty

routes = guard.pages("duty")


class DutyForm(Form):  # type: ignore[misc]
    phone = forms.text("Your phone", 200, needed=True)
    role = SelectField("Take calls as", validate_choice=False)
    dialled: str
    holder: str | None = None
    """Who is on duty with that phone already."""

    def __init__(self, *, posted: bool = False) -> None:
        staff = guard.staff()
        usual = phone_in_words(service().profile.file.agency.country, staff.desk or staff.phone or "")
        duties = roles.DUTIES[staff.role]
        super().__init__(request.form if posted else None, prefix="duty", phone=usual, role=duties[0])
        self.role.choices = [(role, ROUTE_NAMES[role]) for role in duties]
        self.known = known_phones(staff, service().settings.roster)

    def validate_phone(self, field: Form) -> None:
        country = service().profile.file.agency.country
        try:
            self.dialled = read_phone(field.data, service().settings, country, self.known)
        except InputError as error:
            raise ValidationError(error.message) from error


@routes.app_template_global()
def own_duty() -> dict[str, Any]:
    """Read afresh, because the shared drawing may be from before what this person has just done."""
    name = guard.staff().name
    with service().engine.connect() as db:
        posts = roster.read(service(), db)
    return {"post": posts.of(name), "tag": posts.tag(name), "form": DutyForm()}


@routes.get("/duty/live")
def live() -> str:
    """A page asks for this only when the X-Duty header of its poll has changed."""
    return render_template("duty_live.html")


def _to_the_board() -> ResponseReturnValue:
    service().work_waiting.set()
    return redirect(url_for("board.page"), 303)


def _refuse(why: str) -> ResponseReturnValue:
    return render_template("board.html", problem=f"Not changed. {why}"), 409


@routes.post("/duty/on")
def go_on() -> ResponseReturnValue:
    form = DutyForm(posted=True)
    allowed = tuple(role for role in roles.ROLES if form.role.data in roles.DUTIES[role])
    guard.require(allowed or abort(400, "The form does not say which calls you take."))
    if not form.validate():
        return render_template("board.html", duty_form=form), 422
    try:
        with service().engine.begin() as db:
            _go_on(db, form, relieving=request.form.get("relieve"))
    except IntegrityError:
        form.phone.errors.append("Someone else has just gone on duty with that phone.")
    return (render_template("board.html", duty_form=form), 409) if form.errors else _to_the_board()


def _go_on(db: Connection, form: DutyForm, relieving: str | None) -> None:
    staff, now, role, phone = guard.staff(), service().clock(), form.role.data, form.dialled
    user = accounts.lock(db, staff.name)
    if not user or role not in roles.DUTIES[user.role]:
        abort(403, "Your account has just been changed.")
    before = roster.read(service(), db)
    holder = post.shift if (post := before.at(phone)) else None
    if holder and holder.name != staff.name:
        if holder.name != relieving:
            form.holder = holder.name
            form.phone.errors.append(f"{holder.name} is on duty with it. Relieve them, or give another.")
            return
        duty.end(db, holder.name, now, by=staff.name, why="relieved")
    if not holder or (holder.name, holder.role) != (staff.name, role):
        duty.go_on(db, Duty(staff.name, role, phone, now))
        accounts.touch(db, staff, now, desk=phone)
        audit.record(db, now, staff.name, "went on duty", detail=f"{role}, {phone}")
    # Rings that were missed before they sat down are not theirs. A conversation under way goes on.
    if (known := phones.everyone(db).get(phone)) and known.state_at(now) != phones.BUSY:
        phones.come_back(db, phone, now)
    if any(post.role == role and not post.shift and post.phone != phone for post in before):
        flash(f"You are on duty. The phones in the settings no longer get {role} calls.")


@routes.post("/duty/off")
def go_off() -> ResponseReturnValue:
    with service().engine.begin() as db:
        duty.end(db, guard.staff().name, service().clock())
    return _to_the_board()


@routes.post("/duty/take-off")
def take_off() -> ResponseReturnValue:
    guard.require(roles.SUPERVISING)
    name = request.args.get("name", "")
    with service().engine.begin() as db:
        shift = post.shift if (post := roster.read(service(), db).of(name)) else None
        is_stale = shift and shift.since != request.args.get("since", type=float)
        if shift and not is_stale:
            duty.end(db, name, service().clock(), by=guard.staff().name)
            flash(f"{name} is off duty.")
    return _refuse(f"{name} has gone on duty again since then.") if is_stale else _to_the_board()


@routes.post("/duty/free")
def mark_free() -> ResponseReturnValue:
    """For one's own phone or one of the settings', when it is away, refused or wrongly shown as talking."""
    name, now = guard.staff().name, service().clock()
    with service().engine.connect() as db:
        post = roster.read(service(), db).at(request.args.get("phone", ""))
    if not post:
        return _refuse("That phone is no longer on the roster.")
    if post.shift and post.shift.name != name:
        return _refuse(
            f"{post.shift.name} is on duty with that phone, and only they can say that it is free."
        )
    if post.conversation and post.conversation != request.args.get("conversation"):
        return _refuse("That phone has taken a call since then.")
    if post.conversation or post.needs_attention:
        with service().engine.begin() as db:
            phones.come_back(db, post.phone, now)
            audit.record(db, now, name, "marked a phone free", detail=f"{post.phone}, was {post.state}")
    return _to_the_board()
