"""What a call needs to know about the line that it is on."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ivr.call.model import Call
from ivr.dialog import Profile
from ivr.triage.outcome import CLINICIAN, DISPATCHER, EMERGENCY, ROUTINE, TELEHEALTH, URGENT

ADVICE, BACKUP = "advice", "backup"
HOLD_SECONDS: Mapping[str, float] = {EMERGENCY: 20, URGENT: 60, ROUTINE: 600}
GIVE_UP_SECONDS = 300
# A busy signal may mean staff on other calls, or a phone off the hook, so it adds only so much patience.
PATIENCE_WITH_BUSY_SIGNALS = 3


@dataclass(frozen=True)
class Roster:
    """Phone numbers or SIP addresses, in the order in which they are tried."""

    dispatchers: tuple[str, ...] = ()
    clinicians: tuple[str, ...] = ()
    telehealth: tuple[str, ...] = ()
    backup: tuple[str, ...] = ()
    advice: tuple[str, ...] = ()

    def phones(self, role: str) -> tuple[str, ...]:
        return {
            DISPATCHER: self.dispatchers,
            CLINICIAN: self.clinicians or self.dispatchers,
            TELEHEALTH: self.telehealth or self.dispatchers,
            BACKUP: self.backup,
            ADVICE: self.advice,
        }[role]

    def pool(self, roles: Iterable[str]) -> list[str]:
        return list(dict.fromkeys(phone for role in roles for phone in self.phones(role)))

    def everyone(self) -> list[str]:
        return self.pool((DISPATCHER, CLINICIAN, TELEHEALTH, BACKUP))

    def fallback_phones(self) -> list[str]:
        """Whom to ring when the line itself has failed: each dispatcher, then the backup."""
        return self.pool((DISPATCHER, BACKUP))


class Terms(NamedTuple):
    """What the settings say."""

    roster: Roster
    hold_seconds: Mapping[str, float] = HOLD_SECONDS
    give_up_seconds: float = GIVE_UP_SECONDS
    can_reach_out: bool = False
    """Whether the line can send texts and place calls of its own."""
    own_number: str = ""


class Line:
    """A line that has no other caller and no hold queue. `queueing.SharedLine` asks the database."""

    def __init__(self, profile: Profile, terms: Terms) -> None:
        self.profile, self.terms = profile, terms

    def roster(self) -> Roster:
        """Those who are serving now."""
        return self.terms.roster

    def can_hold(self) -> bool:
        """Whether staff can be rung for a caller on hold right now."""
        return False

    def phone_for(self, call: Call) -> str | None:
        """The phone that this caller may dial now."""
        return next(iter(self.unheard_from(call)), None)

    def unheard_from(self, call: Call) -> list[str]:
        """The phones in the caller's pool that are talking, or have not failed to answer during this wait."""
        assert call.transfer
        return [each for each in self.roster().pool(call.transfer.roles) if each not in call.transfer.tried]

    def place_of(self, call: Call) -> int:
        """Among those who wait for the same phones. The first is 1."""
        return 1

    def last_answer(self) -> float:
        """When any staff were last talking to a caller."""
        return 0

    def last_busy_signal(self) -> float:
        return 0
