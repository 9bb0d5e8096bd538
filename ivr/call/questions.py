"""Each question that a call can ask, and how it is answered by key."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ivr.triage.catalogue import shipped_facts
from ivr.triage.facts import ANSWERS, NO, YES

ADVICE_OFFERS = ("offer_telehealth", "offer_repeat", "offer_text", "offer_advice_line")
CONTACT = ("location", "callback_number")
DISCHARGE = ("hospital", "destination", "patient_name", "date_of_birth", "health_number", "diagnosis")
ON_HOLD = "offer_update"


@dataclass(frozen=True)
class Question:
    keys_prompt: str | None = None
    keys: Mapping[str, str] = field(default_factory=dict)
    digits: bool = False
    """Takes several keys, ended by #."""
    lengthy: bool = False
    """The answer may have pauses in it."""


def _menu(keys_prompt: str, answers: tuple[str, ...], *, lengthy: bool = False) -> Question:
    return Question(keys_prompt, {str(key): answer for key, answer in enumerate(answers, 1)}, lengthy=lengthy)


_OFFER = _menu("keys_offer", ANSWERS)
_NUMBER = Question("keys_digits", digits=True, lengthy=True)

QUESTIONS: Mapping[str, Question] = {
    **dict.fromkeys(
        set(shipped_facts().yes_no) - {"repeat_caller", "other_problem"}, _menu("keys_yes_no", ANSWERS)
    ),
    "life_threat": _menu("keys_yes_no", ANSWERS, lengthy=True),
    "complaint": _menu(
        "keys_complaint",
        shipped_facts()["complaint"].choices,
        lengthy=True,
    ),
    "caller": _menu(
        "keys_caller",
        shipped_facts()["caller"].choices,
    ),
    "age": Question("keys_age", digits=True),
    **dict.fromkeys(("confirm_age", "offer_resume", *ADVICE_OFFERS), _OFFER),
    **dict.fromkeys(("location", *DISCHARGE), Question(lengthy=True)),
    **dict.fromkeys(("callback_number", "health_number", "date_of_birth"), _NUMBER),
    "agency_screen": _menu("keys_agency_screen", ("positive", "negative", "not_done")),
    "hospital_request": _menu("keys_hospital_request", ("discharge", "clinician")),
}
WAITING = Question(keys={"1": YES, "2": NO})
