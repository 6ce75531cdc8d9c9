import sqlalchemy as sa

from ats.accounts.roles import is_recruiter_or_admin
from ats.core.actor import Actor
from ats.core.db import Condition


def visible(actor: Actor) -> Condition:
    """Others know a source only by the label on an application."""
    return sa.true() if is_recruiter_or_admin(actor) else sa.false()
