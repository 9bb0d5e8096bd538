"""Text as Windows, word processors and Unix save it."""

import codecs
import re
import unicodedata
from pathlib import Path

from ivr.files.errors import InputError, Place

MAX_BYTES = 1_000_000

# UTF-32 first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_TYPOGRAPHY = str.maketrans({"‘": "'", "’": "'", "“": '"', "”": '"', "\u00a0": " ", "\ufeff": None})


# Bytes that suggest damaged UTF-8, or another alphabet's encoding. Windows-1252 would misread them.
_GARBLED = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80|[\xa1-\xff]{4}")


def wide_encoding(start: bytes) -> str | None:
    """The UTF-16 or UTF-32 encoding that a file's first bytes show, if any."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if len(start) >= 2 and start[:2].count(0) == 1:
        return "utf-16-le" if start[1] == 0 else "utf-16-be"
    return None


def split_mark(data: bytes) -> tuple[bytes, str]:
    """The byte-order mark that the bytes start with, if any, and the encoding of the rest."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return mark, encoding
    if wide := wide_encoding(data):
        return b"", wide
    mark = codecs.BOM_UTF8 if data.startswith(codecs.BOM_UTF8) else b""
    try:
        data.decode()
    except UnicodeDecodeError:
        return mark, "cp1252"
    return mark, "utf-8"


def decode(data: bytes) -> str:
    """Raises UnicodeDecodeError when the bytes are not text."""
    mark, encoding = split_mark(data)
    data = data.removeprefix(mark)
    if encoding == "cp1252" and (garbled := _GARBLED.search(data)):
        raise UnicodeDecodeError(encoding, data, *garbled.span(), "the encoding is in doubt")
    return data.decode(encoding)


def straighten(text: str) -> str:
    """Make a word processor's curly quotes and special spaces plain."""
    return text.translate(_TYPOGRAPHY)


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}", Place(str(path))) from error
    if len(data) > MAX_BYTES:
        raise InputError("the file is too large: the limit is 1 MB", Place(str(path), 1))
    try:
        text = decode(data)
    except UnicodeDecodeError as error:
        line = error.object[: error.start].count(b"\n") + 1
        message = "this is not plain text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8"
        raise InputError(message, Place(str(path), line)) from error
    # An accented letter can be stored in two ways, and a profile's hash must not depend on which.
    text = unicodedata.normalize("NFC", text)
    # Old Windows tools end a file with Ctrl-Z.
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
