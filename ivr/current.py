"""The service of the app that is handling this request."""

from flask import current_app

from ivr.service import Service


def service() -> Service:
    found: Service = current_app.extensions["ivr"]
    return found
