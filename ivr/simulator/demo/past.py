"""Made-up past calls, so that surveillance and the level's preview have something to show at once."""

import math
from collections.abc import Iterator
from random import Random

from ivr.call.model import ENDED, Call, Callback, Case, Transfer
from ivr.call.turn import Event
from ivr.cases.casework import CLOSURES
from ivr.dialog import Profile
from ivr.service import Service
from ivr.simulator.crowd.patients import invent_patient
from ivr.store import calls
from ivr.store.call_json import to_json
from ivr.triage.outcome import EMERGENCY, handled_by, may_end_alone

DAY = 24 * 3600
DAYS = 7
MADE_UP = Event("demo", "A made-up call from before the demo began. It has no transcript.")


def invent_call(profile: Profile, level: int, random: Random, started: float) -> Call:
    """A finished call, which holds only the answers that the rules would have asked for."""
    sid, number = f"CA{random.getrandbits(128):032x}", f"+1765555{random.randrange(10_000):04}"
    ended = started + random.uniform(60, 240)
    call = Call(
        sid, profile.name, profile.hash, level, started, ended, number=number, state=ENDED, ended=ended
    )
    patient = invent_patient(random, profile)
    while (progress := profile.rules.progress(call.facts, level)).question and progress.urgency != EMERGENCY:
        if call.facts and random.random() < 0.004:
            call.callback = Callback("the caller hung up during screening", ended, progress.route, done=ended)
            return call
        call.facts[progress.question] = patient[progress.question]
    while fact := profile.further_question(call.facts, level):
        call.facts[fact] = patient[fact]
    outcome = call.outcome = profile.rules.decide(call.facts, level)
    call.assessed = True
    if may_end_alone(outcome):
        call.advised = ended
        return call
    call.joined = ended - 30
    call.transfer = Transfer(handled_by(outcome), call.joined - random.triangular(3, 30, 8), ended)
    closure = CLOSURES[0 if outcome.disposition == "ambulance" else 1]
    call.case = Case(started, outcome.route, outcome.urgency, closed=ended, closed_as=closure)
    return call


def _start_times(random: Random, now: float, count: int) -> Iterator[float]:
    """More calls each day than the day before, rising and falling within the day."""
    while count:
        days_ago = random.triangular(0, DAYS, 0)
        if random.random() < 0.65 + 0.35 * math.cos(2 * math.pi * days_ago):
            count -= 1
            yield now - 300 - days_ago * DAY


def invent_last_week(service: Service, count: int) -> None:
    random = Random(0)
    with service.engine.begin() as db:
        for started in _start_times(random, service.clock(), count):
            call = invent_call(service.profile, service.first_level, random, started)
            calls.save(db, call, to_json(call), None, calls.Entry(started, [MADE_UP]))
