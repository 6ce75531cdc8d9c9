"""What an application's page needs for a decision: the CV, the score, and who comes next.

It takes one query.
"""

from typing import Any, NamedTuple

import sqlalchemy as sa
from flask import Blueprint, request
from sqlalchemy.orm import aliased

from ats.accounts.models import User
from ats.accounts.roles import can_manage_hiring
from ats.core.actor import Actor, current_actor
from ats.core.db import db, on_postgres, prepared
from ats.core.db.planner import fixed
from ats.core.web.display import names
from ats.files.documents import Reading
from ats.files.models import Blob
from ats.hiring.applications import applications
from ats.hiring.applications.models import IS_NOT_PUT_AWAY, Application, Stage
from ats.screening.fit_models import Assessment

MOST_NAMED = 50

blueprint = Blueprint("review", __name__)


class Review(NamedTuple):
    cv: Blob | None
    reading: Reading | None
    assessment: Assessment | None
    previous_id: str | None
    next_id: str | None


@blueprint.app_template_global()
def review_of(application: Application) -> Review:
    """Its pile is the board's column.

    `?pile=fit` orders that by fit, and `?pile=new` is all that Today lists.
    """
    actor, pile = current_actor(), request.args.get("pile")
    query = _query(actor, pile == Stage.NEW, pile == "fit")
    *found, team = db.session.execute(query, {"id": application.id, "cv_id": application.cv_id}).one()
    # With these, most such pages need no query for names.
    names().know("user", team)
    if can_manage_hiring(actor) and not actor.is_approver:  # others may see an application without its job
        names().know("candidate", {application.candidate_id: application.candidate.name})
        names().know("job", {application.job_id: application.job.title})
    return Review(*found)


@prepared
def _query(actor: Actor, among_new: bool, by_fit: bool) -> Any:
    own = aliased(Application)
    previous, next = _neighbours(actor, own, among_new, by_fit)
    team = sa.select(User.id, User.name).order_by(User.id).limit(fixed(MOST_NAMED)).subquery()
    as_object = getattr(sa.func, "json_object_agg" if on_postgres() else "json_group_object")
    return (
        sa.select(Blob, Reading, Assessment, previous, next)
        .add_columns(sa.select(as_object(*team.c, type_=sa.JSON)).scalar_subquery())
        .select_from(own)
        .outerjoin(Blob, Blob.id == sa.bindparam("cv_id"))  # visible through the application
        .outerjoin(Reading, Reading.blob_id == Blob.id)
        .outerjoin(Assessment, Assessment.application_id == own.id)
        .where(own.id == sa.bindparam("id"))
    )


def _neighbours(actor: Actor, own: type[Application], among_new: bool, by_fit: bool) -> tuple[Any, Any]:
    pile = sa.select(Application.id).where(applications.visible(actor), IS_NOT_PUT_AWAY).limit(fixed(1))
    keys: list[Any] = [Application.id]
    place: list[Any] = [own.id]
    if among_new:
        pile = pile.filter_by(stage=Stage.NEW)
    else:
        pile = pile.filter_by(job_id=own.job_id, stage=own.stage)
        pile = pile.where(Application.step_id.is_not_distinct_from(own.step_id))
        keys.insert(0, sa.func.coalesce(Application.fit_score, -1.0) if by_fit else Application.position)
        place.insert(
            0, sa.func.coalesce(own.fit_score, -1.0) if by_fit else sa.func.coalesce(own.position, 0)
        )
    lower = pile.where(sa.tuple_(*keys) < sa.tuple_(*place)).order_by(*map(sa.desc, keys)).scalar_subquery()
    higher = pile.where(sa.tuple_(*keys) > sa.tuple_(*place)).order_by(*keys).scalar_subquery()
    return (higher, lower) if among_new or by_fit else (lower, higher)
