import pytest

from ivr.dialog import load_profile
from ivr.review.changes import baselines, edits
from tests.dialog.fixtures import county, with_third_language
from tests.profiles import own_profile, shipped

SIGNED = "signed: {by: A. Sample, on: 2020-04-01, hash: ab}"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("conditions: {older: {age: {over: 60}}}", [("conditions.older", "age over 65", "age over 60")]),
        ("settings: {exposure_questions: yes}", [("settings.exposure_questions", "no", "yes")]),
        ("agency: {telehealth_hours: [{opens: 00:00, closes: 24:00}]}", []),
        (
            "agency: {telehealth_hours: [{days: [mon], opens: 08:00, closes: 17:30}]}",
            [("agency.telehealth_hours", "Always open", "Mon: 08:00 to 17:30")],
        ),
    ],
)
def test_an_edit_is_given_as_it_was_and_is(tmp_path, text, expected):
    (tmp_path / "ours.yaml").write_text(f"format: 2\nextends: indiana\n{text}")
    assert edits(shipped("indiana"), load_profile(tmp_path / "ours.yaml")) == expected


def test_what_format_1_does_without_is_one_edit_and_hides_none_of_the_agencys(tmp_path):
    text = "conditions: {older: {age: {over: 60}}}\nwording: {en: {goodbye: Bye.}}"
    found = edits(shipped("indiana"), load_profile(own_profile(tmp_path, text)))
    keys = ["agency.office_number", "conditions.older", "prompt goodbye (en)", "format"]
    assert [edit.key for edit in found] == keys and "one fact at a time" in found[-1].after


def test_only_the_rows_that_differ_are_shown(tmp_path):
    def with_rows(*facts):
        rows = ", ".join(f"{{rule: Ours, when: {fact}, then: {{route: dispatcher}}}}" for fact in facts)
        return load_profile(own_profile(tmp_path, f"adjustments: [{rows}]"))

    [added] = edits(with_rows("fever"), with_rows("fever", "cough"))
    assert added == ("adjustments", "(none)", "rule Ours, when cough, then route dispatcher")
    [moved] = edits(with_rows("cough", "fever"), with_rows("fever", "cough"))
    assert moved == ("adjustments", "in one order", "in another")


def test_a_signed_copy_that_is_gone_leaves_the_base_to_compare_with(tmp_path):
    assert list(baselines(load_profile(own_profile(tmp_path, SIGNED)))) == ["indiana"]
    assert baselines(shipped("indiana")) == {}


def test_a_new_fact_list_or_language_is_one_edit(tmp_path):
    found = {
        key: after for key, _, after in edits(shipped("indiana"), load_profile(with_third_language(tmp_path)))
    }
    assert found["facts.takes_thinner"].startswith("takes a blood thinner (yes or no; it counts however long")
    assert found["facts.takes_thinner"].endswith("English trigger words: blood thinner, warfarin")
    assert found["lists.county_risks"] == "takes a blood thinner, fell in the last day"
    assert found["languages.fr"].startswith("French, in the voice Polly.Celine (fr-FR). Keypad only")
    assert found["languages.es"] == "(none)" and not [key for key in found if key.startswith("prompt")]


@pytest.mark.parametrize(
    ("old", "new", "key", "words"),
    [
        ("lifelong: yes", "mild: yes", "facts.takes_thinner", "a denial in passing is believed"),
        ("to: 60", "to: 90", "facts.days_ill", "from 0 to 90"),
        ("warfarin]", "eliquis]", "facts.takes_thinner", "blood thinner, eliquis"),
        ("    pain: {sev", "    fever: [hot]\n    pain: {sev", "trigger words for fever (English)", "hot"),
        ("over: 5", "over: 7", "adjustments", "days ill over 7"),
        ("a dog at the address?", "a dog?", "prompt has_dog (en)", "Is there a dog?"),
        ("notes:", "callbacks: {urgent_minutes: 5}\nnotes:", "callbacks.urgent_minutes", "5"),
        ("notes:", "discharge: {code: D-9}\nnotes:", "discharge.code", "D-9"),
    ],
)
def test_an_edit_in_format_2(tmp_path, old, new, key, words):
    [edit] = edits(*(load_profile(county(tmp_path, changes)) for changes in ({}, {old: new})))
    assert edit.key == key and words in edit.after and words not in edit.before


def test_two_folders_of_phrases_are_told_apart(tmp_path):
    one, other = (
        load_profile(with_third_language(tmp_path / word, phrases=f"yes: {word}"))
        for word in ("oui", "ouais")
    )
    [edit] = edits(one, other)
    assert edit.key == "the French phrases" and "changed" in edit.after
