"""Giving a call its outcome, and keeping that true as more is learnt."""

from dataclasses import replace

from ivr.call.learning import is_emergency
from ivr.call.model import FLAGS, PUBLIC, Case
from ivr.call.turn import Turn
from ivr.triage.catalogue import shipped_facts
from ivr.triage.outcome import (
    CLINICIAN,
    DISPATCHER,
    EMERGENCY,
    POSITIVE,
    ROUTES,
    URGENCIES,
    Outcome,
    more_urgent,
)


def settle(turn: Turn, outcome: Outcome) -> Outcome:
    call = turn.call
    known = call.outcome
    if not known or (known.route, known.urgency, known.code) != (
        outcome.route,
        outcome.urgency,
        outcome.code,
    ):
        parts = (outcome.route, outcome.urgency, outcome.disposition, outcome.code)
        turn.note("decided", ", ".join(filter(None, parts)).replace("_", " ").capitalize())
    call.outcome = outcome
    expect(turn, outcome.route, outcome.urgency)
    return outcome


def expect(turn: Turn, route: str, urgency: str) -> None:
    """Open the case as soon as it is known to need staff, so dispatch need not wait for the questions."""
    if route in (DISPATCHER, CLINICIAN) or turn.call.case:
        open_case(turn, route, urgency)


def open_case(turn: Turn, route: str, urgency: str) -> Case:
    case = turn.call.case = turn.call.case or Case(turn.now, route, urgency)
    case.route, case.urgency = route, urgency
    return case


def decide(turn: Turn) -> Outcome:
    call = turn.call
    outcome = turn.profile.rules.decide(call.facts, call.level)
    if call.emergency_words and outcome.urgency == EMERGENCY:
        outcome = replace(outcome, reasons=(f'The caller said "{call.emergency_words}"', *outcome.reasons))
    call.assessed = True
    return settle(turn, outcome)


def leave_unassessed(turn: Turn, flag: str) -> Outcome:
    """The outcome of a call that goes to a dispatcher before the rules have decided."""
    turn.call.assessed = False
    return settle(turn, Outcome(screen=screen_so_far(turn), reasons=(f"Not fully assessed: {FLAGS[flag]}",)))


def reassess(turn: Turn) -> None:
    """After the decision, new facts may complete the screen and raise the urgency, but never lower it."""
    call = turn.call
    known = call.outcome or Outcome()
    if is_emergency(turn):
        decide(turn)
    elif call.assessed and call.line == PUBLIC:
        outcome = turn.profile.rules.decide(call.facts, call.level)
        if ROUTES.index(outcome.route) >= ROUTES.index(known.route):
            settle(turn, replace(outcome, urgency=more_urgent(outcome.urgency, known.urgency)))
        elif known.screen != POSITIVE:
            settle(turn, replace(known, screen=outcome.screen))
    elif call.line == PUBLIC:
        settle(turn, replace(known, screen=screen_so_far(turn)))


def move_up(turn: Turn) -> None:
    known = turn.call.outcome or Outcome()
    urgency = URGENCIES[min(URGENCIES.index(known.urgency) + 1, len(URGENCIES) - 1)]
    route = DISPATCHER if urgency == EMERGENCY else known.route
    reasons = tuple(dict.fromkeys((*known.reasons, "The caller reported getting worse while waiting")))
    turn.flag("worse")
    settle(turn, replace(known, route=route, urgency=urgency, reasons=reasons))


def screen_so_far(turn: Turn) -> str:
    return turn.profile.rules.screen.result(shipped_facts().with_implied(turn.call.facts))
