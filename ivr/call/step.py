"""The one way in: something happens on the caller's phone, and the call says what the phone does next."""

from ivr.call import callbacks, events, learning, repair, resuming
from ivr.call.events import Ask, Dial, End, FellBack, Happening, Hold, Leave, Onward, Overheard, Reply, Say
from ivr.call.hearing import Input, hear
from ivr.call.line import ADVICE
from ivr.call.machine import ASKING, LISTENING, fire
from ivr.call.model import DIALLING, ENDED, NEW, Worsening
from ivr.call.outcome import DURING_A_FAULT, reassess
from ivr.call.phases import transfer
from ivr.call.questions import CONTACT_QUESTIONS, ON_HOLD, question_for
from ivr.call.turn import Received, Turn, language_of, speech
from ivr.triage.outcome import EMERGENCY


def step(turn: Turn, happened: Happening, *, in_queue: bool = False) -> Reply:
    """`in_queue` says that the phone is asking from inside the hold queue."""
    call = turn.call
    match happened:
        case events.Started(advised_lately, earlier):
            resuming.recall(turn, advised_lately, earlier)
            fire(turn, "started")
        case Input() if call.state in LISTENING:
            repair.take_in(turn, happened)
            resuming.stand_aside(turn)
            fire(turn, "heard")
        case Overheard(given, ask):
            _overhear(turn, given, ask)
        case events.Waiting(queue) if call.on_hold:
            call.updated, transfer.current(turn).queue = turn.now, queue
            fire(turn, "ready")
        # News of a fallback can come after the caller is back from it.
        case FellBack(emergency, at) if not call.rejoined or at > call.rejoined:
            if call.state == DIALLING and at > transfer.current(turn).claimed_at:
                # Whoever accepted did not stay.
                transfer.current(turn).claimed_by = None
            _fall_back(turn, emergency=emergency)
        case events.Rejoined(emergency, since, language):
            call.updated, call.waiting_since = turn.now, call.waiting_since or since
            call.language = language if call.state == NEW else call.language
            _fall_back(turn, emergency=emergency)
            fire(turn, "rejoined")
        case events.PATIENT_PRESSED:
            callbacks.reached(turn, by_key=True)
        case events.Accepted(in_fallback, at) if at is None or at >= call.updated:
            _accept(turn, in_fallback)
        case events.DialFailed(busy):
            turn.missed = not busy if call.state == DIALLING and not transfer.was_redirected(turn) else None
            fire(turn, "dial_failed")
        case events.BRIDGE_FAILED:
            # The caller was taken from the queue, but one of the two went before they were joined.
            call.joined = None
            _fall_back(turn, emergency=False)
        case events.JOINED | events.TALKED:
            call.updated = turn.now
            # News of the bridge can come after news of the hang-up, so it is recorded in any phase.
            transfer.join(turn)
            fire(turn, "joined" if happened == events.JOINED else "finished")
        case events.HUNG_UP | events.QUEUE_FAILED:
            fire(turn, happened)
    return _reply(turn, in_queue=in_queue)


def _reply(turn: Turn, *, in_queue: bool) -> Reply:
    """Empty when there is nothing to tell the phone: the call has not begun, or is with a person."""
    call = turn.call
    is_held = call.on_hold and not transfer.current(turn).dials
    if in_queue and not is_held:
        return (Leave(),)
    said, language = speech(call, turn.profile), language_of(call, turn.profile)
    onward = Onward(call.sid, call.turn, language, call.urgency)
    if call.state in LISTENING and (in_queue or not is_held):
        kind = question_for(call.asking, turn.profile)
        kind = kind._replace(seconds=call.patience) if call.patience else kind
        items = tuple(call.items) if call.asking == call.question else ()
        ask = Ask(
            said,
            call.asking,
            items,
            kind,
            in_queue,
            call.turn,
            language,
            call.urgency if call.on_hold else None,
        )
        # A list plays to its end, so that a no cannot deny what was never heard. An echo must not stop one.
        return (Say(said), ask._replace(speech=())) if items or call.echoes else (ask,)
    if call.on_hold:
        return Say(said if call.question == ON_HOLD else ()), Hold(onward)
    if call.state == DIALLING:
        # An advice line answers with a menu of its own, and cannot press 1.
        waiting = transfer.current(turn)
        return Say(said), Dial(str(waiting.target), waiting.role != ADVICE, onward)
    return (Say(said), End()) if call.state == ENDED else ()


def _accept(turn: Turn, in_fallback: str | None) -> None:
    # A dial that the line placed itself may have been accepted during an outage too.
    phone = in_fallback or (turn.call.transfer.target if turn.call.ended and turn.call.transfer else None)
    if phone and fire(turn, "accepted_in_fallback"):
        transfer.current(turn).target = phone
    if turn.state == DIALLING and (phone := transfer.current(turn).target):
        transfer.accept(turn, phone)


def _overhear(turn: Turn, given: Input, ask: str) -> None:
    """Only an emergency, a request for a person or the address still counts."""
    call, meaning = turn.call, hear(turn, given, ask)
    is_asking = call.state in ASKING
    is_ours = call.urgency != EMERGENCY and not call.joined and not call.resumed_by
    if is_ours and learning.is_emergency_answer(turn, ask, meaning):
        repair.note_input(turn, given, ask)
        learning.learn(turn, ask, given, meaning)
        if is_asking:
            call.turn += 1
            fire(turn, "emergency_heard")
            return
        reassess(turn, news=True)
        if call.ended:
            callbacks.book_for_lost_caller(turn, "an emergency was heard as the call ended")
        elif call.transfer:
            transfer.hasten(turn)
    elif meaning.intent == "person" and is_asking:
        repair.note_input(turn, given, ask)
        call.turn, turn.heard = call.turn + 1, Received(meaning)
        fire(turn, "heard")
    elif ask in CONTACT_QUESTIONS and meaning.answer and ask not in call.details and not is_asking:
        # It was being given just as the call moved on, or ended.
        repair.note_input(turn, given, ask)
        call.details[ask] = str(meaning.answer)


def _fall_back(turn: Turn, *, emergency: bool) -> None:
    call = turn.call
    if call.joined or call.resumed_by:
        return
    turn.flag("fell_back")
    if emergency and call.urgency != EMERGENCY:
        call.worsening = Worsening(EMERGENCY, DURING_A_FAULT)
        reassess(turn, news=True)
    if call.ended:
        callbacks.book_for_lost_caller(turn, "the line had a fault")
    fire(turn, "fell_back")
