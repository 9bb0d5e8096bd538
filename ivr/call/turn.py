"""One change to a call: the call itself, and the record of what happened to it."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ivr.call.line import Line
from ivr.call.model import FLAGS, Call
from ivr.call.purposes import awaits_an_ambulance
from ivr.call.questions import CHOOSE_LANGUAGE, ON_HOLD, question_for
from ivr.dialog import Profile
from ivr.dialog.wording import Wording, fill
from ivr.language import Meaning, Phrases
from ivr.triage.conditions import Scene
from ivr.triage.facts import YES, Facts, Value
from ivr.triage.outcome import Outcome
from ivr.triage.rules import Progress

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


class Received(NamedTuple):
    """What the caller brought to this turn."""

    meaning: Meaning = Meaning()
    before: dict[str, Value | None] = {}
    """The earlier value of each fact that it changed."""
    silent: bool = True
    spoken: bool = False
    worse: bool = False
    urgency_before: str | None = None
    is_new_emergency: bool = False
    """It told of an emergency, or of a graver kind than was known."""
    is_echo: bool = False
    """It was the line's own words, with nothing added."""


def language_of(call: Call, profile: Profile) -> str:
    return profile.offered(call.language)


def level_of(call: Call, profile: Profile) -> int:
    # An edited profile may have lost the call's level. The lowest turns the fewest away.
    return call.level if call.level in profile.file.levels else profile.levels[0]


def speech(call: Call, profile: Profile) -> tuple[Speech, ...]:
    """The latest reply, in words."""
    caller, value = str(call.facts.get("caller", "self")), ""
    if call.transfer and "number_in_line" in call.saying:
        value = str(call.transfer.number)
    elif call.question == "confirm_age":
        value = str(call.facts.get("age")).partition(".")[0]
    elif "understood" in call.saying:
        value = symptoms_noted(call, profile, language_of(call, profile))
    return _in_words(profile, tuple(call.saying), language_of(call, profile), caller, value)


def symptoms_noted(call: Call, profile: Profile, language: str) -> str:
    """The symptoms that the line has understood, as in "a fever, a cough and a headache"."""
    wording, facts = profile.wording[language], profile.facts.with_implied(call.facts)
    prompts = (f"{fact}_noted" for fact in profile.facts if facts.get(fact) == YES)
    *first, last = [wording.text(each) for each in prompts if each in wording.templates] or [""]
    return f"{', '.join(first)} {wording.text('understood_and')} {last}" if first else last


@lru_cache(4096)
def _in_words(
    profile: Profile, prompts: tuple[str, ...], own: str, caller: str, value: str
) -> tuple[Speech, ...]:
    spoken = []
    for prompt in prompts:
        languages = [profile.language_for(prompt, own)]
        if prompt in (SWITCH_LANGUAGE, CHOOSE_LANGUAGE):
            languages = [code for code in profile.wording if code != own or prompt == CHOOSE_LANGUAGE]
        for key, code in enumerate(languages, 1):
            if prompt in profile.wording[code].templates:
                text = profile.wording[code].text(prompt, caller)
                if "{" in text:
                    text = fill(text, {"key": str(key), "age": value, "place": value, "symptoms": value})
                spoken.append(Speech(prompt, code, text))
    return tuple(spoken)


def scene(call: Call, profile: Profile) -> Scene:
    return profile.scene(call.facts, call.outcome or Outcome(), [*call.flags, call.emergency or ""])


class Turn:
    def __init__(self, call: Call, line: Line, now: float) -> None:
        self.call = call
        self.line = line
        self.profile = line.profile
        self.level = level_of(call, line.profile)
        self.now = now
        self.events: list[Event] = []
        self.jobs: list[Job] = []
        self.heard = Received()
        self.cut_short = False
        """The caller is getting a person for some reason other than the rules."""
        self.missed: bool | None = None
        """Set when a dial has failed: False for a busy signal."""
        self.went_quiet = False
        self._speaking = False
        self._lead: list[str] = []
        self._progress: tuple[Facts, Progress] | None = None

    @property
    def state(self) -> str:
        """The phase, as the machine reads and sets it."""
        return self.call.state

    @state.setter
    def state(self, state: str) -> None:
        self.call.state = state

    @property
    def wording(self) -> Wording:
        return self.profile.wording[language_of(self.call, self.profile)]

    @property
    def phrases(self) -> Phrases:
        return self.profile.phrases[language_of(self.call, self.profile)]

    def progress(self) -> Progress:
        """A turn asks several times, mostly of the same facts."""
        facts = self.call.facts
        if not self._progress or self._progress[0] != facts:
            self._progress = dict(facts), self.profile.rules.progress(facts, self.level)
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

    def script(self) -> tuple[str, ...]:
        """What the profile tells a caller with this outcome."""
        return self.profile.script(scene(self.call, self.profile))

    def lead_with(self, *prompts: str) -> None:
        """Say these, and again whenever the question that follows is repeated."""
        self.say(*prompts)
        self._lead = list(prompts)

    def ask(self, question: str, items: Sequence[str] = (), *, again: bool = False) -> None:
        call = self.call
        call.question, call.items, call.lead, call.choosing_language = (
            question,
            list(items),
            self._lead,
            0,
        )
        call.misses, call.repeats, call.doubted = 0, 0, False
        self.pose(again=again)

    def pose(self, *, again: bool = False) -> None:
        """Put the question. `again` puts it in other words, with its keys."""
        call, ask = self.call, self.call.asking
        if ask in (ON_HOLD, CHOOSE_LANGUAGE):
            self.say(*([ask] if ask == CHOOSE_LANGUAGE else []))
            return
        reworded = f"{ask}_again" if again and f"{ask}_again" in self.wording.templates else ask
        if ask == "location" and awaits_an_ambulance(call.facts):
            reworded = "location_of_ambulance"
        self.say(*(self.list_prompts(ask, call.items) if call.items else [self._for_age(reworded)]))
        keys = question_for(ask, self.profile).keys_prompt
        needs_keys = again or self.phrases.own.lacks
        if keys and (needs_keys or (call.by_keys and keys not in ("keys_yes_no", "keys_offer"))):
            self.say(keys)
        elif ask == "life_threat":
            self.say("how_to_answer")
        if ask == "offer_text" and self.line.terms.roster.advice:
            self.say("or_advice_line")

    def list_prompts(self, name: str, items: Sequence[str]) -> list[str]:
        prompts = self.wording.list_prompts(name, items, whole=items == self.profile.lists.get(name))
        return list(map(self._for_age, prompts))

    def _for_age(self, prompt: str) -> str:
        return self.wording.for_age(prompt, self.profile.facts.wordings_for(self.call.facts.get("age")))
