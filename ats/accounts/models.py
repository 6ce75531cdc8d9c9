from dataclasses import replace
from datetime import date, datetime

import sqlalchemy as sa
from babel import Locale
from flask_login import UserMixin
from sqlalchemy.orm import Mapped, column_property, mapped_column, relationship

from ats.accounts.roles import Role
from ats.core.actor import Actor, Via
from ats.core.choices import Choice
from ats.core.db import Base
from ats.core.db import columns as c
from ats.core.db.references import Referable
from ats.core.i18n import LANGUAGES, _l
from ats.core.ids import new_id
from ats.core.records import Link, links


class Language(Choice):
    """A member for each of LANGUAGES, such as GERMAN."""

    vars().update({str(Locale(code).english_name).upper(): (code, name) for code, name in LANGUAGES.items()})


class Theme(Choice):
    SYSTEM = "system", _l("As on this device")
    LIGHT = "light", _l("Light")
    DARK = "dark", _l("Dark")


class Notices(Choice):
    AT_ONCE = "at_once", _l("At once, at most every ten minutes")
    DAILY = "daily", _l("Once a day")
    OFF = "off", _l("Never")


_HOURS = sa.table("availabilities", sa.column("user_id"), sa.column("time_zone"))


class User(Base):
    __tablename__ = "users"
    __table_args__ = (
        sa.UniqueConstraint("email"),
        sa.Index("uq_users_sso", "sso_issuer", "sso_subject", unique=True),
    )
    type_name = "user"

    id: Mapped[str] = mapped_column(c.Id, primary_key=True, default=new_id)
    email: Mapped[str] = c.email(required=True)
    name: Mapped[str] = c.text(200, required=True)
    role: Mapped[Role] = c.choice(Role, Role.RECRUITER)
    active: Mapped[bool] = c.flag(default=True)
    language: Mapped[Language | None] = c.choice(Language)
    theme: Mapped[Theme] = c.choice(Theme, Theme.SYSTEM)
    signature: Mapped[str | None] = c.prose(2000)
    wants_digest: Mapped[bool] = c.flag(default=True)
    digest_sent_on: Mapped[date | None]
    notices: Mapped[Notices] = c.choice(Notices, Notices.AT_ONCE)
    notified_at: Mapped[datetime | None] = mapped_column(c.Timestamp)
    is_approver: Mapped[bool] = mapped_column(default=False)  # has ever been asked to approve an offer
    password_hash: Mapped[str | None] = mapped_column(sa.String(200))
    sso_issuer: Mapped[str | None] = mapped_column(sa.String(400))
    sso_subject: Mapped[str | None] = mapped_column(sa.String(255))
    link_nonce: Mapped[str | None] = mapped_column(c.Id)  # changing it invalidates mailed links
    calendar_version: Mapped[int] = mapped_column(default=0)  # raising it invalidates the feed address
    totp_secret: Mapped[str | None] = mapped_column(sa.String(64))
    totp_step: Mapped[int | None]  # of the last code used
    recovery_digests: Mapped[list[str]] = mapped_column(c.Json, default=list)
    is_example: Mapped[bool] = mapped_column(default=False)
    restrictions: Mapped[list[list[str]] | None] = mapped_column(c.Json)  # kept by hiring/candidacy.py
    # Stored with the working hours. None stands for the company's.
    time_zone: Mapped[str | None] = column_property(
        sa.select(_HOURS.c.time_zone).where(_HOURS.c.user_id == id).correlate_except(_HOURS).scalar_subquery()
    )

    @property
    def can_sign_in(self) -> bool:
        return bool(self.password_hash or self.sso_subject)

    def acting(self, via: Via) -> Actor:
        restrictions = () if self.role == Role.ADMIN else tuple(map(tuple, self.restrictions or ()))
        return Actor(
            self.id, self.name, self.role, via, restrictions=restrictions, is_approver=bool(self.is_approver)
        )


CAN_SIGN_IN = User.password_hash.is_not(None) | User.sso_subject.is_not(None)


