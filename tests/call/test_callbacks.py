"""Nobody who needed a person is forgotten."""

from datetime import datetime

import pytest

from ivr.simulator.line import BACKUP, DISPATCHERS, HIDDEN, TELEHEALTH
from ivr.telephony.worker import Worker
from tests.calling import AFTER_ADVICE, ELDERLY, MILD, call_and_talk, talk
from tests.profiles import shipped

TELEHEALTH_TODAY = {**MILD, "high_risk_condition": "1"}
TELEHEALTH_LATER = {**MILD, "caller": "2", "age": "6#", "nose_scabs": "1"}


def due_in(line, call):
    return datetime.fromisoformat(line.outcome(call)["callback_due_at"]).timestamp() - int(line.clock())


@pytest.mark.parametrize(("until", "seconds"), [("life_threat", 3600), ("age", 600), ("no_help", 600)])
def test_a_hang_up_before_the_outcome_leaves_a_callback_with_all_that_was_said(new_line, until, seconds):
    line = new_line()
    call = line.call()
    asked = talk(call, until=until)
    call.hang_up()
    assert due_in(line, call) == seconds
    assert set(asked) - shipped("indiana").lists.keys() <= line.outcome(call)["facts"].keys()


def test_a_hang_up_is_urgent_even_when_the_case_could_have_been_routine(new_line):
    line = new_line("new-orleans")
    call = call_and_talk(line, until="too_weak")
    assert line.outcome(call)["at_least"]["urgency"] == "routine"
    call.hang_up()
    assert due_in(line, call) == 600


def test_a_hang_up_after_home_care_advice_leaves_none(new_line):
    line = new_line()
    call = call_and_talk(line, until=AFTER_ADVICE)
    call.hang_up()
    assert line.outcome(call)["callback_due"] is False


@pytest.mark.parametrize(("answers", "hours"), [(TELEHEALTH_TODAY, 4), (TELEHEALTH_LATER, 24)])
@pytest.mark.parametrize("how", ["declined", "unanswered", "hung up"])
def test_routine_telehealth_that_does_not_connect_books_a_callback(new_line, answers, hours, how):
    line = new_line()
    line.twilio.phones[TELEHEALTH] = "voicemail"
    call = call_and_talk(line, answers, "offer_telehealth")
    call.hang_up() if how == "hung up" else call.press("2" if how == "declined" else "1")
    assert due_in(line, call) == hours * 3600
    assert how == "hung up" or "call you back" in call.prompt
    assert not line.twilio.rung(DISPATCHERS[0])


def test_closed_telehealth_books_a_routine_caller_and_sends_an_urgent_one_to_the_dispatcher(
    new_line, tmp_path
):
    nights = tmp_path / "nights.yaml"
    nights.write_text(
        "format: 1\nextends: indiana\nagency:\n  telehealth_hours: [{opens: 22:00, closes: 06:00}]\n"
    )
    line = new_line(str(nights))
    routine = line.call()
    assert "offer_telehealth" not in talk(routine, TELEHEALTH_TODAY)
    assert "closed" in routine.heard and due_in(line, routine) == 4 * 3600
    breathless = {**TELEHEALTH_LATER, "short_of_breath": "1", "nose_clears": "1"}
    urgent = call_and_talk(line, breathless, caller="+13175550143")
    assert urgent.partner.to == DISPATCHERS[0] and line.outcome(urgent)["route"] == "telehealth"


def test_a_hidden_caller_who_needs_a_callback_gives_a_number_or_gets_a_person(new_line):
    line = new_line()
    gave = call_and_talk(line, {**TELEHEALTH_TODAY, "callback_number": "3175550177#"}, caller=HIDDEN)
    assert gave.state == "ended" and line.outcome(gave)["callback_number"] == "+13175550177"
    silent = call_and_talk(line, {**TELEHEALTH_TODAY, "callback_number": ""}, caller=HIDDEN)
    assert silent.partner.to == DISPATCHERS[0]


def test_an_overdue_callback_raises_one_alarm(new_line):
    line = new_line()
    line.twilio.phones.update(dict.fromkeys([*DISPATCHERS, BACKUP], "busy"))
    call = call_and_talk(line, {"life_threat": "1"})
    call.hang_up()
    worker = Worker(line.service)
    for seconds, overdue in [(59, False), (1, True), (600, True)]:
        line.clock.advance(seconds)
        worker.run_once()
        assert line.outcome(call)["overdue"] is overdue
    assert [entry["kind"] for entry in line.outcome(call)["transcript"]].count("alarm") == 1


def test_a_call_whose_end_is_never_reported_still_leaves_a_callback(new_line):
    line = new_line()
    line.twilio.delay_status = lambda webhook: True
    call = call_and_talk(line, ELDERLY, "location")
    call.hang_up()
    line.clock.advance(300)
    Worker(line.service).run_once()
    assert line.outcome(call)["callback_due"] is True


def test_the_same_number_is_offered_to_carry_on_after_life_threat(new_line):
    line = new_line()
    first = call_and_talk(line, until="too_weak")
    first.hang_up()
    line.clock.advance(590)
    second = line.call()
    assert talk(second, {"offer_resume": "1"}, "too_weak") == ["life_threat", "offer_resume"]
    assert line.outcome(second)["facts"]["age"] == 40
    assert line.outcome(first)["callback_due"] is False
    second.hang_up()
    assert line.outcome(second)["callback_due"] is True


def test_declining_to_carry_on_starts_afresh_and_keeps_the_first_callback(new_line):
    line = new_line()
    first = call_and_talk(line, until="too_weak")
    first.hang_up()
    second = call_and_talk(line, {"offer_resume": "2"}, "complaint")
    assert line.outcome(second)["facts"] == {"life_threat": "no"}
    assert line.outcome(first)["callback_due"] is True


def test_carrying_on_from_an_emergency_is_an_emergency(new_line):
    line = new_line()
    line.twilio.phones.update(dict.fromkeys([*DISPATCHERS, BACKUP], "busy"))
    call_and_talk(line, {"complaint": "he is having a seizure"}).hang_up()
    line.twilio.phones.clear()
    second = call_and_talk(line, {"offer_resume": "1"})
    assert second.partner.heard.startswith("Emergency") and "seizure" in second.partner.heard


@pytest.mark.parametrize(
    ("caller", "seconds"), [("+13175550142", 601), (HIDDEN, 1), ("+266696687", 1), ("", 1)]
)
def test_old_calls_and_hidden_numbers_are_not_carried_on(new_line, caller, seconds):
    line = new_line()
    call_and_talk(line, until="too_weak", caller=caller).hang_up()
    line.clock.advance(seconds)
    assert "offer_resume" not in talk(line.call(caller))


@pytest.mark.parametrize(
    ("profile", "caller", "hours", "route"),
    [
        ("indiana", "+13175550142", 47, "dispatcher"),
        ("indiana", "+13175550142", 49, "self_care"),
        ("indiana", "Anonymous", 1, "self_care"),
        ("east-of-england", "+13175550142", 167, "dispatcher"),
        ("east-of-england", "+13175550142", 169, "self_care"),
    ],
)
def test_a_caller_who_was_sent_home_lately_reaches_a_dispatcher(new_line, profile, caller, hours, route):
    line = new_line(profile)
    call_and_talk(line, caller=caller)
    line.clock.advance(hours * 3600)
    assert line.outcome(call_and_talk(line, caller=caller))["route"] == route


def test_asking_for_information_does_not_make_a_repeat_caller(new_line):
    line = new_line()
    call_and_talk(line, {"complaint": "6"})
    assert line.outcome(call_and_talk(line))["route"] == "self_care"
