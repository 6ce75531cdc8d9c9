"""A verdict is its author's, and is given blind."""

import sqlalchemy as sa
from sqlalchemy.orm import aliased

from ats.accounts.roles import may_edit_any_scorecard, sees_all_scorecards
from ats.core.actor import Actor
from ats.core.db import Condition
from ats.core.db.planner import correlated_exists
from ats.hiring import reach
from ats.hiring.evaluations.models import Evaluation, has_verdict
from ats.hiring.interviews.models import Interview


def visible(actor: Actor) -> Condition:
    """Someone who interviews sees the others' only after handing in their own, round by round."""
    on_application = reach.applications(actor, Evaluation.application_id, Evaluation.job_id)
    if sees_all_scorecards(actor):
        return on_application
    own = aliased(Evaluation, name="own")
    handed_in = (
        own.application_id == Evaluation.application_id,
        own.interviewer_id == actor.id,
        has_verdict(own),
    )
    for_this_round = sa.or_(own.interview_id.is_(None), own.interview_id == Evaluation.interview_id)
    is_past_first = correlated_exists(*handed_in) | ~reach.is_assigned(actor, Evaluation.application_id)
    is_past_round = ~reach.is_assigned_to_interview(actor, Evaluation.interview_id) | correlated_exists(
        *handed_in, for_this_round
    )
    return on_application & (
        (Evaluation.interviewer_id == actor.id) | (is_past_first & is_past_round & ~_owes_in_same_step(actor))
    )


def _owes_in_same_step(actor: Actor) -> Condition:
    """A round is all the interviews of one step."""
    judged, own = aliased(Interview, name="judged"), aliased(Interview, name="owed")
    card = aliased(Evaluation, name="paid")
    is_paid = correlated_exists(
        card.application_id == own.application_id,
        card.interviewer_id == actor.id,
        has_verdict(card),
        card.interview_id.is_(None) | (card.interview_id == own.id),
    )
    return correlated_exists(
        judged.id == Evaluation.interview_id,
        own.application_id == judged.application_id,
        own.step_id == judged.step_id,
        reach.is_assigned_to_interview(actor, own.id),
        ~is_paid,
    )


def may_change(actor: Actor, evaluation: Evaluation) -> bool:
    is_author = evaluation.interviewer_id == actor.id
    return may_edit_any_scorecard(actor) or (
        is_author and not reach.only_approves(actor, evaluation.application_id, evaluation.job_id)
    )


def may_delete(actor: Actor, evaluation: Evaluation) -> bool:
    """Or someone could hand one in, read the others and take it back."""
    return may_edit_any_scorecard(actor) or (
        evaluation.interviewer_id == actor.id and not evaluation.is_handed_in
    )
