from sqlalchemy.orm import Mapped

from ats.core.choices import Choice
from ats.core.db import columns as c
from ats.core.i18n import _l
from ats.core.records import Record


class SourceKind(Choice):
    LINKEDIN = "linkedin", "LinkedIn"
    INDEED = "indeed", "Indeed"
    STEPSTONE = "stepstone", "StepStone"
    XING = "xing", "XING"
    HONEYPOT = "honeypot", "Honeypot"
    KUNUNU = "kununu", "kununu"
    CAREERS_PAGE = "careers_page", _l("Careers page")
    REFERRAL = "referral", _l("Referral")
    ACTIVE_SOURCING = "active_sourcing", _l("Active sourcing")
    AGENCY = "agency", _l("Agency")
    EVENT = "event", _l("Event")
    OTHER = "other", _l("Other")


class Source(Record):
    __tablename__ = "sources"
    type_name = "source"
    filters = ("name", "kind", "active")
    sorts = ("name",)
    default_sort = "data__name"
    max_limit = 100

    name: Mapped[str] = c.text(200, required=True)
    kind: Mapped[SourceKind] = c.choice(SourceKind, SourceKind.OTHER)
    url: Mapped[str | None] = c.url()
    notes: Mapped[str | None] = c.prose(2000)
    active: Mapped[bool] = c.flag(default=True)
    senders: Mapped[list[str]] = c.tags()

    name_key: Mapped[str] = c.sort_key("name")
