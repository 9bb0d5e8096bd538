"""Each question that a call can ask, and how it is answered by key."""

from collections.abc import Mapping
from typing import NamedTuple

from ivr.dialog import Profile
from ivr.language.names import PROFESSIONAL_MENUS
from ivr.triage.facts import ANSWERS, NUMBER
from ivr.triage.variables import LAST_QUESTION

ADVICE_OFFERS = ("offer_telehealth", "offer_repeat", "offer_text", "offer_advice_line")
CONTACT_QUESTIONS = ("location", "callback_number")
DISCHARGE = ("hospital", "destination", "patient_name", "date_of_birth", "health_number", "diagnosis")
# The answers to these are kept as they are, and are not facts.
DETAILS = (*CONTACT_QUESTIONS, *DISCHARGE, *PROFESSIONAL_MENUS)
ON_HOLD, CHOOSE_LANGUAGE, OFFER_MESSAGE = "offer_update", "choose_language", "offer_message"
# How often a question is put again on request, before a person takes over.
REPEATS = 5
# At the offer of a text, when there is an advice line too.
ADVICE_LINE_KEY = "4"


class Question(NamedTuple):
    keys_prompt: str | None = None
    answers: tuple[str, ...] = ()
    """In the order of their keys."""
    digits: bool = False
    """Takes several keys, ended by #."""
    lengthy: bool = False
    """The answer may have pauses in it."""
    music: bool = False
    """It is open while hold music plays, and silence is the usual answer."""
    seconds: int = 6
    """How long the line waits for an answer to begin."""


QUESTIONS: Mapping[str, Question] = {
    "life_threat": Question("keys_yes_no", ANSWERS, lengthy=True),
    LAST_QUESTION: Question("keys_yes_no", ANSWERS, lengthy=True),
    "age": Question("keys_age", digits=True),
    **dict.fromkeys(
        ("confirm_age", "offer_resume", OFFER_MESSAGE, *ADVICE_OFFERS), Question("keys_offer", ANSWERS)
    ),
    **dict.fromkeys(("location", *DISCHARGE), Question(lengthy=True)),
    **dict.fromkeys(
        ("callback_number", "health_number", "date_of_birth"),
        Question("keys_digits", digits=True, lengthy=True),
    ),
    **{name: Question(f"keys_{name}", answers) for name, answers in PROFESSIONAL_MENUS.items()},
    ON_HOLD: Question(answers=ANSWERS[:2], music=True, seconds=1),
}


def question_for(ask: str, profile: Profile) -> Question:
    if ask in QUESTIONS:
        return QUESTIONS[ask]
    if ask == CHOOSE_LANGUAGE:
        return Question(answers=tuple(profile.wording))
    if (fact := profile.facts.get(ask)) and fact.kind == NUMBER:
        return Question("keys_digits", digits=True)
    if fact and fact.choices:
        return Question(f"keys_{ask}", fact.choices, lengthy=ask in ("complaint", "purpose"))
    return Question("keys_yes_no", ANSWERS, lengthy=ask in profile.lists)
