"""The reports page, each report's CSV, and the funnel on other pages."""

from flask import Blueprint, Response, render_template, request

from ats.accounts.roles import can_manage_hiring
from ats.core import clock
from ats.core.actor import Actor, current_actor
from ats.core.db import db, transaction
from ats.core.forms.fields import decimal_mark
from ats.core.records import Action, Topic, audit
from ats.hiring.applications.models import Stage
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import Job
from ats.reports.catalogue import REPORTS, describe_funnel, list_sources
from ats.reports.figures import Figures, count_reached, count_reached_steps
from ats.reports.report import Report, duration, percent
from ats.reports.scope import FILTERS, Period, Scope, read_scope
from ats.sheets.writing import write_csv

MENU_LENGTH = 200

blueprint = Blueprint("reports", __name__, url_prefix="/reports")


@blueprint.before_request
def _admit() -> None:
    can_manage_hiring.require(current_actor())


@blueprint.get("")
def index() -> str:
    scope = read_scope(current_actor(), request.args)
    figures = Figures(scope)
    has_applications = figures.reached[Stage.NEW] > 0
    choosable = jobs.select(scope.actor).with_only_columns(Job.id, Job.title)
    return render_template(
        "reports/index.html",
        scope=scope,
        job=jobs.find(scope.actor, scope.job or ""),
        figures=figures,
        reports={name: describe(figures) for name, describe in REPORTS.items() if has_applications},
        filters={name: request.args[name] for name in FILTERS if request.args.get(name)},
        jobs=db.session.execute(choosable.order_by(Job.is_archived, Job.title_key).limit(MENU_LENGTH)).all(),
        sources=list_sources(figures)[:MENU_LENGTH],
        periods=Period,
        duration=duration,
        percent=percent,
    )


@blueprint.get(f"/<any({', '.join(REPORTS)}):name>.csv")
def download(name: str) -> Response:
    report = REPORTS[name](Figures(read_scope(current_actor(), request.args)))
    content = b"".join(write_csv(report.sheet(), decimal_mark()))
    with transaction():
        audit(current_actor(), Action.EXPORTED, Topic("application"), {"report": (None, name)})
    response = Response(content, mimetype="text/csv")
    response.headers.set("Content-Disposition", "attachment", filename=f"{name}-{clock.today()}.csv")
    return response


def funnel_of(actor: Actor, job: Job | None = None, source_id: str | None = None) -> Report | None:
    if not can_manage_hiring(actor):
        return None
    scope = Scope(actor, job.id if job else None, source_id)
    return describe_funnel(
        count_reached_steps(scope, job.plan) if job and job.steps else count_reached(scope)
    )
