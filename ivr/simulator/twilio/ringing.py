"""How a leg starts and ends, with its status callbacks."""

from collections.abc import Generator

from ivr.simulator.twilio.leg import Event, Signal, Wait
from ivr.simulator.twilio.session import HungUp, Session


def ring(session: Session, timeout: int) -> Generator[Wait, Signal, bool]:
    """True when the phone is answered."""
    leg = session.leg
    if leg.over:
        return False
    leg.status = "initiated"
    session.account.arrive(leg)
    leg.note(Event("ring", leg.caller))
    session.send_status("initiated")
    if leg.behaviour in ("busy", "failed"):
        leg.status = leg.behaviour
    if leg.over:
        return False
    leg.status = "ringing"
    session.send_status("ringing")
    try:
        rings_on = leg.behaviour in ("by-hand", "no-answer")
        if rings_on and (yield from session.wait("ringing", timeout)).kind != "answer":
            leg.status = "no-answer"
            leg.note(Event("pause", seconds=timeout))
    except HungUp:
        leg.status = leg.status if leg.over else "busy"
    if leg.over:
        return False
    leg.status = "in-progress"
    session.send_status("answered")
    return True


def finish(session: Session) -> None:
    leg = session.leg
    if not leg.over:
        leg.status = "completed"
    leg.note(Event("end", leg.status))
    session.account.live.discard(leg)
    session.send_status("completed")
