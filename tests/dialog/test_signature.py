"""What the hash covers, and what is said when a signature no longer fits."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from ivr.dialog import load_profile
from ivr.review.changes import baselines, edits
from tests.dialog.fixtures import with_third_language
from tests.release1.reopening import FILES

ROOT = Path(__file__).parents[2]


def hash_of(folder, *changes, phrases="yes: oui"):
    return load_profile(with_third_language(folder, *changes, phrases=phrases)).hash


@pytest.mark.parametrize(
    ("changes", "wording_changes", "phrases"),
    [
        ({"lifelong: yes": "lifelong: no"}, {}, "yes: oui"),
        ({"to: 60": "to: 61"}, {}, "yes: oui"),
        ({"[none, mild, severe]": "[mild, none, severe]"}, {}, "yes: oui"),
        ({"warfarin": "eliquis"}, {}, "yes: oui"),
        ({"[takes_thinner, recent_fall]": "none"}, {}, "yes: oui"),
        ({"notes:": "callbacks: {urgent_minutes: 9}\nnotes:"}, {}, "yes: oui"),
        ({"notes:": "discharge: {code: D-9}\nnotes:"}, {}, "yes: oui"),
        ({}, {"HAVE A FEVER?": "FEEL HOT?"}, "yes: oui"),
        ({}, {"you: they": "you: ils"}, "yes: oui"),
        ({}, {"name: French": "name: Creole"}, "yes: oui"),
        ({}, {}, "yes: ouais"),
    ],
)
def test_an_edit_changes_the_hash(tmp_path, changes, wording_changes, phrases):
    assert hash_of(tmp_path / "a") != hash_of(tmp_path / "b", changes, wording_changes, phrases=phrases)


def test_comments_line_endings_and_layout_do_not(tmp_path):
    layout = {
        "{label: fell in the last day}": "\n    Label: 'fell in the last day'  # ours\n    kind: yes_no\n",
        "[blood thinner, warfarin]": "\n      - Blood  thinner\n      - warfarin",
        "notes:": "callbacks: {urgent_minutes: 10.0}\nnotes:",
    }
    path = with_third_language(tmp_path / "b", layout, {"HAVE A FEVER": "HAVE\n    A FEVER"}, "yes: [oui]")
    for file in path.parent.rglob("*.yaml"):
        file.write_text(f"# A comment\n\n{file.read_text('utf-8')}", "utf-16", newline="\r\n")
    assert load_profile(path).hash == hash_of(tmp_path / "a")


def test_a_signature_from_release_1_must_be_renewed():
    profile = load_profile(FILES / "profiles" / "signed-county.yaml")
    for message in (profile.signing_problem(), profile.signing_status()):
        assert "release 1 covered no phrases, weights or shipped facts, so renew it once" in message
    first = edits(next(iter(baselines(profile).values())), profile)[0]
    assert (
        first.key == "the phrases, weights and shipped facts" and "sign the profile once more" in first.after
    )


def test_an_upgrade_of_the_shipped_data_is_named_wherever_changes_are_shown(tmp_path):
    """Runs a copy of the project, whose shipped files can be edited."""
    for name in ("ivr", "dialogs"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("static"))

    def ivr(*words):
        environment = {**os.environ, "PYTHONUTF8": "1"}
        command = [sys.executable, "-m", "ivr", *words]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, encoding="utf-8")

    def edit(name, old, new):
        text = (path := tmp_path / "dialogs" / name).read_text("utf-8")
        assert old in text
        path.write_text(text.replace(old, new, 1), "utf-8", newline="\r\n")

    (tmp_path / "ours.yaml").write_text("format: 2\nextends: east-of-england\nname: ours\n")
    ivr("profile", "sign", "ours.yaml", "--by", "A. Sample")
    for name in ("shared/facts.yaml", "phrases/es/facts.yaml", "wording/en.yaml"):
        edit(name, "\nformat:", "\n\n# A comment\nformat:")
    edit("phrases/en/weights.txt", "\n", "\n")
    assert "has changed" not in ivr("profile", "compare", "ours.yaml", "--level", "0")

    edit("shared/facts.yaml", "label: cough, mild: yes", "label: cough")
    edit("phrases/en/answers.yaml", "\nclasses:\n", "\nclasses:\n  pirate: yarr\n")
    edit("phrases/es/weights.txt", "\n", "\nzzz\tcalm 1\n")
    parts = ["the shipped facts", "the English phrases", "the Spanish weights"]
    problem, _, rest = ivr("profile", "compare", "ours.yaml", "--level", "0").partition("\n")
    assert problem.endswith(f"A. Sample signed it: there are changes in {', and in '.join(parts)}.")
    assert [line.strip() for line in rest.partition("differ in:\n")[2].splitlines()[::3]] == parts
    ivr("profile", "review", "ours.yaml")
    page = (tmp_path / "ours-review.html").read_text("utf-8")
    assert all(f"<th>{part}</th>" in page for part in parts)
