"""What a notice says, and whom it concerns."""

from dataclasses import dataclass

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.db import db
from ats.core.records import record_type
from ats.core.signing import absolute_url
from ats.hiring.applications import applications
from ats.hiring.applications.models import IS_RUNNING, Application, Stage
from ats.hiring.candidates.models import Candidate, PoolStatus
from ats.hiring.evaluations.models import Evaluation, has_verdict
from ats.hiring.interviews.models import Interview, InterviewStatus
from ats.mail.notices.models import Event

# The type of the record that an event is about.
TYPES = {
    Event.APPLIED: "application",
    Event.WITHDREW: "application",
    Event.JUDGED: "application",
    Event.REPLIED: "message",
    Event.HANDED_IN: "interview",
    Event.ACCEPTED: "offer",
    Event.DECLINED: "offer",
}


@dataclass(frozen=True)
class News:
    event: Event
    name: str
    job: str
    link: str


def news_for(reader: Actor, event: Event, record_id: str) -> News | None:
    """None if the reader may not see it, or if it has been undone."""
    kind = record_type(TYPES[event])
    record = kind.find(reader, record_id)
    if record is None or record.is_archived:
        return None
    person = db.session.get_one(Candidate, record.candidate_id)
    application = record if kind is applications else record.application
    is_undone = (
        (event is Event.APPLIED and not record.is_running)
        or (event is Event.WITHDREW and record.stage is not Stage.WITHDRAWN)
        or (kind.name == "offer" and record.status != event)
    )
    if is_undone or person.pool_status is PoolStatus.ANONYMISED:
        return None
    page = "scorecards.compare" if event is Event.JUDGED else f"{kind.blueprint_name}.detail"
    job_title = application.job.title if application else ""
    return News(event, person.name, job_title, absolute_url(page, id=record.id))


def concerned_by(event: Event, record_id: str) -> list[str]:
    """The ids of the users to notify. A message without an application concerns all running ones."""
    record = db.session.get(record_type(TYPES[event]).model, record_id)
    if record is None:
        return []
    id = record.id if isinstance(record, Application) else record.application_id
    theirs = (Application.id == id) if id else (Application.candidate_id == record.candidate_id) & IS_RUNNING
    ids: list[str | None] = [*record.everyone] if isinstance(record, Interview) else []
    for each in db.session.scalars(sa.select(Application).where(theirs)).all():
        ids += [each.job.hiring_manager_id, *each.job.team_ids, each.job.owned_by, each.owned_by]
    return list(dict.fromkeys(filter(None, ids)))


def completes_round(card: Evaluation) -> bool:
    """A round is all the interviews of one step. A scorecard that names no interview counts for any."""
    query = sa.select(Interview).filter_by(application_id=card.application_id, is_archived=False)
    query = query.where(Interview.status.not_in([InterviewStatus.CANCELLED, InterviewStatus.NO_SHOW]))
    interviews = db.session.scalars(query.order_by(Interview.id.desc())).all()
    judged = (
        each
        for each in interviews
        if each.id == card.interview_id or (not card.interview_id and card.interviewer_id in each.everyone)
    )
    if (own := next(judged, None)) is None:
        return False
    cards = sa.select(Evaluation.interviewer_id, Evaluation.interview_id).filter_by(
        application_id=card.application_id
    )
    handed_in = set(map(tuple, db.session.execute(cards.where(has_verdict(Evaluation)))))
    round = [each for each in interviews if each is own or (own.step_id and each.step_id == own.step_id)]
    return all({(id, each.id), (id, None)} & handed_in for each in round for id in each.everyone)
