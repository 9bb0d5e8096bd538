"""Checks of a deployment, none of which changes it."""

import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

import requests
from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError
from twilio.base.exceptions import TwilioException, TwilioRestException
from twilio.request_validator import RequestValidator

from ivr.console.guard import SHORTEST_KEY
from ivr.console.roles import DIRECTOR
from ivr.dialog import Profile
from ivr.dialog.cautions import is_fictional, samples, wording_cautions
from ivr.dialog.checks import quick_faults
from ivr.files import InputError
from ivr.queueing import is_sip
from ivr.service import Service
from ivr.settings import REQUIRED, Settings
from ivr.store import accounts, gauges, status
from ivr.store.database import cause_of, connect, migrations_to_run
from ivr.telephony import rest
from ivr.telephony.outgoing import session_for

OK, WARN, FAIL = "ok", "warn", "FAIL"
TIMEOUT_SECONDS = 5
STUCK_SECONDS = 300
WEBHOOKS_API = "https://webhooks.twilio.com"
NOT_CHECKED = """\
This cannot see the account's limits: a new one allows two calls at once, or one caller and one dispatcher.
Before going live, follow "The Twilio account" and "The first real call" in docs/deployment.md.
"""


class Finding(NamedTuple):
    verdict: str
    about: str
    text: str


def examine(settings: Settings, profile: Profile) -> Iterator[Finding]:
    yield from _settings(settings)
    yield from _profile(settings, profile)
    try:
        yield from _database(settings, profile)
    except InputError as error:
        yield Finding(FAIL, "database", str(error))
    yield (account := _twilio(settings))
    if settings.account_sid and account.verdict != FAIL:
        yield _signing(settings)
    yield _public_url(settings)


def _settings(settings: Settings) -> Iterator[Finding]:
    roster = settings.roster
    staff = [phone for phones in vars(roster).values() for phone in phones]
    fictional = [each for each in (settings.phone_number, *staff) if not is_sip(each) and is_fictional(each)]
    yield Finding(OK, "settings", "All that are required are set.")
    if settings.phone_number in staff:
        yield Finding(FAIL, "settings", "IVR_PHONE_NUMBER is among the staff's phones: it would ring itself.")
    if settings.auth_token == REQUIRED["TWILIO_AUTH_TOKEN"][1]:
        yield Finding(FAIL, "settings", "TWILIO_AUTH_TOKEN is the example. Copy yours from Twilio's console.")
    warnings = {
        f"These numbers are fictional: {', '.join(dict.fromkeys(fictional))}.": fictional,
        "Without IVR_BACKUP_NUMBER, a call that no dispatcher answers has nowhere to go.": not roster.backup,
        "Without IVR_API_TOKEN, the API and /metrics refuse everyone.": not settings.api_token,
        "Without IVR_RETENTION_DAYS, callers' details are kept for ever.": not settings.retention_days,
    }
    yield from (Finding(WARN, "settings", text) for text, applies in warnings.items() if applies)
    for name, url in (("IVR_PUBLIC_URL", settings.public_url), ("IVR_DISPATCH_URL", settings.dispatch_url)):
        if url and urlsplit(url).scheme != "https":
            yield Finding(WARN, "settings", f"{name} is not https, so callers' details travel unencrypted.")


def _profile(settings: Settings, profile: Profile) -> Iterator[Finding]:
    faults = quick_faults(profile, settings.audio)
    yield from (Finding(FAIL, "profile", str(fault)) for fault in faults)
    if not faults:
        yield Finding(OK, "profile", f"{profile.name} (hash {profile.hash}) loads; `ivr check` proves it.")
    yield from (Finding(FAIL, "profile", str(sample)) for sample in samples(profile))
    yield from (Finding(WARN, "profile", str(caution)) for caution in wording_cautions(profile))
    problem = profile.signing_problem()
    yield Finding(
        WARN if problem else OK, "signature", problem or f"The profile was {profile.signing_status()}."
    )


def _database(settings: Settings, profile: Profile) -> Iterator[Finding]:
    engine = connect(settings.database_url)
    # Connecting would create the file.
    if engine.name == "sqlite" and not (path := Path(str(engine.url.database)).resolve()).is_file():
        raise InputError(f"There is no {path}. `ivr serve` creates it; run this from the same folder.")
    try:
        with engine.connect() as db:
            if behind := migrations_to_run(db):
                raise InputError(f"It has {behind} migration(s) to run; starting `ivr serve` runs them.")
            yield Finding(OK, "database", f"It is {engine.name}, and up to date.")
            yield from _running(db, Service(settings, profile, engine, time.time))
            yield _console(db, settings)
    except DBAPIError as error:
        raise InputError(f"It cannot be opened: {cause_of(error)}") from error
    finally:
        engine.dispose()


