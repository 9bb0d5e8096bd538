"""How a place in the line follows the call's outcome."""

from ivr.call.line import BACKUP
from ivr.call.model import Transfer
from ivr.call.turn import Turn
from ivr.triage.outcome import DISPATCHER, EMERGENCY


def deadline_from_now(turn: Turn) -> float:
    return turn.now + turn.line.terms.hold_seconds[turn.call.urgency]


def hasten(turn: Turn, place: Transfer) -> None:
    """Follow a rise in urgency, or a change of route."""
    call = turn.call
    if call.outcome and call.outcome.route == DISPATCHER:
        place.earlier_roles = [DISPATCHER] if place.role == BACKUP else []
        place.role = BACKUP if place.role == BACKUP else DISPATCHER
    if call.urgency == EMERGENCY:
        place.offered = False
    place.deadline = min(place.deadline, deadline_from_now(turn))
