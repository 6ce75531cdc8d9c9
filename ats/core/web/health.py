"""The address that tells a proxy or a monitor whether the app reaches its database."""

import sqlalchemy as sa
from flask import Blueprint

from ats.core.db import db

blueprint = Blueprint("health", __name__)


@blueprint.get("/healthz")
def check() -> dict[str, str]:
    db.session.execute(sa.text("SELECT 1 FROM alembic_version"))
    return {"status": "ok"}
