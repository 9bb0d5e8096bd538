import html
import re
from datetime import date

import pytest

from ivr.dialog import load_profile, shipped_profiles
from ivr.dialog.when import WhenReader
from ivr.files import InputError, Place
from ivr.review.describing import Describer
from ivr.review.document import review_document
from ivr.review.report import Report
from ivr.triage.catalogue import shipped_facts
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
    assert profile.hash in page.partition('id="sign-off"')[2]
    assert not re.search(r'src=|url\(|<script|<link|href="[^#]', page)


def test_it_shows_the_director_who_can_be_left_at_home():
    page = document(shipped("indiana"))
    assert "too weak to walk (age under 5)" in page and "chest pain (age under 5)" not in page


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
