"""The mail servers, as the environment names them, or else the page."""

from dataclasses import dataclass, field
from datetime import date
from email.headerregistry import Address
from email.utils import parseaddr
from urllib.parse import unquote, urlsplit

import idna
from flask import Flask, current_app
from wtforms import ValidationError

from ats.accounts.organisation import has_mail_server, organisation
from ats.core.config import SetupError, is_safe_for_secrets
from ats.core.db import db, transaction
from ats.core.encryption import decrypt, encrypt
from ats.core.i18n import _
from ats.core.text import one_line
from ats.core.values import read_email
from ats.mail.connection.models import MailAccount, Security
from ats.mail.connection.oauth import OAuthApp

PORTS = {"smtp": 25, "smtps": 465, "imap": 143, "imaps": 993}
SUBMISSION_PORT = 587
MICROSOFT_PER_MINUTE = 30


class SecretLost(Exception):
    def __str__(self) -> str:
        return _(
            "The installation's key has changed, so the mailbox's password or secret has to be entered again."
        )


@dataclass(frozen=True)
class MailServer:
    host: str
    port: int
    is_tls: bool  # from the first byte, as opposed to STARTTLS
    user: str
    password: str = field(repr=False)
    path: str
    oauth: OAuthApp | None = None
    per_minute: int | None = None
    fetch_from: date | None = None  # without it, the first fetch takes what is unread

    @property
    def signs_in(self) -> bool:
        return bool(self.password or self.oauth)


def init_app(app: Flask) -> None:
    """Refuse a wrong setting at the start, not at the first mail."""
    with app.app_context():
        _server("ATS_IMAP_URL", "imap")
        if _server("ATS_SMTP_URL", "smtp"):
            try:
                read_email(parseaddr(app.config["ATS_MAIL_FROM"])[1])
            except ValidationError:
                raise SetupError(
                    "With ATS_SMTP_URL, set ATS_MAIL_FROM to an address such as jobs@example.org."
                ) from None
    app.jinja_env.globals["can_send_mail"] = can_send


def smtp_server() -> MailServer | None:
    return _server("ATS_SMTP_URL", "smtp") or _stored_server("smtp")


def imap_server() -> MailServer | None:
    return _server("ATS_IMAP_URL", "imap") or _stored_server("imap")


def can_send() -> bool:
    return has_mail_server()


def can_receive() -> bool:
    if current_app.config["ATS_IMAP_URL"]:
        return True
    account = stored_account()
    return bool(account and account.imap_host)


def stored_account() -> MailAccount | None:
    return db.session.get(MailAccount, MailAccount.ID)


def own_address() -> str:
    return parseaddr(current_app.config["ATS_MAIL_FROM"])[1].lower() or organisation().mail_from or ""


def sender() -> Address:
    name = parseaddr(current_app.config["ATS_MAIL_FROM"])[0] or organisation().name
    return mailbox(own_address(), name)


def mailbox(address: str, name: str = "") -> Address:
    """An address for a header. An international domain is spelled in ASCII, which every server takes."""
    local, _at, domain = address.rpartition("@")
    return Address(
        one_line(name), local, domain if domain.isascii() else idna.encode(domain, uts46=True).decode()
    )


def _server(setting: str, protocol: str) -> MailServer | None:
    if not (url := current_app.config[setting]):
        return None
    try:
        parts = urlsplit(url)
        if parts.scheme not in (protocol, f"{protocol}s") or not parts.hostname:
            raise ValueError
        oauth = _oauth_app(setting) if parts.username and not parts.password else None
        port = parts.port or (
            SUBMISSION_PORT if parts.scheme == "smtp" and (parts.password or oauth) else PORTS[parts.scheme]
        )
    except ValueError:
        raise SetupError(
            f"{setting} must look like {protocol}s://user:password@mail.example.org. "
            "Write @, / and # in the user or password as %40, %2F and %23."
        ) from None
    user, password = unquote(parts.username or ""), unquote(parts.password or "")
    rate = str(current_app.config["ATS_MAIL_PER_MINUTE"])
    if rate and not rate.isdecimal():
        raise SetupError("ATS_MAIL_PER_MINUTE must be a whole number, or 0 for no limit.")
    is_microsoft = parts.hostname.endswith("office365.com") or (oauth and oauth.refresh_token is None)
    per_minute = int(rate) if rate else MICROSOFT_PER_MINUTE if is_microsoft else None
    is_tls, folder = parts.scheme != protocol, unquote(parts.path.strip("/"))
    return MailServer(parts.hostname, port, is_tls, user, password, folder, oauth, per_minute)


def _oauth_app(setting: str) -> OAuthApp | None:
    url, id, secret, scope, refresh_token = (
        current_app.config[f"ATS_MAIL_OAUTH_{name}"]
        for name in ("TOKEN_URL", "CLIENT_ID", "CLIENT_SECRET", "SCOPE", "REFRESH_TOKEN")
    )
    if not (url or id or secret):
        return None
    if not (is_safe_for_secrets(url) and id and secret):
        raise SetupError(
            f"For OAuth with {setting}, set ATS_MAIL_OAUTH_TOKEN_URL to an https:// address, "
            "and both ATS_MAIL_OAUTH_CLIENT_ID and ATS_MAIL_OAUTH_CLIENT_SECRET."
        )
    return OAuthApp(url, id, secret, scope, refresh_token or None)


def _stored_server(protocol: str) -> MailServer | None:
    account = stored_account()
    if not (account and (host := getattr(account, f"{protocol}_host"))):
        return None
    secret, oauth = decrypt(account.encrypted_secret), None
    if account.encrypted_secret and secret is None:
        raise SecretLost
    if account.token_url:
        refresh_token = decrypt(account.encrypted_refresh_token) or "" if account.authorise_url else None
        facts = (account.token_url, account.client_id or "", secret or "", account.scope or "")
        oauth = OAuthApp(*facts, refresh_token, keep=_keep_refresh_token)
    port = getattr(account, f"{protocol}_port")
    is_tls = getattr(account, f"{protocol}_security") is Security.TLS
    user, password = account.user or account.address, "" if oauth else secret or ""
    return MailServer(
        host, port, is_tls, user, password, account.folder, oauth, account.per_minute, account.fetch_from
    )


def _keep_refresh_token(token: str) -> None:
    with transaction():
        if account := stored_account():
            account.encrypted_refresh_token = encrypt(token)
