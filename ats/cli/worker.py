"""`ats worker`."""

import signal
import threading

import click

from ats.cli.context import open_node
from ats.core.outbox.worker import work, work_once


@click.command()
@click.option(
    "--once", is_flag=True, help="Run the sweeps, and exit when nothing is due or in another's hands."
)
def worker(once: bool) -> None:
    """Send mail and do the other slow work. `ats serve` does this too."""
    app = open_node()
    if once:
        work_once(app)
        return
    stop = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop.set())
    work(app, stop)
