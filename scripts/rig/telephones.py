"""What happened on the telephones, and when. It knows nothing of the line's own records."""

from collections import defaultdict
from math import inf

from ivr.call.questions import ON_HOLD
from ivr.simulator.line import ADVICE
from ivr.simulator.twilio import Event, Leg, LocalTwilio


def is_to_patient(leg: Leg) -> bool:
    """A callback is dialled from a staff phone's own call."""
    return leg.parent is not None and leg.parent.direction != "inbound"


def is_to_staff(leg: Leg) -> bool:
    return leg.direction != "inbound" and leg.to != ADVICE and not is_to_patient(leg)


def is_waiting(leg: Leg) -> bool:
    """Whether a caller is waiting for a person, in Twilio's queue or out of it."""
    return bool(leg.queue) or leg.state == "dialing" or leg.ask == ON_HOLD


class Telephones:
    def __init__(self, twilio: LocalTwilio) -> None:
        self.clock = twilio.clock
        self.to_staff: list[Leg] = []
        self.to_patient: dict[str, list[Leg]] = defaultdict(list)
        # Any other call that has ended was ended by the line, or by Twilio.
        self.hung_up: set[Leg] = set()
        self.hung_up_waiting: set[Leg] = set()
        # Voicemails that speak, which the local Twilio takes for people.
        self.greeted: set[Leg] = set()
        self._first: dict[Leg, dict[str, float]] = defaultdict(dict)
        twilio.listeners.append(self._note)

    def _note(self, leg: Leg, event: Event) -> None:
        accepts = event.kind == "keys" and event.text == "1"
        self._first[leg].setdefault("accept" if accepts else event.kind, self.clock())
        if event.kind == "ring" and leg.direction != "inbound" and event.text == leg.caller:
            if is_to_staff(leg):
                self.to_staff.append(leg)
            elif is_to_patient(leg):
                self.to_patient[leg.to].append(leg)

    def hang_up(self, leg: Leg) -> None:
        waiting = is_waiting(leg)
        if leg.hang_up():
            self.hung_up.add(leg)
            if waiting and not leg.joined:
                self.hung_up_waiting.add(leg)

    def when(self, leg: Leg, *kinds: str) -> float:
        """The time of the first event of any of these kinds, or infinity."""
        return min(self._first[leg].get(kind, inf) for kind in kinds)

    def is_voicemail(self, leg: Leg) -> bool:
        return leg.behaviour == "voicemail" or leg in self.greeted

    def waited(self, leg: Leg) -> float:
        """Seconds that a caller spent waiting for a person."""
        began = self.when(leg, "hold", "ring")
        return max(min(self.when(leg, "join", "end"), self.clock()) - began, 0)

    def staff_worked(self, start: float, end: float) -> bool:
        """Whether any of them accepted a call, or was in one, between these times."""
        return any(
            self.when(leg, "accept", "join") <= end and self.when(leg, "end") > start for leg in self.to_staff
        )

    def staff_were_rung(self, start: float, end: float) -> bool:
        return any(start <= self.when(leg, "ring") <= end for leg in self.to_staff)
