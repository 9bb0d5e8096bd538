"""Twilio's REST API, and what its failures mean for the line."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from requests import RequestException
from twilio.base.exceptions import TwilioException, TwilioRestException
from twilio.http.http_client import TwilioHttpClient
from twilio.rest import Client

from ivr.settings import Settings
from ivr.telephony.outgoing import session_for

# For the whole of a request. It leaves time to dial the callers instead.
TIMEOUT_SECONDS = 2.5


class Unavailable(Exception):
    """The request may work later. With `throttled`, Twilio is up and did not act on it."""

    def __init__(self, *, throttled: bool = False) -> None:
        self.throttled = throttled


class Refused(Exception):
    """Twilio will never accept this request."""

    def __init__(self, code: object) -> None:
        self.code = str(code or "")


def client(settings: Settings) -> Any:
    http = TwilioHttpClient()
    twilio = Client(settings.account_sid, settings.auth_token, http_client=http)
    if settings.twilio_api_url:
        twilio.api.base_url = settings.twilio_api_url
    http.session = session_for(twilio.api.base_url, TIMEOUT_SECONDS)
    return twilio


@contextmanager
def sorting_failures() -> Iterator[None]:
    try:
        yield
    except TwilioRestException as error:
        if error.status in (401, 403, 429) or error.status >= 500:
            raise Unavailable(throttled=error.status == 429) from error
        raise Refused(error.code) from error
    except (RequestException, TwilioException, ValueError) as error:
        raise Unavailable from error
