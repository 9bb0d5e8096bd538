"""Patients and profiles for tests."""

from functools import cache

from ivr.dialog import load_profile
from ivr.files import DIALOGS
from ivr.triage.catalogue import shipped_facts

SETTINGS = [
    *(("indiana", level) for level in (0, 1)),
    *(("new-orleans", level) for level in (0, 1, 2, 3)),
    *(("texas-am", level) for level in (0, 1)),
    *(("east-of-england", level) for level in (0, 1)),
]

shipped = cache(load_profile)


def patient(yeses="", **others):
    """A sick adult, described by someone else, with a no for all that is not named. None leaves one out."""
    facts = {**dict.fromkeys(shipped_facts().yes_no, "no"), "complaint": "sick", "caller": "other", "age": 30}
    facts |= dict.fromkeys(yeses.split(), "yes") | others
    return {fact: value for fact, value in facts.items() if value is not None}


def decide(name, level, yeses="", **others):
    return shipped(name).rules.decide(patient(yeses, **others), level)


def questions(rules, level, answers, volunteered=()):
    """The questions that a call asks, in order."""
    facts, asked = dict(volunteered), []
    while (now := rules.progress(facts, level)).question and now.urgency != "emergency":
        assert now.question not in facts
        asked.append(now.question)
        facts[now.question] = answers[now.question]
    return asked


def own_profile(folder, text="", base="indiana"):
    """A profile whose own text starts at line 3."""
    path = folder / "own.yaml"
    path.write_text(f"format: 1\nextends: {base}\n{text}", encoding="utf-8")
    return path


def edited_copy(folder, name, old, new):
    """A shipped profile and the files beneath it, with one piece of their text replaced."""
    texts = {path.stem: path.read_text(encoding="utf-8") for path in DIALOGS.glob("[ps]*/*.yaml")}
    assert any(old in texts[path.stem] for path in shipped(name).sources)
    for stem, text in texts.items():
        copied = text.replace(old, new).replace("extends: ", "extends: copy-of-")
        (folder / f"copy-of-{stem}").write_text(copied, encoding="utf-8")
    return folder / f"copy-of-{name}"
