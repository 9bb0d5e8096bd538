"""Own facts, lists, trigger words, languages and times: what loads, and a broken file for each check."""

from pathlib import Path

import pytest

from ivr.dialog import load_profile
from ivr.dialog.cautions import cautions
from ivr.dialog.checks import quick_faults
from ivr.files import InputError
from tests.dialog.fixtures import THIRD, county, with_third_language
from tests.profiles import own_profile, shipped

DOG = "has_dog: {label: a dog at the address}"
RANGE = "from: 0, to: 60"
CHOICES = "[none, mild, severe]"
LIST = "county_risks: [takes_thinner, recent_fall]"
WORDS = "takes_thinner: [blood thinner, warfarin]"
LANGUAGES = "languages: {es: none}"
LIMIT = "{days_ill: {over: 5}}"
NAME = "name: county"
EIGHT = ", ".join(f"a{letter}: {{voice: man, locale: en-US}}" for letter in "abcdefg")


def faults(path):
    try:
        return quick_faults(load_profile(path), path.parent)
    except InputError as error:
        return [error]


def line_of(fault):
    return Path(fault.place.file).read_text("utf-8").splitlines()[fault.place.line - 1]


def test_the_unbroken_files_have_no_fault(tmp_path):
    assert faults(county(tmp_path)) == faults(with_third_language(tmp_path)) == []


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format: 2", "```yaml\nformat: 2", "remove this line of backticks"),
        ("text: Beware of the dog.", "text: ''", "the key 'text' is missing or has no value"),
        (DOG, "has_dog:", "the fact 'has_dog' needs a label"),
        (DOG, "has_dog: {mild: yes}", "the key 'label' is missing"),
        (DOG, "has_dog: {label: a dog, or a wolf}", "put quotes around text that has a comma"),
        (DOG, "has dog: {label: a dog}", "'has dog' cannot be an id"),
        (DOG, "has_dog: {label: a dog, kind: yes/no}", "did you mean 'yes_no'"),
        (DOG, "has_dog: {label: a dog, mild: maybe}", "mild: expected yes or no, not 'maybe'"),
        (DOG, "has_dog: {label: a dog, emergency: yes}", "unknown key 'emergency'"),
        (DOG, "has_dog: {label: a dog, complaint: dog}", "unknown complaint 'dog'"),
        (DOG, "has_dog: {label: a dog, to: 5}", "'to' is for a fact with 'kind: number'"),
        ("facts:", "facts:\n  spare: {label: spare}", "the fact 'spare' has no wording"),
        (
            "facts:",
            "facts:\n  spare: {label: spare, asked: no}",
            "no rule, script or note uses the fact 'spare'",
        ),
        ("facts:", "facts:\n  fever: {mild: no}", "the fact 'fever' has the id of a shipped fact"),
        ("facts:", "facts:\n  opening: {label: x}", "is the id of one of the line's prompts"),
        ("facts:", "facts:\n  screen: {label: x}", "has a meaning of its own in rules"),
        ("facts:", "facts:\n  older: {label: x}", "is also the name of a condition"),
        ("facts:", "facts:\n  offer_tea: {label: x}", "cannot start with offer_"),
        (
            "facts:",
            "facts:\n  chest: {label: x, kind: choice, choices: [pain, ache]}",
            "'chest_pain', which is",
        ),
        (RANGE, "from: 0", "a number needs its range"),
        (RANGE, "from: 60, to: 0", "the range from 60 to 0 must go upward"),
        (RANGE, "from: 95.5, to: 110", "from: expected a whole number, not '95.5'"),
        (RANGE, "from: -5, to: 60", "from: this must be greater than or equal to 0"),
        (RANGE, "from: 0, to: 1000000", "to: this must be less than or equal to 99999"),
        (RANGE, f"{RANGE}, complaint: sick", "a number cannot name a complaint"),
        ("unit: days", "unit: percent", "unknown unit 'percent'"),
        (LIMIT, "days_ill", "days_ill is a number; write it like"),
        (LIMIT, "{days_ill: 5}", "write limits on days_ill like"),
        (LIMIT, "{days_ill: {over: 60}}", "no days_ill is within these limits"),
        (LIMIT, "{days_ill: {over: 70}}", "expected a whole number up to 60"),
        (LIMIT, "{has_dog: yes}", "write just has_dog"),
        (LIMIT, "{stated: days_ill}", "unknown yes or no fact 'days_ill'"),
        (LIMIT, "{pain: awful}", "unknown pain 'awful'"),
        (CHOICES, "mild", "expected a list in square brackets"),
        (CHOICES, "[severe]", "a choice needs 2 to 7"),
        (CHOICES, "[a, b, c, d, e, f, g, severe]", "a choice needs 2 to 7"),
        (CHOICES, "[no, severe]", "the choice 'no' is kept for a yes or no fact"),
        (CHOICES, "[Severe, severe]", "the choice 'severe' is listed twice"),
        (CHOICES, "[again, severe]", "'pain_again', which is taken"),
        (LIST, "county_risks: takes_thinner, recent_fall", "expected the ids of facts in square brackets"),
        (LIST, "county_risks: [takes_thinner]", "a list holds 2 to 4 facts, and 'county_risks' has 1"),
        (LIST, "county_risks: [fever, cough, headache, vomiting, diarrhea]", "'county_risks' has 5"),
        (LIST, "county_risks: [takes_thinner, recent_fal]", "did you mean 'recent_fall'"),
        (LIST, "county_risks: [takes_thinner, takes_thinner]", "takes_thinner is there twice"),
        (LIST, "county_risks: [takes_thinner, pain]", "pain is a choice, and a list is answered yes or no"),
        (LIST, "county_risks: [takes_thinner, life_threat]", "life_threat opens or closes the call"),
        (LIST, "county_risks: [takes_thinner, other_problem]", "other_problem opens or closes the call"),
        (
            LIST,
            "dehydrated: [takes_thinner, recent_fall]",
            "the list 'dehydrated' has the id of a shipped fact",
        ),
        (
            LIST,
            "hello: [takes_thinner, recent_fall]",
            "the list 'hello' is the id of one of the line's prompts",
        ),
        ("facts:", "facts:\n  oxygen: {label: x}", "the fact 'oxygen' has the id of a shipped fact"),
        ("facts:", "facts:\n  infection: {label: x}", "the fact 'infection' has the id of a shipped list"),
        ("facts:", "facts:\n  fall_infant: {label: x}", "cannot end with _infant"),
        ("facts:", "facts:\n  fall_noted: {label: x}", "cannot end with _noted"),
        (NAME, "conditions: {lingering: fever}", "'lingering' is a fact; give the condition another name"),
        ("    has_dog: Is", "    has_dog+fevr: Dog?\n    has_dog: Is", "unknown prompt 'has_dog+fevr'"),
        (LIMIT, "{sorting: days_ill}", "unknown yes or no fact 'days_ill'"),
        (LIST, "county_risks: [takes_thinner, repeat_caller]", "repeat_caller is never asked"),
        (LIST, "county_risks: [takes_thinner, nose_clears]", "nose_clears is good news"),
        (
            LIST,
            "county_risks: [neuro_signs, danger_signs]",
            "no two questions of the list 'county_risks' fit",
        ),
        (LIST, "has_dog: [takes_thinner, recent_fall]", "the list 'has_dog' is also the name of a fact"),
        (WORDS, "takes_thinner: [warf*]", "'warf*' is not a trigger word"),
        (WORDS, "takes_thinner: [[warfarin]]", "expected a list of plain words"),
        (WORDS, "thinner: [warfarin]", "did you mean 'takes_thinner'"),
        (WORDS, "complaint: {other: [rash]}", "complaint takes no trigger words"),
        (WORDS, "takes_thinner: {yes: [warfarin]}", "write the trigger words for takes_thinner like"),
        ("{severe: [agony]}", "[agony]", "write the trigger words for pain like {none:"),
        ("{severe: [agony]}", "{awful: [agony]}", "unknown choice 'awful'"),
        ("{severe: [agony]}", "{mild: sore, severe: Sore}", "'sore' cannot mean both mild and severe"),
        ("phrases:\n  en:", "phrases:\n  fr:", "the language 'fr' is not under 'languages'"),
        ("    has_dog: Is", "    has_dgo_again: Dog?\n    has_dog: Is", "did you mean 'has_dog_again'"),
        (LANGUAGES, "languages: none", "every profile needs 'languages'"),
        (LANGUAGES, f"languages: {{es: none, {EIGHT}}}", "the menu of languages has 7 keys, and here are 8"),
        (LANGUAGES, THIRD.replace("fr:", "french:"), "'french' is not a language's code"),
        (LANGUAGES, THIRD.replace("fr-FR", "French"), "'French' is not a locale"),
        (LANGUAGES, THIRD.replace(", wording: fr.yaml", ""), "no wording is shipped for 'fr'"),
        (LANGUAGES, THIRD, "there is no file"),
        (NAME, "callbacks: none", "every profile needs 'callbacks'"),
        (NAME, "callbacks: {urgent_minutes: 0}", "urgent_minutes: this must be greater than 0"),
        (NAME, "callbacks: {urgent_minutes: 5 minutes}", "expected a number, not '5 minutes'"),
        (
            NAME,
            "callbacks: {urgent_minutes: 90}",
            "urgent_minutes (90) cannot be more than routine_minutes (60)",
        ),
        (NAME, "callbacks: {see_in_3_days_hours: 2}", "see_today_hours (4) cannot be more than"),
        (NAME, "callbacks: {see_today_hours: 48}", "this must be less than or equal to 24"),
        (NAME, "discharge: {cod: D-1}", "did you mean 'code'"),
        (NAME, "screen: {facts: [fever, pain]}", "unknown yes or no fact 'pain'"),
    ],
)
def test_a_fault_is_given_at_its_line(tmp_path, old, new, message):
    [fault] = faults(county(tmp_path, {old: new}))
    assert message in fault.message
    assert fault.place.file.endswith("county.yaml") and any(
        each in line_of(fault) for each in new.split("\n")
    )


@pytest.mark.parametrize(
    ("old", "new", "message", "line"),
    [
        (RANGE, "from: 10, to: 60", "days_ill is never 5: it starts at 10", LIMIT),
        ("format: 2", "format: 1", "'facts' needs 'format: 2'", "facts:"),
        (LANGUAGES, "", "the prompt 'takes_thinner' has no translation under 'es'", "takes_thinner: Do"),
    ],
)
def test_a_fault_that_shows_at_another_line(tmp_path, old, new, message, line):
    fault = faults(county(tmp_path, {old: new}))[0]
    assert message in fault.message and line in line_of(fault)


@pytest.mark.parametrize(
    ("old", "new", "message", "file"),
    [
        ("name: French\n", "", "the key 'name' is missing", "fr.yaml"),
        ("  fever: DO {YOU}", "  fever: DO {VOUS}", "unknown placeholder 'VOUS'", "fr.yaml"),
        ("  fever: DO", "  fevre: DO", "did you mean 'fever'", "fr.yaml"),
        ("  fever: DO", "  # DO", "the prompt 'fever' has no translation under 'fr'", "fr.yaml"),
        ("  pain_mild:", "  #", "give the words for each choice as pain_none, pain_mild", "county.yaml"),
    ],
)
def test_a_fault_in_a_wording_file(tmp_path, old, new, message, file):
    [fault] = faults(with_third_language(tmp_path, wording_changes={old: new}))
    assert message in fault.message and fault.place.file.endswith(file) and fault.place.line


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (DOG, "has_dog: {label: a dog, asked: no}", "is never asked and has no trigger words"),
        (WORDS, "takes_thinner: [warfarin, yes, not clotting]", "'yes' is an answer to any question"),
        (LANGUAGES, "languages: {es: none, sp: none}", "this turns nothing off: unknown language 'sp'"),
        (NAME, "urgency: [{rule: Ours, when: has_dog}]", "'urgency' replaces every inherited row"),
    ],
)
def test_a_likely_slip_is_a_warning(tmp_path, old, new, message):
    [caution] = [
        each for each in cautions(load_profile(county(tmp_path, {old: new}))) if "sample" not in each.message
    ]
    assert message in caution.message and new in line_of(caution)


@pytest.mark.parametrize(("prompt", "kind"), [("infection", "list"), ("self_harm", "question")])
def test_a_script_may_not_take_the_id_of_a_list_or_a_question(tmp_path, prompt, kind):
    changes = {
        "    has_dog: Is": f"    {prompt}: Look after yourself.\n    has_dog: Is",
        "notes:": f"scripts: [{{when: {{disposition: safety_net}}, say: {prompt}}}]\nnotes:",
    }
    [fault] = faults(county(tmp_path, changes))
    assert f"'{prompt}', which is the id of a {kind}" in fault.message
    assert "Look after yourself" in line_of(fault)


def test_trigger_words_need_no_brackets(tmp_path):
    profile = load_profile(county(tmp_path, {WORDS: "takes_thinner: blood thinner, Warfarin"}))
    assert profile.file.phrases["en"]["takes_thinner"] == ["blood thinner", "warfarin"]


def extending(tmp_path, text):
    county(tmp_path, {"    has_dog: Is": "    county_risks: A thinner, or a fall?\n    has_dog: Is"})
    (tmp_path / "child.yaml").write_text(f"extends: county.yaml\n{text}")
    return load_profile(tmp_path / "child.yaml")


@pytest.mark.parametrize(
    "text", ["format: 2\nlists: none", "format: 2\nlists: {county_risks: off}", "format: 1"]
)
def test_a_list_that_is_turned_off_takes_its_wording_with_it(tmp_path, text):
    profile = extending(tmp_path, text)
    assert "county_risks" not in {*profile.lists, *profile.wording["en"].templates}


def test_format_2_merges_keys_and_joins_rows(tmp_path):
    profile = extending(
        tmp_path,
        "format: 2\nfacts: {days_ill: {to: 90}}\nphrases: {en: {takes_thinner: none}}\n"
        "adjustments: [{rule: Ours, when: has_dog}]\nnotes: [{text: Ours.}]",
    )
    assert (profile.facts["days_ill"].highest, profile.facts["days_ill"].unit) == (90, "days")
    assert list(profile.file.phrases["en"]) == ["pain"]
    assert [row.rule[:7] for row in profile.file.adjustments] == ["Ours", "A blood"]
    assert [note.text for note in profile.file.notes][-2:] == ["Beware of the dog.", "Ours."]


def test_a_wording_file_for_a_shipped_language_replaces_what_it_names(tmp_path):
    text = "format: 2\nname: Plain English\nwords: {other: {you: we}}\nprompts: {cough: 'Do {you} cough?'}"
    (tmp_path / "en.yaml").write_text(text)
    english = load_profile(county(tmp_path, {"{es: none}": "{es: none, en: {wording: en.yaml}}"})).wording[
        "en"
    ]
    assert (english.name, english.text("cough", "other")) == ("Plain English", "Do we cough?")
    assert english.text("headache_again", "other") == "Does their head hurt?"


def test_format_1_adjustments_replace_the_shipped_ones_and_keep_their_name(tmp_path):
    profile = load_profile(own_profile(tmp_path, "adjustments: [{rule: Ours, when: fever}]", "new-orleans"))
    rules = [row.rule for table in profile.rules.tables if table.title == "Adjustments" for row in table.rows]
    assert rules == ["Ours"] == [row.rule for row in profile.file.final_adjustments]
    assert shipped("new-orleans").file.final_adjustments
    with pytest.raises(InputError, match=r"own\.yaml:3: adjustments: this must be a valid list"):
        load_profile(own_profile(tmp_path, "adjustments: fever"))


def test_a_third_language_keeps_a_shipped_prompt_that_no_script_says_any_more(tmp_path):
    with_third_language(tmp_path)
    (tmp_path / "child.yaml").write_text("format: 2\nextends: county.yaml\nstandard_scripts: []")
    assert "home_care" in load_profile(tmp_path / "child.yaml").wording["fr"].templates
