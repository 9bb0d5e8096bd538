"""What staff do to a case from the console. Each act takes the name of the person who does it."""

from ivr.call import callbacks
from ivr.call.line import ADVICE
from ivr.call.machine import fire
from ivr.call.model import AGENCY, ASSIST, DIALLING, ENDED, Call, Case
from ivr.call.outcome import open_case, reassess
from ivr.call.phases import transfer
from ivr.call.turn import Job, Turn
from ivr.triage.outcome import DISPATCHER, URGENT
from ivr.triage.supervisor import PROTECTED

CANCELLED = "Cancelled"
# Any role may close with these. A clinician also has the profile's own.
CLOSURES = (
    "Ambulance sent",
    "Passed to the normal protocol",
    "Referred to a clinician",
    "Advice given",
    "No contact after calling back",
    "Duplicate or wrong number",
    CANCELLED,
)


class Refused(Exception):
    """The act cannot be done to the case as it now is. The message tells staff why."""


def sign(turn: Turn, by: str, revision: int) -> None:
    """Begins every act. `revision` is the one on the person's screen; the caller's turns leave it alone."""
    call = turn.call
    if revision != call.revision:
        who = "You" if call.changed_by == by else call.changed_by or "Someone"
        raise Refused(f"{who} changed this case after your page was drawn. Check it, then try again.")
    call.revision, call.changed_by = revision + 1, by


def with_staff(call: Call) -> bool:
    """Whether the caller has reached one of our own. A dialled phone is only known to have accepted."""
    if call.transfer and call.transfer.role == ADVICE:
        return False
    return bool(call.joined or (not call.ended and call.transfer and call.transfer.claimed_by))


def on_the_line(call: Call) -> bool:
    """Whether the caller is on the phone, with nobody yet."""
    return not (call.ended or call.joined or with_staff(call))


def being_taken_by(call: Call) -> str | None:
    case, waiting = call.case, call.transfer
    ringing = (
        case and waiting and call.state == DIALLING and on_the_line(call) and waiting.tried == [case.taken_on]
    )
    return case.taken_by if case and ringing else None


def is_closed(call: Call) -> bool:
    """A closed case whose caller is waiting again, after a bridge fell through, counts as open."""
    return bool(call.case and call.case.closed) and not on_the_line(call)


def awaits_vehicle(call: Call) -> bool:
    return bool(call.case and call.case.vehicle_due and not call.case.closed)


def can_be_upgraded(call: Call) -> bool:
    has_code = bool(call.outcome and call.outcome.code)
    return has_code and awaits_vehicle(call) and not (call.case and call.case.upgraded)


def start_assist(turn: Turn, by: str) -> None:
    """The dispatcher has the caller on a phone of their own, so there is no call of ours to lose."""
    call = turn.call
    call.line, call.state, call.joined, call.ended = ASSIST, ENDED, turn.now, turn.now
    open_case(turn, DISPATCHER, URGENT).taken_by = by
    turn.note("staff", "Opened a case in assist mode", by)


def take(turn: Turn, by: str, phone: str) -> None:
    call = turn.call
    if other := being_taken_by(call):
        raise Refused(f"{other} is already taking this call.")
    turn.note("staff", "Took the call", by)
    if call.ended or call.joined or (call.transfer and call.transfer.claimed_by):
        raise Refused("The caller has hung up." if call.ended else "Someone has already answered this call.")
    case = _case(turn)
    case.taken_by, case.taken_on = by, phone
    case.closed = case.closed_as = None
    fire(turn, "taken")
    transfer.redirect(turn)


def call_back(turn: Turn, by: str, phone: str | None) -> None:
    """The line rings `phone` and then the patient; without one, staff dial by hand.

    The callback stays due until the case is closed, because voicemail answers too.
    """
    call = turn.call
    if not call.ended:
        raise Refused("The caller is still on the line.")
    if not call.callback_number:
        raise Refused("There is no number to call. Add one under Address and number.")
    if call.place and call.place.claimed_by:
        raise Refused(f"The patient is being called back now, from {call.place.claimed_by}.")
    if phone:
        # Should their own phone not answer, the patient is back in the line.
        callbacks.pause(turn, callbacks.BY_HAND_SECONDS)
    else:
        callbacks.leave_to_staff(turn)
    if call.case:
        call.case.taken_by = by
    turn.note("staff", f"Calling back from {phone}" if phone else "Calling back by hand", by)
    if phone:
        turn.jobs.append(Job("call_back", {"phone": phone}))


def add_note(turn: Turn, by: str, text: str) -> None:
    turn.note("note", text, by)


def set_contact(turn: Turn, by: str, changes: dict[str, str]) -> None:
    """`changes` has the address, the callback number, or both. An empty one is removed."""
    for name, text in changes.items():
        turn.call.details.pop(name, None)
        if name == "location":
            turn.call.address_in_doubt = False
            turn.call.flags = [flag for flag in turn.call.flags if flag != "doubtful_address"]
        if text:
            turn.call.details[name] = text
        what = "address" if name == "location" else "callback number"
        turn.note("staff", f"Set the {what} to {text}" if text else f"Removed the {what}", by)


def close(turn: Turn, by: str, closure: str, note: str = "") -> None:
    call = turn.call
    if on_the_line(call):
        raise Refused("The caller is still on the line with nobody. Take the call before closing it.")
    if is_closed(call):
        raise Refused("This case is closed already.")
    if closure == CANCELLED and call.line == AGENCY and not note:
        raise Refused(f"{PROTECTED} Say in the closing note who gave it.")
    if note:
        add_note(turn, by, note)
    turn.note("staff", f"Closed the case: {closure}", by)
    callbacks.cancel(turn, "the case was closed")
    set_hold(turn, held=False)
    case = _case(turn)
    case.closed, case.closed_as = turn.now, closure


def reopen(turn: Turn, by: str) -> None:
    call = turn.call
    if not is_closed(call):
        raise Refused("This case is open already.")
    case = _case(turn)
    case.closed = case.closed_as = None
    turn.note("staff", "Reopened the case", by)
    # This is what puts an old case back on the board.
    if call.ended and not awaits_vehicle(call):
        callbacks.book(turn, "the case was reopened", turn.profile.file.callbacks.seconds(call.urgency))


def set_hold(turn: Turn, *, held: bool) -> None:
    """A hold is on the dispatch. The caller's place in the queue is not touched."""
    if held:
        _case(turn)
        turn.flag("held")
    elif "held" in turn.call.flags:
        turn.call.flags.remove("held")


def upgrade_discharge(turn: Turn, by: str) -> None:
    if not can_be_upgraded(turn.call):
        raise Refused("This is not a discharge that is waiting for an upgrade.")
    turn.note("staff", f"Upgraded the discharge to {turn.profile.file.discharge.upgraded_code}", by)
    _case(turn).upgraded = True
    reassess(turn, by_staff=True)


def assign_vehicle(turn: Turn, by: str) -> None:
    if not awaits_vehicle(turn.call):
        raise Refused("This is not a discharge that is waiting for a vehicle.")
    case = _case(turn)
    case.vehicle_due, case.vehicle_overdue = None, False
    turn.note("staff", "A vehicle is assigned", by)


def _case(turn: Turn) -> Case:
    call = turn.call
    return call.case or open_case(turn, call.outcome.route if call.outcome else DISPATCHER, call.urgency)
