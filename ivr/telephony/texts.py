"""What became of a text, in Twilio's own status and error code."""

from ivr.call.turn import Turn

ERRORS = {
    "21610": "the caller has opted out of texts",
    "21211": "the number is not valid",
    "30034": "our number is not registered for texts",
    **dict.fromkeys(("21614", "21635", "30006"), "the number is a landline"),
}


def text_ended(turn: Turn, status: str, code: str = "") -> None:
    """The advice was spoken too, so a failure needs only to be noted."""
    if turn.call.text_status in ("queued", "sent") and status != turn.call.text_status:
        turn.call.text_status = status
        cause = ERRORS.get(code, f"error {code[:10]}" if code else "")
        turn.note("text", f"Text {status}: {cause}" if cause else f"Text {status}")
