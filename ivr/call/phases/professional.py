"""The lines for other agencies and for hospitals, which ask no clinical questions."""

from ivr.call.model import AGENCY, Call
from ivr.call.outcome import open_case, reassess
from ivr.call.questions import DISCHARGE
from ivr.call.turn import Turn


def next_question(call: Call) -> str | None:
    wanted = ["agency_screen" if call.line == AGENCY else "hospital_request"]
    if call.details.get("hospital_request") == "discharge":
        wanted += [*DISCHARGE, *(() if call.number else ["callback_number"])]
    return next((each for each in wanted if each not in call.details and each not in call.passed), None)


def is_discharge(turn: Turn) -> bool:
    return turn.call.details.get("hospital_request") == "discharge"


def log_discharge(turn: Turn) -> None:
    turn.call.assessed = True
    outcome = reassess(turn)
    due = turn.now + 60 * turn.profile.file.discharge.vehicle_minutes
    open_case(turn, outcome.route, outcome.urgency).vehicle_due = due
    turn.say("discharge_logged")
