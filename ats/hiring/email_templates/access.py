import sqlalchemy as sa

from ats.accounts.roles import may_manage_templates
from ats.core.actor import Actor
from ats.core.db import Condition


def visible(actor: Actor) -> Condition:
    """Only those who write to candidates have a use for templates."""
    return sa.true() if may_manage_templates(actor) else sa.false()
