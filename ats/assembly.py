"""Putting the app together from its parts."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any

import click
from flask import Flask

from ats.accounts import gate
from ats.accounts.views.setup import first_run_link
from ats.backup import shelf
from ats.core import web
from ats.core.config import load_config
from ats.core.db import connections, migrations
from ats.core.web import assets, display, markup, templating
from ats.files import store
from ats.mail import settings as mail_settings

RECORD_TYPES = (
    "sources",
    "jobs",
    "candidates",
    "applications",
    "interviews",
    "evaluations",
    "offers",
    "email_templates",
    "messages",
    "notes",
    "tasks",
)

# The modules that have a `blueprint`, by package and going up the layers.
BLUEPRINTS = {
    "ats.core.web": ["assets", "form_keys", "health", "suggestions"],
    "ats.accounts.views": [
        "admin",
        "outbox",
        "profile",
        "second_factor",
        "setup",
        "sign_in",
        "sso",
        "sso_settings",
    ],
    "ats.files": ["views"],
    "ats.hiring": [f"{name}.views" for name in RECORD_TYPES],
    "ats.mail": ["incoming.views", "views"],
    "ats.events": ["views"],
    "ats.search": ["views"],
    "ats.screening": ["fit_views", "intake.newcomer", "intake.views", "merging.views"],
    "ats.careers": [
        "feeds",
        "offer",
        "previews",
        "referrals.views",
        "settings",
        "slots",
        "status",
        "take_home",
        "views",
    ],
    "ats.demo": ["views"],
    "ats.privacy": ["views"],
    "ats.reports": ["views"],
    "ats.transfer": ["export", "import_views", "tracker.views"],
    "ats.workspace": [
        "audit_trail",
        "board",
        "bulk",
        "calendar",
        "decisions",
        "process",
        "scorecards",
        "sidebar",
        "today",
        "verdicts",
    ],
    "ats.workspace.pages": ["application", "candidate", "job", "offer", "source"],
    "ats.backup": ["views"],
    "ats": ["api", "api.channel", "api.docs", "api.openapi"],
}

# Modules that nothing else imports. The worker has to know their sweeps, and Alembic their tables.
BACKGROUND = (
    "core.db.shared_key",
    "core.outbox.maintenance",
    "files.sweep",
    "mail.incoming.imap",
    "privacy.stray_files",
    "privacy.sweeps",
)


def assemble(overrides: Mapping[str, Any], *, announce: bool) -> Flask:
    config = load_config(overrides)
    app = Flask(
        "ats",
        instance_path=str(config["ATS_INSTANCE"]),
        template_folder=assets.folder("templates"),
        static_folder=None,
    )
    app.config.update(config)
    app.json.sort_keys = False  # type: ignore[attr-defined]

    for part in (connections, web, gate, templating, display, markup, mail_settings, store, shelf):
        part.init_app(app)
    views = [import_module(f"{package}.{name}") for package, names in BLUEPRINTS.items() for name in names]
    for name in BACKGROUND:
        import_module(f"ats.{name}")
    # Imported last, since record types are listed in the order of their import.
    import_module("ats.wiring").connect()
    for module in views:
        app.register_blueprint(module.blueprint)
    migrations.init_app(app)

    if announce:
        with app.app_context():
            if link := first_run_link():
                click.echo(f"To set up Hireline, open {link}")
    return app
