"""An application's scorecards side by side."""

from flask import Blueprint, render_template

from ats.core.actor import current_actor
from ats.core.clock import now
from ats.core.web.display import names
from ats.hiring.applications import applications
from ats.hiring.evaluations import evaluations
from ats.hiring.evaluations.models import Evaluation, has_verdict
from ats.hiring.interviews import interviews
from ats.hiring.interviews.models import Interview, InterviewStatus
from ats.workspace.verdicts import labels_of, mean_of, scores_of

IS_HANDED_IN = has_verdict(Evaluation)
MOST_CARDS = 12

blueprint = Blueprint("scorecards", __name__)


@blueprint.get("/applications/<id>/scorecards")
def compare(id: str) -> str:
    actor = current_actor()
    application = applications.get(actor, id)
    every_card = evaluations.rows(actor, IS_HANDED_IN, application_id=id)
    cards, booked = every_card[:MOST_CARDS][::-1], interviews.rows(actor, application_id=id)[::-1]
    owed = _owed(booked, every_card)
    missing = [(user, interview) for user, interview in owed if _has_taken_place(interview)]
    labels = {"overall_score": evaluations.form.label_of("overall_score"), **labels_of(cards)}
    rated = [{"overall_score": card.overall_score, **scores_of(card)} for card in cards]
    scores = {name: [each.get(name) for each in rated] for name in labels}
    means = {name: mean_of(every_card, name) for name, given in scores.items() if any(given)}
    names().want_references([application, *cards])
    names().want("user", *(user for user, _interview in missing))
    context = {
        "cards": cards,
        "labels": labels,
        "scores": scores,
        "means": means,
        "missing": missing,
        "owes_one": any(user == actor.id for user, _interview in owed),
        "titles": {each.id: each.title or each.kind.label for each in booked},
    }
    return render_template("workspace/scorecards.html", record=application, **context)


def _owed(booked: list[Interview], cards: list[Evaluation]) -> list[tuple[str, Interview]]:
    """Round by round. A card that names no interview counts for the first that its author has not judged."""
    handed_in, owed = {(card.interviewer_id, card.interview_id) for card in cards}, []
    for interview in booked:
        is_off = interview.status in (InterviewStatus.CANCELLED, InterviewStatus.NO_SHOW)
        for user in () if is_off else interview.everyone:
            if (user, interview.id) in handed_in:
                continue
            if (user, None) in handed_in:
                handed_in.remove((user, None))
            else:
                owed.append((user, interview))
    return owed


def _has_taken_place(interview: Interview) -> bool:
    """One that was entered without a time may have."""
    if interview.status is InterviewStatus.COMPLETED:
        return True
    if interview.is_assignment or interview.offers_slots:
        return False
    return interview.scheduled_at is None or interview.scheduled_at <= now()
