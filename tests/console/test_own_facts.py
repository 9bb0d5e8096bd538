"""The console with a profile's own facts and languages, and with self-care that is urgent."""

import re
from random import Random

import pytest

from ivr.simulator.demo.past import invent_call
from ivr.store import calls
from ivr.store.call_json import to_json
from tests.calling import call_and_talk
from tests.console.desk import HOSPITAL, Desk, stored, words
from tests.county import AT_HOME, county
from tests.profiles import patient

TODDLER = patient("fever chest_pain", age=3)


@pytest.fixture
def desk(console, tmp_path):
    return Desk(console(county(tmp_path)), "director")


def asking(desk, sid):
    found = re.search(r'name="answer-fact" value="(\w+)"', desk.get(f"/cases/{sid}/live").text)
    return found and found[1]


def assist(desk, answers, until=None):
    sid = desk.assist()
    while (fact := asking(desk, sid)) not in (None, until):
        desk.do(sid, "fact", fact=fact, value=answers.get(fact, "no"))
    return sid


def test_assist_mode_asks_each_kind_of_fact_and_a_correction_changes_the_outcome(desk):
    sid = assist(desk, patient("fever"), until="days_ill")
    assert 'placeholder="Days, from 0 to 60"' in desk.get(f"/cases/{sid}").text
    desk.do(sid, "fact", fact="days_ill", value="0")
    assert "or is there none? 1 None 2 Mild 3 Severe Not sure" in desk.case(sid)
    desk.do(sid, "fact", fact="pain", value="mild")
    for fact in ("kidney_liver_disease", "lingering", "other_problem"):
        assert asking(desk, sid) == fact
        desk.do(sid, "fact", fact=fact, value="no")
    page = desk.case(sid)
    for shown in ("Route Self-care", "Takes a <b>blood</b> thinner No", "Days ill 0", "Pain Mild Entered by"):
        assert shown in page
    desk.do(sid, "fact", fact="days_ill", value="6")
    assert "Route Telehealth" in desk.case(sid)


def test_assist_mode_asks_what_a_crew_note_needs_after_the_rules_questions(desk):
    sid = assist(desk, patient("fever", age=70), until="has_dog")
    assert ("Route Dispatcher" in desk.case(sid), "Beware" in desk.case(sid)) == (True, False)
    desk.do(sid, "fact", fact="has_dog", value="yes")
    assert ("Crew Beware of the dog" in desk.case(sid), asking(desk, sid)) == (True, None)


def test_typed_answers_take_a_zero_a_choices_key_and_a_trigger_word(desk):
    sid = assist(desk, patient("fever"), until="days_ill")
    assert desk.act(sid, "answer", fact="days_ill", words="61").status_code == 422
    for fact, typed in (("days_ill", "0"), ("pain", "2"), ("takes_thinner", "she takes warfarin")):
        desk.do(sid, "answer", fact=fact, words=typed)
    assert (
        stored(desk.line, sid).facts.items()
        >= {"days_ill": 0, "pain": "mild", "takes_thinner": "yes"}.items()
    )


def test_a_phone_calls_own_facts_say_where_they_came_from(desk):
    page = desk.case(call_and_talk(desk.line, AT_HOME).sid)
    for shown in (
        "Fell in the last day No Pressed 2 at a list",
        "Days ill 2 Pressed 2",
        "Pain None Pressed 1",
    ):
        assert shown in page


@pytest.mark.parametrize(("name", "code"), [("indiana", "priority-discharge"), ("east-of-england", "cat-3")])
def test_a_discharge_is_upgraded_to_the_profiles_own_code(console, name, code):
    line = console(name)
    desk, call = Desk(line, "supervisor"), call_and_talk(line, HOSPITAL, line="hospital")
    assert f"Upgrade to {code}" in desk.case(call.sid)
    desk.do(call.sid, "upgrade_discharge")
    assert (f"Code {code}" in desk.case(call.sid), "Upgrade to" in desk.case(call.sid)) == (True, False)


@pytest.mark.parametrize("value", ["61", "2.5", "many"])
def test_a_number_that_does_not_fit_is_refused_at_its_own_field(desk, value):
    reply = desk.act(desk.assist(), "fact", fact="days_ill", value=value)
    assert reply.status_code == 422
    assert words(reply).count("The days ill must be a whole number from 0 to 60") == 1
    assert f'id="number-days_ill" name="fact-value" value="{value}"' in reply.text


def test_a_fact_that_the_profile_lacks_cannot_be_set(console):
    desk = Desk(console(), "dispatcher")
    sid = desk.assist()
    assert desk.act(sid, "fact", fact="days_ill", value="3").status_code == 422
    assert desk.act(sid, "answer", fact="days_ill", words="3").status_code == 422
    assert stored(desk.line, sid).facts == {}


@pytest.mark.parametrize(
    ("language", "shown"),
    [("vi", "Speaks Vietnamese"), ("es", "Speaks Spanish"), ("ko", "Speaks the language 'ko'")],
)
def test_a_call_shows_what_the_profile_has_dropped_since(desk, language, shown):
    line = desk.line
    call = invent_call(line.service.profile, 1, Random(1), line.clock() - 300)
    call.facts = {"life_threat": "no", "old_fact": "yes", "old_count": 4, "pain": "dull", "days_ill": "yes"}
    call.language = language
    with line.service.engine.begin() as db:
        calls.save(db, call, to_json(call), None, calls.Entry(call.started, []))
    page = desk.case(call.sid)
    for each in (shown, "Old fact Yes", "Old count 4", "Pain Dull", "Days ill Yes"):
        assert each in page
    assert "Change Old fact" not in page
    assert "old fact" in words(desk.get("/calls")).lower()
    assert "1 more call lacks an answer" in words(desk.get("/level?to=0"))


def test_a_shipped_language_that_is_turned_off_keeps_its_name(console, tmp_path):
    database = f"sqlite:///{tmp_path / 'calls.db'}"
    call = console(DATABASE_URL=database).call()
    call.press("9")
    call.press("1")
    (tmp_path / "own.yaml").write_text("format: 2\nextends: indiana\nlanguages: {es: none}\n")
    desk = Desk(console(str(tmp_path / "own.yaml"), DATABASE_URL=database), "dispatcher")
    assert "Speaks Spanish" in desk.case(call.sid)
    assert "Speaks Spanish" in words(desk.get())


def test_every_page_says_that_urgent_self_care_goes_to_a_dispatcher(console, database_url):
    line = console(DATABASE_URL=database_url)
    desk = Desk(line, "director")
    call = call_and_talk(line, {"complaint": "1", "age": "3#", "fever": "1", "chest_pain": "1"})
    assert (line.outcome(call)["route"], call.state) == ("self_care", "joined")
    for sid in (call.sid, assist(desk, TODDLER)):
        page = desk.case(sid)
        assert "Route Dispatcher" in page
        assert "a dispatcher must speak to the caller" in page
        assert ("Tell the caller" in page, "Self care" in page) == (False, False)
    for path in ("", "/calls"):
        assert "self-care" not in words(desk.get(path)).lower()
    assert words(desk.get("/calls")).count("Dispatcher") == 2
    assert "Dispatcher 2 2 – Clinician 0 0 – Telehealth 0 0 – Self-care 0 0" in words(desk.get("/level?to=0"))
    assert "Dispatcher 2 Clinician 0 Telehealth 0 Self-care 0" in words(desk.get("/surveillance"))
    assert ",2,1,2,2,0,0,0,0," in desk.get("/surveillance.csv").text
