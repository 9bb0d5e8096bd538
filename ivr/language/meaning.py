"""What a caller's words came to."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ivr.triage.facts import Facts, Value

# Of several, the earliest is the one reported. Chest compressions come before the crisis line.
EMERGENCIES = (
    "not_breathing",
    "suicide",
    "choking",
    "drowning",
    "floppy_baby",
    "seizure",
    "overdose",
    "poisoning",
    "unresponsive",
    "anaphylaxis",
    "blue",
    "stroke",
    "heart_attack",
    "childbirth",
    "bleeding",
    "injury",
    "breathing",
    "other",
    "ambulance",
)
# Of several, the earliest is the one acted on.
# "wait" and "explain" come after these, and are heard in manners.py.
INTENTS = ("person", "language", "slower", "back", "repeat")


@dataclass(frozen=True)
class Meaning:
    # The value for the question asked, or None when it was not understood.
    answer: Value | None = None
    intent: str | None = None
    # The language asked for or evidently spoken: its code, or "other".
    language: str | None = None
    # A language that the line lacks, as staff call it, if the caller named it.
    language_name: str | None = None
    asked_if_robot: bool = False
    # The speaker is a relay operator, for a caller who cannot hear or speak.
    relay: bool = False
    # The words only open the call: "hello", or "yes" when a yes was a part of the greeting.
    greeting: str | None = None
    # The answer is unsure only because a no was softened, as in "I don't think so".
    hedged: bool = False
    # With the intent "explain", the fact whose words were asked about, if any were named.
    about: str | None = None
    # What the caller asks for beside any answer: "advice" that only a clinician can give, a "text", or the
    # "advice_line".
    wants: str | None = None
    emergency: str | None = None
    emergency_words: str = ""
    # The words, if they plainly give an address. It is looked for only at the questions in MIND_PLACES.
    place: str | None = field(default=None, compare=False)
    # Facts stated beside the answer, and the words that each came from.
    facts: Facts = field(default_factory=dict)
    quotes: Mapping[str, str] = field(default_factory=dict)
