from datetime import date, datetime
from decimal import Decimal
from typing import Any

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, column_property, mapped_column, relationship

from ats.core.choices import Choice
from ats.core.clock import now
from ats.core.db import columns as c
from ats.core.i18n import _l
from ats.core.records import Link, Record, links
from ats.hiring.applications.models import Application
from ats.hiring.candidates.models import AboutCandidate
from ats.hiring.jobs.models import Job
from ats.hiring.money import currency_to_show


class OfferStatus(Choice):
    DRAFT = "draft", _l("Draft")
    SENT = "sent", _l("Sent"), "blue"
    ACCEPTED = "accepted", _l("Accepted"), "green"
    DECLINED = "declined", _l("Declined"), "red"
    WITHDRAWN = "withdrawn", _l("Withdrawn")
    EXPIRED = "expired", _l("Expired"), "amber"


class SalaryPeriod(Choice):
    YEARLY = "yearly", _l("per year")
    MONTHLY = "monthly", _l("per month")
    DAILY = "daily", _l("per day")
    HOURLY = "hourly", _l("per hour")


class Term(Choice):
    PERMANENT = "permanent", _l("Permanent")
    FIXED_TERM = "fixed_term", _l("Fixed term")
    INTERNSHIP = "internship", _l("Internship")
    FREELANCE = "freelance", _l("Freelance")


class DeclineCategory(Choice):
    OTHER_OFFER = "other_offer", _l("Took another offer")
    STAYING = "staying", _l("Stays with their employer")
    PAY = "pay", _l("Pay")
    LOCATION = "location", _l("Location or commute")
    TERMS = "terms", _l("Hours or contract")
    ROLE = "role", _l("The role or the team")
    PERSONAL = "personal", _l("Personal reasons")
    OTHER = "other", _l("Other")


class Approval(Choice):
    REQUESTED = "requested", _l("Waits for approval"), "amber"
    APPROVED = "approved", _l("Approved"), "green"
    REFUSED = "refused", _l("Approval refused"), "red"
    NOT_APPROVED = "not_approved", _l("Not approved"), "red"  # it went out some other way


class AskedApprover(Link):
    __tablename__ = "offer_approvers"

    owner_id: Mapped[str] = c.foreign_key("offers", primary_key=True)
    target_id: Mapped[str] = c.foreign_key("users", primary_key=True, index=True)


class GivenApproval(Link):
    __tablename__ = "offer_approvals"

    owner_id: Mapped[str] = c.foreign_key("offers", primary_key=True)
    target_id: Mapped[str] = c.foreign_key("users", primary_key=True, index=True)


_IS_OUT = sa.column("status") == OfferStatus.SENT.value


