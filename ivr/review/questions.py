"""A profile's own facts, lists and languages, in a medical director's words."""

from typing import NamedTuple

from ivr.dialog import Profile
from ivr.dialog.languages import name_of
from ivr.review.describing import listed, spaced
from ivr.triage.facts import NUMBER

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
    items, wording = profile.lists[name], {}
    for each in profile.wording.values():
        prompts = each.list_prompts(name, items, whole=True)
        if all(prompt in each.templates for prompt in prompts):
            wording[each.name] = " ".join(each.text(prompt, "self", False) for prompt in prompts)
    return ListInWords(name, [profile.facts.label(item) for item in items], wording)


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
