from ats.accounts.roles import can_manage_hiring, is_interviewer
from ats.core.actor import Actor
from ats.core.db import Condition
from ats.hiring import reach
from ats.hiring.interviews.models import Interview


def visible(actor: Actor) -> Condition:
    on_application = reach.applications(actor, Interview.application_id, Interview.job_id)
    return on_application & has_interviewer(actor.id) if is_interviewer(actor) else on_application


def may_change(actor: Actor, interview: Interview) -> bool:
    return can_manage_hiring(actor) and not reach.only_approves(
        actor, interview.application_id, interview.job_id
    )


def has_interviewer(user_id: str | None) -> Condition:
    return reach.is_on_interview(user_id, Interview)
