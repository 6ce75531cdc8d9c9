"""Access tokens for a mailbox (XOAUTH2), by client credentials or from a refresh token."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from ats.accounts.oauth import OAuthFailure, oauth_client
from ats.core.clock import now
from ats.core.i18n import _

EARLY = 0.9  # of its life, after which a token is renewed


@dataclass(frozen=True)
class OAuthApp:
    token_url: str
    client_id: str
    client_secret: str = field(repr=False)
    scope: str
    refresh_token: str | None = field(default=None, repr=False)  # empty while nobody has consented yet
    keep: Callable[[str], None] | None = field(default=None, compare=False)  # stores a new refresh token


@dataclass
class _Tokens:
    access: str = ""
    refresh: str | None = None
    renew_at: datetime | None = None


_held: dict[OAuthApp, _Tokens] = {}


def sign_in_with(app: OAuthApp, user: str, attempt: Callable[[str], bool]) -> bool:
    """`attempt` gets the SASL string. A token may have ended early, so a refused one is renewed once."""
    held = _held.setdefault(app, _Tokens(refresh=app.refresh_token))
    is_current = held.renew_at is not None and now() < held.renew_at
    for is_new in (False, True) if is_current else (True,):
        if is_new:
            _renew(app, held)
        if attempt(f"user={user}\x01auth=Bearer {held.access}\x01\x01"):
            return True
    held.renew_at = None
    return False


def _renew(app: OAuthApp, held: _Tokens) -> None:
    held.renew_at = None
    if app.refresh_token == "":
        raise OAuthFailure(_("Nobody has allowed Hireline to use the mailbox yet."))
    with oauth_client(app.client_id, app.client_secret, scope=app.scope or None) as client:
        if held.refresh:
            given: dict[str, Any] = client.refresh_token(app.token_url, held.refresh)
        else:
            given = client.fetch_token(app.token_url, grant_type="client_credentials")
        held.access = str(given["access_token"])
        held.renew_at = now() + EARLY * timedelta(seconds=min(int(given.get("expires_in") or 300), 86400))
    if held.refresh and (replaced := given.get("refresh_token")) and replaced != held.refresh:
        held.refresh = replaced
        if app.keep:
            app.keep(replaced)
