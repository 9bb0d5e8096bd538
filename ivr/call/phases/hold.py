"""A caller on hold gives the address, finishes the screen, hears how things stand, and can get worse."""

from ivr.call import callbacks
from ivr.call.model import PUBLIC, Call
from ivr.call.outcome import worsen
from ivr.call.phases import transfer
from ivr.call.questions import CONTACT_QUESTIONS, ON_HOLD
from ivr.call.turn import Turn, scene
from ivr.triage.conditions import has_no_patient
from ivr.triage.facts import NO
from ivr.triage.outcome import EMERGENCY, POSITIVE

# A round is about five seconds of music.
ROUNDS_BETWEEN_INSTRUCTIONS = 5
FIRST_NEWS_SECONDS, NEWS_SECONDS = 20, 60
# An emergency is asked this often for the address before the number gets a turn, and the other way round.
TRIES_IN_A_ROW = 2
_CANNOT_ANSWER = frozenset(("silent", "interpreter", "relay"))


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


def _contact_question(call: Call, asked: int) -> str | None:
    """An emergency is asked until there is an answer. Anyone else is asked once."""
    if call.urgency != EMERGENCY:
        return None if _CANNOT_ANSWER.intersection(call.flags) else transfer.missing_contact(call)
    is_known = ("location" in call.details and not call.address_in_doubt, bool(call.callback_number))
    missing = [question for question, known in zip(CONTACT_QUESTIONS, is_known, strict=True) if not known]
    return missing[asked // TRIES_IN_A_ROW % len(missing)] if missing else None


def _question(turn: Turn) -> str | None:
    call = turn.call
    if call.line != PUBLIC:
        return None
    if contact := _contact_question(call, transfer.current(turn).contact_asks):
        return contact
    # Someone giving chest compressions, or who cannot answer, is left in peace.
    is_in_crisis = call.emergency in ("not_breathing", "suicide") or call.facts.get("self_harm", NO) != NO
    if is_in_crisis or _CANNOT_ANSWER.intersection(call.flags):
        return None
    if sorting := _sorting_question(turn):
        return sorting
    if not call.outcome or call.outcome.screen == POSITIVE or has_no_patient(call.facts):
        return None
    done = {*turn.profile.facts.with_implied(call.facts), *call.passed}
    open_facts = [fact for fact in turn.profile.rules.screen.facts if fact not in done]
    # Without knowing who the patient is, the screen cannot say "you" or "they".
    return next(fact for fact in ("caller", *open_facts) if fact not in done) if open_facts else None


def _sorting_question(turn: Turn) -> str | None:
    """Chest pain that is first mentioned on hold may still be a heart attack."""
    call = turn.call
    if not call.assessed or call.before_wider_net or call.urgency == EMERGENCY:
        return None
    question = turn.progress().question
    return (
        question
        if question in turn.profile.rules.variables.sorted_by and question not in call.passed
        else None
    )


def has_question(turn: Turn) -> bool:
    return _question(turn) is not None


def dials(turn: Turn) -> bool:
    return transfer.current(turn).dials


def is_giving_contact(turn: Turn) -> bool:
    """Phones that have failed once must not keep a caller who gave the address from giving the number."""
    has_answered = turn.call.question == "location" and turn.heard.meaning.answer is not None
    goes_on = has_answered and dials(turn) and _question(turn) in CONTACT_QUESTIONS
    return goes_on and not transfer.has_untried_phone(turn)


def _wants_instructions(turn: Turn) -> bool:
    return is_worse(turn) or (turn.call.question == ON_HOLD and not turn.heard.silent)


def _instructions(turn: Turn) -> tuple[str, ...]:
    return turn.profile.waiting_script(scene(turn.call, turn.profile))


def ask_next(turn: Turn) -> None:
    call, place, question = turn.call, transfer.current(turn), str(_question(turn))
    if call.urgency != EMERGENCY:
        is_first = call.question not in CONTACT_QUESTIONS and not place.rounds and not call.history
        turn.lead_with(*(["while_you_wait"] if is_first or _wants_instructions(turn) else []))
    elif question in CONTACT_QUESTIONS:
        turn.lead_with(*_before_contact(turn))
        place.contact_asks += 1
    elif not place.rounds or _wants_instructions(turn):
        turn.lead_with(*_news(turn), *_instructions(turn))
        place.rounds += 1
    else:
        turn.lead_with(*_news(turn))
    turn.ask(question, again=question == call.question == "location")


def _before_contact(turn: Turn) -> list[str]:
    """Nothing may delay the address but compressions. A caller who does not give it must still be guided."""
    call, place = turn.call, transfer.current(turn)
    if call.emergency == "not_breathing" and (not place.contact_asks or turn.heard.is_new_emergency):
        return [transfer.compressions(turn)]
    needs_guiding = turn.heard.meaning.answer is None and place.contact_asks % TRIES_IN_A_ROW == 0
    if not (place.contact_asks and (needs_guiding or _has_asked_how(turn))):
        return []
    return [*_news(turn), *_instructions(turn)]


def _has_asked_how(turn: Turn) -> bool:
    """Words that are no address, from someone who has just been told to start compressions."""
    return turn.call.emergency == "not_breathing" and turn.heard.spoken and turn.heard.meaning.answer is None


def _news(turn: Turn) -> list[str]:
    """How things stand, now and then. A caller whose dispatcher is being briefed needs none."""
    call, place = turn.call, transfer.current(turn)
    if place.claimed_by or turn.now < (place.next_news or place.since + FIRST_NEWS_SECONDS):
        return []
    place.next_news, place.number = turn.now + NEWS_SECONDS, turn.line.place_of(call)
    news = ["number_in_line" if place.number > 1 else "next_in_line"]
    if call.urgency == EMERGENCY:
        is_told_anyway = "wait_not_breathing" in _instructions(turn)
        return [*(["dial_if_you_can"] if place.overdue and not is_told_anyway else []), *news]
    if turn.line.can_hold() and callbacks.can_be_rung(turn):
        # It has a round to itself, so that a yes to it is not taken for a yes to the question.
        place.may_hang_up = True
        return [*news, "keep_place"]
    return [*news, "ask_worse"]


def keep_waiting(turn: Turn) -> None:
    call, place, instructions = turn.call, transfer.current(turn), _instructions(turn)
    # They begin "please stay on the line", which is not for a caller who was told that they need not.
    is_time = place.rounds % ROUNDS_BETWEEN_INSTRUCTIONS == 0 and not place.may_hang_up
    is_due = call.question != ON_HOLD or is_time or _wants_instructions(turn)
    if call.urgency == EMERGENCY:
        news = _news(turn)
        is_due = call.emergency == "not_breathing" or (is_due and "dial_if_you_can" not in news)
        turn.say(*news, *(instructions if is_due or not place.rounds else ()))
    elif "keep_place" in call.saying and not is_worse(turn):
        turn.say("ask_worse")
    elif place.rounds and not is_worse(turn) and (news := _news(turn)):
        turn.say(*news)
    else:
        turn.say(*(instructions if is_due else ()))
    place.rounds += 1
    turn.ask(ON_HOLD)
    call.lead = list(call.saying if {"ask_worse", "keep_place"} & set(call.saying) else instructions)
