"""What has been read out of a file."""

from importlib.util import find_spec
from typing import Any

import sqlalchemy as sa
from blinker import signal
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.choices import Choice
from ats.core.db import Base
from ats.core.db.columns import Json, enum_type, flag_index, foreign_key
from ats.core.i18n import _l

# Sent with a new `Reading`, inside the transaction that stores it.
document_read = signal("document-read")


class Problem(Choice):
    EMPTY = "empty", _l("The file is empty.")
    LOCKED = "locked", _l("The file is locked with a password.")
    BROKEN = "broken", _l("The file is damaged or incomplete.")
    NO_TEXT = "no_text", _l("No text could be made out in the file.")
    UNSUPPORTED = (
        "unsupported",
        _l("This kind of file cannot be read. PDF, Word, ODT, RTF, text and photos can."),
    )
    TOO_BIG = "too_big", _l("The file is too long or too large inside to be read.")


class Reading(Base):
    """The result of reading a file: its text, or the reason why there is none."""

    __tablename__ = "readings"
    __table_args__ = (flag_index("ix_readings_outdated", "is_outdated", "blob_id"),)

    blob_id: Mapped[str] = foreign_key("blobs", primary_key=True)
    problem: Mapped[Problem | None] = mapped_column(enum_type(Problem))
    pages: Mapped[int | None]
    # The person's details, where the file states them clearly.
    name: Mapped[str | None] = mapped_column(sa.String(200))
    email: Mapped[str | None] = mapped_column(sa.String(320))
    phone: Mapped[str | None] = mapped_column(sa.String(64))
    skills: Mapped[list[str]] = mapped_column(Json, default=list)
    text: Mapped[str | None] = mapped_column(sa.Text)

    # Words that a reader cannot see, and that `text` lacks.
    unseen: Mapped[str | None] = mapped_column(sa.Text)
    career: Mapped[dict[str, list[dict[str, Any]]]] = mapped_column(Json, default=dict)  # see files/career
    is_outdated: Mapped[bool] = mapped_column(default=False)  # an earlier release has read it


def has_text_recognition() -> bool:
    return find_spec("tesserocr") is not None
