"""Release 1's database opens whole, and each call that was in progress goes on to the same end."""

import html
import json
import re
from functools import cache
from itertools import pairwise
from threading import Thread

import pytest
from werkzeug import Request, Response
from werkzeug.serving import make_server

from ivr.call.questions import ADVICE_OFFERS
from ivr.simulator.answers import release_1_questions
from ivr.simulator.line import PUBLIC_URL, open_line
from ivr.simulator.twilio import Clock
from tests.calling import talk
from tests.release1.reopening import (
    FILES,
    NEWLY_ASKED,
    PROFILES,
    api,
    carry_on,
    load,
    part_of,
    questions_in,
    restore,
)

STORED = load("database/calls.json.gz")
CALLS = STORED["calls"]
IN_PROGRESS = load("database/in-progress.json.gz")
# The second dispatcher had just missed another caller's ring. Release 1 dialled with no regard to that.
IN_PROGRESS["dialling: an emergency, first phone unanswered"]["end"] |= {
    "dialled": ["dispatcher", "backup"],
    "joined": ["backup"],
}
SCREENING = [name for name in IN_PROGRESS if name.startswith("screening:")]
ONE_OFFER = (
    "advice: offer to repeat",
    "advice: offer of a text",
    "advice: offer of telehealth, declined",
    "advice: number for a callback",
    "dialling: telehealth, unanswered",
)
PASSWORD = "correct horse battery"


def exported(profile):
    return str(FILES / "profiles" / f"{profile}.yaml")


@cache
def hash_today(profile):
    with open_line(exported(profile)) as line:
        return line.outcome(line.call())["profile_hash"]


@pytest.fixture
def reopen(new_line, database_url):
    """Starts a line on the database, at the moment when release 1 stopped."""

    def start(profile="indiana", level=1, *, only=(), hashes=(), settings=(), **options):
        restore(database_url, only, hashes)
        settings = {"DATABASE_URL": database_url, **dict(settings)}
        return new_line(profile, level, clock=Clock(STORED["time"]), settings=settings, **options)

    return start


class Console:
    """Signs in with an account that release 1 made."""

    def __init__(self, line, user="sam"):
        self.client = line.app.test_client()
        self.post("/sign-in", user=user, password=PASSWORD)

    def get(self, path):
        reply = self.client.get(f"{PUBLIC_URL}/console{path}")
        assert reply.status_code == 200, path
        return reply.text

    def words(self, path):
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", self.get(path))).split())

    def post(self, path, **fields):
        hidden = re.findall(r'name="(csrf_token|revision)" value="([^"]*)"', self.get(path))
        url = f"{PUBLIC_URL}/console{path}"
        reply = self.client.post(url, data=dict(hidden) | fields, headers={"Referer": url})
        assert reply.status_code == 303, reply.text


@pytest.mark.parametrize("profile", PROFILES)
def test_every_call_is_whole_in_the_api_and_on_its_page(reopen, profile):
    line = reopen(exported(profile), console=True)
    console = Console(line)
    calls = {name: call for name, call in CALLS.items() if call["profile"] == profile}
    assert calls
    for name, call in calls.items():
        # The radio line is not stored, and its words are ours to improve.
        was = {field: value for field, value in call.items() if field != "radio_line"}
        if call["facts"].get("complaint") == "question" and call["facts"].get("anyone_ill", "no") == "no":
            # Release 1 gave "Person ill", though nobody had said so.
            was["reason"] = "Has a question"
        assert part_of(api(line, call["call_sid"]), was) == was, name
        page = console.words(f"/cases/{call['call_sid']}")
        said = [" ".join(entry["text"].split()) for entry in call["transcript"]]
        assert [text for text in (*said, *call["details"].values()) if text.lower() not in page.lower()] == []


@pytest.mark.parametrize("name", IN_PROGRESS)
def test_a_call_in_progress_comes_to_the_same_end(reopen, name):
    """As after an upgrade: under today's shipped profile, which may ask other questions."""
    scene = IN_PROGRESS[name]
    line = reopen(
        scene["profile"], scene["level"], rest=scene["queue"], only=[scene["sid"], *scene["earlier"]]
    )
    _, end = carry_on(line, scene)
    was = {
        **scene["end"],
        "facts": {fact: value for fact, value in scene["end"]["facts"].items() if value != "no"},
    }
    end["facts"] = part_of(end["facts"], was["facts"])
    assert part_of(end, was) == was


