import pytest

from ivr.dialog import load_profile
from ivr.review.changes import baselines, edits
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
    assert edits(shipped("indiana"), load_profile(own_profile(tmp_path, text))) == expected


def test_only_the_rows_that_differ_are_shown(tmp_path):
    def with_rows(*facts):
        rows = ", ".join(f"{{rule: Ours, when: {fact}, then: {{route: dispatcher}}}}" for fact in facts)
        return load_profile(own_profile(tmp_path, f"adjustments: [{rows}]"))

    [added] = edits(with_rows("fever"), with_rows("fever", "cough"))
    assert added == ("final_adjustments", "(none)", "rule Ours, when cough, then route dispatcher")
    [moved] = edits(with_rows("cough", "fever"), with_rows("fever", "cough"))
    assert moved == ("final_adjustments", "in one order", "in another")


def test_a_signed_copy_that_is_gone_leaves_the_base_to_compare_with(tmp_path):
    assert list(baselines(load_profile(own_profile(tmp_path, SIGNED)))) == ["indiana"]
    assert baselines(shipped("indiana")) == {}
