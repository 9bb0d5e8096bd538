"""A format-1 profile loads, and still asks one fact at a time in its own wording and recordings."""

import shutil

import pytest

from ivr.call.questions import ADVICE_OFFERS
from tests.calling import ADDRESS, MILD, reply
from tests.release1.reopening import FILES, NEWLY_ASKED, PROFILES, load, part_of, questions_in

FOLDER = FILES / "profiles"
AUDIO = {"IVR_AUDIO_DIR": str(FOLDER / "audio")}
COUNTY = str(FOLDER / "sample-county.yaml")
CALLS = load("profiles/calls.json.gz")


def screen(line, answers, first=()):
    """Gives the call, and what was said at each question."""
    call, said = line.call(), {}
    for answer in first:
        reply(call, answer)
    while call.state == "listening":
        assert "facts" not in call.gather.query and call.ask not in said
        said[call.ask] = call.prompt
        reply(call, answers.get(call.ask, "2"))
    return call, said


@pytest.mark.parametrize("name", [*PROFILES, "sample-county", "signed-county"])
def test_it_passes_the_check_with_no_stale_recording(ivr, name):
    result = ivr("check", FOLDER / f"{name}.yaml", env=AUDIO)
    assert result.exit_code == 0 and ".wav" not in result.output, result.output


@pytest.mark.parametrize("name", CALLS)
def test_an_export_asks_the_same_questions_in_the_same_words(new_line, name):
    was = CALLS[name]
    line = new_line(str(FOLDER / f"{was['profile']}.yaml"), was["level"])
    call, left, added = line.call(), list(was["turns"]), set()
    while call.ask:
        assert "facts" not in call.gather.query
        # The gravest question now comes first, so each finds its turn by its id.
        if turn := next((turn for turn in left if turn["ask"] == call.ask), None):
            left.remove(turn)
            if name.endswith("a child"):
                # A question that cannot apply is no longer asked.
                turn = turn | {"line": turn["line"].replace("Are they pregnant, or do they", "Do they")}
            assert call.ask in ADVICE_OFFERS or call.prompt == turn["line"]
        else:
            added.add(call.ask)
        reply(call, turn["caller"] if turn else "2")
    assert added <= NEWLY_ASKED
    # There is one offer now. It follows the same advice, and the call ends with the same words.
    assert {turn["ask"] for turn in left} <= set(ADVICE_OFFERS)
    for turn in left:
        assert turn["line"].removesuffix(questions_in(turn["line"])[-1]).rstrip("¿ ") in call.heard
    assert call.prompt.endswith(was["last"])
    assert part_of(line.outcome(call), was["outcome"]) == was["outcome"]


def test_an_agencys_own_wording_order_and_script(new_line):
    line = new_line(COUNTY)
    call, said = screen(line, MILD)
    assert "Fictional Valley EMS" in said["life_threat"]
    # The agency's order holds once the emergencies have been asked about.
    assert list(said)[3:8] == ["age", "neuro_signs", "self_harm", "poisoning", "fever"]
    assert said["fever"] == "Are you running a temperature?"
    assert said["too_weak"] == "Is walking too much for you today?"
    assert "The valley clinic is open every day. You may walk in." in said["offer_advice_line"]
    assert "3 1 7" in said["offer_advice_line"]
    assert line.outcome(call)["disposition"] == "home_care"


def test_an_agencys_own_spanish(new_line):
    _, said = screen(new_line(COUNTY), MILD, first=["9"])
    assert said["fever"] == "¿Tiene calentura?"
    assert "La clínica del valle abre todos los días." in said["offer_advice_line"]


@pytest.mark.parametrize(
    ("answers", "disposition", "reason"),
    [
        ({"age": "61#"}, "ambulance", "Children and patients at risk get an ambulance"),
        ({"age": "60#"}, "home_care", "The rest can be cared for at home"),
        ({"diarrhea": "1"}, "see_today", "Diarrhea with a fever is seen today in the valley"),
        ({"immune_weak": "1"}, "safety_net", "A patient who could get worse unnoticed"),
    ],
)
def test_an_agencys_own_threshold_rules_and_adjustment(new_line, answers, disposition, reason):
    line = new_line(COUNTY)
    outcome = line.outcome(screen(line, MILD | answers)[0])
    assert outcome["disposition"] == disposition and reason in str(outcome["reasons"])


def test_an_agencys_own_note_and_exposure_questions(new_line):
    line = new_line(COUNTY)
    call, _ = screen(line, MILD | {"too_weak": "1"})
    assert {"to": "crew", "text": f"Bring the stair chair to {ADDRESS}."} in line.outcome(call)["notes"]
    _, said = screen(line, {"complaint": "5", "caller": "1", "age": "40#", "location": ADDRESS})
    assert {"travelled", "traveller_contact", "ill_contact"} <= said.keys()


@pytest.mark.parametrize(("first", "prompts"), [([], ["fever.en", "chest_pain.en"]), (["9"], ["fever.es"])])
def test_recordings_are_played_in_place_of_their_words(new_line, first, prompts):
    call, said = screen(new_line(COUNTY, settings=AUDIO), MILD, first)
    files = [next(FOLDER.glob(f"audio/recordings/sample-county/{prompt}.*.wav")) for prompt in prompts]
    played = [(each.text.rpartition("/")[2], each.audio) for each in call.events if each.kind == "play"]
    assert played == [(file.name, file.read_bytes()) for file in files]
    assert said["fever"] == ""


def test_a_signed_profile_names_its_signer_and_can_be_reviewed_beside_its_signed_copy(ivr, tmp_path):
    for path in FOLDER.glob("signed-county*"):
        shutil.copy(path, tmp_path)
    assert ivr("profile", "compare", "signed-county.yaml").exit_code == 0
    assert ivr("profile", "review", "signed-county.yaml").exit_code == 0
    assert "Dr. Pat Sample" in (tmp_path / "signed-county-review.html").read_text("utf-8")
