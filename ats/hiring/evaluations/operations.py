from datetime import timedelta
from statistics import fmean

import sqlalchemy as sa

from ats.accounts.roles import may_edit_any_scorecard
from ats.core.actor import Actor, Via
from ats.core.clock import now
from ats.core.db import db, exists
from ats.core.db.planner import correlated_exists
from ats.core.errors import Conflict, Forbidden, Invalid
from ats.core.i18n import _l
from ats.core.records import Values, changing, create, update
from ats.hiring.applications.models import IS_RUNNING, Application
from ats.hiring.applications.operations import with_application
from ats.hiring.evaluations.access import may_delete
from ats.hiring.evaluations.models import CRITERIA, Evaluation, has_verdict
from ats.hiring.interviews import interviews
from ats.hiring.interviews.access import has_interviewer
from ats.hiring.interviews.models import PLANNED, Interview, InterviewStatus, soonest
from ats.hiring.jobs.models import Job

OWED_FOR = timedelta(days=14)


def create_evaluation(actor: Actor, values: Values) -> Evaluation:
    values = with_application(values) | {"interviewer_id": values.get("interviewer_id") or actor.id}
    if values["interviewer_id"] != actor.id and not may_edit_any_scorecard(actor):
        # Ahead of the conflict, which would tell who has handed one in.
        raise Forbidden(_l("Only a recruiter or an admin can enter a scorecard for someone else."))
    _refuse_second(values["application_id"], values.get("interview_id"), values["interviewer_id"])
    values = _labelled(actor, None, values, values["job_id"])
    if values.get("overall_score") is None:
        values["overall_score"] = _mean_score(None, values)
    return create(actor, Evaluation, **values)


def update_evaluation(actor: Actor, evaluation: Evaluation, values: Values) -> None:
    if changing(evaluation, values, "interview_id"):
        if evaluation.interview_id and not may_delete(actor, evaluation):  # it would open another round
            raise Forbidden.of(
                "interview_id", _l("a scorecard that is handed in stays with its interview; ask a recruiter")
            )
        _refuse_second(evaluation.application_id, values["interview_id"], evaluation.interviewer_id)
    values = _labelled(actor, evaluation, values, evaluation.job_id)
    was_mean = evaluation.overall_score == _mean_score(evaluation, {})
    if values.get("overall_score", 0) is None or (was_mean and "overall_score" not in values):
        values = values | {"overall_score": _mean_score(evaluation, values)}
    if actor.id != evaluation.interviewer_id and any(changing(evaluation, values, name) for name in values):
        values = values | {"changed_by": actor.id}
    could_delete = may_delete(actor, evaluation)
    update(actor, evaluation, **values)
    if may_delete(actor, evaluation) and not could_delete:
        raise Conflict(_l("This scorecard is handed in. Keep a score or a recommendation in it."))


def own_draft(actor: Actor, application_id: str, interview_id: str | None) -> Evaluation | None:
    own = sa.select(Evaluation).filter_by(application_id=application_id, interviewer_id=actor.id)
    return db.session.scalar(
        own.filter_by(interview_id=interview_id).where(~has_verdict(Evaluation)).limit(1)
    )


def owed_scorecards(actor: Actor, limit: int = 50) -> list[Interview]:
    """The actor's recent interviews that are over, still await a decision and lack their scorecard."""
    handed_in = correlated_exists(
        Evaluation.application_id == Interview.application_id,
        Evaluation.interviewer_id == actor.id,
        has_verdict(Evaluation),
        (Evaluation.interview_id == Interview.id) | Evaluation.interview_id.is_(None),
    )
    is_owed = soonest(
        Interview.scheduled_at.between(now() - OWED_FOR, now()),
        has_interviewer(actor.id),
        Interview.status.in_([*PLANNED, InterviewStatus.COMPLETED]),
        ~handed_in & correlated_exists(Application.id == Interview.application_id, IS_RUNNING),
        ~Interview.is_archived & interviews.visible(actor),
        limit=limit,
    )
    begun = db.session.scalars(sa.select(Interview).where(is_owed).order_by(Interview.scheduled_at))
    return [
        each for each in begun if each.status is InterviewStatus.COMPLETED or (each.ends_at or now()) <= now()
    ]


def _labelled(actor: Actor, card: Evaluation | None, values: Values, job_id: str) -> Values:
    """A rating keeps the label under which it was asked, whatever becomes of the criterion."""
    if not values.get("ratings"):
        return values
    asked = (*db.session.get_one(Job, job_id).criteria, *(card.ratings if card else ()))
    labels = {each["id"]: each["label"] for each in asked}
    given = {each["id"]: each for each in values["ratings"]}
    if actor.via is Via.IMPORT:  # it may bring back a criterion that the job has dropped since
        labels |= {id: each["label"] for id, each in given.items() if id not in labels and each.get("label")}
    if unknown := next((id for id in given if id not in labels), None):
        raise Invalid.of(
            "ratings",
            _l(
                "this job has no criterion “%(id)s”; it has: %(known)s",
                id=unknown,
                known=", ".join(labels) or "–",
            ),
        )
    return values | {"ratings": [given[id] | {"label": label} for id, label in labels.items() if id in given]}


def _mean_score(card: Evaluation | None, values: Values) -> float | None:
    standard = [values.get(name, getattr(card, name, None)) for name in CRITERIA]
    rated = [each["score"] for each in values.get("ratings", card.ratings if card else ())]
    given = [score for score in standard + rated if score is not None]
    return round(fmean(given), 2) if given else None


def _refuse_second(application_id: str, interview_id: str | None, interviewer_id: str | None) -> None:
    if interviewer_id and exists(
        Evaluation.application_id == application_id,
        Evaluation.interview_id == interview_id,
        Evaluation.interviewer_id == interviewer_id,
    ):
        raise Conflict(_l("This interviewer already has a scorecard here. Edit that one instead."))
