"""When a user has time: their working hours, and the busy times of their own calendar."""

from collections.abc import Sequence
from datetime import datetime, time, timedelta, tzinfo
from zoneinfo import ZoneInfo

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column

from ats.accounts.organisation import organisation
from ats.core.clock import now
from ats.core.db import Base, db
from ats.core.db import columns as c

STALE_AFTER = timedelta(hours=2)
READ_AHEAD = timedelta(days=90)
WORKING_DAYS = ["0", "1", "2", "3", "4"]  # from Monday


class Availability(Base):
    __tablename__ = "availabilities"

    user_id: Mapped[str] = c.foreign_key("users", primary_key=True)
    time_zone: Mapped[str | None] = c.text(64)
    working_days: Mapped[list[str]] = c.tags(required=True)
    works_from: Mapped[str] = c.text(5, default="09:00")
    works_until: Mapped[str] = c.text(5, default="17:00")

    encrypted_url: Mapped[str | None] = mapped_column(sa.Text)  # whoever has it reads the whole calendar
    read_at: Mapped[datetime | None] = mapped_column(c.Timestamp)
    problem: Mapped[str | None] = mapped_column(sa.String(600))  # of the last try

    @property
    def zone(self) -> tzinfo:
        return ZoneInfo(self.time_zone or organisation().time_zone)

    @property
    def is_stale(self) -> bool:
        return bool(self.encrypted_url) and (self.read_at is None or self.read_at < now() - STALE_AFTER)

    def is_known_at(self, moment: datetime) -> bool:
        if not (self.encrypted_url and self.read_at):
            return not self.encrypted_url
        return not self.is_stale and moment < self.read_at + READ_AHEAD

    def works(self, start: datetime, end: datetime) -> bool:
        """Hours that pass midnight belong to the working day on which they begin."""
        zone, begins, ends = (
            self.zone,
            time.fromisoformat(self.works_from),
            time.fromisoformat(self.works_until),
        )
        local, overnight = start.astimezone(zone), timedelta(days=ends < begins)
        day = local.date() - overnight if local.time() < begins else local.date()
        first, last = datetime.combine(day, begins, zone), datetime.combine(day + overnight, ends, zone)
        return str(day.weekday()) in self.working_days and first <= start and end <= last


class BusyTime(Base):
    """Only when, and never what."""

    __tablename__ = "busy_times"

    user_id: Mapped[str] = c.foreign_key("users", primary_key=True)
    starts_at: Mapped[datetime] = mapped_column(c.Timestamp, primary_key=True)
    ends_at: Mapped[datetime] = mapped_column(c.Timestamp)


def availability_of(user_id: str) -> Availability:
    """Until a user says otherwise, from Monday to Friday in the company's time zone."""
    return availabilities_of([user_id])[0]


def availabilities_of(user_ids: list[str]) -> list[Availability]:
    usual = {"working_days": WORKING_DAYS, "works_from": "09:00", "works_until": "17:00"}
    query = sa.select(Availability).where(Availability.user_id.in_(user_ids))
    stored = {each.user_id: each for each in db.session.scalars(query)}
    return [stored.get(id) or Availability(user_id=id, **usual) for id in user_ids]


def set_time_zone(user_id: str, name: str | None) -> None:
    db.session.add(own := availability_of(user_id))
    own.time_zone = name


def busy_between(
    user_ids: list[str], since: datetime, until: datetime
) -> Sequence[sa.Row[str, datetime, datetime]]:
    query = sa.select(BusyTime.user_id, BusyTime.starts_at, BusyTime.ends_at).where(
        BusyTime.user_id.in_(user_ids)
    )
    return db.session.execute(query.where(BusyTime.starts_at < until, BusyTime.ends_at > since)).all()
