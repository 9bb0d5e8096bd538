import json

import pytest
from click.testing import CliRunner

from ivr.cli import decide as decide_module
from ivr.cli import main
from ivr.dialog import load_profile
from ivr.files import DIALOGS
from tests.dialog.fixtures import county
from tests.profiles import own_profile, patient
from tests.triage.exports import EXPORTS

# The questions that release 1 did not have. An oxygen reading is not among them, as it is never asked.
NEWER = [
    *("cardiac_signs", "self_harm", "poisoning", "throat_closing", "gut_bleeding", "sudden_severe_pain"),
    *("major_force", "dehydrated", "recent_hospital", "tropical_travel", "kidney_liver_disease"),
    *("lingering", "other_problem", "purpose", "cancelling", "got_worse"),
]


def decide(*records, options=()):
    result = CliRunner().invoke(main, ["decide", *options], input="\n".join(map(json.dumps, records)))
    assert result.exit_code == 0
    return [json.loads(line) for line in result.stdout.splitlines()]


def test_an_outcome_comes_with_its_reasons():
    facts = patient("fever", age=40, purpose="health")
    assert decide({"profile": "new-orleans", "level": 2, "facts": facts}) == [
        {
            "route": "clinician",
            "urgency": "routine",
            "disposition": "clinical_review",
            "code": "36-A-3",
            "screen": "positive",
            "priority": 0,
            "units": "ALT",
            "fire": False,
            "reasons": ["Flu-like, with nothing of higher risk (fever)", "The response to A-3"],
            "not_asked": [],
        }
    ]


def test_a_line_overrides_the_options():
    mild = {"facts": patient("fever")}
    outcomes = decide(mild, {**mild, "level": 1.0}, {**mild, "profile": None}, options=["--level", "0"])
    assert [outcome["route"] for outcome in outcomes] == ["dispatcher", "self_care", "dispatcher"]


@pytest.mark.parametrize(
    ("record", "message"),
    [
        ({"profile": "indianna", "facts": {}}, "did you mean 'indiana'"),
        ({"level": 2, "facts": {}}, "level must be one of 0, 1 in indiana"),
        ({"level": True, "facts": {}}, "level must be one of"),
        ({"levl": 1, "facts": {}}, "did you mean 'level'"),
        ({"format": 3, "facts": {}}, '"format" must be 1 or 2'),
        ({"format": True, "facts": {}}, '"format" must be 1 or 2'),
        ({"facts": []}, '"facts" must be an object'),
        ({"facts": {"fevr": "yes"}}, "did you mean 'fever'"),
        *(
            ({"facts": {"oxygen": bad}}, f"oxygen must be a whole number from 0 to 100, not '{bad}'")
            for bad in (101, -1, 0.97, "low", "94%", "no")
        ),
        *(
            (
                {"facts": {"purpose": bad}},
                f"purpose must be one of ambulance, information, health, office, not '{bad}'",
            )
            for bad in ("bill", 1, "yes")
        ),
    ],
)
def test_a_bad_line_does_not_stop_the_rest(record, message):
    bad, good = decide(record, {"facts": {}})
    assert message in bad["error"]
    assert good["urgency"] == "emergency"


@pytest.mark.parametrize(
    ("line", "dehydrated", "route", "not_asked"),
    [
        ({}, None, "self_care", ["dehydrated"]),
        ({"format": "1"}, "", "self_care", ["dehydrated"]),
        ({}, "no", "self_care", []),
        ({}, "yes", "dispatcher", []),
        ({}, "unsure", "dispatcher", []),
        ({"format": 2}, None, "dispatcher", None),
        ({"format": 2}, "no", "self_care", None),
    ],
)
def test_a_missing_newer_fact_is_no_only_in_format_1(line, dehydrated, route, not_asked):
    [outcome] = decide({**line, "facts": patient("fever", dehydrated=dehydrated, purpose="health")})
    assert (outcome["route"], outcome["not_asked"]) == (route, not_asked)


@pytest.mark.parametrize("profile", decide_module.RELEASE_1_PROFILES)
@pytest.mark.parametrize("folder", [None, EXPORTS], ids=["shipped", "exported by release 1"])
def test_a_line_written_for_release_1_keeps_its_outcome(profile, folder):
    line = {"profile": str(folder / f"{profile}.yaml") if folder else profile}
    mild = {"facts": patient("fever", **dict.fromkeys(NEWER))}
    enquiry = {"facts": {"life_threat": "no", "complaint": "question", "anyone_ill": "no"}}
    outcomes = decide(*(line | each | {"format": format} for format in (None, 2) for each in (mild, enquiry)))
    at_home = {"new-orleans": "clinical_review", "texas-am": "telehealth"}.get(profile, "home_care")
    assert [each["disposition"] for each in outcomes] == [at_home, "information", "ambulance", "got_worse"]
    assert [each["not_asked"] for each in outcomes] == [NEWER, NEWER, None, None]


def test_format_1_still_doubts_an_older_fact_and_hears_a_newer_one():
    changes = [{"danger_signs": None}, {"oxygen": "93"}, {"other_problem": "yes"}, {"age": 65}]
    outcomes = decide(*({"facts": patient("fever", **dict.fromkeys(NEWER) | each)} for each in changes))
    assert [each["disposition"] for each in outcomes] == ["safety_net"] * 2 + ["see_today"] * 2


def test_format_1_is_only_for_release_1s_profiles_and_files(tmp_path, monkeypatch):
    facts = patient("fever", dehydrated=None)
    (tmp_path / "indiana.yaml").write_text("format: 2\nextends: indiana")
    profiles = [own_profile(tmp_path), DIALOGS / "profiles" / "indiana.yaml", tmp_path / "indiana.yaml"]
    outcomes = decide(*({"profile": str(profile), "format": 1, "facts": facts} for profile in profiles))
    assert [each["route"] for each in outcomes] == ["self_care", "self_care", "dispatcher"]
    monkeypatch.setattr(decide_module, "RELEASE_1_PROFILES", ())
    assert decide({"facts": facts})[0]["route"] == "dispatcher"


def test_a_profiles_own_facts(tmp_path):
    well = patient("fever", takes_thinner="no", recent_fall=False, days_ill=5, pain="Mild")
    changes = [{}, {"days_ill": "6"}, {"pain": "severe"}, {"takes_thinner": None}, {"days_ill": "unsure"}]
    changes += [{"days_ill": 61}, {"days_ill": 5.5}, {"pain": "awful"}]
    lines = decide(
        *({"facts": well | each} for each in changes), options=["--profile", str(county(tmp_path))]
    )
    assert [line["route"] for line in lines[:5]] == ["self_care", *["telehealth"] * 4]
    assert [line["error"] for line in lines[5:]] == [
        "line 6: days_ill must be a whole number from 0 to 60, not '61'",
        "line 7: days_ill must be a whole number from 0 to 60, not '5.5'",
        "line 8: pain must be one of none, mild, severe, not 'awful'",
    ]


def test_a_bad_profile_is_read_once(tmp_path, monkeypatch):
    read = []
    monkeypatch.setattr(decide_module, "load_profile", lambda name: read.append(name) or load_profile(name))
    bad = {"profile": str(county(tmp_path, {"to: 60": "to: 0"})), "facts": {}}
    first, good, last = decide(bad, {"facts": {}}, bad)
    assert "county.yaml:8: " in first["error"] and last["error"] == first["error"].replace("1", "3", 1)
    assert good["route"] == "dispatcher" and read == [bad["profile"], "indiana"]
