"""Which question comes next, whether it is part of a list, and how many are left."""

from collections.abc import Sequence

from ivr.call.turn import Turn
from ivr.dialog.wording import MAX_LIST_WORDS
from ivr.triage.conditions import has_no_patient
from ivr.triage.facts import NO, YES, Facts
from ivr.triage.lists import list_for, next_fact
from ivr.triage.outcome import is_raised
from ivr.triage.variables import LAST_QUESTION, OPENING

Asking = tuple[str, list[str]]
"""A question's id, and for a list its facts."""

# Each is said once, when a caller with nothing more to tell has this many questions left, the next included.
CUES = {"few_left": (4, 5), "nearly_done": (2,)}
# Until this many have been answered, the call is not yet long.
ANSWERS_BEFORE_A_CUE = 6


def next_question(turn: Turn) -> Asking | None:
    call, question = turn.call, next_in_order(turn)[0]
    # After a bare yes to a list, its items come next.
    unexplained = next(filter(None, call.unexplained), [])
    if unexplained and question not in unexplained:
        question = next(iter(turn.profile.rules.open_facts(call.facts, turn.level, unexplained)), question)
    if question in (None, LAST_QUESTION):
        facts = {LAST_QUESTION: NO, **call.facts}
        if unexplained and _another_problem_matters(turn, facts):
            return unexplained[0], []
        question = turn.profile.further_question(facts, turn.level) or question
    if not question:
        return None
    asking = _as_list(turn, question, call.facts, call.early) or (question, [])
    # A call with no new patient has not been asked who it is about, which a prompt may need to know.
    needs_who = "caller" not in call.facts and question not in OPENING and _says_who(turn, *asking)
    return ("caller", []) if needs_who else asking


def next_in_order(turn: Turn) -> tuple[str | None, list[str]]:
    """The fact that the rules want, and those that lists have taught ahead of their turn."""
    if not turn.call.early:
        return turn.progress().question, []
    return next_fact(turn.profile.rules, turn.call.facts, turn.call.early, turn.level)


def _says_who(turn: Turn, question: str, items: list[str]) -> bool:
    wording = turn.wording
    prompts = turn.list_prompts(question, items) if items else [question]
    return any(
        wording.text(each) != wording.text(each, "other") for each in prompts if each in wording.templates
    )


def _another_problem_matters(turn: Turn, facts: Facts) -> bool:
    """A no to every item of a list that got a yes would mean that there is one."""
    as_it_is, with_problem = (
        turn.profile.rules.decide(each, turn.level) for each in (facts, {**facts, LAST_QUESTION: YES})
    )
    return is_raised(as_it_is, with_problem)


def _likely(turn: Turn, facts: Facts) -> list[str]:
    """A caller who says that they are ill probably has a fever or a cough."""
    complaint = "sick" if facts.get("complaint") == "question" else facts.get("complaint", "")
    return [
        fact for fact in turn.profile.rules.screen.facts if turn.profile.facts[fact].complaint == complaint
    ]


def _as_list(turn: Turn, question: str, facts: Facts, early: Sequence[str] = ()) -> Asking | None:
    profile = turn.profile
    if not (holding := {name: items for name, items in profile.lists.items() if question in items}):
        return None
    singly = {item for name in turn.call.asked_singly for item in profile.lists.get(name, ())}
    # A yes to a list costs a question, and a call with no new patient is not screened.
    singly.update(profile.rules.screen.facts if has_no_patient(facts) else _likely(turn, facts))
    lists = {name: [item for item in items if item not in singly] for name, items in holding.items()}
    if not (found := list_for(question, lists, profile.rules, facts, turn.level, early)):
        return None
    name, items = found
    while len(items) > 1:
        prompts = turn.list_prompts(name, items)
        if set(prompts) <= turn.wording.templates.keys() and turn.wording.length(*prompts) <= MAX_LIST_WORDS:
            return name, items
        items.remove(next(item for item in reversed(items) if item != question))
    return None


def cue(turn: Turn, asking: Asking) -> list[str]:
    """Now and then, how little is left. A profile without lists, as in format 1, gives no cues."""
    call = turn.call
    unsaid = {name: CUES[name] for name in [*CUES][call.cues :]}
    if not unsaid or len(call.history) < ANSWERS_BEFORE_A_CUE or not turn.profile.lists:
        return []
    left = _questions_left(turn, asking, max(map(max, unsaid.values())) + 1)
    if not (name := next((name for name, counts in unsaid.items() if left in counts), None)):
        return []
    call.cues = [*CUES].index(name) + 1
    return [name]


def _questions_left(turn: Turn, asking: Asking, most: int) -> int:
    facts, rules, likely = dict(turn.call.facts), turn.profile.rules, _likely(turn, turn.call.facts)
    for count in range(1, most):
        denied = asking[1] or [asking[0]]
        if not all(map(rules.facts.is_yes_no, denied)):
            break
        facts |= {fact: YES if fact in likely else NO for fact in denied}
        if not (question := rules.progress(facts, turn.level).question):
            return count
        asking = _as_list(turn, question, facts) or (question, [])
    return most
