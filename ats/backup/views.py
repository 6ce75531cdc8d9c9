"""The admin's page of backups."""

import sqlalchemy as sa
from flask import Blueprint, render_template

from ats.accounts.roles import require_admin
from ats.backup.nightly import lack_of_room
from ats.backup.shelf import shelf
from ats.core.actor import current_actor
from ats.core.db import db
from ats.core.outbox.maintenance import BACKUP, trouble_with

blueprint = Blueprint("backups", __name__)
blueprint.add_app_template_global(lack_of_room)  # checked live, since a full disk cannot store a warning


@blueprint.get("/settings/backups")
def index() -> str:
    require_admin(current_actor())
    place, failure = shelf(), db.session.scalar(sa.select(trouble_with(BACKUP)))
    try:
        backups, last_good = (place.backups(), place.last_good()) if place else ({}, None)
    except OSError as error:
        backups, last_good, failure = {}, None, str(error)
    return render_template(
        "backup/index.html",
        shelf=place,
        backups=backups,
        last_good=last_good,
        failure=failure,
        shortage=lack_of_room(),
    )
