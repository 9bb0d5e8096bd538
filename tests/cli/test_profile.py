import re
import shutil
from datetime import date
from pathlib import Path

import pytest
from click.testing import CliRunner

from ivr.cli import main
from ivr.dialog import load_profile, shipped_profiles
from ivr.dialog.checks import quick_faults
from tests.dialog.fixtures import RELEASE_1, county, with_third_language
from tests.profiles import own_profile, patient, shipped

EAST = "east-of-england"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(*arguments, exit_code=0):
    result = CliRunner().invoke(main, ["profile", *map(str, arguments)])
    assert result.exit_code == exit_code, result.output
    return result.output


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new), encoding="utf-8")


def test_list():
    assert [line.split()[0] for line in run("list").splitlines()] == shipped_profiles()


@pytest.mark.parametrize("name", shipped_profiles())
def test_a_new_profile_starts_as_its_base_and_exports_whole(name):
    run("new", "ours", "--from", name)
    run("export", "ours.yaml", "whole.yaml")
    ours, whole = load_profile("ours.yaml"), load_profile("whole.yaml")
    assert [table.rows for table in ours.rules.tables] == [table.rows for table in shipped(name).rules.tables]
    assert ours.file.format == 2
    assert ours.prompts("en") == shipped(name).prompts("en")
    assert (whole.hash, whole.sources) == (ours.hash, (Path("whole.yaml"),))


def test_an_agency_makes_a_new_profile_its_own(tmp_path):
    run("new", "lake.yaml")
    changes = {
        "Sample County EMS": "Lake EMS",
        "800-555-0100": "(219) 555-0123",
        "opens: 00:00": "opens: 23:59",
        "Polly.Joanna": "Polly.Matthew",
        "over: 65": "over: 60",
        "This is the automated line": "This is the flu line",
    }
    for old, new in changes.items():
        edit("lake.yaml", old, new)
    lake = load_profile("lake.yaml")
    english = lake.wording["en"]
    assert english.text("opening").startswith("This is the flu line for Lake EMS.")
    assert "(219) 555-0123" in english.text("advice_line", spoken=False)
    assert (lake.name, english.voice, lake.telehealth_is_open(0)) == ("lake", "Polly.Matthew", False)
    assert lake.rules.decide(patient("fever", age=61), 1).route == "dispatcher"
    assert quick_faults(lake, tmp_path) == []


def test_a_profile_can_start_from_a_file_in_another_folder(tmp_path):
    (tmp_path / "north").mkdir()
    own_profile(tmp_path, "agency: {name: 'Lake: EMS #2'}")
    run("new", "north/station", "--from", "own.yaml")
    assert load_profile("north/station.yaml").file.agency.name == "Lake: EMS #2"


def test_no_profile_is_overwritten(tmp_path):
    path = own_profile(tmp_path)
    before = path.read_bytes()
    assert "exists already" in run("new", "own", exit_code=1)
    assert "exists already" in run("export", EAST, path, exit_code=1)
    assert "end the name with .html" in run("review", EAST, "-o", path, exit_code=1)
    assert "cannot be written" in run("new", "nowhere/own", exit_code=1)
    assert path.read_bytes() == before


def test_review_sign_change_and_see_what_changed():
    run("new", "ours", "--from", EAST)
    reviewed = re.search(r"hash (\w+)", run("review", "ours.yaml"))[1]
    assert f"--hash {reviewed}" in Path("ours-review.html").read_text(encoding="utf-8")
    run("sign", "ours.yaml", "--by", "Dr A. Sample", "--hash", reviewed)
    assert load_profile("ours.yaml").signing_status() == f"signed by Dr A. Sample on {date.today()}"

    edit("ours.yaml", "over: 65", "over: 70")
    assert "has changed since Dr A. Sample signed it" in load_profile("ours.yaml").signing_problem()
    assert "review it again" in run(
        "sign", "ours.yaml", "--by", "Dr A. Sample", "--hash", reviewed, exit_code=1
    )
    changes = run("compare", f"ours.signed-{reviewed}.yaml", "ours.yaml", "--level", 1)
    assert (
        "LESS CAUTIOUS\n    was: clinician, urgent, clinical review, cat-3\n    now: telehealth, routine"
        in changes
    )
    assert "- age 66 to 70; complaint sick; fever\n" in changes
    assert changes.endswith("differ in:\n  conditions.older\n    was: age over 65\n    now: age over 70\n")
    assert run("compare", "ours.yaml", "--level", 1).endswith(f"rules, settings or wording.\n\n{changes}")
    run("review", "ours.yaml")
    page = Path("ours-review.html").read_text(encoding="utf-8").partition('id="settings"')[0]
    assert "From what Dr A. Sample signed on" in page and f"From {EAST}" in page
    assert "<td>age over 65</td><td>age over 70</td>" in page and "Less cautious:</b> age 66 to 70" in page


def test_a_lower_threshold_that_looks_less_cautious_is_explained():
    run("new", "ours")
    edit("ours.yaml", "over: 65", "over: 60")
    first_group = run("compare", "ours.yaml", "--level", 1).split("\n\n")[1]
    assert "LESS CAUTIOUS" in first_group and "has settled the call without it" in first_group


def test_a_likely_slip_is_shown_at_each_step_and_stops_none():
    run("new", "ours", "--from", EAST)
    edit("ours.yaml", "Press 0 at any time", "Wait")
    slip = "opening no longer says that 0 reaches a person"
    checked = CliRunner().invoke(main, ["check", "ours.yaml"])
    assert checked.exit_code == 0 and slip in checked.output
    run("review", "ours.yaml")
    assert slip in Path("ours-review.html").read_text(encoding="utf-8")
    assert slip in run("sign", "ours.yaml", "--by", "A. Sample")


