from typing import Any

import sqlalchemy as sa

from ats.accounts.organisation import update_organisation
from ats.accounts.roles import require_admin
from ats.core.actor import Actor
from ats.core.db import db
from ats.core.encryption import encrypt
from ats.core.errors import Invalid
from ats.core.i18n import _l
from ats.core.records.audit_trail import Action, audit
from ats.core.records.operations import assign
from ats.mail.connection.models import MailAccount, MailProblem, Provider
from ats.mail.incoming.models import FolderPosition
from ats.mail.settings import stored_account
from ats.mail.smtp import wake_waiting_mail

# Whoever could change these and keep the secret could have it sent to a server of their own.
WHERE_SECRETS_GO = {"smtp_host", "smtp_port", "imap_host", "imap_port", "token_url", "authorise_url"}


def save_account(actor: Actor, provider: Provider, values: dict[str, Any], secret: str | None) -> None:
    require_admin(actor)
    account = stored_account() or MailAccount(id=MailAccount.ID)
    changes = assign(account, values | {"provider": provider})
    has_new_server = "token_url" in changes or any(
        new for name, (_old, new) in changes.items() if name in WHERE_SECRETS_GO
    )
    if not secret and account.encrypted_secret and has_new_server:
        raise Invalid.of("secret", _l("a server has changed, so enter this again"))
    needs_secret = provider is not Provider.OTHER or account.token_url or account.imap_host
    if needs_secret and not (secret or account.encrypted_secret):
        raise Invalid.of("secret", _l("this is required"))
    if secret:
        account.encrypted_secret = encrypt(secret)
    if has_new_server or changes.keys() & {"client_id", "address", "scope"}:
        account.encrypted_refresh_token = None
    if "fetch_from" in changes:  # fingerprints keep mail from being stored twice
        db.session.execute(sa.delete(FolderPosition))
    db.session.add(account)
    audit(actor, Action.UPDATED, account, {**changes, **({"secret": (None, "…")} if secret else {})})
    update_organisation(actor, mail_from=account.address if account.smtp_host else None)
    _clear_problems_and_retry()


def keep_consent(actor: Actor, account: MailAccount, refresh_token: str) -> None:
    account.encrypted_refresh_token = encrypt(refresh_token)
    audit(actor, Action.UPDATED, account, {"consent": (None, "…")})
    _clear_problems_and_retry()


def remove_account(actor: Actor) -> None:
    require_admin(actor)
    if account := stored_account():
        audit(actor, Action.DELETED, account)
        db.session.delete(account)
    update_organisation(actor, mail_from=None)
    _clear_problems_and_retry()


def _clear_problems_and_retry() -> None:
    db.session.execute(sa.delete(MailProblem))
    wake_waiting_mail()
