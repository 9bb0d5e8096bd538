import html
import re
from datetime import date

import pytest

from ivr.dialog import load_profile, shipped_profiles
from ivr.dialog.when import WhenReader
from ivr.files import InputError, Place
from ivr.proof.walk import Walk
from ivr.review.describing import Describer
from ivr.review.document import review_document
from ivr.review.questions import who_is_asked
from ivr.review.report import Report
from ivr.triage.catalogue import shipped_facts
from tests.dialog.fixtures import county, with_third_language
from tests.profiles import own_profile, shipped


def document(profile, faults=()):
    return review_document(profile, Report(list(faults), []), date(2020, 4, 1))


@pytest.mark.parametrize("name", shipped_profiles())
def test_it_holds_every_rule_and_prompt_and_needs_no_other_file(name):
    profile = shipped(name)
    page = html.unescape(document(profile))
    for row in (row for table in profile.rules.tables for row in table.rows):
        assert row.rule in page
        assert (f'{row.rule} <span class="added">' in page) == row.added
    for wording in profile.wording.values():
        assert all(wording.text(prompt, "self", False) in page for prompt in wording.templates)
    assert not re.search(r"sorting:|stated:|flag:", page)
    assert profile.hash in page.partition('id="sign-off"')[2]
    assert not re.search(r'src=|url\(|<script|<link|href="[^#]', page)


def test_it_shows_the_director_who_can_be_left_at_home():
    page = document(shipped("indiana"))
    assert "too weak to walk (age under 5)" in page and "chest pain (age under 5)" not in page
    assert not re.search(r"(cancel the ambulance|ambulance was called|heart attack signs) \(age", page)


@pytest.mark.parametrize("name", ["indiana", "new-orleans", "east-of-england"])
def test_who_is_asked_what_is_what_calls_ask(name):
    profile = shipped(name)
    table, walk = who_is_asked(profile, 1), Walk(profile.rules, 1)
    for column, complaint in enumerate(table.complaints):
        for age in (1, 12, 40):
            start = walk.start({"life_threat": "no", "complaint": complaint, "age": age})
            asked = {step.moment.question for step in walk.steps(start)} - {"caller"}
            assert asked == {fact for fact, cells in table.questions.items() if covers(cells[column], age)}


def covers(ages, age):
    """Reads "under 5 or 18 to 64" back."""
    for span in filter(None, re.split(" or (?!over)", ages)):
        numbers = [int(each) for each in re.findall(r"\d+", span)] or [0, 120]
        lowest, highest = (0, numbers[0] - 1) if "under" in span else (numbers[0], numbers[-1])
        if lowest <= age <= (120 if "over" in span else highest):
            return True
    return False


def test_it_shows_sorting_lists_and_every_form_of_a_question_in_words():
    page = document(shipped("indiana"))
    assert "suicide or self-harm any of these: the complaint is other and age 10" in text_of("asked", page)
    assert "At age under 12 or age 56 or over: English: Any surgery or hospital" in text_of("questions", page)
    forms = "dehydrated_again second try.*dehydrated_infant age under 4.*dehydrated_explained when asked"
    assert len(re.search(forms, text_of("prompts", page))[0]) < 1000
    assert "the agency has no office number I'm sorry" in text_of("told", page)
    assert "office 800-555-0101" in text_of("settings", page)
    assert "pregnant" not in text_of("calls", page).partition("child of 3")[2]


def test_faults_replace_the_claims_and_an_agencys_words_stay_text(tmp_path):
    profile = load_profile(own_profile(tmp_path, "agency: {name: <b>Lake</b>}", "east-of-england"))
    page = document(profile, [InputError("a planted fault", Place("own.yaml", 3))])
    assert "own.yaml:3: a planted fault" in page
    assert "Do not sign" in page
    assert "Every call ends" not in page
    assert "<b>Lake" not in page


def flat(phrase):
    return phrase.text + (f" [{' | '.join(map(flat, phrase.parts))}]" if phrase.parts else "")


