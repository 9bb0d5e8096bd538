import pytest

from tests.profiles import decide, patient, questions, shipped

NAME = "east-of-england"
CAT_2 = "cat-2 clinician urgent clinical_review"


@pytest.mark.parametrize(
    ("yeses", "others", "expected"),
    [
        ("life_threat", {}, "cat-1 dispatcher emergency ambulance"),
        ("fever neuro_signs", {}, "cat-1 dispatcher emergency ambulance"),
        ("short_of_breath sore_throat", {}, "None dispatcher urgent normal_protocol"),
        ("fever short_of_breath", {}, CAT_2),
        ("cough chest_pain", {"age": 70}, CAT_2),
        *(("cough", {"complaint": each}, CAT_2) for each in ("breathing", "chest_pain", "headache", "other")),
        ("fever short_of_breath immune_weak", {}, CAT_2),
        ("fever", {"age": 17}, "cat-3 clinician routine clinical_review"),
        ("fever", {"age": 66}, "cat-3 clinician urgent clinical_review"),
        ("cough lung_heart_disease", {}, "cat-3 clinician routine clinical_review"),
        ("cough no_help", {}, "cat-3 clinician routine clinical_review"),
        ("fever headache", {"age": 18}, "no-send self_care routine home_care"),
        ("cough", {"age": 64}, "no-send self_care routine home_care"),
        ("cough", {"age": 65}, "no-send telehealth routine see_today"),
    ],
)
def test_each_row(yeses, others, expected):
    outcome = decide(NAME, 1, yeses, **others)
    assert f"{outcome.code} {outcome.route} {outcome.urgency} {outcome.disposition}" == expected


def test_category_2_does_not_wait_for_the_safety_net():
    for age, sorting in [(34, ["neuro_signs"]), (35, ["neuro_signs", "chest_pain"])]:
        asked = questions(shipped(NAME).rules, 1, patient("fever", complaint="breathing", age=age))
        assert asked == ["life_threat", "complaint", "caller", "age", *sorting, "fever"]


def notes(yeses, to, flags=()):
    profile, facts, outcome = shipped(NAME), patient(yeses), decide(NAME, 1, yeses)
    found = profile.notes_for(
        profile.scene(facts, outcome, flags), profile.text_values(facts, outcome, 1, None)
    )
    return [note.text for note in found if note.to == to]


@pytest.mark.parametrize(
    ("yeses", "flagged"),
    [
        ("", []),
        ("fever", ["Team leader"]),
        ("fever no_help", ["Team leader"]),
        ("fever chest_pain", ["Team leader", "Clinical coordinator"]),
        ("fever life_threat", ["Team leader", "Clinical coordinator"]),
    ],
)
def test_who_is_told(yeses, flagged):
    assert notes(yeses, "flag") == flagged


def test_the_coordinator_is_told_when_no_clinician_answers():
    assert "no clinician" in notes("fever chest_pain", "flag", ["no_clinician"])[-1]


def test_notes_for_the_dispatcher_and_the_crew():
    assert notes("fever no_help", "dispatcher") == ["COVID Review. Do not dispatch meanwhile."]
    assert notes("fever life_threat", "dispatcher") == ["Alert the crew: the screen is positive."]
    crew = " ".join(notes("fever", "crew"))
    for words in (
        "#COVID",
        "co-responders",
        "observers",
        "FFP3",
        "nearest",
        "Pre-alert",
        "convey",
        "Clean down",
    ):
        assert words in crew
    assert notes("", "crew") == []


def test_it_speaks_british():
    profile = shipped(NAME)
    said = " ".join(
        profile.wording["en"].text(prompt, spoken=False) for prompt in profile.wording["en"].templates
    )
    assert all(words in said for words in ("999", "111", "38 degrees", "seven days", "20 seconds"))
    assert not any(words in said for words in ("911", "100.4", "105", "color", "diaper", "press pound"))
    assert profile.file.settings.repeat_caller_hours == 7 * 24
    assert [each.label for each in profile.file.closures] == [
        "Self-care",
        "Primary care",
        "Ambulance",
        "Own transport",
    ]
