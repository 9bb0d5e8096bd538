"""A profile in format 1 gets the tables that release 1 lacked, and keeps all that it meant."""

import random

import pytest

from ivr.dialog import load_profile, shipped_profiles
from ivr.dialog.checks import quick_faults
from ivr.dialog.documents import CORRECTIONS
from ivr.dialog.recordings import file_name, recordings, recordings_folder
from ivr.dialog.wording import Prompt
from ivr.proof.prove import prove
from ivr.triage.outcome import caution_of
from tests.calling import MILD, call_and_talk
from tests.dialog.fixtures import RELEASE_1, exported, old_export
from tests.profiles import own_profile, patient, questions, shipped

EAST = "east-of-england"
ASKING = {"complaint": "question", "anyone_ill": "no"}
NEW_OUTCOMES = [
    *((patient(f"fever {fact}"), "dispatcher emergency ambulance") for fact in ("self_harm", "poisoning")),
    (patient("fever", oxygen=92), "dispatcher emergency ambulance"),
    (patient("major_force", complaint="other"), "dispatcher emergency ambulance"),
    (patient("chest_pain cardiac_signs", age=35), "dispatcher emergency ambulance"),
    *(
        (patient(f"fever {fact}"), "dispatcher urgent safety_net")
        for fact in ("dehydrated", "recent_hospital", "tropical_travel")
    ),
    (patient("fever", oxygen=94), "dispatcher urgent safety_net"),
    *(
        (patient(f"fever {fact}"), "telehealth routine see_today")
        for fact in ("kidney_liver_disease", "lingering", "other_problem")
    ),
    (patient("fever", age=65), "telehealth routine see_today"),
    (patient("fever"), "self_care routine home_care"),
    (patient(**ASKING, purpose="ambulance"), "dispatcher routine status_request"),
    (patient("cancelling", **ASKING, purpose="ambulance"), "dispatcher routine cancel_request"),
    (patient("got_worse", **ASKING, purpose="ambulance"), "dispatcher urgent got_worse"),
    (patient(**ASKING, purpose="health"), "telehealth routine see_today"),
    (patient(**ASKING, purpose="office"), "self_care routine information"),
]


def outcome(profile, facts):
    decided = profile.rules.decide(facts, 1)
    return f"{decided.route} {decided.urgency} {decided.disposition}"


def assert_has_the_whole_net(profile):
    assert [outcome(profile, facts) for facts, _ in NEW_OUTCOMES] == [words for _, words in NEW_OUTCOMES]
    assert questions(profile.rules, 1, patient("fever"))[-1] == "other_problem"
    assert {"neuro_signs", "gut_bleeding"} <= set(questions(profile.rules, 1, patient(complaint="other")))


@pytest.mark.parametrize("base", ["indiana", EAST])
@pytest.mark.parametrize("kind", ["extends", "export"])
def test_it_gets_the_whole_net_sorting_and_the_calls_with_no_patient(tmp_path, base, kind):
    path = own_profile(tmp_path, "", base) if kind == "extends" else old_export(tmp_path, base)
    assert_has_the_whole_net(profile := load_profile(path))
    assert not profile.lists


def test_an_agency_that_took_every_question_itself_still_sends_a_waiting_caller_to_a_dispatcher(tmp_path):
    row = "{rule: Ours, when: {disposition: information}, then: {route: clinician, disposition: telehealth}}"
    profile = load_profile(own_profile(tmp_path, f"adjustments: [{row}]"))
    assert outcome(profile, patient(**ASKING, purpose="ambulance")) == "dispatcher routine status_request"
    assert outcome(profile, patient(**ASKING, purpose="health")) == "clinician routine telehealth"


def test_home_care_under_another_disposition_gets_the_last_question_too(tmp_path):
    row = "{rule: Ours, when: {disposition: home_care}, then: {disposition: telehealth}}"
    profile = load_profile(own_profile(tmp_path, f"adjustments: [{row}]", EAST))
    assert not prove(profile.rules, 1).breaches


