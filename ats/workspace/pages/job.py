"""A job's page, and the list of jobs."""

from typing import NamedTuple

import sqlalchemy as sa
from flask import Blueprint, render_template

from ats.accounts.roles import may_publish_jobs
from ats.core.actor import Actor, current_actor
from ats.core.db import db
from ats.core.web.display import names
from ats.core.web.history import page_of_timeline
from ats.hiring.applications.models import Application
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import Job
from ats.hiring.jobs.plan import Step
from ats.hiring.jobs.views import pages
from ats.hiring.sources import sources
from ats.hiring.sources.models import Source
from ats.hiring.stages import Stage
from ats.reports.views import funnel_of
from ats.workspace.counting import IS_OPEN, count_by_stage, count_by_step
from ats.workspace.timeline import tasks_of, timeline_of

blueprint = Blueprint("job_pages", __name__)


class FullJob(NamedTuple):
    """A job that has reached its headcount and has yet to be closed."""

    job: Job
    still_open: int


@blueprint.endpoint("jobs.detail")
def detail(id: str) -> str:
    actor = current_actor()
    job = jobs.get(actor, id)
    counts = count_by_step(actor, [job])[id]
    counts.setdefault(Step.of(Stage.HIRED), 0)
    events, tasks = timeline_of(actor, job), tasks_of(actor, job)

    names().want("job", id)
    names().want_references([job], in_full=True)
    names().fetch()
    return render_template(
        "hiring/jobs/detail.html",
        record=job,
        may_change=jobs.may_change(actor, job),
        may_archive=jobs.may_archive(actor, job),
        counts={step: counts[step] for step in sorted(counts, key=job.plan.rank)},
        still_open=sum(count for step, count in counts.items() if step.stage.is_open),
        full_job=if_full(actor, job),
        funnel_report=funnel_of(actor, job=job),
        sources=sources.rows(actor, active=True, order=[Source.name_key]),
        timeline=page_of_timeline(events),
        tasks=tasks,
    )


@blueprint.endpoint("jobs.index")
def index() -> str:
    context = pages.list_context()
    counts = count_by_step(current_actor(), context["page"].rows, IS_OPEN)
    return render_template("hiring/jobs/list.html", **context, counts=counts)


def if_full(actor: Actor, job: Job) -> FullJob | None:
    """Only those who can close it are told."""
    hires = sa.select(sa.func.count()).where(Application.job_id == job.id, Application.stage == Stage.HIRED)
    if job.has_ended or not may_publish_jobs(actor) or db.session.scalars(hires).one() < job.headcount:
        return None
    return FullJob(job, sum(count_by_stage(actor, Application.job_id == job.id, IS_OPEN).values()))
