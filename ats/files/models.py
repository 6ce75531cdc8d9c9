"""What the database knows of a stored file."""

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.db import Base
from ats.core.db.columns import Id, foreign_key
from ats.core.signing import digest_of
from ats.core.text import fold, one_line


class Blob(Base):
    """A stored file. Its bytes are kept under its id and never change."""

    __tablename__ = "blobs"
    type_name = "blob"

    id: Mapped[str] = mapped_column(Id, primary_key=True)
    filename: Mapped[str] = mapped_column(sa.String(255))
    content_type: Mapped[str] = mapped_column(sa.String(128))
    size: Mapped[int]
    sha256: Mapped[str] = mapped_column(sa.String(64))
    uploaded_by: Mapped[str | None] = foreign_key("users", "SET NULL")
    # Digests of the address and name in the careers form that it came with, so that an erasure can find it.
    sent_as: Mapped[str | None] = mapped_column(sa.String(129))


def sender_digests(address: str, name: str) -> str:
    return " ".join(digest_of(one_line(fold(each))) for each in (address, name))
