from sqlalchemy.orm import Mapped, mapped_column

from ats.core.db import Base
from ats.core.db import columns as c
from ats.core.records import Record
from ats.hiring.parents import Parented, ParentKind, parent_check


class Note(Parented, Record):
    __tablename__ = "notes"
    __table_args__ = (parent_check(),)
    type_name = "application_note"
    filters = ("parent_id", "parent_kind", "pinned", "private")

    body: Mapped[str] = c.prose(16000, required=True)
    parent_kind: Mapped[ParentKind] = c.choice(ParentKind, required=True, fixed=True)
    parent_id: Mapped[str] = c.ref_by_kind("parent_kind", required=True, fixed=True)
    pinned: Mapped[bool] = c.flag()
    private: Mapped[bool] = c.flag()

    body_folded: Mapped[str] = c.folded_copy("body")


class Mention(Base):
    __tablename__ = "mentions"

    user_id: Mapped[str] = c.foreign_key("users", primary_key=True)
    note_id: Mapped[str] = c.foreign_key("notes", primary_key=True, index=True)
    is_seen: Mapped[bool] = mapped_column(default=False)
