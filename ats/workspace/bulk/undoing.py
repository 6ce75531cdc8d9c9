"""Taking back an action on many."""

from collections.abc import Mapping, Sequence
from typing import Any

import sqlalchemy as sa
from flask import request

from ats.accounts.roles import (
    can_manage_hiring,
    may_write_to_candidates,
)
from ats.core.actor import Actor, current_actor
from ats.core.db import db, lock, lock_for_many, transaction
from ats.core.i18n import _
from ats.core.ids import is_id
from ats.core.records.audit_trail import Action, AuditEntry
from ats.core.web.views import (
    Reply,
    done,
    onward,
    tell,
)
from ats.hiring.applications import applications
from ats.hiring.applications.closed import has_closed_since
from ats.hiring.applications.models import Application
from ats.workspace.bulk import mail
from ats.workspace.bulk.actions import MOST_ROWS
from ats.workspace.bulk.wording import some_names, tell_of_skipped


def undo() -> Reply:
    """Put applications back where the audit trail says that they came from."""
    actor = current_actor()
    can_manage_hiring.require(actor)
    with transaction():
        lock_for_many()
        moves = {
            entry.record_id: entry.changes
            for entry in reversed(_entries_of_run(actor, "application"))
            if entry.changes.keys() & {"stage", "step_id"}
        }
        wanted = [each for id in sorted(moves) if (each := applications.find(actor, id))]
        for application in wanted:
            lock(application)
        skipped = [each for each in wanted if has_closed_since(each, request.form.get("seen"))]
        restored = [each for each in wanted if each not in skipped]
        for application in restored:
            applications.submit(actor, _place_before(application, moves[application.id]), application)
        tell_of_skipped(skipped)
        if restored:
            tell(_("Back where they were: %(names)s.", names=some_names(applications, restored)))
        return onward(applications.path)


def take_back() -> Reply:
    actor = current_actor()
    may_write_to_candidates.require(actor)
    with transaction():
        ids = [each.record_id for each in _entries_of_run(actor, "message") if each.action is Action.CREATED]
        count = mail.take_back_all(actor, ids)
        text = _("Mails taken back: %(count)s of %(all)s.", count=count, all=len(ids))
        return done(
            text + " " + _("One is kept as a draft under Messages.") if count else text, applications.path
        )


def _entries_of_run(actor: Actor, type_name: str) -> Sequence[AuditEntry]:
    """The Undo button names the span of ids in which an action wrote its audit entries."""
    first, last = (request.form.get(name, "") for name in ("first", "last"))
    if not (is_id(first) and is_id(last)):
        return []
    query = sa.select(AuditEntry).filter_by(user_id=actor.id, record_type=type_name).order_by(AuditEntry.id)
    return db.session.scalars(query.where(AuditEntry.id.between(first, last)).limit(10 * MOST_ROWS)).all()


def _place_before(application: Application, changes: Mapping[str, list[Any]]) -> dict[str, str]:
    stage = changes.get("stage", [request.form.get("seen")])[0]
    step_id = changes.get("step_id", [application.step_id])[0]
    return {"stage": stage} | ({"step_id": step_id} if step_id else {})
