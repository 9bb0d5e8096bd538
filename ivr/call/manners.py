"""Words that are no answer and no miss: a greeting, "hold on", "what is that?", or the line's own echo."""

from dataclasses import replace

from ivr.call.hearing import Input
from ivr.call.learning import remember
from ivr.call.model import ADVISING, SCREENING
from ivr.call.phases import screening
from ivr.call.questions import ON_HOLD
from ivr.call.turn import Turn, speech
from ivr.language import Meaning, without_echo
from ivr.triage.facts import UNSURE

WAIT_SECONDS, WAIT_SECONDS_AT_LIFE_THREAT = 60, 10


def own_words(turn: Turn, given: Input) -> Input:
    """What the caller added to anything that a speakerphone sent back of the line's last reply."""
    if given.words.count(" ") < 2:
        return given
    call, profile = turn.call, turn.profile
    spoken = " ".join(each.text for each in speech(call, profile))
    words = without_echo(turn.phrases, given.words, spoken)
    call.echoes = call.echoes or words != given.words
    return replace(given, words=words)


def given_the_benefit(turn: Turn, meaning: Meaning) -> Meaning:
    """A hedged no, or a yes inside a greeting, is asked about once more. The second time it is unsure."""
    call, ask = turn.call, turn.call.asking
    if ask == "life_threat" and meaning.greeting == "yes":
        was_asked, call.doubted = call.doubted, True
        return replace(meaning, answer=UNSURE, greeting=None) if was_asked else meaning
    is_for_the_rules = call.items or turn.profile.facts.is_yes_no(ask)
    can_wait = ask != "life_threat" and not meaning.emergency
    if not (meaning.hedged and is_for_the_rules and can_wait) or call.doubted:
        return replace(meaning, hedged=False) if meaning.hedged else meaning
    call.doubted = True
    facts = {
        fact: value for fact, value in meaning.facts.items() if fact not in call.items or value != UNSURE
    }
    return replace(meaning, answer=None, facts=facts)


def calls_for_a_word(turn: Turn) -> bool:
    heard, call = turn.heard, turn.call
    meaning = heard.meaning
    is_meant = heard.is_echo or meaning.hedged or meaning.greeting or meaning.intent in ("wait", "explain")
    if call.question == ON_HOLD or not (is_meant or (meaning.wants == "advice" and call.state == SCREENING)):
        return False
    # Facts that came with it may have made the question needless.
    return not heard.before or (call.state == SCREENING and screening.question_still_stands(turn))


def note_interruption(turn: Turn) -> None:
    if turn.heard.before:
        remember(turn)


def asks_to_wait(turn: Turn) -> bool:
    """On hold the wait is not lengthened, because a phone may come free meanwhile."""
    return turn.heard.meaning.intent == "wait" and not turn.call.on_hold


def wait(turn: Turn) -> None:
    call = turn.call
    call.repeats += 1
    call.patience = WAIT_SECONDS_AT_LIFE_THREAT if call.question == "life_threat" else WAIT_SECONDS
    turn.say("take_your_time")


def _explanation(turn: Turn) -> list[str]:
    """Of the words that the caller asked about, or else of the question."""
    call, meaning = turn.call, turn.heard.meaning
    subjects = (meaning.about, call.question) if meaning.intent == "explain" else ()
    written = (f"{each}_explained" for each in subjects if f"{each}_explained" in turn.wording.templates)
    return [*written][:1]


def is_lost_in_a_list(turn: Turn) -> bool:
    return bool(turn.call.items) and turn.heard.meaning.intent == "explain" and not _explanation(turn)


def split_list(turn: Turn) -> None:
    turn.call.asked_singly.append(turn.call.question)
    turn.say("one_at_a_time")


def respond(turn: Turn) -> None:
    """A few words, and then the question again."""
    call, meaning, explanation = turn.call, turn.heard.meaning, _explanation(turn)
    call.repeats += 1
    if meaning.hedged:
        turn.say("need_to_be_sure")
    elif meaning.greeting:
        turn.say("hello")
    elif meaning.wants == "advice":
        turn.say("question_noted")
    turn.say(*explanation)
    # An echo, like any sound, has cut the prompt short. So may a question about the advice.
    if turn.heard.is_echo or (call.state == ADVISING and not meaning.about):
        turn.say(*call.lead)
    # What seems an echo twice may be the caller, who then needs the keys.
    is_stuck = (turn.heard.is_echo and call.repeats > 1) or (meaning.intent == "explain" and not explanation)
    turn.pose(again=meaning.hedged or is_stuck)