@pytest.fixture
def under_the_same_rules(reopen):
    """The call is given today's hash of the exported profile, so that only its stored state is on trial."""

    def start(name):
        scene, profile = IN_PROGRESS[name], IN_PROGRESS[name]["profile"]
        only = [scene["sid"], *scene["earlier"]]
        hashes = [(CALLS[name]["profile_hash"], hash_today(profile))]
        return reopen(exported(profile), scene["level"], rest=scene["queue"], only=only, hashes=hashes), scene

    return start


def last_asked(turns):
    return {turn["ask"]: questions_in(before["line"]) for before, turn in pairwise(turns)}


@pytest.mark.parametrize("name", SCREENING)
def test_under_the_same_rules_a_screening_goes_on_in_the_same_words(under_the_same_rules, name):
    """The wider net is asked too, and the gravest comes first, so a yes may settle it at another point."""
    line, scene = under_the_same_rules(name)
    turns, end = carry_on(line, scene)
    now, was = last_asked(turns), last_asked(scene["turns"])
    assert turns[0] == scene["turns"][0]
    same = (now.keys() & was.keys()) - set(ADVICE_OFFERS)
    assert {ask: now[ask] for ask in same} == {ask: was[ask] for ask in same}
    may_differ = NEWLY_ASKED | set(ADVICE_OFFERS)
    if scene["end"]["route"] != "self_care":
        may_differ |= set(release_1_questions()["by_the_rules"])
    if name == "screening: goes back twice":
        # One of the two steps now lands on a sorting question, so they end one question sooner.
        may_differ.add("fever")
    assert now.keys() ^ was.keys() <= may_differ
    # A fact that only one of the two calls has is a no, or the purpose that release 1 took for granted.
    for each in (end, was_end := dict(scene["end"])):
        each["facts"] = {f: v for f, v in each["facts"].items() if v not in ("no", "information")}
    assert part_of(end, was_end) == was_end


@pytest.mark.parametrize("name", [name for name in IN_PROGRESS if name not in SCREENING])
def test_under_the_same_rules_a_decided_call_goes_on_word_for_word(under_the_same_rules, name):
    line, scene = under_the_same_rules(name)
    turns, end = carry_on(line, scene)
    # Release 1 gave this emergency a mild caller's instructions, along with a mild caller's response.
    same = slice(1 if name == "hold: worse once, then again" else None)
    if name in ("hold: at the address", "hold: at the screen, and goes back"):
        # An emergency's instructions now follow the address, so these callers hear them once more.
        instructions = " ".join(
            map(line.service.profile.wording["en"].text, ("wait_emergency", "defibrillator"))
        )
        assert instructions in turns[1]["line"]
        turns[1]["line"] = turns[1]["line"].replace(f"{instructions} ", "")
    if name == "dialling: an emergency, first phone unanswered":
        # The patient is not breathing, so compressions now take the place of the warning.
        text = line.service.profile.wording["en"].text
        turns[0]["line"] = turns[0]["line"].replace(text("compressions"), text("emergency_instruction"))
    if name == "dialling: asked for a person, nobody answers":
        # Release 1 gave up after one round. The call now waits, and ends with the same words.
        so_far, sorry, ending = scene["turns"][0]["line"].partition("I'm sorry, nobody could answer.")
        call = line.twilio.calls[scene["sid"]]
        assert sorry and call.heard.startswith(so_far) and call.heard.endswith(sorry + ending)
        same = slice(0)
    if name in ONE_OFFER:
        # The call ends where release 1 made its next offer, with the words that came before and after those.
        *before, last = turns
        assert before == scene["turns"][: len(before)]
        then, *later = scene["turns"][len(before) :]
        assert later and {turn["ask"] for turn in later} <= set(ADVICE_OFFERS)
        so_far = then["line"].removesuffix(questions_in(then["line"])[-1])
        assert last == then | {"line": so_far + later[-1]["line"]}
        same = slice(0)
    assert turns[same] == scene["turns"][same]
    assert part_of(end, scene["end"]) == scene["end"]


def test_a_caller_who_asked_for_slow_speech_still_gets_it(under_the_same_rules):
    line, scene = under_the_same_rules("screening: slowly")
    carry_on(line, scene)
    _sent_by_release_1, first_reply, *_ = line.twilio.calls[scene["sid"]].webhooks
    assert "<prosody" in first_reply.text


