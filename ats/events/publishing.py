"""Collecting the changes of a transaction, for the feed and the webhooks."""

from functools import partial
from typing import Any

import sqlalchemy as sa

from ats.accounts.models import Token, User
from ats.accounts.roles import Role
from ats.core.actor import Via
from ats.core.clock import now
from ats.core.db import advisory_lock, after_rollback, before_commit, db
from ats.core.records import Action, Record, record_type
from ats.events.feed import Change, Commit
from ats.events.webhooks import queue_deliveries

EVENTS = {
    Action.CREATED: "created",
    Action.UPDATED: "updated",
    Action.ARCHIVED: "updated",
    Action.UNARCHIVED: "updated",
    Action.MERGED: "updated",
    Action.ANONYMISED: "updated",
    Action.REDACTED: "updated",
}


def note_change(row: Any, *, action: Action) -> None:
    if action in EVENTS and isinstance(row, Record):
        before_commit(partial(_collect, Change(EVENTS[action], row.type_name, row.id)))


def note_deletions(records: list[Record]) -> None:
    may_listen = User.id.in_(sa.select(Token.user_id)) | (User.role == Role.ADMIN)
    listeners = [
        user.acting(Via.API) for user in db.session.scalars(sa.select(User).where(User.active, may_listen))
    ]
    for kind in dict.fromkeys(record_type(record.type_name) for record in records):
        readers: dict[str, list[str]] = {record.id: [] for record in records if record.type_name == kind.name}
        for actor in listeners:
            for id in db.session.scalars(sa.select(kind.id).where(kind.id.in_(readers), kind.visible(actor))):
                readers[id].append(str(actor.id))
        for id, users in readers.items():
            before_commit(partial(_collect, Change("deleted", kind.name, id, users)))


def _collect(change: Change) -> None:
    """Runs only for what was not rolled back to a savepoint."""
    if "changes" not in db.session.info:
        before_commit(_publish)
        after_rollback(partial(db.session.info.pop, "changes", None))
    changes = db.session.info.setdefault("changes", {})
    if change.event != "updated" or change.id not in changes:
        changes[change.id] = change


def _publish() -> None:
    changes = list(db.session.info.pop("changes").values())
    queue_deliveries(changes)
    db.session.flush()
    # Written last and under a lock, so that commit numbers become visible in order and none is missed.
    advisory_lock("commits")
    db.session.add(Commit(at=now(), changes=changes))
