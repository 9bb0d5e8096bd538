"""The schema as it is today. Each change to it needs a migration."""

from sqlalchemy import BigInteger, Boolean, Column, Double, Index, Integer, MetaData, Table, Text, text

metadata = MetaData()
Serial = BigInteger().with_variant(Integer, "sqlite")


def _when_set(column: str, *more: str) -> Index:
    """An index of the few rows that have a value, so that it does not grow with old calls."""
    is_set = text(f"{column} IS NOT NULL")
    return Index(f"calls_by_{column}", column, *more, sqlite_where=is_set, postgresql_where=is_set)


calls = Table(
    "calls",
    metadata,
    Column("sid", Text, primary_key=True),
    Column("version", Integer, nullable=False),
    # The rest are drawn from `state`, for finding and counting calls.
    Column("number", Text),
    Column("started", Double, nullable=False),
    Column("line", Text, nullable=False),
    Column("profile", Text, nullable=False),
    Column("level", Integer, nullable=False),
    Column("stage", Text, nullable=False),
    Column("route", Text),
    Column("urgency", Text),
    Column("disposition", Text),
    Column("screen", Text),
    Column("sent_home", Double),
    Column("waited", Double),
    Column("abandoned", Boolean, nullable=False),
    Column("hold_role", Text),
    Column("hold_since", Double),
    Column("hold_kind", Text),
    Column("hold_urgency", Text),
    Column("next_look", Double),
    Column("board_until", Double),
    Column("erased", Boolean, nullable=False),
    Column("state", Text, nullable=False),
    Index("calls_by_started", "started"),
    Index("calls_to_erase", "started", sqlite_where=text("erased = 0"), postgresql_where=text("NOT erased")),
    _when_set("number", "started"),
    _when_set("hold_role"),
    _when_set("next_look"),
    _when_set("board_until"),
)

# One row for each change to a call: the transcript, and the reply to give if the webhook comes again.
turns = Table(
    "turns",
    metadata,
    Column("call_sid", Text, primary_key=True),
    Column("version", Integer, primary_key=True, autoincrement=False),
    Column("at", Double, nullable=False),
    Column("request", Text),
    Column("reply", Text),
    Column("events", Text, nullable=False),
)

outbox = Table(
    "outbox",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("kind", Text, nullable=False),
    Column("call_sid", Text, nullable=False),
    Column("details", Text, nullable=False),
    Column("created", Double, nullable=False),
    Column("due", Double, nullable=False),
    Column("attempts", Integer, nullable=False),
    Index("outbox_by_due", "kind", "due"),
    Index("outbox_by_call", "call_sid", "kind", "id"),
    # A finished job's id must not be given to a new one while a slow worker still holds it.
    sqlite_autoincrement=True,
)

phones = Table(
    "phones",
    metadata,
    Column("phone", Text, primary_key=True),
    Column("state", Text, nullable=False),
    Column("until", Double, nullable=False),
    Column("ring", Text),
    Column("call_sid", Text),
    Column("leg", Text),
    Column("misses", Integer, nullable=False, server_default="0"),
    Column("seen", Double, nullable=False, server_default="0"),
)

duty = Table(
    "duty",
    metadata,
    Column("name", Text, primary_key=True),
    Column("role", Text, nullable=False),
    Column("phone", Text, nullable=False, unique=True),
    Column("since", Double, nullable=False),
)

# What every server must agree on: the level, and whether a worker and Twilio's REST API are up.
status = Table(
    "status",
    metadata,
    Column("name", Text, primary_key=True),
    Column("value", Double, nullable=False),
)

users = Table(
    "users",
    metadata,
    Column("name", Text, primary_key=True),
    Column("role", Text, nullable=False),
    Column("password_hash", Text, nullable=False),
    Column("phone", Text),
)

# A cookie works only while its row is here, so signing out holds on every server.
sign_ins = Table(
    "sign_ins",
    metadata,
    Column("token_hash", Text, primary_key=True),
    Column("name", Text, nullable=False),
    Column("started", Double, nullable=False),
    Column("seen", Double, nullable=False),
    Column("desk", Text),
)

# Recent password tries, so that guessing can be slowed.
guesses = Table(
    "guesses",
    metadata,
    Column("key", Text, primary_key=True),
    Column("tries", Integer, nullable=False),
    Column("latest", Double, nullable=False),
)

# Who viewed or changed what. It holds nothing about a patient, so it outlasts a call's erasure.
audit = Table(
    "audit",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("at", Double, nullable=False),
    Column("name", Text, nullable=False),
    Column("action", Text, nullable=False),
    Column("call_sid", Text),
    Column("detail", Text, nullable=False),
    Index("audit_by_call", "call_sid", "id"),
    Index("audit_by_name", "name", "id"),
)

# What a supervisor was advised, and what they decided.
decisions = Table(
    "decisions",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("at", Double, nullable=False),
    Column("name", Text, nullable=False),
    Column("tool", Text, nullable=False),
    Column("advised", Text, nullable=False),
    Column("decided", Text, nullable=False),
    Column("call_sid", Text),
    # These three may describe a patient, and are emptied when calls are erased.
    Column("reference", Text, nullable=False),
    Column("details", Text, nullable=False),
    Column("reason", Text, nullable=False),
    Index("decisions_by_at", "at"),
)

shift_checks = Table(
    "shift_checks",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("at", Double, nullable=False),
    Column("name", Text, nullable=False),
    Column("temperature", Double),
    Column("oxygen", Integer),
    Column("symptoms", Text, nullable=False),
    Column("concerns", Text, nullable=False),
    Column("unseen", Boolean, nullable=False),
    Column("seen_by", Text),
    Index("shift_checks_by_unseen", "unseen", "at"),
)
