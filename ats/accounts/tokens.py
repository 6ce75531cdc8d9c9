"""Personal access tokens for the API."""

import secrets
from datetime import datetime, timedelta

import sqlalchemy as sa
from sqlalchemy.orm import contains_eager

from ats.accounts.models import Token, User
from ats.accounts.roles import require_admin
from ats.core.actor import Actor, Via
from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.errors import Invalid, Unauthorised
from ats.core.i18n import _l
from ats.core.ids import new_id
from ats.core.records import Action, assign, audit, record_types
from ats.core.signing import digest_of

VERBS = {
    "list": _l("List"),
    "read": _l("Read"),
    "create": _l("Create"),
    "update": _l("Change"),
    "delete": _l("Delete"),
}


def all_scopes() -> list[str]:
    by_type = [f"{kind.name}:{verb}" for kind in record_types() for verb in ("*", *VERBS)]
    return ["*", *by_type, "blob:*", "blob:read", "blob:create"]


def create_token(
    actor: Actor, owner: User, name: str, scopes: list[str], expires_at: datetime | None = None
) -> str:
    """Returns the secret, which cannot be shown again."""
    if unknown := [scope for scope in scopes if scope not in all_scopes()]:
        message = _l("“%(scope)s” is no scope; use *, offer:* or offer:read, for example", scope=unknown[0])
        raise Invalid.of("scopes", message)
    if expires_at and expires_at <= now():
        raise Invalid.of("expires_at", _l("choose a time in the future"))
    secret = f"pat_{secrets.token_urlsafe(32)}"
    token = Token(id=new_id(), user_id=owner.id, digest=digest_of(secret))
    changes = assign(token, {"name": name, "scopes": scopes, "expires_at": expires_at})
    db.session.add(token)
    audit(actor, Action.CREATED, token, changes)
    return secret


def revoke_token(actor: Actor, token: Token) -> None:
    if token.user_id != actor.id:
        require_admin(actor)
    audit(actor, Action.DELETED, token, {"name": (token.name, None)})
    db.session.delete(token)


def authenticate(secret: str) -> Token:
    with_user = sa.select(Token).join(Token.user).options(contains_eager(Token.user))
    token = db.session.scalar(with_user.where(Token.digest == digest_of(secret), User.active))
    if token is None:
        raise Unauthorised(
            _l("This token is unknown or has been revoked. Make one on the Integrations page.")
        )
    if token.expires_at and token.expires_at <= now():
        raise Unauthorised(_l("This token has expired. Make a new one on the Integrations page."))
    return token


def note_use(token: Token) -> None:
    """Once an hour, so that reading through the API is not a write each time."""
    if token.last_used_at is None or token.last_used_at < now() - timedelta(hours=1):
        with transaction():
            token.last_used_at = now()
            audit(token.user.acting(Via.API), Action.TOKEN_USED, token, {"name": (None, token.name)})
