"""The project's own conversations, and the differences that playing one can find."""

from pathlib import Path

import pytest

from ivr.files import InputError
from ivr.simulator.conversation import find_conversations, read_conversation
from ivr.simulator.playback import play
from ivr.simulator.twilio import Quirks
from tests.release1.reopening import FILES

FOLDER = Path(__file__).parent.parent / "conversations"
# The other reading of everything that Twilio leaves unclear.
CONTRARY = Quirks(
    blank_results=True,
    action_on_hang_up=True,
    sends_confidence=False,
    confidence_is_zero=True,
    punctuates_speech=True,
    abandoned_dial=None,
    failed_whisper="join",
    failed_wait_uses_fallback=True,
    dequeuing_parameter="DequeuingCallSid",
)


def named(path):
    return f"{path.parent.name}/{path.stem}"


@pytest.mark.parametrize("path", find_conversations([FOLDER]), ids=named)
def test_conversation(path):
    assert play(read_conversation(path)).differences == []


@pytest.mark.parametrize(
    ("pattern", "files", "most"),
    [
        ("indiana/fever-and-cough.yaml", 1, 12),
        ("indiana/three-year-old.yaml", 1, 15),
        ("*/stroke-by-keypad.yaml", 4, 6),
        ("*/heart-attack-by-keypad.yaml", 4, 6),
    ],
)
def test_these_calls_stay_short(pattern, files, most):
    """Each file holds its call to its exact questions, and this holds the file to its target."""
    calls = [read_conversation(path).turns for path in FOLDER.glob(pattern)]
    assert len(calls) == files
    assert max(sum(not turn.question.startswith("offer_") for turn in turns) for turns in calls) <= most


@pytest.mark.parametrize(
    "name",
    ["repair/silence", "repair/age-misheard", "repair/hang-up-at-risk", "hold/hangs-up", "hold/declined"],
)
def test_conversation_if_twilio_behaves_the_other_way(name):
    path = FILES / "conversations" / f"{name}.yaml"
    assert play(read_conversation(path), quirks=CONTRARY).differences == []


@pytest.fixture(params=[1, 2], ids=["format 1", "format 2"])
def played(request, tmp_path):
    def run(turns, outcome="route: dispatcher", setup="level: 1"):
        path = tmp_path / "call.yaml"
        path.write_text(f"format: {request.param}\n{setup}\nturns: [{turns}]\noutcome:\n  {outcome}\n")
        return [(place.line, *sides) for place, *sides in play(read_conversation(path)).differences]

    return run


@pytest.mark.parametrize(
    ("turns", "expected", "found"),
    [
        ("fever: no", "the question fever", "the question life_threat"),
        ("life_threat: no", "no more questions", "the question complaint"),
        ("life_threat: yes, age: 40", "the question age", "a transfer to dispatcher"),
        ("life_threat: /hangup, age: 40", "the question age", "the end of the call"),
    ],
)
def test_a_differing_turn(played, turns, expected, found):
    assert played(turns) == [(3, expected, found)]


def test_every_differing_field_is_given_at_its_line(played):
    outcome = "route: self_care\n  code: none\n  rung: []\n  facts: {life_threat: no}"
    assert played("life_threat: yes", outcome) == [
        (5, "route: self_care", "route: dispatcher"),
        (7, "rung: []", "rung: [dispatcher]"),
        (8, "life_threat: no", "life_threat: yes"),
    ]


@pytest.mark.parametrize(
    ("turns", "setup", "message"),
    [
        ("", "profile: indianna", "call.yaml:2: .*did you mean 'indiana'"),
        ("", "level: 3", "call.yaml:2: level must be one of 0, 1"),
        ("life_threat: /file yes.wav", "level: 1", "call.yaml:3: /file needs --audio"),
    ],
)
def test_what_cannot_be_played_names_its_line(played, turns, setup, message):
    with pytest.raises(InputError, match=message):
        played(turns, setup=setup)


def test_a_profile_is_found_beside_the_file_and_its_hours_follow_the_time(played, tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "format: 1\nextends: texas-am\nname: ours\n"
        "agency:\n  telehealth_hours: [{opens: 08:00, closes: 20:00}]\n"
    )
    turns = "complaint: I have a fever, age: 70#, location: here"
    for time, phone in (("2020-04-07 15:00", "telehealth"), ("2020-04-07 08:00", "dispatcher")):
        assert played(turns, f"joined: {phone}", f"profile: ours.yaml\ntime: {time}\notherwise: no") == []
