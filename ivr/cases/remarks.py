"""The parts of what staff hear and read of a call, which the briefing, console and hand-off share."""

import re

from ivr.call.model import FLAGS, Call
from ivr.call.purposes import AMBULANCE, awaits_an_ambulance
from ivr.dialog import Profile
from ivr.language import understand
from ivr.triage.conditions import has_no_patient
from ivr.triage.facts import NO, UNSURE, YES
from ivr.triage.outcome import EMERGENCY, POSITIVE
from ivr.triage.variables import LAST_QUESTION

ALREADY_CALLED = "ambulance already called"
# The facts that the nature of a call with no new patient has told already.
TOLD_BY_NATURE = ("purpose", "cancelling", "got_worse", "wrong_number")
_PURPOSES = {"information": "Asks for information", "health": "Health question", "office": "For the office"}
# "An Urdu interpreter", but "a Ukrainian" one.
_TAKES_AN = re.compile("[AEIO]|U(?!k)")


def nature(call: Call, profile: Profile) -> str | None:
    """What the call is about, if that is known."""
    facts = call.facts
    if awaits_an_ambulance(facts):
        return _about_the_ambulance(call)
    if facts.get("complaint") == "question" and facts.get("anyone_ill", NO) == NO:
        is_wrong_number = facts.get("wrong_number") == YES
        return (
            "Wrong number" if is_wrong_number else _PURPOSES.get(str(facts.get("purpose")), "Has a question")
        )
    return profile.file.natures.get(str(facts.get("complaint")))


def _about_the_ambulance(call: Call) -> str:
    cancelling, worse = call.facts.get("cancelling"), call.facts.get("got_worse")
    if call.urgency == EMERGENCY:
        return ALREADY_CALLED.capitalize()
    if cancelling == YES:
        # The rules put cancelling first, but nobody should cancel without hearing this.
        return "Wants to cancel the ambulance" + (", but the patient is worse" if worse == YES else "")
    if worse in (YES, UNSURE):
        how = "Worse" if worse == YES else "Unsure if worse"
        return f"{how} while waiting for the ambulance" + ", and may want to cancel" * (cancelling == UNSURE)
    if left_a_message(call):
        return "Left a message, asking where the ambulance is"
    return "Asks where the ambulance is" if worse == NO else "About an ambulance already called"


def left_a_message(call: Call) -> bool:
    """A caller who chose to, and had no number to be rung on, was put through instead."""
    return call.leaves_message and call.ended is not None and not call.transfer


def already_called(call: Call) -> list[str]:
    """For a patient who is screened all the same, so that a second ambulance is not sent unawares."""
    return (
        [ALREADY_CALLED] if call.facts.get("purpose") == AMBULANCE and not has_no_patient(call.facts) else []
    )


def screen_of(call: Call, profile: Profile) -> str | None:
    """None for a call with no new patient, unless a crew must hear of it."""
    screen = (
        call.outcome.screen
        if call.outcome
        else profile.rules.screen.result(profile.facts.with_implied(call.facts))
    )
    return None if has_no_patient(call.facts) and screen != POSITIVE and call.urgency != EMERGENCY else screen


def flag_in_words(call: Call, flag: str) -> str:
    if flag == "interpreter" and (language := call.language_wanted):
        return f"needs {'an' if _TAKES_AN.match(language) else 'a'} {language} interpreter"
    return FLAGS[flag]


def own_words(call: Call, profile: Profile) -> dict[str, str]:
    """What the caller said that no fact holds, whole, each under the words that lead into it."""
    facts, quotes = call.facts, call.quotes
    question = call.own_question
    if not question and has_no_patient(facts) and facts.get("purpose") == "health":
        question = max(quotes.get("complaint", ""), quotes.get("purpose", ""), key=len)
    said = {
        lead: words
        for lead, fact in (("caller said", "got_worse"), ("caller added", LAST_QUESTION))
        if facts.get(fact, NO) != NO and (words := quotes.get(fact)) and words != question
        if not _is_bare_answer(call, profile, words)
    }
    return {**said, "caller asked": question} if question else said


def _is_bare_answer(call: Call, profile: Profile, words: str) -> bool:
    """A lone "yes" tells staff nothing, and "earache" does."""
    phrases = profile.phrases[profile.offered(call.language)]
    return " " not in words and understand(phrases, "offer_repeat", words).answer is not None


def findings(call: Call, profile: Profile) -> list[str]:
    """What decided the outcome, and then whatever else was affirmed or doubted."""
    facts, finding = call.facts, profile.facts.finding
    found = [*(call.outcome.findings if call.outcome else ())]
    found += [finding(fact, facts[fact]) for fact in profile.facts.symptoms(facts)]
    # A bare yes to a list of emergencies is recorded as an unsure at each, which the caller never said.
    as_said = {
        finding(item, UNSURE): _said_yes_to(profile, items)
        for items in call.said_yes_to.values()
        if all(facts.get(item) == UNSURE and item not in call.entered for item in items)
        for item in items
    }
    told = {finding(fact, facts.get(fact)) for fact in TOLD_BY_NATURE if has_no_patient(facts)}
    if (
        facts.get(LAST_QUESTION) == YES
        and call.quotes.get(LAST_QUESTION) in own_words(call, profile).values()
    ):
        told.add(finding(LAST_QUESTION, YES))
    found = [as_said.get(each, each) for each in found if each not in told]
    return found + [_said_yes_to(profile, items) for items in call.unexplained if items]


def _said_yes_to(profile: Profile, items: list[str]) -> str:
    labels = [profile.facts.label(item) for item in items]
    return "said yes to " + (", or " if any(" or " in label for label in labels) else " or ").join(labels)
