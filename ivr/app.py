"""Putting the line together."""

import time
from collections.abc import Callable

from flask import Flask

from ivr import api
from ivr.dialog import Profile, load_profile
from ivr.service import Service
from ivr.settings import Settings
from ivr.store.database import connect, create_throwaway, migrate
from ivr.telephony import call_back, caller, patient, sounds, staff
from ivr.telephony.twiml import Twiml

MAX_REQUEST_BYTES = 1_000_000


def open_service(
    settings: Settings,
    clock: Callable[[], float] = time.time,
    profile: Profile | None = None,
    *,
    throwaway: bool = False,
) -> Service:
    """Loads the profile, unless it is given, and creates or migrates the database."""
    service = Service(
        settings, profile or load_profile(settings.profile), connect(settings.database_url), clock
    )
    try:
        (create_throwaway if throwaway else migrate)(service.engine)
    except BaseException:
        service.close()
        raise
    return service


def create_app(service: Service, console: bool = False) -> Flask:
    app = Flask("ivr", static_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=MAX_REQUEST_BYTES, MAX_FORM_MEMORY_SIZE=MAX_REQUEST_BYTES)
    app.extensions.update(ivr=service, twiml=Twiml(service))
    for routes in (caller.routes, staff.routes, call_back.routes, patient.routes, sounds.routes, api.routes):
        app.register_blueprint(routes)
    if console:
        # Only here, so that `ivr call` does not wait for the console's libraries.
        from ivr.console import add_console

        add_console(app)
    return app
