from sqlalchemy.orm import Mapped

from ats.core.choices import Choice
from ats.core.db import columns as c
from ats.core.i18n import _l
from ats.core.records import Record


class Category(Choice):
    ACKNOWLEDGE = "acknowledge", _l("Receipt")
    SCREENING_INVITE = "screening_invite", _l("Invitation to a first call")
    INTERVIEW_INVITE = "interview_invite", _l("Invitation to an interview")
    REJECTION = "rejection", _l("Rejection")
    OFFER = "offer", _l("Offer")
    TALENT_POOL = "talent_pool", _l("Talent pool")
    OTHER = "other", _l("Other")


class Trigger(Choice):
    """The stages that can send mail: all but `withdrawn`, which is the candidate's own doing."""

    NEW = "new", _l("New")
    REVIEW = "review", _l("Review")
    SCREENING = "screening", _l("Screening")
    INTERVIEW = "interview", _l("Interview")
    OFFER = "offer", _l("Offer")
    HIRED = "hired", _l("Hired")
    REJECTED = "rejected", _l("Rejected")
    TALENT_POOL = "talent_pool", _l("Talent pool")


class EmailTemplate(Record):
    __tablename__ = "email_templates"
    type_name = "email_template"
    filters = ("name", "category", "stage_trigger", "active")
    sorts = ("name",)
    default_sort = "data__name"
    max_limit = 100

    name: Mapped[str] = c.text(200, required=True)
    subject: Mapped[str | None] = c.text(400)
    body: Mapped[str | None] = c.prose(16000)
    category: Mapped[Category] = c.choice(Category, Category.OTHER)
    language: Mapped[str | None] = c.text(16)
    stage_trigger: Mapped[Trigger | None] = c.choice(Trigger)
    auto_send: Mapped[bool] = c.flag()
    active: Mapped[bool] = c.flag(default=True)
    variables_doc: Mapped[str | None] = c.prose(2000)

    name_key: Mapped[str] = c.sort_key("name")
