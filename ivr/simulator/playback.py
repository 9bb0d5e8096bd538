"""Plays a conversation file against a throwaway line, and finds where they first differ."""

from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from ivr.dialog.documents import find_profile
from ivr.files import Place
from ivr.simulator.answers import Answers
from ivr.simulator.conversation import (
    MAX_TURNS,
    OTHERS,
    Check,
    Conversation,
    Setup,
    WrittenTurn,
    blaming,
    plain,
)
from ivr.simulator.handset import NOBODY, Handset
from ivr.simulator.line import HIDDEN, LocalLine, SimulatedLine, open_line
from ivr.simulator.twilio import Clock, Event, Leg, Quirks
from ivr.simulator.twilio.account import CALLER

if TYPE_CHECKING:
    from ivr.simulator.sound import SoundLine


class Difference(NamedTuple):
    place: Place | None
    expected: str
    found: str


class Played(NamedTuple):
    turn: WrittenTurn
    # What the recogniser made of it, with real sound.
    heard: str | None
    confidence: float | None = None


@dataclass
class Playback:
    played: list[Played] = field(default_factory=list)
    differences: list[Difference] = field(default_factory=list)
    # What the line last said, or its reasons for the outcome.
    context: list[str] = field(default_factory=list)
    # In format 1: the newer questions that got key 2, and the turns that the call did not need.
    added: list[str] = field(default_factory=list)
    needless: list[WrittenTurn] = field(default_factory=list)


def line_for(
    setup: Setup, folder: Path = Path(), quirks: Quirks | None = None, audio_folder: str = ""
) -> AbstractContextManager[LocalLine]:
    clock = Clock(setup.start) if setup.start is not None else None
    return open_line(
        str(find_profile(setup.profile, folder)),
        setup.level,
        rest=setup.queue,
        settings={"IVR_AUDIO_DIR": audio_folder},
        quirks=quirks,
        clock=clock,
    )


def dial(
    line: SimulatedLine,
    setup: Setup,
    sound: "SoundLine | None" = None,
    watch: Callable[[Leg, Event], None] = lambda leg, event: None,
) -> Handset:
    line.twilio.other_phones = setup.phones.get(OTHERS, "accept")
    line.twilio.phones |= {
        line.phones[name]: setup.phones[name] for name in setup.phones.keys() & line.phones
    }
    return Handset(line, HIDDEN if setup.hidden else CALLER, setup.line, sound, watch)


def play(
    conversation: Conversation, sound: "SoundLine | None" = None, quirks: Quirks | None = None
) -> Playback:
    # In order first: with `otherwise`, the order says which asking of a question a turn is for.
    answers = Answers(conversation)
    playback = _play(conversation, answers, sound, quirks)
    if playback.differences and conversation.format == 1 and answers.asked_out_of_order:
        answers = Answers(conversation, by_id=True)
        playback = _play(conversation, answers, sound, quirks)
    if playback.differences and answers.sorted_by_otherwise:
        # Only the outcome shows whether release 1 put those questions to this caller.
        again = _play(conversation, Answers(conversation, by_id=True, sorting_is_new=True), sound, quirks)
        return playback if again.differences else again
    return playback


def _play(
    conversation: Conversation, answers: Answers, sound: "SoundLine | None", quirks: Quirks | None
) -> Playback:
    setup, places, folder = conversation.setup, conversation.places, conversation.path.parent
    with blaming(places.get("level") or places["format"]), line_for(setup, folder, quirks) as line:
        handset, playback = dial(line, setup, sound), Playback()
        playback.played = _talk(answers, handset, folder)
        if difference := _unfinished(conversation, answers, handset):
            playback.differences, playback.context = [difference], [handset.call.prompt]
        else:
            handset.hang_up()
            result = handset.result()
            playback.differences = list(
                filter(None, (_compare(check, result) for check in conversation.checks))
            )
            playback.context = result.get("reasons") or []
            playback.added, playback.needless = answers.added, answers.unplayed
        for error in line.twilio.errors:
            playback.differences.append(Difference(places["turns"], "no Twilio error", str(error)))
    return playback


def _talk(answers: Answers, handset: Handset, folder: Path) -> list[Played]:
    played: list[Played] = []
    while len(played) < 2 * MAX_TURNS:
        if not (question := handset.question):
            if not (redial := answers.after_the_end(handset.result())):
                break
            handset.make(redial.move)
            played.append(Played(redial, None))
            continue
        # A file need not answer what is asked only because the wait goes on.
        is_extra = handset.is_waiting and not (handset.call.queue and answers.must_answer(question))
        if not (turn := answers.to(question, handset.listed, _retry(played, question), is_extra=is_extra)):
            break
        with blaming(turn.place):
            received = handset.make(turn.move, folder)
        played.append(
            Played(turn, received.digits or received.speech, received.confidence)
            if received
            else Played(turn, None)
        )
    return played


def _retry(played: list[Played], question: str) -> WrittenTurn | None:
    """With real sound an answer may be missed. The caller then repeats it, as a real one would."""
    last = played[-1] if played else None
    return last.turn if last and last.heard is not None and last.turn.question == question else None


def _unfinished(conversation: Conversation, answers: Answers, handset: Handset) -> Difference | None:
    """A question that the file does not answer, or a turn that should have been played."""
    if missed := answers.missed(handset.result().get("facts") or {}):
        return Difference(missed[0].place, f"the question {missed[0].question}", _state(handset))
    if handset.question:
        place = conversation.turns[-1].place if conversation.turns else conversation.places["turns"]
        return Difference(place, "no more questions", _state(handset))
    return None


def _state(handset: Handset) -> str:
    if handset.question:
        return f"the question {handset.question}"
    joined = handset.result()["joined"]
    return "the end of the call" if joined == NOBODY else f"a transfer to {joined}"


def _once_each(phones: object) -> object:
    """How often the line goes round the phones depends on its settings."""
    return list(dict.fromkeys(plain(each).lower() for each in phones)) if isinstance(phones, list) else phones


def _compare(check: Check, result: Mapping[str, Any]) -> Difference | None:
    found = (result.get("facts") or {} if check.is_fact else result).get(check.name)
    if check.name == "rung" and not check.is_fact and _once_each(found) == _once_each(check.value):
        return None
    if check.is_fact and found is None:
        # Not "none", which may be one of the fact's choices.
        found = "not known"
    if plain(found).lower() == plain(check.value).lower():
        return None
    return Difference(check.place, f"{check.name}: {plain(check.value)}", f"{check.name}: {plain(found)}")
