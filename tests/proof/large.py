"""Profiles with facts of their own, and both engines for one profile."""

import json
from dataclasses import replace

from ivr.dialog import load_profile
from ivr.dialog.documents import CORRECTIONS
from ivr.triage.by_solver import BySolver
from ivr.triage.rules import Rules

NUMBER = {"kind": "number", "from": 0, "to": 60}
RULES_ALONE = {key: [] for key in ("first", "safety_net", "urgency", "surveillance", *CORRECTIONS)}
CHOICE = {"kind": "choice", "choices": ["red", "green", "blue"]}


def written(folder, base="indiana", facts=None, **keys):
    """A format-2 profile, a key to a line: its lists are on line 2."""
    facts = {name: {"label": name, **kind} for name, kind in (facts or {}).items()}
    document = {
        "format": 2,
        "lists": keys.pop("lists", {}),
        "extends": base,
        "name": "own",
        "facts": facts,
        "wording": {"en": {name: f"Is it {name}?" for name in facts}},
        **({} if base == "east-of-england" else {"languages": {"es": "none"}}),
        **keys,
    }
    path = folder / "own.yaml"
    path.write_text("".join(f"{key}: {json.dumps(value)}\n" for key, value in document.items()))
    return path


def loaded(folder, *arguments, **keys):
    return load_profile(written(folder, *arguments, **keys))


def row(when, **then):
    return {"rule": "A rule", "when": when, "then": then}


def by_solver(profile):
    """The same profile, as it would be run if it were too large for a diagram."""
    old = profile.rules
    rules = Rules(old.facts, old.tables, old.screen, old.labels, old.variables.names, max_steps=0)
    assert isinstance(rules.engine(1), BySolver)
    return replace(profile, rules=rules)
