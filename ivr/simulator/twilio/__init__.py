"""A local Twilio. It knows Twilio's protocol and nothing of the application that it calls."""

from ivr.simulator.twilio.leg import Event, Leg
from ivr.simulator.twilio.local import LocalTwilio
from ivr.simulator.twilio.options import Behaviour, Clock, Quirks
from ivr.simulator.twilio.transport import over_http, over_wsgi
from ivr.simulator.twilio.twiml import TwilioError
from ivr.simulator.twilio.webhooks import Webhook

__all__ = [
    "Behaviour",
    "Clock",
    "Event",
    "Leg",
    "LocalTwilio",
    "Quirks",
    "TwilioError",
    "Webhook",
    "over_http",
    "over_wsgi",
]
