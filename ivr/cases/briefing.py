"""What staff hear between pressing 1 and being joined."""

import re

from ivr.call.model import PUBLIC, Call
from ivr.call.purposes import AMBULANCE, awaits_an_ambulance
from ivr.cases import remarks
from ivr.dialog import Profile
from ivr.language import understand
from ivr.triage.catalogue import age_in_words
from ivr.triage.conditions import has_no_patient
from ivr.triage.outcome import EMERGENCY, POSITIVE, UNKNOWN

# At two and a half words a second: 15 seconds, and 5 for an emergency.
WORDS, EMERGENCY_WORDS = 36, 12
ADDRESS_WORDS, COMPLAINT_WORDS = 12, 10
# The caller's own words are heard on top of WORDS. Much more would outlast the phone's claim on the caller.
OWN_WORDS = 30
# Whoever answers must know these before they speak.
_HOW_TO_TALK = ("interpreter", "relay")


def reason_parts(call: Call, profile: Profile, own_words: list[str]) -> list[str]:
    """Why the call needs a person, the weightiest part first."""
    outcome, kind = call.outcome, call.facts.get("complaint")
    flags = [remarks.flag_in_words(call, flag) for flag in call.flags if flag != "doubtful_address"]
    if call.advised and call.transfer and outcome and outcome.disposition == "home_care":
        flags.append("was advised home care")
    findings = remarks.findings(call, profile)
    nature = [*filter(None, [remarks.nature(call, profile)]), *remarks.already_called(call)]
    if call.urgency != EMERGENCY:
        # "Other problem" alone tells staff nothing.
        said = call.quotes.get("complaint", "") if kind == "other" else ""
        is_news = " " in said and said != call.own_question
        quote = [f'caller said "{" ".join(said.split()[:COMPLAINT_WORDS])}"'] if is_news else []
        parts = [*flags, *nature, *quote, *findings[:1], *own_words, *findings]
    elif not (words := call.emergency_words):
        parts = [*(flags if "worse" in call.flags else ()), *findings, *nature, *flags]
    elif call.keyed_for_help:
        parts = [f"caller keyed {words}", *nature, *flags, *findings]
    elif understand(profile.phrases[profile.first_language], "complaint", words).emergency:
        # Words in another language mean little to a dispatcher without the kind of emergency.
        kind_heard = (
            [str(call.emergency).replace("_", " ")] if call.language != profile.first_language else []
        )
        parts = [*kind_heard, f'caller said "{words}"', *flags, *findings]
    else:
        # Words such as "yes, he is" mean nothing without the question, and a lone "yes" adds nothing.
        quote = [f'caller said "{words}"'] if " " in words else []
        parts = [*findings[:1], *quote, *flags, *findings]
    if call.urgency == EMERGENCY and call.facts.get("purpose") == AMBULANCE:
        parts.insert(1, remarks.ALREADY_CALLED)
    return list({part.lower(): part for part in parts}.values()) or ["not yet assessed"]


def _quoted(call: Call, profile: Profile, most: int, cut: str) -> list[str]:
    quotes = ((lead, said.split()) for lead, said in remarks.own_words(call, profile).items())
    return [f'{lead} "{" ".join(words[:most])}"{cut if words[most:] else ""}' for lead, words in quotes]


def reason(call: Call, profile: Profile) -> str:
    parts = reason_parts(call, profile, _quoted(call, profile, COMPLAINT_WORDS, "…"))
    return _sentence("; ".join(parts[:4])).rstrip(".")


def briefing(call: Call, profile: Profile) -> str:
    emergency = call.urgency == EMERGENCY
    own_words = _quoted(call, profile, OWN_WORDS // (len(remarks.own_words(call, profile)) or 1), " and more")
    first, *more = reason_parts(call, profile, own_words)
    how = [remarks.flag_in_words(call, flag) for flag in _HOW_TO_TALK if flag in call.flags]
    more = [part for part in more if part not in how]
    if call.language != profile.first_language:
        language = profile.wording.get(call.language)
        how.append(f"Speaks {language.name if language else call.language}")
    how = [part for part in how if part != first]
    known = _known(call, profile)
    pressing = [part for part in more[:2] if part.lower().startswith(("caller said", remarks.ALREADY_CALLED))]
    # The reason is always given; the rest as time allows, the most needed first.
    left = (EMERGENCY_WORDS if emergency else WORDS) - _length(first)
    kept = set(own_words)
    for part in filter(None, [*how, *pressing, *known, *more]):
        if part not in kept and _length(part) <= left:
            kept.add(part)
            left -= _length(part)
    # The caller's words come last, so that the listener can tell where they end.
    reasons = ", ".join([first, *(part for part in more if part in kept and part not in own_words)])
    rest = [*how, *known, *(part for part in more if part in own_words)]
    return " ".join(map(_sentence, [reasons, *(part for part in rest if part in kept)]))


def _known(call: Call, profile: Profile) -> list[str]:
    """The age, the address, any earlier case and the screen. What is missing is said only if it is wanted."""
    emergency, has_patient = call.urgency == EMERGENCY, not has_no_patient(call.facts)
    screen = (call.outcome.screen if call.outcome else None) or UNKNOWN
    screen_words = profile.file.screen.words.get(screen, screen)
    if screen != POSITIVE and not has_patient:
        screen_words = ""
    elif emergency and screen == UNKNOWN:
        screen_words = "Screen unknown"
    if call.line != PUBLIC:
        return [screen_words]
    if address := _shortened(call.details.get("location", "")):
        address = f"{'Doubtful address:' if 'doubtful_address' in call.flags else 'At'} {address}"
    elif not emergency and (has_patient or awaits_an_ambulance(call.facts)):
        address = "No address"
    age = (
        age_in_words(call.facts.get("age")) if "age" in call.facts or (has_patient and not emergency) else ""
    )
    return [age, address, "Earlier case linked" if call.earlier_case else "", screen_words]


def _shortened(address: str) -> str:
    """What comes before the house number is the first to go."""
    words = address.split()
    number = next((place for place, word in enumerate(words) if word[0].isdigit()), 0)
    start = min(number, max(len(words) - ADDRESS_WORDS, 0))
    return " ".join(words[start : start + ADDRESS_WORDS])


def _length(text: str) -> int:
    """In spoken words; a number takes about one for every two digits."""
    return len(re.findall(r"\d{1,2}|[^\W\d][^\s\d]*", text))


def _sentence(text: str) -> str:
    return text[:1].upper() + text[1:].rstrip(".") + "."
