"""Slow or outside work. It is a row written in the transaction that causes it, so neither exists alone."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import Enum, auto
from typing import Any

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.clock import now
from ats.core.db import Base, db
from ats.core.db.columns import Id, Json, Timestamp, sparse_index
from ats.core.i18n import Text
from ats.core.ids import new_id

# Between attempts; together a little over a day.
WAITS = tuple(timedelta(minutes=minutes) for minutes in (0.25, 1, 5, 15, 60, 120, 240, 480, 720))

Handler = Callable[..., object]


class TryLater(Exception):
    """A failure that may pass. Its message is shown to admins."""


class Blocked(TryLater):
    """The way out is closed for the chore's whole lane. All of it waits, and no attempt is used up."""

    def __init__(self, reason: str, wait: timedelta) -> None:
        super().__init__(reason)
        self.wait = wait


class NotYet(Exception):
    """Nothing has failed, but the work has to wait for something else. It is tried again in a minute."""


class Lane(Enum):
    """The worker keeps threads for mail, so that it never waits behind slow work."""

    SENDING = auto()
    MAIL = auto()  # quick work that mail waits for
    OTHER = auto()


class GiveUp(Exception):
    """A failure that another attempt would only repeat."""


class OutboxRow(Base):
    __tablename__ = "outbox"
    __table_args__ = (sa.Index(None, "due_at"), sparse_index("target_id"))

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    chore: Mapped[str] = mapped_column(sa.String(100))
    target_id: Mapped[str | None] = mapped_column(Id)  # the row to work on; a sweep has none
    subject_id: Mapped[str | None] = mapped_column(Id)  # the person concerned, for erasing them
    options: Mapped[dict[str, Any]] = mapped_column(Json, default=dict)
    due_at: Mapped[datetime | None] = mapped_column(Timestamp)  # None once it has failed for good
    attempts: Mapped[int] = mapped_column(default=0)
    lease: Mapped[str | None] = mapped_column(Id)  # while it is leased, `due_at` is when the lease ends
    error: Mapped[str | None] = mapped_column(sa.String(600))


@dataclass(frozen=True)
class Chore:
    """A kind of background job. It must be safe to repeat, since a worker may die before it reports."""

    name: str  # stored in the outbox, so it must not change between releases
    label: Text
    run: Handler  # takes the target's id and the options; opens its own transactions
    is_possible: Callable[[], bool] = lambda: True  # rows wait while it is not, such as mail without a server
    on_failure: Callable[[str, str], object] | None = (
        None  # gets the target's id and the reason, in a transaction
    )
    lane: Lane = Lane.OTHER
    waits: Sequence[timedelta] = WAITS
    every: timedelta | None = None  # makes it a sweep, which takes no arguments and recurs

    def enqueue(
        self, target_id: str, *, at: datetime | None = None, subject_id: str | None = None, **options: Any
    ) -> None:
        row = OutboxRow(chore=self.name, target_id=target_id, subject_id=subject_id, options=options)
        row.due_at = at or now()
        db.session.add(row)

    def cancel(self, target_id: str) -> bool:
        """Take back what waits. False if a worker has already begun."""
        rows = (OutboxRow.chore == self.name) & (OutboxRow.target_id == target_id)
        db.session.execute(sa.delete(OutboxRow).where(rows, OutboxRow.lease.is_(None)))
        return db.session.scalar(sa.select(OutboxRow.id).where(rows).limit(1)) is None

    def pending(self, target_id: str) -> OutboxRow | None:
        return db.session.scalar(
            sa.select(OutboxRow).filter_by(chore=self.name, target_id=target_id).limit(1)
        )


chores: dict[str, Chore] = {}


def chore(name: str, label: Text, **options: Any) -> Callable[[Handler], Chore]:
    """Turn a function into a `Chore` that workers know."""

    def register(run: Handler) -> Chore:
        chores[name] = Chore(name, label, run, **options)
        return chores[name]

    return register


def try_again(*conditions: sa.ColumnElement[bool]) -> int:
    """Make the rows due that have failed, or wait after a failure. Returns how many they are."""
    afresh = sa.case((OutboxRow.due_at.is_(None), 0), else_=OutboxRow.attempts)
    rows = sa.update(OutboxRow).where(OutboxRow.error.is_not(None), OutboxRow.lease.is_(None), *conditions)
    return len(db.session.scalars(rows.values(due_at=now(), attempts=afresh).returning(OutboxRow.id)).all())


def is_in(*lanes: Lane) -> sa.ColumnElement[bool]:
    return OutboxRow.chore.in_([name for name, each in chores.items() if each.lane in lanes])


def id_of_sweep(name: str) -> str:
    """A sweep has one row, the same on every machine."""
    return hashlib.sha256(name.encode()).hexdigest()[:24]
