"""What waits for the worker, and what has failed."""

import sqlalchemy as sa
from flask import Blueprint, render_template, url_for

from ats.accounts.roles import require_admin
from ats.core.actor import current_actor
from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.errors import NotFound
from ats.core.i18n import _
from ats.core.outbox import OutboxRow, chores, try_again
from ats.core.web.views import Reply, done

SHOWN = 50

blueprint = Blueprint("outbox", __name__, url_prefix="/settings/outbox")
blueprint.before_request(lambda: require_admin(current_actor()))


@blueprint.get("")
def index() -> str:
    is_sweep, has_failed = OutboxRow.target_id.is_(None), OutboxRow.due_at.is_(None)
    groups = {"failed": has_failed, "waiting": ~is_sweep & ~has_failed, "sweeps": is_sweep}
    known = (
        sa.select(OutboxRow)
        .where(OutboxRow.chore.in_(chores))
        .order_by(OutboxRow.due_at, OutboxRow.id.desc())
    )
    return render_template(
        "accounts/outbox.html",
        chores=chores,
        rows={
            name: db.session.scalars(known.where(group).limit(SHOWN)).all() for name, group in groups.items()
        },
        counts={
            name: db.session.scalar(sa.select(sa.func.count()).where(group)) for name, group in groups.items()
        },
    )


@blueprint.post("/<id>/retry")
def retry(id: str) -> Reply:
    with transaction():
        row = _get_unleased(id)
        if row.due_at is None:
            row.attempts = 0
        row.due_at = now()
        return done(_("The worker will try this next."), url_for(".index"))


@blueprint.post("/retry")
def retry_all() -> Reply:
    with transaction():
        return done(_("The worker will try these again: %(count)s.", count=try_again()), url_for(".index"))


@blueprint.post("/<id>/dismiss")
def dismiss(id: str) -> Reply:
    with transaction():
        db.session.delete(_get_unleased(id, OutboxRow.due_at.is_(None)))
        return done(_("It is off the list, and will not be tried again."), url_for(".index"))


def _get_unleased(id: str, *conditions: sa.ColumnElement[bool]) -> OutboxRow:
    row = db.session.scalar(
        sa.select(OutboxRow).filter_by(id=id, lease=None).where(*conditions).with_for_update()
    )
    if row is None:
        raise NotFound
    return row
