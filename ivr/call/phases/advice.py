"""The end of a call that needs no dispatcher: the advice, then one offer."""

from textwrap import wrap

import phonenumbers

from ivr.call import callbacks
from ivr.call.hastening import deadline_from_now
from ivr.call.learning import set_fact
from ivr.call.line import ADVICE
from ivr.call.model import Transfer
from ivr.call.outcome import reassess, worsen
from ivr.call.phases import transfer
from ivr.call.questions import ADVICE_OFFERS, REPEATS
from ivr.call.turn import Job, Turn, language_of
from ivr.dialog.wording import NUMBERS
from ivr.dialog.wording_checks import says_number
from ivr.triage.conditions import has_no_patient
from ivr.triage.facts import YES
from ivr.triage.outcome import SELF_CARE, TELEHEALTH, may_end_alone
from ivr.triage.variables import LAST_QUESTION

# Twilio refuses a longer message.
MAX_TEXT = 1600
FASTEST_WORDS_A_SECOND = 3
_CONNECTS_TO = {"offer_advice_line": ADVICE, "offer_telehealth": TELEHEALTH}


def can_end_alone(turn: Turn) -> bool:
    return turn.call.outcome is not None and may_end_alone(turn.call.outcome)


def advise(turn: Turn) -> None:
    turn.call.advised = turn.now
    turn.say(*turn.script())
    if _for_telehealth(turn) and telehealth_is_closed(turn):
        say_closed(turn)


def needs_callback(turn: Turn) -> bool:
    return _for_telehealth(turn) and "offer_telehealth" in turn.call.passed and not turn.call.callback_due


def can_book_callback(turn: Turn) -> bool:
    return needs_callback(turn) and bool(turn.call.callback_number)


def book_callback(turn: Turn) -> None:
    turn.say(callbacks.book_telehealth(turn))


def can_ask_number(turn: Turn) -> bool:
    return needs_callback(turn) and "callback_number" not in turn.call.passed


def ask_number(turn: Turn) -> None:
    turn.ask("callback_number")


def report_no_number(turn: Turn) -> None:
    transfer.say_why(turn, "no_number")


def _offer(turn: Turn) -> str | None:
    """Only one is made. The caller can still ask for any of the others."""
    call = turn.call
    made = set(ADVICE_OFFERS).intersection(call.passed)
    wants_clinician = _for_telehealth(turn) or call.own_question
    if wants_clinician and "offer_telehealth" not in made:
        return "offer_telehealth"
    if made or call.facts.get("wrong_number") == YES:
        return None
    if _can_text(turn):
        return "offer_text"
    is_about_health = call.facts.get("purpose") != "office" or not has_no_patient(call.facts)
    return "offer_advice_line" if is_about_health and turn.line.terms.roster.advice else "offer_repeat"


def has_offer(turn: Turn) -> bool:
    return _offer(turn) is not None


def make_offer(turn: Turn) -> None:
    if (offer := str(_offer(turn))) == "offer_telehealth" and not _for_telehealth(turn):
        turn.say("health_question")
    turn.ask(offer)
    turn.call.lead = list(turn.script())


def asks_for_more(turn: Turn) -> bool:
    return turn.heard.meaning.wants is not None and is_offer(turn) and turn.call.repeats < REPEATS


def wants_the_advice_line(turn: Turn) -> bool:
    wanted = turn.heard.meaning.wants == "advice_line" and not _for_telehealth(turn)
    return wanted and bool(turn.line.terms.roster.advice)


def connect_advice_line(turn: Turn) -> None:
    turn.call.question = "offer_advice_line"
    connect(turn)


def grant(turn: Turn) -> None:
    """Something other than what was offered. The offer of a clinician stands until it is answered."""
    call, wanted = turn.call, turn.heard.meaning.wants
    call.repeats += 1
    if wanted == "advice":
        call.question = "offer_telehealth"
        turn.say("health_question")
    elif wanted == "advice_line":
        turn.say("advice_line")
    elif _can_text(turn):
        _send_text(turn)
    else:
        turn.say("text_on_its_way" if call.text_status else "cannot_text")
    if call.question == "offer_text" and call.text_status:
        call.passed.append(call.question)


def offer_stands(turn: Turn) -> bool:
    return turn.call.question not in turn.call.passed


