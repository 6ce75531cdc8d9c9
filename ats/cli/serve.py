"""`ats serve`."""

import logging
import os
import socket
import struct

import click

from ats.accounts.views.setup import first_run_link
from ats.cli.context import open_node
from ats.cli.processes import Server
from ats.core.db import db

THREADS = 48  # most only wait for a slow client, since a process works on few requests at once
SILENCE_SECONDS = 30


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True)
@click.option("--port", type=click.IntRange(1, 65535), default=8000, show_default=True)
@click.option(
    "--workers", type=click.IntRange(min=1), help="Web processes. One per core, up to four, if left out."
)
@click.option("--new-key", is_flag=True, help="Confirm that the secret key has changed on purpose.")
def serve(host: str, port: int, workers: int | None, new_key: bool) -> None:
    """Migrate the database, serve, and run the worker."""
    listener = _listen(host, port)
    _give_up_on_silence(listener)
    address = f"http://{_as_in_url(host)}:{port}"
    app = open_node(new_key, ATS_BASE_URL=os.environ.get("ATS_BASE_URL") or address)
    with app.app_context():
        link = first_run_link()
        db.session.remove()
        db.engine.dispose()  # a connection must not be shared with the processes forked from this one
    click.echo(f"Hireline is serving on {address}")
    if link:
        click.echo(f"To set it up, open {link}")
    settings = {
        "bind": f"fd://{listener.detach()}",
        "threads": THREADS,
        "graceful_timeout": 10,
        "limit_request_line": 8190,
        "loglevel": "warning",
        "secure_scheme_headers": {},  # gunicorn would believe any proxy on this machine
        "control_socket_disable": True,
    }
    Server(app, workers or min(os.cpu_count() or 1, 4), **settings).run()


def _listen(host: str, port: int) -> socket.socket:
    """Bound here, so that a port in use gets one clear line and early requests wait their turn."""
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such host"
        raise click.ClickException(
            f"Cannot listen on {host}:{port} ({reason}). Try --host or --port."
        ) from error


def _give_up_on_silence(listener: socket.socket) -> None:
    """Connections inherit these limits.

    They hold for each wait, so a slow upload may take as long as it needs.
    """
    for direction in (socket.SO_RCVTIMEO, socket.SO_SNDTIMEO):
        listener.setsockopt(socket.SOL_SOCKET, direction, struct.pack("ll", SILENCE_SECONDS, 0))
    logging.getLogger("gunicorn.error").addFilter(
        lambda record: not (record.exc_info and isinstance(record.exc_info[1], BlockingIOError))
    )


def _as_in_url(host: str) -> str:
    return "127.0.0.1" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
