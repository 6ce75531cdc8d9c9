from collections.abc import Collection

from ats.accounts.roles import (
    can_manage_hiring,
    is_interviewer,
    is_manager,
    may_publish_jobs,
)
from ats.core.actor import Actor
from ats.core.db import Condition
from ats.hiring import reach
from ats.hiring.candidacy import competes_for
from ats.hiring.jobs.models import Job, PayVisibility

PAY = ("salary_min", "salary_max")


def visible(actor: Actor) -> Condition:
    return reach.jobs(actor, Job.id)


def hidden(actor: Actor, job: Job | None) -> Collection[str]:
    if is_interviewer(actor):
        return (*PAY, "knockout_questions", "ai_screen_prompt")  # the last two may name a pay limit
    return PAY if _is_pay_kept_from(actor, job) else ()


def locked(actor: Actor, job: Job | None) -> Collection[str]:
    if may_publish_jobs(actor):
        return ()
    return ("approver_ids", "salary_visibility") if _is_pay_kept_from(actor, job) else ("approver_ids",)


def _is_pay_kept_from(actor: Actor, job: Job | None) -> bool:
    return is_manager(actor) and (job is None or job.salary_visibility is PayVisibility.PRIVATE)


def may_change(actor: Actor, job: Job) -> bool:
    return can_manage_hiring(actor) and not competes_for(actor, job.id)


def may_delete(actor: Actor, job: Job) -> bool:
    return may_publish_jobs(actor) and may_change(actor, job)
