"""Tokens and their scopes."""

from contextlib import suppress
from datetime import timedelta
from typing import Any, cast

from flask import g, request

from ats.accounts import roles
from ats.accounts.models import Token
from ats.accounts.tokens import authenticate, note_use
from ats.core.actor import Actor, current_actor
from ats.core.errors import Unauthorised, Unavailable
from ats.core.i18n import _l
from ats.core.records import RecordType, record_type
from ats.core.web.throttle import Limit

REQUESTS = Limit("api", 1200, timedelta(minutes=1), at_once=25)


def bearer() -> str:
    scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
    if scheme.lower() != "bearer" or not secret.strip():
        raise Unauthorised(_l("Send a token in the header “Authorization: Bearer pat_…”."))
    return secret.strip()


def identify(secret: str) -> None:
    g.token = authenticate(secret)
    g.actor = g.token.acting()


def admit(secret: str | None = None) -> None:
    """Authenticate a request, and count it against the rate limit."""
    identify(secret or bearer())
    with suppress(Unavailable):  # a full disk must not keep anyone from reading
        REQUESTS.spend(g.token.id)
        note_use(g.token)


def current_token() -> Token:
    return cast(Token, g.token)


def require_scope(scope: str) -> Actor:
    roles.require_scope(current_actor(), scope)
    return current_actor()


def open_type(name: str, verb: str) -> tuple[RecordType[Any], Actor]:
    kind = record_type(name)
    return kind, require_scope(f"{kind.name}:{verb}")
