import sys

import click

from ivr import doctor
from ivr.dialog import load_profile
from ivr.settings import Settings, checked_level
from ivr.telephony.number import static_fallback, twilio_urls

COLORS = {doctor.OK: "green", doctor.WARN: "yellow", doctor.FAIL: "red"}


@click.command()
def command() -> None:
    """Check a deployment, and print what to give Twilio.

    Run it beside a running `ivr serve`, with the same settings. It changes nothing and rings nobody.
    Exits 1 if a check fails.

    \b
    Example:
      ivr doctor
    """
    settings = Settings.read()
    profile = load_profile(settings.profile)
    checked_level(settings.level, profile)
    verdicts = []
    for verdict, about, text in doctor.examine(settings, profile):
        verdicts.append(verdict)
        click.echo(f"{click.style(verdict.ljust(4), fg=COLORS[verdict])}  {about:9}  {text}")
    click.secho(f"\nIn Twilio's console, give {settings.phone_number} these, each as HTTP POST:", bold=True)
    for name, url in twilio_urls(settings).items():
        click.echo(f"  {name}:\n    {url}")
    click.secho('\nWith only one server, put this in a TwiML Bin for "Primary handler fails":', bold=True)
    click.echo(static_fallback(settings, profile))
    click.echo(doctor.NOT_CHECKED)
    failed, warned = verdicts.count(doctor.FAIL), verdicts.count(doctor.WARN)
    click.secho(f"{failed} failed, {warned} to look at.", fg="red" if failed else "green", bold=True)
    sys.exit(bool(failed))
