"""Start times from which the candidate picks one."""

from datetime import UTC, datetime, timedelta

import sqlalchemy as sa

from ats.accounts.availability import availability_of, busy_between
from ats.accounts.organisation import organisation
from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import advisory_lock, db, lock
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.core.signing import absolute_url, signature
from ats.hiring.interviews.clashes import IS_PLANNED, booked_around, overlaps, shared_interviewers
from ats.hiring.interviews.models import Interview
from ats.hiring.interviews.operations import update_interview

PURPOSE = "interview-slots"
EVERY = timedelta(minutes=30)
LAST_CHANGE = timedelta(hours=2)  # so long before its start, a booked time can no longer be moved


def link_facts(interview: Interview) -> list[str]:
    return [PURPOSE, interview.id, *filter(None, [interview.link_nonce])]


def slots_url(interview: Interview) -> str:
    return absolute_url("slots.choose", id=interview.id, key=signature(*link_facts(interview)))


def can_rebook(interview: Interview) -> bool:
    is_ahead = interview.scheduled_at is not None and interview.scheduled_at > now() + LAST_CHANGE
    return interview.is_picked and interview.is_planned and interview.has_choice and is_ahead


def free_slots(interview: Interview) -> list[datetime]:
    if not ((interview.offers_slots or can_rebook(interview)) and interview.application.is_running):
        return []
    named = _unbooked(interview, [slot for slot in interview.slot_times if slot > now()], timedelta())
    found = _unbooked(interview, _in_working_hours(interview), timedelta(minutes=interview.buffer_minutes))
    return sorted({*named, *found} - {interview.scheduled_at})


def _in_working_hours(interview: Interview) -> list[datetime]:
    """Each half hour of the next days at which all work. A calendar that is stale gives none."""
    if not interview.pick_within_days:
        return []
    earliest = now() + timedelta(hours=interview.notice_hours)
    latest = now() + timedelta(days=interview.pick_within_days)
    people = [availability_of(id) for id in interview.everyone or [""]]
    # On the lead's clock, since some zones are not a whole number of half hours from UTC.
    first = earliest.astimezone(people[0].zone).replace(minute=0, second=0, microsecond=0).astimezone(UTC)
    starts = (first + number * EVERY for number in range((latest - first) // EVERY + 1))
    return [
        start
        for start in starts
        if start >= earliest
        and all(each.works(start, start + interview.length) and each.is_known_at(start) for each in people)
    ]


def _unbooked(interview: Interview, starts: list[datetime], buffer: timedelta) -> list[datetime]:
    if not starts:
        return []
    first, last = min(starts) - buffer, max(starts) + buffer
    rivals = [other for other in booked_around(interview, [first, last]) if _competes(interview, other)]
    busy = [] if interview.is_take_home else busy_between(interview.everyone, first, last + interview.length)
    return [
        start
        for start in starts
        if not any(overlaps(interview, start, other, buffer) for other in rivals)
        and not any(
            each.starts_at < start + interview.length + buffer and start - buffer < each.ends_at
            for each in busy
        )
    ]


def pick_slot(
    actor: Actor,
    interview: Interview,
    start: datetime | None,
    zone: str | None = None,
    *,
    is_change: bool = False,
) -> None:
    """Only a page that knew of the booking may move it."""
    advisory_lock(PURPOSE)  # two candidates who want the same time share no row to lock
    lock(interview)
    if start and start == interview.scheduled_at:
        return  # a double click
    if start not in free_slots(interview) or (interview.scheduled_at and not is_change):
        raise Conflict(_l("That time is no longer free."))
    zone = zone or interview.candidate_zone or organisation().time_zone
    update_interview(actor, interview, {"scheduled_at": start, "candidate_zone": zone, "is_picked": True})


def awaiting_pick(application_id: str) -> list[Interview]:
    """The newest first."""
    query = sa.select(Interview).filter_by(application_id=application_id, scheduled_at=None).where(IS_PLANNED)
    return [each for each in db.session.scalars(query.order_by(Interview.id.desc())) if each.has_choice]


def _competes(interview: Interview, other: Interview) -> bool:
    if interview.candidate_id == other.candidate_id:
        return True
    if interview.everyone and other.everyone:
        return bool(shared_interviewers(interview, other))
    return interview.job_id == other.job_id
