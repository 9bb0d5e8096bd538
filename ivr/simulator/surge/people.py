"""What each person in a surge does with the telephone in their hand.

`act` is called each time that a call comes to wait for something new. It yields each moment that the person
waits for, and is dropped if the call moves on first.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Protocol

from ivr.call.questions import ON_HOLD
from ivr.simulator.crowd.calls import Exchange
from ivr.simulator.handset import NOBODY
from ivr.simulator.line import LocalLine
from ivr.simulator.moves import HANG_UP, SILENCE, Move, make_move
from ivr.simulator.surge.plan import CALLBACK_PICK_UP_SECONDS, REACTION_SECONDS
from ivr.simulator.surge.records import Ending, Ring, Visit
from ivr.simulator.twilio import Leg
from ivr.triage.outcome import TELEHEALTH, Verdict, may_end_alone

Moments = Iterator[float]
ACCEPT = "1"
KEY_SECONDS = 0.5


class Person(Protocol):
    def act(self, leg: Leg, now: float) -> Moments: ...


def _prompt_ends(leg: Leg) -> float:
    return leg.waiting.due - (leg.gather.timeout if leg.gather else 0)


def _answer_and_accept(leg: Leg, picks_up: float) -> Moments:
    """Pick up, press 1 at the first prompt, and hear out the rest."""
    if leg.state == "ringing":
        yield picks_up
        leg.pick_up()
    elif leg.gather and not any(event.kind == "keys" for event in leg.events):
        yield _prompt_ends(leg) + REACTION_SECONDS
        leg.press(ACCEPT)
    elif leg.gather:
        yield leg.waiting.due
        leg.wait()


@dataclass
class Calling:
    """A caller on their own call."""

    visit: Visit
    line: LocalLine
    start: float
    left_as: Ending | None = None
    _events_heard: int = 0

    def act(self, leg: Leg, now: float) -> Moments:
        visit = self.visit
        if leg.state in ("joined", "ended"):
            self._note_the_end(leg, now)
            return
        if visit.queued is None and (leg.queue or leg.ask == ON_HOLD or leg.state == "dialing"):
            visit.queued = now - self.start
        gives_up = self.start + visit.queued + visit.arrival.patience if visit.queued is not None else None
        for moment in self._stay(leg):
            if gives_up is not None and gives_up < moment:
                yield gives_up
                self._leave(leg, "abandoned")
                return
            yield moment

    def _stay(self, leg: Leg) -> Moments:
        if self.visit.arrival.takes_callback and self._hears_of_callbacks(leg) and leg.state != "dialing":
            yield _prompt_ends(leg)
            self._leave(leg, "left_for_callback")
        elif leg.gather and leg.ask != ON_HOLD:
            yield from self._answer(leg, leg.ask or "unnamed")
        elif leg.state == "dialing":
            yield float("inf")
        else:
            yield leg.waiting.due
            leg.wait()

    def _hears_of_callbacks(self, leg: Leg) -> bool:
        events, self._events_heard = leg.events[self._events_heard :], len(leg.events)
        offers = (each.templates.get("keep_place") for each in self.line.service.profile.wording.values())
        # The longest stretch of each that has no placeholder in it.
        marks = [max(offer.replace("}", "{").split("{")[::2], key=len).strip() for offer in offers if offer]
        return any(mark in event.text for event in events if event.kind == "say" for mark in marks)

    def _answer(self, leg: Leg, question: str) -> Moments:
        yield (begins := _prompt_ends(leg) + REACTION_SECONDS)
        move = self.visit.arrival.caller.respond(question, leg)
        yield max(begins, leg.waiting.due) if move == SILENCE else begins + self._seconds(leg, move)
        self.visit.exchanges.append(Exchange(question, str(move), None))
        if move == HANG_UP:
            self._leave(leg, "abandoned")
        else:
            make_move(leg, move)

    def _seconds(self, leg: Leg, move: Move) -> float:
        if move.kind != "say" or not (gather := leg.gather):
            return len(move.text) * KEY_SECONDS
        pause = gather.attributes.get("speechTimeout", "auto")
        return self.line.twilio.speaking_time(move.text, gather.language) + (
            1 if pause == "auto" else int(pause)
        )

    def _leave(self, leg: Leg, ending: Ending) -> None:
        self.left_as = ending
        leg.hang_up()

    def _note_the_end(self, leg: Leg, now: float) -> None:
        visit = self.visit
        if visit.ended is None:
            visit.ended = now - self.start
        if leg.state == "ended":
            joined = self.line.name_of(leg.joined[-1]) if leg.joined else NOBODY
            visit.result = (self.line.outcome(leg) or {}) | {"joined": joined}
            visit.ending = "put_through" if leg.joined else self._ending_alone()
            visit.had_errors = any(each.errors for each in (leg, *leg.joined))

    def _ending_alone(self) -> Ending:
        result = self.visit.result
        needs_nobody_now = result.get("route") and may_end_alone(Verdict(result["route"], result["urgency"]))
        if needs_nobody_now and not result["callback_due"]:
            return "advised"
        is_telehealth = needs_nobody_now and result["route"] == TELEHEALTH
        self.visit.is_for_later = bool(is_telehealth) and self.left_as != "left_for_callback"
        return self.left_as or ("left_for_callback" if needs_nobody_now else "cut_off")


class CalledBack:
    def act(self, leg: Leg, now: float) -> Moments:
        return _answer_and_accept(leg, now + CALLBACK_PICK_UP_SECONDS)


@dataclass
class Staff:
    """A dispatcher, for one ringing of their phone."""

    ring: Ring
    start: float
    pick_up: float
    visit_of: Callable[[Leg], Visit]

    def act(self, leg: Leg, now: float) -> Moments:
        if leg.state == "ended":
            self.ring.ended = now - self.start
        elif self.ring.while_busy:
            leg.hang_up()
        elif leg.partner:
            visit = self.ring.visit = self.visit_of(leg.partner)
            if visit.reached is None:
                visit.reached = now - self.start
            yield now + visit.arrival.talk
            leg.hang_up()
        else:
            yield from _answer_and_accept(leg, now + self.pick_up)
