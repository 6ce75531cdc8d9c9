from flask import redirect, request, url_for

from ats.core.actor import Actor, current_actor
from ats.core.i18n import _
from ats.core.web.pages import Pages
from ats.core.web.views import Reply, next_page, tell
from ats.hiring.evaluations import evaluations
from ats.hiring.evaluations.models import Evaluation
from ats.hiring.evaluations.operations import own_draft


def _point_out_draft(_actor: Actor, card: Evaluation) -> None:
    if not card.is_handed_in:
        tell(_("This is a draft until it has a score or a recommendation."), "warning")


pages = Pages(
    evaluations,
    sort="-created_at",
    prefill=lambda actor, given: {"interviewer_id": actor.id},
    saved=_point_out_draft,
)
blueprint = pages.blueprint()


@blueprint.before_request
def _go_on_with_draft() -> Reply | None:
    if request.endpoint != "evaluations.new" or request.method != "GET":
        return None
    draft = own_draft(
        current_actor(), request.args.get("application_id", ""), request.args.get("interview_id") or None
    )
    return redirect(url_for(".edit", id=draft.id, next=next_page())) if draft else None
