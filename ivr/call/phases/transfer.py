"""Getting a caller to a person: through the hold queue, or by dialling one phone at a time."""

from ivr.call import callbacks, hastening, resuming
from ivr.call.hastening import deadline_from_now
from ivr.call.line import ADVICE, BACKUP
from ivr.call.model import PUBLIC, Call, Transfer
from ivr.call.outcome import open_case, reassess
from ivr.call.questions import CONTACT_QUESTIONS, ON_HOLD
from ivr.call.turn import Job, Turn
from ivr.triage.outcome import DISPATCHER, EMERGENCY, SELF_CARE, TELEHEALTH

REDIRECT_SECONDS = 5
_TO_PERSON = {
    "asked_for_person": "to_person",
    "relay": "to_person",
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
    return (
        can_wait and missing_contact(call) is not None and (call.leaves_message or not turn.line.can_hold())
    )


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
    line, role = turn.line, _role(turn)
    # The settings' phones serve when nobody is on duty, so they spare a look at the roster.
    return line.can_hold() and bool(line.terms.roster.phones(role) or line.roster().phones(role))


def begin(turn: Turn) -> None:
    call = turn.call
    open_case(turn, call.outcome.route if call.outcome else DISPATCHER, call.urgency)
    # What was decided cannot be undone from the hold queue.
    call.history.clear()
    call.transfer = Transfer(_role(turn), _since(turn), deadline_from_now(turn), dials=True)


def _since(turn: Turn) -> float:
    """A caller who is transferred afresh, or who rang again, keeps their place."""
    call = turn.call
    return call.transfer.since if call.transfer and call.wanted_a_person else call.waiting_since or turn.now


def enqueue(turn: Turn) -> None:
    begin(turn)
    current(turn).dials = False
    begin_waiting(turn)
    turn.ask(ON_HOLD)


def queue_again(turn: Turn) -> None:
    """From the queue, a caller gets a free phone sooner than by dialling."""
    current(turn).dials, current(turn).claimed_by = False, None
    turn.call.turn += 1
    turn.say()
    turn.ask(ON_HOLD)


def begin_waiting(turn: Turn) -> None:
    waiting = current(turn)
    if not waiting.tried:
        turn.note("held", f"Waiting for a {role_in_words(waiting.roles[-1])}")
        if waiting.dials and "connecting" in turn.call.saying:
            turn.call.saying.remove("connecting")
    elif turn.call.urgency == EMERGENCY:
        # What the hold itself says covers this, and the address must not wait.
        turn.unsay()
    turn.call.question, waiting.claimed_by = ON_HOLD, None


def role_in_words(role: str) -> str:
    return {TELEHEALTH: "telehealth clinician", ADVICE: "advice line", BACKUP: "backup"}.get(role, role)


def has_phone(turn: Turn) -> bool:
    return turn.line.phone_for(turn.call) is not None


def has_untried_phone(turn: Turn) -> bool:
    """Before going round again, the caller has a turn on hold."""
    return turn.line.phone_for(turn.call) not in (None, *current(turn).tried)


def dial_next(turn: Turn) -> None:
    _dial(turn, str(turn.line.phone_for(turn.call)))


def dial_from_hold(turn: Turn) -> None:
    turn.say(*(["connecting"] if has_untried_phone(turn) else []))
    dial_next(turn)


def dial_fallback(turn: Turn) -> None:
    """The fallback has dialled already. No more staff must be rung for a queue that the caller has left."""
    _dial(turn, turn.line.roster().fallback_phones()[0])


def leave_fallback(turn: Turn) -> None:
    """A call that was quiet for so long may have been taken to have ended."""
    call = turn.call
    call.advised, call.ended, call.rejoined, turn.cut_short = None, None, turn.now, True
    if not (call.outcome and call.assessed):
        reassess(turn)
    call.turn += 1
    turn.unsay()


def is_not_over(turn: Turn) -> bool:
    """A call that was only quiet may have been with the fallback all along."""
    return not turn.call.ended or (turn.call.went_quiet and not turn.call.joined)


def accept_in_fallback(turn: Turn) -> None:
    """Only the phone knows which it is, so `accept` follows."""
    turn.call.ended = None
    if not turn.call.wanted_a_person:
        begin(turn)


def dial_taker(turn: Turn) -> None:
    """Staff take a live call on a phone of their own, wherever it has got to."""
    call = turn.call
    if not call.outcome:
        turn.flag("taken")
        reassess(turn)
    phone = open_case(turn, DISPATCHER, call.urgency).taken_on
    call.transfer = Transfer(DISPATCHER, _since(turn), deadline_from_now(turn))
    turn.say("connecting")
    _dial(turn, str(phone))


def _dial(turn: Turn, phone: str) -> None:
    waiting = current(turn)
    waiting.claimed_by, waiting.target, waiting.dials = None, phone, True
    waiting.tried = list(dict.fromkeys([*waiting.tried, phone]))
    turn.call.turn += 1
    turn.note("dialled", f"Ringing the {role_in_words(_role_of(turn, phone))} on {phone}")


def _role_of(turn: Turn, phone: str | None) -> str:
    if not (waiting := turn.call.transfer):
        return DISPATCHER
    if len(waiting.roles) == 1 and phone not in turn.line.terms.roster.backup:
        return waiting.role
    roles = (*reversed(waiting.roles), BACKUP)
    return next((each for each in roles if phone in turn.line.roster().phones(each)), waiting.role)


def was_offered(turn: Turn) -> bool:
    return current(turn).offered


def note_no_answer(turn: Turn) -> None:
    turn.call.turn += 1
    current(turn).claimed_by = None
    # After the first round, the hold gives the instructions.
    is_first_round = not (was_offered(turn) or current(turn).rounds)
    instruction = compressions(turn) if turn.call.emergency == "not_breathing" else "emergency_instruction"
    turn.say("still_trying", *([instruction] if is_first_round else []))


def compressions(turn: Turn) -> str:
    """The longer prompt in the caller's own language is better than the short one in another."""
    return "compressions" if "compressions" in turn.wording.templates else "wait_not_breathing"


def hasten(turn: Turn) -> None:
    hastening.hasten(turn, current(turn))


def accept(turn: Turn, phone: str) -> None:
    waiting = turn.call.place or current(turn)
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
        turn.note(
            "joined",
            f"Joined to the {role_in_words(_role_of(turn, waiting.claimed_by if waiting else None))}",
        )
        if not (waiting and waiting.role == ADVICE):
            callbacks.cancel(turn, "the caller reached a person")
    call.turn += 1
    turn.unsay()


def follow_up(turn: Turn) -> None:
    """The caller has gone. Unless they had their advice or their person, they get a callback."""
    call = turn.call
    how = "the call went quiet" if turn.went_quiet else "the caller hung up"
    turn.note("hung_up", how.capitalize())
    call.saying = []
    if call.joined or call.resumed_by:
        return
    if call.wanted_a_person or not call.advised or "fell_back" in call.flags:
        when = "before reaching a person" if call.outcome else "during screening"
        if call.outcome and not call.assessed:
            reassess(turn)
        callbacks.book_for_lost_caller(turn, f"{how} {when}")
    elif call.outcome and call.outcome.route == TELEHEALTH:
        callbacks.book_telehealth(turn)


def end(turn: Turn) -> None:
    turn.call.ended, turn.call.earlier, turn.call.history = turn.now, None, []
    turn.call.went_quiet = turn.went_quiet
    resuming.tell_the_earlier_call(turn)


def current(turn: Turn) -> Transfer:
    assert turn.call.transfer, "only a call that is being transferred has a transfer"
    return turn.call.transfer
