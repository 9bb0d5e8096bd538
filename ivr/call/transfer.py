"""Getting a caller to a person: one number at a time, or through the hold queue."""

from ivr.call import callbacks
from ivr.call.assessment import leave_unassessed, open_case
from ivr.call.line import ADVICE, BACKUP
from ivr.call.model import CONNECTED, ENDED, Transfer
from ivr.call.turn import Job, Turn, scene
from ivr.triage.outcome import CLINICIAN, DISPATCHER, EMERGENCY, SELF_CARE, TELEHEALTH, URGENT

# Time for a briefing, after which a caller who was claimed but not joined is free again.
CLAIM_SECONDS = 40

_TO_PERSON = {
    "asked_for_person": "to_person",
    "worse": "to_person",
    "silent": "to_person_silence",
    "interpreter": "to_interpreter",
}


def to_person(turn: Turn, flag: str) -> None:
    """The caller asked for a person, or the line cannot go on. An outcome already reached stands."""
    turn.flag(flag)
    outcome = turn.call.outcome or leave_unassessed(turn, flag)
    turn.unsay()
    turn.say(_TO_PERSON.get(flag, "to_person_trouble"), "emergency_instruction")
    begin(turn, DISPATCHER if outcome.route in (SELF_CARE, TELEHEALTH) else outcome.route)


def begin(turn: Turn, role: str) -> None:
    call = turn.call
    open_case(turn, call.outcome.route if call.outcome else role, call.urgency)
    # What was decided cannot be undone from the hold queue.
    call.history.clear()
    if role == SELF_CARE or (role == TELEHEALTH and not turn.profile.telehealth_is_open(turn.now)):
        role = DISPATCHER
    transfer = call.transfer = Transfer(role, turn.now, turn.now + turn.line.hold_seconds[call.urgency])
    if turn.line.roster.phones(role) and turn.line.can_hold():
        transfer.queued = True
        turn.note("held", f"Waiting for a {role_in_words(role)}")
        turn.fire("hold")
    elif not dial_next(turn):
        give_up(turn)


def begin_offered(turn: Turn, role: str) -> bool:
    """Put through a caller who has been advised. False when there is no number to try."""
    deadline = turn.now + turn.line.hold_seconds[turn.call.urgency]
    turn.call.transfer = Transfer(role, turn.now, deadline, offered=True)
    return dial_next(turn)


def role_in_words(role: str) -> str:
    return {TELEHEALTH: "telehealth clinician", ADVICE: "advice line", BACKUP: "backup"}.get(role, role)


def dial_next(turn: Turn) -> bool:
    """Dial the next number that has not been tried. False when none is left."""
    transfer = current(turn)
    while True:
        untried = [phone for phone in turn.line.roster.phones(transfer.role) if phone not in transfer.tried]
        too_long = transfer.role in (CLINICIAN, TELEHEALTH) and turn.now >= transfer.deadline
        if untried and not too_long:
            dial(turn, untried[0])
            return True
        if transfer.offered or transfer.role == BACKUP:
            return False
        _pass_on(turn)


def dial(turn: Turn, phone: str) -> None:
    transfer = current(turn)
    transfer.queued, transfer.claimed_by, transfer.target = False, None, phone
    transfer.tried.append(phone)
    turn.call.turn += 1
    turn.note("dialled", f"Ringing the {role_in_words(transfer.role)} on {phone}")
    turn.fire("dial")


def _pass_on(turn: Turn) -> None:
    """A clinician's caller goes to the dispatchers, and theirs to the backup."""
    transfer = current(turn)
    if transfer.role in (CLINICIAN, TELEHEALTH):
        turn.flag("no_clinician")
    transfer.role = BACKUP if transfer.role == DISPATCHER else DISPATCHER
    # They have waited once already, so even a routine caller is not kept for a second long spell.
    seconds = turn.line.hold_seconds
    transfer.deadline = turn.now + min(seconds[turn.call.urgency], seconds[URGENT])


def try_another(turn: Turn) -> None:
    turn.say("still_trying", "emergency_instruction")
    if not dial_next(turn):
        give_up(turn)


def give_up(turn: Turn) -> None:
    call = turn.call
    turn.unsay()
    turn.say("nobody_answered")
    if call.emergency == "suicide":
        turn.say("crisis_line")
    if call.callback_number:
        turn.say("will_call_back")
    callbacks.book_for_lost_caller(turn, "nobody answered")
    end(turn)


