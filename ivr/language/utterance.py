"""One thing said, read in one language: its words, and where each phrase was found."""

from collections.abc import Callable, Iterable, Set

from ivr.language.grammar import Span
from ivr.language.numerals import join_numbers
from ivr.language.phrases import Lexicon
from ivr.language.words import COMMA, STOP, split

MAX_QUOTED_WORDS = 8


class Utterance:
    def __init__(self, lexicon: Lexicon, text: str) -> None:
        self.language = lexicon.language
        self.text = text
        self.knows = lexicon.knows
        self.weights = lexicon.weights
        self.words = join_numbers(split(text, lexicon.spellings), lexicon.numbers)
        self.facts, self.bands = lexicon.facts, lexicon.bands
        self.is_partly_understood = bool(lexicon.lacks)
        self.lexicon = lexicon
        self.found = lexicon.grammar.find(self.words)
        self.triggered: set[int] = set()
        """The places of words that only a profile's trigger words account for."""
        for label, span in lexicon.triggers.find(self.words):
            if span not in self.spans(label):
                self.found[label] = sorted([*self.spans(label), span])
                self.triggered.update(span.places)
            # The name of one of the profile's own languages, said by itself, asks for it.
            if label.startswith("languages:") and span == (1, len(self.words) - 1):
                self.found["requests:language"] = [span]
        self._places: dict[str, set[int]] = {}
        self._starts: dict[str, dict[int, int]] = {}
        self._ends: dict[str, dict[int, int]] = {}

    def leave_to(self, other: "Utterance") -> None:
        """Drop the matches whose words all belong to the language spoken, which alone can judge them.

        "Tía" is no TIA, and one language's phrases cannot see the denial in another's "not suicidal".
        """
        for label, spans in self.found.items():
            if label.startswith(("emergencies:", "alarming_in:")):
                spans[:] = [
                    s for s in spans if not all(other.knows(w.text) for w in self.words[s.start : s.end])
                ]

    def drop(self, label: str, is_mistaken: Callable[[Span], bool]) -> None:
        if label in self.found:
            self.found[label] = [span for span in self.found[label] if not is_mistaken(span)]
            self._places.clear()

    def without(self, places: Set[int]) -> "Utterance":
        """The same words, with a pause where these were."""
        letters = list(self.text)
        for word in (self.words[at] for at in places if not self.is_pause(at)):
            letters[word.start : word.end] = COMMA.ljust(word.end - word.start)
        return Utterance(self.lexicon, "".join(letters))

    def left(self, places: Set[int]) -> list[int]:
        """The places of all the other words."""
        return [at for at in range(len(self.words)) if at not in places and not self.is_pause(at)]

    def known_words(self) -> int:
        return sum(self.knows(word.text) for word in self.words)

    def spans(self, label: str) -> list[Span]:
        return self.found.get(label, [])

    def cues(self, name: str) -> list[Span]:
        return self.spans(f"cues:{name}")

    def section(self, name: str) -> dict[str, list[Span]]:
        prefix = f"{name}:"
        return {
            label[len(prefix) :]: spans for label, spans in self.found.items() if label.startswith(prefix)
        }

    def places(self, prefix: str) -> set[int]:
        """The places of the words under a label, or under a whole section given as "section:"."""
        if prefix not in self._places:
            groups = self.section(prefix[:-1]).values() if prefix[-1] == ":" else [self.spans(prefix)]
            self._places[prefix] = {at for spans in groups for span in spans for at in span.places}
        return self._places[prefix]

    def within(self, cue: str) -> set[int]:
        return self.places(f"cues:{cue}")

    def touches(self, cue: str, span: Span) -> bool:
        return not self.within(cue).isdisjoint(span.places)

    def starting(self, cue: str) -> dict[int, int]:
        """From each place where the cue starts to its furthest end."""
        if cue not in self._starts:
            self._starts[cue] = dict(self.cues(cue))
        return self._starts[cue]

    def ending(self, cue: str) -> dict[int, int]:
        """From each place just after the cue to its earliest start."""
        if cue not in self._ends:
            self._ends[cue] = {end: start for start, end in reversed(self.cues(cue))}
        return self._ends[cue]

    def is_pause(self, at: int) -> bool:
        return self.words[at].text in (STOP, COMMA)

    def written(self, span: Span) -> str:
        return self.text[self.words[span.start].start : self.words[span.end - 1].end].strip(" .,;:!?")

    def quote(self, span: Span) -> str:
        """The caller's own words: the match, and as much of its clause as a briefing has room for."""
        start, end = span
        breaks = self.within("break")
        last = min(span.end + 3, span.start + MAX_QUOTED_WORDS, len(self.words))
        while end < last and end not in breaks and end not in self.within("and"):
            end += 1
        while start > 1 and end - start < MAX_QUOTED_WORDS and start - 1 not in breaks:
            start -= 1
        return " ".join(self.written(Span(start, end)).split()[-MAX_QUOTED_WORDS:])


def places_of(spans: Iterable[Span]) -> set[int]:
    return {at for span in spans for at in span.places}


def longest(spans: list[Span]) -> list[Span]:
    """The spans that lie inside no other, in order."""
    kept: list[Span] = []
    for span in sorted(spans, key=lambda each: (each.start, -each.end)):
        if not kept or span.end > kept[-1].end:
            kept.append(span)
    return kept
