"""Runs a document's verbs in order."""

from collections.abc import Callable, Generator, Mapping
from xml.etree.ElementTree import Element

from ivr.simulator.twilio import twiml
from ivr.simulator.twilio.leg import Event, Gather, Signal, Steps, Wait
from ivr.simulator.twilio.session import Document, HungUp, Interruption, Session
from ivr.simulator.twilio.twiml import TwilioError

# A verb gives the document that replaces the current one, or None to go on to the next verb.
Verb = Generator[Wait, Signal, Document | None]
Runner = Callable[[Session, Element, Document], Verb]

_FIRST_KEY = {"accept": "1", "hang-up-in-briefing": "1", "decline": "2"}


class Left(Interruption):
    """A wait document ran Leave."""


def run(session: Session, document: Document, more: Mapping[str, Runner] | None = None) -> Steps:
    """`more` adds the verbs that only a call's own TwiML may use: not a whisper, nor a wait document."""
    waiting_verbs = {"Gather": _gather, "Redirect": _redirect, **(more or {})}
    verbs = iter(document.verbs)
    while (verb := next(verbs, None)) is not None:
        if verb.tag in ("Hangup", "Reject"):
            raise session.hung_up()
        if verb.tag == "Leave":
            raise Left
        if verb.tag not in waiting_verbs:
            session.sound(verb, document)
        elif following := (yield from waiting_verbs[verb.tag](session, verb, document)):
            document, verbs = following, iter(following.verbs)


def _redirect(session: Session, verb: Element, document: Document) -> Verb:
    if document.allowed == twiml.WAIT_VERBS and session.sound_seconds:
        yield from session.wait("holding", 0)
    return session.fetch(document.resolve(twiml.text_of(verb)), verb.get("method", "POST"), document.allowed)


def _gather(session: Session, verb: Element, document: Document) -> Verb:
    gather = Gather(document.resolve(verb.get("action", "")), verb.attrib)
    verb.set("action", gather.action)
    if session.leg.queue and gather.takes_speech and session.quirks.speech_on_hold != "heard":
        if session.quirks.speech_on_hold == "refused":
            raise TwilioError(12200, "a <Gather> in a wait document cannot take speech")
        gather = Gather(gather.action, gather.attributes | {"input": "dtmf"})
    for prompt in verb:
        session.sound(prompt, document)
    try:
        signal = yield from _listen(session, gather, has_prompt=len(verb) > 0)
    except HungUp:
        if session.quirks.action_on_hang_up:
            session.notify_action(verb, document, **_nothing(session, gather))
        raise
    if result := _result(session, gather, signal):
        return session.follow_action(verb, document, **result)
    if verb.get("actionOnEmptyResult") == "true":
        return session.follow_action(verb, document, **_nothing(session, gather))
    return None


def _listen(session: Session, gather: Gather, *, has_prompt: bool) -> Generator[Wait, Signal, Signal]:
    leg = session.leg
    if leg.behaviour == "by-hand":
        signal = yield from session.wait("listening", gather.timeout, gather)
        while signal.over_prompt and has_prompt and not session.quirks.speech_interrupts_prompt:
            signal = yield from session.wait("listening", leg.waiting.due - session.account.clock(), gather)
        return signal
    has_pressed = any(event.kind == "keys" for event in leg.events)
    if leg.behaviour in _FIRST_KEY and not has_pressed:
        return Signal("keys", _FIRST_KEY[leg.behaviour])
    return Signal("timeout")


def _result(session: Session, gather: Gather, signal: Signal) -> dict[str, str]:
    """Input of a kind that the Gather does not take counts as silence."""
    if signal.kind == "keys" and gather.takes_keys:
        return _keys(session, gather, signal.text)
    if signal.kind == "speech" and gather.takes_speech and signal.text.strip():
        return _speech(session, gather, signal)
    session.leg.note(Event("silence", signal.text, gather.timeout))
    return {}


def _keys(session: Session, gather: Gather, keys: str) -> dict[str, str]:
    finish = gather.attributes.get("finishOnKey", "#")
    most = int(gather.attributes.get("numDigits", 1000))
    digits = (keys.partition(finish)[0] if finish else keys)[:most]
    finished = len(digits) == most or digits != keys
    session.leg.note(Event("keys", keys, len(keys) * 0.5 + (0 if finished else gather.timeout)))
    return {"Digits": digits} if digits else {}


def _speech(session: Session, gather: Gather, signal: Signal) -> dict[str, str]:
    words = signal.text.strip()
    pause = gather.attributes.get("speechTimeout", str(gather.timeout))
    seconds = session.account.speaking_time(words, gather.language) + (1 if pause == "auto" else int(pause))
    session.leg.note(Event("speech", words, seconds, gather.language))
    if session.quirks.punctuates_speech:
        words = words[0].upper() + words[1:] + ("." if words[-1].isalnum() else "")
    result = {"SpeechResult": words, "Language": gather.language}
    if signal.confidence is not None and session.quirks.sends_confidence:
        # The lowest confidence must not read as "not set".
        result["Confidence"] = f"{max(signal.confidence, 0.0001):.4f}"
    if session.quirks.confidence_is_zero:
        result["Confidence"] = "0.0"
    return result


def _nothing(session: Session, gather: Gather) -> dict[str, str]:
    if not session.quirks.blank_results:
        return {}
    return {"Digits": ""} | ({"SpeechResult": ""} if gather.takes_speech else {})
