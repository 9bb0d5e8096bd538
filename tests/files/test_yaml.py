import codecs

import pytest

from ivr.files import InputError
from ivr.files.yaml import Strict, read_yaml, validate

CLEAN = 'agency:\n  name: "St Mary\'s Señora"\n  phone: 0800\nlist: [yes, +1 555]\n'
READ = {"agency": {"name": "St Mary's Señora", "phone": "0800"}, "list": ["yes", "+1 555"]}
CURLY = CLEAN.replace('"S', "“S").replace('a"', "a”").replace("'", "’")
LAUGHS = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 20)
)
SAVED = {
    "clean": CLEAN.encode(),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace("\n", "\r\n").encode("utf-16"),
    "big-endian UTF-16": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-le"),
    "UTF-32": CLEAN.encode("utf-32"),
    "Windows-1252 with curly quotes": CURLY.encode("cp1252"),
    "carriage returns and Ctrl-Z": CLEAN.replace("\n", "\r").encode() + b"\x1a",
    "accents as separate marks": CLEAN.replace("ñ", "n\u0303").encode(),
    "no-break spaces": CLEAN.replace("  ", "\u00a0\u00a0").encode(),
    "capitals and harmless tabs": CLEAN.replace("agency:", "Agency:\t\n\t\n\t# note").encode(),
}


def read(tmp_path, content):
    path = tmp_path / "file.yaml"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_yaml(path)


@pytest.mark.parametrize("how", SAVED)
def test_however_a_file_was_saved_it_reads_the_same(tmp_path, how):
    assert read(tmp_path, SAVED[how]) == READ


def test_curly_quotes_inside_a_quoted_value_stay_in_it(tmp_path):
    assert read(tmp_path, 'say: "Say “yes”, please"') == {"say": 'Say "yes", please'}


def test_comments_are_still_comments(tmp_path):
    assert read(tmp_path, "a: 1 # one\nb: x #note\nc: #note\n  d: '#5'") == {
        "a": "1",
        "b": "x",
        "c": {"d": "#5"},
    }


FAULTS = {
    "duplicate key 'a': it is also at .*:1": ("a: 1\nb: 2\nA: 3", 3),
    "indented with a tab": ("a:\n\tb: 1", 2),
    "the limit is 1 MB": ("a: " + "x" * 1_000_000, 1),
    "once aliases are expanded": (LAUGHS, 6),
    "the alias \\*a is not defined": ("a: &a [*a]", 1),
    "nested more than 40": ("a: " + "[" * 50, 1),
    "put quotes around text that has a colon$": ("a: 1\nb: Press: one", 2),
    "a quote opens on this line": ('a: 1\nb: "open\nc: 2\n', 2),
    "the { on this line needs its }": ("a:\n  age: {over: 60\nb:\n  c: 1", 2),
    "a space after the colon": ("a:\n  name:Lake EMS\n  # A note\n  phone: 1", 2),
    "quotes around a \\*": ("a:\n  - age: *\n", 2),
    "a threshold like": ("a:\n  age: > 60\n", 2),
    "does not fit here .*check the indentation": ("a:\n  - b: 1\n - c: 2\n", 3),
    "starts with a brace": ("a: 1\n{agency}: 2", 2),
    "put quotes around text that has a #": ("a: 1\ntag: #COVID", 2),
    "has a #": ("name: Señora Station #5", 1),
    "a second document": ("a: 1\n---\nb: 2", 3),
    "control character": ("a: é\nb: \x07", 2),
    "not plain text": (b"PK\x03\x04\x81\x8d", 1),
    "save it as UTF-8": (b"a: 1\nb: " + "Скорая".encode("cp1251"), 2),
    "in UTF-8, UTF-16 or": (b"a: \xa0\n\nb: " + "Señora".encode(), 3),
    "expected lines of the form": ("# nothing\n", 1),
}


@pytest.mark.parametrize("message", FAULTS)
def test_a_fault_names_its_line_and_cause(tmp_path, message):
    content, line = FAULTS[message]
    with pytest.raises(InputError, match=rf"file\.yaml:{line}: .*{message}"):
        read(tmp_path, content)


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match=r"gone\.yaml: cannot be read: No such file"):
        read_yaml(tmp_path / "gone.yaml")


class Shift(Strict):
    hours: int
    night: bool = False


class Rota(Strict):
    shifts: list[Shift]


def test_the_model_gives_the_types(tmp_path):
    assert validate(Rota, read(tmp_path, "shifts: [{hours: 08, night: YES}]")).shifts == [
        Shift(hours=8, night=True)
    ]


@pytest.mark.parametrize(
    ("second", "message"),
    [
        ("huors: 8", "unknown key 'huors'; did you mean 'hours'"),
        ("night: no", "the key 'hours' is missing"),
        ("hours: eight", "hours: expected a whole number, not 'eight'"),
        ("eight", "shifts: expected 'key: value' lines"),
    ],
)
def test_a_fault_against_the_model(tmp_path, second, message):
    with pytest.raises(InputError, match=f":3: {message}"):
        validate(Rota, read(tmp_path, f"shifts:\n  - hours: 8\n  - {second}"))
