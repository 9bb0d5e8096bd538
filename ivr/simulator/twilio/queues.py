"""Enqueue holds a caller; Dial with a Queue takes the one in front."""

from collections.abc import Generator
from xml.etree.ElementTree import Element

from ivr.simulator.twilio import twiml
from ivr.simulator.twilio.leg import Event, Leg, Queue, Signal, Steps, Wait
from ivr.simulator.twilio.session import Dequeued, Document, HungUp, Interruption, Redirected, Session
from ivr.simulator.twilio.twiml import TwilioError
from ivr.simulator.twilio.verbs import Left, Verb, run

MUSIC_SECONDS = 30


def talk(session: Session) -> Steps:
    """Stay joined until either side goes."""
    try:
        while session.leg.partner:
            yield from session.wait("joined")
    except Interruption:
        session.leg.part()
        raise


def enqueue(session: Session, verb: Element, document: Document) -> Verb:
    leg, account = session.leg, session.account
    name = twiml.text_of(verb)
    queue = account.queues.setdefault(name, Queue(name, account.queue_size, account.clock()))
    if len(queue.members) >= queue.max_size:
        return session.follow_action(verb, document, QueueResult="queue-full")
    queue.members[leg], leg.queue = account.clock(), queue
    leg.note(Event("hold", name))
    stay = _Stay(session, queue)
    try:
        result = yield from stay.run(verb, document)
    except Interruption as interruption:
        session.notify_action(verb, document, **stay.ending(stay.cut_short_by(interruption)))
        raise
    return session.follow_action(verb, document, **stay.ending(result))


class _Stay:
    """One caller's time in a queue."""

    def __init__(self, session: Session, queue: Queue) -> None:
        self.session, self.leg, self.queue = session, session.leg, queue
        self.entered = queue.members[self.leg]
        self.left: float | None = None
        self.bridged = False

    def run(self, verb: Element, document: Document) -> Generator[Wait, Signal, str]:
        try:
            try:
                yield from self._hold(verb, document)
            except Dequeued:
                yield from self._meet(*self.queue.taken[self.leg])
        except Left:
            return "leave"
        except TwilioError as error:
            if self.session.quirks.failed_wait_uses_fallback:
                raise
            self.leg.note_error(error)
            return "error"
        finally:
            self._step_out()
        return "bridged" if self.bridged else "bridging-in-process"

    def cut_short_by(self, interruption: Interruption) -> str:
        if isinstance(interruption, Redirected):
            return "redirected-from-bridged" if self.bridged else "redirected"
        return "bridged" if self.bridged else "hangup"

    def ending(self, result: str) -> dict[str, str]:
        return {"QueueResult": result} | self._time()

    def _time(self) -> dict[str, str]:
        seconds = (self.left or self.session.account.clock()) - self.entered
        return {"QueueSid": self.queue.sid, "QueueTime": str(int(seconds))}

    def _hold(self, verb: Element, document: Document) -> Steps:
        session, queue = self.session, self.queue
        for taker in list(queue.takers):
            taker.send(Signal("wake"))
        session.sound_seconds = 0
        while self.leg not in queue.taken:
            if not (url := verb.get("waitUrl")):
                yield from session.wait("holding", MUSIC_SECONDS)
                continue
            params = self._time() | {
                "QueuePosition": str(list(queue.members).index(self.leg) + 1),
                "CurrentQueueSize": str(len(queue.members)),
                "MaxQueueSize": str(queue.max_size),
                "AvgQueueTime": str(queue.average_wait(session.account.clock())),
            }
            method = verb.get("waitUrlMethod", "POST")
            yield from run(session, session.fetch(document.resolve(url), method, twiml.WAIT_VERBS, **params))
            if session.sound_seconds or session.documents_in_a_row:
                yield from session.wait("holding", 0 if session.sound_seconds else 1)
        raise Dequeued

    def _meet(self, taker: Leg, url: str, method: str) -> Steps:
        session = self.session
        self.leg.queue, self.left = None, session.account.clock()
        if url:
            params = self._time() | {session.quirks.dequeuing_parameter: taker.sid}
            with session.noting_errors():
                yield from run(session, session.fetch(url, method, twiml.DEQUEUE_VERBS, **params))
        if taker in self.queue.takers:
            self.bridged = True
            self.leg.join(taker)
            self._step_out()
            yield from talk(session)

    def _step_out(self) -> None:
        self.leg.queue, self.left = None, self.left or self.session.account.clock()
        self.queue.members.pop(self.leg, None)
        if taken := self.queue.taken.pop(self.leg, None):
            taken[0].send(Signal("wake"))


def dial_queue(session: Session, verb: Element, document: Document) -> Verb:
    leg = session.leg
    if not (queue := session.account.queues.get(twiml.text_of(verb))):
        return session.follow_action(
            verb, document, DialCallStatus="failed", DialBridged="false", DequeueResult="queue-not-found"
        )
    joins = len(leg.joined)

    def result() -> dict[str, str]:
        if len(leg.joined) == joins:
            return {"DialCallStatus": "no-answer", "DialBridged": "false", "DequeueResult": "queue-empty"}
        taken = {"DequeueResult": "bridged", "DequeuedCallSid": leg.joined[-1].sid, "QueueSid": queue.sid}
        return {"DialCallStatus": "completed", "DialBridged": "true"} | taken

    try:
        yield from _take(session, queue, verb, document)
        yield from talk(session)
    except (HungUp, Redirected):
        leg.part()
        session.notify_action(verb, document, **result())
        raise
    return session.follow_action(verb, document, **result())


def _take(session: Session, queue: Queue, verb: Element, document: Document) -> Steps:
    leg, noun = session.leg, verb[0]
    url = document.resolve(noun.attrib["url"]) if "url" in noun.attrib else ""
    due = session.account.clock() + int(verb.get("timeout", 30))
    joins, caller = len(leg.joined), None
    queue.takers.append(leg)
    session.sound_seconds = 0
    try:
        while len(leg.joined) == joins:
            if caller not in queue.taken and (caller := next(iter(queue.members), None)):
                del queue.members[caller]
                queue.taken[caller] = (leg, url, noun.get("method", "POST"))
                caller.send(Signal("wake"))
            elif (yield from session.wait("dialing", due - session.account.clock())).kind == "timeout":
                return
    finally:
        queue.takers.remove(leg)
