"""One change to a call: the call itself, and the record of what happened to it."""

from typing import NamedTuple

from ivr.call.line import Line
from ivr.call.machine import MACHINE
from ivr.call.model import FLAGS, Call
from ivr.call.questions import QUESTIONS
from ivr.dialog import Profile
from ivr.dialog.wording import Wording, fill
from ivr.triage.conditions import Scene
from ivr.triage.facts import Facts
from ivr.triage.outcome import Outcome
from ivr.triage.rules import Progress

TRIES = 3
REPEATS = 5
# Said in each of the line's other languages.
SWITCH_LANGUAGE = "switch_language"
# The kinds of event that make up the conversation, and whose each is.
SPEAKERS = {"said": "line", "heard": "caller", "pressed": "caller", "silence": "caller"}


class Event(NamedTuple):
    """Something that happened."""

    kind: str
    text: str = ""
    about: str = ""
    """The prompt or question."""


class Job(NamedTuple):
    """Slow work, done after the turn is saved."""

    kind: str
    details: dict[str, str]


class Speech(NamedTuple):
    prompt: str
    language: str
    text: str


def wording_for(call: Call, profile: Profile) -> tuple[str, Wording]:
    # The profile may have changed since the caller chose a language.
    language = call.language if call.language in profile.wording else "en"
    return language, profile.wording[language]


def speech(call: Call, profile: Profile) -> list[Speech]:
    """The latest reply, in words."""
    language, wording = wording_for(call, profile)
    caller = str(call.facts.get("caller", "self"))
    spoken = []
    for prompt in call.saying:
        if prompt == SWITCH_LANGUAGE:
            others = ((code, other) for code, other in profile.wording.items() if code != language)
            spoken += [Speech(prompt, code, other.text(prompt)) for code, other in others]
        elif prompt.startswith("confirm_age"):
            age = str(int(float(call.facts.get("age", 0))))
            spoken.append(Speech(prompt, language, fill(wording.text(prompt, caller), {"age": age})))
        elif prompt in wording.templates:
            spoken.append(Speech(prompt, language, wording.text(prompt, caller)))
    return spoken


def scene(call: Call, profile: Profile) -> Scene:
    return profile.scene(call.facts, call.outcome or Outcome(), [*call.flags, call.emergency or ""])


class Turn:
    def __init__(self, call: Call, line: Line, now: float) -> None:
        self.call = call
        self.line = line
        self.profile = line.profile
        self.now = now
        self.events: list[Event] = []
        self.jobs: list[Job] = []
        self._speaking = False
        self._progress: tuple[Facts, Progress] | None = None

    def progress(self) -> Progress:
        """A turn asks several times, mostly of the same facts."""
        facts = self.call.facts
        if not self._progress or self._progress[0] != facts:
            self._progress = dict(facts), self.profile.rules.progress(facts, self.call.level)
        return self._progress[1]

    def note(self, kind: str, text: str = "", about: str = "") -> None:
        self.events.append(Event(kind, text, about))

    def flag(self, flag: str) -> None:
        if flag not in self.call.flags:
            self.call.flags.append(flag)
            self.note("flagged", FLAGS[flag].capitalize(), flag)

    def say(self, *prompts: str) -> None:
        """Add to this turn's reply, which takes the place of the last."""
        self.call.saying = [*(self.call.saying if self._speaking else ()), *prompts]
        self._speaking = True

    def unsay(self) -> None:
        self.call.saying = []
        self._speaking = True

    def record(self) -> list[Event]:
        """All that happened, ending with what the line said."""
        spoken = speech(self.call, self.profile) if self._speaking else ()
        return self.events + [Event("said", each.text, each.prompt) for each in spoken]

    def fire(self, move: str) -> bool:
        """False when a guard refuses the move."""
        return bool(MACHINE.events[move].trigger(self))

    def ask(self, question: str, *lead: str) -> None:
        self.say(*lead)
        self.fire(f"ask_{question}")
        self.call.lead = list(lead)

    # The machine's view of the call: its state, guards and actions.

    @property
    def state(self) -> str:
        return self.call.state

    @state.setter
    def state(self, state: str) -> None:
        self.call.state = state

    def start_afresh(self) -> None:
        self.call.misses = self.call.repeats = 0

    def has_tries_left(self) -> bool:
        self.call.misses += 1
        return self.call.misses < TRIES

    def has_repeats_left(self) -> bool:
        self.call.repeats += 1
        return self.call.repeats <= REPEATS

    def pose(self) -> None:
        question = QUESTIONS[self.state]
        self.say(self.state)
        if self.state == "life_threat":
            self.say("how_to_answer")
        elif self.call.by_keys and question.keys_prompt not in (None, "keys_yes_no", "keys_offer"):
            self.say(str(question.keys_prompt))

    def pose_again(self) -> None:
        reworded = f"{self.state}_again"
        self.say(reworded if reworded in wording_for(self.call, self.profile)[1].templates else self.state)
        if keys := QUESTIONS[self.state].keys_prompt:
            self.say(keys)

    def pose_with_lead(self) -> None:
        self.say(*self.call.lead)
        self.pose()
