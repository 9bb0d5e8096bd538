"""That a patient gets the same route and urgency with lists as without.

This follows from the way in which ivr/triage/lists.py asks them, whatever the profile. Here it is tried on
the profile in hand, with the patients who are likeliest to show a difference.
"""

from collections.abc import Iterator, Sequence
from itertools import chain
from random import Random

from ivr.proof.calls import Breach, Lengths, lengths
from ivr.proof.play import play, random_patient
from ivr.proof.promises import LISTS
from ivr.proof.walk import Moment, Walk
from ivr.triage.by_diagram import ByDiagram
from ivr.triage.facts import NO, UNSURE, YES, Facts, Value
from ivr.triage.lists import Lists, list_for, next_fact
from ivr.triage.outcome import EMERGENCY, caution_of
from ivr.triage.rules import Rules

# The solver takes far longer over a turn than a diagram does.
TURNS_BY_DIAGRAM, TURNS_BY_SOLVER = 2000, 60


def list_lengths(walk: Walk, lists: Lists) -> Lengths:
    """Each list counts as one question, answered with a no or by naming one item."""

    def answers(moment: Moment, question: str) -> Sequence[Facts]:
        if not (found := list_for(question, lists, walk.rules, moment.facts, walk.level)):
            return walk.answers(moment, question)
        return [dict.fromkeys(found[1], NO), *({item: YES} for item in found[1])]

    start = walk.start({})
    steps = walk.steps(start, answers)
    return lengths(start.state, {step.moment.state: [each.state for each in step.after] for step in steps})


def list_breaches(rules: Rules, level: int, lists: Lists) -> Iterator[Breach]:
    chance, listed = Random(level), [*chain(*lists.values())]
    turns = TURNS_BY_DIAGRAM if isinstance(rules.engine(level), ByDiagram) else TURNS_BY_SOLVER
    while turns > 0:
        patient = random_patient(rules, chance)
        # A yes to a sorting question ends the call, so most patients must have none.
        for fact in rules.variables.bound_to_order:
            if chance.random() < (0.1 if fact in rules.variables.sorted_by else 0.3):
                patient[fact] = YES
        patient |= {fact: chance.choice((YES, YES, UNSURE)) for fact in chance.sample(listed, 2)[: turns % 3]}
        single = play(rules, level, patient, {}).facts
        facts, used = _play_with_lists(rules, level, patient, lists)
        turns -= len(single) + 1
        if caution_of(rules.decide(facts, level)) != caution_of(rules.decide(single, level)):
            detail = f"the list {' with '.join(map(repr, used))} changes a patient's route or urgency"
            yield Breach(LISTS, detail, facts, tuple(facts), lists=used, without_lists=single)
            return


def _play_with_lists(rules: Rules, level: int, patient: Facts, lists: Lists) -> tuple[Facts, tuple[str, ...]]:
    """The caller names each item that is yes, and denies a list whose items are all no."""
    facts: dict[str, Value] = {}
    early: list[str] = []
    used: dict[str, None] = {}
    while rules.progress(facts, level).urgency != EMERGENCY:
        question, early = next_fact(rules, facts, early, level)
        if question is None:
            break
        learnt = [question]
        if found := list_for(question, lists, rules, facts, level, early):
            used[found[0]], items = None, found[1]
            all_no = all(patient[item] == NO for item in items)
            learnt = [item for item in items if all_no or patient[item] == YES] or learnt
            early += learnt
        facts |= {fact: patient[fact] for fact in learnt}
    return facts, tuple(used)
