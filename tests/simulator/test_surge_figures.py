"""A surge's callers, the room with no line, and the sums, on cases small enough to work by hand."""

from itertools import pairwise
from statistics import fmean, stdev

import pytest

from ivr.dialog import load_profile
from ivr.simulator.crowd.callers import KEYS, Caller
from ivr.simulator.surge.no_line import without_the_line
from ivr.simulator.surge.plan import Arrival, Plan
from ivr.simulator.surge.records import Ring, Surge, Visit
from ivr.simulator.surge.summary import summarise_surge


def test_arrivals_and_talks_are_exponential_with_the_means_asked_for():
    arrivals = Plan(1, 4, 100, 200).arrivals([None] * 10_000, seed=1)
    gaps = [later.at - earlier.at for earlier, later in pairwise(arrivals)]
    talks, patience = [each.talk for each in arrivals], [each.patience for each in arrivals]
    assert [fmean(gaps), stdev(gaps), fmean(talks), stdev(talks)] == pytest.approx(
        [15, 15, 100, 100], rel=0.05
    )
    assert [min(patience), fmean(patience), max(patience)] == pytest.approx([100, 200, 300], rel=0.01)
    assert fmean(each.takes_callback for each in arrivals) == pytest.approx(0.5, abs=0.02)


def test_more_staff_meet_the_same_callers():
    assert Plan(dispatchers=2).arrivals("abc", 7) == Plan(dispatchers=9).arrivals("abc", 7)
    assert Plan().arrivals("abc", 7) != Plan().arrivals("abc", 8)


def test_with_no_line_the_first_to_call_is_answered_first_and_one_who_leaves_takes_no_time():
    arrivals = [
        Arrival(None, 0, 100),
        Arrival(None, 10, 500, 60),
        Arrival(None, 20, 30),
        Arrival(None, 25, 5),
    ]
    visits = without_the_line(arrivals, 1, pick_up=4).visits
    assert [visit.reached for visit in visits] == [4, None, 108, 142]
    assert (visits[1].ending, visits[1].ended) == ("abandoned", 70)


def summary_of(*visits, rings=()):
    profile = load_profile("indiana")
    callers = [Caller(1, number, (KEYS,), profile) for number in range(len(visits))]
    for visit in visits:
        visit.result = {"joined": "nobody", "route": "dispatcher", "urgency": "urgent", "callback_due": True}
    return summarise_surge(Plan(dispatchers=1), callers, Surge(list(visits), list(rings)), {"level": 1})


def test_only_advice_saves_minutes_and_connecting_counts_against_the_line():
    advised = Visit(Arrival(None, 0, 296), "advised", ended=100)
    called_back = Visit(Arrival(None, 10, 56), "left_for_callback", ended=90, queued=70, reached=210)
    # With no line this caller gives up too, which must not count as a saving on either side.
    gone = Visit(Arrival(None, 20, 596, patience=30), "abandoned", ended=110, queued=80)
    rings = [Ring("desk", 100, ended=130), Ring("desk", 176, ended=266, visit=called_back)]
    surge = summary_of(advised, called_back, gone, rings=rings)["surge"]
    line, no_line = surge["with_line"], surge["without_line"]
    assert line["dispatcher_minutes"] == {"talking": 0.9, "connecting": 1.1, "undone": 10, "total": 12}
    assert no_line["dispatcher_minutes"] == {"talking": 5.9, "connecting": 0.1, "undone": 10, "total": 16}
    assert surge["dispatcher_minutes_saved"] == 4
    assert (line["called_back"], line["never_reached"], no_line["called_back"]) == (1, 1, 0)
    [waited] = [group for group in line["waits"].values() if group["reached"]]
    assert (waited["seconds"]["longest"], waited["seconds_queued"]["longest"]) == (200, 140)
    waiting = {point["at"]: point["callers"] for point in line["waiting"]}
    assert [waiting[at] for at in (60, 70, 100, 120, 210)] == [0, 1, 2, 1, 0]


def test_a_caller_who_is_cut_off_is_lost_even_with_a_callback():
    assert summary_of(Visit(Arrival(None, 0, 60), "cut_off", ended=90))["lost"] == 1
    assert summary_of(Visit(Arrival(None, 0, 60), "abandoned", ended=90))["lost"] == 0
