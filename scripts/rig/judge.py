"""Judges a call by what happened on the telephones, and then by what the line remembers of it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

from ivr.call.model import Call
from ivr.call.questions import ADVICE_OFFERS
from ivr.call.turn import Event
from ivr.simulator.twilio import Leg
from ivr.simulator.twilio.lifecycle import APPLICATION_ERROR
from ivr.simulator.twilio.webhooks import Webhook
from ivr.triage.catalogue import shipped_facts
from ivr.triage.facts import ANSWERS
from ivr.triage.outcome import may_end_alone
from rig.people import offers_a_place
from rig.telephones import Telephones, is_to_staff

ENDINGS = ADVISED, JOINED, CALLED_BACK, CALLBACK = (
    "advised",
    "joined to a person",
    "called back and joined",
    "callback due",
)
LOSSES = LOST, CUT_OFF = "lost", "lost: cut off while staff were working"
FAILURES = (
    *LOSSES,
    TWICE := "joined twice",
    VOICEMAIL := "joined to a staff phone's voicemail",
    PATIENTS_VOICEMAIL := "whose voicemail was joined to staff",
    FALSELY_DONE := "whose callback was marked done with nobody reached",
    NOT_RUNG := "who hung up to keep their place and were never rung",
    GONE := "with a saved answer gone",
    DOUBLED := "with an answer saved twice",
    HAND_OFF := "with a hand-off missing or out of order",
)


class Evidence(NamedTuple):
    """All that is known of one call."""

    leg: Leg
    number: str
    """The caller's own, even if it was hidden."""
    call: Call | None
    events: Sequence[Event]
    hand_offs: Sequence[int] = ()


class Judge:
    def __init__(self, telephones: Telephones, give_up: float) -> None:
        """The line may end a wait only when no staff have worked for `give_up` seconds."""
        self.telephones, self.give_up = telephones, give_up

    def ending(self, evidence: Evidence) -> str:
        """Advice or a join counts only if Twilio saw it, whatever the line recorded."""
        leg, call = evidence.leg, evidence.call
        if leg.state != "ended":
            return LOST
        if staff := self._staff_reached(leg):
            return JOINED if {leg, *staff} & self.telephones.hung_up else CUT_OFF
        if self._was_cut_off(leg, call):
            return CUT_OFF
        if self._was_called_back(evidence):
            return CALLED_BACK
        if call and call.callback_due:
            return CALLBACK
        # Telehealth is not enough by itself: it needs a callback.
        outcome = call and call.outcome
        may_stay_home = outcome and may_end_alone(outcome) and outcome.route == "self_care"
        return ADVISED if may_stay_home and any(_gives_advice(each, call) for each in leg.webhooks) else LOST

    def failures(self, evidence: Evidence) -> Iterator[str]:
        leg, call, telephones = evidence.leg, evidence.call, self.telephones
        if (ending := self.ending(evidence)) in LOSSES:
            yield ending
        if len(leg.joined) > 1 or any(len(partner.joined) > 1 for partner in leg.joined):
            yield TWICE
        rung_back = telephones.to_patient[evidence.number]
        staff = [partner for each in (leg, *rung_back) for partner in each.joined if is_to_staff(partner)]
        if any(map(telephones.is_voicemail, staff)):
            yield VOICEMAIL
        if any(each.joined and telephones.is_voicemail(each) for each in rung_back):
            yield PATIENTS_VOICEMAIL
        reached = self._staff_reached(leg) or self._was_called_back(evidence)
        if call and call.callback and not call.callback_due and not reached:
            yield FALSELY_DONE
        if self.is_owed_a_ring(leg, evidence.number):
            yield NOT_RUNG
        yield from _faults_in_the_record(evidence)

    def is_owed_a_ring(self, leg: Leg, number: str) -> bool:
        """Whether a caller who was told that they could hang up did so, and has not been rung since."""
        left = leg in self.telephones.hung_up_waiting and offers_a_place(leg.heard)
        return left and not self.telephones.to_patient[number]

    def _staff_reached(self, leg: Leg) -> list[Leg]:
        return [each for each in leg.joined if is_to_staff(each) and not self.telephones.is_voicemail(each)]

    def _was_called_back(self, evidence: Evidence) -> bool:
        rung = self.telephones.to_patient[evidence.number]
        return any(self._staff_reached(each) and not self.telephones.is_voicemail(each) for each in rung)

    def _was_cut_off(self, leg: Leg, call: Call | None) -> bool:
        """A callback does not make up for it, and neither do staff who were idle because nobody rang them."""
        if leg in self.telephones.hung_up or _ended_with_advice(leg, call):
            return False
        end = self.telephones.when(leg, "end")
        lately = (end - self.give_up, end)
        return self.telephones.staff_worked(*lately) or not self.telephones.staff_were_rung(*lately)


def _gives_advice(webhook: Webhook, call: Call | None) -> bool:
    """The advice is spoken ahead of the offer. A wrong number, with nobody ill, gets only a goodbye."""
    if any(f"ask={offer}" in webhook.text for offer in ADVICE_OFFERS):
        return True
    misdialled = call and (call.facts.get("wrong_number"), call.facts.get("anyone_ill")) == ("yes", "no")
    return bool(misdialled) and "ask=anyone_ill" in webhook.url and "<Hangup" in webhook.text


def _ended_with_advice(leg: Leg, call: Call | None) -> bool:
    """Whether the caller was advised, and nothing since has sent them to a person."""
    for webhook in reversed(leg.webhooks):
        if _gives_advice(webhook, call):
            return APPLICATION_ERROR not in leg.heard and not (call and call.wanted_a_person)
        if "<Enqueue" in webhook.text or "/voice/fallback" in webhook.text:
            break
    return False


def _faults_in_the_record(evidence: Evidence) -> Iterator[str]:
    leg, _, call, events, hand_offs = evidence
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
