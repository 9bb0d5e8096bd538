"""What a tester can vary: the time, the people who are rung, and what Twilio leaves undocumented."""

import threading
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Literal, get_args

Behaviour = Literal[
    "accept",
    "decline",
    "voicemail",
    "busy",
    "no-answer",
    "failed",
    "hang-up",
    "hang-up-in-briefing",
    "by-hand",
]
BEHAVIOURS: tuple[Behaviour, ...] = get_args(Behaviour)
AUTOMATIC = tuple(behaviour for behaviour in BEHAVIOURS if behaviour != "by-hand")

# Office hours in both America and Britain, so that opening hours do not make a test depend on when it runs.
WEEKDAY = datetime(2020, 4, 7, 15, tzinfo=UTC).timestamp()


class Clock:
    """Simulated time, which stands still until somebody waits."""

    def __init__(self, now: float = WEEKDAY) -> None:
        self._now = now
        self._lock = threading.Lock()

    def __call__(self) -> float:
        return self._now

    def advance(self, seconds: float) -> None:
        with self._lock:
            self._now += seconds

    def reach(self, moment: float) -> None:
        with self._lock:
            self._now = max(self._now, moment)


@dataclass(frozen=True)
class Quirks:
    """Where Twilio's documentation is silent or contradicts itself. The line must work with each choice."""

    # An empty result carries blank Digits and SpeechResult, or omits them.
    blank_results: bool = False
    # A hang-up during a Gather still requests its action.
    action_on_hang_up: bool = False
    sends_confidence: bool = True
    # Every result carries a Confidence of 0.0, which some recognisers send for "not set".
    confidence_is_zero: bool = False
    # Otherwise words said over a Gather's prompt are lost, and it goes on listening.
    speech_interrupts_prompt: bool = True
    # A Gather in a wait document takes speech, takes only keys, or is an error if it asks for speech.
    speech_on_hold: Literal["heard", "unheard", "refused"] = "heard"
    # "yes" arrives as "Yes."
    punctuates_speech: bool = False
    # The DialCallStatus when the caller hangs up before being joined; None requests no action.
    abandoned_dial: Literal["canceled", "no-answer", "completed"] | None = "canceled"
    failed_whisper: Literal["hang-up", "join", "fallback"] = "hang-up"
    # Otherwise a failed wait document gives the Enqueue action QueueResult=error.
    failed_wait_uses_fallback: bool = False
    whisper_allows_pause_and_redirect: bool = False
    http_redirect_keeps_input: bool = False
    retry_keeps_idempotency_token: bool = True
    error_url_keeps_overrides: bool = False
    dequeuing_parameter: Literal["DequeingCallSid", "DequeuingCallSid"] = "DequeingCallSid"
