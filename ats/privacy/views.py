"""The admin's privacy page, and the export of a person."""

from typing import Any

import sqlalchemy as sa
from flask import Blueprint, Response, request, send_file, url_for

from ats.accounts.models import Organisation
from ats.accounts.organisation import organisation, update_organisation
from ats.accounts.roles import require_admin
from ats.core.actor import current_actor
from ats.core.db import db, transaction
from ats.core.db.planner import unindexed, without_index
from ats.core.forms import Form, field
from ats.core.i18n import _, _l
from ats.core.values import to_json
from ats.core.web.display import names
from ats.core.web.views import GET_POST, Reply, done, form_page, posted, saving
from ats.hiring.candidates import candidates
from ats.hiring.candidates.models import Candidate
from ats.hiring.tasks import tasks
from ats.hiring.tasks.models import Task
from ats.privacy import passages, retention, scrubbing
from ats.privacy.export import export_person, note_export
from ats.privacy.passages import Passage
from ats.privacy.unfiled import last_day

PAGE_SIZE = 50
_IS_OPEN_REQUEST = Task.privacy_request.is_not(None) & without_index(~Task.completed)
_DUE_FIRST = [unindexed(Task.due_date)]

blueprint = Blueprint("privacy", __name__)
blueprint.add_app_template_filter(to_json)
blueprint.add_app_template_global(last_day, "kept_unfiled_until")
blueprint.before_request(lambda: require_admin(current_actor()))


class RetentionForm(Form):
    retention_months = field(
        Organisation.retention_months,
        _l("Months to keep a person after their last application has closed"),
        _l("It applies from now on, and stands in the privacy notice of the careers site."),
    )


@blueprint.route("/settings/privacy", methods=GET_POST)
def index() -> Reply:
    actor = current_actor()
    form = RetentionForm(actor, posted(), organisation())
    if form.was_sent:
        with saving(form):
            update_organisation(actor, **form.validated())
            return done(_("The period for keeping applicants is saved."), url_for(".index"))
    requests = tasks.rows(actor, _IS_OPEN_REQUEST, order=_DUE_FIRST)
    names().want_references(requests)
    lists = {
        "due": _people("due", retention.is_due(), Candidate.gdpr_retention_until),
        "review": _people("review", retention.needs_review()),
        "held": _people("held", Candidate.legal_hold),
    }
    reasons = sa.select(Candidate.id, retention.reason_for_review())
    context = {
        "requests": requests,
        "lists": lists,
        "reasons": dict(
            db.session.execute(
                reasons.where(Candidate.id.in_([each.id for each in lists["review"]["rows"]]))
            ).all()
        ),
        "erasure_day": retention.erasure_day,
        "sightings": passages.sightings(PAGE_SIZE),
        "group_sizes": dict(
            db.session.execute(sa.select(Passage.group_id, sa.func.count()).group_by(Passage.group_id)).all()
        ),
    }
    return form_page("privacy/index.html", form, **context)


@blueprint.post("/settings/privacy/passages/<id>")
def decide(id: str) -> Reply:
    actor, choice = current_actor(), request.form.get("do")
    with transaction():
        passage = db.get_or_404(Passage, id)
        if choice == "remove":
            passages.remove_passage(actor, passage)
            scrubbing.ask_for_scrub()
            return done(_("The words are removed."), url_for(".index"))
        passages.keep_passages(actor, passages.all_like(passage) if choice == "keep_all" else [passage])
        return done(_("The text stays as it is."), url_for(".index"))


@blueprint.post("/candidates/<id>/export")
def export(id: str) -> Response:
    actor = current_actor()
    candidate = candidates.get(actor, id)
    with transaction():
        note_export(actor, candidate)
    response = send_file(
        export_person(actor, candidate), "application/zip", as_attachment=True, download_name=f"data-{id}.zip"
    )

    response.headers["Cache-Control"] = "no-store"
    return response


def _people(name: str, condition: Any, *order: Any) -> dict[str, Any]:
    """A page of one list. Archived people count: archiving erases nothing."""
    offset = min(max(request.args.get(name, 0, type=int), 0), 10**9)
    query = (
        sa.select(Candidate)
        .where(condition)
        .order_by(*order, Candidate.id)
        .offset(offset)
        .limit(PAGE_SIZE + 1)
    )
    rows = db.session.scalars(query).all()
    return {"rows": rows[:PAGE_SIZE], "next": offset + PAGE_SIZE if len(rows) > PAGE_SIZE else None}
