"""What an earlier call from the same number means for this one."""

from ivr.call import callbacks
from ivr.call.model import PUBLIC, Call, Earlier, Owed, Worsening
from ivr.call.outcome import WORSE
from ivr.call.turn import Job, Turn
from ivr.triage.conditions import has_no_patient
from ivr.triage.facts import NO, UNSURE, YES, Value
from ivr.triage.outcome import EMERGENCY, is_raised

RESUME_SECONDS = 600
LONGEST_CALL = 4 * 3600


def recall(turn: Turn, advised_lately: bool, earlier: Call | None) -> None:
    if turn.call.line != PUBLIC:
        return
    if earlier and earlier.transfer and earlier.wanted_a_person and earlier.callback_due:
        turn.call.waiting_since = earlier.transfer.since
    if earlier and earlier.callback and earlier.callback.place:
        turn.call.owed = Owed(earlier.sid, earlier.urgency, is_enquiry(earlier))
        tell_the_earlier_call(turn)
    if advised_lately:
        turn.call.facts["repeat_caller"] = YES
    if earlier and _can_be_resumed(earlier, turn.now):
        facts = {
            fact: value for fact, value in earlier.facts.items() if fact != "age" or not earlier.age_in_doubt
        }
        override, outcome = earlier.case and earlier.case.override, earlier.outcome
        was_raised = earlier.worsening or (override and outcome and is_raised(override.recommended, outcome))
        said = (earlier.quotes, earlier.details, earlier.emergency, earlier.emergency_words)
        turn.call.earlier = Earlier(earlier.sid, facts, *said, moved_up=outcome if was_raised else None)
        turn.call.earlier.doubtful_address = "doubtful_address" in earlier.flags
        turn.call.earlier.said_yes_to = earlier.said_yes_to


def is_enquiry(call: Call) -> bool:
    """It has no new patient, and no news of the old one."""
    return has_no_patient(call.facts) and call.facts.get("got_worse", NO) == NO and call.urgency != EMERGENCY


def stand_aside(turn: Turn) -> None:
    """A call with no new patient neither takes over an earlier patient's case nor holds up their callback."""
    call = turn.call
    if not has_no_patient(call.facts):
        return
    call.earlier = None
    if call.owed and not call.owed.is_enquiry:
        tell_the_earlier_call(turn)
        call.owed = None
    # A call that is waiting for staff already keeps the earlier one's urgency, and answers for the patient.
    if call.resumed_from and not call.transfer:
        turn.jobs.append(Job("gave_back", {"earlier": call.resumed_from}))
        call.resumed_from = None


def tell_the_earlier_call(turn: Turn) -> None:
    if turn.call.owed:
        turn.jobs.append(Job("rang_again", {"earlier": turn.call.owed.sid}))


def follow_later_call(turn: Turn, to: Call) -> None:
    """One caller is not in the line twice. The callback stays due, because the patient may be another."""
    if not (turn.call.callback and turn.call.callback.place):
        return
    if has_no_patient(to.facts) and not is_enquiry(turn.call):
        callbacks.pause(turn, 0 if turn.call.urgency == EMERGENCY else callbacks.SHORT_PAUSE_SECONDS)
    elif not to.ended:
        callbacks.pause(turn, LONGEST_CALL)
        turn.note("call_back", f"The caller has rung again, in call {to.sid}")
    elif to.joined or (to.callback and to.callback.place) or (to.advised and not turn.call.wanted_a_person):
        callbacks.leave_to_staff(turn)
    else:
        callbacks.pause(turn, callbacks.SHORT_PAUSE_SECONDS)


def _can_be_resumed(earlier: Call, now: float) -> bool:
    said_something = earlier.facts.keys() - {"life_threat", "repeat_caller"} or earlier.urgency == EMERGENCY
    unfinished = not (earlier.advised or earlier.joined or earlier.resumed_by) and earlier.line == PUBLIC
    return bool(said_something) and unfinished and now - earlier.updated <= RESUME_SECONDS


def resume(turn: Turn, *, wanted: bool) -> None:
    call = turn.call
    earlier, call.earlier = call.earlier, None
    if not (earlier and wanted):
        return
    # Of two answers, a yes stands. An earlier emergency is still one.
    risks: dict[str, Value] = {fact: value for fact, value in earlier.facts.items() if value in (YES, UNSURE)}
    if earlier.facts.get("complaint") not in (None, "question", "sick"):
        risks["complaint"] = earlier.facts["complaint"]
    stated = {
        fact: value for fact, value in turn.profile.facts.with_implied(call.facts).items() if value == YES
    }
    call.facts = {**earlier.facts, **call.facts, **risks, **stated}
    call.quotes = {**earlier.quotes, **call.quotes}
    call.said_yes_to, call.asked_singly = earlier.said_yes_to, list(earlier.said_yes_to)
    if earlier.doubtful_address and "location" not in call.details:
        turn.flag("doubtful_address")
    call.details = {**earlier.details, **call.details}
    call.emergency, call.emergency_words = earlier.emergency, earlier.emergency_words
    if raised := earlier.moved_up:
        if WORSE in raised.reasons:
            turn.flag("worse")
        call.outcome, call.worsening = raised, Worsening(raised.urgency, raised.reasons[-1])
    # One call about an ambulance may carry on from another.
    call.owed, call.resumed_from = None, None if has_no_patient(earlier.facts) else earlier.sid
    turn.jobs.append(Job("resumed", {"earlier": earlier.sid}))
    turn.note("resumed", f"Carried on from call {earlier.sid}")
    turn.say("resuming")


def mark_resumed(turn: Turn, to: str) -> None:
    """A later call has taken over from this one, and answers for the patient now."""
    turn.call.resumed_by = to
    callbacks.cancel(turn, f"carried on in call {to}")
    if case := turn.call.case:
        case.closed, case.closed_as = turn.now, "Carried on in a later call"


def take_back(turn: Turn) -> None:
    """The later call has turned out to have no patient of its own, so this one is owed a callback again."""
    turn.call.resumed_by = None
    if turn.call.ended:
        callbacks.book_for_lost_caller(turn, "the caller hung up, and their next call had no new patient")
