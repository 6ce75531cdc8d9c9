"""Who changed what, when and through which way in."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

import sqlalchemy as sa
from blinker import signal
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.actor import Actor, Via
from ats.core.choices import Choice
from ats.core.db import Base, db
from ats.core.db.bulk import insert_row
from ats.core.db.columns import Id, Json, enum_type, foreign_key, sparse_index
from ats.core.i18n import _l
from ats.core.ids import new_id, time_of
from ats.core.values import to_json

Changes = Mapping[str, tuple[Any, Any]]  # field: (old, new)

# Sent with the row and `action` for each entry, also for bookkeeping that sets nothing else off.
audited = signal("audited")


class Action(Choice):
    CREATED = "created", _l("Created"), "green"
    UPDATED = "updated", _l("Changed"), "blue"
    ARCHIVED = "archived", _l("Archived")
    UNARCHIVED = "unarchived", _l("Restored")
    DELETED = "deleted", _l("Deleted"), "red"
    MERGED = "merged", _l("Merged"), "violet"
    ANONYMISED = "anonymised", _l("Anonymised"), "red"
    REDACTED = "redacted", _l("An erased person's details removed"), "amber"
    SIGNED_IN = "signed_in", _l("Signed in")
    SIGN_IN_FAILED = "sign_in_failed", _l("Sign-in failed"), "amber"
    SECOND_FACTOR_ON = "second_factor_on", _l("Second factor on")
    SECOND_FACTOR_OFF = "second_factor_off", _l("Second factor off"), "amber"
    TOKEN_USED = "token_used", _l("Token used")
    PASSWORD_SET = "password_set", _l("Password set")
    EXPORTED = "exported", _l("Exported")


class AuditEntry(Base):
    __tablename__ = "audit_entries"
    __table_args__ = (sa.Index(None, "record_id", "id"), sparse_index("subject_id", "id"))

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    user_id: Mapped[str | None] = foreign_key("users", "SET NULL")
    via: Mapped[Via] = mapped_column(enum_type(Via))
    action: Mapped[Action] = mapped_column(enum_type(Action))
    # No foreign keys here: the entry outlives what it is about.
    record_type: Mapped[str] = mapped_column(sa.String(32))
    record_id: Mapped[str] = mapped_column(Id)
    subject_id: Mapped[str | None] = mapped_column(Id)
    changes: Mapped[dict[str, list[Any]]] = mapped_column(Json)

    @property
    def at(self) -> datetime:
        return time_of(self.id)


@dataclass(frozen=True)
class Topic:
    """Stands in for a row where an entry is about none, such as the export of a list."""

    type_name: str
    id: str = field(default_factory=new_id)


def audit(actor: Actor, action: Action, row: Any, changes: Changes | None = None) -> None:
    entry = {
        "user_id": actor.id,
        "via": actor.via,
        "action": action,
        "record_type": row.type_name,
        "record_id": row.id,
        "subject_id": getattr(row, "subject_id", None),
        "changes": {name: [to_json(old), to_json(new)] for name, (old, new) in (changes or {}).items()},
    }
    insert_row(AuditEntry, entry)
    audited.send(row, action=action)


def history(record_id: str, limit: int = 40) -> list[AuditEntry]:
    """The latest entries, newest first. The caller has checked that the actor sees the record."""
    query = sa.select(AuditEntry).filter_by(record_id=record_id).order_by(AuditEntry.id.desc())
    return list(db.session.scalars(query.limit(limit)))


def forget_values(subject_id: str) -> None:
    """Keep that things happened to a person's records, but nothing of what they said."""
    db.session.execute(sa.update(AuditEntry).where(AuditEntry.subject_id == subject_id).values(changes={}))
