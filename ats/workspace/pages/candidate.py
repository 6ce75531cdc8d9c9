"""A candidate's page."""

from flask import Blueprint, render_template
from sqlalchemy.orm import joinedload

from ats.core.actor import current_actor
from ats.core.db import db
from ats.core.web.display import names
from ats.core.web.history import page_of_timeline
from ats.hiring.applications import applications
from ats.hiring.applications.models import Application
from ats.hiring.candidates import candidates
from ats.hiring.candidates.duplicates import duplicates_of
from ats.workspace.timeline import tasks_of, timeline_of
from ats.workspace.verdicts import verdicts_on

blueprint = Blueprint("candidate_pages", __name__)


@blueprint.endpoint("candidates.detail")
def detail(id: str) -> str:
    actor = current_actor()
    candidate = candidates.get(actor, id)
    # Archived ones too, since they are the person's history.
    query = applications.select(actor).filter_by(candidate_id=id).options(joinedload(Application.job))
    theirs = db.session.scalars(query.order_by(Application.id.desc()).limit(100)).all()
    events, tasks = timeline_of(actor, candidate), tasks_of(actor, candidate)

    names().want("candidate", id)
    names().want_references([candidate], in_full=True)
    names().want_references(theirs)
    names().fetch()
    return render_template(
        "hiring/candidates/detail.html",
        record=candidate,
        may_change=candidates.may_change(actor, candidate),
        may_archive=candidates.may_archive(actor, candidate),
        applications=theirs,
        verdicts=verdicts_on(actor, theirs),
        duplicates=duplicates_of(actor, candidate),
        timeline=page_of_timeline(events),
        tasks=tasks,
    )