def test_what_a_caller_adds_on_hold_is_still_put_to_the_rules(under_the_same_rules):
    line, scene = under_the_same_rules("hold: worse once")
    _, end = carry_on(line, scene | {"answers": {"offer_update": ["I have asthma"]}})
    assert (scene["end"]["route"], end["route"], end["code"]) == ("clinician", "dispatcher", "36-C-1")


def test_an_age_that_was_never_confirmed_is_asked_again_on_the_next_call(under_the_same_rules):
    line, scene = under_the_same_rules("screening: age read back, wrong")
    carry_on(line, scene | {"answers": {"confirm_age": ["/hangup"]}})
    call = line.call(scene["from"])
    assert talk(call, {"offer_resume": "1"}, until="age") == ["life_threat", "offer_resume"]


def test_a_case_page_still_says_who_overrode_and_who_entered_a_fact(reopen):
    console = Console(reopen(console=True))
    overridden, assisted = (
        console.words(f"/cases/{CALLS[name]['call_sid']}")
        for name in ("hold: overridden down", "assist: part-way")
    )
    assert "Supervisor's decision" in overridden and "sam decided" in overridden
    assert assisted.count("Entered by sam") == 4


def test_the_board_shows_everyone_who_waits(reopen):
    board = Console(reopen(console=True)).get("")
    waiting = [name for name in CALLS if name.startswith(("hold:", "callback:", "discharge: waiting"))]
    assert len(waiting) == 16
    assert [name for name in waiting if CALLS[name]["call_sid"] not in board] == []


def test_what_staff_did_is_kept(reopen):
    line = reopen("texas-am", 0, console=True)
    console = Console(line)
    assert "Overrode the recommendation" in console.words("/audit")
    assert "Sounds far worse than the answers" in console.words("/supervisor")
    assert "A scratchy throat" in console.words("/shift")
    assert "Calls have doubled" in Console(line, "dee").words("/level")
    assert line.outcome(line.call())["level"] == 1


def test_a_case_in_assist_mode_can_be_finished(reopen):
    line, sid = reopen(console=True), CALLS["assist: part-way"]["call_sid"]
    Console(line).post(f"/cases/{sid}", act="fact", **{"fact-fact": "age", "fact-value": "70"})
    case = api(line, sid)
    assert (case["route"], case["disposition"], case["screen"]) == ("dispatcher", "ambulance", "positive")


def test_a_waiting_discharge_can_be_upgraded_as_the_other_was(reopen):
    line, sid = reopen("east-of-england", console=True), CALLS["discharge: waiting"]["call_sid"]
    Console(line).post(f"/cases/{sid}", act="upgrade_discharge")
    upgraded = {name: CALLS["discharge: upgraded"][name] for name in ("route", "urgency", "code")}
    assert part_of(api(line, sid), upgraded) == upgraded


def test_callbacks_and_a_discharge_still_fall_due(reopen):
    sids = [
        call["call_sid"] for name, call in CALLS.items() if name.startswith(("callback:", "discharge: w"))
    ]
    line = reopen(only=sids, rest=True)
    assert [api(line, sid)["overdue"] for sid in sids] == [False] * 4
    line.clock.advance(5 * 3600)
    line.settle()
    assert [api(line, sid)["overdue"] for sid in sids] == [True] * 4


def test_a_caller_whom_release_1_sent_home_is_a_repeat_caller(reopen):
    advised = CALLS["advice: offer to repeat"]
    line = reopen()
    call = line.call(advised["callback_number"])
    call.press("2")
    assert line.outcome(call)["facts"]["repeat_caller"] == "yes"


def test_a_waiting_text_is_sent(reopen):
    call = CALLS["outbox: a text"]
    line = reopen(only=[call["call_sid"]], rest=True)
    (text,) = line.rest.texts
    assert text.to == call["callback_number"] and "Dial 911" in text.body
    assert (call["text"], api(line, call["call_sid"])["text"]) == ("queued", "delivered")


def test_waiting_hand_offs_are_sent_in_order(reopen):
    received = []

    @Request.application
    def dispatch_software(request):
        received.append(json.loads(request.get_data()))
        return Response(status=204)

    with make_server("127.0.0.1", 0, dispatch_software) as server:
        Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        settings = {"IVR_DISPATCH_URL": f"http://127.0.0.1:{server.port}/", "IVR_DISPATCH_SECRET": "a-secret"}
        try:
            reopen(only=[CALLS["outbox: hand-offs"]["call_sid"]], rest=True, settings=settings)
        finally:
            server.shutdown()
    assert received == STORED["hand_offs"] != []
