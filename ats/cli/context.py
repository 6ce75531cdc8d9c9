"""What every command starts with."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click
from flask import Flask

from ats import create_app
from ats.accounts.gate import use_language
from ats.accounts.roles import system
from ats.core.actor import Actor, Via
from ats.core.config import DEFAULTS, SetupError
from ats.core.db.shared_key import agree_on_key
from ats.core.errors import Refusal


def open_app(**config: Any) -> Flask:
    try:
        return create_app(config)
    except SetupError as error:
        raise click.ClickException(str(error)) from error


def require_installation() -> None:
    """Opening the app would create an empty installation, which would block a later restore."""
    instance = Path(os.environ.get("ATS_INSTANCE") or DEFAULTS["ATS_INSTANCE"]).expanduser()
    if not (os.environ.get("ATS_DATABASE_URL") or (instance / "hireline.db").exists()):
        raise click.ClickException(f"There is no installation in {instance.resolve()}. Check ATS_INSTANCE.")


def open_node(has_new_key: bool = False, **config: Any) -> Flask:
    """The app for a server or a worker. All that share a database must have the same secret key."""
    app = open_app(HAS_NEW_KEY=has_new_key, **config)
    with app.app_context():
        try:
            agree_on_key(has_new_key)
        except (Refusal, SetupError) as error:
            raise click.ClickException(str(error)) from error
    return app


@contextmanager
def installation() -> Iterator[Actor]:
    """The app's context and the actor to work as. A refusal ends the command with one line."""
    with open_app().app_context():
        use_language("en")
        try:
            yield system(Via.COMMAND)
        except (Refusal, SetupError) as error:
            raise click.ClickException(str(error)) from error