class Offer(AboutCandidate, Record):
    __tablename__ = "offers"
    __table_args__ = (
        sa.CheckConstraint("term_until >= start_date", "term_until"),
        c.partial_index("uq_offers_out", _IS_OUT, "application_id", unique=True),
        sa.Index("ix_offers_lapsing", "status", "expires_at"),
        sa.Index("ix_offers_report", "status", "decline_category", "expires_at", "job_id", "application_id"),
    )
    type_name = "offer"
    filters = ("application_id", "candidate_id", "job_id", "status", "currency")
    sorts = ("start_date", "sent_at")
    max_limit = 100
    status_field = "status"

    application_id: Mapped[str] = c.ref("application", "CASCADE", required=True, fixed=True)
    candidate_id: Mapped[str] = c.ref("candidate", "CASCADE", fixed=True)
    job_id: Mapped[str] = c.ref("job", "RESTRICT", fixed=True)
    status: Mapped[OfferStatus] = c.choice(OfferStatus, OfferStatus.DRAFT)
    salary_gross: Mapped[Decimal | None] = c.money(per="salary_period")
    salary_period: Mapped[SalaryPeriod] = c.choice(SalaryPeriod, SalaryPeriod.YEARLY)
    currency: Mapped[str | None] = c.text(8)
    bonus: Mapped[Decimal | None] = c.money()
    bonus_note: Mapped[str | None] = c.text(600)
    weekly_hours: Mapped[float | None] = c.number((0, 168))
    vacation_days: Mapped[float | None] = c.number((0, 366))
    remote_policy: Mapped[str | None] = c.text(200)
    start_date: Mapped[date | None] = c.day()
    term: Mapped[Term] = c.choice(Term, Term.PERMANENT)
    term_until: Mapped[date | None] = c.day()
    letter_body: Mapped[str | None] = c.prose(16000)
    letter_blob_id: Mapped[str | None] = c.ref("blob")
    sent_at: Mapped[datetime | None] = c.timestamp()
    expires_at: Mapped[datetime | None] = c.timestamp(end_of_day=True)
    decided_at: Mapped[datetime | None] = c.timestamp()
    decline_reason: Mapped[str | None] = c.prose(600)
    # Kept by approval.py.
    approval: Mapped[Approval | None] = c.choice(Approval, managed=True)
    approver_ids = c.refs("user", "approvers", AskedApprover, managed=True)
    approved_ids = c.refs("user", "approvals", GivenApproval, managed=True)
    refusal_reason: Mapped[str | None] = c.prose(2000, managed=True)

    requested_by: Mapped[str | None] = mapped_column(c.Id)  # the user who hears of the approvers' decision
    decline_category: Mapped[DeclineCategory | None] = mapped_column(c.enum_type(DeclineCategory))
    letter_as_sent: Mapped[dict[str, Any] | None] = mapped_column(c.Json)  # what the PDF says
    sent_by: Mapped[str | None] = mapped_column(c.Id)  # the user who hears of the answer
    mail_id: Mapped[str | None] = mapped_column(c.Id)  # the message that carries it, unless since deleted
    link_nonce: Mapped[str | None] = mapped_column(c.Id)  # new with each sending, and so is the link
    link_is_open: Mapped[bool | None] = mapped_column()  # from sending until the status first changes

    application: Mapped[Application] = relationship()
    approvers: Mapped[list[AskedApprover]] = links(AskedApprover)
    approvals: Mapped[list[GivenApproval]] = links(GivenApproval)
    job_currency: Mapped[str | None] = column_property(
        sa.select(Job.currency).where(Job.id == job_id).correlate_except(Job).scalar_subquery()
    )

    @property
    def is_past_date(self) -> bool:
        return self.expires_at is not None and self.expires_at < now()

    @property
    def effective_status(self) -> OfferStatus:
        """The status, counting an offer as expired even before the sweep has marked it so."""
        has_lapsed = self.status is OfferStatus.SENT and self.is_past_date
        return OfferStatus.EXPIRED if has_lapsed else self.status

    @property
    def terms_are_frozen(self) -> bool:
        return self.status is OfferStatus.SENT or bool(self.letter_as_sent)

    @property
    def shown_currency(self) -> str:
        """The letter's, once there is one, so that a later change of the job's does not contradict it."""
        return currency_to_show((self.letter_as_sent or {}).get("currency"), self.currency, self.job_currency)

    @property
    def is_revisable(self) -> bool:
        is_draft = self.status is OfferStatus.DRAFT and not self.letter_as_sent
        return not is_draft and self.status is not OfferStatus.ACCEPTED

    @property
    def awaits_answer(self) -> bool:
        """Whether the candidate's link can decide. It must not hire someone who was rejected meanwhile."""
        is_out = self.effective_status is OfferStatus.SENT and not self.is_archived
        return bool(self.link_is_open) and is_out and self.application.is_running

    @property
    def is_overtaken(self) -> bool:
        """Sent and unanswered, though the application has ended."""
        return self.effective_status is OfferStatus.SENT and self.application.has_ended

    @property
    def shows_letter(self) -> bool:
        """Whether the candidate's link shows the letter."""
        return bool(self.letter_as_sent) and (self.awaits_answer or self.status is OfferStatus.ACCEPTED)


_BOOKKEEPING = ("status", "letter_blob_id", "sent_at", "expires_at", "decided_at", "decline_reason")
# What the candidate says yes to: every other field, so that a new one is frozen and copied like the rest.
TERMS = tuple(
    name for name, spec in c.specs(Offer).items() if not (spec.fixed or spec.managed or name in _BOOKKEEPING)
)
