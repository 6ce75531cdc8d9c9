from collections.abc import Collection

from ats.accounts.roles import can_manage_hiring, is_interviewer
from ats.core.actor import Actor
from ats.core.db import Condition
from ats.hiring import reach
from ats.hiring.applications.models import Application


def visible(actor: Actor) -> Condition:
    by_role = reach.applications(actor, Application.id, Application.job_id)
    return reach.or_to_approve(actor, by_role, "application_id", Application.id)


def may_change(actor: Actor, application: Application) -> bool:
    return can_manage_hiring(actor) and not reach.only_approves(actor, application.id, application.job_id)


def hidden(actor: Actor, application: Application | None) -> Collection[str]:
    # Each of these may well name what the person wants to earn.
    return ("answers", "fit_flags", "rejected_note") if is_interviewer(actor) else ()
