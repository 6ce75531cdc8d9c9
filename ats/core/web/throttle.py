"""Rate limits. They are counted in the database, so they hold across processes and machines."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

import sqlalchemy as sa
from flask import current_app
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.clock import now
from ats.core.db import Base, db, on_postgres, transaction
from ats.core.db.columns import Timestamp
from ats.core.errors import TooMany
from ats.core.i18n import _l
from ats.core.outbox import chore
from ats.core.signing import signature


class Counter(Base):
    __tablename__ = "counters"

    key: Mapped[str] = mapped_column(sa.String(32), primary_key=True)  # keyed hash: no address is kept
    count: Mapped[int]
    resets_at: Mapped[datetime] = mapped_column(Timestamp)


@dataclass(frozen=True)
class Limit:
    name: str
    times: int
    per: timedelta
    # Uses that a process may book in one write and then hand out by itself. Near the limit it books singly.
    at_once: int = 1
    _booked: dict[str, tuple[Iterator[int], datetime]] = field(default_factory=dict)

    def spend(self, who: str | None) -> None:
        """Count one use, in a transaction of its own, and refuse it if it is over the limit."""
        if current_app.config["ATS_RATE_LIMITS"] == "off":
            return
        who = who or ""
        booked, resets_at = self._booked.get(who, (iter(()), now()))
        count = next(booked, None) if resets_at > now() else None
        if count is None:
            count, resets_at = self._book(who)
        if count > self.times:
            raise TooMany(math.ceil((resets_at - now()).total_seconds()))

    def forget(self, who: str) -> None:
        db.session.execute(sa.delete(Counter).filter_by(key=signature(self.name, who)))

    def _book(self, who: str) -> tuple[int, datetime]:
        count, resets_at = self.add(who, 1)
        if self.at_once > 1 and count < 0.8 * self.times:
            last, resets_at = self.add(who, self.at_once - 1)
            self._booked[who] = (iter(range(last - self.at_once + 2, last + 1)), resets_at)
        return count, resets_at

    def add(self, who: str, uses: int) -> tuple[int, datetime]:
        """The uses so far, these included, and when counting starts again."""
        fresh = {"count": uses, "resets_at": now() + self.per}
        going_on = {"count": Counter.count + uses, "resets_at": Counter.resets_at}
        is_over = Counter.resets_at <= now()
        dialect: Any = postgresql if on_postgres() else sqlite
        insert = dialect.insert(Counter).values(key=signature(self.name, who), **fresh)
        changes = {name: sa.case((is_over, insert.excluded[name]), else_=going_on[name]) for name in fresh}
        upsert = insert.on_conflict_do_update(index_elements=["key"], set_=changes)
        with transaction():
            count, resets_at = db.session.execute(upsert.returning(Counter.count, Counter.resets_at)).one()
        return count, resets_at


@chore("counters.expire", _l("Forget old rate limits"), every=timedelta(hours=1))
def forget_old_counters() -> None:
    with transaction():
        db.session.execute(sa.delete(Counter).where(Counter.resets_at <= now()))
