"""Everything that is remembered about a call between turns.

This is stored as JSON. A new field needs a default, and no field may be renamed without a migration.
"""

from dataclasses import dataclass, field

from ivr.triage.catalogue import shipped_facts
from ivr.triage.facts import NO, Value
from ivr.triage.outcome import URGENT, Outcome

PUBLIC, AGENCY, HOSPITAL = "public", "agency", "hospital"
# A case that a dispatcher fills in, for a caller on a phone of their own.
ASSIST = "assist"
# The phases of a call. In CONTACT it takes the address and number, when there is no hold queue to do it in.
NEW, SCREENING, ADVISING, CONTACT = "new", "screening", "advising", "contact"
HOLDING, DIALLING, CONNECTED, ENDED = "holding", "dialling", "connected", "ended"

# Things about a call that staff should know, in the words that they hear.
FLAGS = {
    "silent": "silent caller, possibly TTY or in danger",
    "asked_for_person": "asked for a person",
    "not_understood": "could not be understood",
    "interpreter": "needs an interpreter",
    "relay": "relay call, for a caller who cannot hear or speak",
    "doubtful_address": "address heard poorly",
    "worse": "getting worse",
    "rules_changed": "the rules changed during the call",
    "no_number": "needs a callback but gave no number",
    "no_clinician": "no clinician answered",
    "taken": "taken by staff during screening",
    "staff_changed": "staff changed the outcome during the call",
    "held": "dispatch held by the supervisor",
    "fell_back": "the line had a fault",
    "unrecorded": "the line could not record this call",
}


@dataclass(slots=True)
class Answered:
    """What one answer changed, so that going back can undo it. None means that a fact was not known."""

    question: str
    before: dict[str, Value | None]


@dataclass(slots=True)
class Earlier:
    """An unfinished call from the same number."""

    sid: str
    facts: dict[str, Value]
    quotes: dict[str, str]
    details: dict[str, str]
    emergency: str | None = None
    emergency_words: str = ""
    moved_up: Outcome | None = None
    """Its outcome, if that was raised above what the facts show."""
    doubtful_address: bool = False
    said_yes_to: dict[str, list[str]] = field(default_factory=dict)


@dataclass(slots=True)
class Owed:
    """An earlier call from the same number, whose callback waits while this call lasts."""

    sid: str
    urgency: str
    is_enquiry: bool = False


@dataclass(slots=True)
class Transfer:
    role: str
    """Who was last added to those wanted: telehealth, clinician, dispatcher or backup; or the advice line."""
    since: float
    deadline: float
    offered: bool = False
    """The caller has been advised already, so an unanswered transfer goes no further."""
    earlier_roles: list[str] = field(default_factory=list)
    overdue: bool = False
    """The first deadline has passed."""
    dials: bool = False
    """The caller is in no queue of Twilio's, and dials a phone when one is theirs."""
    queue_failed: bool = False
    queue: str | None = None
    """Twilio's id for the queue, once the caller is in it."""
    rounds: int = 0
    contact_asks: int = 0
    next_news: float = 0
    number: int = 0
    """The place in the line that the caller was last told."""
    may_hang_up: bool = False
    """The caller was told that they would keep their place."""
    target: str | None = None
    tried: list[str] = field(default_factory=list)
    claimed_by: str | None = None
    """The phone that pressed 1."""
    claimed_at: float = 0
    interruptible_until: float = 0
    """Until then, a dial may be cut short by a redirect of our own, which is no sign that nobody is there."""

    @property
    def roles(self) -> tuple[str, ...]:
        """The newest first, because the others have had their chance."""
        return self.role, *self.earlier_roles


@dataclass(slots=True)
class Callback:
    reason: str
    due: float
    role: str
    overdue: bool = False
    done: float | None = None
    place: Transfer | None = None
    """None when staff must ring by hand."""
    paused_until: float | None = None
    tries: int = 0


@dataclass(slots=True)
class Override:
    """A supervisor's decision, beside what the rules gave."""

    by: str
    reason: str
    route: str
    urgency: str
    recommended: Outcome
    baseline: Outcome | None = None
    """What the facts alone gave when staff last acted. Only a rise above it is news."""
    is_floor: bool = False
    """Something worse has been learnt since, so this is now only the least that the call gets."""


@dataclass(slots=True)
class Worsening:
    """An urgency that the facts do not show."""

    urgency: str
    reason: str


@dataclass(slots=True)
class Case:
    """A call that needs staff."""

    opened: float
    route: str
    urgency: str
    """With `route`, the least that the call will need, while its outcome is not yet known."""
    hand_offs: int = 0
    handed_off: str = ""
    """A digest of what dispatch software was last told."""
    vehicle_due: float | None = None
    """For a hospital discharge that has no vehicle yet."""
    vehicle_overdue: bool = False
    upgraded: bool = False
    closed: float | None = None
    closed_as: str | None = None
    taken_by: str | None = None
    taken_on: str | None = None
    """The phone that they took the call on."""
    override: Override | None = None


