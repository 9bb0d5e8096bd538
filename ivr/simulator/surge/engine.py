"""Runs callers and staff through the real line, moving the clock from one thing that happens to the next."""

import heapq
from collections.abc import Callable, Sequence
from itertools import count, islice

from ivr.simulator.line import LocalLine
from ivr.simulator.surge.people import CalledBack, Calling, Moments, Person, Staff
from ivr.simulator.surge.plan import PICK_UP_SECONDS, Arrival
from ivr.simulator.surge.records import Ring, Surge, Visit
from ivr.simulator.twilio import Leg
from ivr.simulator.twilio.account import address
from ivr.simulator.twilio.leg import Wait
from ivr.telephony.twiml import HOLD_SOUND

# A real worker is woken by news, and also looks several times a second. Most of those looks find nothing, so
# this one looks often only while someone could be given a free phone, and most often just after news.
EAGER_LOOK_SECONDS, LOOK_SECONDS, IDLE_LOOK_SECONDS = 1, 5, 30
EAGER_FOR_SECONDS = 20
# A call must never find the worker unseen for so long that it seems to be down.
FRESH_SECONDS = 5
# With callers still unserved, the surge ends this long after the last arrival or conversation.
STALLED_SECONDS = 3600


def staff_settings(dispatchers: int) -> dict[str, str]:
    """Dispatchers and nobody else, so that the line has the same staff as the room without it."""
    others = ("IVR_CLINICIANS", "IVR_TELEHEALTH", "IVR_ADVICE_NUMBER", "IVR_BACKUP_NUMBER")
    phones = ",".join(f"+1463555{number:04}" for number in range(1, dispatchers + 1))
    return dict.fromkeys(others, "") | {"IVR_DISPATCHERS": phones}


def lengthen_hold_music(line: LocalLine, seconds: int) -> None:
    """Each round of the music costs a webhook or two, which is most of the work of a very long queue."""
    line.twilio.recordings[f"{line.service.settings.public_url}/audio/{HOLD_SOUND}"] = bytes(8000 * seconds)


def run_surge(
    line: LocalLine,
    arrivals: Sequence[Arrival],
    pick_up: float = PICK_UP_SECONDS,
    progress: Callable[[int], object] = lambda finished: None,
) -> Surge:
    """`progress` is told how many callers have had their advice or their person."""
    return _Engine(line, arrivals, pick_up, progress).run()


class _Engine:
    def __init__(
        self, line: LocalLine, arrivals: Sequence[Arrival], pick_up: float, progress: Callable[[int], object]
    ) -> None:
        self.line, self.clock, self.pick_up, self.progress = line, line.clock, pick_up, progress
        self.start = self.looked = self.last_news = self.last_headway = self.clock()
        self.surge = Surge([Visit(arrival) for arrival in arrivals])
        self.by_phone = {visit.arrival.caller.phone: visit for visit in self.surge.visits}
        self.staff_phones = len(line.service.settings.roster.fallback_phones())
        # Callers who have dialled, and have yet to get advice or a person.
        self.unserved: list[Visit] = []
        self.arrived = 0
        self.people: dict[Leg, Person] = {}
        self.busy: dict[Leg, Ring] = {}
        self.waits: dict[Leg, Wait] = {}
        self.legs_known = len(line.twilio.calls)
        # The count keeps things that are due together in the order in which they were planned.
        self.agenda: list[tuple[float, int, Moments, Leg | None, Wait | None]] = []
        self.order = count()
        line.twilio.other_phones = "by-hand"

    def run(self) -> Surge:
        self._resume(self._arrive(), None, None)
        while self._goes_on():
            look = self.looked + self._between_looks()
            if self.agenda and self.agenda[0][0] <= look:
                self._do_the_next_thing()
            else:
                self.clock.reach(look)
                self._look()
            self._notice_changes()
        for leg in list(self.people):
            # Only a line that has stalled leaves anyone on the telephone.
            leg.hang_up()
        self._notice_changes()
        return self.surge

    def _goes_on(self) -> bool:
        if self.arrived < len(self.surge.visits) or any(leg.partner for leg in self.busy):
            self.last_headway = self.clock()
        return self.clock() == self.last_headway or (
            bool(self.people or self.unserved) and self.clock() < self.last_headway + STALLED_SECONDS
        )

    def _arrive(self) -> Moments:
        for visit in sorted(self.surge.visits, key=lambda visit: visit.arrival.at):
            yield self.start + visit.arrival.at
            self.arrived += 1
            self.unserved.append(visit)
            self.line.call(visit.arrival.caller.phone)

    def _do_the_next_thing(self) -> None:
        moment, _, moments, leg, wait = heapq.heappop(self.agenda)
        if leg and leg.waiting != wait:
            return
        self.clock.reach(moment)
        if moment >= self.looked + FRESH_SECONDS:
            self._look()
        if not leg or leg.waiting == wait:
            self._resume(moments, leg, wait)

    def _resume(self, moments: Moments, leg: Leg | None, wait: Wait | None) -> None:
        if (moment := next(moments, None)) is not None:
            heapq.heappush(self.agenda, (moment, next(self.order), moments, leg, wait))

    def _between_looks(self) -> float:
        someone_waits = any(visit.queued is not None or visit.ending for visit in self.unserved)
        if not someone_waits or len(self.busy) >= self.staff_phones:
            return IDLE_LOOK_SECONDS
        return EAGER_LOOK_SECONDS if self.clock() < self.last_news + EAGER_FOR_SECONDS else LOOK_SECONDS

    def _look(self) -> None:
        self.line.settle()
        self.line.service.work_waiting.clear()
        self.looked = self.clock()

    def _notice_changes(self) -> None:
        while True:
            if self.line.service.work_waiting.is_set() or self.line.twilio.pending:
                self.last_news = self.clock()
                self._look()
            self._meet_new_legs()
            changed = [leg for leg in self.people if leg.waiting != self.waits.get(leg)]
            if not changed:
                return
            for leg in changed:
                self._follow(leg)
            self._count_the_served()

    def _meet_new_legs(self) -> None:
        calls = self.line.twilio.calls
        new = list(islice(reversed(calls.values()), len(calls) - self.legs_known))
        self.legs_known = len(calls)
        for leg in reversed(new):
            if leg.direction == "inbound":
                self.people[leg] = Calling(self.by_phone[leg.caller], self.line, self.start)
            elif leg.to in self.by_phone:
                self.people[leg] = CalledBack()
            else:
                self.people[leg] = Staff(self._ring(leg), self.start, self.pick_up, self._visit_of)

    def _ring(self, leg: Leg) -> Ring:
        phone = address(leg.to)
        in_use = any(ring.phone == phone and other.state != "ended" for other, ring in self.busy.items())
        ring = self.busy[leg] = Ring(phone, self.clock() - self.start, in_use)
        self.surge.rings.append(ring)
        return ring

    def _visit_of(self, leg: Leg) -> Visit:
        return self.by_phone[leg.caller if leg.direction == "inbound" else leg.to]

    def _follow(self, leg: Leg) -> None:
        wait = self.waits[leg] = leg.waiting
        # Kept for a long hold, these would fill the memory.
        leg.webhooks.clear()
        self._resume(self.people[leg].act(leg, self.clock()), leg, wait)
        if wait.state == "ended":
            del self.people[leg], self.waits[leg]
            self.busy.pop(leg, None)
            self.last_news = self.clock()

    def _count_the_served(self) -> None:
        unserved = [visit for visit in self.unserved if not visit.is_served]
        if len(unserved) < len(self.unserved):
            self.unserved = unserved
            self.progress(self.arrived - len(unserved))
