"""`decide` and `understand` give each field as release 1 did. They may add fields, and newer facts."""

import json

import pytest

from ivr.triage.catalogue import shipped_facts
from tests.release1.reopening import FILES, PROFILES, read


def recorded(name):
    return [json.loads(line) for line in read(f"lines/{name}").splitlines()]


def without_newer_facts(fields):
    facts = shipped_facts()
    return {
        name: value for name, value in fields.items() if name not in facts or facts[name].since_format == 1
    }


def differences(ivr, command, rows):
    result = ivr(command, input="".join(json.dumps(row["in"]) + "\n" for row in rows))
    answers = [json.loads(line, object_hook=without_newer_facts) for line in result.stdout.splitlines()]
    return [
        {"in": row["in"], "field": name, "was": value, "now": now.get(name, now)}
        for row, now in zip(rows, answers, strict=True)
        for name, value in row["out"].items()
        if name not in now or not is_same(name, value, now[name])
    ]


def is_same(field, was, now):
    # The wording of reasons is internal, but there must still be some.
    return bool(now) >= bool(was) and isinstance(now, list) if field == "reasons" else now == was


def at_65(row):
    """Release 1 could leave a patient who may be 65 or more at home. They are now seen today."""
    given, was = row["in"], row["out"]
    age = given["facts"].get("age", "unsure")
    if was.get("disposition") in ("home_care", "see_in_3_days") and (age == "unsure" or age >= 65):
        was |= {"disposition": "see_today", "route": was["route"].replace("self_care", "telehealth")}
    return row


@pytest.mark.parametrize("exported", [False, True], ids=["shipped", "exported"])
@pytest.mark.parametrize("profile", PROFILES)
def test_decide(ivr, profile, exported):
    rows = [at_65(row) for row in recorded("decide.jsonl.gz") if row["in"]["profile"] == profile]
    assert len(rows) >= 120
    for row in rows if exported else ():
        row["in"]["profile"] = str(FILES / "profiles" / f"{profile}.yaml")
    assert differences(ivr, "decide", rows) == []


def test_understand(ivr):
    assert differences(ivr, "understand", recorded("understand.jsonl")) == []
