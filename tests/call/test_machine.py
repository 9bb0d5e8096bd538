"""The table of moves is whole, and the manual's diagram is drawn from it."""

from draw_machine import DIAGRAM, PAGE, diagram

from ivr.call.machine import MACHINE, MOVES, PHASES


def phases(move):
    return [move.phases] if isinstance(move.phases, str) else move.phases


def test_the_diagram_in_the_manual_is_current():
    assert DIAGRAM.findall(PAGE.read_text("utf-8")) == [diagram()], "run python scripts/draw_machine.py"


def test_an_event_that_a_move_fires_always_has_a_move_of_its_own():
    """Otherwise a caller could be left with no reply."""
    unguarded = {(move.event, phase) for move in MOVES for phase in phases(move) if not move.when}
    fired = {(move.then, move.to or phase) for move in MOVES for phase in phases(move) if move.then}
    assert fired <= unguarded


def test_no_move_is_hidden_behind_an_unguarded_one():
    for event in MACHINE.events.values():
        for moves in event.transitions.values():
            assert all(move.conditions for move in moves[:-1]), event.name


def test_every_phase_can_be_reached():
    assert {MACHINE.initial, *(move.to for move in MOVES if move.to)} == set(PHASES)
