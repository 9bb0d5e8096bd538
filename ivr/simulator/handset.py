"""A tester's telephone: makes moves on a call, with or without real sound."""

from collections import deque
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ivr.files import InputError
from ivr.simulator.line import SimulatedLine
from ivr.simulator.moves import Move
from ivr.simulator.twilio import Event, Leg
from ivr.simulator.twilio.account import CALLER
from ivr.triage.outcome import Verdict, handled_by

if TYPE_CHECKING:
    from ivr.simulator.sound import Received, SoundLine

NOBODY = "nobody"


def listed(call: Leg) -> tuple[str, ...]:
    """The facts being asked together, when the question is a list."""
    facts = call.gather.query.get("facts") if call.gather else None
    return tuple(facts.split(",")) if facts else ()


def handler_of(result: Mapping[str, Any]) -> str | None:
    """Who the caller gets, by the API's record of a call. None until that is decided."""
    return handled_by(Verdict(result["route"], result["urgency"])) if result.get("route") else None


class Handset:
    """Dials at once. `watch` is shown every event on every leg, in order, after each step."""

    def __init__(
        self,
        line: SimulatedLine,
        caller: str = CALLER,
        professional: str | None = None,
        sound: "SoundLine | None" = None,
        watch: Callable[[Leg, Event], None] = lambda leg, event: None,
    ) -> None:
        self.line, self.sound, self._watch = line, sound, watch
        self._caller, self._professional = caller, professional
        self._unseen: deque[tuple[Leg, Event]] = deque()
        self.rung: list[str] = []
        line.twilio.listeners[:] = [lambda leg, event: self._unseen.append((leg, event))]
        self.call = line.call(caller, professional)
        self._wait_for_turn()

    @property
    def question(self) -> str | None:
        """The id of what is being asked; None once the caller is joined to someone or the call is over."""
        return (self.call.ask or "unnamed") if self.call.gather else None

    @property
    def listed(self) -> tuple[str, ...]:
        return listed(self.call)

    @property
    def is_waiting(self) -> bool:
        """Whether the question is put to a caller who is waiting for staff."""
        return self.call.gather is not None and "urgency" in self.call.gather.query

    @property
    def asking(self) -> str:
        """The question for a tester to read: its id, and for a list its facts."""
        return f"{self.question}: {', '.join(self.listed)}" if self.listed else str(self.question)

    def make(
        self, move: Move, folder: Path = Path(), heard: Callable[["Received"], None] = lambda _: None
    ) -> "Received | None":
        """Gives what came out of the telephone channel, and shows it to `heard` before the line replies."""
        if received := self._carry(move, folder):
            heard(received)
            move = received.move
        self.line.hear_out(self.call)
        if move.kind == "press":
            self.call.press(move.text)
        elif move.kind == "say":
            self.call.say(move.text, received.confidence if received else 0.9)
        elif move.kind in ("hangup", "redial"):
            self.hang_up()
        else:
            self.line.wait(self.call)
        if move.kind == "redial":
            self.call = self.line.call(self._caller, self._professional)
        self._wait_for_turn()
        return received

    def hang_up(self) -> None:
        """Whoever has answered ends the conversation; otherwise the caller does."""
        (self.call.partner or self.call).hang_up()
        self.line.settle()
        self.call.hang_up()
        self.line.settle()
        self._catch_up()

    def result(self) -> dict[str, Any]:
        """The line's record of the call, and what happened on the telephones."""
        spoken = [event.language for event in self.call.events if event.kind == "say"]
        return (self.line.outcome(self.call) or {}) | {
            "joined": self.line.name_of(self.call.joined[-1]) if self.call.joined else NOBODY,
            "rung": list(dict.fromkeys(self.rung)),
            "language": self.line.language_of(spoken[-1]) if spoken else None,
        }

    def _carry(self, move: Move, folder: Path) -> "Received | None":
        if not (self.sound and (gather := self.call.gather)):
            if move.kind in ("file", "mic"):
                raise InputError(f"/{move.kind} needs --audio")
            return None
        language, ask = gather.language, self.line.heard_as(self.call.ask or "")
        if move.kind == "say":
            return self.sound.say(move.text, language, ask)
        if move.kind == "file":
            return self.sound.send_file(folder / Path(move.text.strip("\"'")).expanduser(), language, ask)
        if move.kind == "mic":
            return self.sound.listen(language, ask)
        return self.sound.press(move.text) if move.kind == "press" else None

    def _wait_for_turn(self) -> None:
        self._catch_up()
        self.line.wait_out(self.call)
        self._catch_up()

    def _catch_up(self) -> None:
        while self._unseen:
            leg, event = self._unseen.popleft()
            self._watch(leg, event)
            if leg.direction != "inbound" and event.kind == "ring":
                self.rung.append(self.line.name_of(leg))
            elif self.sound and leg.direction == "inbound":
                _play(self.sound, event)


def _play(sound: "SoundLine", event: Event) -> None:
    if event.kind == "say":
        sound.prompt(event.text, event.language)
    elif event.kind == "play":
        sound.recording(event.audio, event.text)
    elif event.kind in ("pause", "silence"):
        sound.wait(event.seconds)
