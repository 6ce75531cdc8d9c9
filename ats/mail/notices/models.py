import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.choices import Choice
from ats.core.db import Base
from ats.core.db import columns as c
from ats.core.i18n import _l
from ats.core.ids import new_id


class Event(Choice):
    APPLIED = "applied", _l("New application")
    REPLIED = "replied", _l("New message")
    WITHDREW = "withdrew", _l("Withdrawn")
    HANDED_IN = "handed_in", _l("Task handed in")
    JUDGED = "judged", _l("All scorecards are in")
    ACCEPTED = "accepted", _l("Offer accepted")
    DECLINED = "declined", _l("Offer declined")


class Notice(Base):
    """Something that a user has yet to be told. Only ids are stored; the text is written on sending."""

    __tablename__ = "notices"
    __table_args__ = (sa.Index(None, "user_id"),)

    id: Mapped[str] = mapped_column(c.Id, primary_key=True, default=new_id)
    user_id: Mapped[str] = c.foreign_key("users")
    event: Mapped[Event] = mapped_column(c.enum_type(Event))
    record_id: Mapped[str] = mapped_column(c.Id)
