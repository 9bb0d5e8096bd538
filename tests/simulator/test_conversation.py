import pytest

from ivr.files import InputError
from ivr.simulator.conversation import Setup, WrittenTurn, read_conversation, write_conversation
from ivr.simulator.moves import Move

SAMPLE = """\
format: 1
level: 1
phones:
  dispatcher: voicemail
turns:
  - life_threat: no
  - complaint: "it’s a fever"
  - age: 40#
outcome:
  route: self_care
  facts:
    age: 40
"""


def read(tmp_path, content):
    path = tmp_path / "call.yaml"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_conversation(path)


@pytest.mark.parametrize(
    "content",
    [
        SAMPLE,
        SAMPLE.replace("\n", "\r\n").encode("utf-8-sig"),
        SAMPLE.encode("utf-16"),
        SAMPLE.replace('"it’s a fever"', "“it’s a fever”").encode("cp1252"),
        SAMPLE.replace("self_care", "Self_Care").replace("voicemail", "VOICEMAIL").replace("age:", "Age:"),
    ],
    ids=["clean", "Notepad", "UTF-16", "Word", "capitals"],
)
def test_however_it_was_saved_it_reads_the_same(tmp_path, content):
    conversation = read(tmp_path, content)
    assert [(turn.question, turn.move, turn.place.line) for turn in conversation.turns] == [
        ("life_threat", ("say", "no"), 6),
        ("complaint", ("say", "it's a fever"), 7),
        ("age", ("press", "40#"), 8),
    ]
    assert conversation.setup.phones == {"dispatcher": "voicemail"}
    assert [(check.name, check.value) for check in conversation.checks] == [
        ("route", "self_care"),
        ("age", 40),
    ]


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("format: 1", "format: 3", 1, "reads formats 1 and 2, not '3'"),
        ("format: 1\n", "", 1, "start the file with 'format: 2'"),
        ("level: 1", "levle: 1", 2, "did you mean 'level'"),
        ("level: 1", "level: high", 2, "level"),
        ("voicemail", "voice mail", 4, "did you mean 'voicemail'"),
        ("dispatcher:", "dispacher:", 4, "did you mean 'dispatcher'"),
        ("  - age", "    age", 7, "start each with a dash"),
        ("  - age: 40#", "  - 40#", 8, "- question: answer"),
        ("  - age: 40#", "\t- age: 40#", 8, "tab"),
        ("  - age: 40#", "  - agee: 40#", 8, "unknown question 'agee'; did you mean 'age'"),
        ("route: self_care", "language: english", 10, "unknown language 'english'"),
        ("40#", "#", 8, "the answer is missing"),
        ("40#", "/hang", 8, "did you mean '/hangup'"),
        ("40#", "[4, 0]", 8, "- question: answer"),
        ("route: self_care", "rout: self_care", 10, "did you mean 'route'"),
        ("self_care", "selfcare", 10, "did you mean 'self_care'"),
        ("    age: 40", "    aeg: 40", 12, "did you mean 'age'"),
        ("    age: 40", "    age: 40\n    age: 41", 13, "duplicate key"),
        ("\n  route: self_care\n  facts:\n    age: 40", " {}", 9, "at least one thing to check"),
    ],
)
def test_a_fault_names_its_line(tmp_path, old, new, line, message):
    with pytest.raises(InputError, match=message) as raised:
        read(tmp_path, SAMPLE.replace(old, new))
    assert raised.value.place.line == line


def test_whatever_was_said_is_saved_as_it_was(tmp_path):
    said = [
        "40",
        "a: b",
        "flat #2",
        "[x]",
        "'tis",
        '"no"',
        "sí",
        "/so",
        "- yes",
        "what?",
        "a\\b",
        "{x}",
        "& !",
    ]
    moves = [*(Move("say", words) for words in said), Move("press", "*"), Move("press", "#"), Move("silence")]
    setup = Setup(profile="texas-am", level=0, hidden=True, phones={"others": "busy"})
    result = {"route": "dispatcher", "code": None, "rung": ["backup"], "callback_due": True}
    write_conversation(tmp_path / "call.yaml", setup, [WrittenTurn("fever", move) for move in moves], result)
    conversation = read_conversation(tmp_path / "call.yaml")
    assert conversation.format == 2
    assert [turn.move for turn in conversation.turns] == moves
    assert conversation.setup.model_dump(include=set(Setup.model_fields)) == setup.model_dump()
    assert {check.name: check.value for check in conversation.checks} | {"code": None} == result
