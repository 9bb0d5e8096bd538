"""Finding the case that a call about an ambulance is about."""

from pydantic import ValidationError
from sqlalchemy import Connection

from ivr.call.model import Call
from ivr.call.purposes import AMBULANCE
from ivr.call.resuming import is_enquiry
from ivr.store import calls
from ivr.triage.outcome import SELF_CARE, handled_by

LINK_SECONDS = 24 * 3600


def is_about_an_ambulance(call: Call) -> bool:
    return call.facts.get("purpose") == AMBULANCE


def link(db: Connection, call: Call, was_about_one: bool) -> None:
    """The database is asked only in the change that learns the purpose."""
    if not (is_about_an_ambulance(call) and call.number):
        call.earlier_case = None
    elif not was_about_one:
        sids = (sid for sid, _ in calls.from_number(db, call.number, call.started - LINK_SECONDS))
        call.earlier_case = next((sid for sid in sids if sid != call.sid and _fits(db, sid, call)), None)


def _fits(db: Connection, sid: str, later: Call) -> bool:
    try:
        loaded = calls.load(db, sid)
    except ValidationError:
        return False
    if not (loaded and (call := loaded.call).case) or call.started > later.started or is_enquiry(call):
        return False
    # A hang-up at the greeting has a case too, which must not hide the real one.
    told_something = bool(call.facts.keys() - {"life_threat", "repeat_caller"} or call.outcome)
    was_sent_home = call.outcome is not None and handled_by(call.outcome) == SELF_CARE
    return call.wanted_a_person or (told_something and not was_sent_home)
