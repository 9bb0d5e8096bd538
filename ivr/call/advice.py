"""The end of a call that needs no dispatcher: the advice, then each offer in turn."""

from textwrap import wrap

import phonenumbers

from ivr.call import callbacks, transfer
from ivr.call.line import ADVICE
from ivr.call.turn import Job, Turn, wording_for
from ivr.dialog.wording import NUMBERS
from ivr.dialog.wording_checks import says_number
from ivr.triage.outcome import SELF_CARE, TELEHEALTH

# Twilio refuses a longer message.
MAX_TEXT = 1600
FASTEST_WORDS_A_SECOND = 3


def advise(turn: Turn) -> None:
    turn.call.advised = turn.now
    turn.say(*transfer.announce(turn))
    if _for_telehealth(turn) and not turn.profile.telehealth_is_open(turn.now):
        turn.call.passed.append("offer_telehealth")
        turn.say("telehealth_closed")
    carry_on(turn)


def carry_on(turn: Turn) -> None:
    call = turn.call
    if _for_telehealth(turn) and "offer_telehealth" in call.passed and not call.callback_due:
        if not call.callback_number:
            if "callback_number" in call.passed:
                transfer.to_person(turn, "no_number")
            else:
                turn.ask("callback_number")
            return
        turn.say(callbacks.book_telehealth(turn))
    offers = {
        "offer_telehealth": _for_telehealth(turn),
        "offer_repeat": True,
        "offer_text": turn.line.can_text and not call.text_status and _takes_texts(call.number),
        "offer_advice_line": not _for_telehealth(turn) and bool(turn.line.roster.advice),
    }
    if offer := next((name for name, fits in offers.items() if fits and name not in call.passed), None):
        turn.ask(offer)
        call.lead = list(transfer.announce(turn))
    else:
        turn.say(*_unheard_warnings(turn), "goodbye")
        transfer.end(turn)


def _unheard_warnings(turn: Turn) -> list[str]:
    """A key or a word stops the advice. If it cannot have been heard out, its numbers are given again."""
    script = transfer.announce(turn)
    language, wording = wording_for(turn.call, turn.profile)
    words = sum(len(wording.templates[prompt].split()) for prompt in script)
    if turn.now - (turn.call.advised or 0) >= words / FASTEST_WORDS_A_SECOND:
        return []
    return [
        prompt
        for prompt in script
        if any(says_number(turn.profile, language, prompt, name) for name in NUMBERS)
    ]


def answer(turn: Turn, offer: str, wanted: bool) -> None:
    if offer == "offer_repeat" and wanted:
        if not turn.fire("repeat"):
            transfer.to_person(turn, "not_understood")
        return
    turn.call.passed.append(offer)
    if wanted and offer == "offer_text":
        _send_text(turn)
    elif wanted:
        turn.say("connecting")
        if not transfer.begin_offered(turn, ADVICE if offer == "offer_advice_line" else TELEHEALTH):
            not_connected(turn)
        return
    carry_on(turn)


def not_connected(turn: Turn) -> None:
    """An offered connection was not answered."""
    advice_line = transfer.current(turn).role == ADVICE
    turn.call.transfer = None
    turn.unsay()
    turn.say(*(("advice_line_unanswered", "advice_line") if advice_line else ("telehealth_unanswered",)))
    carry_on(turn)


def _for_telehealth(turn: Turn) -> bool:
    return turn.call.outcome is not None and turn.call.outcome.route != SELF_CARE


def _takes_texts(number: str | None) -> bool:
    """Where the number alone shows a landline, no text is offered. Elsewhere Twilio reports it."""
    try:
        kind = phonenumbers.number_type(phonenumbers.parse(number or ""))
    except phonenumbers.NumberParseException:
        return False
    return kind != phonenumbers.PhoneNumberType.FIXED_LINE


def _send_text(turn: Turn) -> None:
    call = turn.call
    wording = wording_for(call, turn.profile)[1]
    caller = str(call.facts.get("caller", "self"))
    advice = (wording.text(prompt, caller, spoken=False) for prompt in transfer.announce(turn))
    body = " ".join([f"{turn.profile.file.agency.name}:", *advice])
    # Cutting a long one short would lose the warnings, which come last.
    turn.jobs += [Job("text", {"to": str(call.number), "body": part}) for part in wrap(body, MAX_TEXT)]
    call.text_status = "queued"
    turn.note("text", "The caller agreed to a text of the advice")
    turn.say("text_on_its_way")
