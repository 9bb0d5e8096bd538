"""A call as it reads in a terminal. Every word is printed as text, never as markup."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from rich.console import Console
from rich.panel import Panel
from rich.table import Table
from rich.text import Text

from ivr.simulator.conversation import plain
from ivr.simulator.handset import handler_of
from ivr.simulator.line import SimulatedLine
from ivr.simulator.twilio import Event, Leg

if TYPE_CHECKING:
    from ivr.simulator.sound import Received

MARGIN = 11
_UNANSWERED = {
    "busy": "is busy",
    "no-answer": "does not answer",
    "failed": "cannot be reached",
    "canceled": "stops ringing",
}
_COLOURS = {"emergency": "red", "urgent": "yellow", "routine": "green"}
_OUTCOME = (
    "route",
    "urgency",
    "disposition",
    "code",
    "screen",
    "priority",
    "units",
    "fire",
    "joined",
    "callback_due",
)


class Transcript:
    def __init__(self, console: Console, line: SimulatedLine) -> None:
        self.console, self.line = console, line
        self.speaker = ""

    def row(self, speaker: str, words: str | Text, colour: str = "", style: str = "") -> None:
        grid = Table.grid(padding=(0, 2))
        grid.add_column(width=MARGIN, justify="right", style=f"bold {colour}", no_wrap=True)
        grid.add_column(style=style, overflow="fold")
        grid.add_row(Text("" if speaker == self.speaker else speaker), Text.assemble(words))
        with self.console.capture() as captured:
            self.console.print(grid, width=min(self.console.width, 100))
        print(*(line.rstrip() for line in captured.get().splitlines()), sep="\n", flush=True)
        self.speaker = speaker

    def aside(self, words: str) -> None:
        self.row("", words, style="dim")

    def show_move(self, typed: str, question: str | None) -> None:
        self.row("You", Text.assemble((typed, "green"), (f"  [{question}]", "dim")), "green")

    def heard(self, received: "Received") -> None:
        sure = f" (confidence {received.confidence:.2f})" if received.confidence is not None else ""
        self.row("Heard", (received.digits or received.speech or "(nothing)") + sure, "yellow", "yellow")

    def show(self, leg: Leg, event: Event) -> None:
        if event.kind == "error":
            self.row("Twilio", event.text, "red", "red")
        elif leg.direction == "inbound":
            self._caller_side(event)
        else:
            self._staff_side(leg, event)

    def _caller_side(self, event: Event) -> None:
        if event.kind == "say":
            self.row("Line", event.text, "cyan")
        elif event.kind == "play":
            self.row("Line", f"(plays {event.text.rpartition('/')[2]})", "cyan", "dim")
        elif event.kind == "silence" and event.text:
            self.aside("(lost: the line was not listening for that kind of answer)")
        elif event.kind in ("hold", "end"):
            self.aside("(on hold)" if event.kind == "hold" else "(the call ends)")

    def _staff_side(self, leg: Leg, event: Event) -> None:
        doings = {
            "ring": f"is rung on {leg.to}",
            "say": f"hears: {event.text}",
            "keys": f"presses {event.text}",
            "silence": "is voicemail, and presses nothing" if leg.behaviour == "voicemail" else "",
            "join": "is connected to the caller",
            "end": _UNANSWERED.get(event.text, "" if leg.joined else "is not connected"),
        }
        if words := doings.get(event.kind):
            name = self.line.name_of(leg)
            self.row(name.capitalize() if name in self.line.phones else "Staff", words, "magenta", "magenta")

    def outcome(self, result: Mapping[str, Any]) -> None:
        grid = Table.grid(padding=(0, 2))
        grid.add_column(style="bold", justify="right")
        grid.add_column(overflow="fold")
        shown = dict(result)
        if (handler := handler_of(result)) != result.get("route"):
            shown["route"] = f"{handler} ({result['route']} by the rules, but {result['urgency']})"
        for name in _OUTCOME:
            if shown.get(name) is not None:
                grid.add_row(name.replace("_", " ").capitalize(), Text(plain(shown[name])))
        if reasons := result.get("reasons"):
            grid.add_row("Reasons", Text("\n".join(reasons)))
        if notes := result.get("notes"):
            grid.add_row("Notes", Text("\n".join(f"{note['to']}: {note['text']}" for note in notes)))
        if facts := result.get("facts"):
            grid.add_row("Facts", Text(", ".join(f"{fact}={value}" for fact, value in facts.items())))
        if "route" not in result:
            grid.add_row("", "The server did not give its record of the call. Check IVR_API_TOKEN.")
        elif not result["route"]:
            grid.add_row("", "The call ended before the rules reached a decision.")
        colour = _COLOURS.get(result.get("urgency") or "", "dim")
        panel = Panel(grid, title="Outcome", title_align="left", border_style=colour, expand=False)
        self.console.print()
        self.console.print(panel, width=min(self.console.width, 100))