def _running(db: Connection, service: Service) -> Iterator[Finding]:
    known, now, level = status.read(db), service.clock(), service.level(db)
    changed = "" if level == service.first_level else ", which was set in the console and overrides IVR_LEVEL"
    yield Finding(OK, "level", f"New calls are at level {level}{changed}.")
    if status.worker_is_up(known, now):
        yield Finding(OK, "worker", "One is running.")
    else:
        lost = "no hold queue, texts, hand-offs or overdue alarms"
        yield Finding(
            FAIL, "worker", f"None is running, so there are {lost}. Start `ivr serve` or `ivr worker`."
        )
    if known.get(status.REST_FAILED) and service.settings.account_sid:
        yield Finding(WARN, "worker", "Its last request to Twilio failed, so transfers are being dialled.")
    if status.rings_are_refused(known, now):
        yield Finding(
            WARN, "worker", "Twilio refuses to ring staff, so transfers are being dialled. See its error log."
        )
    for kind, (jobs, oldest) in gauges.backlog(db).items():
        if now - oldest > STUCK_SECONDS:
            minutes = (now - oldest) // 60
            yield Finding(WARN, "worker", f"{jobs} {kind} job(s) are waiting, one for {minutes:.0f} minutes.")


def _console(db: Connection, settings: Settings) -> Finding:
    roles = [user.role for user in accounts.everyone(db)]
    if problem := console_problem(settings.secret_key):
        return Finding(WARN, "console", problem)
    if DIRECTOR not in roles:
        lack = "No director can change the level" if roles else "Nobody can sign in"
        return Finding(WARN, "console", f"{lack}. Run `ivr user add NAME --role director`.")
    return Finding(OK, "console", f"It is at {settings.public_url}/console, with {len(roles)} account(s).")


def console_problem(secret_key: str | None) -> str | None:
    if len(secret_key or "") >= SHORTEST_KEY:
        return None
    return f"The console is off until IVR_SECRET_KEY is a random text of {SHORTEST_KEY} characters or more."


def _twilio(settings: Settings) -> Finding:
    if not settings.account_sid:
        return Finding(WARN, "twilio", "Without TWILIO_ACCOUNT_SID there is no hold queue, and no texts.")
    try:
        account = rest.client(settings).api.accounts(settings.account_sid).fetch()
    except TwilioRestException as error:
        hint = "Check TWILIO_ACCOUNT_SID and TWILIO_AUTH_TOKEN." if error.status in (401, 403, 404) else ""
        return Finding(FAIL, "twilio", f"The REST API answered HTTP {error.status}. {hint}".strip())
    except (requests.RequestException, TwilioException, ValueError) as error:
        return Finding(FAIL, "twilio", f"The REST API gave no answer ({type(error).__name__}).")
    if account.status != "active":
        return Finding(FAIL, "twilio", f"The account is {account.status}.")
    if account.type == "Trial":
        return Finding(WARN, "twilio", "A trial account rings and texts only the numbers verified with it.")
    return Finding(OK, "twilio", "The REST API accepts the account and its token.")


def _signing(settings: Settings) -> Finding:
    """Our own test webhook is signed with the auth token, so it cannot show that Twilio's would not be."""
    url = f"{settings.twilio_api_url or WEBHOOKS_API}/v1/Webhooks/SharedKeys"
    danger = "The line refuses every webhook that is signed with one, so no Webhook Rule may apply one to it."
    try:
        login = (str(settings.account_sid), settings.auth_token)
        reply = session_for(url, TIMEOUT_SECONDS).get(url, auth=login)
        reply.raise_for_status()
        page = reply.json()
        keys = page[page["meta"]["key"]]
    except (requests.RequestException, KeyError, TypeError):
        return Finding(WARN, "signing", f"Twilio did not say whether the account has a shared key. {danger}")
    if keys:
        return Finding(WARN, "signing", f"The account has a shared key. {danger}")
    return Finding(OK, "signing", "The account has no shared key, so Twilio signs with the auth token.")


def _public_url(settings: Settings) -> Finding:
    """Send a harmless webhook twice. Only this line accepts our signature and refuses a wrong one."""
    url, form = f"{settings.public_url}/voice/status", {"CallSid": "doctor", "CallStatus": "in-progress"}

    def send(token: str) -> int:
        signed = {"X-Twilio-Signature": RequestValidator(token).compute_signature(url, form)}
        with session_for(url, TIMEOUT_SECONDS).post(url, form, headers=signed, stream=True) as reply:
            return reply.status_code

    try:
        answered = send(settings.auth_token)
        if answered == 200 and send("wrong") == 403:
            return Finding(OK, "address", f"{settings.public_url} reaches this line from here.")
    except requests.RequestException as error:
        cause = (
            "has a bad certificate" if isinstance(error, requests.exceptions.SSLError) else "gave no answer"
        )
        return Finding(FAIL, "address", f"{settings.public_url} {cause}. Check `ivr serve` and any proxy.")
    # By the status, or else by its first digit.
    hints = {
        2: "It accepts a wrong signature too, so it is not this line.",
        3: "Set IVR_PUBLIC_URL to the address that it redirects to.",
        403: "The server there has another TWILIO_AUTH_TOKEN or IVR_PUBLIC_URL, or a proxy refuses webhooks.",
    }
    hint = hints.get(answered) or hints.get(answered // 100, "Check that it leads to `ivr serve`.")
    return Finding(FAIL, "address", f"{settings.public_url} answered a webhook with HTTP {answered}. {hint}")
