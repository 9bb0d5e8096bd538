"""A leg from its first ring to its last status callback."""

from contextlib import suppress

from ivr.simulator.twilio import twiml
from ivr.simulator.twilio.dial import dial
from ivr.simulator.twilio.leg import Event, Signal, Steps, Wait
from ivr.simulator.twilio.queues import enqueue
from ivr.simulator.twilio.ringing import finish, ring
from ivr.simulator.twilio.session import Document, HungUp, Redirected, Session
from ivr.simulator.twilio.twiml import TwilioError
from ivr.simulator.twilio.verbs import run

APPLICATION_ERROR = "An application error has occurred. Goodbye."


def incoming(session: Session, url: str) -> Steps:
    yield Wait("queued")
    session.leg.status = "ringing"
    yield from _follow(session, Signal("redirect", url))
    finish(session)


def rejected(session: Session, error: TwilioError) -> Steps:
    """The application hears nothing of this call."""
    yield Wait("queued")
    session.leg.status, session.leg.status_callback = "failed", None
    session.leg.note_error(error)
    finish(session)


def outgoing(session: Session, instructions: Signal, timeout: int, start: float) -> Steps:
    """A call that the REST API placed, which rings no sooner than `start`."""
    yield Wait("queued")
    if start > session.account.clock() and not session.leg.over:
        yield Wait("queued", start)
    if (yield from ring(session, timeout)):
        yield from _follow(session, instructions)
    finish(session)


def _follow(session: Session, instructions: Signal) -> Steps:
    """Run the call's TwiML, through redirections by the REST API and failures."""
    leg = session.leg
    failure: dict[str, str] = {}
    with suppress(HungUp):
        while True:
            document = None
            try:
                document = _document(session, instructions, failure)
                if leg.status == "ringing":
                    leg.status = "in-progress"
                return (yield from run(session, document, {"Dial": dial, "Enqueue": enqueue}))
            except Redirected as redirection:
                instructions, failure = redirection.signal, {}
            except TwilioError as error:
                leg.note_error(error)
                stuck = (failure and not document) or session.is_spinning
                if stuck or not leg.fallback_url:
                    return leg.note(Event("say", APPLICATION_ERROR, 3))
                instructions = Signal("redirect", leg.fallback_url)
                kept = session.quirks.error_url_keeps_overrides
                failed = session.url if kept else session.url.partition("#")[0]
                failure = {"ErrorCode": str(error.code), "ErrorUrl": failed}


def _document(session: Session, instructions: Signal, params: dict[str, str]) -> Document:
    if instructions.text.lstrip().startswith("<"):
        verbs = twiml.parse(instructions.text.encode(), "text/xml", twiml.CALL_VERBS)
        return Document("", verbs, twiml.CALL_VERBS)
    return session.fetch(instructions.text, instructions.method, twiml.CALL_VERBS, **params)
