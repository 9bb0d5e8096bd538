"""The staff console: pages drawn by the server, which a little JavaScript keeps up to date."""

from flask import Flask, redirect

from ivr.console import (
    board,
    cases,
    display,
    duty,
    guard,
    level,
    records,
    shift,
    sign_in,
    surveillance,
    tools,
)


def add_console(app: Flask) -> None:
    guard.install(app)
    display.install(app)
    app.extensions["board"] = board.Board(app.extensions["ivr"])
    for pages in (sign_in, board, duty, cases, tools, shift, level, surveillance, records):
        app.register_blueprint(pages.routes)
    app.add_url_rule("/", "front_door", lambda: redirect("/console"))
