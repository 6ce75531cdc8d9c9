"""Seven days of a panel's time, in which a recruiter picks a start."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

import sqlalchemy as sa
from sqlalchemy.orm import selectinload

from ats.accounts.availability import Availability, busy_between
from ats.core import clock
from ats.core.actor import Actor
from ats.core.db import db
from ats.hiring.interviews import interviews
from ats.hiring.interviews.access import held_by
from ats.hiring.interviews.clashes import IS_PLANNED
from ats.hiring.interviews.models import MAX_MINUTES, Interview, InterviewKind

WEEK = timedelta(days=7)
STARTS = [time(hour, minute) for hour in range(8, 18) for minute in (0, 30)]


@dataclass(frozen=True)
class Busy:
    kind: str  # "user" or "candidate"
    id: str
    start: datetime
    end: datetime


@dataclass(frozen=True)
class Cell:
    start: datetime  # in the company's time zone
    busy: list[tuple[str, str]]  # the kind and id of each who has no time then
    is_off_hours: bool
    is_unknown: bool  # somebody's calendar is stale, or has not been read so far ahead

    @property
    def value(self) -> str:
        return f"{self.start:%Y-%m-%dT%H:%M}"


def days_from(first: date) -> list[date]:
    return [first + timedelta(days=number) for number in range(WEEK.days)]


def read_day(text: str | None) -> date | None:
    try:
        day = date.fromisoformat((text or "")[:10])
    except ValueError:
        return None
    return day if 1970 < day.year < 2200 else None


def busy_times(
    actor: Actor, user_ids: Sequence[str], candidate_id: str | None, first: date, but: Interview | None
) -> list[Busy]:
    """Of a colleague, anyone may learn that they are booked.

    Of the candidate, only from what they may see.
    """
    is_candidates = (Interview.candidate_id == (candidate_id or "")) & interviews.visible(actor)
    query = sa.select(Interview, is_candidates).where(
        IS_PLANNED,
        Interview.kind != InterviewKind.TAKE_HOME,
        Interview.id != (but.id if but else ""),
        Interview.scheduled_at > clock.start_of(first) - timedelta(minutes=MAX_MINUTES),
        Interview.scheduled_at < clock.start_of(first + 2 * WEEK),
        sa.or_(is_candidates, *map(held_by, user_ids)),
    )
    found = []
    for other, has_candidate in db.session.execute(query.options(selectinload(Interview.panel))):
        people = [("user", id) for id in other.everyone if id in user_ids]
        people += [("candidate", other.candidate_id)] if has_candidate else []
        if other.scheduled_at:
            found += [Busy(*who, other.scheduled_at, other.scheduled_at + other.length) for who in people]
    span = (clock.start_of(first), clock.start_of(first + 2 * WEEK))
    return found + [
        Busy("user", each.user_id, each.starts_at, each.ends_at)
        for each in busy_between(list(user_ids), *span)
    ]


def cells_by_day(
    first: date, length: timedelta, busy: Sequence[Busy], people: Sequence[Availability]
) -> dict[date, list[Cell]]:
    def cell(start: datetime) -> Cell:
        clashing = (each for each in busy if each.start < start + length and start < each.end)
        return Cell(
            start,
            list(dict.fromkeys((each.kind, each.id) for each in clashing)),
            is_off_hours=not all(each.works(start, start + length) for each in people),
            is_unknown=not all(each.is_known_at(start) for each in people),
        )

    zone = clock.zone()
    return {day: [cell(datetime.combine(day, at, zone)) for at in STARTS] for day in days_from(first)}
