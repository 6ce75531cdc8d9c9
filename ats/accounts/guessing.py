"""Rate limits on passwords and codes. They count every e-mail address, whether or not it has an account."""

from datetime import timedelta

from flask import request

from ats.accounts.models import User
from ats.core.web.throttle import Limit

QUARTER_HOUR, HOUR = timedelta(minutes=15), timedelta(hours=1)

# The tight limit is per network address, so that one stranger cannot lock a colleague out.
_TO_ACCOUNT_FROM_ADDRESS = Limit("sign-ins to an account from an address", 10, QUARTER_HOUR)
_TO_ACCOUNT = Limit("sign-ins to an account", 50, QUARTER_HOUR)
_FROM_ADDRESS = Limit("sign-ins from an address", 100, QUARTER_HOUR)
_PROOFS = Limit("codes and passwords of a known user", 10, QUARTER_HOUR)
_RESETS_OF_ACCOUNT = Limit("resets of an account", 3, HOUR)
_RESETS_FROM_ADDRESS = Limit("resets from an address", 20, HOUR)
SSO_STARTS = Limit("single sign-ons from an address", 100, QUARTER_HOUR)


def count_sign_in(email: str) -> None:
    _TO_ACCOUNT_FROM_ADDRESS.spend(f"{email} {request.remote_addr}")
    _FROM_ADDRESS.spend(request.remote_addr)
    _TO_ACCOUNT.spend(email)


def count_proof(user: User) -> None:
    _PROOFS.spend(user.id)


def count_reset(email: str) -> None:
    _RESETS_FROM_ADDRESS.spend(request.remote_addr)
    _RESETS_OF_ACCOUNT.spend(email)


def forgive(user: User) -> None:
    """Reset the user's limits after a successful sign-in. Needs a transaction."""
    _TO_ACCOUNT_FROM_ADDRESS.forget(f"{user.email} {request.remote_addr}")
    _TO_ACCOUNT.forget(user.email)
    _PROOFS.forget(user.id)
