"""Draws the conversation's machine into docs/architecture.md.

python scripts/draw_machine.py
"""

import re
from collections import defaultdict
from pathlib import Path

from ivr.call.machine import MACHINE

PAGE = Path(__file__).parent.parent / "docs" / "architecture.md"
DIAGRAM = re.compile(r"```mermaid\nstateDiagram-v2\n.*?```", re.DOTALL)


def diagram() -> str:
    """Each move from one phase to another. Moves that are the same from many phases are drawn once."""
    sources: dict[tuple[str, str], list[str]] = defaultdict(list)
    for event in MACHINE.events.values():
        for move in (move for moves in event.transitions.values() for move in moves):
            if move.dest not in (None, move.source):
                guards = "".join(f" [{condition.func.__name__}]" for condition in move.conditions)
                sources[move.dest, event.name + guards].append(move.source)
    arrows: dict[tuple[str, str], list[str]] = defaultdict(list)
    for (phase, label), each in sources.items():
        for source in each if len(each) < 5 else ["any"]:
            arrows[source, phase].append(label)
    lines = [f"{source} --> {phase}: {', '.join(labels)}" for (source, phase), labels in arrows.items()]
    lines = ['state "any earlier phase" as any', f"[*] --> {MACHINE.initial}", *lines]
    return "\n    ".join(["```mermaid\nstateDiagram-v2", *lines]) + "\n```"


if __name__ == "__main__":
    PAGE.write_text(DIAGRAM.sub(lambda _: diagram(), PAGE.read_text("utf-8")), "utf-8")
