"""Release 1 made up to four offers after the advice, and the line now makes one. This maps a file's turns."""

from ivr.call.questions import ADVICE_LINE_KEY, ADVICE_OFFERS
from ivr.dialog import Profile
from ivr.language import understand
from ivr.simulator.conversation import Setup, WrittenTurn
from ivr.simulator.moves import Move
from ivr.triage.facts import ANSWERS, NO, YES

TELEHEALTH, REPEAT, TEXT, ADVICE_LINE = "offer_telehealth", "offer_repeat", "offer_text", "offer_advice_line"
REPEAT_KEY = Move("press", "*")
_KEYS = dict(zip("123", ANSWERS, strict=True))


def plain_answer(turn: WrittenTurn, profile: Profile) -> str | None:
    """Yes, no or unsure, if the turn says that and nothing more, in any of the profile's languages."""
    question, move, _ = turn
    if not (question in ADVICE_OFFERS or profile.facts.is_yes_no(question)):
        return None
    if move.kind != "say":
        return _KEYS.get(move.text) if move.kind == "press" else None
    meanings = [understand(phrases, question, move.text) for phrases in profile.phrases.values()]
    if any(each.emergency or each.intent or each.facts.keys() - {question} for each in meanings):
        return None
    return next((str(each.answer) for each in meanings if each.answer in ANSWERS), None)


def gave_way(offer: str, made: str | None, setup: Setup) -> bool:
    """Whether the offer is missing only because another was made. None is made while telehealth is closed."""
    if offer == TEXT:
        return setup.queue and not setup.hidden and made in (TELEHEALTH, None)
    return offer != made and (offer == REPEAT or (offer, made) == (ADVICE_LINE, TEXT))


def in_its_place(turn: WrittenTurn, profile: Profile) -> Move | None:
    """What means the same at the offer that is made. None if there is nothing to ask for."""
    answer = plain_answer(turn, profile)
    if answer == YES:
        # No key asks for a text, and a file has no way to check one.
        return {REPEAT: REPEAT_KEY, ADVICE_LINE: Move("press", ADVICE_LINE_KEY)}.get(turn.question)
    return None if answer == NO else turn.move


def ends_the_call(turn: WrittenTurn, profile: Profile) -> bool:
    """Release 1 went on to its next offer after such an answer."""
    answer = plain_answer(turn, profile)
    return answer == NO or (answer == YES and turn.question == TEXT)