@pytest.mark.parametrize(
    ("when", "then"),
    [
        ("age: {at_least: 60}", "{route: clinician, disposition: clinical_review}"),
        ("age: {at_least: 60}", "{route: dispatcher, urgency: urgent, disposition: ambulance}"),
        ("age: {at_least: 60}", "{route: telehealth, urgency: urgent}"),
        ("age: {at_least: 60}", "{route: dispatcher, urgency: emergency}"),
        ("all: [diarrhea]", "{route: dispatcher}"),
        ("all: [diarrhea]", "{route: dispatcher, urgency: emergency, disposition: ambulance}"),
    ],
)
def test_an_upgrade_lowers_no_route_or_urgency(tmp_path, when, then):
    """The rules of release 1 are today's without the corrections."""
    rows = f"[{{rule: Ours, when: {{disposition: home_care, {when}}}, then: {then}}}]"
    without = "".join(f"{key}: []\n" for key in CORRECTIONS)
    (tmp_path / "before.yaml").write_text(
        f"format: 2\nextends: indiana\nfinal_adjustments: {rows}\n{without}"
    )
    before = load_profile(tmp_path / "before.yaml").rules
    after = load_profile(own_profile(tmp_path, f"adjustments: {rows}")).rules
    chance, adjusted = random.Random(0), 0
    new = [name for name in after.facts.as_in_format_1 if after.facts.is_yes_no(name)]
    for _ in range(400):
        yeses = ["fever", *chance.sample(["diarrhea", "cough"], 1), *chance.sample(new, chance.randrange(3))]
        facts = patient(" ".join(yeses), age=chance.choice([8, 30, 60, 65]), oxygen=chance.choice([None, 94]))
        was, now = (rules.decide(facts, 1) for rules in (before, after))
        assert all(new >= old for new, old in zip(caution_of(now), caution_of(was), strict=True)), facts
        adjusted += any(reason.startswith("Ours") for reason in was.reasons)
    assert adjusted > 50


def test_the_sorting_rows_do_not_take_away_the_response_to_a_threat_to_life(tmp_path):
    first = (
        "first:\n"
        "- {rule: A, when: {any: [life_threat, {stated: [gasping, not_alert, neuro_signs]}]},\n"
        "   then: {urgency: emergency, disposition: ambulance, priority: 3, units: ALS}}\n"
    )
    profile = load_profile(own_profile(tmp_path, first))
    for rules in (profile.rules, exported(profile, tmp_path).rules):
        for yeses in ("life_threat poisoning", "neuro_signs"):
            assert rules.decide(patient(yeses), 1).units == "ALS"
        assert rules.decide(patient("poisoning"), 1).urgency == "emergency"


def test_a_row_that_the_sorting_rows_overtake_stops_neither_it_nor_its_export(tmp_path, new_line):
    first = "first:\n- {rule: Stroke, when: {stated: neuro_signs}, then: {urgency: emergency}}\n"
    profile = load_profile(path := old_export(tmp_path, changes={"\nfirst:\n": f"\n{first}"}))
    assert quick_faults(profile, tmp_path) == quick_faults(exported(profile, tmp_path), tmp_path) == []
    assert call_and_talk(new_line(str(path))).state == "ended"
    dead = first + "- {rule: Dead, when: {all: [fever, {not: fever}]}}\n"
    [fault] = quick_faults(load_profile(old_export(tmp_path, changes={"\nfirst:\n": f"\n{dead}"})), tmp_path)
    assert "'Dead' can never fit" in fault.message


@pytest.mark.parametrize("name", ["dehydrated", "lingering", "purpose", "oxygen"])
def test_a_condition_named_like_a_new_fact_keeps_its_meaning_and_leaves_the_net_whole(tmp_path, name):
    text = (
        f"conditions:\n  {name}: {{all: [vomiting, diarrhea]}}\n"
        f"  either: {{any: [{name.title()}, headache]}}\n"
        "adjustments: [{rule: A, when: {route: self_care, all: [either]}, then: {route: clinician}}]\n"
        f"notes: [{{when: {name}, text: Bring fluids}}]"
    )
    profile = load_profile(own_profile(tmp_path, text))
    for each in (profile, exported(profile, tmp_path)):
        assert each.hash == profile.hash
        facts = patient("fever vomiting diarrhea")
        assert outcome(each, facts) == "clinician routine home_care"
        assert each.notes[0].when.holds(facts) and not each.notes[0].when.holds({name: "yes"})
        assert_has_the_whole_net(each)


