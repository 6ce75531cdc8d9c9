"""Start times from which the candidate picks one."""

from datetime import datetime

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import advisory_lock, db, lock
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.core.records import update
from ats.core.signing import absolute_url, signature
from ats.hiring.interviews.clashes import IS_PLANNED, booked_around, overlaps, shared_interviewers
from ats.hiring.interviews.models import Interview

PURPOSE = "interview-slots"


def link_facts(interview: Interview) -> list[str]:
    return [PURPOSE, interview.id, *filter(None, [interview.link_nonce])]


def slots_url(interview: Interview) -> str:
    return absolute_url("slots.choose", id=interview.id, key=signature(*link_facts(interview)))


def free_slots(interview: Interview) -> list[datetime]:
    coming = [slot for slot in interview.slot_times if slot > now()]
    if not (coming and interview.offers_slots and interview.application.is_running):
        return []
    rivals = [other for other in booked_around(interview, coming) if _competes(interview, other)]
    return [slot for slot in coming if not any(overlaps(interview, slot, other) for other in rivals)]


def pick_slot(actor: Actor, interview: Interview, start: datetime | None) -> None:
    advisory_lock(PURPOSE)  # two candidates who want the same time share no row to lock
    lock(interview)
    if start and start == interview.scheduled_at:
        return  # a double click
    if start not in free_slots(interview):
        raise Conflict(_l("That time is no longer free."))
    update(actor, interview, scheduled_at=start)


def awaiting_pick(application_id: str) -> list[Interview]:
    """The newest first."""
    query = sa.select(Interview).filter_by(application_id=application_id, scheduled_at=None).where(IS_PLANNED)
    return [each for each in db.session.scalars(query.order_by(Interview.id.desc())) if each.slots]


def _competes(interview: Interview, other: Interview) -> bool:
    if interview.candidate_id == other.candidate_id:
        return True
    if interview.everyone and other.everyone:
        return bool(shared_interviewers(interview, other))
    return interview.job_id == other.job_id
