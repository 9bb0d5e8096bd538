"""The fault run's judge must pass a sound line, and find each kind of failure."""

import pytest
from rig import judge, planted
from rig.judge import Evidence, Judge
from rig.people import GREETINGS, offers_a_place
from rig.telephones import Telephones

from ivr.call import callbacks
from ivr.queueing import SharedLine
from ivr.service import Change
from ivr.simulator.line import DISPATCHERS, NUMBER
from ivr.store import calls
from ivr.telephony import patient, rest
from ivr.telephony.webhook import Webhook
from tests.calling import ELDERLY, call_and_talk, hold_until_answered
from tests.telephony.staffing import ALONE, keep_busy, pass_time

GIVE_UP = 300
PATIENT = "+13175550143"


class Court:
    """A line whose telephones are watched from the start."""

    def __init__(self, line):
        self.line, self.telephones = line, Telephones(line.twilio)
        self.judge = Judge(self.telephones, GIVE_UP)

    def evidence(self, leg):
        with self.line.service.engine.connect() as db:
            events = [event for _, event in calls.events(db, leg.sid)]
            return Evidence(leg, leg.caller, calls.load(db, leg.sid).call, events)

    def verdict(self, leg):
        evidence = self.evidence(leg)
        return self.judge.ending(evidence), set(self.judge.failures(evidence))

    def three_calls(self):
        advised = call_and_talk(self.line, caller=PATIENT)
        joined = call_and_talk(self.line, ELDERLY, caller="+13175550144")
        while joined.partner:
            self.telephones.hang_up(joined.partner)
        self.telephones.hang_up(joined)
        gone = call_and_talk(self.line, until="age")
        self.telephones.hang_up(gone)
        return advised, joined, gone

    def hold(self, caller=PATIENT):
        leg = call_and_talk(self.line, ELDERLY, caller=caller)
        assert leg.queue
        return leg

    def cut_off(self, leg):
        """End a call from the line's side."""
        rest.client(self.line.service.settings).calls(leg.sid).update(status="completed")
        self.line.twilio.settle()

    def dial_with_no_whisper(self, number):
        """Call back as a careless line would, joining staff to whatever answers."""
        twiml = f"<Response><Dial><Number>{number}</Number></Dial></Response>"
        rest.client(self.line.service.settings).calls.create(to=DISPATCHERS[0], from_=NUMBER, twiml=twiml)
        self.line.twilio.settle()


@pytest.fixture
def court(new_line):
    return Court(new_line(rest=True))


@pytest.fixture
def plant(monkeypatch):
    """Plants a bug, if given one, and takes it out again after the test."""
    changed = {
        callbacks: ("book_for_lost_caller", "_line_up"),
        Webhook: ("bridged",),
        Change: ("record",),
        SharedLine: ("last_answer", "unheard_from"),
        patient: ("_is_a_person",),
    }
    for owner, names in changed.items():
        for name in names:
            monkeypatch.setattr(owner, name, getattr(owner, name))
    return lambda bug: bug and planted.BUGS[bug]()


def test_a_sound_line_passes(new_line):
    court = Court(new_line())
    endings = (judge.ADVISED, judge.JOINED, judge.CALLBACK)
    assert list(map(court.verdict, court.three_calls())) == [(ending, set()) for ending in endings]


@pytest.mark.parametrize(
    ("bug", "failure"),
    [("no-callbacks", judge.LOST), ("unseen-bridges", judge.TWICE), ("dropped-turns", judge.GONE)],
)
def test_a_planted_bug_is_found(new_line, plant, bug, failure):
    plant(bug)
    court = Court(new_line())
    assert {found for leg in court.three_calls() for found in court.verdict(leg)[1]} == {failure}


@pytest.mark.parametrize(
    ("bug", "verdict"), [(None, (judge.JOINED, set())), ("busy-is-absent", (judge.CUT_OFF, {judge.CUT_OFF}))]
)
def test_a_long_wait_must_end_with_a_person(new_line, plant, bug, verdict):
    plant(bug)
    court = Court(line := new_line(rest=True, settings=ALONE))
    (talking,) = keep_busy(line)
    waiting = court.hold()
    pass_time(line, GIVE_UP + 60)
    court.telephones.hang_up(talking)
    pass_time(line, 30)
    court.telephones.hang_up(waiting)
    assert court.verdict(waiting) == verdict


