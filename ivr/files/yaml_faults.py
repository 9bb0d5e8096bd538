"""A YAML parser's complaint, in words for someone who has never heard of YAML."""

import re

import yaml

from ivr.files.errors import InputError, Place

_KEY = r"[ -]*\w+:"
# What a line looks like when it has each common slip, and how to mend it.
_SLIPS = {
    r" *```": "remove this line of backticks, which was copied along with the example",
    rf"{_KEY} +\*": "put quotes around a *, like '*'",
    rf"{_KEY} +[>|]": "text cannot start with > or |; put it in quotes, or write a threshold like {over: 65}",
    rf"{_KEY} +[^\s'\"{{\[#][^#]*:(\s|$)": "put quotes around text that has a colon",
}
_OTHERWISE = "check the indentation, and put quotes around text that has a colon or starts with a brace"


def syntax_fault(error: yaml.MarkedYAMLError, file: str, lines: list[str]) -> InputError:
    context = error.context or ""
    unclosed = "quoted scalar" in context or "simple key" in context
    mark = error.context_mark if unclosed else error.problem_mark
    number = mark.line + 1 if mark else 1
    if bracket := _unclosed_bracket(error, lines):
        return InputError(bracket[0], Place(file, bracket[1]))
    if "quoted scalar" in context and "end of stream" in (error.problem or ""):
        return InputError("a quote opens on this line and is never closed", Place(file, number))
    for pattern, advice in _SLIPS.items():
        if number <= len(lines) and re.match(pattern, lines[number - 1]):
            return InputError(advice, Place(file, number))
    if joined := _missing_space(lines[:number]):
        return InputError("put a space after the colon", Place(file, joined))
    return InputError(f"this line does not fit here ({error.problem}); {_OTHERWISE}", Place(file, number))


def _unclosed_bracket(error: yaml.MarkedYAMLError, lines: list[str]) -> tuple[str, int] | None:
    """The message and the line of an unclosed bracket. The parser itself blames a later line."""
    if "flow" not in (error.context or "") or not (start := error.context_mark):
        return None
    rest = "".join(lines[start.line : start.line + 1])[start.column :]
    closing = {"{": "}", "[": "]"}.get(rest[:1])
    if not closing or rest.count(closing) >= rest.count(rest[0]) or rest.rstrip().endswith(","):
        return None
    return f"the {rest[0]} on this line needs its {closing}", start.line + 1


def _missing_space(lines: list[str]) -> int | None:
    """`name:Lake` reads as words, so the parser may stop only at the next key."""
    written = [(n, line) for n, line in enumerate(lines, 1) if line.strip() and line.strip()[0] != "#"]
    return next((n for n, line in written[-2:] if re.match(r"[ -]*[A-Za-z_]\w*:[^\s/]", line)), None)
