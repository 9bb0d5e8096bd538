"""A place in the line, whether the caller is on hold, dialling, or to be called back. No deadline ends it."""

from ivr.call import callbacks
from ivr.call.line import BACKUP, PATIENCE_WITH_BUSY_SIGNALS
from ivr.call.model import DIALLING, Call, Transfer
from ivr.call.phases import transfer
from ivr.call.turn import Turn
from ivr.triage.outcome import CLINICIAN, DISPATCHER, TELEHEALTH, URGENT

# Time for a briefing, after which a caller who was claimed but not joined is free again.
CLAIM_SECONDS = 40
# The patient's phone has to ring as well.
CALLBACK_CLAIM_SECONDS = 180


def _place(turn: Turn) -> Transfer:
    return turn.call.place or transfer.current(turn)


def claim(turn: Turn, phone: str) -> bool:
    """A phone that was rung pressed 1. Only one can have the caller."""
    call, place = turn.call, turn.call.place
    if not place or place.claimed_by not in (None, phone):
        return False
    if not (callbacks.can_be_rung(turn) if call.ended else call.on_hold and not place.dials):
        callbacks.leave_to_staff(turn)
        return False
    transfer.accept(turn, phone)
    return True


def release(turn: Turn, phone: str) -> bool:
    """Whether this phone had claimed the caller and left them waiting."""
    place = turn.call.place if turn.state != DIALLING else None
    if had_claimed := place is not None and place.claimed_by == phone:
        release_claim(turn)
    return had_claimed


def claim_lapses(call: Call) -> float | None:
    if not (place := call.place) or not place.claimed_by or call.state == DIALLING:
        return None
    return place.claimed_at + (CALLBACK_CLAIM_SECONDS if call.ended else CLAIM_SECONDS)


def claim_has_lapsed(turn: Turn) -> bool:
    return (lapses := claim_lapses(turn.call)) is not None and turn.now >= lapses


def release_claim(turn: Turn) -> None:
    turn.note("held", f"{_place(turn).claimed_by} did not join the call")
    _place(turn).claimed_by = None


def deadline(call: Call) -> float | None:
    """None when its passing would change nothing."""
    if not (place := call.place) or place.claimed_by or place.offered:
        return None
    return None if place.overdue and place.role == BACKUP else place.deadline


def is_past_deadline(turn: Turn) -> bool:
    return (due := deadline(turn.call)) is not None and turn.now >= due


def raise_alarm(turn: Turn) -> None:
    place = _place(turn)
    if not place.overdue:
        # The caller is told how things stand at their next turn.
        place.overdue, place.next_news = True, turn.now
        turn.note("alarm", "The caller has waited past the deadline")
    if place.role != BACKUP:
        widen(turn)


def can_widen_early(turn: Turn) -> bool:
    """Nobody in the pool is talking, and none has answered, so there is nothing to wait for."""
    return _place(turn).role != BACKUP and not turn.line.unheard_from(turn.call)


def widen(turn: Turn) -> None:
    """The dispatchers join a clinician's pool, and the backup joins theirs."""
    place = _place(turn)
    if place.role in (CLINICIAN, TELEHEALTH):
        turn.flag("no_clinician")
    place.earlier_roles.insert(0, place.role)
    place.role = BACKUP if place.role == DISPATCHER else DISPATCHER
    # They have waited once already, so even a routine caller is not kept for a second long spell.
    seconds = turn.line.terms.hold_seconds
    place.deadline = turn.now + min(seconds[turn.call.urgency], seconds[URGENT])
    if turn.line.roster().phones(place.role):
        turn.note("held", f"Now also waiting for the {transfer.role_in_words(place.role)}")


def cannot_be_rung_for(turn: Turn) -> None:
    """Twilio refuses to ring any phone in this caller's pool."""
    if not (place := turn.call.place) or place.role == BACKUP:
        return
    if place.offered:
        callbacks.leave_to_staff(turn)
        turn.note("call_back", "Twilio refuses to ring the phones for this callback")
    else:
        widen(turn)


def _is_deserted(turn: Turn) -> bool:
    since, seconds = _place(turn).since, turn.line.terms.give_up_seconds
    if turn.now - since < seconds:
        return False
    if turn.now - turn.line.last_busy_signal() < seconds:
        seconds *= PATIENCE_WITH_BUSY_SIGNALS
    return turn.now - max(since, turn.line.last_answer()) >= seconds


def can_queue_again(turn: Turn) -> bool:
    return not _place(turn).queue_failed and turn.line.can_hold() and not _is_deserted(turn)


def note_queue_failure(turn: Turn) -> None:
    """Unless the line itself asked them to leave, the queue is full or broken, and is not tried again."""
    _place(turn).queue_failed = not _place(turn).dials
    leave_queue(turn)


def must_leave_queue(turn: Turn) -> bool:
    """The caller goes on by dialling, with the same place. That also tries any phone that was never rung."""
    place = _place(turn)
    return not (place.dials or place.claimed_by) and (not turn.line.can_hold() or _is_deserted(turn))


def can_dial_at_once(turn: Turn) -> bool:
    return must_leave_queue(turn) and transfer.has_phone(turn)


def leave_queue(turn: Turn) -> None:
    _place(turn).dials, _place(turn).claimed_by = True, None


def nobody_is_there(turn: Turn) -> bool:
    return _place(turn).role == BACKUP and _is_deserted(turn) and not turn.line.unheard_from(turn.call)


def give_up(turn: Turn) -> None:
    turn.unsay()
    turn.say("nobody_answered")
    if turn.call.emergency == "suicide":
        turn.say("crisis_line")
    if turn.call.callback_number:
        turn.say("will_call_back")
    turn.note("alarm", "Nobody answered, and the caller was told to dial the emergency number")
    callbacks.book_for_lost_caller(turn, "nobody answered")
