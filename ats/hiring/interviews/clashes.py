"""Who is double-booked."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any, NamedTuple

import sqlalchemy as sa
from sqlalchemy.orm import selectinload

from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import Condition, db, prepared
from ats.core.db.planner import fixed, unindexed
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
_BEGINS_NEAR = (Interview.scheduled_at > sa.bindparam("near")) & (
    Interview.scheduled_at < sa.bindparam("until")
)
_IS_LONG_AND_EARLIER = (Interview.duration_minutes > fixed(USUAL_MINUTES)) & Interview.scheduled_at.between(
    sa.bindparam("far"), sa.bindparam("near")
)


Person = tuple[str, str]  # "user" or "candidate", and the id


class Booking(NamedTuple):
    who: Person
    scheduled_at: datetime
    length: timedelta
    is_take_home: bool
    is_visible: bool


def _period(since: datetime, until: datetime) -> dict[str, datetime]:
    """The parameters of the two conditions above, which find all that may fall in the period."""
    return {"far": since - timedelta(minutes=MAX_MINUTES), "near": since - NEAR, "until": until}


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
    values = {"users": users, "candidate": candidate, "but": but.id if but else "", **_period(since, until)}
    rows = db.session.execute(_bookings(actor), values).all()
    found = []
    for start, minutes, is_take_home, lead, member, has_candidate, is_visible in rows:
        facts = (start, timedelta(minutes=minutes), is_take_home, is_visible)
        found += [Booking(("user", id), *facts) for id in (lead, member) if id in users]
        if has_candidate and is_visible:
            found.append(Booking(("candidate", candidate), *facts))
    return found


@prepared
def _bookings(actor: Actor) -> Any:
    when = (Interview.scheduled_at, Interview.duration_minutes, Interview.kind == InterviewKind.TAKE_HOME)
    lead, member = Interview.interviewer_id, PanelMember.target_id
    users: Any = sa.bindparam("users")
    has_candidate = Interview.candidate_id == sa.bindparam("candidate")
    theirs = (
        sa.select(*when, lead, member, has_candidate, visible(actor))
        .outerjoin(Interview.panel)
        .where(IS_PLANNED, Interview.id != sa.bindparam("but"))
        .where(unindexed(lead).in_(users) | member.in_(users) | has_candidate)
    )
    return sa.union(theirs.where(_BEGINS_NEAR), theirs.where(_IS_LONG_AND_EARLIER))  # each has its index


def booked_around(interview: Interview, starts: Sequence[datetime]) -> Sequence[Interview]:
    """The other interviews of its people or its job that could overlap it at any of these starts."""
    values = {name: getattr(interview, name) for name in ("id", "candidate_id", "job_id", "everyone")}
    return db.session.scalars(_around(), values | _period(min(starts), max(starts) + interview.length)).all()


@prepared
def _around() -> sa.Select[Interview]:
    everyone: Any = sa.bindparam("everyone")
    is_shared = sa.or_(
        Interview.candidate_id == sa.bindparam("candidate_id"),
        Interview.job_id == sa.bindparam("job_id"),
        unindexed(Interview.interviewer_id).in_(everyone),
        Interview.panel.any(unindexed(PanelMember.target_id).in_(everyone)),
    )
    others = sa.select(Interview).where(IS_PLANNED, Interview.id != sa.bindparam("id"), is_shared)
    return others.where(_BEGINS_NEAR | _IS_LONG_AND_EARLIER).options(selectinload(Interview.panel))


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
