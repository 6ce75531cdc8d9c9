from datetime import datetime
from typing import Any

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column, relationship

from ats.core.choices import Choice
from ats.core.db import Condition
from ats.core.db import columns as c
from ats.core.db.planner import among
from ats.core.db.references import contains
from ats.core.i18n import _l
from ats.core.records import Link, Record, links
from ats.hiring.applications.models import Application
from ats.hiring.candidates.models import AboutCandidate, Candidate, candidate_is_called
from ats.hiring.stages import REJECTED_STAGES


class Channel(Choice):
    EMAIL = "email", _l("E-mail")
    NOTE = "note", _l("Call or conversation")


class Direction(Choice):
    OUTBOUND = "outbound", _l("To the candidate")
    INBOUND = "inbound", _l("From the candidate")


class MessageStatus(Choice):
    DRAFT = "draft", _l("Draft")
    QUEUED = "queued", _l("Queued"), "amber"
    SENT = "sent", _l("Sent"), "blue"
    DELIVERED = "delivered", _l("Delivered"), "green"
    FAILED = "failed", _l("Failed"), "red"
    BOUNCED = "bounced", _l("Bounced"), "red"


class Cause(Choice):
    """Why a mail is written. causes.py says how long each holds, and what its key is."""

    STAGE = "stage"
    STEP = "step"
    POOL_CONSENT = "pool_consent"
    OFFER = "offer"
    INVITATION = "invitation"
    CANCELLATION = "cancellation"
    CHOICE_OF_TIMES = "choice_of_times"
    TASK = "task"
    TASK_CANCELLATION = "task_cancellation"


UNSENT = (MessageStatus.DRAFT, MessageStatus.QUEUED, MessageStatus.FAILED)


class MessageFile(Link):
    __tablename__ = "message_files"

    owner_id: Mapped[str] = c.foreign_key("messages", primary_key=True)
    target_id: Mapped[str] = c.foreign_key("blobs", "RESTRICT", primary_key=True, index=True)


class Message(AboutCandidate, Record):
    __tablename__ = "messages"
    __table_args__ = (c.sparse_index("internet_id"), sa.Index(None, "subject_folded", "id"))
    type_name = "message"
    filters = ("candidate_id", "application_id", "channel", "status", "template_id")
    sorts = ("sent_at",)
    default_sort = "-data__sent_at"
    status_field = "status"

    candidate_id: Mapped[str] = c.ref("candidate", "CASCADE", required=True, fixed=True)
    application_id: Mapped[str | None] = c.ref("application", "CASCADE")
    template_id: Mapped[str | None] = c.ref("email_template")
    channel: Mapped[Channel] = c.choice(Channel, Channel.EMAIL)
    direction: Mapped[Direction] = c.choice(Direction, Direction.OUTBOUND)
    status: Mapped[MessageStatus] = c.choice(MessageStatus, MessageStatus.DRAFT)
    subject: Mapped[str | None] = c.text(400)
    body: Mapped[str | None] = c.prose(200_000)
    from_address: Mapped[str | None] = c.email()
    to_address: Mapped[str | None] = c.email()
    cc_addresses: Mapped[list[str]] = c.items()
    thread_id: Mapped[str | None] = c.text(200)
    sent_at: Mapped[datetime | None] = c.timestamp()
    delivered_at: Mapped[datetime | None] = c.timestamp()
    read_at: Mapped[datetime | None] = c.timestamp()
    error: Mapped[str | None] = c.text(600)
    attachment_ids = c.refs("blob", "files", MessageFile)

    internet_id: Mapped[str | None] = mapped_column(sa.String(400))  # the Message-ID header
    is_automatic: Mapped[bool] = mapped_column(default=False)  # nobody typed it, on our side or on theirs
    delayed_until: Mapped[datetime | None] = mapped_column(c.Timestamp)  # which leaves time for Undo
    cause: Mapped[Cause | None] = mapped_column(c.enum_type(Cause))
    cause_key: Mapped[str | None] = mapped_column(sa.String(64))
    needs_scopes: Mapped[list[str] | None] = mapped_column(c.Json)  # see private_links.py
    submission: Mapped[dict[str, Any] | None] = mapped_column(c.Json)  # unconfirmed; see lifecycle/claims.py
    subject_folded: Mapped[str] = c.folded_copy("subject", 600)

    files: Mapped[list[MessageFile]] = links(MessageFile)
    candidate: Mapped[Candidate] = relationship()
    application: Mapped[Application | None] = relationship()

    @property
    def is_outgoing_mail(self) -> bool:
        """Anything else is only kept, whatever its status."""
        return self.channel is Channel.EMAIL and self.direction is Direction.OUTBOUND

    @property
    def is_waiting(self) -> bool:
        return self.is_outgoing_mail and self.status is MessageStatus.QUEUED

    @property
    def has_travelled(self) -> bool:
        """Whether it is a mail that has come in, or that Hireline has sent."""
        if self.is_outgoing_mail:
            return self.internet_id is not None and self.status not in UNSENT
        return self.channel is Channel.EMAIL

    @property
    def is_rejection(self) -> bool:
        return self.cause is Cause.STAGE and self.cause_key in REJECTED_STAGES


IS_REJECTION = (Message.cause == Cause.STAGE) & Message.cause_key.in_(
    [each.value for each in REJECTED_STAGES]
)
_IS_UNOPENED = (Message.direction == Direction.INBOUND) & Message.read_at.is_(None)
IS_UNREAD = _IS_UNOPENED & ~Message.is_automatic
IS_UNDELIVERED = (Message.status == MessageStatus.FAILED) | (Message.status == MessageStatus.BOUNCED)
c.partial_index("ix_messages_undelivered", IS_UNDELIVERED, Message.id)
c.partial_index("ix_messages_unread", _IS_UNOPENED, Message.id, Message.is_automatic, Message.is_archived)


def is_about(word: str) -> Condition:
    """Whether it is in the subject, or begins a name of the candidate."""
    ways = (candidate_is_called(Message.candidate_id, word), contains(Message.subject_folded, word))
    return among(Message.id, sa.union_all(*map(sa.select(Message.id).correlate(None).where, ways)))
