"""The entries of the search index."""

from enum import StrEnum

import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import TSVECTOR
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.db import Base
from ats.core.db.columns import foreign_key, sparse_index


class Zone(StrEnum):
    """The sign before a word in the index that says where it stands. Nobody can type one into a query."""

    TEXT = ""
    NAME = "@"
    HEADLINE = "^"  # role, skills and tags
    PHONE = "="
    JOB = "%"  # the id of a job whose people may match on the entry


class Entry(Base):
    """The words of one candidate.

    The entry without an application holds all of them. If applications bring files of their own,
    only recruiters match on that one, and each application has an entry with what its people may read.
    """

    __tablename__ = "search_entries"
    __table_args__ = (sparse_index("application_id"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    candidate_id: Mapped[str] = foreign_key("candidates", index=True)
    application_id: Mapped[str | None] = foreign_key("applications")
    terms: Mapped[str] = mapped_column(sa.Text().with_variant(TSVECTOR(), "postgresql"))
