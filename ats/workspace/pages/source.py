"""A source's page."""

from flask import Blueprint, render_template

from ats.core.actor import current_actor
from ats.core.web.history import changes_of, page_of_timeline
from ats.hiring.applications.models import Application
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import JobStatus
from ats.hiring.sources import sources
from ats.reports.views import funnel_of
from ats.workspace.counting import count_by_stage

blueprint = Blueprint("source_pages", __name__)


@blueprint.endpoint("sources.detail")
def detail(id: str) -> str:
    actor = current_actor()
    source = sources.get(actor, id)
    return render_template(
        "hiring/sources/detail.html",
        record=source,
        may_change=sources.may_change(actor, source),
        may_archive=sources.may_archive(actor, source),
        counts=count_by_stage(actor, Application.source_id == id),
        funnel_report=funnel_of(actor, source_id=id),
        published_jobs=jobs.rows(actor, status=JobStatus.OPEN, public=True),
        history=page_of_timeline(changes_of(source)),
    )
