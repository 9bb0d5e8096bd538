"""Phrase patterns, and finding them all in one pass. docs/language.md describes how they are written.

Patterns share one trie whose edges are words and classes. The words are read from last to first, so that
all that starts after a word is known when the word is reached. A class can use only earlier classes, so a
match has a bounded length and the time taken is linear.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from ivr.files.errors import InputError, unknown
from ivr.language.words import COMMA, STOP, Word, fold

ANY, OPENING, NUMBER, YEAR, FIRST, LAST = "_", "^", "<number>", "<year>", "<first>", "<last>"
# Classes that the notation itself relies on, which every language defines.
OPENS, CLOSES, SOFT, BARRIER = "<opens>", "<closes>", "<soft>", "<barrier>"
GAPS = {"..": 3, "...": 7}
MAX_SOFT_WORDS = 3
MAX_OPTIONAL = 6
MIN_STEM = 3

_GROUP = re.compile(r"\(([^()]*)\)")
_WORD = re.compile(r"[^\W_]+\*?|[.,_$°%-]|\.{2,3}")


class Span(NamedTuple):
    start: int
    end: int

    @property
    def places(self) -> range:
        return range(self.start, self.end)


class _Node:
    __slots__ = ("checks", "edges", "labels")

    def __init__(self) -> None:
        self.edges: dict[str, _Node] = {}
        # Steps that name no word to take: gaps, `$` and `!`.
        self.checks: dict[str, _Node] = {}
        self.labels: list[str] = []


class _Alone(NamedTuple):
    """What one word is by itself, and one trie of all that can follow it."""

    symbols: set[str]
    onward: _Node


def _merge(nodes: list[_Node]) -> _Node:
    merged = _Node()
    merged.labels = [label for node in nodes for label in node.labels]
    for steps, theirs in (
        (merged.edges, [n.edges for n in nodes]),
        (merged.checks, [n.checks for n in nodes]),
    ):
        shared = defaultdict(list)
        for each in theirs:
            for symbol, node in each.items():
                shared[symbol].append(node)
        steps.update({symbol: _merge(group) if group[1:] else group[0] for symbol, group in shared.items()})
    return merged


class Grammar:
    def __init__(self, *given: str) -> None:
        """`given` are classes that no phrase defines: they come in place of a word's text."""
        self.root = _Node()
        self.classes = {NUMBER, YEAR, FIRST, LAST, *given}
        self._groups: dict[str, str] = {}
        self._symbols = {OPENING: OPENING}
        self._members: dict[str, list[str]] = defaultdict(list)
        self._stems: dict[str, list[str]] = defaultdict(list)
        self._alone: dict[tuple[str, ...], _Alone] = {}

    def add(self, label: str, pattern: str) -> None:
        """Report `label` wherever the pattern matches. Raises InputError if it is badly written."""
        pattern, groups = fold(pattern), 1
        while groups and "(" in pattern:
            pattern, groups = _GROUP.subn(self._group, pattern)
        self._add_choices(label, pattern)

    def _group(self, found: re.Match[str]) -> str:
        choices = found.group(1)
        if choices not in self._groups:
            self._groups[choices] = name = f"<{len(self._groups)}>"
            self._add_choices(name, choices)
            self._symbols[name] = name
        return self._groups[choices]

    def _add_choices(self, label: str, choices: str) -> None:
        for choice in choices.split("|"):
            # Most choices are one plain word, and loading is twice as quick if they make no node.
            if choice.isalnum():
                self._members[choice].append(label)
                continue
            if "&" in choice:
                one, _, other = choice.partition("&")
                if "&" in other:
                    raise InputError("a phrase may have one '&'; put brackets round a second")
                self._add_choices(label, f"{one} ... {other}|{other} ... {one}")
                continue
            if choice.count("?") > MAX_OPTIONAL:
                raise InputError(f"a phrase may have at most {MAX_OPTIONAL} optional parts")
            nodes = [self.root]
            for part in choice.split():
                if part[-1] == "?":
                    nodes += [self._step(node, part[:-1]) for node in nodes]
                else:
                    nodes = [self._step(node, part) for node in nodes]
            if nodes[0] is self.root:
                raise InputError("a phrase needs a word that is not optional; look for a stray '|'")
            for node in nodes:
                node.labels.append(label)

    def _step(self, node: _Node, part: str) -> _Node:
        if part in GAPS or part == "$" or part[:1] == "!":
            if node is self.root:
                raise InputError(f"a phrase cannot begin with '{part[:1]}'")
            steps, symbol = node.checks, f"!{self._symbol(part[1:])}" if part[0] == "!" else part
        else:
            steps, symbol = node.edges, self._symbols.get(part) or self._symbol(part)
        if symbol not in steps:
            steps[symbol] = _Node()
        return steps[symbol]

    def _symbol(self, part: str) -> str:
        if part in self._symbols:
            return self._symbols[part]
        if part[:1] == "<" and part not in self.classes:
            raise InputError(f"{unknown('class', part, self.classes)} (a class is defined above its use)")
        if part[:1] != "<" and not _WORD.fullmatch(part):
            raise InputError(f"'{part[:60]}' is not a word; check the brackets, and spell out contractions")
        if part[-1] == "*":
            if len(part) <= MIN_STEM:
                raise InputError(f"'{part}' needs at least {MIN_STEM} letters before the *")
            self._stems[part[:MIN_STEM]].append(part)
        self._symbols[part] = part
        return part

    def knows(self, text: str) -> bool:
        return any(self._is_used(symbol) for symbol in self._symbols_of(text, "", "") if symbol != ANY)

    def _is_used(self, symbol: str) -> bool:
        return symbol in self._symbols or symbol in self._members

    def alone(self, word: Word, edge: str) -> _Alone:
        # Only symbols that some phrase uses make up the key, so callers' words cannot fill the cache.
        key = tuple(filter(self._is_used, self._symbols_of(word.text, word.digits, edge)))
        if key not in self._alone:
            symbols, nodes = list(dict.fromkeys(key)), []
            for symbol in symbols:
                nodes.append(node := self.root.edges.get(symbol) or _Node())
                symbols += {*node.labels, *self._members.get(symbol, ())}.difference(symbols)
            onward = _merge(nodes)
            onward.labels = [symbol for symbol in symbols if ":" in symbol]
            self._alone[key] = _Alone(set(symbols).difference(onward.labels), onward)
        return self._alone[key]

    def _symbols_of(self, text: str, digits: str, edge: str) -> list[str]:
        if text in (STOP, COMMA):
            return [text, edge]
        stems = self._stems.get(text[:MIN_STEM], ())
        symbols = [text, ANY, *(stem for stem in stems if text.startswith(stem[:-1]))]
        is_year = len(digits) == 4 and digits[:2] in ("19", "20")
        return [*symbols, NUMBER, digits, YEAR if is_year else ""] if digits else symbols

    def find(self, words: list[Word]) -> dict[str, list[Span]]:
        """Every match of every label but the classes, in order. Pauses at a match's start are left off."""
        chart = _Chart(self, words)
        found: dict[str, set[Span]] = defaultdict(set)
        for start in reversed(range(len(words))):
            first = start + (words[start].text in (STOP, COMMA))
            for label, end in chart.fill(start):
                found[label].add(Span(first if first < end else start, end))
        return {label: sorted(spans) for label, spans in sorted(found.items())}


