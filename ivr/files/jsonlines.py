"""JSON Lines in and out, where one bad line does not stop the rest."""

import io
import json
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, BinaryIO, TextIO

from ivr.files.errors import InputError
from ivr.files.text import MAX_BYTES, decode, straighten, wide_encoding

Record = dict[str, Any]


def answer_lines(source: BinaryIO, sink: TextIO, handle: Callable[[Record], Record]) -> None:
    """Write one line for each that is not blank: `handle`'s result, or its InputError as `{"error": ...}`."""
    for number, line in enumerate(text_lines(source), 1):
        if not line.strip(" \t\r\n\x1a\ufeff\u00a0"):
            continue
        try:
            result = handle(_record(line))
        except InputError as error:
            result = {"error": f"line {number}: {error}"}
        sink.write(json.dumps(result) + "\n")
        # Another program may be waiting for this result before it sends the next line.
        sink.flush()


def text_lines(source: BinaryIO) -> Iterator[str]:
    buffered = io.BufferedReader(source) if not isinstance(source, io.BufferedReader) else source  # type: ignore[type-var]
    wide = wide_encoding(buffered.peek(4)[:4])
    # Latin-1 changes no byte, so each line can then be decoded by itself, as UTF-8 or Windows-1252.
    reader = io.TextIOWrapper(buffered, encoding=wide or "latin-1", errors="replace")
    while line := reader.readline(MAX_BYTES + 1):
        rest = line
        while len(rest) > MAX_BYTES and not rest.endswith("\n"):
            rest = reader.readline(MAX_BYTES + 1)
        if not (wide or line.isascii() or len(line) > MAX_BYTES):
            with suppress(UnicodeDecodeError):
                line = decode(line.encode("latin-1"))
        yield line.removeprefix("\ufeff")


def _record(line: str) -> Record:
    if len(line) > MAX_BYTES:
        raise InputError("the line is too long: the limit is 1 MB")
    try:
        try:
            record = _DECODER.decode(line)
        except json.JSONDecodeError:
            record = _DECODER.decode(straighten(line))
    except json.JSONDecodeError as error:
        raise InputError(
            f"not JSON: {error.msg} at column {error.colno}; write one object on each line"
        ) from error
    except (RecursionError, ValueError) as error:
        raise InputError("not usable JSON: it is nested too deeply or a number is too long") from error
    if not isinstance(record, dict):
        raise InputError('expected a JSON object, such as {"key": "value"}')
    return record


def _without_duplicates(pairs: list[tuple[str, Any]]) -> Record:
    record: Record = dict(pairs)
    if len(record) == len(pairs) and (keys := "".join(record)).isidentifier() and keys.islower():
        return record
    record = {}
    for written, value in pairs:
        key = written.strip().lower()
        if key in record:
            raise InputError(f"duplicate key '{key[:60]}'")
        record[key] = value
    return record


_DECODER = json.JSONDecoder(object_pairs_hook=_without_duplicates)