class SignIn(UserMixin, Base):
    """A browser's session. It is a row so that it can be ended from the server."""

    __tablename__ = "sign_ins"

    id: Mapped[str] = mapped_column(c.Id, primary_key=True, default=new_id)
    user_id: Mapped[str] = c.foreign_key("users", index=True)
    user: Mapped[User] = relationship()


class Token(Base):
    __tablename__ = "tokens"
    type_name = "token"

    id: Mapped[str] = mapped_column(c.Id, primary_key=True, default=new_id)
    name: Mapped[str] = c.text(100, required=True)
    scopes: Mapped[list[str]] = c.tags(required=True)
    expires_at: Mapped[datetime | None] = c.timestamp(end_of_day=True)
    last_used_at: Mapped[datetime | None] = mapped_column(c.Timestamp)  # to the hour
    digest: Mapped[str] = mapped_column(sa.String(64), unique=True)
    user_id: Mapped[str] = c.foreign_key("users", index=True)
    user: Mapped[User] = relationship()

    def acting(self) -> Actor:
        return replace(self.user.acting(Via.API), scopes=tuple(self.scopes))

    def allows(self, scope: str) -> bool:
        return self.acting().allows(scope)


class UsualApprover(Link):
    __tablename__ = "organisation_approvers"

    owner_id: Mapped[str] = c.foreign_key("organisation", primary_key=True)
    target_id: Mapped[str] = c.foreign_key("users", primary_key=True, index=True)


class SitePicture(Link):
    """The picture of a section of the careers site."""

    __tablename__ = "organisation_pictures"

    owner_id: Mapped[str] = c.foreign_key("organisation", primary_key=True)
    target_id: Mapped[str] = c.foreign_key("blobs", "RESTRICT", primary_key=True, index=True)


class Organisation(Base):
    """The installation's one row of settings."""

    __tablename__ = "organisation"
    type_name = "organisation"
    ID = "0" * 24

    id: Mapped[str] = mapped_column(c.Id, primary_key=True)
    name: Mapped[str] = c.text(200, required=True)
    time_zone: Mapped[str] = c.text(64, default="UTC")
    language: Mapped[Language] = c.choice(Language, Language("en"))
    currency: Mapped[str] = c.text(8, default="EUR")
    requires_totp: Mapped[bool] = c.flag()
    requires_sso: Mapped[bool] = c.flag()
    # The address of the mailbox that is set up on the page. Copied here because most pages need it.
    mail_from: Mapped[str | None] = c.email(managed=True)
    logo_blob_id: Mapped[str | None] = c.ref("blob")
    colour: Mapped[str] = c.text(7, default="#4f46e5")
    intro: Mapped[str | None] = c.prose(8000)
    headline: Mapped[str | None] = c.text(200)
    cover_blob_id: Mapped[str | None] = c.ref("blob")
    # Each with a heading, a text and a picture's id, and perhaps translations such as `heading_de`.
    sections: Mapped[list[dict[str, str]]] = c.items()
    translations: Mapped[list[dict[str, str]]] = c.items()  # each with a language, a headline and an intro
    picture_ids = c.refs("blob", "pictures", SitePicture)
    pictures: Mapped[list[SitePicture]] = links(SitePicture)
    imprint_url: Mapped[str | None] = c.url()
    privacy_url: Mapped[str | None] = c.url()
    retention_months: Mapped[int] = c.number((1, 120), whole=True, default=6)
    approver_ids = c.refs("user", "approvers", UsualApprover)
    approvers: Mapped[list[UsualApprover]] = links(UsualApprover)
    # Unfiled mail and CVs count as no older than this, so that an upgrade removes none at once.
    unfiled_counted_from: Mapped[datetime | None] = mapped_column(c.Timestamp)

    def translation_into(self, language: str) -> dict[str, str]:
        return next((each for each in self.translations or () if each["language"] == language), {})


users = Referable(
    name="user",
    model=User,
    visible=lambda actor: sa.true(),
    title=User.name,
    pickable=User.active,
    named_by=("name", "email"),
)
