"""Seven days of a panel's time, in which a recruiter picks a start."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import Any

import sqlalchemy as sa

from ats.accounts.availability import Availability, busy_between
from ats.core import clock
from ats.core.actor import Actor
from ats.core.db import db
from ats.core.db.planner import unindexed
from ats.hiring.interviews import interviews
from ats.hiring.interviews.clashes import IS_PLANNED, may_last_until
from ats.hiring.interviews.models import MAX_MINUTES, Interview, InterviewKind, PanelMember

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
        return self.start.isoformat()[:16]

    def who_is_busy(self, names: Mapping[tuple[str, str], str | None]) -> str:
        return ", ".join(names[who] or "…" for who in self.busy)


def days_from(first: date) -> list[date]:
    return [first + timedelta(days=number) for number in range(WEEK.days)]


def read_day(text: str | None) -> date | None:
    try:
        day = date.fromisoformat((text or "")[:10])
    except ValueError:
        return None
    return day if 1970 < day.year < 2200 else None


def busy_times(
    actor: Actor,
    user_ids: Sequence[str],
    candidate_id: str | None,
    first: date,
    but: Interview | None,
    length: timedelta = timedelta(minutes=MAX_MINUTES),
) -> list[Busy]:
    """Anyone may learn that a colleague is booked, but that the candidate is only from what they may see."""
    is_candidates = (Interview.candidate_id == (candidate_id or "")) & interviews.visible(actor)
    since, until = clock.start_of(first), clock.start_of(first + WEEK) + length
    facts = (
        Interview.scheduled_at,
        Interview.duration_minutes,
        Interview.interviewer_id,
        PanelMember.target_id,
    )
    query = (
        sa.select(*facts, is_candidates)
        .outerjoin(Interview.panel)
        .where(
            IS_PLANNED,
            Interview.kind != InterviewKind.TAKE_HOME,
            Interview.id != (but.id if but else ""),
            may_last_until(since),
            Interview.scheduled_at < until,
            unindexed(Interview.interviewer_id).in_(user_ids)
            | PanelMember.target_id.in_(user_ids)
            | is_candidates,
        )
    )
    found = []
    rows: Any = db.session.execute(query.distinct()).all()
    for start, minutes, *everyone, has_candidate in rows:
        people = [("user", id) for id in everyone if id in user_ids]
        people += [("candidate", candidate_id)] if has_candidate else []
        found += [Busy(*who, start, start + timedelta(minutes=minutes)) for who in people]
    elsewhere = busy_between(list(user_ids), since, until)
    return found + [Busy("user", each.user_id, each.starts_at, each.ends_at) for each in elsewhere]


def cells_by_day(
    first: date, length: timedelta, busy: Sequence[Busy], people: Sequence[Availability]
) -> dict[date, list[Cell]]:
    zone = clock.zone()
    starts = [datetime.combine(day, at, zone) for day in days_from(first) for at in STARTS]
    moments, clashing = [each.timestamp() for each in starts], [dict[tuple[str, str], None]() for _ in starts]
    for each in busy:
        for at in range(
            bisect_right(moments, (each.start - length).timestamp()),
            bisect_left(moments, each.end.timestamp()),
        ):
            clashing[at][each.kind, each.id] = None
    # Most people keep the same hours, and only a calendar that is connected can be unknown.
    by_hours = {
        (each.time_zone, *each.working_days, each.works_from, each.works_until): each for each in people
    }
    connected = [each for each in people if each.encrypted_url]
    days: dict[date, list[Cell]] = {day: [] for day in days_from(first)}
    for start, who in zip(starts, clashing, strict=True):
        is_off_hours = not all(each.works(start, start + length) for each in by_hours.values())
        is_unknown = not all(each.is_known_at(start) for each in connected)
        days[start.date()].append(Cell(start, list(who), is_off_hours, is_unknown))
    return days
