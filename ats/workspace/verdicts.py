"""What speaks for and against an application: in a word for cards and filters, and in a grid of finalists.

All read only the scorecards that the user may see, so they give nothing away before their own is handed in.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from operator import attrgetter
from statistics import fmean
from typing import Any

import sqlalchemy as sa
from flask import Blueprint, render_template
from sqlalchemy.orm import aliased, selectinload

from ats.accounts.roles import can_manage_hiring
from ats.core.actor import Actor, current_actor
from ats.core.db import Condition, db
from ats.core.db.planner import correlated_exists
from ats.core.i18n import Text, _l
from ats.core.records.registry import Selection, record_type
from ats.hiring.applications import applications
from ats.hiring.applications.flags import FAILED_A_KNOCKOUT
from ats.hiring.applications.models import HAS_ENDED, Application
from ats.hiring.evaluations import evaluations
from ats.hiring.evaluations.models import CRITERIA, Evaluation, Recommendation, has_verdict
from ats.hiring.jobs import jobs
from ats.hiring.messages import messages
from ats.hiring.messages.models import IS_UNREAD, Message

MOST_FINALISTS = 12
_COUNTS = has_verdict(Evaluation) & ~Evaluation.is_archived
_YES, _NO = (Recommendation.YES, Recommendation.STRONG_YES), (Recommendation.NO, Recommendation.STRONG_NO)
_SAYS_YES, _SAYS_NO = Evaluation.recommendation.in_(_YES), Evaluation.recommendation.in_(_NO)

blueprint = Blueprint("verdicts", __name__)


@dataclass(frozen=True)
class Verdict:
    mean: float | None
    in_favour: int
    against: int

    @property
    def tone(self) -> str:
        if self.in_favour and self.against:
            return "amber"
        return "green" if self.in_favour else "red" if self.against else "grey"


def verdicts_on(actor: Actor, rows: Iterable[Any]) -> dict[str, Verdict]:
    """By the id of each application that has a scorecard."""
    theirs = Evaluation.application_id.in_([row.id for row in rows])
    columns = (Evaluation.id, Evaluation.application_id, Evaluation.interviewer_id)
    query = sa.select(*columns, Evaluation.overall_score, Evaluation.recommendation)
    by_application = defaultdict[str, list[Any]](list)
    for card in db.session.execute(query.where(theirs, _COUNTS, evaluations.visible(actor))):
        by_application[card.application_id].append(card)
    return {id: _verdict(cards) for id, cards in by_application.items()}


def _verdict(cards: list[Any]) -> Verdict:
    scores, said = (one_each(cards, attrgetter(name)) for name in ("overall_score", "recommendation"))
    in_favour, against = (sum(each in side for each in said) for side in (_YES, _NO))
    return Verdict(fmean(scores) if scores else None, in_favour, against)


def one_each(cards: Iterable[Any], value_of: Callable[[Any], Any]) -> list[Any]:
    """Each person has one voice, however many rounds they sat in: the latest value that they gave."""
    given = ((card, value_of(card)) for card in sorted(cards, key=attrgetter("id")))
    return list(
        {card.interviewer_id or card.id: value for card, value in given if value is not None}.values()
    )


def mean_of(cards: Iterable[Evaluation], key: str) -> float | None:
    """`key` is one of `scores_of`, or `overall_score`."""
    scores = one_each(cards, lambda card: (scores_of(card) | {"overall_score": card.overall_score}).get(key))
    return fmean(scores) if scores else None


def has_unread(actor: Actor) -> Condition:
    return correlated_exists(
        Message.application_id == Application.id, IS_UNREAD, ~Message.is_archived, messages.visible(actor)
    )


def unread_among(actor: Actor, rows: Iterable[Application]) -> set[str]:
    """The ids of those with an unread reply."""
    query = sa.select(Application.id).where(Application.id.in_([row.id for row in rows]), has_unread(actor))
    return set(db.session.scalars(query))


def _someone(actor: Actor, says: Condition) -> Condition:
    theirs = Evaluation.application_id == Application.id
    later = aliased(Evaluation)
    is_superseded = (
        sa.exists()
        .where(
            later.application_id == Evaluation.application_id,
            later.interviewer_id == Evaluation.interviewer_id,
            later.id > Evaluation.id,
            later.recommendation.is_not(None) & ~later.is_archived,
        )
        .correlate_except(later)
    )
    return correlated_exists(theirs, says, _COUNTS, ~is_superseded, evaluations.visible(actor))


def _may_read(type_name: str) -> Callable[[Actor], bool]:
    return lambda actor: record_type(type_name).is_open_to(actor) and actor.allows(f"{type_name}:list")


SELECTIONS = {
    "knockout": Selection(_l("Failed a knockout"), lambda actor: FAILED_A_KNOCKOUT, can_manage_hiring),
    "no_knockout": Selection(_l("Failed no knockout"), lambda actor: ~FAILED_A_KNOCKOUT, can_manage_hiring),
    "unread": Selection(_l("Unread reply"), has_unread, _may_read("message")),
    "in_favour": Selection(
        _l("Panel says yes"),
        lambda actor: _someone(actor, _SAYS_YES) & ~_someone(actor, _SAYS_NO),
        _may_read("evaluation"),
    ),
    "against": Selection(
        _l("Someone says no"), lambda actor: _someone(actor, _SAYS_NO), _may_read("evaluation")
    ),
}


@blueprint.get("/jobs/<id>/finalists")
def finalists(id: str) -> str:
    """Those whose application is still open and has a scorecard, the furthest and best first."""
    actor = current_actor()
    job = jobs.get(actor, id)
    judged = (
        sa.select(Evaluation.application_id).filter_by(job_id=id).where(_COUNTS, evaluations.visible(actor))
    )
    running = applications.select(actor).where(Application.id.in_(judged), ~HAS_ENDED)
    people = list(db.session.scalars(running.options(selectinload(Application.candidate))))
    verdicts, plan = verdicts_on(actor, people), job.plan
    people.sort(
        key=lambda each: (plan.rank(plan.at(each.stage, each.step_id)), verdicts[each.id].mean or 0),
        reverse=True,
    )
    shown = people[:MOST_FINALISTS]
    cards = db.session.scalars(
        evaluations.select(actor).where(Evaluation.application_id.in_([each.id for each in shown]), _COUNTS)
    ).all()
    labels: dict[str, Text] = {each["id"]: each["label"] for each in job.criteria}
    labels |= {key: label for key, label in labels_of(cards).items() if key not in labels}
    means = {
        (key, person.id): mean
        for person in shown
        for key in labels
        if (mean := mean_of((card for card in cards if card.application_id == person.id), key)) is not None
    }
    context = {"people": shown, "count": len(people), "verdicts": verdicts, "means": means}
    return render_template("workspace/finalists.html", job=job, labels=labels, **context)


def scores_of(card: Evaluation) -> dict[str, float]:
    """By the name of a standard score, or the id of a criterion."""
    scores = {name: getattr(card, name) for name in CRITERIA} | {
        each["id"]: each["score"] for each in card.ratings
    }
    return {key: score for key, score in scores.items() if score is not None}


def labels_of(cards: Iterable[Evaluation]) -> dict[str, Text]:
    """Of all that any of the cards has rated, with the keys of `scores_of`."""
    labels: dict[str, Text] = {}
    for card in cards:
        labels |= {name: evaluations.form.label_of(name) for name in CRITERIA if getattr(card, name)}
        labels |= {each["id"]: each["label"] for each in card.ratings}
    return labels
