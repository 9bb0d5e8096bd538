"""What staff hear between pressing 1 and being joined."""

import re

from ivr.call.model import FLAGS, PUBLIC, Call
from ivr.dialog import Profile
from ivr.language import understand
from ivr.triage.catalogue import age_in_words
from ivr.triage.outcome import EMERGENCY, UNKNOWN

# At two and a half words a second: 15 seconds, and 5 for an emergency.
WORDS, EMERGENCY_WORDS = 36, 12
ADDRESS_WORDS, COMPLAINT_WORDS = 12, 10


def reason_parts(call: Call, profile: Profile) -> list[str]:
    """Why the call needs a person, the weightiest part first."""
    outcome = call.outcome
    flags = [FLAGS[flag] for flag in call.flags]
    if call.advised and call.transfer and outcome and outcome.disposition == "home_care":
        flags.append("was advised home care")
    findings = [*(outcome.findings if outcome else ())]
    findings += [profile.facts.finding(fact, call.facts[fact]) for fact in profile.facts.symptoms(call.facts)]
    findings += [
        f"said yes to {' or '.join(map(profile.facts.label, items))}" for items in call.unexplained if items
    ]
    nature = (
        [profile.file.natures[kind]]
        if (kind := str(call.facts.get("complaint"))) in profile.file.natures
        else []
    )
    if call.urgency != EMERGENCY:
        # "Other problem" alone tells staff nothing.
        said = call.quotes.get("complaint", "").split()[:COMPLAINT_WORDS] if kind == "other" else []
        quote = [f'caller said "{" ".join(said)}"'] if len(said) > 1 else []
        parts = [*flags, *nature, *quote, *findings]
    elif not (words := call.emergency_words):
        parts = [*(flags if "worse" in call.flags else ()), *findings, *nature, *flags]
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
    return list({part.lower(): part for part in parts}.values()) or ["not yet assessed"]


def reason(call: Call, profile: Profile) -> str:
    return _sentence("; ".join(reason_parts(call, profile)[:4])).rstrip(".")


def briefing(call: Call, profile: Profile) -> str:
    emergency = call.urgency == EMERGENCY
    first, *more = reason_parts(call, profile)
    screen = (call.outcome.screen if call.outcome else None) or UNKNOWN
    address = _shortened(call.details.get("location", ""))
    language = profile.wording.get(call.language)
    known = [
        FLAGS["interpreter"] if "interpreter" in call.flags and first != FLAGS["interpreter"] else "",
        f"Speaks {language.name if language else call.language}"
        if call.language != profile.first_language
        else "",
        age_in_words(call.facts.get("age")) if "age" in call.facts or not emergency else "",
        f"At {address}" if address else "" if emergency else "No address",
        "Screen unknown"
        if emergency and screen == UNKNOWN
        else profile.file.screen.words.get(screen, screen),
    ]
    if call.line != PUBLIC:
        known[2:4] = []
    more = [part for part in more if part != FLAGS["interpreter"]]
    quote = [part for part in more[:1] if part.startswith("caller said")]
    # The reason is always given; the rest as time allows, the most needed first.
    left = (EMERGENCY_WORDS if emergency else WORDS) - _length(first)
    kept = set()
    for part in filter(None, [*known[:2], *quote, *known[2:], *more]):
        if part not in kept and _length(part) <= left:
            kept.add(part)
            left -= _length(part)
    reasons = ", ".join([first, *(part for part in more if part in kept)])
    return " ".join(map(_sentence, [reasons, *(part for part in known if part in kept)]))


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
