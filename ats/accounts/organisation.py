"""The organisation's settings."""

from typing import Any, cast

from flask import current_app, g

from ats.accounts.models import Organisation, User
from ats.accounts.roles import require_admin
from ats.core.actor import Actor
from ats.core.db import db
from ats.core.db.columns import specs
from ats.core.i18n import Text, in_language
from ats.core.records import Action, assign, audit


def organisation() -> Organisation:
    """The settings, read once per request. Before the first run they are the defaults."""
    if "organisation" not in g:
        defaults = {name: spec.empty for name, spec in specs(Organisation).items()} | {"name": "Hireline"}
        g.organisation = db.session.get(Organisation, Organisation.ID) or Organisation(
            id=Organisation.ID, **defaults
        )
    return cast(Organisation, g.organisation)


def for_staff(text: Text) -> str:
    """Translate into the company's language, for text that is stored during a request in another one."""
    return in_language(organisation().language, text)


def language_for(user: User) -> str:
    return str(user.language or organisation().language)


def update_organisation(actor: Actor, **values: Any) -> None:
    require_admin(actor)
    row = organisation()
    db.session.add(row)
    if changes := assign(row, values):
        audit(actor, Action.UPDATED, row, changes)


def has_mail_server() -> bool:
    return bool(current_app.config["ATS_SMTP_URL"] or organisation().mail_from)
