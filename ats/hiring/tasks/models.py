from datetime import date, datetime
from typing import Any

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.choices import Choice
from ats.core.clock import today
from ats.core.db import columns as c
from ats.core.i18n import _l
from ats.core.records import Record
from ats.hiring.parents import Parented, ParentKind, parent_check


class Priority(Choice):
    LOW = "low", _l("Low")
    NORMAL = "normal", _l("Normal")
    HIGH = "high", _l("High"), "amber"
    URGENT = "urgent", _l("Urgent"), "red"


class PrivacyRequest(Choice):
    COPY = "copy", _l("Send this person a copy of their data")
    ERASURE = "erasure", _l("Erase this person's data, as they ask")


class Task(Parented, Record):
    __tablename__ = "tasks"
    __table_args__ = (
        parent_check(),
        c.sparse_index("privacy_request"),
        sa.Index(None, "title_folded", "id"),
        sa.Index(
            "ix_tasks_due",
            "assigned_to",
            "due_date",
            sqlite_where=sa.text("completed = 0"),
            postgresql_where=sa.text("NOT completed"),
        ),
    )
    type_name = "task"
    filters = ("parent_id", "parent_kind", "assigned_to", "completed", "priority")
    sorts = ("due_date", "priority")
    default_sort = "data__due_date"
    status_field = "completed"

    title: Mapped[str] = c.text(200, required=True)
    description: Mapped[str | None] = c.prose(4000)
    due_date: Mapped[date | None] = c.day()
    priority: Mapped[Priority] = c.choice(Priority, Priority.NORMAL)
    assigned_to: Mapped[str | None] = c.ref("user")
    parent_kind: Mapped[ParentKind | None] = c.choice(ParentKind)
    parent_id: Mapped[str | None] = c.ref_by_kind("parent_kind")
    completed: Mapped[bool] = c.flag()
    completed_at: Mapped[datetime | None] = c.timestamp()

    privacy_request: Mapped[PrivacyRequest | None] = mapped_column(c.enum_type(PrivacyRequest))
    title_folded: Mapped[str] = c.folded_copy("title", 600)
    priority_key: Mapped[str] = c.sort_key("priority")

    @classmethod
    def statuses(cls) -> dict[Any, str]:
        return {False: "open", True: "completed"}

    @property
    def is_overdue(self) -> bool:
        return not self.completed and self.due_date is not None and self.due_date < today()
