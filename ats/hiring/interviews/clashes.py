"""Who is double-booked."""

from collections.abc import Sequence
from datetime import datetime, timedelta

import sqlalchemy as sa
from sqlalchemy.orm import selectinload

from ats.core.db import Condition, db
from ats.hiring.interviews.access import held_by
from ats.hiring.interviews.models import MAX_MINUTES, PLANNED, Interview, InterviewKind

IS_PLANNED = Interview.status.in_(PLANNED) & ~Interview.is_archived
# An interview of the usual length that began earlier than this is over, with any buffer after it.
USUAL_MINUTES, NEAR = 60, timedelta(hours=5)


def may_last_until(moment: datetime) -> Condition:
    is_near = (Interview.scheduled_at > moment - NEAR) | (Interview.duration_minutes > USUAL_MINUTES)
    return (Interview.scheduled_at > moment - timedelta(minutes=MAX_MINUTES)) & is_near


def booked_around(interview: Interview, starts: Sequence[datetime]) -> Sequence[Interview]:
    """The other interviews of its people or its job that could overlap it at any of these starts."""
    query = sa.select(Interview).where(
        IS_PLANNED,
        Interview.id != interview.id,
        may_last_until(min(starts)),
        Interview.scheduled_at < max(starts) + interview.length,
        sa.or_(
            Interview.candidate_id == interview.candidate_id,
            Interview.job_id == interview.job_id,
            *map(held_by, interview.everyone),
        ),
    )
    return db.session.scalars(query.options(selectinload(Interview.panel))).all()


def overlaps(
    interview: Interview, start: datetime, other: Interview, buffer: timedelta = timedelta()
) -> bool:
    if not other.scheduled_at:
        return False
    if InterviewKind.TAKE_HOME in (interview.kind, other.kind):
        return start == other.scheduled_at  # it lasts for days, and keeps nobody from a meeting
    return -other.length - buffer < other.scheduled_at - start < interview.length + buffer


def shared_interviewers(interview: Interview, other: Interview) -> list[str]:
    return [id for id in interview.everyone if id in other.everyone]
