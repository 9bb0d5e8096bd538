"""The same callers with no screening line: no urgency is known, so the first to call is answered first."""

import heapq
from collections.abc import Sequence

from ivr.simulator.surge.plan import PICK_UP_SECONDS, Arrival
from ivr.simulator.surge.records import Ring, Surge, Visit


def without_the_line(
    arrivals: Sequence[Arrival], dispatchers: int, pick_up: float = PICK_UP_SECONDS
) -> Surge:
    surge = Surge([])
    free = [(0.0, number) for number in range(dispatchers)]
    for arrival in arrivals:
        since, number = free[0]
        rung, gives_up = max(arrival.at, since), arrival.at + arrival.patience
        answered = rung + pick_up
        if gives_up < answered:
            surge.visits.append(Visit(arrival, "abandoned", ended=gives_up, queued=arrival.at))
            continue
        visit = Visit(arrival, "put_through", ended=answered, queued=arrival.at, reached=answered)
        surge.visits.append(visit)
        surge.rings.append(Ring(str(number), rung, ended=answered + arrival.talk, visit=visit))
        heapq.heapreplace(free, (answered + arrival.talk, number))
    return surge
