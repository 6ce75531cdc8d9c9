from collections.abc import Collection

from ats.accounts.roles import is_interviewer
from ats.core.actor import Actor
from ats.core.db import Condition
from ats.hiring import reach
from ats.hiring.applications.models import Application


def visible(actor: Actor) -> Condition:
    return reach.applications(actor, Application.id, Application.job_id)


def hidden(actor: Actor, application: Application | None) -> Collection[str]:
    # Each of these may well name what the person wants to earn.
    return ("answers", "fit_flags", "rejected_note") if is_interviewer(actor) else ()
