"""An application's page, and the list of applications."""

from flask import Blueprint, render_template, request
from sqlalchemy.orm import selectinload

from ats.accounts.roles import may_write_to_candidates
from ats.core.actor import current_actor
from ats.core.db import db
from ats.core.web.display import names
from ats.core.web.history import page_of_timeline
from ats.files.views import shown_file
from ats.hiring.applications import applications
from ats.hiring.applications.models import Application
from ats.hiring.applications.views import pages
from ats.hiring.candidates.duplicates import duplicates_of
from ats.hiring.jobs import jobs
from ats.hiring.messages.causes import was_sent_rejection
from ats.hiring.offers.models import OfferStatus
from ats.hiring.offers.operations import current_among
from ats.hiring.stages import Stage
from ats.screening.fit_models import Assessment
from ats.workspace.pages.job import if_full
from ats.workspace.review import neighbours_in_pile
from ats.workspace.timeline import items_of, tasks_of, timeline_of
from ats.workspace.verdicts import unread_among, verdicts_on

LOADS = (selectinload(Application.candidate), selectinload(Application.job))

blueprint = Blueprint("application_pages", __name__)


@blueprint.endpoint("applications.detail")
def detail(id: str) -> str:
    actor = current_actor()
    application = applications.get(actor, id, *LOADS)
    events = timeline_of(actor, application)
    offers = items_of(events, "offer")
    offer = current_among(offers)
    previous_id, next_id = neighbours_in_pile(actor, application, request.args.get("pile"))
    tasks = tasks_of(actor, application)

    names().want_references([application], in_full=True)
    names().want("application", application.moved_to_id)
    names().fetch()
    return render_template(
        "hiring/applications/detail.html",
        record=application,
        candidate=application.candidate,
        may_change=applications.may_change(actor, application),
        may_archive=applications.may_archive(actor, application),
        cv=shown_file(application.cv_id),
        assessment=db.session.get(Assessment, id),
        duplicates=duplicates_of(actor, application.candidate),
        full_job=if_full(actor, application.job) if application.stage is Stage.HIRED else None,
        offers=offers,
        thinks_it_is_over=application.is_running
        and may_write_to_candidates(actor)
        and was_sent_rejection(application),
        open_offer=offer if offer and offer.status in (OfferStatus.DRAFT, OfferStatus.SENT) else None,
        cards=items_of(events, "evaluation"),
        additions=[each for each in items_of(events, "message") if each.submission],
        timeline=page_of_timeline(events),
        tasks=tasks,
        previous_id=previous_id,
        next_id=next_id,
    )


@blueprint.endpoint("applications.index")
def index() -> str:
    actor, context = current_actor(), pages.list_context(*LOADS)
    rows, job_ids = context["page"].rows, request.args.getlist("data__job_id")
    return render_template(
        "hiring/applications/list.html",
        **context,
        job=jobs.find(actor, job_ids[0]) if len(job_ids) == 1 else None,
        verdicts=verdicts_on(actor, rows),
        unread_ids=unread_among(actor, rows),
    )
