import re
from datetime import date, datetime
from decimal import Decimal
from typing import Any, cast

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column, validates

from ats.core.choices import Choice
from ats.core.db import Condition
from ats.core.db import columns as c
from ats.core.db.planner import among, without_index
from ats.core.i18n import _l
from ats.core.records import Link, Record, links
from ats.hiring.candidates import keys
from ats.hiring.money import currency_to_show


class Salutation(Choice):
    HERR = "herr", _l("Mr")
    FRAU = "frau", _l("Ms")
    DIVERS = "divers", _l("Mx")
    NEUTRAL = "neutral", _l("No salutation")


class PoolStatus(Choice):
    ACTIVE = "active", _l("Active"), "green"
    TALENT_POOL = "talent_pool", _l("Talent pool"), "teal"
    BLOCKED = "blocked", _l("Blocked"), "red"
    WITHDRAWN = "withdrawn", _l("Withdrawn")
    ANONYMISED = "anonymised", _l("Anonymised")


class CandidateDocument(Link):
    __tablename__ = "candidate_documents"

    owner_id: Mapped[str] = c.foreign_key("candidates", primary_key=True)
    target_id: Mapped[str] = c.foreign_key("blobs", "RESTRICT", primary_key=True, index=True)


_NAMES = ("name", "first_name", "last_name")
_IS_UNDATED = sa.column("gdpr_retention_until").is_(None) & ~sa.column("is_hired_or_in_process", sa.Boolean)


class Candidate(Record):
    __tablename__ = "candidates"
    __table_args__ = (
        c.sparse_index("phone_key"),
        c.sparse_index("name_inner", "id"),
        sa.Index(None, "name_forward", "id"),
        sa.Index(None, "name_backward", "id"),
        c.partial_index("ix_candidates_undated", _IS_UNDATED, "pool_status", "id"),
        sa.Index("ix_candidates_retention", "gdpr_retention_until", "id", "legal_hold", "pool_status"),
        c.flag_index("ix_candidates_willing", "gdpr_consent", "id", "pool_status", "is_archived"),
        c.flag_index("ix_candidates_held", "legal_hold", "id"),
        c.flag_index("ix_candidates_colleagues", "is_colleague", "id"),
    )
    type_name = "candidate"
    filters = ("email", "pool_status", "source_id")
    sorts = ("name", "last_touched_at")
    status_field = "pool_status"
    not_in_history = ("source_label",)
    is_inserted_in_bulk = True

    name: Mapped[str] = c.text(200, required=True)
    first_name: Mapped[str | None] = c.text(120)
    last_name: Mapped[str | None] = c.text(120)
    salutation: Mapped[Salutation | None] = c.choice(Salutation)
    pronouns: Mapped[str | None] = c.text(32)
    email: Mapped[str | None] = c.email()
    phone: Mapped[str | None] = c.text(64)
    street: Mapped[str | None] = c.text(200)
    postal_code: Mapped[str | None] = c.text(32)
    city: Mapped[str | None] = c.text(120)
    country: Mapped[str | None] = c.text(120)
    preferred_locale: Mapped[str | None] = c.text(16)
    current_role: Mapped[str | None] = c.text(200)
    current_company: Mapped[str | None] = c.text(200)
    years_experience: Mapped[float | None] = c.number((0, 100))
    summary: Mapped[str | None] = c.prose(4000)
    skills: Mapped[list[str]] = c.tags()
    languages: Mapped[list[str]] = c.tags()
    linkedin: Mapped[str | None] = c.url()
    github: Mapped[str | None] = c.url()
    portfolio: Mapped[str | None] = c.url()
    cv_url: Mapped[str | None] = c.url()
    cv_blob_id: Mapped[str | None] = c.ref("blob")
    avatar_blob_id: Mapped[str | None] = c.ref("blob")
    salary_expectation: Mapped[Decimal | None] = c.money()
    currency: Mapped[str | None] = c.text(8)
    available_from: Mapped[date | None] = c.day()
    source_id: Mapped[str | None] = c.ref("source", label_field="source_label")
    source_label: Mapped[str | None] = c.text(200)
    pool_status: Mapped[PoolStatus] = c.choice(
        PoolStatus, PoolStatus.ACTIVE, reserved=(PoolStatus.ANONYMISED,)
    )
    gdpr_consent: Mapped[bool] = c.flag()
    gdpr_consent_at: Mapped[datetime | None] = c.timestamp()
    gdpr_retention_until: Mapped[date | None] = c.day()
    legal_hold: Mapped[bool] = c.flag()
    gdpr_anonymised_at: Mapped[datetime | None] = c.timestamp(managed=True)
    last_touched_at: Mapped[datetime | None] = c.timestamp(managed=True)
    tags: Mapped[list[str]] = c.tags()
    color: Mapped[str | None] = c.text(24)
    document_ids = c.refs("blob", "documents", CandidateDocument)
    colleague_id: Mapped[str | None] = c.ref("user")

    is_colleague: Mapped[bool] = mapped_column(default=False)  # marked as a user, or with a user's address
    retention_set_at: Mapped[datetime | None] = mapped_column(c.Timestamp)  # when the notice period began
    # Known to be hired or to have an open application. The privacy page looks closer at all the others.
    is_hired_or_in_process: Mapped[bool] = mapped_column(default=False)
    renewal_asked_for: Mapped[date | None]
    name_key: Mapped[str] = c.sort_key("name")
    # What duplicates and typed names are looked up by.
    name_forward: Mapped[str] = mapped_column(c.bytewise(200), default="")
    name_backward: Mapped[str] = mapped_column(c.bytewise(200), default="")
    name_inner: Mapped[str | None] = mapped_column(c.bytewise(keys.INNER_LENGTH))
    phone_key: Mapped[str | None] = mapped_column(c.bytewise(keys.PHONE_KEY_LENGTH))

    documents: Mapped[list[CandidateDocument]] = links(CandidateDocument)

    @validates(*_NAMES)
    def _key_name(self, field: str, name: str | None) -> str | None:
        if field == "name":
            for column, key in keys.name_keys(name or "").items():
                setattr(self, column, key)
        full, *parts = (name if each == field else getattr(self, each) for each in _NAMES)
        self.name_inner = keys.inner_words(full or "", *parts)
        return name

    @validates("phone")
    def _key_phone(self, _field: str, phone: str | None) -> str | None:
        self.phone_key = keys.phone_key(phone)
        return phone

    @property
    def shown_currency(self) -> str:
        return currency_to_show(self.currency)

    @property
    def subject_id(self) -> str:
        return self.id


