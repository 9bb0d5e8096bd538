"""Getting a caller to a person: one number at a time, or through the hold queue."""

from ivr.call import callbacks
from ivr.call.line import ADVICE, BACKUP
from ivr.call.model import PUBLIC, Call, Transfer
from ivr.call.outcome import open_case, reassess
from ivr.call.questions import CONTACT_QUESTIONS, ON_HOLD
from ivr.call.turn import Job, Turn
from ivr.triage.outcome import CLINICIAN, DISPATCHER, EMERGENCY, SELF_CARE, TELEHEALTH, URGENT

REDIRECT_SECONDS = 5
_TO_PERSON = {
    "asked_for_person": "to_person",
    "worse": "to_person",
    "silent": "to_person_silence",
    "interpreter": "to_interpreter",
}


def missing_contact(call: Call) -> str | None:
    wanted = CONTACT_QUESTIONS if call.number is None else CONTACT_QUESTIONS[:1]
    return next((each for each in wanted if each not in call.details and each not in call.passed), None)


def needs_contact(turn: Turn) -> bool:
    """With a hold queue, the address is taken while staff are being rung."""
    call = turn.call
    can_wait = call.line == PUBLIC and call.urgency != EMERGENCY
    return can_wait and missing_contact(call) is not None and not turn.line.can_hold()


def ask_contact(turn: Turn) -> None:
    turn.ask(str(missing_contact(turn.call)))


def say_connecting(turn: Turn) -> None:
    turn.say("connecting", "emergency_instruction")


def say_why(turn: Turn, flag: str) -> None:
    """Say why the caller is getting a person, when it is not the rules that sent them."""
    turn.flag(flag)
    if turn.heard.before or not (turn.call.outcome and turn.call.assessed):
        reassess(turn)
    turn.unsay()
    turn.say(_TO_PERSON.get(flag, "to_person_trouble"), "emergency_instruction")
    turn.cut_short = True


def withdraw_advice(turn: Turn) -> None:
    """Whatever staff decide, the caller hears it from a person: the line never changes its advice."""
    turn.call.advised = None
    say_why(turn, "staff_changed")


def _role(turn: Turn) -> str:
    route = turn.call.outcome.route if turn.call.outcome else DISPATCHER
    no_telehealth = turn.cut_short or not turn.profile.telehealth_is_open(turn.now)
    return DISPATCHER if route == SELF_CARE or (route == TELEHEALTH and no_telehealth) else route


def can_queue(turn: Turn) -> bool:
    return bool(turn.line.roster.phones(_role(turn))) and turn.line.can_hold()


def begin(turn: Turn) -> None:
    call = turn.call
    open_case(turn, call.outcome.route if call.outcome else DISPATCHER, call.urgency)
    # What was decided cannot be undone from the hold queue.
    call.history.clear()
    call.transfer = Transfer(_role(turn), turn.now, turn.now + turn.line.hold_seconds[call.urgency])


def enqueue(turn: Turn) -> None:
    begin(turn)
    turn.ask(ON_HOLD)
    turn.note("held", f"Waiting for a {role_in_words(current(turn).role)}")


def role_in_words(role: str) -> str:
    return {TELEHEALTH: "telehealth clinician", ADVICE: "advice line", BACKUP: "backup"}.get(role, role)


def _untried(turn: Turn) -> list[str]:
    waiting = current(turn)
    too_long = waiting.role in (CLINICIAN, TELEHEALTH) and turn.now >= waiting.deadline
    return (
        []
        if too_long
        else [each for each in turn.line.roster.phones(waiting.role) if each not in waiting.tried]
    )


def has_phone(turn: Turn) -> bool:
    return bool(_untried(turn))


def dial_next(turn: Turn) -> None:
    _dial(turn, _untried(turn)[0])


def dial_fallback(turn: Turn) -> None:
    """The fallback has dialled already. No more staff must be rung for a queue that the caller has left."""
    current(turn).role = DISPATCHER
    _dial(turn, turn.line.roster.fallback_phones()[0])


def dial_taker(turn: Turn) -> None:
    """Staff take a live call on a phone of their own, wherever it has got to."""
    call = turn.call
    if not call.outcome:
        turn.flag("taken")
        reassess(turn)
    phone = open_case(turn, DISPATCHER, call.urgency).taken_on
    call.transfer = Transfer(DISPATCHER, call.transfer.since if call.transfer else turn.now, turn.now)
    turn.say("connecting")
    _dial(turn, str(phone))


