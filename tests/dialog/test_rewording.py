"""A caller hears the agency's words, and an export says and hashes the same."""

import pytest

from ivr.dialog import load_profile, shipped_profiles
from ivr.dialog.checks import quick_faults
from ivr.files import InputError
from tests.calling import MILD, call_and_talk
from tests.dialog.fixtures import RELEASE_1, exported, with_third_language

EAST = "east-of-england"
OURS = "Has the water stopped?"
TODDLER = {**MILD, "caller": "2", "age": "2#"}


def written(folder, text, base="indiana", version=2):
    (folder / "ours.yaml").write_text(f"format: {version}\nextends: {base}\n{text}", encoding="utf-8")
    return folder / "ours.yaml"


def inline(folder, base, version=2, **prompts):
    lines = "".join(f"    {prompt}: {text}\n" for prompt, text in prompts.items())
    return written(folder, f"languages: {{es: none}}\nwording:\n  en:\n{lines}", base, version)


def in_a_file(folder, base, version=2, **prompts):
    lines = "".join(f"  {prompt}: {text}\n" for prompt, text in prompts.items())
    (folder / "en.yaml").write_text(f"format: 2\nname: English\nwords: {{}}\nprompts:\n{lines}")
    return written(folder, "languages: {es: none, en: {wording: en.yaml}}", base, version)


@pytest.mark.parametrize("base", ["indiana", EAST])
@pytest.mark.parametrize("how", [inline, in_a_file])
@pytest.mark.parametrize("fact", ["dehydrated", "no_help"])
def test_no_shipped_list_hides_a_reworded_question(tmp_path, new_line, base, how, fact):
    assert OURS in call_and_talk(new_line(str(how(tmp_path, base, **{fact: OURS})))).heard


@pytest.mark.parametrize("version", [1, 2])
def test_nor_does_a_shipped_wording_for_an_age(tmp_path, new_line, version):
    path = inline(tmp_path, "indiana", version, dehydrated=OURS)
    assert OURS in call_and_talk(new_line(str(path)), TODDLER).heard


def test_the_agencys_own_list_and_age_wording_are_said(tmp_path, new_line):
    prompts = {"dehydrated": OURS, "vomiting_repeated+dehydrated_infant": "Sick a lot, or dry?"}
    with pytest.raises(InputError, match=r"ours\.yaml:7: .* needs 'vomiting_repeated\+dehydrated' for the"):
        load_profile(inline(tmp_path, "indiana", **prompts))
    prompts["vomiting_repeated+dehydrated"] = "Sick a lot, or not peeing?"
    assert (
        "Sick a lot, or dry?"
        in call_and_talk(new_line(str(inline(tmp_path, "indiana", **prompts))), TODDLER).heard
    )


PROFILES = {
    **{name: lambda _, name=name: name for name in shipped_profiles()},
    "format 1 on indiana": lambda folder: written(folder, "", version=1),
    "format 1 on england": lambda folder: written(folder, "", EAST, 1),
    "release 1's export": lambda _: RELEASE_1 / f"{EAST}.yaml",
    "release 1's county": lambda _: RELEASE_1 / "sample-county.yaml",
    "a third language": with_third_language,
    "a wording file": lambda folder: in_a_file(folder, EAST, no_help=OURS),
    "reworded": lambda folder: inline(folder, EAST, dehydrated=OURS),
    "reworded in format 1": lambda folder: inline(folder, "indiana", 1, dehydrated=OURS),
    "worded back": lambda folder: inline(folder, EAST, fever="Do {you} have a fever?"),
}


@pytest.mark.parametrize("kind", PROFILES)
def test_an_export_loads_with_the_same_hash_and_gives_the_same_calls(tmp_path, new_line, kind):
    profile = load_profile(PROFILES[kind](tmp_path))
    whole = exported(profile, tmp_path)
    assert whole.hash == profile.hash and quick_faults(whole, tmp_path) == []
    lines = [new_line(str(each.path)) for each in (profile, whole)]
    own_answers = {"days_ill": "2#", "pain": "1"}
    for number, answers in enumerate((MILD, TODDLER, {**MILD, "complaint": "6", "purpose": "4"})):
        one, other = (
            call_and_talk(line, answers | own_answers, caller=f"+1317555015{number}") for line in lines
        )
        assert one.heard == other.heard
