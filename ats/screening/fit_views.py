"""The fit panel of an application, and a job's matches in the talent pool."""

import sqlalchemy as sa
from flask import Blueprint, render_template, url_for

from ats.accounts.roles import is_recruiter_or_admin
from ats.core.actor import current_actor
from ats.core.db import db, prepared, transaction
from ats.core.errors import Conflict, Forbidden
from ats.core.i18n import _
from ats.core.records import NOT_YOUR_ROLE
from ats.core.web.views import Reply, done
from ats.files.documents import Problem, Reading
from ats.hiring.applications import applications
from ats.hiring.applications.models import Application
from ats.hiring.jobs import jobs
from ats.screening.fit import job_criteria, score_again
from ats.screening.fit_models import Assessment
from ats.screening.pool import PRESELECTED, find_matches

blueprint = Blueprint("fit", __name__)


@blueprint.app_template_global()
def assessment_of(application: Application) -> tuple[Assessment | None, Problem | None]:
    """With what is wrong with the CV, if anything."""
    assessment, found = db.session.execute(
        _with_problem(), {"id": application.id, "cv": application.cv_id}
    ).one()
    return assessment, found


@prepared
def _with_problem() -> sa.Select[Assessment, Problem | None]:
    problem = sa.select(Reading.problem).filter_by(blob_id=sa.bindparam("cv")).scalar_subquery()
    query = sa.select(Assessment, problem).select_from(Application).outerjoin(Assessment)
    return query.where(Application.id == sa.bindparam("id"))


@blueprint.post("/applications/<id>/score")
def rescore(id: str) -> Reply:
    actor = current_actor()
    with transaction():
        application = applications.get_for_update(actor, id)
        applications.check_change(actor, application)
        if not application.job.ai_screen_enabled:
            raise Conflict(_("Scoring is switched off for this job."))
        score_again(actor, application)
        return done(_("The CV will be scored again in a moment."), url_for("applications.detail", id=id))


@blueprint.get("/jobs/<id>/pool")
def pool(id: str) -> str:
    actor = current_actor()
    job = jobs.get(actor, id)
    if not is_recruiter_or_admin(actor):
        raise Forbidden(NOT_YOUR_ROLE)
    criteria = job_criteria(job)
    matches = find_matches(actor, job, criteria)
    return render_template(
        "screening/pool.html", job=job, criteria=criteria, matches=matches, most=PRESELECTED
    )