def test_what_cannot_be_signed(tmp_path):
    assert "ivr profile new NAME --from indiana" in run("sign", "indiana", "--by", "A. Sample", exit_code=1)
    path = own_profile(tmp_path, "surveillance: []", EAST)
    assert "--by needs" in run("sign", path, "--by", " ", exit_code=1)
    assert "--by needs" in run("sign", path, "--by", "NAME, medical director", exit_code=1)
    assert "--hash needs" in run("sign", path, "--by", "A. Sample", "--hash", "HASH", exit_code=1)
    assert "turned away at level 0" in run("sign", path, "--by", "A. Sample", exit_code=1)
    assert "signed" not in path.read_text()


def test_compare_needs_two_things_that_exist():
    assert "give two profiles" in run("compare", EAST, exit_code=2)
    assert "level must be one of 0, 1" in run("compare", EAST, "--level", 1, "--level", 2, exit_code=1)
    assert run("compare", EAST, EAST).count("Every patient is routed alike") == 2


def test_an_export_with_a_third_language_needs_none_of_its_files(tmp_path):
    final = "name: county\nfinal_adjustments: [{rule: Last, when: has_dog, then: {fire: yes}}]"
    path = with_third_language(tmp_path / "ours", {"name: county": final}, phrases="yes: oui")
    before = load_profile(path)
    signed_for = before.hash
    assert "Keep the folder whole.phrases-fr" in run("export", path, "whole.yaml")
    shutil.rmtree(tmp_path / "ours")
    whole = load_profile("whole.yaml")
    assert (whole.hash, whole.file.written_with) == (signed_for, before.digests)
    assert whole.prompts("fr") == before.prompts("fr") and quick_faults(whole, tmp_path) == []
    edit("whole.yaml", "[none, mild, severe]", "[severe, mild, none]")
    assert load_profile("whole.yaml").wording["en"].text("keys_pain").startswith("For severe, press 1.")


def test_a_word_for_the_patient_that_is_empty_is_exported(tmp_path):
    path = with_third_language(tmp_path, wording_changes={"your: your": "your: ''"})
    run("export", path, "whole.yaml")
    assert load_profile("whole.yaml").hash == load_profile(path).hash


@pytest.mark.parametrize(
    "text",
    [
        "format: 1",
        "format: 2\nlists: none\nlanguages: {fr: none}",
        "format: 2\nlists: off\nlanguages: {fr: off}\nphrases: none",
        "format: 2\nfacts: {has_dog: none}\nfinal_adjustments: []",
    ],
)
def test_what_is_inherited_and_dropped_does_not_spoil_an_export(tmp_path, text):
    extras = {
        "    has_dog: Is": "    county_risks: A thinner, or a fall?\n    has_dog: Is",
        "phrases:\n  en:\n": "phrases:\n  fr: {has_dog: chien}\n  en:\n    has_dog: dog\n",
        "notes:": "final_adjustments:",
        "text: Beware of the dog.": "rule: A dog",
    }
    with_third_language(tmp_path / "base", extras)
    Path("ours.yaml").write_text(f"{text}\nextends: base/county.yaml")
    run("export", "ours.yaml", "whole.yaml")
    assert load_profile("whole.yaml").hash == load_profile("ours.yaml").hash


def test_a_third_language_is_inherited_signed_and_compared(tmp_path):
    base = with_third_language(tmp_path / "base", phrases="yes: oui")
    run("new", "ours", "--from", base)
    run("sign", "ours.yaml", "--by", "A. Sample")
    [copy] = tmp_path.glob("ours.signed-*.yaml")
    edit(base.with_name("fr.yaml"), "HAVE A FEVER?", "FEEL HOT?")
    assert load_profile(copy).signing_problem() is None
    assert "prompt fever (fr)\n    was: DO {YOU} HAVE A FEVER?" in run("compare", "ours.yaml", "--level", 0)


def test_a_long_list_of_edits_is_cut_short_unless_all_are_asked_for():
    assert "more, which --all lists" in run("compare", EAST, "new-orleans", "--level", 0)
    assert "more, which --all lists" not in run("compare", EAST, "new-orleans", "--level", 0, "--all")


def test_edits_are_shown_when_routing_cannot_be_compared(tmp_path):
    county(tmp_path)
    as_yes_no = {", kind: number, from: 0, to: 60, unit: days": "", "{days_ill: {over: 5}}": "days_ill"}
    output = run("compare", "county.yaml", county(tmp_path, as_yes_no, "other.yaml"))
    assert "Routing cannot be compared" in output and "now: days ill (yes or no)" in output


def test_a_new_profile_offers_an_office_number_which_may_be_left_empty(tmp_path):
    run("new", "ours")
    edit("ours.yaml", "office_number: 800-555-0101", "office_number:")
    run("new", "theirs", "--from", own_profile(tmp_path))
    for path in ("ours.yaml", "theirs.yaml"):
        assert re.search(r"# For a caller with a bill.*\n  office_number:", Path(path).read_text("utf-8"))
        assert load_profile(path).file.agency.office_number == ""


def test_a_profile_signed_in_release_1_is_compared_with_its_copy_and_signed_again(tmp_path):
    for path in RELEASE_1.glob("signed-county*"):
        shutil.copy(path, tmp_path)
    compared = run("compare", "signed-county.yaml", "--level", 1)
    assert "Every patient is routed alike" in compared and "so sign the profile once more" in compared
    assert "prompt home_care" not in compared and "sorting" not in compared
    run("sign", "signed-county.yaml", "--by", "A. Sample")
    profile = load_profile("signed-county.yaml")
    assert (
        profile.signing_problem()
        is load_profile(f"signed-county.signed-{profile.hash}.yaml").signing_problem()
        is None
    )
