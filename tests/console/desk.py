"""A member of staff at the console, without a browser."""

import html
import re
from functools import cache

from ivr.console import passwords
from ivr.store import accounts, audit, calls

PASSWORD = "correct horse battery"
# Plain http, because a client sends a Secure cookie only over https.
OVER_HTTP = {"IVR_PUBLIC_URL": "http://line.example"}
HOSPITAL = {
    "hospital_request": "1",
    "hospital": "Sample General",
    "destination": "12 Sample Street",
    "patient_name": "Test Patient",
    "date_of_birth": "01051950#",
    "health_number": "9434765919#",
    "diagnosis": "pneumonia",
}
password_hash = cache(lambda: passwords.hashed(PASSWORD))


def add_user(line, role, name=None):
    with line.service.engine.begin() as db:
        accounts.add(db, accounts.User(name or role, role, password_hash()))


def session_cookie(line, role, name=None):
    """Signs in without the cost of checking a password."""
    add_user(line, role, name)
    with line.service.engine.begin() as db:
        token = accounts.sign_in(db, name or role, line.clock())
    return line.app.session_interface.get_signing_serializer(line.app).dumps({"token": token})


def words(reply):
    """The page as it reads."""
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", reply.text)).split())


def stored(line, sid):
    with line.service.engine.connect() as db:
        return calls.load(db, sid).call


def trail(line, **which):
    with line.service.engine.connect() as db:
        return [(entry.name, entry.action) for entry in reversed(audit.entries(db, **which))]


def miss_rings(line, call, phone, count):
    """The caller holds until the phone has rung out this many times in all."""
    for _ in range(600):
        line.settle()
        if sum(leg.over for leg in line.twilio.rung(phone)) >= count:
            return
        line.clock.advance(1)
        if call.waiting.due <= line.clock():
            call.wait()
    raise AssertionError(f"{phone} was rung {len(line.twilio.rung(phone))} times")


class Desk:
    def __init__(self, line, role=None, name=None):
        self.line, self.client = line, line.app.test_client()
        if role:
            self.client.set_cookie("ivr_console", session_cookie(line, role, name), path="/console")

    def get(self, path="", **options):
        return self.client.get(f"/console{path}", **options)

    def post(self, path, **fields):
        token = re.search(r'name="csrf_token" value="([^"]+)"', self.get("/sign-in").text)[1]
        return self.client.post(f"/console{path}", data={"csrf_token": token, **fields})

    def sign_in(self, name, password=PASSWORD, query=""):
        return self.post(f"/sign-in{query}", user=name, password=password)

    def act(self, sid, act, revision=None, **fields):
        """With no `revision`, as from a page that has just been drawn."""
        revision = stored(self.line, sid).revision if revision is None else revision
        named = {f"{act}-{name}": value for name, value in fields.items()}
        return self.post(f"/cases/{sid}", act=act, revision=revision, **named)

    def do(self, sid, act, **fields):
        reply = self.act(sid, act, **fields)
        assert reply.status_code == 303, words(reply)
        self.line.settle()

    def go_on(self, phone, role="dispatcher", **more):
        return self.post("/duty/on", **{"duty-phone": phone, "duty-role": role}, **more)

    def target(self, button):
        """The path that a button on the board posts to, as the board is now."""
        page, name = self.get().text, re.escape(button)
        found = re.search(rf'id="{name}"[^>]* formaction="([^"]+)"', page) or re.search(
            rf'action="([^"]+)" data-duty><input[^>]*><button id="{name}"', page
        )
        return html.unescape(found[1]).removeprefix("/console")

    def click(self, button):
        return self.post(self.target(button))

    def assist(self):
        return self.post("/assist").location.rpartition("/")[2]

    def case(self, sid):
        return words(self.get(f"/cases/{sid}"))

    def board(self):
        """The calls in each panel that has any, in order."""
        panels = re.findall(r'(?s)<ul id="(\w+)-rows"(.*?)</ul>', self.get().text)
        return {name: sids for name, rows in panels if (sids := re.findall(r'id="call-(\w+)"', rows))}
