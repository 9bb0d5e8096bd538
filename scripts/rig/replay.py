"""Whole calls, recorded once and sent to a server as fast as it answers.

The local Twilio costs as much as the line does, so it cannot measure the line's top speed itself.
"""

import asyncio
import re
import secrets
import time
from collections.abc import Iterator, Mapping, Sequence
from itertools import count, cycle
from typing import NamedTuple
from urllib.parse import parse_qsl, quote

from ivr.simulator.line import HIDDEN, open_line
from ivr.simulator.twilio import Clock
from ivr.simulator.twilio.transport import Reply, Request
from ivr.simulator.twilio.webhooks import sign
from rig.people import new_caller, take_turn


class Recording(NamedTuple):
    sid: str
    phone: str
    webhooks: list[tuple[Request, Reply]]


class SignedRequest(NamedTuple):
    request: bytes
    expected: bytes


class Timing(NamedTuple):
    seconds: float
    turns: list[float]
    """How long each took, in seconds."""


class _Stopped(Clock):
    """A clock that stands still. A reply can depend on the time taken, and a replay takes none."""

    def reach(self, moment: float) -> None:
        pass


def record(calls: int, settings: Mapping[str, str] | None = None) -> list[Recording]:
    """Different callers' calls, from the first ring to the last status callback, with any transfer."""
    recordings = []
    with open_line(settings=settings, clock=_Stopped()) as line:
        send = line.twilio.sender.transport

        def tapped(request: Request) -> Reply:
            webhooks.append((request, reply := send(request)))
            return reply

        line.twilio.sender.transport = tapped
        for number in range(calls):
            webhooks: list[tuple[Request, Reply]] = []
            caller = new_caller(1, number)
            call = line.call(caller.phone)
            while call.state == "listening":
                if call.ask == "offer_telehealth":
                    # It has one phone, so the reply to a yes would depend on which calls overlap.
                    call.press("2")
                else:
                    take_turn(caller, call)
            (call.partner or call).hang_up()
            recordings.append(Recording(call.sid, caller.phone, webhooks))
    return recordings


def spoken_share(recordings: Sequence[Recording]) -> float:
    bodies = [request.body for each in recordings for request, _ in each.webhooks if "ask=" in request.target]
    return sum(b"SpeechResult=" in body for body in bodies) / len(bodies)


def new_calls(recordings: Sequence[Recording], settings: Mapping[str, str]) -> Iterator[list[SignedRequest]]:
    """Endless copies of the recorded calls, each from a number that has not rung before."""
    for number, recording in zip(count(), cycle(recordings)):
        changes = {recording.sid: f"CA{secrets.token_hex(16)}"}
        if recording.phone != HIDDEN:
            changes[quote(recording.phone)] = quote(f"+1{200 + number // 10_000}555{number % 10_000:04}")
        yield [_signed(request, reply, changes, settings) for request, reply in recording.webhooks]


def _signed(
    request: Request, reply: Reply, changes: dict[str, str], settings: Mapping[str, str]
) -> SignedRequest:
    texts = [request.target, request.body.decode(), reply.body.decode()]
    for old, new in changes.items():
        texts = [text.replace(old, new) for text in texts]
    target, body, expected = texts
    fields = dict(parse_qsl(body, keep_blank_values=True))
    signature = sign(settings["TWILIO_AUTH_TOKEN"], settings["IVR_PUBLIC_URL"] + target, fields)
    headers = {
        **request.headers,
        "X-Twilio-Signature": signature,
        "Host": "line",
        "Content-Length": len(body),
    }
    lines = [f"POST {target} HTTP/1.1", *(f"{name}: {value}" for name, value in headers.items()), "", body]
    return SignedRequest("\r\n".join(lines).encode(), expected.encode())


def _any_phone(reply: bytes) -> bytes:
    """Calls that overlap get different dispatchers."""
    return re.sub(rb"[+0-9]+</Number>", b"", reply) if b"</Number>" in reply else reply


def play(
    port: int, calls: Sequence[list[SignedRequest]], at_once: int, expected: bytes | None = None
) -> Timing:
    """Every reply must be the recorded one, or else `expected`: a fallback is fast, and must not count."""
    waiting, turns = iter(calls), []

    async def one_after_another() -> None:
        for call in waiting:
            reader, writer = await asyncio.open_connection("127.0.0.1", port)
            for signed in call:
                began = time.perf_counter()
                writer.write(signed.request)
                head = await reader.readuntil(b"\r\n\r\n")
                body = await reader.readexactly(int(head.partition(b"Content-Length:")[2].split()[0]))
                turns.append(time.perf_counter() - began)
                if _any_phone(body) != _any_phone(expected or signed.expected):
                    raise RuntimeError(f"expected {expected or signed.expected!r}, and got {head + body!r}")
            writer.close()

    async def together() -> None:
        await asyncio.gather(*(one_after_another() for _ in range(at_once)))

    began = time.perf_counter()
    asyncio.run(together())
    return Timing(time.perf_counter() - began, turns)
