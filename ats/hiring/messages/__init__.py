"""What was written to and by candidates."""

from typing import Any

import sqlalchemy as sa

from ats.accounts.roles import may_write_to_candidates
from ats.core.i18n import _l
from ats.core.records import Command, RecordType
from ats.hiring.messages import access, operations, private_links
from ats.hiring.messages.forms import MessageForm
from ats.hiring.messages.models import Message, is_about
from ats.hiring.variables import PRIVATE_LINKS


def _without_links(text: Any) -> Any:
    for name in PRIVATE_LINKS:
        text = sa.func.replace(text, f"{{{name}}}", "…")
    return text


messages = RecordType(
    model=Message,
    form=MessageForm,
    path="/messages",
    singular=_l("Message"),
    plural=_l("Messages"),
    add_label=_l("Write message"),
    icon="envelope",
    title=sa.func.coalesce(
        _without_links(Message.subject), _without_links(sa.func.substr(Message.body, 1, 80)), "…"
    ),
    matching=is_about,
    is_large=True,
    visible=access.visible,
    may_add=may_write_to_candidates,
    may_change=may_write_to_candidates,
    hidden=private_links.hidden,
    locked=access.locked,
    create=operations.create_message,
    update=operations.update_message,
    commands={
        "send": Command(
            operations.send_message,
            _l("Send"),
            _l("The message is queued for sending."),
            report=operations.report_queued,
        ),
        "take_back": Command(operations.take_back, _l("Take back"), _l("Taken back. It is a draft again.")),
    },
)
