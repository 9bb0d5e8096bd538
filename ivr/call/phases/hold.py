"""A caller on hold gives the address, finishes the screen, and can say that things are worse."""

from ivr.call.line import BACKUP
from ivr.call.model import PUBLIC
from ivr.call.outcome import worsen
from ivr.call.phases import transfer
from ivr.call.questions import ON_HOLD
from ivr.call.turn import Turn, scene
from ivr.triage.outcome import DISPATCHER, EMERGENCY, POSITIVE

ROUNDS_BETWEEN_INSTRUCTIONS = 3
# Time for a briefing, after which a caller who was claimed but not joined is free again.
CLAIM_SECONDS = 40


def is_worse(turn: Turn) -> bool:
    heard = turn.heard
    return heard.worse or heard.is_new_emergency or heard.urgency_before not in (None, turn.call.urgency)


def move_up(turn: Turn) -> None:
    was = turn.heard.urgency_before
    # If the facts in these words have raised the urgency already, it is not raised twice.
    if turn.heard.worse and turn.call.urgency == was:
        worsen(turn)
    if turn.call.urgency != was:
        turn.say("moved_up")
    transfer.hasten(turn)


def _question(turn: Turn) -> str | None:
    call = turn.call
    # Someone giving chest compressions, or who cannot answer, is left in peace.
    if call.line != PUBLIC or {"silent", "interpreter"} & set(call.flags):
        return None
    if contact := transfer.missing_contact(call):
        return contact
    if call.emergency in ("not_breathing", "suicide") or not call.outcome or call.outcome.screen == POSITIVE:
        return None
    done = {*turn.profile.facts.with_implied(call.facts), *call.passed}
    open_facts = [fact for fact in turn.profile.rules.screen.facts if fact not in done]
    # Without knowing who the patient is, the screen cannot say "you" or "they".
    return next(fact for fact in ("caller", *open_facts) if fact not in done) if open_facts else None


def has_question(turn: Turn) -> bool:
    return _question(turn) is not None


def _wants_instructions(turn: Turn) -> bool:
    return is_worse(turn) or (turn.call.question == ON_HOLD and not turn.heard.silent)


def _instructions(turn: Turn) -> tuple[str, ...]:
    return turn.profile.waiting_script(scene(turn.call, turn.profile))


def ask_next(turn: Turn) -> None:
    call = turn.call
    is_first = call.question == ON_HOLD and not transfer.current(turn).rounds and not call.history
    if is_first or _wants_instructions(turn):
        turn.lead_with(*(_instructions(turn) if call.urgency == EMERGENCY else ["while_you_wait"]))
    turn.ask(str(_question(turn)))


def keep_waiting(turn: Turn) -> None:
    call, waiting, instructions = turn.call, transfer.current(turn), _instructions(turn)
    is_due = call.question != ON_HOLD or waiting.rounds % ROUNDS_BETWEEN_INSTRUCTIONS == 0
    turn.say(*(instructions if is_due or _wants_instructions(turn) or call.urgency == EMERGENCY else ()))
    waiting.rounds += 1
    turn.ask(ON_HOLD)
    call.lead = list(instructions)


def claim(turn: Turn, phone: str) -> bool:
    """A phone pressed 1 for a caller on hold. Only one can have them."""
    if not turn.call.on_hold or transfer.current(turn).claimed_by not in (None, phone):
        return False
    transfer.accept(turn, phone)
    return True


def release(turn: Turn, phone: str) -> bool:
    """Whether this phone had claimed the caller and left them waiting."""
    if had_claimed := turn.call.on_hold and transfer.current(turn).claimed_by == phone:
        release_claim(turn)
    return had_claimed


def claim_has_lapsed(turn: Turn) -> bool:
    waiting = transfer.current(turn)
    return bool(waiting.claimed_by) and turn.now >= waiting.claimed_at + CLAIM_SECONDS


def release_claim(turn: Turn) -> None:
    turn.note("held", f"{transfer.current(turn).claimed_by} did not join the call")
    transfer.current(turn).claimed_by = None


def has_waited_too_long(turn: Turn) -> bool:
    """With no backup to go on to, the caller leaves the queue, and the dispatchers are dialled one by one."""
    waiting = transfer.current(turn)
    has_next = bool(turn.line.roster.backup) if waiting.role == DISPATCHER else waiting.role != BACKUP
    return has_next and not waiting.claimed_by and turn.now >= waiting.deadline


def widen(turn: Turn) -> None:
    transfer.pass_on(turn)
    turn.note("held", f"Waited too long; now for the {transfer.role_in_words(transfer.current(turn).role)}")


def must_leave_queue(turn: Turn) -> bool:
    waiting = transfer.current(turn)
    stays = waiting.role != BACKUP and turn.now < waiting.deadline and turn.line.roster.phones(waiting.role)
    return not waiting.claimed_by and not (stays and turn.line.can_hold())
