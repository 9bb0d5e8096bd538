"""Telling words that say where the patient is from all the others."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from ivr.language.answers import MAX_TEXT, after_lead_in
from ivr.language.grammar import Span
from ivr.language.names import COUNTING, HUNDREDS, KNOWN, NAME
from ivr.language.utterance import Utterance
from ivr.language.words import COMMA, STOP, Word

# More than this make a telephone number.
MAX_HOUSE_DIGITS = 6


class Whereabouts:
    """What the language's places.yaml finds in something said. Spans are of the text's characters."""

    def __init__(self, said: Utterance) -> None:
        words = list(_sorted_out(said))
        found = said.lexicon.places.find(words)
        self.sure, self.possible = (
            [Span(words[start].start, words[end - 1].end) for start, end in found.get(f"places:{kind}", ())]
            for kind in ("sure", "possible")
        )
        self._said = said

    def words(self) -> str | None:
        """All that the caller said, if any of it may be a place: the rest can help to find the door."""
        if not (spans := self.sure or self.possible):
            return None
        text = self._said.written(after_lead_in(self._said))
        if len(text) > MAX_TEXT:
            text = self._said.text[spans[0].start :].strip(" .,;:!?")
        return text[:MAX_TEXT] or None

    def other_words(self) -> str:
        """The text without what is surely an address."""
        letters = list(self._said.text)
        for span in self.sure:
            letters[span.start : span.end] = COMMA.ljust(len(span.places))[: len(span.places)]
        return "".join(letters)


def _sorted_out(said: Utterance) -> Iterator[Word]:
    """Each run of numbers as one word, and each word that places.yaml lacks as a name or a known word."""
    listed, zeros = said.lexicon.places.knows, said.within("zero")

    def is_figure(at: int) -> bool:
        if at in zeros:
            return bool(said.words[at - 1].digits and said.words[at + 1].digits)
        # A number word that is listed is more often something else, such as an article.
        return bool(said.words[at].digits) and not listed(said.words[at].text)

    for is_number, places in groupby(range(len(said.words)), is_figure):
        words = [said.words[at] for at in places]
        if is_number:
            yield _one_number(words)
            continue
        for text, start, end, _ in words:
            is_kept = text in (STOP, COMMA) or listed(text)
            yield Word(text if is_kept else KNOWN if said.knows(text) else NAME, start, end)


def _one_number(words: list[Word]) -> Word:
    start, end = words[0].start, words[-1].end
    figures = [word.digits or "0" for word in words]
    digits = "".join(figures)
    if len(digits) > MAX_HOUSE_DIGITS or not digits.isdecimal():
        return Word("", start, end)
    if figures[1:] and all(int(after) in (1, int(before) + 1) for before, after in pairwise(figures)):
        return Word(COUNTING, start, end)
    return Word(HUNDREDS if digits[2:] else digits, start, end, digits)
