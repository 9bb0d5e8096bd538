"""Taking in what a caller says, and what is done when it is not an answer. It is the same in every phase."""

from dataclasses import replace

from ivr.call import callbacks, manners, purposes
from ivr.call.hearing import Input, hear, names_worsening, says_worse
from ivr.call.learning import learn, learn_address, remember, set_fact, undo
from ivr.call.model import ADVISING, PUBLIC
from ivr.call.outcome import reassess
from ivr.call.phases import transfer
from ivr.call.questions import CONTACT_QUESTIONS, DETAILS, OFFER_MESSAGE, ON_HOLD, REPEATS
from ivr.call.turn import Received, Turn
from ivr.language import Meaning
from ivr.triage.facts import YES

TRIES = 3
# Far more than the longest call with a retry at every question.
MAX_TURNS = 120


def take_in(turn: Turn, given: Input) -> None:
    """Whatever move follows, what the caller said is known by then."""
    call, ask = turn.call, turn.call.asking
    if not (ask == ON_HOLD and given.silent):
        note_input(turn, given, ask)
    was_silent, given = given.silent, manners.own_words(turn, given)
    meaning, call.patience = manners.given_the_benefit(turn, hear(turn, given, ask)), 0
    may_be_worse = purposes.awaits_an_ambulance(call.facts) and not call.on_hold
    if may_be_worse and names_worsening(turn, given) and says_worse(turn, given):
        meaning = replace(meaning, facts={**meaning.facts, "got_worse": YES})
    if meaning.wants == "advice":
        call.own_question = given.words
    if not given.silent:
        call.by_keys = bool(given.keys)
    call.turn += 1
    if call.older_hash and call.profile == turn.profile.name:
        call.profile_hash, call.older_hash = turn.profile.hash, False
    _follow_the_caller(turn, meaning)
    urgency, emergency = call.urgency, call.emergency
    before = learn(turn, ask, given, meaning) if call.line == PUBLIC or meaning.emergency else {}
    if ask == "location" or (call.on_hold and given.words):
        learn_address(turn, ask, given, meaning)
    if ask in DETAILS and ask != "location" and meaning.answer is not None:
        call.details[ask] = str(meaning.answer)
    if ask == ON_HOLD:
        # "Yes please" after the offer of a callback is no news. The question itself comes next.
        is_to_offer = "keep_place" in call.saying and given.words and not names_worsening(turn, given)
        worse = meaning.answer == YES and not is_to_offer
    else:
        may_be = meaning.answer is None if call.on_hold else call.state == ADVISING and meaning.answer != YES
        worse = may_be and says_worse(turn, given)
    turn.heard = Received(
        meaning,
        before,
        was_silent,
        bool(given.words),
        worse,
        urgency,
        call.emergency != emergency,
        given.silent and not was_silent,
    )
    if call.on_hold and (before or meaning.emergency):
        symptoms = turn.profile.facts.symptoms(
            {fact: call.facts[fact] for fact in before if fact in call.facts}
        )
        reassess(turn, news=bool(meaning.emergency or symptoms - turn.profile.facts.having("mild").keys()))
        transfer.hasten(turn)


def note_input(turn: Turn, given: Input, ask: str) -> None:
    turn.note(
        "heard" if given.words else "pressed" if given.keys else "silence", given.words or given.keys, ask
    )


def _follow_the_caller(turn: Turn, meaning: Meaning) -> None:
    """Changes to how the line speaks, which hold whatever else the turn brings."""
    call = turn.call
    wants_menu = meaning.intent == "language" and not meaning.language and len(turn.profile.wording) > 2
    stays = wants_menu or (call.choosing_language and meaning.intent in ("repeat", "slower"))
    call.choosing_language = call.choosing_language + 1 if stays else 0
    if meaning.language in turn.profile.wording:
        call.language, call.repeats = str(meaning.language), 0 if meaning.intent else call.repeats
    elif (meaning.intent == "language" and not wants_menu) or (meaning.language and meaning.answer is None):
        turn.flag("interpreter")
        call.language_wanted = meaning.language_name or call.language_wanted
    if meaning.relay:
        turn.flag("relay")
    if meaning.intent == "slower":
        call.slow = True
        turn.say("slower")
    if meaning.asked_if_robot:
        turn.say("automated")


