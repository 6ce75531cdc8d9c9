"""The inbox and its files are for recruiters."""

import sqlalchemy as sa

from ats.accounts.roles import may_use_inbox
from ats.core.actor import Actor
from ats.core.db import Condition
from ats.core.db.references import Referable
from ats.files.models import Blob
from ats.mail.incoming.models import InboxFile, InboxMail


def visible(actor: Actor) -> Condition:
    return sa.true() if may_use_inbox(actor) else sa.false()


def references_file(actor: Actor) -> Condition:
    return sa.exists().where(InboxFile.target_id == Blob.id, visible(actor)).correlate(Blob)


inbox_mails = Referable(name="inbox_mail", model=InboxMail, visible=visible, title=InboxMail.subject)
