"""Judges a call by what happened on the telephones, and then by what the line remembers of it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from urllib.parse import parse_qsl, urlsplit

from ivr.call.model import Call
from ivr.call.questions import ADVICE_OFFERS
from ivr.call.turn import Event
from ivr.simulator.line import ADVICE
from ivr.simulator.twilio import Leg
from ivr.simulator.twilio.webhooks import Webhook
from ivr.triage.catalogue import shipped_facts
from ivr.triage.facts import ANSWERS
from ivr.triage.outcome import may_end_alone

ENDINGS = ADVISED, JOINED, CALLBACK = "advised", "joined to a person", "callback due"
FAILURES = LOST, TWICE, VOICEMAIL, GONE, DOUBLED, HAND_OFF = (
    "lost",
    "joined twice",
    "joined to voicemail",
    "with a saved answer gone",
    "with an answer saved twice",
    "with a hand-off missing or out of order",
)


def ending(leg: Leg, call: Call | None) -> str:
    """How a call ended. Advice or a join counts only if Twilio saw it, whatever the line recorded."""
    if leg.state != "ended":
        return LOST
    if any(partner.behaviour != "voicemail" and partner.to != ADVICE for partner in leg.joined):
        return JOINED
    if call and call.callback_due:
        return CALLBACK
    # The advice is spoken ahead of the first offer. Telehealth is not enough by itself: it needs a callback.
    heard = any(f"ask={offer}" in each.text for each in leg.webhooks for offer in ADVICE_OFFERS)
    may_stay_home = (
        call and call.outcome and may_end_alone(call.outcome) and call.outcome.route == "self_care"
    )
    return ADVISED if heard and may_stay_home else LOST


def failures(leg: Leg, call: Call | None, events: Sequence[Event], hand_offs: Sequence[int]) -> Iterator[str]:
    if ending(leg, call) == LOST:
        yield LOST
    if len(leg.joined) > 1 or any(len(partner.joined) > 1 for partner in leg.joined):
        yield TWICE
    if any(partner.behaviour == "voicemail" and partner.to != ADVICE for partner in leg.joined):
        yield VOICEMAIL
    stored = Counter((event.about, event.text) for event in events if event.kind in ("heard", "pressed"))
    saved = list(_answers(filter(_was_saved, leg.webhooks)))
    if Counter(saved) - stored or any(_is_forgotten(call, ask, keys) for ask, keys in dict(saved).items()):
        yield GONE
    if stored - Counter(_answers(leg.webhooks)):
        yield DOUBLED
    sent = call.case.hand_offs if call and call.case else 0
    # A hand-off may be repeated; its id tells dispatch software so.
    if list(dict.fromkeys(hand_offs)) != list(range(1, sent + 1)):
        yield HAND_OFF


def _answers(webhooks: Iterator[Webhook] | list[Webhook]) -> Iterator[tuple[str, str]]:
    for webhook in webhooks:
        if given := webhook.params.get("SpeechResult") or webhook.params.get("Digits"):
            yield dict(parse_qsl(urlsplit(webhook.url).query)).get("ask", ""), given


def _was_saved(webhook: Webhook) -> bool:
    """A turn is saved before its reply, so any reply but a fallback's says that it was."""
    return webhook.status == 200 and "/voice/fallback" not in webhook.text and "<Leave" not in webhook.text


def _is_forgotten(call: Call | None, ask: str, keys: str) -> bool:
    """Whether a yes by key is missing from the facts. Other answers may rightly be changed by later words."""
    return ask in shipped_facts().yes_no and keys == "1" and (not call or call.facts.get(ask) != ANSWERS[0])
