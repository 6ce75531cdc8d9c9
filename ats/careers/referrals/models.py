import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.db import Base
from ats.core.db import columns as c
from ats.core.ids import new_id


class Referral(Base):
    """Kept whether or not it made an application, so that the referrer cannot tell who had applied before."""

    __tablename__ = "referrals"

    id: Mapped[str] = mapped_column(c.Id, primary_key=True, default=new_id)
    user_id: Mapped[str] = c.foreign_key("users", index=True)
    job_id: Mapped[str] = c.foreign_key("jobs", index=True)
    candidate_id: Mapped[str] = c.foreign_key("candidates", index=True)
    name: Mapped[str] = mapped_column(sa.String(400))  # as it was typed, since the stored one may say more
