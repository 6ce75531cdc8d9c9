from datetime import datetime, timedelta
from typing import Any

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column, relationship

from ats.accounts.models import User
from ats.core.choices import Choice
from ats.core.clock import now
from ats.core.db import Base
from ats.core.db import columns as c
from ats.core.i18n import _l
from ats.core.ids import new_id
from ats.core.records import RecordType, record_type
from ats.transfer.importing import Plan
from ats.transfer.tracker.entries import TrackerPlan

TRACKER = "tracker"  # in place of a record type
KEPT = timedelta(days=1)


class ImportStatus(Choice):
    DRAFT = "draft", _l("Not started")
    RUNNING = "running", _l("Importing"), "amber"
    DONE = "done", _l("Done"), "green"
    FAILED = "failed", _l("Stopped"), "red"
    UNDOING = "undoing", _l("Undoing the import"), "amber"
    UNDONE = "undone", _l("Undone")


class Import(Base):
    __tablename__ = "imports"

    id: Mapped[str] = mapped_column(c.Id, primary_key=True, default=new_id)
    user_id: Mapped[str] = c.foreign_key("users", index=True)
    type: Mapped[str] = mapped_column(sa.String(32))
    filename: Mapped[str] = mapped_column(sa.String(200))
    language: Mapped[str] = mapped_column(sa.String(16))  # of the reasons that the worker writes
    status: Mapped[ImportStatus] = mapped_column(c.enum_type(ImportStatus), default=ImportStatus.DRAFT)
    headers: Mapped[list[str]] = mapped_column(c.Json)
    options: Mapped[dict[str, Any]] = mapped_column(c.Json)
    total: Mapped[int]
    position: Mapped[int] = mapped_column(default=0)  # rows dealt with; committed together with them
    counts: Mapped[dict[str, int]] = mapped_column(c.Json, default=dict)  # by result
    touched_at: Mapped[datetime] = mapped_column(c.Timestamp, default=now, onupdate=now)
    ended_at: Mapped[datetime | None] = mapped_column(c.Timestamp)
    user: Mapped[User] = relationship()

    @property
    def kind(self) -> RecordType[Any]:
        return record_type("application" if self.is_tracker else self.type)

    @property
    def is_tracker(self) -> bool:
        return self.type == TRACKER

    @property
    def can_be_undone(self) -> bool:
        has_ended = self.status in (ImportStatus.DONE, ImportStatus.FAILED)
        return self.is_tracker and has_ended and (self.ended_at or self.touched_at) > now() - KEPT

    @property
    def tracker_plan(self) -> TrackerPlan:
        return TrackerPlan(**self.options)

    @property
    def plan(self) -> Plan:
        return Plan(**self.options)


class ImportFile(Base):
    """A table of its own, because SQLite rewrites the import's whole row whenever its position changes."""

    __tablename__ = "import_files"

    import_id: Mapped[str] = c.foreign_key("imports", primary_key=True)
    content: Mapped[bytes] = mapped_column(sa.LargeBinary)


class RejectedRow(Base):
    __tablename__ = "import_rejected_rows"

    import_id: Mapped[str] = c.foreign_key("imports", primary_key=True)
    number: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    cells: Mapped[list[str]] = mapped_column(c.Json)
    reason: Mapped[str] = mapped_column(sa.Text)


class ImportCv(Base):
    """A tracker's file that is not attached to a candidate yet. This row does not prevent its erasure."""

    __tablename__ = "import_cvs"

    import_id: Mapped[str] = c.foreign_key("imports", primary_key=True)
    blob_id: Mapped[str] = c.foreign_key("blobs", primary_key=True, index=True)
    path: Mapped[str] = mapped_column(sa.String(400))  # with its folders, which may be named after the person
    candidate_ids: Mapped[list[str]] = mapped_column(c.Json, default=list)  # its possible owners


class ImportedRecord(Base):
    """A record that a tracker's import created, noted so that the import can be undone."""

    __tablename__ = "imported_records"

    import_id: Mapped[str] = c.foreign_key("imports", primary_key=True)
    record_id: Mapped[str] = mapped_column(c.Id, primary_key=True)
    type: Mapped[str] = mapped_column(sa.String(32))
