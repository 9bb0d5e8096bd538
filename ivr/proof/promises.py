"""What must hold of every outcome. It is stated here, apart from any profile, so that none can drop it."""

from collections.abc import Callable
from typing import NamedTuple

from ivr.triage.catalogue import shipped_facts
from ivr.triage.conditions import NEVER, STATED, Between, Condition, Is, Not, aged, all_of, any_of, atoms
from ivr.triage.facts import NO, Facts
from ivr.triage.outcome import DISPATCHER, EMERGENCY, ROUTINE, SELF_CARE, TELEHEALTH, Verdict, may_end_alone

ENDS = "Every call ends"
DENIED = "A patient's call ends without a person only after life_threat and the safety net were denied"
LAST = "Nobody is left at home without a no to the last question, which asks what else is wrong"
SORTED = "A patient is put through as less than an emergency only after the gravest signs were denied"
NO_PATIENT = "A caller who has called an ambulance gets a dispatcher, and a health question gets a clinician"
AT_ONCE = "An emergency is transferred with no further question"
UNSURE_IS_CAUTIOUS = "Unsure never gets a less cautious route or urgency than yes or no"
LEVEL_0 = "At level 0 every patient gets a person"
OLDER = "An older adult is never less urgent than a younger one, nor left alone when the younger is not"
RESPONSE = "Every emergency has a priority at least as high as that of any call that is not one"
LISTS = "A patient gets the same route and urgency with lists as without"
PROPERTIES = (
    ENDS,
    DENIED,
    LAST,
    AT_ONCE,
    SORTED,
    NO_PATIENT,
    UNSURE_IS_CAUTIOUS,
    LEVEL_0,
    OLDER,
    RESPONSE,
    LISTS,
)

# No agency counts a patient of this age as a child, so older ones can be compared.
ADULT = 21
CRITICAL_SIGNS = ("gasping", "cannot_speak", "not_alert", "color_change", "neuro_signs")
# Rule 11 asks these when the complaint is "other", and self_harm too from age 10.
OTHER_SIGNS = ("poisoning", "throat_closing", "gut_bleeding", "sudden_severe_pain", "major_force")


class Promise(NamedTuple):
    """A verdict that passes `about` may be given only when `needs` holds. Unsure never meets a need."""

    keeps: str
    """The property that this is a part of."""
    broken: str
    """What to say when it does not hold."""
    about: Callable[[Verdict], bool]
    needs: Condition

    @property
    def while_asking(self) -> bool:
        """It says what must be asked, so it is about the verdict by which the line chooses its questions."""
        return self.keeps in (DENIED, LAST, SORTED)

    def holds_for(self, facts: Facts) -> bool:
        known = shipped_facts().with_implied(facts)
        stated = {STATED + fact: known.get(fact, NO) for fact in self.facts()}
        return self.needs.holds({**known, **stated})

    def facts(self) -> list[str]:
        return [a.name.removeprefix(STATED) for a in atoms(self.needs)]


def _denied(fact: str) -> Condition:
    """The fact is no, and the complaint does not make it yes."""
    kinds = [complaint for complaint, implied in shipped_facts().implied.items() if implied == fact]
    others = tuple(complaint for complaint in shipped_facts()["complaint"].choices if complaint not in kinds)
    return all_of(Is(fact, (NO,)), Is("complaint", others)) if kinds else Is(fact, (NO,))


def stays_home(verdict: Verdict) -> bool:
    waits = verdict.disposition in ("home_care", "see_in_3_days")
    return verdict.route == SELF_CARE or (waits and may_end_alone(verdict))


def _no_emergency(verdict: Verdict) -> bool:
    return (verdict.route, verdict.urgency) != (DISPATCHER, EMERGENCY)


def _is_put_through(verdict: Verdict) -> bool:
    return not may_end_alone(verdict) and verdict.urgency != EMERGENCY


def _oxygen_not_down_to(reading: int) -> Condition:
    return Not(Between("oxygen", 0, reading))


# Rule 7: the two kinds of call with no new patient. Only the first may end without a person.
_QUESTION, _AMBULANCE = Is("complaint", ("question",)), Is("purpose", ("ambulance",))
_NOBODY_ILL = all_of(_QUESTION, Not(_AMBULANCE), _denied("anyone_ill"))
_WAITING = all_of(_QUESTION, _AMBULANCE)
_WORSE = all_of(_WAITING, Not(Is("cancelling")), Not(_denied("got_worse")))
_PATIENT = Not(any_of(_NOBODY_ILL, _WAITING))

