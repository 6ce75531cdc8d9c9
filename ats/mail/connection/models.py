from datetime import date, datetime

import sqlalchemy as sa
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.choices import Choice
from ats.core.db import Base
from ats.core.db import columns as c
from ats.core.i18n import _l
from ats.core.ids import new_id

PORTS = (1, 65535)


class Provider(Choice):
    MICROSOFT = "microsoft", "Microsoft 365"
    GOOGLE = "google", _l("Google, with an app password")
    GOOGLE_OAUTH = "google_oauth", _l("Google, with OAuth")
    OTHER = "other", _l("Another server")


class Security(Choice):
    TLS = "tls", "SSL/TLS"
    STARTTLS = "starttls", "STARTTLS"


class MailAccount(Base):
    """The installation's one row, if mail is set up on the page.

    With a `token_url`, the secret is the client's.
    """

    __tablename__ = "mail_accounts"
    type_name = "mail_account"
    ID = "0" * 23 + "1"

    id: Mapped[str] = mapped_column(c.Id, primary_key=True)
    provider: Mapped[Provider] = c.choice(Provider, Provider.OTHER)
    address: Mapped[str] = c.email(required=True)
    user: Mapped[str | None] = c.text(320)
    smtp_host: Mapped[str | None] = c.text(253)
    smtp_port: Mapped[int] = c.number(PORTS, whole=True, default=587)
    smtp_security: Mapped[Security] = c.choice(Security, Security.STARTTLS)
    imap_host: Mapped[str | None] = c.text(253)
    imap_port: Mapped[int] = c.number(PORTS, whole=True, default=993)
    imap_security: Mapped[Security] = c.choice(Security, Security.TLS)
    folder: Mapped[str] = c.text(200, default="INBOX")
    fetch_from: Mapped[date | None] = c.day()
    per_minute: Mapped[int | None] = c.number((1, 10_000), whole=True)
    token_url: Mapped[str | None] = c.url()
    authorise_url: Mapped[str | None] = c.url()  # set where a person has to consent
    client_id: Mapped[str | None] = c.text(400)
    scope: Mapped[str | None] = c.text(400)

    encrypted_secret: Mapped[str | None] = mapped_column(sa.Text)
    encrypted_refresh_token: Mapped[str | None] = mapped_column(sa.Text)

    @property
    def tenant(self) -> str | None:
        return (self.token_url or "").split("/")[3] if self.provider is Provider.MICROSOFT else None

    @property
    def needs_consent(self) -> bool:
        return bool(self.authorise_url and not self.encrypted_refresh_token)


class MailProblem(Base):
    """Why sending or receiving does not work. The row is deleted once it works again."""

    __tablename__ = "mail_problems"

    direction: Mapped[str] = mapped_column(sa.String(16), primary_key=True)
    reason: Mapped[str] = mapped_column(sa.Text)
    since: Mapped[datetime] = mapped_column(c.Timestamp)


class RecentSend(Base):
    """A mail sent in the last minute, for the rate limit. Its id gives the time."""

    __tablename__ = "recent_sends"

    id: Mapped[str] = mapped_column(c.Id, primary_key=True, default=new_id)
