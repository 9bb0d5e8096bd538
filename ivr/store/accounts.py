"""Staff accounts, who is signed in, and how often a password has been guessed."""

import hashlib
import secrets
from typing import NamedTuple

from sqlalchemy import Connection, bindparam, delete, insert, select, update

from ivr.store.database import upsert
from ivr.store.tables import guesses, sign_ins, users

# Longer than a shift, so that nobody is signed out in the middle of one.
SIGN_IN_SECONDS = 16 * 3600
# An open console page keeps a sign-in alive.
IDLE_SECONDS = 3600
FREE_TRIES = 5
LONGEST_DELAY = 900
GUESSES_KEPT_SECONDS = 24 * 3600

_SIGNED_IN = (
    select(users.c.name, users.c.role, users.c.phone, sign_ins.c.desk, sign_ins.c.seen, sign_ins.c.token_hash)
    .join_from(sign_ins, users, sign_ins.c.name == users.c.name)
    .where(sign_ins.c.started > bindparam("started"), sign_ins.c.seen > bindparam("seen"))
)
_BY_TOKEN = _SIGNED_IN.where(sign_ins.c.token_hash == bindparam("token_hash"))


class User(NamedTuple):
    name: str
    role: str
    password_hash: str
    phone: str | None = None


class Staff(NamedTuple):
    """A user who is signed in."""

    name: str
    role: str
    phone: str | None
    desk: str | None
    """The phone that they last took a call on, or went on duty with."""
    seen: float
    token_hash: str


def add(db: Connection, user: User) -> bool:
    """False when the name is taken."""
    added = upsert(db, users).values(user._asdict()).on_conflict_do_nothing()
    return db.scalar(added.returning(users.c.name)) is not None


def find(db: Connection, name: str) -> User | None:
    row = db.execute(select(users).where(users.c.name == name)).first()
    return User(*row) if row else None


def lock(db: Connection, name: str) -> User | None:
    """Finds the account, and keeps anyone else from changing or removing it until the transaction ends."""
    row = db.execute(
        update(users).where(users.c.name == name).values(role=users.c.role).returning(*users.c)
    ).first()
    return User(*row) if row else None


def everyone(db: Connection) -> list[User]:
    return [User(*row) for row in db.execute(select(users).order_by(users.c.name))]


def save(db: Connection, user: User) -> None:
    db.execute(update(users).where(users.c.name == user.name).values(user._asdict()))


def remove(db: Connection, name: str) -> None:
    sign_out_everywhere(db, name)
    db.execute(delete(users).where(users.c.name == name))


def _hashed(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()


def sign_in(db: Connection, name: str, now: float) -> str:
    """Gives the token for the cookie. Only its hash is stored."""
    db.execute(delete(sign_ins).where(sign_ins.c.started <= now - SIGN_IN_SECONDS))
    token = secrets.token_urlsafe(32)
    db.execute(insert(sign_ins), {"token_hash": _hashed(token), "name": name, "started": now, "seen": now})
    return token


def signed_in(db: Connection, token: str, now: float) -> Staff | None:
    limits = {"started": now - SIGN_IN_SECONDS, "seen": now - IDLE_SECONDS}
    row = db.execute(_BY_TOKEN, {"token_hash": _hashed(token), **limits}).first()
    return Staff(*row) if row else None


def names_signed_in(db: Connection, now: float) -> set[str]:
    return set(db.scalars(_SIGNED_IN, {"started": now - SIGN_IN_SECONDS, "seen": now - IDLE_SECONDS}))


def touch(db: Connection, staff: Staff, now: float, desk: str | None = None) -> None:
    values = {"seen": now, "desk": desk} if desk else {"seen": now}
    db.execute(update(sign_ins).where(sign_ins.c.token_hash == staff.token_hash).values(values))


def sign_out(db: Connection, staff: Staff) -> None:
    db.execute(delete(sign_ins).where(sign_ins.c.token_hash == staff.token_hash))


def sign_out_everywhere(db: Connection, name: str) -> None:
    db.execute(delete(sign_ins).where(sign_ins.c.name == name))


def count_guess(db: Connection, key: str, now: float) -> float:
    """Count a password try before checking it, so that parallel tries count too. Gives seconds to wait."""
    row = db.execute(select(guesses.c.tries, guesses.c.latest).where(guesses.c.key == key)).first()
    tries, latest = row or (0, now)
    delay = min(5 * 2 ** min(tries - FREE_TRIES, 10), LONGEST_DELAY) if tries >= FREE_TRIES else 0
    if delay and now < latest + delay:
        return float(latest + delay - now)
    db.execute(delete(guesses).where(guesses.c.latest < now - GUESSES_KEPT_SECONDS))
    counted = (
        upsert(db, guesses)
        .values(key=key, tries=1, latest=now)
        .on_conflict_do_update(
            index_elements=["key"], set_={"tries": tries + 1, "latest": now}, where=guesses.c.tries == tries
        )
    )
    return 0 if db.scalar(counted.returning(guesses.c.key)) else 1


def forget_guesses(db: Connection, key: str) -> None:
    db.execute(delete(guesses).where(guesses.c.key == key))
