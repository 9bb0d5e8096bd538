"""A profile in format 2 with one of everything, and a third language."""

from pathlib import Path

import yaml

from ivr.dialog import load_profile
from ivr.files import DIALOGS
from ivr.review.writing import export

RELEASE_1 = Path(__file__).parents[1] / "release1" / "files" / "profiles"
COUNTY = """\
format: 2
extends: indiana
name: county
languages: {es: none}
facts:
  takes_thinner: {label: takes a blood thinner, lifelong: yes}
  recent_fall: {label: fell in the last day}
  days_ill: {label: days ill, kind: number, from: 0, to: 60, unit: days}
  pain: {label: pain, kind: choice, choices: [none, mild, severe]}
  has_dog: {label: a dog at the address}
lists:
  county_risks: [takes_thinner, recent_fall]
wording:
  en:
    takes_thinner: Do {you} take a blood thinner?
    recent_fall: Have {you} had a fall in the last day?
    days_ill: For how many days have {you} been ill?
    pain: Is {your} pain mild or severe, or is there none?
    has_dog: Is there a dog at the address?
phrases:
  en:
    takes_thinner: [blood thinner, warfarin]
    pain: {severe: [agony]}
adjustments:
  - rule: A blood thinner, a fall, a long illness or severe pain needs a clinician
    when:
      disposition: home_care
      any: [takes_thinner, recent_fall, {days_ill: {over: 5}}, {pain: severe}]
    then: {route: telehealth, disposition: see_today}
notes:
  - {when: has_dog, text: Beware of the dog.}
"""
THIRD = "languages: {es: none, fr: {voice: Polly.Celine, locale: fr-FR, wording: fr.yaml}}"


def replaced(text, changes):
    for old, new in dict(changes).items():
        assert old in text
        text = text.replace(old, new)
    return text


def county(folder, changes=(), name="county.yaml"):
    folder.mkdir(exist_ok=True)
    (folder / name).write_text(replaced(COUNTY, changes), encoding="utf-8")
    return folder / name


def third_wording():
    """English in capitals stands in for a translation, so that it keeps up with the shipped prompts."""
    english = yaml.load((DIALOGS / "wording" / "en.yaml").read_text("utf-8"), yaml.BaseLoader)
    choices = {f"pain_{choice}": f"{choice} pain" for choice in ("none", "mild", "severe")}
    prompts = english["prompts"] | yaml.load(COUNTY, yaml.BaseLoader)["wording"]["en"] | choices
    prompts = {prompt: " ".join(text.upper().split()) for prompt, text in prompts.items()}
    file = {"format": 2, "name": "French", "words": english["words"], "prompts": prompts}
    return yaml.dump(file, sort_keys=False, width=1000)


def with_third_language(folder, changes=(), wording_changes=(), phrases=None):
    """`phrases` is the text of the language's answers.yaml."""
    language = THIRD.replace("fr.yaml", "fr.yaml, phrases: fr") if phrases else THIRD
    path = county(folder, {"languages: {es: none}": language, **dict(changes)})
    (folder / "fr.yaml").write_text(replaced(third_wording(), wording_changes), encoding="utf-8")
    if phrases:
        (folder / "fr").mkdir(exist_ok=True)
        (folder / "fr" / "answers.yaml").write_text(f"format: 1\nanswers:\n  {phrases}\n", encoding="utf-8")
    return path


def old_export(folder, name="indiana", changes=()):
    """A profile as release 1 exported it, with its own copy of every table and prompt."""
    text = replaced((RELEASE_1 / f"{name}.yaml").read_text("utf-8"), changes)
    (folder / "old.yaml").write_text(text, encoding="utf-8")
    return folder / "old.yaml"


def exported(profile, folder):
    export(profile, folder / "whole.yaml", replace=True)
    return load_profile(folder / "whole.yaml")
