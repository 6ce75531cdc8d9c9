"""Limits on guessing passwords and codes. They count any address alike, with an account or without."""

from datetime import timedelta

from flask import request

from ats.accounts.models import User
from ats.core.web.throttle import Limit

QUARTER, HOUR = timedelta(minutes=15), timedelta(hours=1)

# The tight limit is per network address, so that one stranger cannot lock a colleague out.
_FROM_HERE = Limit("sign-ins to an account from an address", 10, QUARTER)
_TO_ACCOUNT = Limit("sign-ins to an account", 50, QUARTER)
_FROM_ADDRESS = Limit("sign-ins from an address", 100, QUARTER)
_PROOFS = Limit("codes and passwords of a known user", 10, QUARTER)
_RESETS_OF_ACCOUNT = Limit("resets of an account", 3, HOUR)
_RESETS_FROM_ADDRESS = Limit("resets from an address", 20, HOUR)
SSO_STARTS = Limit("single sign-ons from an address", 100, QUARTER)


def count_sign_in(email: str) -> None:
    _FROM_HERE.spend(f"{email} {request.remote_addr}")
    _FROM_ADDRESS.spend(request.remote_addr)
    _TO_ACCOUNT.spend(email)


def count_proof(user: User) -> None:
    _PROOFS.spend(user.id)


def count_reset(email: str) -> None:
    _RESETS_FROM_ADDRESS.spend(request.remote_addr)
    _RESETS_OF_ACCOUNT.spend(email)


def forgive(user: User) -> None:
    """They have proved who they are. Needs a transaction."""
    _FROM_HERE.forget(f"{user.email} {request.remote_addr}")
    _TO_ACCOUNT.forget(user.email)
    _PROOFS.forget(user.id)
