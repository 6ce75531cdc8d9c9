"""Who is double-booked."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any, NamedTuple

import sqlalchemy as sa
from sqlalchemy.orm import selectinload

from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import Condition, db
from ats.core.db.planner import unindexed
from ats.hiring.interviews.access import visible
from ats.hiring.interviews.models import (
    MAX_MINUTES,
    PLANNED,
    USUAL_MINUTES,
    Interview,
    InterviewKind,
    PanelMember,
)

IS_PLANNED = Interview.status.in_(PLANNED) & ~Interview.is_archived


# An interview of the usual length that began earlier than this is over, with any buffer after it.
NEAR = timedelta(hours=5)
Person = tuple[str, str]  # "user" or "candidate", and the id


class Booking(NamedTuple):
    who: Person
    scheduled_at: datetime
    length: timedelta
    is_take_home: bool
    is_visible: bool


def _may_fall_between(since: datetime, until: datetime) -> tuple[Condition, Condition]:
    """It begins near the period, or it began earlier and is long. Each of the two has an index."""
    at, near = Interview.scheduled_at, since - NEAR
    is_long = Interview.duration_minutes > USUAL_MINUTES
    return (at > near) & (at < until), is_long & at.between(since - timedelta(minutes=MAX_MINUTES), near)


def is_to_come() -> Condition:
    return Interview.scheduled_at.is_(None) | (Interview.scheduled_at > now())


def bookings(
    actor: Actor, people: list[Person], since: datetime, until: datetime, but: Interview | None
) -> list[Booking]:
    """Those that fall in the period, and some that end shortly before it.

    Anyone may learn that a colleague is booked, but that the candidate is only from what they may see.
    """
    users = [id for kind, id in people if kind == "user"]
    candidate = dict(people).get("candidate", "")
    when = (Interview.scheduled_at, Interview.duration_minutes, Interview.kind == InterviewKind.TAKE_HOME)
    who = (Interview.interviewer_id, PanelMember.target_id, Interview.candidate_id == candidate)
    theirs = (
        sa.select(*when, *who, visible(actor))
        .outerjoin(Interview.panel)
        .where(IS_PLANNED, Interview.id != (but.id if but else ""))
        .where(unindexed(who[0]).in_(users) | who[1].in_(users) | who[2])
    )
    rows: Any = db.session.execute(sa.union(*map(theirs.where, _may_fall_between(since, until))))
    found = []
    for start, minutes, is_take_home, lead, member, has_candidate, is_visible in rows:
        facts = (start, timedelta(minutes=minutes), is_take_home, is_visible)
        found += [Booking(("user", id), *facts) for id in (lead, member) if id in users]
        if has_candidate and is_visible:
            found.append(Booking(("candidate", candidate), *facts))
    return found


def booked_around(interview: Interview, starts: Sequence[datetime]) -> Sequence[Interview]:
    """The other interviews of its people or its job that could overlap it at any of these starts."""
    is_shared = sa.or_(
        Interview.candidate_id == interview.candidate_id,
        Interview.job_id == interview.job_id,
        unindexed(Interview.interviewer_id).in_(interview.everyone),
        Interview.panel.any(unindexed(PanelMember.target_id).in_(interview.everyone)),
    )
    is_near = sa.or_(*_may_fall_between(min(starts), max(starts) + interview.length))
    others = sa.select(Interview).where(IS_PLANNED, Interview.id != interview.id, is_shared, is_near)
    return db.session.scalars(others.options(selectinload(Interview.panel))).all()


def overlaps(
    interview: Interview, start: datetime, other: Interview | Booking, buffer: timedelta = timedelta()
) -> bool:
    if not other.scheduled_at:
        return False
    if interview.is_take_home or other.is_take_home:
        return start == other.scheduled_at  # it lasts for days, and keeps nobody from a meeting
    return -other.length - buffer < other.scheduled_at - start < interview.length + buffer


def shared_interviewers(interview: Interview, other: Interview) -> list[str]:
    return [id for id in interview.everyone if id in other.everyone]