def _dial(turn: Turn, phone: str) -> None:
    waiting = current(turn)
    waiting.claimed_by, waiting.target = None, phone
    waiting.tried.append(phone)
    turn.call.turn += 1
    turn.note("dialled", f"Ringing the {role_in_words(waiting.role)} on {phone}")


def was_offered(turn: Turn) -> bool:
    return current(turn).offered


def has_next_role(turn: Turn) -> bool:
    return current(turn).role != BACKUP


def pass_on(turn: Turn) -> None:
    """A clinician's caller goes to the dispatchers, and theirs to the backup."""
    waiting = current(turn)
    if waiting.role in (CLINICIAN, TELEHEALTH):
        turn.flag("no_clinician")
    waiting.role = BACKUP if waiting.role == DISPATCHER else DISPATCHER
    # They have waited once already, so even a routine caller is not kept for a second long spell.
    seconds = turn.line.hold_seconds
    waiting.deadline = turn.now + min(seconds[turn.call.urgency], seconds[URGENT])


def note_no_answer(turn: Turn) -> None:
    turn.call.turn += 1
    say_still_trying(turn)


def say_still_trying(turn: Turn) -> None:
    turn.say("still_trying", *(() if was_offered(turn) else ["emergency_instruction"]))


def give_up(turn: Turn) -> None:
    turn.unsay()
    turn.say("nobody_answered")
    if turn.call.emergency == "suicide":
        turn.say("crisis_line")
    if turn.call.callback_number:
        turn.say("will_call_back")
    callbacks.book_for_lost_caller(turn, "nobody answered")


def hasten(turn: Turn) -> None:
    """Follow a rise in urgency, or a change of route, while a transfer is under way."""
    call, waiting = turn.call, current(turn)
    if call.outcome and call.outcome.route == DISPATCHER and waiting.role != BACKUP:
        waiting.role = DISPATCHER
    if call.urgency == EMERGENCY:
        waiting.offered = False
    waiting.deadline = min(waiting.deadline, turn.now + turn.line.hold_seconds[call.urgency])


def accept(turn: Turn, phone: str) -> None:
    waiting = current(turn)
    if waiting.claimed_by != phone:
        turn.note("accepted", f"Accepted on {phone}")
    waiting.claimed_by, waiting.claimed_at = phone, turn.now


def redirect(turn: Turn, queue: str | None = None) -> None:
    """Have the caller's phone follow a change made from outside. If this fails, its next turn does.

    With `queue`, only if the caller is still in it: they may be talking to someone, unknown to us.
    """
    turn.call.unheard = True
    turn.jobs.append(Job("redirect", {"queue": queue} if queue else {}))


def expect_redirect(turn: Turn) -> None:
    """The phone is being told of a change now, so a redirect that is on its way may cut a dial short."""
    if turn.call.unheard and turn.call.transfer:
        turn.call.transfer.interruptible_until = turn.now + REDIRECT_SECONDS
    turn.call.unheard = False


def was_redirected(turn: Turn) -> bool:
    return turn.now < current(turn).interruptible_until


def forget_redirect(turn: Turn) -> None:
    current(turn).interruptible_until = 0


def join(turn: Turn) -> None:
    call, waiting = turn.call, turn.call.transfer
    if not call.joined:
        call.joined = waiting.claimed_at if waiting and waiting.claimed_by else turn.now
        turn.note("joined", f"Joined to the {role_in_words(waiting.role if waiting else DISPATCHER)}")
        if not (waiting and waiting.role == ADVICE):
            callbacks.cancel(turn, "the caller reached a person")
    call.turn += 1
    turn.unsay()


def follow_up(turn: Turn) -> None:
    """The caller has gone. Unless they had their advice or their person, they get a callback."""
    call = turn.call
    turn.note("hung_up", turn.how_it_ended.capitalize())
    call.saying = []
    if call.joined or call.resumed_by:
        return
    if call.wanted_a_person or not call.advised or "fell_back" in call.flags:
        when = "before reaching a person" if call.outcome else "during screening"
        if call.outcome and not call.assessed:
            reassess(turn)
        callbacks.book_for_lost_caller(turn, f"{turn.how_it_ended} {when}")
    elif call.outcome and call.outcome.route == TELEHEALTH:
        callbacks.book_telehealth(turn)


def end(turn: Turn) -> None:
    turn.call.ended, turn.call.earlier, turn.call.history = turn.now, None, []


def current(turn: Turn) -> Transfer:
    assert turn.call.transfer, "only a call that is being transferred has a transfer"
    return turn.call.transfer
