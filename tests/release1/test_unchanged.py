from hashlib import sha256

from tests.release1.reopening import FILES


def test_release_1s_files_are_as_it_made_them():
    lines = (FILES.parent / "SHA256SUMS").read_text().splitlines()
    listed = {name: digest for digest, name in map(str.split, lines)}
    found = {
        path.relative_to(FILES.parent).as_posix(): sha256(path.read_bytes()).hexdigest()
        for path in FILES.rglob("*")
        if path.is_file()
    }
    assert found == listed
