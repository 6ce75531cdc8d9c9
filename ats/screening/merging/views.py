"""Two candidates side by side, before they are merged."""

from flask import Blueprint, request

from ats.core.actor import current_actor
from ats.core.i18n import _
from ats.core.web.views import GET_POST, Reply, done, form_page, posted, saving, showing_refusals
from ats.hiring.applications import applications
from ats.hiring.candidates import candidates
from ats.screening.merging.operations import MergeForm, merge_candidates, refuse_merge

blueprint = Blueprint("merging", __name__)


@blueprint.route("/candidates/<id>/merge", methods=GET_POST)
def compare(id: str) -> Reply:
    actor, other = current_actor(), None
    kept = candidates.get(actor, id)
    candidates.check_change(actor, kept)
    form = MergeForm(actor, posted() or request.args or None)
    if request.method == "POST":
        with saving(form):
            kept = candidates.get_for_update(actor, id)
            merge_candidates(actor, kept, candidates.get(actor, form.validated()["from"]))
            return done(_("The two records are one now."), candidates.url(id))
    elif form.was_sent:
        with showing_refusals(form):
            chosen = candidates.get(actor, form.validated()["from"])
            refuse_merge(kept, chosen)
            other = chosen
    applied = {each.id: applications.rows(actor, candidate_id=each.id) for each in (kept, other) if each}
    return form_page(
        "hiring/candidates/merge.html", form, kind=candidates, kept=kept, other=other, applied=applied
    )
