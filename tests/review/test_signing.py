import codecs
from datetime import date

import pytest

from ivr.dialog import load_profile
from ivr.files import InputError
from ivr.review.writing import sign

START = "# Señora’s file\r\nformat: 1\r\nextends:   indiana  # ours\r\n"
BY = "Dr Łucja O'Sample: director #1"


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(b"", "utf-8"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_BE, "utf-16-be"), (b"", "cp1252")],
)
def test_signing_adds_to_the_file_and_changes_no_byte_of_it(tmp_path, mark, encoding):
    path, before = tmp_path / "own.yaml", mark + START.rstrip().encode(encoding)
    path.write_bytes(before)
    path.chmod(0o640)
    sign(load_profile(path), BY, date(2020, 4, 1))
    assert load_profile(path).signing_status() == f"signed by {BY} on 2020-04-01"
    assert path.read_bytes().startswith(before + "\r\n\r\nsigned:\r\n".encode(encoding))
    assert (path.stat().st_mode & 0o777, list(tmp_path.iterdir())) == (0o640, [path])


@pytest.mark.parametrize(
    "old",
    [
        "Signed:\r\n  by: X\r\n  on: 2020-01-01\r\n  hash: ab\r\n",
        "signed: {by: X, on: 2020-01-01, hash: ab}\r\n",
    ],
)
def test_signing_again_replaces_the_signature_where_it_stands(tmp_path, old):
    path, end = tmp_path / "own.yaml", "\r\n# Our name\r\nname: ours\r\n"
    path.write_bytes((START + old + end).encode())
    profile = load_profile(path)
    sign(profile, "A. Sample", date(2020, 4, 1))
    new = f"signed:\r\n  by: A. Sample\r\n  on: 2020-04-01\r\n  hash: {profile.hash}\r\n  written_with:\r\n"
    new += "".join(f"    {part}: {digest}\r\n" for part, digest in profile.digests.items())
    assert path.read_bytes().decode() == START + new + end


def test_a_layout_that_cannot_take_the_lines_is_left_alone(tmp_path):
    path = tmp_path / "own.yaml"
    path.write_text("{format: 1, extends: indiana}")
    with pytest.raises(InputError, match="add these lines to the file by hand"):
        sign(load_profile(path), "A. Sample", date(2020, 4, 1))
    assert [each.read_text() for each in tmp_path.iterdir()] == ["{format: 1, extends: indiana}"]
