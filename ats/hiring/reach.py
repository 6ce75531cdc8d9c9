"""Which jobs, applications and candidates each role may see.

Jobs and candidates are visible through rows of types above them, which they may not import.
So these queries name the few columns that they need.
"""

from typing import Any

import sqlalchemy as sa

from ats.accounts.roles import is_interviewer, is_manager, sees_all_records, sees_unconfirmed
from ats.core.actor import Actor, once_per_actor
from ats.core.db import Condition, db
from ats.core.db.planner import correlated_exists, unindexed, without_index
from ats.hiring import candidacy

# With this many applications or interviews, scanning a list's index and skipping other people's rows is
# quicker than fetching one user's rows and sorting them. The planners cannot tell, so we decide.
MANY = 1000

Column = sa.SQLColumnExpression[Any]


def _table(name: str, *columns: str) -> Any:
    return sa.table(name, *map(sa.column, columns)).alias(f"reach_{name}")


_jobs = _table("jobs", "id", "hiring_manager_id")
_team = _table("job_team", "owner_id", "target_id")
_applications = _table("applications", "id", "job_id", "candidate_id")
_interviews = _table(
    "interviews", "id", "application_id", "job_id", "candidate_id", "interviewer_id", "status"
)
_panel = _table("interview_panel", "owner_id", "target_id")
_offers = _table("offers", "id", "application_id", "candidate_id")
_asked = _table("offer_approvers", "owner_id", "target_id")
_claims = sa.table("applications", sa.column("id"), sa.column("is_unconfirmed", sa.Boolean)).alias("claims")
_UNCONFIRMED = sa.select(_claims.c.id).where(_claims.c.is_unconfirmed)
_IS_NOT_CANCELLED = _interviews.c.status != "cancelled"


def is_not_withheld(actor: Actor, application_id: Column, *, in_totals: bool = False) -> Condition:
    """No role gets an application that `candidacy.py` bars, and only recruiters an unconfirmed one.

    Totals count those all the same: they tell nothing of the person, and leaving them out would read every
    row.
    """
    withheld = [candidacy.barred_applications(actor)] if actor.restrictions else []
    if not (in_totals or sees_unconfirmed(actor)):
        withheld.append(_UNCONFIRMED)
    return sa.and_(*(application_id.not_in(ids) for ids in withheld)) if withheld else sa.true()


def is_not_withheld_with_parent(actor: Actor, model: Any) -> Condition:
    """The same for messages, notes and tasks, which need not be on an application."""
    on_application = is_not_withheld(actor, model.application_id)
    if on_application.compare(sa.true()):
        return on_application
    is_loose: Condition = model.application_id.is_(None)
    return (is_loose & candidacy.allows_loose_record(actor, model)) | (~is_loose & on_application)


@once_per_actor
def managed_jobs(actor: Actor) -> Any:
    return sa.union_all(
        sa.select(_jobs.c.id).where(_jobs.c.hiring_manager_id == actor.id),
        sa.select(_team.c.owner_id).where(_team.c.target_id == actor.id),
    )


@once_per_actor
def _manages_many(actor: Actor) -> bool:
    theirs = sa.select(_applications.c.job_id).where(_applications.c.job_id.in_(managed_jobs(actor)))
    return db.session.scalar(theirs.offset(MANY).limit(1)) is not None


@once_per_actor
def _interviews_many(actor: Actor) -> bool:
    return db.session.scalar(interviews_of(actor.id).offset(MANY).limit(1)) is not None


def interviews_of(user_id: str | None) -> Any:
    return sa.union_all(
        sa.select(_interviews.c.id).where(_interviews.c.interviewer_id == user_id).correlate(None),
        sa.select(_panel.c.owner_id).where(_panel.c.target_id == user_id),
    )


def is_on_interview(user_id: str | None, interview: Any) -> Condition:
    """Whether the user leads or joins an interview. For rows that something else has narrowed down."""
    joined = sa.select(_panel.c.owner_id).where(_panel.c.target_id == user_id)
    return sa.or_(unindexed(interview.interviewer_id) == user_id, unindexed(interview.id).in_(joined))