def _why_a_person(turn: Turn) -> str | None:
    call = turn.call
    reasons = {
        "relay": "relay" in call.flags,
        "interpreter": "interpreter" in call.flags,
        "asked_for_person": turn.heard.meaning.intent == "person",
        "rules_changed": call.profile_hash != turn.profile.hash,
        "not_understood": call.turn > MAX_TURNS + TRIES * len(turn.profile.facts.own),
    }
    return next((flag for flag, holds in reasons.items() if holds), None)


def needs_a_person(turn: Turn) -> bool:
    return _why_a_person(turn) is not None


def get_a_person(turn: Turn) -> None:
    transfer.say_why(turn, str(_why_a_person(turn)))


def is_answer(turn: Turn) -> bool:
    return turn.heard.meaning.answer is not None


def told_something_else(turn: Turn) -> bool:
    return bool(turn.heard.before) and turn.call.state != ADVISING and turn.call.question != ON_HOLD


def ask_after_noting(turn: Turn) -> None:
    turn.say("noted")
    turn.pose(again=True)


def wants_it_again(turn: Turn) -> bool:
    meaning = turn.heard.meaning
    is_request = meaning.intent not in (None, "person") or meaning.asked_if_robot
    return is_request and "interpreter" not in turn.call.flags


def has_no_repeats_left(turn: Turn) -> bool:
    return turn.call.repeats >= REPEATS


def repeat(turn: Turn) -> None:
    turn.call.repeats += 1
    turn.say(*(() if turn.call.choosing_language else turn.call.lead))
    turn.pose()


def is_optional(turn: Turn) -> bool:
    """These only help the person who is about to answer, so they never hold up the call."""
    return turn.call.on_hold or turn.call.question in (*CONTACT_QUESTIONS, OFFER_MESSAGE)


def has_tries_left(turn: Turn) -> bool:
    """An optional question gets one try, unless a promised callback depends on it."""
    return turn.call.misses + 1 < (1 if is_optional(turn) and turn.call.state != ADVISING else TRIES)


def try_again(turn: Turn) -> None:
    call = turn.call
    # A cough or a word cuts a prompt short, and the last one may have held the advice.
    cut_short = turn.heard.spoken and call.advised and set(call.lead) <= set(call.saying)
    turn.say("not_heard" if turn.heard.silent else "not_understood")
    turn.say(*(["last_try"] if call.misses else call.lead if cut_short else []))
    call.misses += 1
    turn.pose(again=True)


def pass_over(turn: Turn) -> None:
    if turn.call.question not in (ON_HOLD, *turn.call.passed):
        turn.call.passed.append(turn.call.question)
        remember(turn)


def apologise(turn: Turn) -> None:
    transfer.say_why(turn, "silent" if turn.heard.silent else "not_understood")


def wants_to_go_back(turn: Turn) -> bool:
    return turn.heard.meaning.intent == "back" and bool(turn.call.history)


def last_gave_contact(turn: Turn) -> bool:
    return turn.call.history[-1].question in CONTACT_QUESTIONS


def go_back(turn: Turn) -> None:
    call = turn.call
    if call.question == "confirm_age":
        set_fact(turn, "age", None)
        call.age_in_doubt = False
    else:
        undo(turn, call.history.pop())
    if call.on_hold:
        reassess(turn)
    turn.say("going_back")


def go_back_to_screening(turn: Turn) -> None:
    """To withdraw an answer is the one way in which a caller can lower the outcome."""
    go_back(turn)
    call = turn.call
    call.outcome, call.assessed, call.advised, call.passed = None, False, None, []
    call.before_wider_net = False
    callbacks.cancel(turn, "the caller changed an answer")
