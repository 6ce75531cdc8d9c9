"""Mail that waits in the inbox, and what has been fetched already."""

from datetime import datetime

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column, relationship

from ats.core.db import Base
from ats.core.db import columns as c
from ats.core.ids import new_id
from ats.core.records import Link, links
from ats.files.models import Blob
from ats.mail.incoming.parsing import Kind


class InboxFile(Link):
    __tablename__ = "inbox_files"

    owner_id: Mapped[str] = c.foreign_key("inbox_mails", primary_key=True)
    target_id: Mapped[str] = c.foreign_key("blobs", "RESTRICT", primary_key=True, index=True)

    blob: Mapped[Blob] = relationship(lazy="joined")


class InboxMail(Base):
    """A mail that belongs to no candidate yet. It is filed as a message, whose limits it shares."""

    __tablename__ = "inbox_mails"

    id: Mapped[str] = mapped_column(c.Id, primary_key=True, default=new_id)
    kind: Mapped[Kind] = mapped_column(c.enum_type(Kind))
    sender_name: Mapped[str] = mapped_column(sa.String(200))
    from_address: Mapped[str | None] = mapped_column(sa.String(320))
    reply_name: Mapped[str | None] = mapped_column(sa.String(200))  # of its Reply-To
    reply_address: Mapped[str | None] = mapped_column(sa.String(320))
    to_address: Mapped[str | None] = mapped_column(sa.String(320))
    cc_addresses: Mapped[list[str]] = mapped_column(c.Json)
    subject: Mapped[str | None] = mapped_column(sa.String(400))
    body: Mapped[str | None] = mapped_column(sa.Text)
    sent_at: Mapped[datetime] = mapped_column(c.Timestamp)
    internet_id: Mapped[str | None] = mapped_column(sa.String(400))

    # Our answer. It waits until it has either a time or an error.
    reply: Mapped[str | None] = mapped_column(sa.Text)
    replied_at: Mapped[datetime | None] = mapped_column(c.Timestamp)
    reply_error: Mapped[str | None] = mapped_column(sa.String(600))

    files: Mapped[list[InboxFile]] = links(InboxFile)

    @property
    def answer_to(self) -> str | None:
        return self.reply_address or self.from_address

    @property
    def reply_waits(self) -> bool:
        return bool(self.reply and not (self.replied_at or self.reply_error))

    @property
    def blobs(self) -> list[Blob]:
        return [file.blob for file in self.files]


class ReceivedMail(Base):
    """Outlives the mail, so that one that was deleted does not come back with the next fetch."""

    __tablename__ = "received_mails"

    fingerprint: Mapped[str] = mapped_column(sa.String(64), primary_key=True)


class FolderPosition(Base):
    """How far an IMAP folder has been fetched."""

    __tablename__ = "folder_positions"

    folder_key: Mapped[str] = mapped_column(sa.String(64), primary_key=True)
    uid_validity: Mapped[int] = mapped_column(sa.BigInteger)
    last_uid: Mapped[int] = mapped_column(sa.BigInteger)
    owed: Mapped[list[int]] = mapped_column(c.Json, default=list)  # up to `last_uid`, and not fetched yet
    moved_at: Mapped[datetime] = mapped_column(c.Timestamp)
