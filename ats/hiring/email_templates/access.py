import sqlalchemy as sa

from ats.accounts.roles import is_recruiter_or_admin
from ats.core.actor import Actor
from ats.core.db import Condition


def visible(actor: Actor) -> Condition:
    """Only those who write to candidates have a use for templates."""
    return sa.true() if is_recruiter_or_admin(actor) else sa.false()
