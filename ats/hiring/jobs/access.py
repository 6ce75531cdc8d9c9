from collections.abc import Collection

from ats.accounts.roles import is_interviewer, is_manager
from ats.core.actor import Actor
from ats.core.db import Condition
from ats.hiring import reach
from ats.hiring.jobs.models import Job, PayVisibility

PAY = ("salary_min", "salary_max")


def visible(actor: Actor) -> Condition:
    return reach.jobs(actor, Job.id)


def hidden(actor: Actor, job: Job | None) -> Collection[str]:
    if is_interviewer(actor):
        return (*PAY, "knockout_questions", "ai_screen_prompt")  # the last two may name a pay limit
    return PAY if _is_pay_kept_from(actor, job) else ()


def locked(actor: Actor, job: Job | None) -> Collection[str]:
    return ("salary_visibility",) if _is_pay_kept_from(actor, job) else ()


def _is_pay_kept_from(actor: Actor, job: Job | None) -> bool:
    return is_manager(actor) and (job is None or job.salary_visibility is PayVisibility.PRIVATE)
