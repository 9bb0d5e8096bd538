"""`ivr` with a bug planted in it, to show that the fault run can fail.

python -m rig.planted BUG serve
"""

import sys

from ivr.call import callbacks
from ivr.call.turn import Turn
from ivr.cli import main
from ivr.queueing import SharedLine
from ivr.service import Change
from ivr.telephony import patient
from ivr.telephony.webhook import Webhook


def _no_callbacks() -> None:
    callbacks.book_for_lost_caller = lambda turn, reason: None


def _unseen_bridges() -> None:
    Webhook.bridged = False


def _dropped_turns() -> None:
    Change.record = lambda change: [] if change.version == 4 else Turn.record(change)


def _busy_is_absent() -> None:
    SharedLine.last_answer = lambda line: 0
    SharedLine.unheard_from = lambda line, call: []


def _forgotten_places() -> None:
    callbacks._line_up = lambda turn, place, pause: None


def _trusted_voicemail() -> None:
    patient._is_a_person = lambda webhook: True


BUGS = {
    "no-callbacks": _no_callbacks,
    "unseen-bridges": _unseen_bridges,
    "dropped-turns": _dropped_turns,
    "busy-is-absent": _busy_is_absent,
    "forgotten-places": _forgotten_places,
    "trusted-voicemail": _trusted_voicemail,
}

if __name__ == "__main__":
    BUGS[sys.argv[1]]()
    main(sys.argv[2:])