_IDS = sa.select(Candidate.id).correlate(None)
_HAS_INNER = Candidate.name_inner.is_not(None)
_NAME_WORDS = " " + Candidate.name_forward + sa.func.coalesce(Candidate.name_inner, "")  # each after a space


class AboutCandidate:
    """For a record with a `candidate_id`."""

    candidate_id: Any

    @property
    def subject_id(self) -> str | None:
        return cast(str | None, self.candidate_id)


def candidate_name(candidate_id: Any) -> Any:
    query = sa.select(Candidate.name).where(Candidate.id == candidate_id)
    return query.correlate_except(Candidate).scalar_subquery()


def candidate_is_called(candidate_id: Any, word: str) -> Condition:
    """Whether a part of their name, or their address, begins so. Each way of looking reads one index."""
    first, *others = keys.name_words(word) or [""]
    by_name = [_IDS.where(way, *map(_has_name_word, others)) for way in _in_name(first)] if first else []
    return among(candidate_id, sa.union_all(*by_name, _IDS.where(_in_address(word))))


def name_begins_with(word: str) -> Condition:
    """The same for a row at hand."""
    parts = [_has_name_word(each) for each in keys.name_words(word)]
    return without_index(sa.or_(sa.and_(*parts) if parts else sa.false(), _in_address(word)))


def _has_name_word(start: str) -> Condition:
    return _NAME_WORDS.contains(f" {start}", autoescape=True)


def _in_name(start: str) -> list[Condition]:
    """With ranges, since neither database uses an index for LIKE alone."""
    outer = [
        key.between(start, f"{start}\uffff") for key in (Candidate.name_forward, Candidate.name_backward)
    ]
    return [*outer, _HAS_INNER & Candidate.name_inner.contains(f" {start}", autoescape=True)]


def _in_address(word: str) -> Condition:
    typed = word.lower()
    if re.search(r"^@|\w\.\w", typed):  # it may be a domain
        return Candidate.email.contains(typed, autoescape=True)
    # The range alone would follow the server's locale.
    return Candidate.email.between(typed, f"{typed}\uffff") & Candidate.email.startswith(
        typed, autoescape=True
    )
