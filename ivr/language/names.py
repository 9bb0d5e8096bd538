"""The questions that can be understood, and the names that the phrase files may use."""

from collections.abc import Collection
from functools import cache

from ivr.language.meaning import EMERGENCIES, INTENTS
from ivr.triage.catalogue import shipped_facts

# In the order of their keys on the keypad.
PROFESSIONAL_MENUS = {
    "agency_screen": ("positive", "negative", "not_done"),
    "hospital_request": ("discharge", "clinician"),
}
FREE_TEXT = ("location", "hospital", "destination", "patient_name", "date_of_birth", "diagnosis")
DIGITS = ("callback_number", "health_number")
# The questions that ask for no fact.
OTHER_QUESTIONS = (*PROFESSIONAL_MENUS, *FREE_TEXT, *DIGITS, "confirm_age", "offer_update")
# Any question that begins so is answered yes or no.
PROPOSALS = ("offer_", "confirm_")
# Joins the facts of a list into one question: "fever+cough".
AND = "+"
# The classes that places.yaml is given: a word of no phrase file, a word of another one, "4 5 6", and "418".
NAME, KNOWN, COUNTING, HUNDREDS = PLACE_CLASSES = ("<name>", "<known>", "<counting>", "<hundreds>")

_CONTEXT = (
    "negator denial_reaches or and denied_after break subject supposing talk_of came_true doubt present "
    "long_ago long_over only_supposed lately once back_then ongoing recovered diagnosis place harmless "
    "compared not_a_symptom correction but exception hedge self other person"
)
_QUANTITIES = (
    "years months weeks days hours and_a_half old age_before age_after not_an_age lasting replaced "
    "denied_number minus over under range degrees celsius fahrenheit temperature not_a_temperature "
    "feels_hot medicine double triple zero born next_birthday"
)
_OTHER_CUES = (
    "adds_nothing key lead_in understated played_down aside refusal robot marker foreign unwanted_language"
)
_ANSWERS = "yes no unsure probably probably_not hardly somewhat it_is_bad echo_yes echo_no agree decline"
_MANNERS = (
    "line_only or list_opens polite asking yes_word plea greeting opening name_is wait taken_back "
    "explain explain_term advice text advice_line relay nothing_else soft_no agrees plain_symptom telling"
)
_BUSINESS = (
    "ambulance waiting waiting_early cancel cancel_early unanswered office office_early nuisance "
    "wrong_number danger information information_topic health health_topic"
)

# A language is understood in full when every name in these sections has phrases.
COMPLETE = ("cues", "answers", "requests", "emergencies", "complaint", "caller", *PROFESSIONAL_MENUS)


@cache
def sections() -> dict[str, Collection[str]]:
    """The names that each section of the phrase files may hold."""
    facts = shipped_facts()
    questions = (*facts, *OTHER_QUESTIONS)
    return {
        "cues": f"{_CONTEXT} {_QUANTITIES} {_OTHER_CUES}".split(),
        "answers": _ANSWERS.split(),
        "requests": INTENTS,
        "manners": _MANNERS.split(),
        "business": _BUSINESS.split(),
        "emergencies": tuple(dict.fromkeys((*EMERGENCIES, *facts.file.signs))),
        "facts": facts.yes_no,
        "means_yes": questions,
        "suggests_yes": questions,
        "means_no": questions,
        "means_unsure": questions,
        "picks": (*facts.yes_no, "around"),
        "oximeter": ("name", "between", "named_after", "percent", "other_number"),
        "timing": ("began",),
        "rough_readings": [str(percent) for percent in range(101)],
        "suggests_complaint": facts["complaint"].choices,
        "ages": [str(years) for years in range(100)],
        "settings": facts.file.settings,
        "alarming_in": facts.file.settings,
        "places": ("sure", "possible"),
        "hints": (*questions, "yes_no", "everywhere"),
        **{name: fact.choices for name, fact in facts.having("choices").items()},
        **PROFESSIONAL_MENUS,
    }
