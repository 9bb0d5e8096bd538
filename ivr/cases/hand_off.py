"""What dispatch software is told. docs/hand-off.schema.json describes it."""

import hashlib
import json

from ivr.call.turn import Job, Turn
from ivr.cases.summary import summary, timestamp

FORMAT = 1


def hand_off(turn: Turn) -> None:
    """Send the case if it has just opened or has changed."""
    if not (case := turn.call.case):
        return
    content = summary(turn.call, turn.profile)
    digest = hashlib.sha256(json.dumps(content).encode()).hexdigest()[:16]
    if digest == case.handed_off:
        return
    case.handed_off = digest
    case.hand_offs += 1
    message = {
        "format": FORMAT,
        "id": f"{turn.call.sid}-{case.hand_offs}",
        "type": "case.opened" if case.hand_offs == 1 else "case.changed",
        "sequence": case.hand_offs,
        "at": timestamp(turn.now),
        "case": content,
    }
    turn.jobs.append(Job("hand_off", {"id": str(message["id"]), "body": json.dumps(message)}))
