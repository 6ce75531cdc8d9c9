"""Links that let a user set their password: an invitation, or a reset."""

from datetime import timedelta

from blinker import signal

from ats.accounts.models import User
from ats.core.clock import now
from ats.core.db import db
from ats.core.errors import Forbidden
from ats.core.i18n import _l
from ats.core.signing import absolute_url, is_signature, signature

INVITATION_LASTS = timedelta(days=7)
RESET_LASTS = timedelta(hours=2)

# Sent with the user who is to be mailed a link.
password_link_wanted = signal("password-link-wanted")


def password_link(user: User) -> str:
    until = str(int((now() + (RESET_LASTS if user.can_sign_in else INVITATION_LASTS)).timestamp()))
    key = f"{until}.{signature(*_signed_values(user, until))}"
    return absolute_url("sign_in.choose_password", id=user.id, key=key)


def user_of_link(id: str, key: str) -> User:
    user = db.session.get(User, id)
    until, _dot, given = key.partition(".")
    is_signed = user and is_signature(given, *_signed_values(user, until))
    if user and user.active and is_signed and now().timestamp() < int(until):
        return user
    raise Forbidden(_l("This link has been used or has expired. Ask for a new one on the sign-in page."))


def _signed_values(user: User, until: str) -> tuple[str, ...]:
    """A new password, address or linked account changes the signature, so a link works only once."""
    optional = filter(None, [user.sso_subject, user.link_nonce])
    return ("password", user.id, user.email, user.password_hash or "", until, *optional)
