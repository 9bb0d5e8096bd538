"""Dial: ring a number, play the whisper (TwiML for whoever answers, alone), and join the two."""

import re
from collections.abc import Generator
from contextlib import suppress
from xml.etree.ElementTree import Element

from ivr.simulator.twilio import twiml
from ivr.simulator.twilio.leg import Event, Leg, Signal, StatusCallback, Steps, Wait
from ivr.simulator.twilio.queues import dial_queue, talk
from ivr.simulator.twilio.ringing import finish, ring
from ivr.simulator.twilio.session import Document, HungUp, Interruption, Session
from ivr.simulator.twilio.twiml import TwilioError
from ivr.simulator.twilio.verbs import Verb, run

# Twilio rings about this much longer than it is asked to.
EXTRA_RINGING = 5


def is_number(text: str) -> bool:
    return bool(re.fullmatch(r"\+[1-9]\d{6,14}", text)) and text != "+266696687"


def is_callable(text: str) -> bool:
    return is_number(text) or bool(re.fullmatch(r"sips?:\S+", text))


def dial(session: Session, verb: Element, document: Document) -> Verb:
    noun = verb[0] if len(verb) else Element("Number")
    if noun.tag == "Queue":
        return (yield from dial_queue(session, verb, document))
    leg, target = session.leg, twiml.text_of(verb)
    caller_id = verb.get("callerId", leg.caller)
    if error := _refusal(noun, target, caller_id) or session.account.over_the_limit():
        leg.note_error(error)
        return session.follow_action(verb, document, DialCallStatus="failed", DialBridged="false")
    timeout = int(verb.get("timeout", 30)) + EXTRA_RINGING
    leg.note(Event("ring", target))
    other = session.account.new_leg(caller_id, target, "outbound-dial")
    other.parent, other.status_callback = leg, _status_callback(noun, document)
    other.start(_dialled(Session(session.account, other), leg, noun, document, timeout))
    try:
        yield from _until_joined(session, other)
        yield from talk(session)
    except Interruption as interruption:
        _abandon(other)
        result = _result(noun, other)
        if isinstance(interruption, HungUp) and not other.joined:
            result["DialCallStatus"] = session.quirks.abandoned_dial or ""
        if result["DialCallStatus"]:
            session.notify_action(verb, document, **result)
        raise
    if other.errors and not other.joined and session.quirks.failed_whisper == "fallback":
        raise other.errors[0]
    return session.follow_action(verb, document, **_result(noun, other))


def _refusal(noun: Element, target: str, caller_id: str) -> TwilioError | None:
    if not is_callable(target) or is_number(target) == (noun.tag == "Sip"):
        return TwilioError(13224, f"<{noun.tag}> cannot call '{target}'")
    if noun.tag == "Number" and not is_number(caller_id):
        return TwilioError(13214, f"'{caller_id}' is not a valid callerId")
    return None


def _status_callback(noun: Element, document: Document) -> StatusCallback | None:
    if "statusCallback" not in noun.attrib:
        return None
    events = tuple(noun.get("statusCallbackEvent", "completed").split())
    url = document.resolve(noun.attrib["statusCallback"])
    return StatusCallback(url, noun.get("statusCallbackMethod", "POST"), events)


def _until_joined(session: Session, other: Leg) -> Steps:
    if other.behaviour == "no-answer":
        session.account.reach(other.waiting.due)
        other.send(Signal("timeout"))
    while not (other.joined or other.over):
        left = min(other.waiting.due - session.account.clock(), 600)
        if (yield from session.wait("dialing", left)).kind == "timeout":
            other.send(Signal("timeout"))
    session.leg.note(Event("pause", seconds=other.seconds))


def _abandon(other: Leg) -> None:
    if not other.over:
        other.status = "completed" if other.status == "in-progress" else "canceled"
        other.send(Signal("hang-up"))


def _result(noun: Element, other: Leg) -> dict[str, str]:
    status = other.status if other.over else "completed"
    result = {
        "DialCallStatus": status,
        "DialCallSid": other.sid,
        "DialBridged": str(bool(other.joined)).lower(),
    }
    if status == "completed":
        result["DialCallDuration"] = str(round(other.seconds))
    if noun.tag == "Sip":
        code = {"completed": "200", "busy": "486", "failed": "503"}.get(status, "487")
        result |= {"DialSipCallId": other.sid, "DialSipResponseCode": code}
    return result


def _dialled(session: Session, caller: Leg, noun: Element, document: Document, timeout: int) -> Steps:
    yield Wait("queued")
    leg = session.leg
    with suppress(Interruption):
        # Reaching the end of the whisper joins the two, whoever or whatever has answered.
        if (yield from ring(session, timeout)) and (yield from _whisper(session, noun, document)):
            leg.join(caller)
            caller.send(Signal("wake"))
            yield from talk(session)
    finish(session)
    caller.send(Signal("wake"))


def _whisper(session: Session, noun: Element, document: Document) -> Generator[Wait, Signal, bool]:
    allowed: tuple[str, ...] = twiml.WHISPER_VERBS
    if session.quirks.whisper_allows_pause_and_redirect:
        allowed += ("Pause", "Redirect")
    try:
        if "url" in noun.attrib:
            url = document.resolve(noun.attrib["url"])
            yield from run(session, session.fetch(url, noun.get("method", "POST"), allowed))
    except TwilioError as error:
        session.leg.note_error(error)
        if session.quirks.failed_whisper != "join":
            return False
    return not session.leg.over