_BEFORE_ENDING_ALONE = {
    **{
        f"{fact} was not denied": _denied(fact)
        for fact in (
            *("life_threat", "neuro_signs", "danger_signs", "immune_weak", "vomiting_repeated"),
            *("poisoning", "dehydrated", "recent_hospital"),
        )
    },
    "self_harm was not denied": any_of(_denied("self_harm"), aged(highest=9)),
    "neither fever nor tropical_travel was denied": any_of(_denied("fever"), _denied("tropical_travel")),
    "the oxygen reading is 94 or less": _oxygen_not_down_to(94),
    "newborn was not denied": any_of(_denied("newborn"), aged(lowest=2)),
    "this is a repeat caller": _denied(STATED + "repeat_caller"),
    "too_weak was not denied": any_of(_denied("too_weak"), aged(highest=4)),
    "very_sick was not denied": any_of(_denied("very_sick"), aged(lowest=5)),
    "the caller may be a patient under 16": any_of(Is("caller", ("other",)), aged(lowest=16)),
    "neither chest_pain nor heart_history was denied": any_of(
        _denied("chest_pain"), _denied("heart_history")
    ),
}
_BEFORE_STAYING_HOME = {
    "high_risk_condition was not denied": _denied("high_risk_condition"),
    "lung_heart_disease was not denied": _denied("lung_heart_disease"),
    "fever was not denied in a baby": any_of(_denied("fever"), aged(lowest=2)),
    "short_of_breath was not denied": _denied("short_of_breath"),
    "chest_pain was not denied": any_of(_denied("chest_pain"), aged(highest=4)),
    "kidney_liver_disease was not denied": _denied("kidney_liver_disease"),
    "the age is 65 or more": aged(highest=64),
    "lingering was not denied": any_of(_denied("lingering"), aged(highest=17)),
}
_NO_EMERGENCY_SIGN = {
    "life_threat": _denied("life_threat"),
    **{sign: _denied(STATED + sign) for sign in (*CRITICAL_SIGNS, "self_harm", *OTHER_SIGNS)},
    "an oxygen reading of 92 or less": _oxygen_not_down_to(92),
    "chest_pain with cardiac_signs from age 35": any_of(
        _denied("chest_pain"), _denied(STATED + "cardiac_signs"), aged(highest=34)
    ),
}
_OTHER = Is("complaint", ("other",))
# Each with the new patients who must be asked it. So must one who has got worse while waiting.
_SORTING = {
    "neuro_signs was not denied": (_PATIENT, _denied("neuro_signs")),
    "neither chest_pain nor cardiac_signs was denied": (
        all_of(_PATIENT, aged(lowest=35)),
        any_of(_denied("chest_pain"), _denied("cardiac_signs")),
    ),
    "self_harm was not denied": (all_of(_OTHER, aged(lowest=10)), _denied("self_harm")),
    **{f"{sign} was not denied": (_OTHER, _denied(sign)) for sign in OTHER_SIGNS},
}

_AT_EVERY_LEVEL = (
    *(
        Promise(
            DENIED, f"the call can end without a person, but {gap}", may_end_alone, any_of(_NOBODY_ILL, met)
        )
        for gap, met in _BEFORE_ENDING_ALONE.items()
    ),
    *(
        Promise(DENIED, f"the patient is left at home, but {gap}", stays_home, any_of(_NOBODY_ILL, met))
        for gap, met in _BEFORE_STAYING_HOME.items()
    ),
    Promise(
        LAST,
        "the patient is left at home, but other_problem was not denied",
        stays_home,
        any_of(_NOBODY_ILL, _denied("other_problem")),
    ),
    *(
        Promise(
            SORTED,
            f"the patient is put through as less than an emergency, but {gap}",
            _is_put_through,
            any_of(Not(any_of(who, _WORSE)), met),
        )
        for gap, (who, met) in _SORTING.items()
    ),
    Promise(
        NO_PATIENT,
        "a caller who has called an ambulance does not get a dispatcher",
        lambda verdict: verdict.route != DISPATCHER,
        Not(_WAITING),
    ),
    Promise(
        NO_PATIENT,
        "a patient who has got worse while waiting for an ambulance is routine",
        lambda verdict: verdict.urgency == ROUTINE,
        Not(_WORSE),
    ),
    Promise(
        NO_PATIENT,
        "a question about health is left to the line",
        lambda verdict: verdict.route == SELF_CARE and may_end_alone(verdict),
        Not(all_of(_NOBODY_ILL, Is("purpose", ("health",)))),
    ),
    *(
        Promise(AT_ONCE, f"{sign} is not sent to a dispatcher as an emergency", _no_emergency, absent)
        for sign, absent in _NO_EMERGENCY_SIGN.items()
    ),
    Promise(
        AT_ONCE,
        "an emergency goes to someone other than a dispatcher",
        lambda verdict: verdict.urgency == EMERGENCY and verdict.route != DISPATCHER,
        NEVER,
    ),
)
_AT_LEVEL_0 = Promise(
    LEVEL_0,
    "a patient is turned away at level 0",
    lambda verdict: verdict.route in (SELF_CARE, TELEHEALTH),
    _NOBODY_ILL,
)

# What an older adult must not get when a younger one with the same answers does not.
LESSER: tuple[Callable[[Verdict], bool], ...] = (
    may_end_alone,
    lambda verdict: verdict.urgency == ROUTINE,
    lambda verdict: verdict.urgency != EMERGENCY,
)


def promises(level: int) -> list[Promise]:
    return [*_AT_EVERY_LEVEL, *[_AT_LEVEL_0] * (level == 0)]


def has_priority(priority: int) -> Callable[[Verdict], bool]:
    """A test for a verdict that has this priority and is not an emergency."""
    return lambda verdict: verdict.urgency != EMERGENCY and verdict.priority == priority


def response_promise(least: int) -> Promise:
    return Promise(
        RESPONSE,
        f"an emergency does not get priority {least}, which another call gets, or a higher one",
        lambda verdict: (
            verdict.urgency == EMERGENCY and (verdict.priority is None or verdict.priority < least)
        ),
        NEVER,
    )
