"""A profile's questions, lists and languages, in a medical director's words."""

from typing import NamedTuple

from ivr.dialog import Profile
from ivr.dialog.languages import name_of
from ivr.review.describing import age_ranges, listed, spaced, spans
from ivr.triage.facts import NO, NUMBER, Facts
from ivr.triage.variables import OPENING

TRAITS = {
    "reassuring": "yes is the good news",
    "mild": "a denial in passing is believed",
    "lifelong": "it counts however long ago it began",
    "compound": "denying one part is not a no",
}


class OwnQuestion(NamedTuple):
    name: str
    label: str
    answer: str
    traits: list[str]
    wording: dict[str, str]
    """The question, by the name of each language that has it. Trigger words are by the same names."""
    trigger_words: dict[str, str]

    def __str__(self) -> str:
        parts = [f"{self.label} ({'; '.join([self.answer, *self.traits])})"]
        parts += [f'{language}: "{text}"' for language, text in self.wording.items()]
        parts += [f"{language} trigger words: {words}" for language, words in self.trigger_words.items()]
        return ". ".join(parts)


class ListInWords(NamedTuple):
    name: str
    labels: list[str]
    wording: dict[str, str]
    by_age: dict[str, dict[str, str]]
    """For the ages that hear something else, the same as `wording`."""


class WhoIsAsked(NamedTuple):
    complaints: list[str]
    questions: dict[str, list[str]]
    """For each fact, the ages at which it can be asked with each complaint. Empty means never."""


class LanguageInWords(NamedTuple):
    code: str
    name: str
    voice: str
    understood: str
    missing: list[str]
    """The prompts that it has no words for."""


def own_question(profile: Profile, name: str) -> OwnQuestion:
    fact = profile.facts[name]
    if fact.kind == NUMBER:
        answer = f"a whole number{f' of {fact.unit}' * bool(fact.unit)} from {fact.lowest} to {fact.highest}"
    else:
        keys = (f"{spaced(choice)} (key {key})" for key, choice in enumerate(fact.choices, 1))
        answer = listed(keys, "or") if fact.choices else "yes or no"
    traits = [words for trait, words in TRAITS.items() if getattr(fact, trait)]
    if not fact.asked:
        traits.append("never asked, and counts only if stated")
    if fact.complaint:
        traits.append(f"naming it gives the complaint {spaced(fact.complaint)}")
    wording = {
        each.name: each.text(name, "self", False)
        for each in profile.wording.values()
        if name in each.templates
    }
    return OwnQuestion(name, fact.label, answer, traits, wording, trigger_words(profile, name))


def trigger_words(profile: Profile, name: str) -> dict[str, str]:
    found = {}
    for language, triggers in profile.file.phrases.items():
        if isinstance(words := triggers.get(name, []), dict):
            text = "; ".join(f"{', '.join(texts)} (for {spaced(choice)})" for choice, texts in words.items())
        else:
            text = ", ".join(words)
        if text:
            found[name_of(language, profile.wording)] = text
    return found


def list_in_words(profile: Profile, name: str) -> ListInWords:
    items = profile.lists[name]

    def said(*endings: str) -> dict[str, str]:
        found = {}
        for each in profile.wording.values():
            prompts = [each.for_age(prompt, endings) for prompt in each.list_prompts(name, items, whole=True)]
            if all(prompt in each.templates for prompt in prompts):
                found[each.name] = " ".join(each.text(prompt, "self", False) for prompt in prompts)
        return found

    groups = profile.facts.file.age_wordings.items()
    by_age = {age_ranges(ages): said(ending) for ending, ages in groups if said(ending) != said()}
    return ListInWords(name, [profile.facts.label(item) for item in items], said(), by_age)


def who_is_asked(profile: Profile, level: int) -> WhoIsAsked:
    """Of the shipped facts that come after the opening."""
    rules, facts = profile.rules, profile.facts
    names = [name for name in profile.questions() if name not in (*OPENING, *facts.own)]
    complaints = [each for each in facts["complaint"].choices if each != "question"]
    questions: dict[str, list[str]] = {name: [] for name in names}
    for complaint in complaints:
        ages = rules.variables.ages
        known: dict[int, Facts] = {
            age: {"life_threat": NO, "complaint": complaint, "age": age} for age in ages
        }
        still_open = {age: rules.open_facts(known[age], level, names) for age in ages}
        for name in names:
            runs = spans(facts["age"], ages, [age for age in ages if name in still_open[age]])
            questions[name].append(age_ranges(runs).replace("age ", "") if runs else "")
    return WhoIsAsked(complaints, {name: at for name, at in questions.items() if any(at)})


def language_in_words(profile: Profile, code: str) -> LanguageInWords:
    wording, lexicon = profile.wording[code], profile.phrases[code].own
    if not lexicon.lacks:
        understood = "Keypad and speech"
    elif f"phrases.{code}" in profile.digests or code in profile.file.phrases:
        understood = "Keypad, and speech in part: an emergency that is only spoken may be missed"
    else:
        understood = "Keypad only: an emergency that is only spoken in it is not heard"
    missing = [
        each for each in profile.wording[profile.first_language].templates if each not in wording.templates
    ]
    return LanguageInWords(code, wording.name, f"{wording.voice} ({wording.locale})", understood, missing)
