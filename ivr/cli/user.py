import re
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click
from sqlalchemy import Connection

from ivr.console import passwords
from ivr.console.roles import DUTIES, ROLES
from ivr.doctor import console_problem
from ivr.files import InputError
from ivr.files.errors import unknown
from ivr.settings import Environment, as_written, checked_phone
from ivr.store import accounts, audit, duty
from ivr.store.accounts import User
from ivr.store.database import connect, migrate

BY = "(command line)"
ROLE = click.Choice(ROLES, case_sensitive=False)
PHONE_HELP = "Their own phone or SIP address, for going on duty, taking calls and calling back."


@click.group()
def command() -> None:
    """Make and change the console's accounts.

    They are kept in the database at DATABASE_URL. A password is asked for, or read from the first line of
    piped input.

    \b
    Example:
      ivr user add desk.one --role dispatcher
      ivr user list
    """


@command.command()
@click.argument("name")
@click.option("--role", type=ROLE, required=True, help="What they may do. Only a director changes the level.")
@click.option("--phone", help=PHONE_HELP)
def add(name: str, role: str, phone: str | None) -> None:
    """Make an account.

    \b
    Example:
      ivr user add desk.one --role dispatcher --phone +13175550113
    """
    name, phone = passwords.checked_name(name), _phone(phone)
    user = User(name, role, _new_password(), phone)
    with _database() as db:
        if not accounts.add(db, user):
            raise InputError(f"{name} has an account already; `ivr user change` alters it")
        _record(db, "added an account", f"{name}, {role}")
    click.echo(f"Added {name} as a {role}. Sign in at /console.")
    if problem := console_problem(Environment.read().secret_key):
        click.echo(problem, err=True)


@command.command()
@click.argument("name")
@click.option("--role", type=ROLE, help="Their new role.")
@click.option("--phone", help=f"{PHONE_HELP} An empty one removes it.")
@click.option("--password", is_flag=True, help="Set a new password, and sign them out everywhere.")
def change(name: str, role: str | None, phone: str | None, password: bool) -> None:
    """Change an account's role, phone or password. It holds at once, on every server.

    They go off duty with a new password, with a role that cannot take their calls, or when the phone that
    they are on duty with is replaced.

    \b
    Example:
      ivr user change desk.one --role supervisor --password
    """
    if not (role or password or phone is not None):
        raise InputError("say what to change: --role, --phone or --password")
    # Before the account is read, or a change made during the typing would be undone.
    password_hash = _new_password() if password else None
    with _database() as db:
        user = was = _find(db, name)
        user = user._replace(role=role or user.role, phone=user.phone if phone is None else _phone(phone))
        if password_hash:
            user = user._replace(password_hash=password_hash)
            accounts.sign_out_everywhere(db, user.name)
        accounts.save(db, user)
        _record(db, "changed an account", f"{user.name}, {user.role}{', new password' if password else ''}")
        shift = duty.find(db, user.name)
        ends_duty = shift and (
            password or shift.role not in DUTIES[user.role] or shift.phone == was.phone != user.phone
        )
        if ends_duty:
            duty.end(db, user.name, time.time(), by=BY, why="the account was changed")
    click.echo(f"Changed {user.name}{', who is now off duty' if ends_duty else ''}.")


@command.command()
@click.argument("name")
def remove(name: str) -> None:
    """Remove an account, sign it out and take it off duty. The audit trail keeps what it did.

    \b
    Example:
      ivr user remove desk.one
    """
    with _database() as db:
        user = _find(db, name)
        duty.end(db, user.name, time.time(), by=BY, why="the account was removed")
        accounts.remove(db, user.name)
        _record(db, "removed an account", user.name)
    click.echo(f"Removed {user.name}.")
    for setting in _settings_with(user.phone) if user.phone else ():
        click.echo(f"Their phone is also in {setting}, and is rung until you take it out there.", err=True)


@command.command("list")
def list_() -> None:
    """Show the accounts.

    \b
    Example:
      ivr user list
    """
    with _database() as db:
        users = accounts.everyone(db)
    for user in users:
        click.echo(f"{user.name:24} {user.role:11} {user.phone or ''}".rstrip())
    if not users:
        click.echo("There are no accounts. `ivr user add` makes one.", err=True)


@contextmanager
def _database() -> Iterator[Connection]:
    engine = connect(Environment.read().database_url)
    try:
        if engine.name == "sqlite" and not (path := Path(str(engine.url.database)).resolve()).exists():
            # From the wrong folder, the account would go where the server never looks.
            click.echo(f"Starting a new database, {path}. The server must use the same one.", err=True)
        migrate(engine)
        with engine.begin() as db:
            yield db
    finally:
        engine.dispose()


def _find(db: Connection, name: str) -> User:
    if not (user := accounts.lock(db, passwords.checked_name(name))):
        raise InputError(unknown("account", name, [each.name for each in accounts.everyone(db)]))
    return user


def _settings_with(phone: str) -> list[str]:
    written = as_written()
    return [
        name
        for name in ("IVR_DISPATCHERS", "IVR_CLINICIANS", "IVR_TELEHEALTH", "IVR_BACKUP_NUMBER")
        if _plain(phone) in map(_plain, written.get(name, "").split(","))
    ]


def _plain(phone: str) -> str:
    return re.sub(r"\W", "", phone)


def _phone(written: str | None) -> str | None:
    return checked_phone("--phone", written.strip()) if written else None


def _new_password() -> str:
    if sys.stdin.isatty():
        return passwords.hashed(click.prompt("Password", hide_input=True, confirmation_prompt=True))
    return passwords.hashed(sys.stdin.readline(2 * passwords.LONGEST).rstrip("\r\n"))


def _record(db: Connection, action: str, detail: str) -> None:
    audit.record(db, time.time(), BY, action, detail=detail)
