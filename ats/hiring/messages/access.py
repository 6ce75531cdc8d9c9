from collections.abc import Collection

import sqlalchemy as sa

from ats.accounts.roles import is_manager, sees_all_records
from ats.core.actor import Actor, Via
from ats.core.db import Condition
from ats.core.db.columns import specs
from ats.hiring import reach
from ats.hiring.messages.models import Message


def visible(actor: Actor) -> Condition:
    if is_manager(actor):
        return reach.managed_applications(actor, Message.application_id)
    return reach.is_not_withheld_with_parent(actor, Message) if sees_all_records(actor) else sa.false()


def locked(actor: Actor, message: Message | None) -> Collection[str]:
    """On its page, a mail stays as it was sent or received. It can still be filed on another application."""
    is_fixed = message and message.has_travelled and actor.via is Via.PAGE
    return [name for name in specs(Message) if name != "application_id"] if is_fixed else ()
