"""Which turn of a conversation file answers each question, and which turns may go unplayed."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from ivr.call.questions import ADVICE_OFFERS, ON_HOLD
from ivr.files.yaml import read_yaml
from ivr.simulator import offers
from ivr.simulator.conversation import Conversation, WrittenTurn
from ivr.simulator.handset import NOBODY, handler_of
from ivr.simulator.moves import HANG_UP, SILENCE, Move
from ivr.triage.facts import ANSWERS, UNSURE, YES
from ivr.triage.outcome import SELF_CARE, TELEHEALTH

NO_KEY, UNSURE_KEY, BACK_KEY = (Move("press", key) for key in "238")


@cache
def release_1_questions() -> Mapping[str, list[str]]:
    return read_yaml(Path(__file__).with_name("format-1-questions.yaml"))


class Answers:
    """For one playing of a file.

    `by_id` lets a question take a turn that is not the next. `sorting_is_new` keeps `otherwise` away from
    the old questions that now come first.
    """

    def __init__(
        self, conversation: Conversation, *, by_id: bool = False, sorting_is_new: bool = False
    ) -> None:
        self._conversation, self._turns, self._profile = (
            conversation,
            conversation.turns,
            conversation.profile,
        )
        self._by_id, self._sorting_is_new = by_id, sorting_is_new
        self._left = list(range(len(self._turns)))
        self._passed_over: list[int] = []
        self.asked_out_of_order = self.sorted_by_otherwise = False
        self.added: list[str] = []
        self._begin_call(0)

    def _begin_call(self, start: int) -> None:
        # Where the turns of the call in hand begin: after the last /redial.
        self._start = start
        # The questions that going back would pass through, each with its listed facts.
        self._trail: list[tuple[str, tuple[str, ...]]] = []
        self._asked: set[str] = set()
        self._last = start - 1
        # What each question last got, for when going back passes through more of them than it did.
        self._given: dict[str, WrittenTurn] = {}
        self._gone_through: set[str] = set()
        self._offer: str | None = None
        # The answer to the offer, while the turns for release 1's later offers are played.
        self._put_off: int | None = None

    @property
    def unplayed(self) -> list[WrittenTurn]:
        return [self._turns[index] for index in sorted(self._left + self._passed_over)]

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
        places, is_old = self._conversation.places, self._conversation.format == 1
        if is_old and went_back and self._goes_further_back(question):
            return WrittenTurn(question, BACK_KEY, places["turns"])
        if turn := self._at_offer(question) if is_old and question in ADVICE_OFFERS else self._take(question):
            return turn
        if question == ON_HOLD or (is_extra and not retry):
            return WrittenTurn(question, SILENCE, places["turns"])
        if retry:
            return retry
        if question in self._gone_through and question in self._given:
            return self._given[question]
        if is_old and (move := self._for_newer(question, listed)):
            # The file meant to go back to a question of its own.
            return WrittenTurn(question, BACK_KEY if went_back else move, places["turns"])
        if self._conversation.otherwise:
            return WrittenTurn(question, self._conversation.otherwise, places["otherwise"])
        return None

    def after_the_end(self, result: Mapping[str, Any]) -> WrittenTurn | None:
        """Advice may now end the call where release 1 made more offers. Gives a /redial at one of those."""
        was_advised = handler_of(result) in (SELF_CARE, TELEHEALTH) and result["joined"] == NOBODY
        if self._conversation.format != 1 or not was_advised:
            return None
        for index in self._offers_left():
            turn = self._turns[index]
            if not offers.gave_way(turn.question, self._offer, self._conversation.setup):
                break
            if turn.move.kind == "redial":
                return self._use(index)
            if offers.in_its_place(turn, self._profile) in (None, offers.REPEAT_KEY, SILENCE, HANG_UP):
                self._pass_over(index)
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

    def _goes_further_back(self, question: str) -> bool:
        """The file's next turn shows which question it meant to go back to."""
        self._gone_through |= {question, self._turns[self._last].question}
        if self._last + 1 not in self._left:
            return False
        meant = self._turns[self._last + 1].question
        if self._last - 1 in self._left and self._turns[self._last - 1].question == meant:
            # That question now comes later, so there is no answer to take back.
            self._pass_over(self._last - 1)
        return meant != question and (meant, ()) in self._trail

    def _in_this_call(self) -> Iterator[int]:
        for index in [index for index in self._left if index >= self._start]:
            yield index
            if self._turns[index].move.kind == "redial":
                return

    def _take(self, question: str) -> WrittenTurn | None:
        index = next((at for at in self._in_this_call() if self._turns[at].question == question), None)
        if index is None:
            return None
        if index != self._left[0]:
            self.asked_out_of_order = True
            if not self._by_id:
                return None
        return self._use(index)

    def _use(self, index: int) -> WrittenTurn:
        self._left.remove(index)
        self._last, turn = index, self._turns[index]
        if offers.plain_answer(turn, self._profile):
            self._given[turn.question] = turn
        if turn.move.kind == "redial":
            self._begin_call(index + 1)
        return turn

    def _pass_over(self, index: int) -> None:
        self._left.remove(index)
        self._passed_over.append(index)

    def _offers_left(self) -> list[int]:
        return [index for index in self._in_this_call() if self._turns[index].question in ADVICE_OFFERS]

    def _at_offer(self, made: str) -> WrittenTurn | None:
        if made != self._offer:
            self._offer, self._put_off = made, None
        for index in self._offers_left():
            turn = self._turns[index]
            if turn.question == made and self._put_off is None:
                if not offers.ends_the_call(turn, self._profile):
                    return self._use(index)
                self._put_off = index
            elif not offers.gave_way(turn.question, made, self._conversation.setup):
                break
            elif move := offers.in_its_place(turn, self._profile):
                if self._put_off is not None and move.kind in ("hangup", "redial"):
                    # The answer comes first, as it may book a callback.
                    break
                return self._use(index)._replace(question=made, move=move)
            self._pass_over(index)
        if (answer := self._put_off) is None:
            return None
        self._put_off = None
        self._passed_over.remove(answer)
        return self._turns[answer]

    def _for_newer(self, question: str, listed: tuple[str, ...]) -> Move | None:
        if listed:
            # Unlike yes and no, this says nothing of the patient. Each item is then asked, and gets its turn.
            return UNSURE_KEY
        old, otherwise = release_1_questions(), self._conversation.otherwise
        # The rules may have come to ask an old question of this caller, which is as new to the file.
        if question in old["sorting"]:
            is_foreseen = bool(otherwise) and not self._sorting_is_new
            self.sorted_by_otherwise |= is_foreseen
            is_foreseen |= any(self._turns[at].question == question for at in self._in_this_call())
        else:
            is_in_the_file = any(turn.question == question for turn in self._turns)
            is_foreseen = bool(otherwise) or (is_in_the_file and question not in self._gone_through)
        if question in old["others"] or (question in old["by_the_rules"] and is_foreseen):
            return None
        if question not in self.added:
            self.added.append(question)
        return NO_KEY

    def _is_needless(self, index: int, facts: Mapping[str, object]) -> bool:
        """A question that was simply dropped must fail the test, so there has to be a cause to point to."""
        if self._conversation.format != 1 or not self._only_answers(index):
            return False
        turn = self._turns[index]
        if index < self._start:
            redial = next(each for each in self._turns[index:] if each.move.kind == "redial")
            return {turn.question, redial.question} <= set(release_1_questions()["by_the_rules"])
        if known := facts.get(turn.question):
            return known not in ANSWERS or offers.plain_answer(turn, self._profile) in (known, None)
        later = (each for at, each in enumerate(self._turns) if at > index and at not in self._left)
        return turn.question in release_1_questions()["by_the_rules"] and any(
            facts.get(each.question) in (YES, UNSURE) or self._cut_short(each, facts) for each in later
        )

    def _cut_short(self, turn: WrittenTurn, facts: Mapping[str, object]) -> bool:
        """The screening ended at this turn's question, as with a hang-up or the key 0."""
        return turn.question in release_1_questions()["by_the_rules"] and turn.question not in facts

    def _only_answers(self, index: int) -> bool:
        """False for a turn that tests something more, such as silence, a command key or a second try."""
        question, move, _ = self._turns[index]
        is_retried = question in self._asked and index >= self._start
        if is_retried or sum(self._turns[at].question == question for at in self._left) > 1:
            return False
        return move.kind == "say" or (move.kind == "press" and move.text not in ("0", "8", "9", "*", "#"))