@pytest.mark.parametrize(
    ("when", "words"),
    [
        ({"age": {"over": "65"}}, "age 66 or over"),
        ({"not": {"age": {"under": "18"}}}, "age 18 or over"),
        ({"age": {"at_least": "5", "under": "18"}}, "age 5 to 17"),
        ({"all": ["fever", {"not": "cough"}]}, "fever and not cough"),
        ({"all": [{"not": "cough"}, "fever"]}, "all of these: [not cough | fever]"),
        ({"all": ["fever", {"any": ["cough", "vomiting"]}]}, "all of these: [fever | cough or vomiting]"),
        ({"not": {"any": ["fever", "cough"]}}, "none of these: [fever | cough]"),
        ({"not": {"all": ["fever", "cough"]}}, "it is not so that: [fever and cough]"),
        (
            {"at_least": "2", "of": ["fever", "cough", "vomiting"]},
            "at least 2 of these: [fever | cough | vomiting]",
        ),
        ({"fact": "gasping", "asked_when": "cough"}, "barely breathing (if stated; asked when cough)"),
        ({"sorting": "poisoning", "asked_when": "cough"}, "overdose or poisoning (sorting question)"),
        ({"oxygen": {"at_most": "92"}}, "oxygen reading under 93 (if stated)"),
        (
            {"not": {"oxygen": {"at_most": "92"}}},
            "oxygen reading 93 or more (if stated) or no oxygen reading is stated",
        ),
        ({"not": {"complaint": "question"}}, "there is a new patient"),
        ({"not": {"code": "a3"}}, "the code is not 36-A-3"),
    ],
)
def test_a_condition_can_be_read_only_one_way(when, words):
    assert (
        flat(
            Describer(shipped_facts(), {"a3": "36-A-3"}).phrase(
                WhenReader(shipped_facts(), {}, ["a3"]).read(when)
            )
        )
        == words
    )


def text_of(section, page):
    inside = re.search(f'<section id="{section}">(.*?)</section>', page, re.DOTALL)[1]
    return " ".join(html.unescape(re.sub("<.*?>", " ", inside)).split())


def test_it_shows_own_facts_lists_languages_and_times(tmp_path):
    own = "name: county\ncallbacks: {urgent_minutes: 7}\ndischarge: {code: D-9}"
    changes = {"name: county": own, "    pain: {severe": "    fever: [burning up]\n    pain: {severe"}
    page = document(load_profile(with_third_language(tmp_path, changes)))
    for words in (
        "yes or no It counts however long ago it began. English: Do you take a blood thinner? French: DO You",
        "English: blood thinner, warfarin",
        "a whole number of days from 0 to 60",
        "none (key 1), mild (key 2) or severe (key 3)",
        "agony (for severe)",
        "fever English: burning up",
        "county_risks takes a blood thinner; fell in the last day English: Is the answer yes to any of these",
    ):
        assert words in text_of("questions", page)
    for words in ("French Keypad only", "urgent in 7 minutes", "see today in 4 hours", "Coded D-9"):
        assert words in text_of("settings", page)
    assert "FOR SEVERE PAIN, PRESS 3." in text_of("prompts", page).upper()
    assert "pain: mild (age" in text_of("proof", page) and "pain: severe" not in text_of("proof", page)


def test_sample_calls_answer_numbers_and_choices_mildly(tmp_path):
    profile = load_profile(county(tmp_path, {"[none, mild, severe]": "[severe, mild, none]"}))
    calls = text_of("calls", document(profile))
    assert "been ill? under 6 6 or more: telehealth, routine, see today" in calls
    assert "is there none? mild severe: telehealth, routine, see today" in calls
    assert "blood thinner? (may be asked in the list county_risks ) no yes: telehealth" in calls
    assert calls.count("Outcome: self care, routine, home care") == 2


def test_sample_calls_ask_what_a_note_needs(tmp_path):
    calls = text_of("calls", document(load_profile(county(tmp_path))))
    assert "Is there a dog" not in calls
    everyone = "adjustments:\n  - {rule: All, when: {route: self_care}, then: {route: dispatcher}}\n"
    calls = text_of("calls", document(load_profile(county(tmp_path, {"adjustments:\n": everyone}))))
    assert "Is there a dog at the address? no yes: staff are told “Beware of the dog.”" in calls


def test_it_says_that_urgent_self_care_reaches_a_dispatcher():
    page = document(shipped("indiana"))
    assert "chest pain? no yes: put through to a dispatcher (self care, but urgent)" in text_of("calls", page)
    assert "urgent (self care is then put through to a dispatcher)" in text_of("rules", page)


def test_an_emergency_in_a_sample_call_is_not_coded_by_answers_that_would_come_after_it():
    calls = text_of("calls", document(shipped("new-orleans")))
    assert "stay awake? no yes: dispatcher, emergency, ambulance, priority 3 AMB/SPR with fire" in calls