@dataclass(slots=True)
class Call:
    sid: str
    profile: str
    profile_hash: str
    level: int
    started: float
    updated: float
    """When the phone was last heard from."""
    line: str = PUBLIC
    number: str | None = None
    """None when the caller ID is hidden, or holds no number that can be called."""
    caller_id: str | None = None
    """As it was sent: a number, a SIP address, an extension, or a word such as "anonymous"."""

    format: int = 1
    older_hash: bool = False
    """The call began under release 1, whose hashes cannot be compared with today's."""
    before_wider_net: bool = False
    """Release 1 decided it, so the facts that it could not ask are no doubt."""

    state: str = NEW
    """The phase."""
    question: str = ""
    items: list[str] = field(default_factory=list)
    """The facts being asked, when the question is a list."""
    choosing_language: int = 0
    """How many times in a row the menu of languages has been offered."""
    turn: int = 0
    language: str = field(default_factory=lambda: shipped_facts().file.language)
    slow: bool = False
    language_wanted: str | None = None
    """The name of one that the line does not speak."""
    by_keys: bool = False
    echoes: bool = False
    """The phone sends the line's words back, so prompts play to their end before it listens."""
    patience: int = 0
    """The seconds for which the line has just agreed to wait."""
    saying: list[str] = field(default_factory=list)
    """The prompts of the latest reply."""
    lead: list[str] = field(default_factory=list)
    """The prompts that go before the question when it is repeated."""
    unheard: bool = False
    """Staff or a deadline changed the call, and the caller's phone has yet to follow."""
    misses: int = 0
    repeats: int = 0
    doubted: bool = False
    """This question has been put once more, after a hedged no or a yes inside a greeting."""
    cues: int = 0
    """How many of the cues that say how little is left are behind."""

    facts: dict[str, Value] = field(default_factory=dict)
    quotes: dict[str, str] = field(default_factory=dict)
    details: dict[str, str] = field(default_factory=dict)
    """Answers that are not facts: the address, a callback number, a hospital's request."""
    history: list[Answered] = field(default_factory=list)
    passed: list[str] = field(default_factory=list)
    """Offers made, and questions given up on."""
    early: list[str] = field(default_factory=list)
    """Facts that a list taught before single questions would have come to them."""
    asked_singly: list[str] = field(default_factory=list)
    """Lists that got no clear answer, so that their items are asked one by one."""
    said_yes_to: dict[str, list[str]] = field(default_factory=dict)
    """Those among them that got a bare yes, each with the items that it was about."""
    age_in_doubt: bool = False
    address_in_doubt: bool = False
    """The words that were kept as the address may be none."""
    earlier: Earlier | None = None
    resumed_by: str | None = None
    resumed_from: str | None = None
    earlier_case: str | None = None
    """For a call about an ambulance that has been called already, the case that it is likely to be about."""
    emergency: str | None = None
    """The kind of emergency heard in the caller's words."""
    emergency_words: str = ""
    flags: list[str] = field(default_factory=list)

    outcome: Outcome | None = None
    assessed: bool = False
    """Whether the rules gave the outcome, and not a request for a person or a failure."""
    worsening: Worsening | None = None
    advised: float | None = None
    own_question: str = ""
    """Something that the caller asked, and that only a clinician can answer."""
    leaves_message: bool = False
    text_status: str | None = None
    transfer: Transfer | None = None
    waiting_since: float | None = None
    """When the caller began to wait, in an earlier call or in the fallback."""
    owed: Owed | None = None
    went_quiet: bool = False
    """It was taken to have ended, with no word from Twilio."""
    rejoined: float | None = None
    """When the caller came back from the fallback."""
    joined: float | None = None
    ended: float | None = None
    callback: Callback | None = None
    case: Case | None = None

    revision: int = 0
    """Counts what staff have done in the console, so that none acts on a case that another has changed."""
    changed_by: str | None = None
    entered: dict[str, str] = field(default_factory=dict)
    """The facts that staff set, each with who did."""

    @property
    def urgency(self) -> str:
        return self.outcome.urgency if self.outcome else self.case.urgency if self.case else URGENT

    @property
    def on_hold(self) -> bool:
        return self.state == HOLDING

    @property
    def place(self) -> Transfer | None:
        """Its place in the line for staff: the caller's own, or once they have gone the callback's."""
        if self.state in (HOLDING, DIALLING):
            return self.transfer
        callback = self.callback
        return callback.place if callback and self.state == ENDED and not callback.paused_until else None

    @property
    def asking(self) -> str:
        """The menu of languages comes in front of the question, which is asked again after it."""
        return "choose_language" if self.choosing_language else self.question

    @property
    def unexplained(self) -> list[list[str]]:
        """For each bare yes to a list that no item has accounted for, the items that are still open."""
        lists = (items for items in self.said_yes_to.values() if {*map(self.facts.get, items)} <= {NO, None})
        return [[item for item in items if item not in self.facts] for items in lists]

    @property
    def keyed_for_help(self) -> bool:
        """The emergency is the emergency number, on the keypad. Spoken, that is of another kind."""
        return self.emergency == "other" and self.emergency_words.isdecimal()

    @property
    def wanted_a_person(self) -> bool:
        """A transfer that was only offered, after the advice, does not count."""
        return self.transfer is not None and not self.transfer.offered

    @property
    def callback_number(self) -> str | None:
        return self.details.get("callback_number") or self.number

    @property
    def callback_due(self) -> bool:
        return self.callback is not None and self.callback.done is None
