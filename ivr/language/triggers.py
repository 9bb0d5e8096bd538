"""A profile's trigger words. They are plain words, with none of the phrase files' notation."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from ivr.language.grammar import Span
from ivr.language.words import COMMA, STOP, Word


class Triggers:
    def __init__(self) -> None:
        self.words: set[str] = set()
        self.written: dict[str, list[str]] = defaultdict(list)
        """For each fact, its trigger words as the profile has them."""
        self._by_first_word: dict[str, list[tuple[list[str], str]]] = defaultdict(list)

    def add(self, label: str, words: Sequence[Word], plurals: Sequence[str]) -> None:
        """Report `label` wherever these words come, the last of them singular or plural."""
        if not (texts := [word.digits or word.text for word in words if word.text not in (STOP, COMMA)]):
            return
        for ending in ("", *plurals):
            phrase = [*texts[:-1], texts[-1] + ending]
            self._by_first_word[phrase[0]].append((phrase, label))
            self.words.update(phrase)

    def find(self, words: Sequence[Word]) -> Iterator[tuple[str, Span]]:
        texts = [word.digits or word.text for word in words] if self.words else []
        for start, text in enumerate(texts):
            for phrase, label in self._by_first_word.get(text, ()):
                if texts[start : start + len(phrase)] == phrase:
                    yield label, Span(start, start + len(phrase))
