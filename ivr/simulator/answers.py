"""Which turn of a conversation file answers each question, and which turns may go unplayed."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from ivr.call.questions import ON_HOLD
from ivr.files.yaml import read_yaml
from ivr.simulator.conversation import Conversation, WrittenTurn
from ivr.simulator.moves import SILENCE, Move
from ivr.triage.facts import ANSWERS, NO, UNSURE, YES

NO_KEY, UNSURE_KEY, BACK_KEY = (Move("press", key) for key in "238")
# The answers whose meaning is plain without the line's help.
_PLAIN = {"1": YES, "2": NO, "3": UNSURE} | {answer: answer for answer in ANSWERS}


@cache
def release_1_questions() -> Mapping[str, list[str]]:
    return read_yaml(Path(__file__).with_name("format-1-questions.yaml"))


class Answers:
    """For one playing of a file. `by_id` lets a question take a turn that is not the next."""

    def __init__(self, conversation: Conversation, *, by_id: bool = False) -> None:
        self._conversation, self._turns, self._by_id = conversation, conversation.turns, by_id
        self._left = list(range(len(self._turns)))
        # Where the turns of the call in hand begin: after the last /redial.
        self._start = 0
        # The questions that going back would pass through, each with its listed facts.
        self._trail: list[tuple[str, tuple[str, ...]]] = []
        self._asked: set[str] = set()
        self.asked_out_of_order = False
        self.added: list[str] = []

    @property
    def unused(self) -> list[WrittenTurn]:
        return [self._turns[index] for index in self._left]

    def must_answer(self, question: str) -> bool:
        """In the hold queue. Release 1 rang phones without a pause, so it often asked nothing there."""
        is_old = self._conversation.format == 1 and not self._conversation.otherwise
        return question not in self._asked and not is_old

    def to(
        self,
        question: str,
        listed: tuple[str, ...] = (),
        retry: WrittenTurn | None = None,
        *,
        is_extra: bool = False,
    ) -> WrittenTurn | None:
        """The caller's turn, or None if the file has none. `retry` is an answer that was not heard."""
        self._asked.add(question)
        went_back = self._follow(question, listed)
        places = self._conversation.places
        if turn := self._take(question):
            return turn
        if question == ON_HOLD or (is_extra and not retry):
            return WrittenTurn(question, SILENCE, places["turns"])
        if retry:
            return retry
        if self._conversation.format == 1 and (move := self._for_newer(question, listed)):
            # The file meant to go back to a question of its own.
            return WrittenTurn(question, BACK_KEY if went_back else move, places["turns"])
        if self._conversation.otherwise:
            return WrittenTurn(question, self._conversation.otherwise, places["otherwise"])
        return None

    def missed(self, facts: Mapping[str, object]) -> list[WrittenTurn]:
        """The unused turns that fail the test, given the facts that the call ended with."""
        return [self._turns[index] for index in self._left if not self._is_needless(index, facts)]

    def _follow(self, question: str, listed: tuple[str, ...]) -> bool:
        """Keep the trail. True when the line has gone back to this question."""
        asked = question, listed
        went_back = asked in self._trail[:-1]
        if asked in self._trail:
            del self._trail[self._trail.index(asked) :]
        self._trail.append(asked)
        return went_back

    def _take(self, question: str) -> WrittenTurn | None:
        for index in self._left:
            turn = self._turns[index]
            if index < self._start:
                continue
            if turn.question == question:
                if index != self._left[0]:
                    self.asked_out_of_order = True
                    if not self._by_id:
                        return None
                self._left.remove(index)
                if turn.move.kind == "redial":
                    self._start, self._trail, self._asked = index + 1, [], set()
                return turn
            if turn.move.kind == "redial":
                break
        return None

    def _for_newer(self, question: str, listed: tuple[str, ...]) -> Move | None:
        if listed:
            # Unlike yes and no, this says nothing of the patient. Each item is then asked, and gets its turn.
            return UNSURE_KEY
        # The rules may have come to ask an old question of this caller, which is as new to the file.
        is_foreseen = self._conversation.otherwise or any(turn.question == question for turn in self._turns)
        old = release_1_questions()
        if question in old["others"] or (question in old["by_the_rules"] and is_foreseen):
            return None
        if question not in self.added:
            self.added.append(question)
        return NO_KEY

    def _is_needless(self, index: int, facts: Mapping[str, object]) -> bool:
        """A question that was simply dropped must fail the test, so there has to be a cause to point to."""
        if self._conversation.format != 1 or index < self._start or not self._only_answers(index):
            return False
        question, move, _ = self._turns[index]
        if known := facts.get(question):
            return known not in ANSWERS or _PLAIN.get(move.text.lower(), known) == known
        later = (turn for at, turn in enumerate(self._turns) if at > index and at not in self._left)
        return question in release_1_questions()["by_the_rules"] and any(
            facts.get(turn.question) in (YES, UNSURE) for turn in later
        )

    def _only_answers(self, index: int) -> bool:
        """False for a turn that tests something more, such as silence, a command key or a second try."""
        question, move, _ = self._turns[index]
        if question in self._asked or sum(turn.question == question for turn in self.unused) > 1:
            return False
        return move.kind == "say" or (move.kind == "press" and move.text not in ("0", "8", "9", "*", "#"))
