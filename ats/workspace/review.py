"""What an application's page needs for a decision: the CV, the score, and who comes next.

It takes one query.
"""

from typing import Any, NamedTuple

import sqlalchemy as sa
from flask import Blueprint, request

from ats.core.actor import Actor, current_actor
from ats.core.db import db, prepared
from ats.core.db.planner import fixed
from ats.files.documents import Reading
from ats.files.models import Blob
from ats.hiring.applications import applications
from ats.hiring.applications.models import IS_NOT_PUT_AWAY, Application, Stage
from ats.screening.fit_models import Assessment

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
    values = {name: getattr(application, name) for name in ("id", "cv_id", "job_id", "stage", "step_id")}
    values |= {
        "position": application.position or 0,
        "fit": -1 if application.fit_score is None else application.fit_score,
    }
    pile = request.args.get("pile")
    return Review(
        *db.session.execute(_query(current_actor(), pile == Stage.NEW, pile == "fit"), values).one()
    )


@prepared
def _query(actor: Actor, among_new: bool, by_fit: bool) -> sa.Select[Any, Any, Any, Any, Any]:
    previous, next = _neighbours(actor, among_new, by_fit)
    return (
        sa.select(Blob, Reading, Assessment, previous, next)
        .select_from(sa.select(sa.null()).subquery())  # one row, whatever is missing
        .outerjoin(Blob, Blob.id == sa.bindparam("cv_id"))  # visible through the application
        .outerjoin(Reading, Reading.blob_id == Blob.id)
        .outerjoin(Assessment, Assessment.application_id == sa.bindparam("id"))
    )


def _neighbours(actor: Actor, among_new: bool, by_fit: bool) -> tuple[Any, Any]:
    pile = sa.select(Application.id).where(applications.visible(actor), IS_NOT_PUT_AWAY).limit(fixed(1))
    keys: list[Any]
    if among_new:
        pile, keys = pile.filter_by(stage=Stage.NEW), [Application.id]
    else:
        pile = pile.filter_by(job_id=sa.bindparam("job_id"), stage=sa.bindparam("stage"))
        pile = pile.where(Application.step_id.is_not_distinct_from(sa.bindparam("step_id")))
        fit = sa.func.coalesce(Application.fit_score, -1.0).label("fit")
        keys = [fit if by_fit else Application.position, Application.id]
    theirs, own = sa.tuple_(*keys), sa.tuple_(*(sa.bindparam(key.key, type_=key.type) for key in keys))
    lower = pile.where(theirs < own).order_by(*(key.desc() for key in keys)).scalar_subquery()
    higher = pile.where(theirs > own).order_by(*keys).scalar_subquery()
    return (higher, lower) if among_new or by_fit else (lower, higher)