@pytest.mark.parametrize(
    "name", ["self_harm", "other_problem", "status_request", "fever_infant", "cough_noted"]
)
def test_a_script_prompt_named_like_a_new_prompt_is_said_where_it_was_and_nowhere_else(tmp_path, name):
    ours = "Ask a friend to look in."
    text = (
        f"languages: {{es: none}}\nwording: {{en: {{{name}: {ours}}}}}\n"
        f"scripts: [{{when: {{disposition: home_care}}, say: [{name}, warning_signs, advice_line]}}]"
    )
    profile = load_profile(own_profile(tmp_path, text))
    (folder := recordings_folder(tmp_path, profile)).mkdir(parents=True)
    (folder / file_name(Prompt(name, "self", ours), "en")).touch()
    for each in (profile, exported(profile, tmp_path)):
        english, facts = each.wording["en"], patient("fever")
        assert english.text(each.script(each.scene(facts, each.rules.decide(facts, 1)))[0]) == ours
        assert english.templates.get(name) == shipped("indiana").wording["en"].templates.get(name)
        assert quick_faults(each, tmp_path) == [] and list(recordings(tmp_path, each)) == [("en", ours)]


def test_it_can_reword_a_new_question_and_an_old_script(tmp_path):
    text = (
        "wording: {en: {self_harm: 'Any dark thoughts?', wait: Hold on.}}\n"
        "scripts: [{when: {disposition: safety_net}, say: wait}]"
    )
    english = load_profile(own_profile(tmp_path, text)).wording["en"]
    assert (english.text("self_harm"), english.text("wait")) == ("Any dark thoughts?", "Hold on.")


@pytest.mark.parametrize("base", shipped_profiles())
def test_it_never_inherits_the_sample_office_number(tmp_path, base):
    assert shipped(base).file.agency.office_number
    assert load_profile(own_profile(tmp_path, "", base)).file.agency.office_number == ""
    (tmp_path / "child.yaml").write_text("format: 2\nextends: own.yaml")
    assert load_profile(tmp_path / "child.yaml").file.agency.office_number == ""
    own = own_profile(tmp_path, "agency: {office_number: 317-555-0170}", base)
    assert load_profile(own).file.agency.office_number == "317-555-0170"


def test_a_caller_with_a_bill_is_given_no_number_that_the_agency_did_not_choose(tmp_path, new_line):
    call = call_and_talk(new_line(str(own_profile(tmp_path))), {**MILD, "complaint": "6", "purpose": "4"})
    assert "Please contact our office" in call.heard and "0 1 0 1" not in call.heard


@pytest.mark.parametrize("name", shipped_profiles())
def test_recordings_of_release_1s_words_do_not_stop_the_server(tmp_path, name):
    old = load_profile(RELEASE_1 / f"{name}.yaml")
    (folder := recordings_folder(tmp_path, old)).mkdir(parents=True)
    for language in old.wording:
        for prompt in old.prompts(language):
            if prompt.id in old.document["wording"][language]:
                (folder / file_name(prompt, language)).touch()
    extending = load_profile(own_profile(tmp_path, "", name))
    assert quick_faults(shipped(name), tmp_path) == quick_faults(extending, tmp_path) == []
    assert len(set(recordings(tmp_path, shipped(name)))) < len(set(recordings(tmp_path, extending)))
    # That one promised "very soon", which a long wait makes untrue.
    unplayed = set(recordings(tmp_path, old).values()) - set(recordings(tmp_path, extending).values())
    assert {path.name.partition(".")[0] for path in unplayed} == {"wait_suicide"}
