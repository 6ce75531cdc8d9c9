"""Access tokens for a mailbox (XOAUTH2), by client credentials or from a refresh token."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from ats.accounts.oauth import OAuthFailure, oauth_client
from ats.core.clock import now
from ats.core.i18n import _

EARLY = 0.9  # a token is renewed after this share of its lifetime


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


_token_cache: dict[OAuthApp, _Tokens] = {}


def sign_in_with(app: OAuthApp, user: str, attempt: Callable[[str], bool]) -> bool:
    """`attempt` gets the SASL string. A token may have ended early, so a refused one is renewed once."""
    tokens = _token_cache.setdefault(app, _Tokens(refresh=app.refresh_token))
    if tokens.renew_at and now() < tokens.renew_at and attempt(_sasl_string(user, tokens)):
        return True
    _renew(app, tokens)
    if attempt(_sasl_string(user, tokens)):
        return True
    tokens.renew_at = None
    return False


def _sasl_string(user: str, tokens: _Tokens) -> str:
    return f"user={user}\x01auth=Bearer {tokens.access}\x01\x01"


def _renew(app: OAuthApp, tokens: _Tokens) -> None:
    tokens.renew_at = None
    if app.refresh_token == "":
        raise OAuthFailure(_("Nobody has allowed Hireline to use the mailbox yet."))
    with oauth_client(app.client_id, app.client_secret, scope=app.scope or None) as client:
        if tokens.refresh:
            answer: dict[str, Any] = client.refresh_token(app.token_url, tokens.refresh)
        else:
            answer = client.fetch_token(app.token_url, grant_type="client_credentials")
        tokens.access = str(answer["access_token"])
        tokens.renew_at = now() + EARLY * timedelta(seconds=min(int(answer.get("expires_in") or 300), 86400))
    if tokens.refresh and (replaced := answer.get("refresh_token")) and replaced != tokens.refresh:
        tokens.refresh = replaced
        if app.keep:
            app.keep(replaced)
