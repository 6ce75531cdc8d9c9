import sqlalchemy as sa

from ats.accounts.roles import is_manager, sees_all_records
from ats.core.actor import Actor
from ats.core.db import Condition
from ats.hiring import reach
from ats.hiring.messages.models import Message


def visible(actor: Actor) -> Condition:
    if is_manager(actor):
        return reach.managed_applications(actor, Message.application_id)
    return reach.is_not_withheld_with_parent(actor, Message) if sees_all_records(actor) else sa.false()
