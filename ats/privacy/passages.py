"""Passages: words in other records that may name an erased person. An admin decides on each."""

import re
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import Base, db, lock
from ats.core.db.columns import Id, specs
from ats.core.errors import Conflict
from ats.core.i18n import Text, _l
from ats.core.ids import new_id
from ats.core.records import Action, AuditEntry, Record, Topic, assign, audit
from ats.core.records.erasure import BLANK, Traces, blank, name_pattern, texts_in
from ats.core.signing import digest_of
from ats.files.documents import Reading
from ats.hiring.candidates.models import Candidate
from ats.hiring.offers.models import TERMS, Offer
from ats.mail.incoming.models import InboxMail
from ats.privacy.legal_hold import addresses_on_legal_hold, is_on_legal_hold
from ats.privacy.waiting_files import remove_waiting_files
from ats.search.index import index_candidate

AROUND = 120  # characters that are shown on each side
_WORD_START = re.compile(r"(?<![^\W_])\S")


class Passage(Base):
    """Stores only a digest of the words, so that this table does not name the erased person."""

    __tablename__ = "passages"

    id: Mapped[str] = mapped_column(Id, primary_key=True, default=new_id)
    group_id: Mapped[str] = mapped_column(Id)  # the same for all that one erasure found with these words
    table_name: Mapped[str] = mapped_column(sa.String(64))
    row_id: Mapped[str] = mapped_column(Id)
    column_name: Mapped[str] = mapped_column(sa.String(64))
    length: Mapped[int]
    digest: Mapped[str] = mapped_column(sa.String(64))


@dataclass(frozen=True)
class Sighting:
    """A passage with its current text and the text around it."""

    passage: Passage
    row: Any
    before: str
    words: str
    after: str

    @property
    def is_history(self) -> bool:
        return isinstance(self.row, AuditEntry)

    @property
    def is_on_legal_hold(self) -> bool:
        if isinstance(self.row, InboxMail):
            return self.row.from_address in addresses_on_legal_hold()
        return is_on_legal_hold(getattr(self.row, "subject_id", None))

    @property
    def obstacle(self) -> Text | None:
        if is_sent_letter(self.row, self.passage.column_name):
            return _l("A letter that was sent is never rewritten.")
        if self.is_on_legal_hold:
            return _l("This is about someone on legal hold, and stays until the hold is lifted.")
        return None


class Finder:
    """Collects the passages of one erasure."""

    def __init__(self, traces: Traces) -> None:
        self.contact = traces.contact_pattern
        self.names = name_pattern([*traces.names, *traces.doubtful_names])
        self.groups: dict[str, str] = {}
        self.row_ids: set[str] = set()

    def note(
        self, row: Any, column: str, value: Any, *, with_contact: bool = False, with_names: bool = True
    ) -> None:
        """Add a passage for each distinct match in the value."""
        patterns = [self.contact] if with_contact else []
        if with_names:
            patterns.append(self.names)
        found = {
            words.lower() for text in texts_in(value) for each in patterns for words in each.findall(text)
        }
        for words in sorted(found):
            group_id = self.groups.setdefault(words, new_id())
            (row_id,) = sa.inspect(row).identity
            place = {"table_name": row.__tablename__, "row_id": row_id, "column_name": column}
            db.session.add(
                Passage(group_id=group_id, length=len(words), digest=digest_of(group_id + words), **place)
            )
            self.row_ids.add(row_id)


def is_sent_letter(row: Any, field: str) -> bool:
    return isinstance(row, Offer) and field in TERMS and (bool(row.letter_as_sent) or row.sent_at is not None)


def redact(actor: Actor, record: Record, values: dict[str, Any]) -> None:
    """Store blanked values. The audit entry names the fields, and not what they said."""
    fields = specs(type(record))
    # A partly blanked address would be invalid, so it is cleared.
    values = {
        name: None if fields[name].type in ("email", "url") else value for name, value in values.items()
    }
    if "cc_addresses" in values:
        values["cc_addresses"] = [each for each in values["cc_addresses"] if BLANK not in each]
    if changes := assign(record, values):
        record.updated_at = now()
        audit(actor, Action.REDACTED, record, dict.fromkeys(changes, (None, BLANK)))
        if isinstance(record, Candidate):
            db.session.flush()
            index_candidate(record)


def sightings(limit: int) -> list[Sighting]:
    """The oldest open passages. One whose words have gone meanwhile is passed over."""
    oldest = sa.select(Passage).order_by(Passage.group_id, Passage.id).limit(limit)
    return [found for passage in db.session.scalars(oldest).all() if (found := look_at(passage))]


def look_at(passage: Passage) -> Sighting | None:
    """Find the words in their row or, if they were edited or deleted there, in its audit trail."""
    model = next(
        each.class_ for each in Base.registry.mappers if each.class_.__tablename__ == passage.table_name
    )
    row = db.session.get(model, passage.row_id)
    if found := _look_in(passage, row, row and getattr(row, passage.column_name)):
        return found
    for entry in db.session.scalars(sa.select(AuditEntry).filter_by(record_id=passage.row_id)).all():
        if found := _look_in(passage, entry, entry.changes.get(passage.column_name)):
            return found
    return None


def _look_in(passage: Passage, row: Any, value: Any) -> Sighting | None:
    for text in texts_in(value):
        for match in _WORD_START.finditer(text):
            start, end = match.start(), match.start() + passage.length
            if digest_of(passage.group_id + text[start:end].lower()) == passage.digest:
                before, after = text[max(0, start - AROUND) : start], text[end : end + AROUND]
                return Sighting(passage, row, before, text[start:end], after)
    return None


def remove_passage(actor: Actor, passage: Passage) -> None:
    if found := look_at(passage):
        lock(found.row)
        if found.obstacle:
            raise Conflict(found.obstacle)
        _blank(actor, found)
    db.session.delete(passage)


def all_like(passage: Passage) -> list[Passage]:
    """The passages with the same words, except those on legal hold, which cannot be removed yet."""
    alike = db.session.scalars(sa.select(Passage).filter_by(group_id=passage.group_id)).all()
    return [each for each in alike if not ((found := look_at(each)) and found.is_on_legal_hold)]


def keep_passages(actor: Actor, passages: list[Passage]) -> None:
    audit(actor, Action.UPDATED, Topic("passage"), {"kept": (None, len(passages))})
    for passage in passages:
        db.session.delete(passage)


def forget_settled() -> None:
    for passage in db.session.scalars(sa.select(Passage)).all():
        if not look_at(passage):
            db.session.delete(passage)


def _blank(actor: Actor, found: Sighting) -> None:
    row, column = found.row, found.passage.column_name
    words = re.compile(rf"(?<![^\W_]){re.escape(found.words)}(?=s?(?![^\W_]))", re.IGNORECASE)
    if isinstance(row, Record):
        redact(actor, row, {column: blank(getattr(row, column), words)})
        _blank_history(row.id, words)
        return
    if isinstance(row, AuditEntry) and row.id != found.passage.row_id:
        _blank_history(found.passage.row_id, words)
    elif isinstance(row, Reading):
        remove_waiting_files({row.blob_id})
    else:
        setattr(row, column, blank(getattr(row, column), words))
    audit(actor, Action.REDACTED, Topic("passage"), {found.passage.table_name: (None, BLANK)})


def _blank_history(record_id: str, words: re.Pattern[str]) -> None:
    for entry in db.session.scalars(sa.select(AuditEntry).filter_by(record_id=record_id)).all():
        entry.changes = blank(entry.changes, words)
