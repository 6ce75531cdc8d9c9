import sqlalchemy as sa

from ats.accounts.roles import may_manage_sources
from ats.core.actor import Actor
from ats.core.db import Condition


def visible(actor: Actor) -> Condition:
    """Others know a source only by the label on an application."""
    return sa.true() if may_manage_sources(actor) else sa.false()
