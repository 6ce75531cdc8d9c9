from datetime import datetime

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column, relationship

from ats.accounts.models import User
from ats.core.choices import Choice
from ats.core.db import Base
from ats.core.db import columns as c
from ats.core.i18n import _l
from ats.core.ids import new_id, time_of


class DeliveryStatus(Choice):
    WAITING = "waiting", _l("Waiting"), "amber"
    DELIVERED = "delivered", _l("Delivered"), "green"
    FAILED = "failed", _l("Failed"), "red"
    SKIPPED = "skipped", _l("Skipped")


class Webhook(Base):
    __tablename__ = "webhooks"
    type_name = "webhook"

    id: Mapped[str] = mapped_column(c.Id, primary_key=True, default=new_id)
    url: Mapped[str] = c.url(required=True)
    types: Mapped[list[str]] = c.tags()  # none means all
    active: Mapped[bool] = c.flag(default=True)
    secret: Mapped[str] = mapped_column(sa.String(64))
    paused_until: Mapped[datetime | None] = mapped_column(c.Timestamp)
    owner_id: Mapped[str] = c.foreign_key("users")  # it gets only what this admin may read
    owner: Mapped[User] = relationship()


class Delivery(Base):
    """A line of a webhook's log. It keeps neither what was sent nor what came back, so no personal data."""

    __tablename__ = "webhook_deliveries"
    __table_args__ = (sa.Index(None, "webhook_id", "id"),)

    id: Mapped[str] = mapped_column(c.Id, primary_key=True)
    webhook_id: Mapped[str] = c.foreign_key("webhooks")
    event: Mapped[str] = mapped_column(sa.String(16))
    record_type: Mapped[str] = mapped_column(sa.String(32))
    record_id: Mapped[str] = mapped_column(c.Id)
    status: Mapped[DeliveryStatus] = mapped_column(
        c.enum_type(DeliveryStatus), default=DeliveryStatus.WAITING
    )
    attempts: Mapped[int] = mapped_column(default=0)
    answer: Mapped[str | None] = mapped_column(sa.String(300))
    webhook: Mapped[Webhook] = relationship()

    @property
    def at(self) -> datetime:
        return time_of(self.id)