def is_assigned(actor: Actor, application_id: Column) -> Condition:
    return _has_interview(actor, _interviews.c.application_id == application_id)


def is_assigned_to_interview(actor: Actor, interview_id: Column) -> Condition:
    return _has_interview(actor, _interviews.c.id == interview_id)


def interviews_for(actor: Actor, column: str, id: Column) -> Condition:
    """Whether the actor interviews for the application, job or candidate; `column` says which `id` is."""
    allowed = is_not_withheld(actor, _interviews.c.application_id)
    if _interviews_many(actor):
        return _has_interview(actor, (_interviews.c[column] == id) & allowed)
    mine = _interviews.c.id.in_(interviews_of(actor.id)) & allowed
    return id.in_(sa.select(_interviews.c[column]).where(mine, _IS_NOT_CANCELLED))


def _has_interview(actor: Actor, is_about: Condition) -> Condition:
    joins = correlated_exists(_panel.c.owner_id == _interviews.c.id, _panel.c.target_id == actor.id)
    return correlated_exists(
        is_about, _IS_NOT_CANCELLED, (unindexed(_interviews.c.interviewer_id) == actor.id) | joins
    )


def jobs(actor: Actor, job_id: Column) -> Condition:
    if sees_all_records(actor):
        return sa.true()
    if not is_manager(actor):
        return interviews_for(actor, "job_id", job_id)
    is_managed = job_id.in_(managed_jobs(actor))
    return without_index(is_managed) if _manages_many(actor) else is_managed


def applications(
    actor: Actor, application_id: Column, job_id: Column, *, in_totals: bool = False
) -> Condition:
    if sees_all_records(actor):
        return is_not_withheld(actor, application_id, in_totals=in_totals)
    if is_manager(actor):
        return jobs(actor, job_id) & is_not_withheld(actor, application_id, in_totals=in_totals)
    return interviews_for(actor, "application_id", application_id)


def in_visible_job(actor: Actor, application_id: Column) -> Condition:
    """What is left of `applications` for a job that the actor is known to see."""
    if is_interviewer(actor):
        return interviews_for(actor, "application_id", application_id)
    return is_not_withheld(actor, application_id)


def candidates(actor: Actor, candidate_id: Column) -> Condition:
    if sees_all_records(actor):
        return candidacy.allows_candidate(actor, candidate_id)
    if is_manager(actor):
        return _through_applications(actor, candidate_id, _applications.c.candidate_id)
    return interviews_for(actor, "candidate_id", candidate_id)


def or_to_approve(actor: Actor, by_role: Condition, column: str, id: Column) -> Condition:
    """Someone who is asked to approve an offer sees it, its application and its candidate.

    `column` says which of these `id` is.
    """
    if sees_all_records(actor) or not actor.is_approver:
        return by_role
    asked = _offers.c.id.in_(sa.select(_asked.c.owner_id).where(_asked.c.target_id == actor.id))
    theirs = sa.select(_offers.c[column]).where(asked, is_not_withheld(actor, _offers.c.application_id))
    return by_role | id.in_(theirs)


def only_approves(actor: Actor, application_id: str, job_id: str) -> bool:
    """Whether the actor sees the application for that reason alone, and so may change nothing on it."""
    if sees_all_records(actor) or not actor.is_approver:
        return False
    return not db.session.scalar(
        sa.select(applications(actor, sa.literal(application_id), sa.literal(job_id)))
    )


def managed_applications(actor: Actor, application_id: Column) -> Condition:
    return _through_applications(actor, application_id, _applications.c.id)


def _through_applications(actor: Actor, column: Column, theirs: Any) -> Condition:
    is_managed = applications(actor, _applications.c.id, _applications.c.job_id)
    if _manages_many(actor):
        return correlated_exists(theirs == column, is_managed)
    return column.in_(sa.select(theirs).where(is_managed))
