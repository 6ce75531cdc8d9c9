"""Secrets that have to be read again, such as a mailbox's password.

The database alone does not give them away.
"""

import base64
import hmac
from typing import Any

from flask import current_app


def encrypt(secret: str) -> str:
    return str(_cipher().encrypt(secret.encode()).decode())


def decrypt(stored: str | None) -> str | None:
    """None also if the installation's key has changed since."""
    from cryptography.fernet import InvalidToken

    try:
        return _cipher().decrypt(stored).decode() if stored else None
    except InvalidToken:
        return None


def _cipher() -> Any:
    from cryptography.fernet import Fernet  # late, since most requests never need its 8 MB

    key = hmac.digest(current_app.config["SECRET_KEY"].encode(), b"stored secrets", "sha256")
    return Fernet(base64.urlsafe_b64encode(key))
