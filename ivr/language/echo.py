"""Taking the line's own words, echoed by a speakerphone, out of what was heard.

Callers answer in a question's very words, so a run of them is an echo only if no caller would say it.
"""

from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import groupby

from ivr.language.emergencies import alarms
from ivr.language.numerals import join_numbers
from ivr.language.phrases import Lexicon, Phrases
from ivr.language.utterance import Utterance
from ivr.language.words import COMMA, STOP, Word, split, tidy

SHORTEST = 3
# "Do you have" may begin the caller's own question, so a run that breaks off in mid-clause must be longer.
BROKEN_OFF = 5
VERY_LONG = 10
# With nothing added, fewer will do from the start of a prompt, unless they tell of an emergency.
LONG = 7
# How many words in a row a recogniser may have dropped.
MAX_DROPPED = 2
MISHEARD = 0.75


def without_echo(phrases: Phrases, words: str, spoken: str) -> str:
    """The caller's words without any echo of `spoken` at their start or end: "" if they added nothing."""
    text = whole = tidy(words)
    for lexicon in (phrases.own, *(other for other in phrases.others if _is_spoken_in(other, spoken))):
        while text and (rest := _trimmed(lexicon, text, spoken)) is not None:
            text = rest.strip(" .,;:!?¿¡")
    return words if text == whole else text


@lru_cache(maxsize=512)
def _is_spoken_in(lexicon: Lexicon, spoken: str) -> bool:
    """The opening offers each other language in that language."""
    return bool(_cues(lexicon, _words(lexicon, tidy(spoken)))[0])


def _trimmed(lexicon: Lexicon, text: str, spoken: str) -> str | None:
    prompt, pauses = _prompt(lexicon, spoken)
    heard = [word for word in _words(lexicon, text) if word.text not in (STOP, COMMA)]
    texts = [word.text for word in heard]
    length, end = _run(texts, prompt)
    if length >= SHORTEST:
        own, ors, opens = _cues(lexicon, heard[:length])
        if length == len(heard):
            # "Stiff neck or rash" is an answer, and so is a list's last item, however long.
            is_tail = 0 in ors or (ors and length > LONG)
            is_start = length >= LONG and end - length <= MAX_DROPPED and not _is_alarming(lexicon, text)
            return (
                "" if own or opens or is_tail or is_start or length >= min(VERY_LONG, len(prompt)) else None
            )
        is_echo = own or (0 in ors and end in pauses) or length >= VERY_LONG
        if is_echo and (end in pauses or length >= BROKEN_OFF) and _parts(heard, length):
            return text[heard[length - 1].end :]
    length, _ = _run(texts[::-1], prompt[::-1])
    if length >= SHORTEST:
        # What comes before the line's own word may be the caller's: "she had a seizure or a sudden headache".
        own, ors, _ = _cues(lexicon, heard[-length:])
        left = length - min(own | (ors & {0}), default=length)
        if left >= SHORTEST and _parts(heard, -left):
            return text[: heard[-left].start]
    return None


def _is_alarming(lexicon: Lexicon, text: str) -> bool:
    return any(alarms(Utterance(lexicon, text), "complaint"))


def _parts(heard: list[Word], at: int) -> bool:
    """Whether the text can be cut before this word, as it cannot inside "he's"."""
    return heard[at].start != heard[at - 1].start


@lru_cache(maxsize=512)
def _prompt(lexicon: Lexicon, spoken: str) -> tuple[list[str], set[int]]:
    """Its words, and the places that a pause comes before."""
    texts: list[str] = []
    pauses = set()
    for word in _words(lexicon, tidy(spoken)):
        if word.text in (STOP, COMMA):
            pauses.add(len(texts))
        else:
            texts.append(word.text)
    return texts, pauses


def _words(lexicon: Lexicon, text: str) -> list[Word]:
    """Each digit is a word, however numbers were grouped, and what is spelt out is one: "C O P D"."""

    def is_spelt(word: Word) -> bool:
        return len(word.text) == 1 and text[word.start : word.end].isupper()

    words = []
    for spelt, group in groupby(join_numbers(split(text, lexicon.spellings), lexicon.numbers), is_spelt):
        run = [word._replace(text=part) for word in group for part in _digits(word) or [word.text]]
        words += [Word("".join(word.text for word in run), run[0].start, run[-1].end)] if spelt else run
    return words


def _digits(word: Word) -> list[str]:
    return [digit for digit in word.digits if digit.isdecimal()]


def _run(heard: Sequence[str], prompt: Sequence[str]) -> tuple[int, int]:
    """The most of the first words heard that follow the prompt, and where in the prompt they end."""
    starts = (at for at, word in enumerate(prompt) if heard and word == heard[0])
    return max((_follow(heard, prompt, start) for start in starts), default=(0, 0))


def _follow(heard: Sequence[str], prompt: Sequence[str], at: int) -> tuple[int, int]:
    run, count = (0, 0), 0
    while count < len(heard) and at < len(prompt):
        word, ahead = heard[count], prompt[at : at + MAX_DROPPED + 1]
        if word == ahead[0]:
            # A run ends only on a word in its very place: the "yes" of "if so... yes" is the caller's.
            run = (count + 1, at + 1)
        elif word in ahead:
            at += ahead.index(word)
        elif letters := _spelling_out(heard[count:], ahead[0]):
            count += letters - 1
            run = (count + 1, at + 1)
        elif count < 2 or SequenceMatcher(None, word, ahead[0]).ratio() < MISHEARD:
            break
        count, at = count + 1, at + 1
    return run


def _spelling_out(heard: Sequence[str], word: str) -> int:
    """How many of the words are this one's small letters, in either direction."""
    return len(word) if list(word) in (heard[: len(word)], heard[: len(word)][::-1]) else 0


def _cues(lexicon: Lexicon, run: list[Word]) -> list[set[int]]:
    """Where in a run the words start that only the line would say, an "or", and a list's opening."""
    stop = Word(STOP, 0, 0)
    found = lexicon.grammar.find([stop, *run, stop])
    cues = ("line_only", "or", "list_opens")
    return [{span.start - 1 for span in found.get(f"manners:{cue}", ())} for cue in cues]
