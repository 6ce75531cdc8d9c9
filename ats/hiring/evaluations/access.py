"""Only its author changes a scorecard, and interviewers hand theirs in before they read the others."""

import sqlalchemy as sa
from sqlalchemy.orm import aliased

from ats.accounts.roles import may_edit_any_scorecard, sees_all_scorecards
from ats.core.actor import Actor
from ats.core.db import Condition
from ats.core.db.planner import correlated_exists
from ats.hiring import reach
from ats.hiring.evaluations.models import Evaluation, has_verdict
from ats.hiring.interviews.models import Interview

_OWN_CARD = aliased(Evaluation, name="own")
_JUDGED, _OWED = aliased(Interview, name="judged"), aliased(Interview, name="owed")


def visible(actor: Actor) -> Condition:
    """Someone who interviews sees the others' only after handing in their own, round by round."""
    on_application = reach.applications(actor, Evaluation.application_id, Evaluation.job_id)
    if sees_all_scorecards(actor):
        return on_application
    handed_in = (
        _OWN_CARD.application_id == Evaluation.application_id,
        _OWN_CARD.interviewer_id == actor.id,
        has_verdict(_OWN_CARD),
    )
    for_this_round = sa.or_(
        _OWN_CARD.interview_id.is_(None), _OWN_CARD.interview_id == Evaluation.interview_id
    )
    is_past_first = correlated_exists(*handed_in) | ~reach.is_assigned(actor, Evaluation.application_id)
    is_past_round = ~reach.is_assigned_to_interview(actor, Evaluation.interview_id) | correlated_exists(
        *handed_in, for_this_round
    )
    return on_application & (
        (Evaluation.interviewer_id == actor.id) | (is_past_first & is_past_round & ~_owes_in_same_step(actor))
    )


def _owes_in_same_step(actor: Actor) -> Condition:
    """A round is all the interviews of one step."""
    is_handed_in = correlated_exists(
        _OWN_CARD.application_id == _OWED.application_id,
        _OWN_CARD.interviewer_id == actor.id,
        has_verdict(_OWN_CARD),
        _OWN_CARD.interview_id.is_(None) | (_OWN_CARD.interview_id == _OWED.id),
    )
    return correlated_exists(
        _JUDGED.id == Evaluation.interview_id,
        _OWED.application_id == _JUDGED.application_id,
        _OWED.step_id == _JUDGED.step_id,
        reach.is_assigned_to_interview(actor, _OWED.id),
        ~is_handed_in,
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
