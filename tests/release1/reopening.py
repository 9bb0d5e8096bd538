"""Reads release 1's files, restores its database, and picks up one of its calls where Twilio had got to."""

import gzip
import json
import re
import sqlite3
from collections import defaultdict, deque
from contextlib import closing
from pathlib import Path
from types import SimpleNamespace

import psycopg

from ivr.simulator.line import PHONES
from ivr.simulator.twilio import Webhook
from ivr.simulator.twilio.transport import Reply
from tests.calling import is_waiting, reply

FILES = Path(__file__).parent / "files"
PROFILES = ("indiana", "new-orleans", "texas-am", "east-of-england")
ON_HOLD = "offer_update"
# The wider net, the last question, and what a caller who is bound for a person is now asked first.
NEWLY_ASKED = {
    *("self_harm", "poisoning", "recent_hospital", "tropical_travel", "dehydrated", "kidney_liver_disease"),
    *("lingering", "other_problem", "purpose", "neuro_signs", "chest_pain", "cardiac_signs"),
}
OUTCOME = ("route", "urgency", "disposition", "code", "screen", "priority", "units", "fire")
KEPT = ("stage", "language", "flags", "facts", "quotes", "location", "callback_number", "details")
AFTERWARDS = ("connected", "callback_due", "text")


def read(name):
    content = (FILES / name).read_bytes()
    return (gzip.decompress(content) if name.endswith(".gz") else content).decode()


def load(name):
    return json.loads(read(name))


def part_of(now, was):
    """A later release may add fields."""
    return {name: now[name] for name in was if name in now}


def questions_in(prompt):
    """Without what comes before and after, which depends on the question's place in the call."""
    return [each.strip() for each in re.findall(r"[^.?]*\?", prompt)]


def restore(database_url, only=(), hashes=()):
    """`only` keeps those calls alone, so that no other is ahead on hold. `hashes` pairs old with new."""
    kind, _, path = database_url.partition(":///")
    script = read(f"database/schema.{'sqlite' if kind == 'sqlite' else 'postgresql'}.sql")
    script += read("database/rows.sql.gz")
    for old, new in hashes:
        script = script.replace(old, new)
    if sids := ", ".join(f"'{sid}'" for sid in only):
        for table, column in (("calls", "sid"), ("turns", "call_sid"), ("outbox", "call_sid")):
            script += f"DELETE FROM {table} WHERE {column} NOT IN ({sids});"
    if kind == "sqlite":
        with closing(sqlite3.connect(path)) as db:
            db.executescript(f"BEGIN; {script} COMMIT;")
    else:
        with psycopg.connect(database_url) as db:
            db.execute(script)


def api(line, sid):
    return line.outcome(SimpleNamespace(sid=sid))


def carry_on(line, scene):
    """Takes the call to its end. Gives each question with its answer and the reply, and how it ended."""
    turns = []
    if "webhooks" in scene:
        for url, params in scene["webhooks"]:
            assert line.twilio.replay(Webhook(url, params)).status == 200
    else:
        call = _pick_up(line, scene)
        turns = _talk(line, call, scene["answers"])
        (call.partner or call).hang_up()
        line.settle()
        call.hang_up()
    line.settle()
    stored = api(line, scene["sid"])
    end = {name: stored[name] for name in (*OUTCOME, *KEPT, *AFTERWARDS)}
    if "twiml" in scene:
        # The line now goes round the phones again.
        end["dialled"] = list(dict.fromkeys(line.name_of(leg) for leg in line.twilio.rung() if leg.parent))
        end["joined"] = [line.name_of(leg) for leg in call.joined]
    return turns, end


def _pick_up(line, scene):
    """Twilio first runs the documents that release 1 had sent it, so it goes on at their action URLs."""
    twilio, sent = line.twilio, deque(scene["twiml"])
    live = twilio.sender.transport

    def transport(request):
        if sent and request.method == "POST":
            return Reply(200, "text/xml", sent.popleft().encode())
        return live(request)

    twilio.sender.transport = transport
    twilio.phones.update({PHONES[name]: behaviour for name, behaviour in scene["phones"].items()})
    call = twilio.call(scene["from"], CallSid=scene["sid"])
    call.sid, twilio.calls[scene["sid"]] = scene["sid"], call
    assert not sent
    return call


def _talk(line, call, answers):
    """A question with no answer left gets key 2, a list gets key 3, and a caller on hold stays silent."""
    left = defaultdict(deque, {ask: deque(each) for ask, each in answers.items()})
    turns = [{"line": call.prompt}]
    for _ in range(200):
        ask = call.ask
        if call.state in ("joined", "ended"):
            return turns
        if not ask or (not left[ask] and (ask == ON_HOLD or (is_waiting(call) and not call.queue))):
            line.wait(call)
            continue
        answer = left[ask].popleft() if left[ask] else "3" if "facts" in call.gather.query else "2"
        if answer == "/hangup":
            call.hang_up()
            continue
        reply(call, answer)
        turns.append({"ask": ask, "caller": answer, "line": call.prompt})
    raise AssertionError(f"the call never ended: {call}")
