"""An application's scorecards side by side."""

from statistics import fmean

from flask import Blueprint, render_template

from ats.core.actor import current_actor
from ats.core.web.display import names
from ats.hiring.applications import applications
from ats.hiring.evaluations import evaluations
from ats.hiring.evaluations.models import Evaluation, has_verdict
from ats.hiring.interviews import interviews
from ats.hiring.interviews.models import InterviewStatus
from ats.workspace.verdicts import labels_of, scores_of

IS_HANDED_IN = has_verdict(Evaluation)

blueprint = Blueprint("scorecards", __name__)


@blueprint.get("/applications/<id>/scorecards")
def compare(id: str) -> str:
    actor = current_actor()
    application = applications.get(actor, id)
    cards = evaluations.rows(actor, IS_HANDED_IN, application_id=id, limit=12)[::-1]
    booked = interviews.rows(actor, application_id=id)
    assigned = [
        user for each in booked if each.status is not InterviewStatus.CANCELLED for user in each.everyone
    ]
    missing = [
        user for user in dict.fromkeys(assigned) if user not in {card.interviewer_id for card in cards}
    ]
    labels = {"overall_score": evaluations.form.label_of("overall_score"), **labels_of(cards)}
    rated = [{"overall_score": card.overall_score, **scores_of(card)} for card in cards]
    scores = {name: [each.get(name) for each in rated] for name in labels}
    means = {name: fmean(filter(None, given)) for name, given in scores.items() if any(given)}
    names().want_references([application, *cards])
    names().want("user", *missing)
    context = {
        "cards": cards,
        "labels": labels,
        "scores": scores,
        "means": means,
        "missing": missing,
        "titles": {each.id: each.title or each.kind.label for each in booked},
    }
    return render_template("workspace/scorecards.html", record=application, **context)