@pytest.mark.parametrize(
    ("bug", "greeting", "verdict"),
    [
        (None, None, (judge.CALLED_BACK, set())),
        *((None, greeting, (judge.CALLBACK, set())) for greeting in GREETINGS),
        ("trusted-voicemail", GREETINGS[0], (judge.CALLBACK, {judge.PATIENTS_VOICEMAIL})),
        ("forgotten-places", None, (judge.CALLBACK, {judge.NOT_RUNG})),
    ],
)
def test_a_caller_who_keeps_a_place_must_be_rung(new_line, plant, bug, greeting, verdict):
    plant(bug)
    court = Court(line := new_line(rest=True, settings=ALONE))
    line.twilio.phones[PATIENT] = "by-hand" if greeting else "accept"
    (talking,) = keep_busy(line)
    gone = court.hold()
    assert pass_time(line, 60, lambda: offers_a_place(gone.heard))
    court.telephones.hang_up(gone)
    court.telephones.hang_up(talking)
    pass_time(line, 5, lambda: line.twilio.rung(PATIENT))
    if greeting:
        (voicemail,) = line.twilio.rung(PATIENT)
        court.telephones.greeted.add(voicemail)
        voicemail.pick_up()
        while voicemail.say(greeting):
            pass
    assert court.verdict(gone) == verdict


@pytest.mark.parametrize(("taken", "passes"), [([1, 1, 2], True), ([2, 1], False), ([1], False)])
def test_hand_offs_may_repeat_but_not_overtake_or_go_missing(new_line, taken, passes):
    court = Court(new_line())
    evidence = court.evidence(court.three_calls()[1])
    evidence.call.case.hand_offs = 2
    assert (judge.HAND_OFF not in court.judge.failures(evidence._replace(hand_offs=taken))) == passes


@pytest.mark.parametrize(
    ("ended_ago", "ending"),
    [(None, judge.CUT_OFF), (GIVE_UP - 1, judge.CUT_OFF), (GIVE_UP + 1, judge.CALLBACK)],
    ids=["still talking", "talked lately", "nobody has answered"],
)
def test_a_callback_does_not_excuse_a_cut_off_while_staff_work(court, ended_ago, ending):
    line = court.line
    hold_until_answered(line, talking := court.hold("+13175550144"))
    if ended_ago:
        court.telephones.hang_up(talking)
    line.clock.advance(ended_ago or 2 * GIVE_UP)
    line.settle()
    line.twilio.other_phones = "voicemail"
    waiting = court.hold()
    line.settle()
    court.cut_off(waiting)
    assert court.evidence(waiting).call.callback_due
    assert court.verdict(waiting) == (ending, {ending} & {judge.CUT_OFF})


def test_staff_who_were_never_rung_are_not_absent(court):
    court.cut_off(waiting := court.hold())
    assert court.verdict(waiting) == (judge.CUT_OFF, {judge.CUT_OFF})


def test_a_conversation_that_the_line_ends_is_lost(court):
    hold_until_answered(court.line, talking := court.hold())
    court.cut_off(talking)
    assert court.verdict(talking) == (judge.CUT_OFF, {judge.CUT_OFF})


@pytest.mark.parametrize(
    ("phone", "marked_done", "verdict"),
    [
        ("accept", True, (judge.CALLED_BACK, set())),
        ("voicemail", False, (judge.CALLBACK, {judge.PATIENTS_VOICEMAIL})),
        ("voicemail", True, (judge.LOST, {judge.LOST, judge.PATIENTS_VOICEMAIL, judge.FALSELY_DONE})),
    ],
)
def test_voicemail_is_not_a_conversation(court, phone, marked_done, verdict):
    court.telephones.hang_up(gone := court.hold())
    court.line.twilio.phones[PATIENT] = phone
    court.dial_with_no_whisper(PATIENT)
    if marked_done:
        court.line.service.change(gone.sid, lambda change: callbacks.cancel(change, "answered"))
    assert court.verdict(gone) == verdict


def test_a_wrong_number_may_end_with_a_goodbye_but_not_be_cut_off_before_it(court):
    misdialled = {"complaint": "sorry, wrong number"}
    assert court.verdict(call_and_talk(court.line, misdialled)) == (judge.ADVISED, set())
    unfinished = call_and_talk(court.line, misdialled, "anyone_ill", caller=PATIENT)
    court.cut_off(unfinished)
    assert court.verdict(unfinished)[0] == judge.CUT_OFF
