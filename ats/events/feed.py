"""The feed of changes. It stores only ids; each listener reads the record with its own rights."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any, NamedTuple

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import Base, db, transaction
from ats.core.db.columns import Json, Timestamp
from ats.core.i18n import _l
from ats.core.outbox import chore
from ats.core.records import record_type, serialise

KEPT = timedelta(hours=1)


class Change(NamedTuple):
    event: str
    type: str
    id: str
    readers: Sequence[str] = ()  # the users who could see a deleted record


class Commit(Base):
    __tablename__ = "commits"
    __table_args__ = ({"sqlite_autoincrement": True},)

    number: Mapped[int] = mapped_column(sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True)
    at: Mapped[datetime] = mapped_column(Timestamp)
    changes: Mapped[list[Any]] = mapped_column(Json)


def latest_number() -> int:
    return db.session.scalar(sa.select(sa.func.max(Commit.number))) or 0


def changes_since(number: int) -> tuple[int, list[Change]]:
    """The next changes, and the number to ask with next time."""
    commits = db.session.scalars(
        sa.select(Commit).where(Commit.number > number).order_by(Commit.number).limit(50)
    ).all()
    changes = [Change(*each) for commit in commits for each in commit.changes]
    return commits[-1].number if commits else number, changes


def event_for(actor: Actor, change: Change) -> dict[str, Any] | None:
    """The event with the record as it is now, or None if the actor may not see it."""
    kind, event_fields = record_type(change.type), {"event": change.event, "dataType": change.type}
    if change.event == "deleted":
        return event_fields | {"object": {"id": change.id}} if actor.id in change.readers else None
    record = kind.find(actor, change.id)
    return event_fields | {"object": serialise(kind, actor, record)} if record else None


@chore("events.forget", _l("Forget old events"), every=timedelta(minutes=10))
def forget_old_commits() -> None:
    with transaction():
        db.session.execute(sa.delete(Commit).where(Commit.at < now() - KEPT))