def accepts_a_clinician(turn: Turn) -> bool:
    """One who was offered for the sake of the caller's own question."""
    is_yes = turn.call.question == "offer_telehealth" and turn.heard.meaning.answer == YES
    return is_yes and not _for_telehealth(turn)


def refer(turn: Turn) -> None:
    """The question becomes a fact, so that the rules give telehealth, and a callback if nobody is free."""
    call = turn.call
    fact, value = ("purpose", "health") if has_no_patient(call.facts) else (LAST_QUESTION, YES)
    set_fact(turn, fact, value, call.own_question)
    reassess(turn)


def telehealth_is_closed(turn: Turn) -> bool:
    return not turn.profile.telehealth_is_open(turn.now)


def say_closed(turn: Turn) -> None:
    turn.call.passed.append("offer_telehealth")
    turn.say("telehealth_closed")


def is_offer(turn: Turn) -> bool:
    return turn.call.question in ADVICE_OFFERS


def wants_it_repeated(turn: Turn) -> bool:
    return turn.call.question == "offer_repeat" and turn.heard.meaning.answer == YES


def wants_connecting(turn: Turn) -> bool:
    return turn.call.question in _CONNECTS_TO and turn.heard.meaning.answer == YES


def connect(turn: Turn) -> None:
    call = turn.call
    call.passed.append(call.question)
    call.transfer = Transfer(_CONNECTS_TO[call.question], turn.now, deadline_from_now(turn), offered=True)
    turn.say("connecting")


def not_connected(turn: Turn) -> None:
    advice_line = transfer.current(turn).role == ADVICE
    turn.call.transfer = None
    turn.unsay()
    turn.say(*(("advice_line_unanswered", "advice_line") if advice_line else ("telehealth_unanswered",)))


def take_answer(turn: Turn) -> None:
    turn.call.passed.append(turn.call.question)
    if turn.call.question == "offer_text" and turn.heard.meaning.answer == YES:
        _send_text(turn)


def says_it_is_worse(turn: Turn) -> bool:
    return turn.heard.worse


def report_worse(turn: Turn) -> None:
    """The advice is to call back if it gets worse, and such a call would reach a person."""
    worsen(turn)
    transfer.say_why(turn, "worse")


def say_goodbye(turn: Turn) -> None:
    turn.say(*_unheard_warnings(turn), "goodbye")


def _unheard_warnings(turn: Turn) -> list[str]:
    """A key or a word stops the advice. If it cannot have been heard out, its numbers are given again."""
    language, wording = language_of(turn.call, turn.profile), turn.wording
    script = [prompt for prompt in turn.script() if prompt in wording.templates]
    words = sum(len(wording.templates[prompt].split()) for prompt in script)
    if turn.now - (turn.call.advised or 0) >= words / FASTEST_WORDS_A_SECOND:
        return []
    return [
        prompt
        for prompt in script
        if any(says_number(turn.profile, language, prompt, name) for name in NUMBERS)
    ]


def _for_telehealth(turn: Turn) -> bool:
    return turn.call.outcome is not None and turn.call.outcome.route != SELF_CARE


def _can_text(turn: Turn) -> bool:
    """Where the number alone shows a landline, no text is offered. Elsewhere Twilio reports it."""
    if turn.call.text_status or not turn.line.terms.can_reach_out:
        return False
    try:
        kind = phonenumbers.number_type(phonenumbers.parse(turn.call.number or ""))
    except phonenumbers.NumberParseException:
        return False
    return kind != phonenumbers.PhoneNumberType.FIXED_LINE


def _send_text(turn: Turn) -> None:
    call = turn.call
    profile, language = turn.profile, language_of(call, turn.profile)
    caller = str(call.facts.get("caller", "self"))
    advice = (
        profile.wording[profile.language_for(each, language)].text(each, caller, False)
        for each in turn.script()
    )
    body = " ".join([f"{turn.profile.file.agency.name}:", *advice])
    # Cutting a long one short would lose the warnings, which come last.
    turn.jobs += [Job("text", {"to": str(call.number), "body": part}) for part in wrap(body, MAX_TEXT)]
    call.text_status = "queued"
    turn.note("text", "The caller agreed to a text of the advice")
    turn.say("text_on_its_way")
