from datetime import UTC, datetime

import pytest

from ivr.dialog import load_profile
from ivr.files import InputError
from tests.profiles import edited_copy, own_profile, patient, shipped


def rule(when, then="{route: dispatcher}"):
    return f"adjustments: [{{rule: Ours, when: {when}, then: {then}}}]"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("agncy: {name: X}", "unknown key 'agncy'; did you mean 'agency'"),
        ("agency: {advice_line: call us}", "not a phone number"),
        ("agency: {time_zone: Central}", "unknown time zone"),
        ("agency: {telehealth_hours: [{opens: 8am, closes: '17:00'}]}", "'8am' is not a time"),
        ("agency: {telehealth_hours: [{days: mon-fri, opens: '8:00', closes: '17:00'}]}", "is not a day"),
        ("languages: {en: {voice: Joanna}}", "not a Twilio voice"),
        ("languages: {en: none}", "must include en"),
        ("settings: {exposure_questions: perhaps}", "exposure_questions: expected yes or no, not 'perhaps'"),
        ("conditions: {oldr: {age: {over: 70}}}", "no rule uses this: .*did you mean 'older'"),
        ("conditions: {older: {age: {above: 70}}}", "unknown key 'above'"),
        ("conditions: {older: {age: {over: seventy}}}", "expected a whole number"),
        ("conditions: {older: {age: {over: 70, under: 60}}}", "no age is within"),
        ("conditions: {older: {not: older}}", "defined by itself"),
        ("conditions: {fever: cough}", "'fever' is a fact"),
        ("codes: {a: {label: X, means: One}, b: {label: X, means: Two}}", "two codes have the label 'X'"),
        (rule("fevr"), "did you mean 'fever'"),
        (rule("{at_least: 3, of: [fever, cough]}"), "can never fit"),
        (rule("{at_least: 1}"), "write 'at_least' with 'of'"),
        (rule("{any: fever}"), "expected a list"),
        (rule("{complaint: []}"), "this list is empty"),
        (rule("{screen: positive}"), "unknown key 'screen'"),
        (rule("fever", "{route: home}"), "unknown route 'home'"),
        (rule("fever", "{code: z9}"), "unknown code 'z9'"),
        ("adjustments: [{rule: Ours, when: fever, by_level: {3: {route: dispatcher}}}]", "unknown level '3'"),
        ("scripts: [{say: home_car}]", "unknown prompt 'home_car'; did you mean 'home_care'"),
        ("wording: {en: {openning: Hello}}", "did you mean 'opening'"),
        ("wording: {en: {opening: 'Hello {agncy}'}}", "unknown placeholder 'agncy'"),
        ("wording: {en: {opening: 'Hello {agency'}}", "a brace is not closed"),
        ("notes: [{text: 'At {adress}'}]", "did you mean 'address'"),
    ],
)
def test_a_fault_names_its_file_and_line(tmp_path, text, message):
    with pytest.raises(InputError, match=rf"own\.yaml:3: .*{message}"):
        load_profile(own_profile(tmp_path, text))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("extends: indiana", ":1: the key 'format' is missing"),
        ("format: 3", ":1: this release reads formats 1 and 2, not '3'"),
        ("format: 1\nextends: indianna", ":2: .*did you mean 'indiana'"),
        ("format: 1\nextends: [indiana]", ":2: 'extends' takes one name"),
        ("format: 1\nextends: own.yaml", ":2: 'own.yaml' extends this file in turn"),
    ],
)
def test_a_fault_in_the_heading(tmp_path, text, message):
    (tmp_path / "own.yaml").write_text(text)
    with pytest.raises(InputError, match=message):
        load_profile(tmp_path / "own.yaml")


@pytest.mark.parametrize(
    ("part", "message"),
    [("{{not: {{not: {0}}}}}", "nested more than"), ("{{any: [{0}, {0}, {0}, {0}]}}", "expand to more")],
)
def test_runaway_conditions_are_refused(tmp_path, part, message):
    count = 20 if "not" in part else 12
    names = ["older", *(f"c{number}" for number in range(count)), "fever"]
    lines = (f"  {name}: {part.format(names[number + 1])}\n" for number, name in enumerate(names[:-1]))
    with pytest.raises(InputError, match=message):
        load_profile(own_profile(tmp_path, "conditions:\n" + "".join(lines)))


@pytest.mark.parametrize(
    "text",
    [
        "",
        "safety_net:\n# - rule: commented out\nconditions:\nwording:\n  en:\n",
        "Agency: {Emergency_Number: '911', advice_line: 800–555–0100}\nsettings: {exposure_questions: NO}",
        "conditions: {Flu_Like: {ANY: [Short_of_breath, fever, cough, sore_throat, runny_nose, body_aches]}}",
    ],
)
def test_layout_and_spelling_do_not_change_the_hash(tmp_path, text):
    assert load_profile(own_profile(tmp_path, text)).hash == load_profile(own_profile(tmp_path)).hash
    (tmp_path / "own.yaml").write_text(f"format: 2\nextends: indiana\n{text}", encoding="utf-8")
    assert load_profile(tmp_path / "own.yaml").hash == shipped("indiana").hash


@pytest.mark.parametrize(
    "text",
    ["agency: {name: Other EMS}", "conditions: {older: {age: {over: 60}}}", "wording: {es: {noted: Vale.}}"],
)
def test_any_change_to_content_changes_the_hash(tmp_path, text):
    assert load_profile(own_profile(tmp_path, text)).hash != load_profile(own_profile(tmp_path)).hash


def test_a_change_in_an_extended_file_changes_the_hash(tmp_path):
    edited = load_profile(edited_copy(tmp_path, "indiana", "under: 16", "under: 17"))
    assert edited.hash != shipped("indiana").hash


def test_an_agency_changes_what_it_names_and_inherits_the_rest(tmp_path):
    text = "agency: {name: Lake EMS}\nlanguages: {es: none}\nconditions: {older: {age: {at_least: 60}}}"
    profile = load_profile(own_profile(tmp_path, text))
    assert list(profile.wording) == ["en"]
    assert "Lake EMS" in profile.wording["en"].text("opening")
    assert profile.wording["en"].text("advice_line").endswith("8 0 0, 5 5 5, 0 1 0 0.")
    routes = [profile.rules.decide(patient("fever", age=age), 1).route for age in (59, 60)]
    assert routes == ["self_care", "dispatcher"]


def test_a_signature_is_not_inherited(tmp_path):
    content_hash = load_profile(own_profile(tmp_path)).hash
    signed = f"signed: {{by: A. Sample, on: 2020-04-01, hash: {content_hash.upper()}}}"
    assert load_profile(own_profile(tmp_path, signed)).signing_problem() is None
    (tmp_path / "child.yaml").write_text("format: 1\nextends: own.yaml")
    assert "unsigned" in load_profile(tmp_path / "child.yaml").signing_problem()


@pytest.mark.parametrize(
    ("day", "hour", "is_open"),
    [(6, 12, False), (6, 13, True), (6, 21, False), (7, 13, False), (11, 5, True), (11, 6, False)],
)
def test_opening_hours_are_local_and_may_pass_midnight(tmp_path, day, hour, is_open):
    hours = "[{days: Monday, opens: '9:00', closes: '17:00'}, {days: [fri], opens: '22:00', closes: '02:00'}]"
    profile = load_profile(own_profile(tmp_path, f"agency: {{telehealth_hours: {hours}}}"))
    # 6 April 2020 was a Monday, and Indiana was four hours behind.
    assert profile.telehealth_is_open(datetime(2020, 4, day, hour, tzinfo=UTC).timestamp()) == is_open
