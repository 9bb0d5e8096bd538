import click

from ivr.app import create_app
from ivr.metrics import serving_metrics
from ivr.server import Server, default_processes, start_service
from ivr.settings import Environment


@click.command()
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=lambda: Environment.read().port,
    help="The port to listen on.  [default: PORT, or 8000]",
)
@click.option(
    "--host", default="127.0.0.1", show_default=True, help="0.0.0.0 to take requests from other machines."
)
@click.option(
    "--processes",
    type=click.IntRange(1),
    default=lambda: Environment.read().processes or default_processes(),
    help="Web processes.  [default: WEB_CONCURRENCY, or one for each core, up to 4]",
)
@click.option(
    "--worker/--no-worker", default=True, help="--no-worker leaves the background work to `ivr worker`."
)
def command(port: int, host: str, processes: int, worker: bool) -> None:
    """Run the line for Twilio, with the console.

    It does the background work too. Settings come from the environment or a file named .env. The database
    is created or migrated first.

    \b
    Example:
      ivr serve --port 8000
    """
    service = start_service()
    bind = f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
    app = create_app(service, console=True)
    with serving_metrics(app, service):
        Server(app, bind, processes, service, worker=worker).run()