class _Chart:
    """For each place, the symbols that start there and where they end."""

    def __init__(self, grammar: Grammar, words: list[Word]) -> None:
        self.beginnings = grammar.root.edges
        edges = {0: FIRST, len(words) - 1: LAST}
        self.alone = [grammar.alone(word, edges.get(at, "")) for at, word in enumerate(words)]
        self.ends: list[dict[str, tuple[int, ...]]] = [{} for _ in range(len(words) + 1)]
        self.waiting: list[tuple[str, int]] = []

    def fill(self, start: int) -> Iterator[tuple[str, int]]:
        """Note all that starts at a place, and yield the labels among it."""
        self.ends[start] = dict.fromkeys(self.alone[start].symbols, (start + 1,))
        self._follow(self.alone[start].onward, start + 1)
        yield from self._settle(start)
        # An opening takes up no word, so it comes last, when all that can follow it is known.
        if start and OPENS in self.alone[start - 1].symbols:
            self.waiting.append((OPENING, start))
            yield from self._settle(start)

    def _settle(self, start: int) -> Iterator[tuple[str, int]]:
        here, waiting = self.ends[start], self.waiting
        while waiting:
            symbol, end = waiting.pop()
            if ":" in symbol:
                yield symbol, end
            elif end not in (ends := here.get(symbol, ())):
                here[symbol] = (*ends, end)
                if symbol in self.beginnings:
                    self._follow(self.beginnings[symbol], end)

    def _follow(self, node: _Node, at: int) -> None:
        for label in node.labels:
            self.waiting.append((label, at))
        if node.edges:
            for ahead in self.ends[at : at + MAX_SOFT_WORDS + 1]:
                for symbol in node.edges.keys() & ahead.keys():
                    for end in ahead[symbol]:
                        self._follow(node.edges[symbol], end)
                if SOFT not in ahead:
                    break
        for check, after in node.checks.items():
            if check in GAPS:
                for place in range(at, min(at + GAPS[check] + 1, len(self.alone))):
                    self._follow(after, place)
                    if BARRIER in self.ends[place]:
                        break
            elif CLOSES in self.ends[at] if check == "$" else check[1:] not in self.ends[at]:
                self._follow(after, at)
