"""A form for each provider, which asks only for what that one needs."""

import re
from dataclasses import replace
from typing import Any, ClassVar

from wtforms import ValidationError

from ats.core.db.columns import Spec, specs
from ats.core.forms import Field, Form, field
from ats.core.forms.fields import SecretField, SecureUrlField
from ats.core.i18n import _l
from ats.mail.connection.models import MailAccount, Provider, Security
from ats.mail.settings import MICROSOFT_PER_MINUTE

SECRET = Spec("string", max=2000)
KEPT_IF_EMPTY = _l("It is stored encrypted and never shown again. Later, leave it empty to keep it.")
_CLIENT_ID = replace(specs(MailAccount)["client_id"], required=True)
_GOOGLE = {
    "smtp_host": "smtp.gmail.com",
    "smtp_port": 465,
    "smtp_security": Security.TLS,
    "imap_host": "imap.gmail.com",
}


class HostField(Field):
    def from_json(self, value: str) -> Any:
        if not re.fullmatch(r"[\w.-]+|[0-9a-fA-F]*:[0-9a-fA-F]*:[0-9a-fA-F:]*", super().from_json(value)):
            raise ValidationError(_l("enter only a name such as mail.example.org"))
        return value.lower()


class AccountForm(Form):
    preset: ClassVar[dict[str, Any]] = {}

    address = field(
        MailAccount.address, _l("The mailbox's address"), _l("Candidates get mail from it, and write to it.")
    )
    fetch_from = field(
        replace(specs(MailAccount)["fetch_from"], required=True),
        _l("Fetch mail from this day on"),
        _l("Earlier mail is left alone. What is fetched is marked as read, and stays in the mailbox."),
    )

    def account(self) -> dict[str, Any]:
        """Every field of the account, so that nothing stays behind of another provider."""
        self.validated()
        blank = {name: spec.empty for name, spec in specs(MailAccount).items()}
        return blank | self.preset | {each.short_name: each.data for each in self if each.short_name in blank}


class MicrosoftForm(AccountForm):
    preset: ClassVar[dict[str, Any]] = {
        "smtp_host": "smtp.office365.com",
        "imap_host": "outlook.office365.com",
        "scope": "https://outlook.office365.com/.default",
        "per_minute": MICROSOFT_PER_MINUTE,
    }
    tenant = field(Spec("string", max=253, required=True), _l("Directory (tenant) ID"), using=HostField)
    client_id = field(_CLIENT_ID, _l("Application (client) ID"))
    secret = field(SECRET, _l("The client secret's value"), KEPT_IF_EMPTY, using=SecretField)

    def account(self) -> dict[str, Any]:
        return super().account() | {
            "token_url": f"https://login.microsoftonline.com/{self.tenant.data}/oauth2/v2.0/token"
        }


class GoogleForm(AccountForm):
    preset = _GOOGLE
    secret = field(SECRET, _l("App password"), KEPT_IF_EMPTY, using=SecretField)


class GoogleOAuthForm(AccountForm):
    preset = _GOOGLE | {
        "authorise_url": "https://accounts.google.com/o/oauth2/v2/auth",
        "token_url": "https://oauth2.googleapis.com/token",
        "scope": "https://mail.google.com/",
    }
    client_id = field(_CLIENT_ID, _l("Client ID"))
    secret = field(SECRET, _l("Client secret"), KEPT_IF_EMPTY, using=SecretField)


class OtherForm(AccountForm):
    user = field(MailAccount.user, _l("User name"), _l("The address if left empty."))
    secret = field(SECRET, _l("Password, or the client secret"), KEPT_IF_EMPTY, using=SecretField)
    smtp_host = field(MailAccount.smtp_host, _l("Server for sending (SMTP)"), using=HostField)
    smtp_port = field(MailAccount.smtp_port, _l("Port for sending"))
    smtp_security = field(MailAccount.smtp_security, _l("Encryption for sending"))
    imap_host = field(MailAccount.imap_host, _l("Server for receiving (IMAP)"), using=HostField)
    imap_port = field(MailAccount.imap_port, _l("Port for receiving"))
    imap_security = field(MailAccount.imap_security, _l("Encryption for receiving"))
    folder = field(MailAccount.folder, _l("Folder"))
    per_minute = field(MailAccount.per_minute, _l("Mails a minute, at most"))
    token_url = field(
        MailAccount.token_url,
        _l("OAuth token address"),
        _l("Only for a server that takes tokens."),
        using=SecureUrlField,
    )
    authorise_url = field(
        MailAccount.authorise_url,
        _l("OAuth authorisation address"),
        _l("Leave it empty for client credentials."),
        using=SecureUrlField,
    )
    client_id = field(MailAccount.client_id, _l("Client ID"))
    scope = field(MailAccount.scope, _l("Scope"))

    def validate_smtp_host(self, host: Field) -> None:
        if not (host.data or self.imap_host.data):
            raise ValidationError(_l("enter a server for sending, for receiving, or both"))

    def validate_token_url(self, url: Field) -> None:
        if bool(url.data) != bool(self.client_id.data) or (self.authorise_url.data and not url.data):
            raise ValidationError(_l("OAuth needs both a token address and a client ID"))


FORMS: dict[Provider, type[AccountForm]] = {
    Provider.MICROSOFT: MicrosoftForm,
    Provider.GOOGLE: GoogleForm,
    Provider.GOOGLE_OAUTH: GoogleOAuthForm,
    Provider.OTHER: OtherForm,
}
