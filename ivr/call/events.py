"""What `step` is given, and what it gives back. Neither knows of Twilio."""

from typing import NamedTuple

from ivr.call.hearing import Input
from ivr.call.model import Call
from ivr.call.questions import Question
from ivr.call.turn import Speech


class Started(NamedTuple):
    advised_lately: bool = False
    earlier: Call | None = None
    """The latest call from the same number."""


class Overheard(NamedTuple):
    """An answer to a question that is no longer being asked."""

    given: Input
    ask: str


class Waiting(NamedTuple):
    """A caller on hold needs something to listen to."""

    queue: str | None


class FellBack(NamedTuple):
    """The fallback dialled a person, so the line's last reply may never have been heard."""

    emergency: bool
    at: float = 0


class Rejoined(NamedTuple):
    """The fallback has been round the phones, and the line works again."""

    emergency: bool
    since: float
    language: str


class Accepted(NamedTuple):
    """A dialled phone pressed 1. The fallback names its phone, which the call cannot know."""

    in_fallback: str | None = None
    at: float | None = None
    """Given when this is saved late."""


class DialFailed(NamedTuple):
    busy: bool = False


# The rest carry nothing but their name. NOTHING only asks for the reply as it stands.
JOINED, BRIDGE_FAILED, TALKED, HUNG_UP = "joined", "bridge_failed", "talked", "hung_up"
QUEUE_FAILED, PATIENT_PRESSED, NOTHING = "queue_failed", "patient_pressed", "nothing"
Happening = Started | Input | Overheard | Waiting | FellBack | Rejoined | Accepted | DialFailed | str


class Say(NamedTuple):
    """Words that are heard to their end."""

    speech: tuple[Speech, ...]


class Ask(NamedTuple):
    """Words that an answer may cut short."""

    speech: tuple[Speech, ...]
    question: str
    items: tuple[str, ...]
    """The facts of a list."""
    kind: Question
    in_queue: bool
    turn: int
    language: str
    urgency: str | None = None
    """Given while the caller waits for staff, for a fallback that cannot read the database."""


class Onward(NamedTuple):
    """What the next webhook must be told, for a fallback that cannot read the database."""

    sid: str
    turn: int
    language: str
    urgency: str


class Dial(NamedTuple):
    phone: str
    must_accept: bool
    onward: Onward


class Hold(NamedTuple):
    onward: Onward


class Leave(NamedTuple):
    """Out of the hold queue, where nothing may be dialled."""


class End(NamedTuple):
    pass


Reply = tuple[Say | Ask | Dial | Hold | Leave | End, ...]
