import pytest

from ivr.dialog import load_profile
from ivr.simulator.crowd.callers import Caller
from ivr.simulator.crowd.calls import judge
from ivr.triage.catalogue import shipped_facts
from ivr.triage.outcome import Outcome

FACTS = {"fever": "yes", "age": 70, "gasping": "yes"}
GAVE_UP = {"flags": ["silent"]}


@pytest.fixture
def caller():
    caller = Caller(1, 1, ("text",), False)
    caller.facts, caller.stated = FACTS, {"gasping"}
    return caller


@pytest.mark.parametrize(
    ("needed", "given", "changes", "verdict"),
    [
        ("self_care routine", "self_care routine", {"joined": "nobody"}, "right"),
        ("self_care routine", "dispatcher urgent", {}, "over_triaged"),
        ("dispatcher urgent", "dispatcher emergency", {}, "over_triaged"),
        ("dispatcher urgent", "clinician urgent", {}, "under_triaged"),
        ("telehealth urgent", "telehealth routine", {}, "under_triaged"),
        ("telehealth urgent", "clinician routine", {}, "under_triaged"),
        ("dispatcher emergency", "dispatcher urgent", GAVE_UP, "urgency_not_learnt"),
        ("dispatcher emergency", "dispatcher urgent", {}, "under_triaged"),
        ("dispatcher emergency", "dispatcher urgent", GAVE_UP | {"facts": {"age": 70}}, "under_triaged"),
        (
            "dispatcher emergency",
            "dispatcher urgent",
            GAVE_UP | {"facts": FACTS | {"fever": "no"}},
            "under_triaged",
        ),
        (
            "dispatcher emergency",
            "dispatcher urgent",
            GAVE_UP | {"facts": FACTS | {"age": 17}},
            "under_triaged",
        ),
        ("dispatcher urgent", "dispatcher urgent", {"joined": "nobody", "callback_due": True}, "right"),
        ("dispatcher urgent", "dispatcher urgent", {"joined": "nobody"}, "lost"),
        ("self_care routine", "self_care routine", {"route": None}, "lost"),
    ],
)
def test_a_finished_call_is_judged(caller, needed, given, changes, verdict):
    route, urgency = given.split()
    result = {"route": route, "urgency": urgency, "joined": "dispatcher", "facts": FACTS} | changes
    assert judge(Outcome(*needed.split()), result, caller, hung_up=False) == verdict


@pytest.mark.parametrize(
    ("route", "callback", "verdict"),
    [
        (None, False, "hung_up"),
        ("dispatcher", True, "hung_up"),
        ("dispatcher", False, "lost"),
        ("self_care", False, "under_triaged"),
    ],
)
def test_hanging_up_does_not_excuse_the_line(caller, route, callback, verdict):
    result = {"route": route, "urgency": route and "routine", "joined": "nobody", "callback_due": callback}
    assert judge(Outcome(), result, caller, hung_up=True) == verdict


def test_the_seed_alone_decides_the_callers():
    def crowd(seed):
        return [Caller(seed, number, ("keys", "text"), True).facts for number in range(20)]

    assert crowd(1) == crowd(1) != crowd(2)


def test_the_callers_need_every_disposition():
    rules = load_profile("indiana").rules
    callers = [Caller(1, number, ("keys",), True) for number in range(1000)]
    assert {
        rules.decide(shipped_facts().clean(caller.known_facts()), 1).disposition for caller in callers
    } == {
        "information",
        "home_care",
        "see_in_3_days",
        "see_today",
        "safety_net",
        "normal_protocol",
        "emergency_department",
        "ambulance",
    }
