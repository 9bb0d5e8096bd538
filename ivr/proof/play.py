"""Single calls, played through the code that the phone uses."""

from collections.abc import Iterator, Sequence
from random import Random
from typing import NamedTuple

from ivr.proof.calls import Breach, as_cautious, not_asked_last
from ivr.proof.patients import liked
from ivr.proof.promises import ENDS, UNSURE_IS_CAUTIOUS
from ivr.triage.facts import NO, UNSURE, YES, Facts, Value
from ivr.triage.outcome import EMERGENCY, Verdict
from ivr.triage.rules import Progress, Rules

SAMPLED_TURNS = 100


class Played(NamedTuple):
    facts: Facts
    asked: tuple[str, ...]
    end: Progress
    """It still has a question only in an emergency, or if that was about to be asked again."""


def plain_answer(rules: Rules, fact: str) -> Value:
    values = rules.variables.values_of(fact)
    return values[liked(fact, values)[0]]


def play(rules: Rules, level: int, patient: Facts, volunteered: Facts) -> Played:
    facts, asked = dict(volunteered), []
    while (now := rules.progress(facts, level)).question and now.urgency != EMERGENCY:
        if now.question in facts:
            break
        facts[now.question] = patient.get(now.question, plain_answer(rules, now.question))
        asked.append(now.question)
    return Played(facts, tuple(asked), now)


def sample_calls(rules: Rules, level: int) -> Iterator[Breach]:
    """A spot check of the engine, for a profile that has too many different calls to walk them all."""
    chance, turns = Random(level), 0
    while turns < SAMPLED_TURNS:
        facts, asked, end = play(rules, level, random_patient(rules, chance), {})
        turns += len(asked) + 1
        outcome = rules.decide(facts, level)
        if end.question and end.urgency != EMERGENCY:
            yield Breach(ENDS, f"{end.question} is asked again", facts, asked)
        elif (outcome.route, outcome.urgency) != (end.route, end.urgency) and end.urgency != EMERGENCY:
            yield Breach(ENDS, "the questions stop while the outcome is still open", facts, asked)
        else:
            verdict = Verdict(outcome.route, outcome.urgency, outcome.disposition)
            yield from not_asked_last(verdict, facts, asked)
        for fact in chance.sample(asked, min(len(asked), 8)):
            in_doubt = rules.decide(doubted := {**facts, fact: UNSURE}, level)
            for answer in dict.fromkeys((facts[fact], chance.choice(rules.variables.values_of(fact)))):
                if not as_cautious(in_doubt, rules.decide({**facts, fact: answer}, level)):
                    detail = f"{fact} unsure can get less than {fact} {answer}"
                    yield Breach(UNSURE_IS_CAUTIOUS, detail, doubted, asked)


def random_patient(rules: Rules, chance: Random) -> dict[str, Value]:
    return {fact: _answer(rules, fact, chance) for fact in (*rules.variables.facts, *rules.screen.facts)}


def _answer(rules: Rules, fact: str, chance: Random) -> Value:
    """Mostly those of a mild illness, since any other call is soon over."""
    values: Sequence[Value] = rules.variables.values_of(fact)
    if fact in rules.screen.facts:
        return chance.choice((YES, NO, NO))
    if chance.random() < (0.2 if fact in rules.facts.own else 0.04):
        return chance.choice((*values, UNSURE))
    return plain_answer(rules, fact)