def keep_to_deadline(turn: Turn) -> None:
    """Move on a caller on hold who has waited too long, or for whom nobody can be rung."""
    transfer = current(turn)
    if transfer.claimed_by:
        if turn.now < transfer.claimed_at + CLAIM_SECONDS:
            return
        release(turn, transfer.claimed_by)
    # With no backup to go on to, the dispatchers are dialled one by one.
    if turn.now >= transfer.deadline and (transfer.role != DISPATCHER or turn.line.roster.backup):
        _pass_on(turn)
        turn.note("held", f"Waited too long; now for the {role_in_words(transfer.role)}")
    stays = (
        transfer.role != BACKUP and turn.now < transfer.deadline and turn.line.roster.phones(transfer.role)
    )
    if not (stays and turn.line.can_hold()):
        try_another(turn)


def hasten(turn: Turn) -> None:
    """Follow a rise in urgency, or a change of route, while a transfer is under way."""
    call, transfer = turn.call, current(turn)
    if call.outcome and call.outcome.route == DISPATCHER and transfer.role != BACKUP:
        transfer.role = DISPATCHER
    if call.urgency == EMERGENCY:
        transfer.offered = False
    transfer.deadline = min(transfer.deadline, turn.now + turn.line.hold_seconds[call.urgency])


def claim(turn: Turn, phone: str) -> bool:
    """A phone pressed 1 for a caller on hold. Only one can have them."""
    transfer = turn.call.transfer
    if not transfer or not transfer.queued or transfer.claimed_by not in (None, phone):
        return False
    accept(turn, phone)
    return True


def accept(turn: Turn, phone: str) -> None:
    transfer = current(turn)
    if transfer.claimed_by != phone:
        turn.note("accepted", f"Accepted on {phone}")
    transfer.claimed_by, transfer.claimed_at = phone, turn.now


def release(turn: Turn, phone: str) -> bool:
    """Whether this phone had claimed the caller and left them waiting."""
    transfer = turn.call.transfer
    if not (transfer and transfer.queued and transfer.claimed_by == phone):
        return False
    transfer.claimed_by = None
    turn.note("held", f"{phone} did not join the call")
    return True


def take(turn: Turn, phone: str) -> bool:
    """Staff take a live call on this phone, wherever it has got to. False when it is too late."""
    call = turn.call
    if call.ended or call.joined or (call.transfer and call.transfer.claimed_by):
        return False
    if not call.outcome:
        turn.flag("taken")
        leave_unassessed(turn, "taken")
    open_case(turn, DISPATCHER, call.urgency)
    since = call.transfer.since if call.transfer else turn.now
    call.transfer = Transfer(DISPATCHER, since, turn.now)
    turn.say("connecting")
    dial(turn, phone)
    redirect(turn)
    return True


def redirect(turn: Turn, queue: str | None = None) -> None:
    """Have the caller's phone follow a change made from outside. If this fails, its next turn does.

    With `queue`, only if the caller is still in it: they may be talking to someone, unknown to us.
    """
    turn.call.unheard = True
    turn.jobs.append(Job("redirect", {"queue": queue} if queue else {}))


def join(turn: Turn) -> None:
    call = turn.call
    if call.joined:
        return
    transfer = call.transfer
    call.joined = transfer.claimed_at if transfer and transfer.claimed_by else turn.now
    turn.note("joined", f"Joined to the {role_in_words(transfer.role if transfer else DISPATCHER)}")
    if transfer:
        transfer.queued = False
    if not (transfer and transfer.role == ADVICE):
        callbacks.cancel(turn, "the caller reached a person")
    # News of the bridge can come after news of the hang-up.
    if call.state not in (CONNECTED, ENDED):
        turn.fire("join")


def end(turn: Turn) -> None:
    call = turn.call
    if call.transfer:
        call.transfer.queued = False
    call.ended, call.earlier, call.history = turn.now, None, []
    turn.fire("end")


def announce(turn: Turn) -> tuple[str, ...]:
    """What the profile tells a caller with this outcome."""
    return turn.profile.script(scene(turn.call, turn.profile))


def current(turn: Turn) -> Transfer:
    assert turn.call.transfer, "only a call that is being transferred has a transfer"
    return turn.call.transfer
