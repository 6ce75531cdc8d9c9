import sqlalchemy as sa
from sqlalchemy.orm import aliased

from ats.accounts.roles import can_manage_hiring, is_recruiter_or_admin
from ats.core.actor import Actor
from ats.core.db import Condition
from ats.core.db.planner import correlated_exists
from ats.hiring import reach
from ats.hiring.evaluations.models import Evaluation


def visible(actor: Actor) -> Condition:
    """Scorecards are blind: an assigned interviewer sees the others' only after their own."""
    if is_recruiter_or_admin(actor):
        return sa.true()
    own = aliased(Evaluation, name="own")
    has_handed_in = correlated_exists(
        own.application_id == Evaluation.application_id, own.interviewer_id == actor.id
    )
    is_unassigned = ~reach.is_assigned(actor, Evaluation.application_id)
    on_application = reach.applications(actor, Evaluation.application_id, Evaluation.job_id)
    return on_application & (has_handed_in | is_unassigned)


def may_change(actor: Actor, evaluation: Evaluation) -> bool:
    return can_manage_hiring(actor) or evaluation.interviewer_id == actor.id
